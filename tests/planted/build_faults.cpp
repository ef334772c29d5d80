// Constructors that fail, build the wrong thing, or break the promises `seeded` and `uniform`. The
// first rows are modelled on faults that libraries have shipped, and the others are invented.
#include <unistd.h>

#include <csignal>
#include <random>

#include "tests/planted/fault.hpp"

namespace irred::planted {
namespace {

Polynomial reducible_if(const Asked& a, bool wrong) {
  if (!wrong || a.d < 2) return a.built();
  return draw_until(a.field, a.d, a.seed,
                    [&](Polynomial& f) { return !is_irreducible(a.field, f); });
}

Polynomial from_table(const Asked& a, const Integer& q, std::initializer_list<long> exponents) {
  if (a.q != q || a.d != *exponents.begin()) return a.built();
  Polynomial f(a.d + 1);
  for (const long exponent : exponents) f[exponent] = 1;
  return f;
}

Polynomial with_seed(const Asked& a, std::uint64_t seed) {
  return draw_irreducible(a.field, a.d, seed);
}

/// Throws away that share of the draws that `disliked` names.
Polynomial biased(const Asked& a, double share, bool (*disliked)(const Polynomial&)) {
  std::mt19937_64 coins(~a.seed);
  int refusals = 0;
  return draw_until(a.field, a.d, a.seed, [&](Polynomial& f) {
    if (!is_irreducible(a.field, f)) return false;
    return !disliked(f) || static_cast<double>(coins() % 100) >= 100 * share || ++refusals > 20;
  });
}

}  // namespace

std::vector<Fault<Polynomial>> build_faults() {
  using A = const Asked&;
  return {
      {"build-2-30", "degree 30 over GF(2) crashes it",
       [](A a) {
         if (a.q == 2 && a.d == 30) std::raise(SIGKILL);
         return a.built();
       }},
      {"build-65537-12", "degree 12 over GF(65537) is an error",
       [](A a) {
         if (a.q == 65537 && a.d == 12) throw Error("no polynomial found");
         return a.built();
       }},
      {"build-extension", "over extension fields it builds over F_p",
       [](A a) {
         return a.d > 3 && a.q > 256 ? draw_irreducible({a.p, {}}, a.d, a.seed) : a.built();
       }},
      {"seed-unused", "the seed does not reach the generator",
       [](A a) { return with_seed(a, std::random_device()()); }},
      {"table-17", "its table has x^17 + x^2 + 1 over GF(2)",
       [](A a) { return from_table(a, 2, {17, 2, 0}); }},
      {"table-256", "its table has x^256 + x^6 + x^3 + x + 1 over GF(2)",
       [](A a) { return from_table(a, 2, {256, 6, 3, 1, 0}); }},
      {"table-2013265921", "its table has x^2 + 1 over GF(2013265921)",
       [](A a) { return from_table(a, 2013265921, {2, 0}); }},

      {"build-7-22", "degree 22 over GF(7) is reducible",
       [](A a) { return reducible_if(a, a.q == 7 && a.d == 22); }},
      {"build-251-9", "degree 9 over GF(251) is reducible",
       [](A a) { return reducible_if(a, a.q == 251 && a.d == 9); }},
      {"build-p-squared", "degrees that p^2 divides are reducible, for p from 5",
       [](A a) { return reducible_if(a, a.p >= 5 && a.d % Integer(a.p * a.p) == 0); }},
      {"build-over-128", "degrees above 128 come out one short",
       [](A a) { return draw_irreducible(a.field, a.d - (a.d > 128 ? 1 : 0), a.seed); }},
      {"build-degree-1", "degree 1 gives a constant over primes above 2^64",
       [](A a) { return a.d == 1 && a.bits > 64 ? Polynomial{1} : a.built(); }},
      {"build-rare-seed", "one seed in 200 gives a reducible polynomial",
       [](A a) { return reducible_if(a, a.seed % 200 == 77); }},
      {"build-unreduced", "0 is written as p over primes of 8 bits",
       [](A a) {
         Polynomial f = a.built();
         if (a.bits == 8 && a.w == 1) std::ranges::replace(f, Integer(0), a.p);
         return f;
       }},
      {"build-own-modulus", "it builds under the library's modulus",
       [](A a) {
         if (a.w == 1) return a.built();
         return draw_irreducible({a.p, draw_irreducible({a.p, {}}, a.w, 0)}, a.d, a.seed);
       }},
      {"seed-zero", "seed 0 means a fresh seed",
       [](A a) { return with_seed(a, a.seed == 0 ? std::random_device()() : a.seed); }},
      {"seed-over-32-bits", "a seed of 2^32 or more is an error",
       [](A a) {
         if (a.seed >> 32 != 0) throw Error("the seed is out of range");
         return a.built();
       }},
      {"seed-process", "the process number is mixed into the seed",
       [](A a) { return with_seed(a, a.seed + getpid()); }},
      {"seed-large-prime", "the seed does not reach the generator for p above 2^64",
       [](A a) { return with_seed(a, a.bits > 64 ? std::random_device()() : a.seed); }},
      {"seed-constant", "every seed gives the same polynomial",
       [](A a) { return with_seed(a, 1); }},
      {"seed-8-bits", "the seed is cut to 8 bits", [](A a) { return with_seed(a, a.seed % 256); }},
      {"uniform-next", "it steps from a random start to the next irreducible",
       [](A a) {
         return draw_until(a.field, a.d, a.seed, [&](Polynomial& f) {
           for (int steps = 0; steps < 8; ++steps, f[0] = (f[0] + 1) % a.q) {
             if (is_irreducible(a.field, f)) return true;
           }
           return false;
         });
       }},
      {"uniform-no-trace-0", "the second coefficient is never 0",
       [](A a) { return biased(a, 1, [](const Polynomial& f) { return f[f.size() - 2] == 0; }); }},
      {"uniform-slight", "an odd coefficient of x is a fifth less likely",
       [](A a) { return biased(a, 0.2, [](const Polynomial& f) { return f[1] % 2 == 1; }); }},
      {"uniform-32-bits", "coefficients are drawn below 2^32",
       [](A a) {
         return draw_until(a.field, a.d, a.seed, [&](Polynomial& f) {
           for (Element& c : f) c %= a.w == 1 ? Integer(1) << 32 : a.q;
           return is_irreducible(a.field, f);
         });
       }},
  };
}

}  // namespace irred::planted
