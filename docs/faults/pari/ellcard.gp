\\ Shanks's search compares hashes of points, and a random point may carry the wrong variable,
\\ which changes its hash. The count is 1359. This is PARI's bug 2483, fixed in 2.16.1.
\\ In 2.15.2, this does not end. It is mended in 2.17.3.
z = ffgen(Mod(1, 11) * (y^3 + y^2 + 9*y + 10));
element(n) = subst(Pol(digits(n, 11)), x, z);
for(seed = 1, 100, setrand(seed); ellcard(ellinit(apply(element, [89, 973, 1204, 1033, 896]))))
