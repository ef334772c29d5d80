\\ FpX_extgcd and FqX_extgcd divide by their first operand to find its cofactor. 2.17.3 still does,
\\ unless the field is prime and p fits in a word. GP's gcdext is right.
\\ In 2.15.2 and 2.17.3, this prints `impossible inverse`.
install(FpX_extgcd, "GGGD&D&");
FpX_extgcd(Pol(0), x, 2^89 - 1, &s, &t)
