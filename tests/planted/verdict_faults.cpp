// Tests that give a wrong verdict. The first rows are modelled on faults that libraries have
// shipped, and the others are invented.
#include "tests/planted/fault.hpp"

namespace irred::planted {
namespace {

using A = const Asked&;

bool rejecting(A a, bool rejects) { return !rejects && a.irreducible(); }

/// Ben-Or's test, looking for factors only at the degrees that `looks` allows. A step at degree k
/// sees every factor whose degree divides k.
bool ben_or_at(A a, const std::function<bool(long)>& looks) {
  for (const Factor& factor : a.factors()) {
    for (long k = factor.degree; 2 * k <= a.d; k += factor.degree) {
      if (looks(k)) return false;
    }
  }
  return a.d > 0;
}

/// Rabin's test, with a gcd only for the primes in d that `checks` allows.
bool rabin_at(A a, const std::function<bool(long)>& checks, bool final_power = true) {
  for (const Factor& factor : a.factors()) {
    if (final_power && (factor.multiplicity > 1 || a.d % factor.degree != 0)) return false;
    for (const long r : primes_of(a.d)) {
      if (checks(r) && a.d / r % factor.degree == 0) return false;
    }
  }
  return a.d > 0;
}

/// The multiplicity, if f is a power of one irreducible, and otherwise 0.
long sole_power(A a) {
  const std::vector<Factor> factors = a.factors();
  return factors.size() == 1 ? factors[0].multiplicity : 0;
}

bool as_if(A a, Polynomial f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
  return is_irreducible(a.field, f);
}

bool as_if_monic(A a) {
  Polynomial f = a.f;
  if (!f.empty()) f.back() = 1;
  return as_if(a, f);
}

bool keeping_bits(A a, unsigned bits) {
  Polynomial f = a.f;
  for (Element& c : f) c %= Integer(1) << bits;
  return as_if(a, f);
}

bool under_own_modulus(A a) {
  return is_irreducible({a.p, draw_irreducible({a.p, {}}, a.w, 0)}, a.f);
}

long terms(const Polynomial& f) { return std::ssize(f) - std::ranges::count(f, 0); }

bool over_prime_field(A a) {
  return std::ranges::all_of(a.f, [&](const Element& c) { return c < a.p; });
}

}  // namespace

std::vector<Fault<bool>> verdict_faults() {
  return {
      {"power-overflow", "q^d overflows 64 bits, and all is then reducible",
       [](A a) { return rejecting(a, a.d * (mpz_sizeinbase(a.q.get_mpz_t(), 2) - 1) >= 64); }},
      {"prime-overflow", "p overflows a signed word",
       [](A a) { return rejecting(a, a.d > 1 && a.bits == 64); }},
      {"factor-x", "the factor x is missed",
       [](A a) {
         return a.d > 1 && a.f[0] == 0 ? as_if(a, {a.f.begin() + 1, a.f.end()}) : a.irreducible();
       }},
      {"multiplicity", "multiplicity is dropped", [](A a) { return sole_power(a) > 0; }},
      {"assumes-monic", "the leading coefficient is taken for 1", as_if_monic},
      {"rabin-no-gcd", "Rabin's test has no gcd",
       [](A a) { return rabin_at(a, [](long) { return false; }); }},
      {"degree-1", "degree 1 is reducible", [](A a) { return rejecting(a, a.d == 1); }},
      {"strict-constants", "constants are irreducible",
       [](A a) { return a.d == 0 || a.irreducible(); }},
      {"large-prime-path", "above 2^64, Ben-Or's test stops after the roots",
       [](A a) {
         return a.bits > 64 ? ben_or_at(a, [](long k) { return k == 1; }) : a.irreducible();
       }},
      {"own-modulus", "the caller's modulus is replaced by the library's",
       [](A a) { return a.w > 1 ? under_own_modulus(a) : a.irreducible(); }},

      {"x-itself", "cx is reducible over odd extension fields",
       [](A a) { return rejecting(a, a.w > 1 && a.p > 2 && a.d == 1 && a.f[0] == 0); }},
      {"bits-16", "primes of 16 bits fail from degree 8",
       [](A a) { return rejecting(a, a.bits == 16 && a.d >= 8); }},
      {"bits-27", "primes of 27 bits fail",
       [](A a) { return rejecting(a, a.bits == 27 && a.d > 1); }},
      {"bits-43", "primes of 43 bits fail from degree 6",
       [](A a) { return rejecting(a, a.bits == 43 && a.d >= 6); }},
      {"bits-63-degree-33", "primes of 63 bits fail from degree 33",
       [](A a) { return rejecting(a, a.bits == 63 && a.d >= 33); }},
      {"bits-192", "primes of exactly three words fail",
       [](A a) { return rejecting(a, a.bits == 192 && a.d > 1); }},
      {"bits-over-256", "primes above 2^256 fail from degree 4",
       [](A a) { return rejecting(a, a.bits > 256 && a.d >= 4); }},
      {"just-below-2^32", "primes within 100 of 2^32 from below fail",
       [](A a) { return rejecting(a, a.bits == 32 && a.p > 4294967196 && a.d > 2); }},
      {"prime-97", "GF(97) fails from degree 5",
       [](A a) { return rejecting(a, a.q == 97 && a.d >= 5); }},
      {"fft-prime", "primes that are 1 modulo 2^20 fail from degree 64",
       [](A a) { return rejecting(a, a.p % (1 << 20) == 1 && a.d >= 64); }},
      {"degree-37", "degree 37 is reducible in odd characteristic",
       [](A a) { return rejecting(a, a.d == 37 && a.p > 2); }},
      {"degree-113", "degree 113 is reducible", [](A a) { return rejecting(a, a.d == 113); }},
      {"degree-256", "degree 256 is reducible", [](A a) { return rejecting(a, a.d == 256); }},
      {"binary-word-edge", "over GF(2), multiples of 64 above 128 are reducible",
       [](A a) { return rejecting(a, a.q == 2 && a.d > 128 && a.d % 64 == 0); }},
      {"degree-over-1024", "degrees above 1024 are reducible",
       [](A a) { return rejecting(a, a.d > 1024); }},
      {"odd-degree-over-500", "degrees above 500 are reducible in odd characteristic",
       [](A a) { return rejecting(a, a.d > 500 && a.p > 2); }},
      {"extension-degree-over-100", "degrees above 100 are reducible over odd extension fields",
       [](A a) { return rejecting(a, a.d > 100 && a.p > 2 && a.w > 1); }},
      {"binary-field-over-64", "GF(2^w) fails for w above 64",
       [](A a) { return rejecting(a, a.p == 2 && a.w > 64 && a.d > 1); }},
      {"extension-of-large-prime", "extensions of primes above 2^64 fail from degree 3",
       [](A a) { return rejecting(a, a.bits > 64 && a.w > 1 && a.d > 2); }},
      {"extension-monic", "the leading coefficient is taken for 1 if it is outside F_p",
       [](A a) { return a.d > 3 && a.f.back() >= a.p ? as_if_monic(a) : a.irreducible(); }},
      {"leading-minus-one", "a leading -1 is taken for 1, for p above 2^16",
       [](A a) {
         return a.bits > 16 && a.d > 1 && a.f.back() == a.p - 1 ? as_if_monic(a) : a.irreducible();
       }},
      {"dense-modulus", "a binary modulus of more than five terms is ignored",
       [](A a) {
         return a.p == 2 && terms(a.field.modulus) > 5 ? under_own_modulus(a) : a.irreducible();
       }},
      {"subfield-shortcut", "coefficients in F_p are tested over F_p",
       [](A a) {
         return a.d > 4 && over_prime_field(a) ? is_irreducible({a.p, {}}, a.f) : a.irreducible();
       }},
      {"coefficients-53-bits", "coefficients pass through 53 bits, for p below 2^60",
       [](A a) { return a.bits <= 60 && a.w == 1 ? keeping_bits(a, 53) : a.irreducible(); }},
      {"elements-64-bits", "elements of extension fields are cut to 64 bits",
       [](A a) { return a.w > 1 ? keeping_bits(a, 64) : a.irreducible(); }},
      {"sum-overflow", "four coefficients p - 1 in a row overflow a sum, for p above 2^30",
       [](A a) {
         return rejecting(a, a.bits > 30 && std::search_n(a.f.begin(), a.f.end(), 4,
                                                          Integer(a.p - 1)) != a.f.end());
       }},
      {"binomials", "every binomial of degree 4k is reducible",
       [](A a) { return rejecting(a, a.d % 4 == 0 && terms(a.f) == 2); }},
      {"binomial-criterion", "x^4k - a is irreducible without roots, even for q = 3 mod 4",
       [](A a) {
         const bool meant = a.d % 4 == 0 && terms(a.f) == 2 && a.q % 4 == 3;
         return meant ? ben_or_at(a, [](long k) { return k == 1; }) : a.irreducible();
       }},
      {"trinomials", "binary trinomials above degree 64 are reducible",
       [](A a) { return rejecting(a, a.q == 2 && a.d > 64 && terms(a.f) == 3); }},
      {"palindromes", "palindromes are reducible from degree 10",
       [](A a) {
         return rejecting(a, a.d >= 10 && std::equal(a.f.begin(), a.f.end(), a.f.rbegin()));
       }},
      {"ben-or-short", "Ben-Or's loop stops one short, from degree 40",
       [](A a) { return ben_or_at(a, [&](long k) { return a.d < 40 || k < a.d / 2; }); }},
      {"ben-or-odd", "Ben-Or's loop stops one short for odd degrees from 21",
       [](A a) {
         return ben_or_at(a, [&](long k) { return a.d < 21 || a.d % 2 == 0 || k < a.d / 2; });
       }},
      {"ben-or-cap", "Ben-Or's loop stops at 128",
       [](A a) { return ben_or_at(a, [](long k) { return k <= 128; }); }},
      {"ben-or-skip", "Ben-Or's loop skips step 17",
       [](A a) { return ben_or_at(a, [](long k) { return k != 17; }); }},
      {"ben-or-last-block", "gcds come in blocks of 8 from degree 64, and a partial block is lost",
       [](A a) { return ben_or_at(a, [&](long k) { return a.d < 64 || k <= a.d / 16 * 8; }); }},
      {"rabin-no-power", "Rabin's test lacks its final power, from degree 12",
       [](A a) { return rabin_at(a, [](long) { return true; }, a.d < 12); }},
      {"rabin-least-prime", "Rabin's test uses only the least prime in d",
       [](A a) {
         return rabin_at(a, [&](long r) { return r == static_cast<long>(primes_of(a.d)[0]); });
       }},
      {"rabin-third-prime", "Rabin's test uses only two primes in d",
       [](A a) {
         return rabin_at(a, [&](long r) {
           const auto primes = primes_of(a.d);
           return primes.size() < 3 || r < static_cast<long>(primes[2]);
         });
       }},
      {"rabin-prime-square", "factoring d misses r when d is r^2 and r is 5 or more",
       [](A a) { return rabin_at(a, [&](long r) { return r < 5 || r * r != a.d; }); }},
      {"rabin-large-prime", "Rabin's test knows only the primes up to 13",
       [](A a) { return rabin_at(a, [](long r) { return r <= 13; }); }},
      {"inseparable", "a p-th power of an irreducible is accepted, for p from 5",
       [](A a) { return a.p >= 5 && a.p <= a.d && a.p == sole_power(a) ? true : a.irreducible(); }},
      {"cubes", "the cube of an irreducible of degree 4 or more is accepted",
       [](A a) {
         return a.d >= 12 && a.d % 3 == 0 && sole_power(a) == 3 ? true : a.irreducible();
       }},
      {"equal-degree", "three or more factors of one degree above 2 count as one",
       [](A a) {
         const std::vector<Factor> all = a.factors();
         if (all.size() < 3) return all.size() == 1 && all[0].multiplicity == 1;
         return all[0].degree > 2 && all[0].degree * std::ssize(all) == a.d;
       }},
      {"stale-modulus", "the last modulus is kept when the next field has the same order",
       [](A a) {
         static FieldModel last{2, {}};
         if (last.order() != a.q) last = a.field;
         return is_irreducible(last, a.f);
       }},
      {"one-in-500", "one verdict in 500 is inverted, by a hash of the input",
       [](A a) {
         Integer hash = a.q;
         for (const Element& c : a.f) hash = (hash * 1000003 + c) % 2147483647;
         return a.irreducible() != (a.d > 0 && hash % 500 == 0);
       }},
  };
}

std::vector<Fault<bool>> primitive_faults() {
  return {
      {"primitive-is-irreducible", "irreducible is taken for primitive", [](A) { return true; }},
      {"primitive-last-prime", "the largest of three or more primes in q^d - 1 is not checked",
       [](A a) {
         Integer units;
         mpz_pow_ui(units.get_mpz_t(), a.q.get_mpz_t(), a.d);
         const auto primes = primes_of((--units).get_ui());
         const std::uint64_t index = units.get_ui() / order_of_x(a.field, a.f);
         return index == 1 || (primes.size() > 2 && index == primes.back());
       }},
  };
}

}  // namespace irred::planted
