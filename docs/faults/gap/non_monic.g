# A multiple of a primitive polynomial is primitive by GAP's definition.
# In 4.12.1 and 4.15.1, this prints `false`.
x := X(GF(3));; Print(IsPrimitivePolynomial(GF(3), 2*x + 2), "\n");
