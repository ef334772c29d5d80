\\ Over GF(2^w), F2xqX_divrem_Barrett uses a wrong length, so a remainder may keep stale
\\ coefficients. That code runs for a stored modulus of degree 46 or more, and where a dividend's
\\ degree exceeds the divisor's by 98. Here a division does not multiply out.
\\ In 2.15.2 and 2.17.3, this prints `0`.
z = ffgen(Mod(1, 2) * (y^2 + y + 1)); f = x^101 + z; g = x^2 + x + z;
print((f \ g) * g + f % g == f)

\\ The same cause spoils these over GF(4), where z^2 = z + 1. Each is the least of its shape.
\\   gcd(x^103 + z*x, x^2 + z)                      does not end
\\   factormodSQF((x^2 + x + z)^73 * (x + 1))       has a wrong product
\\   factormod((x + z)^137 * (x + 1))               has a wrong product, in Sage too
\\   polrootsmod((x + z)^101 * (x + 1))             lists three roots
\\ In 2.15.2, polisirreducible calls x^136 + (z + 1)*(x^4 + x^3 + x^2) + x + 1 reducible. It hangs
\\ on some products of four factors of degree 23, and on about one in twelve random polynomials of
\\ degree 101 to 130. A hang may depend on setrand.
