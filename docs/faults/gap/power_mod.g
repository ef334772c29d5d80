# An assertion in ProdCoeffsVec8Bit fails, for q up to 256. The answer is 0.
# In 4.12.1, this crashes. It is mended in 4.14.0 and 4.15.1.
x := X(GF(3));; Print(PowerMod(x, 2, x));
