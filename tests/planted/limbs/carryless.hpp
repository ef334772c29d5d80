// Binary fields in a polynomial basis, on carry-less products of words.
#pragma once

#include <bit>
#include <optional>

#include "words.hpp"

namespace limbs {

// Four bits of b at a time. The table's entries fit a word because a's top three bits go apart.
inline u128 window_product(u64 a, u64 b) {
  std::array<u64, 16> table{};
  for (size_t i = 1; i < 16; ++i) table[i] = table[i / 2] << 1 ^ (i % 2 != 0 ? a << 3 >> 3 : 0);
  u128 r = 0;
  for (int i = 0; i < 64; i += 4) r ^= u128{table[b >> i & 15]} << i;
  for (int i = planted(Fault::kWindowBits) ? 62 : 61; i < 64; ++i) {
    if ((a >> i & 1) != 0) r ^= u128{b} << i;
  }
  return r;
}

// Integer products of operands that keep every Step-th bit. The holes take the carries.
template <int Step>
u128 spaced_product(u64 a, u64 b) {
  constexpr u128 kComb = [] {
    u128 comb = 0;
    for (int i = 0; i < 128; i += Step) comb |= u128{1} << i;
    return comb;
  }();
  u128 r = 0;
  for (int i = 0; i < Step; ++i) {
    for (int j = 0; j < Step; ++j) {
      r ^= ((a & kComb << i) * (b & kComb << j)) & kComb << ((i + j) % Step);
    }
  }
  return r;
}

// A step of 4 overflows where 16 set bits meet 16, in about one product of words in 2^28.
inline u128 constant_time_product(u64 a, u64 b) {
  return planted(Fault::kNarrowHoles) ? spaced_product<4>(a, b) : spaced_product<5>(a, b);
}

// The modulus is x^M plus x^t for each tap t.
template <u128 (*Product)(u64, u64), size_t M, size_t... Taps>
struct Binary {
  static constexpr size_t kDegree = M, kWords = (M + 63) / 64;
  using Limbs = std::array<u64, kWords>;
  using Wide = std::array<u64, 2 * kWords>;

  Limbs v{};

  static Binary from(const mpz_class& n) { return {to_limbs<Limbs>(n)}; }
  mpz_class integer() const { return to_integer(v); }
  static Binary one() { return {{1}}; }
  static mpz_class characteristic() { return 2; }

  static void add_at(Wide& t, u64 word, size_t bit) {
    const size_t i = bit / 64, shift = bit % 64;
    if (i < t.size()) t[i] ^= word << shift;
    if (shift != 0 && i + 1 < t.size()) t[i + 1] ^= word >> (64 - shift);
  }
  static Wide modulus() {
    Wide f{};
    for (const size_t bit : {M, Taps...}) add_at(f, 1, bit);
    return f;
  }
  static size_t length(const Wide& t) {
    size_t i = t.size() - 1;
    while (i > 0 && t[i] == 0) --i;
    return 64 * i + 64 - static_cast<size_t>(std::countl_zero(t[i]));
  }

  // From the top down, since a folded word can spill into the high words below it.
  static Binary reduce(Wide t) {
    for (size_t k = 0; k < kWords; ++k) {
      const size_t i = planted(Fault::kSpill) ? kWords + k : 2 * kWords - 1 - k;
      (add_at(t, t[i], 64 * i - M + Taps), ...);
    }
    if constexpr (M % 64 != 0) {
      const u64 rest = t[kWords - 1] >> M % 64;
      for (const size_t bit : {M, Taps...}) add_at(t, rest, bit);
    }
    return {slice<kWords>(t, 0)};
  }

  bool operator==(const Binary&) const = default;
  Binary operator+(Binary b) const {
    for (size_t i = 0; i < kWords; ++i) b.v[i] ^= v[i];
    return b;
  }
  Binary operator-(const Binary& b) const { return *this + b; }
  Binary operator*(const Binary& b) const {
    Wide t{};
    for (size_t i = 0; i < kWords; ++i) {
      for (size_t j = 0; j < kWords; ++j) {
        const u128 term = Product(v[i], b.v[j]);
        t[i + j] ^= static_cast<u64>(term);
        t[i + j + 1] ^= static_cast<u64>(term >> 64);
      }
    }
    return reduce(t);
  }

  // Squaring puts a zero after each bit.
  Binary square() const {
    Wide t{};
    for (size_t i = 0; i < t.size(); ++i) {
      t[i] = v[i / 2] >> (i % 2 * 32) & 0xffffffff;
      for (int s = 16; s > 0; s /= 2) t[i] = (t[i] | t[i] << s) & (~u64{0} / ((u64{1} << s) + 1));
    }
    return reduce(t);
  }
  Binary frobenius(u64 times) const {
    Binary r = *this;
    for (times %= M; times > 0; --times) r = r.square();
    return r;
  }
  std::optional<Binary> sqrt() const { return frobenius(M - 1); }

  // Euclid's algorithm. Modulo the modulus, a is x times the element and b is y times it.
  Binary inverse() const {
    Wide a{}, b = modulus(), x{1}, y{};
    std::copy(v.begin(), v.end(), a.begin());
    // Rare: each of a few hundred remainders has the low word 1 once in 2^63.
    while (planted(Fault::kLowWordOne) ? a[0] != 1 : length(a) > 1) {
      if (length(a) < length(b)) {
        std::swap(a, b);
        std::swap(x, y);
      }
      const size_t shift = length(a) - length(b);
      for (size_t i = 0; i < a.size(); ++i) {
        add_at(a, b[i], 64 * i + shift);
        add_at(x, y[i], 64 * i + shift);
      }
    }
    return {slice<kWords>(x, 0)};
  }
};

using Ghash = Binary<constant_time_product, 128, 7, 2, 1, 0>;
using B163 = Binary<window_product, 163, 7, 6, 3, 0>;
using B233 = Binary<window_product, 233, 74, 0>;

}  // namespace limbs
