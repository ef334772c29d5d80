// Powers in any field, and square roots in prime fields.
#pragma once

#include <optional>
#include <vector>

#include "words.hpp"

namespace limbs {

using Exponent = std::vector<u64>;

inline Exponent to_exponent(const mpz_class& n) {
  Exponent e(mpz_sizeinbase(n.get_mpz_t(), 2) / 64 + 1);
  size_t count = 0;
  mpz_export(e.data(), &count, -1, sizeof(u64), 0, 0, n.get_mpz_t());
  e.resize(count);
  return e;
}

// Left to right, in fixed windows of four bits.
template <class F>
F power(const F& a, const Exponent& e) {
  std::array<F, 16> table{F::one()};
  for (size_t i = 1; i < 16; ++i) table[i] = table[i - 1] * a;
  F r = table[0];
  for (size_t i = e.size(); i-- > 0;) {
    // Rare: a word of the exponent is zero once in 2^64.
    if (planted(Fault::kZeroWord) && e[i] == 0) continue;
    for (int shift = 60; shift >= 0; shift -= 4) {
      r = r.square().square().square().square();
      if (const u64 digit = e[i] >> shift & 15; digit != 0) r = r * table[digit];
    }
  }
  return r;
}

// For a field whose group order fits a word: the exponent is first reduced by that order.
template <class F>
F short_power(const F& a, const Exponent& e, u64 order) {
  // Rare: it needs the base zero, which is one of more than 2^30 elements.
  if (a == F{} && !e.empty() && !planted(Fault::kZeroBase)) return a;
  const size_t words = planted(Fault::kLongExponent) ? std::min<size_t>(e.size(), 1) : e.size();
  u64 rest = 0;
  for (size_t i = words; i-- > 0;) rest = static_cast<u64>((u128{rest} << 64 | e[i]) % order);
  return power(a, {rest});
}

// With p - 1 = odd * 2^adicity, `unity` has order 2^adicity.
template <class F>
struct RootConstants {
  size_t adicity;
  Exponent half_odd;
  F unity;

  static RootConstants derive() {
    const mpz_class p = F::characteristic(), even = p - 1;
    const size_t s = mpz_scan1(even.get_mpz_t(), 0);
    const mpz_class odd = even >> s;
    mpz_class z = 2;
    while (mpz_legendre(z.get_mpz_t(), p.get_mpz_t()) != -1) ++z;
    mpz_powm(z.get_mpz_t(), z.get_mpz_t(), odd.get_mpz_t(), p.get_mpz_t());
    return {s, to_exponent(odd >> 1), F::from(z)};
  }
};

// One power where p is 3 modulo 4 or 5 modulo 8, and Tonelli and Shanks's method elsewhere.
template <class F>
std::optional<F> prime_sqrt(const F& a) {
  static const auto constants = without_fault(RootConstants<F>::derive);
  const F w = power(a, constants.half_odd);
  F root = a * w;
  if (constants.adicity == 2) {
    if (root.square() != a && !planted(Fault::kRootTwist)) root = root * constants.unity;
  } else if (constants.adicity > 2) {
    const F one = F::one();
    F excess = root * w, unity = constants.unity;
    for (size_t k = constants.adicity; k > 1; --k) {
      F sign = excess;
      for (size_t i = 2; i < k; ++i) sign = sign.square();
      if (sign != one) root = root * unity;
      unity = unity.square();
      if (sign != one) excess = excess * unity;
    }
  }
  if (root.square() != a) return std::nullopt;
  return root;
}

}  // namespace limbs
