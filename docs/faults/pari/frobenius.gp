\\ If the field's degree divides n, fffrobenius(a, n) sends z to a. It should be the identity, so z
\\ + 1 should stay.
\\ In 2.15.2 and 2.17.3, this prints `0`.
z = ffgen(Mod(1, 2) * (y^2 + y + 1));
print(ffmap(fffrobenius(z + 1, 2), z + 1) == z + 1)
