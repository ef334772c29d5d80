# The polynomial through one point is a bare element.
# In 4.12.1 and 4.14.0, this prints `false`. It is mended in 4.15.1.
Print(IsPolynomial(InterpolatedPolynomial(GF(3), [Z(3)], [Z(3)])), "\n");
