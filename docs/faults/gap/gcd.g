# The gcd is not made monic, so its cofactors give another.
# In 4.12.1 and 4.15.1, this prints `false`.
x := X(GF(3));; Print(GcdRepresentation(0*x, 2*x) * [0*x, 2*x] = Gcd(0*x, 2*x), "\n");
