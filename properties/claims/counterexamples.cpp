#include "properties/claims/counterexamples.hpp"

#include <map>

namespace irred::claims {
namespace {

constexpr const char* kScriptOpening = R"gp(
\\ Run it with: gp -q FILE

default(recover, 0);  \\ Any error ends GP, with a nonzero exit code.

check(holds, statement) =
{
  if (holds, print("ok: ", statement), print("FAILED: ", statement); quit(1));
}
)gp";

constexpr const char* kScriptEnding = R"gp(
print("verified");
quit(0);
)gp";

constexpr const char* kSubfieldScript = R"gp(
\\ Lemma 3 asks that [M:K] be a prime power. Section 2.4 uses it with [M:K] = 2d. This is that
\\ section's own example.
q = 5;
d = 9;
c = ffgen(Mod('y^2 - 2, q), 'c);
F = 'x^d - (1 + c)^8;
check(polisirreducible(F), "F is irreducible over L = GF(25), so M = L[x]/(F) is a field");
degree = c.f * poldegree(F);
check(!isprimepower(degree), Str("[M:K] = ", degree, " is no prime power"));
b = Mod('x * c^0, F);
check(poldegree(minpoly(b + b^(q^d))) == d, "yet Sigma_1(b) has degree d, as corrected");
)gp";

constexpr const char* kProductScript = R"gp(
\\ Section 3.1.2 says that alpha1 alpha2 generates the compositum. That fails for alpha1 = 0.
f1 = Mod('x, 2);
f2 = Mod('x^2 + 'x + 1, 2);
check(polisirreducible(f1) && polisirreducible(f2), "f1 = x and f2 are irreducible over GF(2)");
check(gcd(poldegree(f1), poldegree(f2)) == 1, "their degrees are coprime");
alpha2 = ffgen(f2);
alpha1 = polrootsmod(f1 * alpha2^0)[1];
check(poldegree(minpoly(alpha1 * alpha2)) == 1, "alpha1 alpha2 has degree 1, and not 2");
check(poldegree(minpoly(alpha1 + alpha2)) == 2, "alpha1 + alpha2 has degree 2, as lemma 4 says");
)gp";

constexpr const char* kLabellingScript = R"gp(
\\ Section 4.1.3 calls the map from Z[X]/(X^2 - t X + q) to End(E) a monomorphism. Here it sends
\\ X - 2, which is not zero in that ring, to zero.
q = 4;
z = ffgen(Mod('z^2 + 'z + 1, 2), 'z);
E = ellinit([0, 0, 1, 0, z]);
t = q + 1 - ellcard(E);
check(t^2 == 4 * q, Str("y^2 + y = x^3 + z over GF(4) has the trace t = ", t, ", so t^2 = 4q"));
check(Mod('X - 2, 'X^2 - t * 'X + q) != 0, "X - 2 is not zero in the ring");
\\ If Frobenius - 2 were not zero it would kill at most 4q points, as its degree is at most that.
u = ffgen(q^3, 'u);
E3 = ellinit([0, 0, 1, 0, ffmap(ffembed(z, u), z)]);
check(ellcard(E3) > 4 * q, Str("the curve has ", ellcard(E3), " points over GF(64)"));
{
  check([P | P <- ellgenerators(E3), [P[1]^q, P[2]^q] != ellmul(E3, P, 2)] == [],
        "Frobenius - 2 kills the generators of that group");
}
)gp";

constexpr const char* kCaseSplitScript = R"gp(
\\ The proof of theorem 4 applies lemma 6 to every l prime to p(q - 1). Here that lemma's hypothesis
\\ fails, and the curve that it needs does not exist.
q = 2;
l = 7;
check(gcd(l, q * (q - 1)) == 1, "l = 7 is prime to p(q - 1), for q = 2");
check((4 * l)^4 > q, "4l > q^(1/4)");
counts = [];
{
  forvec(a = vector(5, i, [0, q - 1]),
    E = ellinit(a, q);
    if (#E, counts = setunion(counts, [ellcard(E)])));
}
check(#counts > 0, Str("the curves over GF(2) have these numbers of points: ", counts));
check([n | n <- counts, n % l == 0] == [], "l divides none of them");
)gp";

constexpr const char* kHalfScript = R"gp(
\\ Section 6.2 says that a random element has degree d with probability greater than 1/2.
q = 2;
d = 2;
z = ffgen(q^d, 'z);
elements = concat(0 * z, powers(ffprimroot(z), q^d - 2));
generators = [a | a <- elements, poldegree(minpoly(a)) == d];
check(#generators / #elements == 1 / 2, Str("of ", elements, ", only ", generators, " generate"));
)gp";

}  // namespace

std::string counterexample_script(const std::string& id) {
  const std::map<std::string, const char*> scripts = {{"subfield-lemma-in-use", kSubfieldScript},
                                                      {"composed-product", kProductScript},
                                                      {"labelling", kLabellingScript},
                                                      {"case-split", kCaseSplitScript},
                                                      {"more-than-half", kHalfScript}};
  if (!scripts.contains(id)) return "";
  return R"(\\ A counterexample to the claim that irred calls )" + id + "." + kScriptOpening +
         scripts.at(id) + kScriptEnding;
}

}  // namespace irred::claims
