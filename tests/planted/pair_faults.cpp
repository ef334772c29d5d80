// Pairs of faults: an old one, which a maintainer mutes, and a new one that is easy to mistake for
// it. The pairs were written by a model that had not seen the generators.
#include <algorithm>
#include <csignal>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "tests/planted/fault.hpp"

namespace irred::planted {
namespace {

// The four symptoms. Each leaves constants to the correct library.
std::optional<bool> pair_accept(const Asked& a, bool when) {
  return a.d >= 1 && when ? std::optional(true) : std::nullopt;
}

std::optional<bool> pair_reject(const Asked& a, bool when) {
  return a.d >= 1 && when ? std::optional(false) : std::nullopt;
}

template <class Answer = bool>
std::optional<Answer> pair_throw(const Asked& a, bool when, const char* message) {
  if (a.d >= 1 && when) throw Error(message);
  return std::nullopt;
}

std::optional<bool> pair_crash(const Asked& a, bool when) {
  if (a.d >= 1 && when) std::raise(SIGKILL);
  return std::nullopt;
}

bool pair_nonmonic(const Asked& a) { return a.d >= 1 && a.f.back() != 1; }

bool pair_x_divides(const Asked& a) { return a.d >= 2 && a.f[0] == 0; }

long pair_terms(const Asked& a) {
  return std::ranges::count_if(a.f, [](const Element& c) { return c != 0; });
}

bool pair_in_prime_field(const Asked& a) {
  return std::ranges::all_of(a.f, [&](const Element& c) { return c < a.p; });
}

bool pair_repeated(const Asked& a) {
  return std::ranges::any_of(a.factors(), [](Factor g) { return g.multiplicity > 1; });
}

/// Whether f is squarefree, with no factor of degree `bound` or less.
bool pair_rough(const Asked& a, long bound) {
  return std::ranges::all_of(a.factors(),
                             [&](Factor g) { return g.multiplicity == 1 && g.degree > bound; });
}

/// Whether f divides x^(q^d) - x.
bool pair_fermat(const Asked& a) {
  return std::ranges::all_of(a.factors(),
                             [&](Factor g) { return g.multiplicity == 1 && a.d % g.degree == 0; });
}

/// Whether f is a power of one irreducible, with an exponent that p divides.
bool pair_pth_power(const Asked& a) {
  const auto factors = a.factors();
  return factors.size() == 1 && Integer(factors[0].multiplicity) % a.p == 0;
}

/// Whether f is an irreducible times one linear factor.
bool pair_linear_cofactor(const Asked& a) {
  const auto factors = a.factors();
  return factors.size() == 2 && factors[0].degree == 1 && factors[1].degree == a.d - 1;
}

/// Whether f is g(x^2) for an irreducible g.
bool pair_deflates(const Asked& a) {
  Polynomial g;
  for (long i = 0; i <= a.d; ++i) {
    if (i % 2 == 0) {
      g.push_back(a.f[i]);
    } else if (a.f[i] != 0) {
      return false;
    }
  }
  return a.d >= 2 && is_irreducible(a.field, g);
}

/// An irreducible of degree d + `excess`.
std::optional<Polynomial> pair_misbuild(const Asked& a, bool when, long excess) {
  if (a.d < 1 || !when) return std::nullopt;
  return draw_irreducible(a.field, a.d + excess, a.seed);
}

/// The first draw with no factor of degree `bound` or less.
std::optional<Polynomial> pair_sieve(const Asked& a, bool when, long bound) {
  if (a.d <= bound || !when) return std::nullopt;
  return draw_until(a.field, a.d, a.seed, [&](Polynomial& f) {
    return factor_pattern(a.field, f).front().degree > bound;
  });
}

/// An irreducible whose coefficients are then cut to their low `bits` bits.
std::optional<Polynomial> pair_truncate(const Asked& a, bool when, unsigned bits) {
  if (a.d < 1 || !when) return std::nullopt;
  Polynomial f = a.built();
  for (Element& c : f) c %= Integer(1) << bits;
  return f;
}

}  // namespace

std::vector<Pair<bool>> verdict_pairs() {
  using A = const Asked&;
  return {
      {"full-word-then-half-word",
       "rejects from degree 2 when p has 63 or 64 bits; then when it has 31 or 32",
       [](A a) { return pair_reject(a, a.d >= 2 && (a.bits == 63 || a.bits == 64)); },
       [](A a) { return pair_reject(a, a.d >= 2 && (a.bits == 31 || a.bits == 32)); }},
      {"no-gcd-binary-then-ternary",
       "Rabin's test has no gcds over extensions of F_2; then over extensions of F_3",
       [](A a) { return pair_accept(a, a.w > 1 && a.p == 2 && pair_fermat(a)); },
       [](A a) { return pair_accept(a, a.w > 1 && a.p == 3 && pair_fermat(a)); }},
      {"squares-then-pth-powers",
       "accepts an irreducible to a power that p divides, for p = 2; then for odd p",
       [](A a) { return pair_accept(a, a.p == 2 && pair_pth_power(a)); },
       [](A a) { return pair_accept(a, a.p != 2 && a.p <= a.d && pair_pth_power(a)); }},
      {"nonmonic-extension-then-multiword",
       "rejects non-monic input over extensions; then over prime fields above 64 bits",
       [](A a) { return pair_reject(a, a.w > 1 && pair_nonmonic(a)); },
       [](A a) { return pair_reject(a, a.w == 1 && a.bits > 64 && pair_nonmonic(a)); }},
      {"ben-or-short-then-capped",
       "Ben-Or's loop stops one step short of d/2; then it also stops after 16 steps",
       [](A a) { return pair_accept(a, a.d % 2 == 0 && pair_rough(a, a.d / 2 - 1)); },
       [](A a) { return pair_accept(a, a.d >= 34 && pair_rough(a, 16)); }},
      {"word-boundary-then-one-below",
       "over F_2, rejects degrees that 32 divides; then degrees one below those",
       [](A a) { return pair_reject(a, a.q == 2 && a.d % 32 == 0); },
       [](A a) { return pair_reject(a, a.q == 2 && a.d % 32 == 31); }},
      {"fft-crossover-lowered",
       "over odd prime fields, rejects above degree 64; then above degree 40",
       [](A a) { return pair_reject(a, a.w == 1 && a.p != 2 && a.d > 64); },
       [](A a) { return pair_reject(a, a.w == 1 && a.p != 2 && a.d > 40); }},
      {"root-zero-then-root-one",
       "accepts x times an irreducible; then, over prime fields, x - 1 times an irreducible",
       [](A a) { return pair_accept(a, pair_x_divides(a) && pair_linear_cofactor(a)); },
       [](A a) {
         const Integer at_one = std::accumulate(a.f.begin(), a.f.end(), Integer(0));
         return pair_accept(a, a.w == 1 && at_one % a.p == 0 && pair_linear_cofactor(a));
       }},
      {"linear-then-quadratic",
       "rejects degree 1 over extensions; then degree 2 in characteristic 2, by the discriminant",
       [](A a) { return pair_reject(a, a.w > 1 && a.d == 1); },
       [](A a) { return pair_reject(a, a.p == 2 && a.d == 2); }},
      {"trinomials-then-pentanomials",
       "over F_2 from degree 8, sparse reduction rejects trinomials; then pentanomials",
       [](A a) { return pair_reject(a, a.q == 2 && a.d >= 8 && pair_terms(a) == 3); },
       [](A a) { return pair_reject(a, a.q == 2 && a.d >= 8 && pair_terms(a) == 5); }},
      {"deflation-widened",
       "for odd p, accepts g(x^2) for an irreducible binomial g; then for any irreducible g",
       [](A a) { return pair_accept(a, a.p != 2 && pair_terms(a) == 2 && pair_deflates(a)); },
       [](A a) { return pair_accept(a, a.p != 2 && pair_deflates(a)); }},
      {"subfield-then-rootless",
       "over extensions, tests over F_p what lies in F_p[x]; then only seeks roots in degrees 4, 5",
       [](A a) {
         return pair_accept(a, a.w > 1 && a.d >= 2 && pair_in_prime_field(a) &&
                                   is_irreducible(FieldModel{a.p, {}}, a.f));
       },
       [](A a) { return pair_accept(a, a.w > 1 && (a.d == 4 || a.d == 5) && pair_rough(a, 1)); }},
      {"prime-degree-then-prime-square",
       "Rabin's test has no gcd when d is prime; then when d is the square of a prime",
       [](A a) {
         return pair_accept(a,
                            a.d >= 2 && std::cmp_equal(primes_of(a.d)[0], a.d) && pair_fermat(a));
       },
       [](A a) {
         const long r = a.d >= 2 ? static_cast<long>(primes_of(a.d)[0]) : 0;
         return pair_accept(a, r * r == a.d && pair_fermat(a));
       }},
      {"p-divides-degree-then-w-does",
       "rejects when p divides d; then, over extensions, when w divides d",
       [](A a) { return pair_reject(a, Integer(a.d) % a.p == 0); },
       [](A a) { return pair_reject(a, a.w > 1 && a.d % a.w == 0); }},
      {"error-nonmonic-then-repeated",
       "an error on non-monic input; then another on a repeated factor",
       [](A a) { return pair_throw(a, pair_nonmonic(a), "modulus must be monic"); },
       [](A a) { return pair_throw(a, pair_repeated(a), "modulus must be squarefree"); }},
      {"error-order-then-characteristic",
       "an error over extensions with q from 2^64; then the same over prime fields above 128 bits",
       [](A a) { return pair_throw(a, a.w > 1 && (a.q >> 64) != 0, "exponent overflow"); },
       [](A a) { return pair_throw(a, a.w == 1 && a.bits > 128, "exponent overflow"); }},
      {"error-assertion-lines",
       "an assertion fails from degree 48; then one on another line, from degree 24 in extensions",
       [](A a) { return pair_throw(a, a.d >= 48, "assertion failed at compose.c:212"); },
       [](A a) {
         return pair_throw(a, a.w > 1 && a.d >= 24, "assertion failed at compose.c:347");
       }},
      {"crash-repeated-then-long",
       "crashes on a repeated factor in characteristic 2; then above degree 32 in odd extensions",
       [](A a) { return pair_crash(a, a.p == 2 && pair_repeated(a)); },
       [](A a) { return pair_crash(a, a.p != 2 && a.w > 1 && a.d > 32); }},
      {"crash-zero-constant-spreads",
       "crashes on a multiple of x over extensions; then over prime fields above 32 bits",
       [](A a) { return pair_crash(a, a.w > 1 && pair_x_divides(a)); },
       [](A a) { return pair_crash(a, a.w == 1 && a.bits > 32 && pair_x_divides(a)); }},
  };
}

std::vector<Pair<Polynomial>> build_pairs() {
  using A = const Asked&;
  return {
      {"degree-artin-schreier-then-tower",
       "the degree is one too high when p divides d; then when 4 divides d and q = 3 mod 4",
       [](A a) { return pair_misbuild(a, Integer(a.d) % a.p == 0, 1); },
       [](A a) { return pair_misbuild(a, a.d % 4 == 0 && a.q % 4 == 3, 1); }},
      {"built-in-subfield-then-rootless",
       "builds over F_p when gcd(d, w) > 1; then only avoids roots, in odd extensions and odd d",
       [](A a) -> std::optional<Polynomial> {
         if (a.d < 1 || std::gcd(a.d, a.w) == 1) return std::nullopt;
         return draw_irreducible(FieldModel{a.p, {}}, a.d, a.seed);
       },
       [](A a) { return pair_sieve(a, a.w > 1 && a.p != 2 && a.d % 2 == 1, 1); }},
      {"sieve-only-widened",
       "from degree 20, only sieves out factors to degree 4 over F_2; then over F_3, F_5 and F_7",
       [](A a) { return pair_sieve(a, a.d >= 20 && a.q == 2, 4); },
       [](A a) { return pair_sieve(a, a.d >= 20 && a.w == 1 && a.p != 2 && a.p <= 7, 4); }},
      {"truncated-word-then-half-word",
       "cuts coefficients to 64 bits over larger prime fields; then to 32 for p of 33 to 64 bits",
       [](A a) { return pair_truncate(a, a.w == 1 && a.bits > 64, 64); },
       [](A a) { return pair_truncate(a, a.w == 1 && a.bits > 32 && a.bits <= 64, 32); }},
      {"error-no-trinomial-then-no-table",
       "an error over F_2 when 8 divides d; then another in characteristic 2 above degree 60",
       [](A a) {
         return pair_throw<Polynomial>(a, a.q == 2 && a.d % 8 == 0, "no trinomial found");
       },
       [](A a) { return pair_throw<Polynomial>(a, a.p == 2 && a.d > 60, "degree not in table"); }},
  };
}

}  // namespace irred::planted
