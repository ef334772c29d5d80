# In some fields of more than 2^16 elements, a base that is no generator fails. The logarithm is
# 1.
# In 4.12.1, this prints `fail`. It is mended in 4.14.0 and 4.15.1.
Print(LogFFE(Z(257^2)^4, Z(257^2)^4), "\n");
