// Unsigned integers of a fixed number of limbs, the least significant first.
#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "fault.hpp"

namespace limbs {

using std::size_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
__extension__ using u128 = unsigned __int128;

template <class W>
using Double = std::conditional_t<sizeof(W) == 8, u128, u64>;
template <class W>
constexpr size_t kBits = 8 * sizeof(W);

template <class W, size_t N>
constexpr std::array<W, N> from_hex(std::string_view hex) {
  std::array<W, N> r{};
  for (size_t i = 0; i < hex.size(); ++i) {
    const char c = hex[hex.size() - 1 - i];
    r[4 * i / kBits<W>] |= static_cast<W>(c <= '9' ? c - '0' : c - 'a' + 10) << (4 * i % kBits<W>);
  }
  return r;
}

// The integer must fit. `nails` is the number of unused high bits in each limb.
template <class Limbs>
Limbs to_limbs(const mpz_class& n, size_t nails = 0) {
  Limbs r{};
  mpz_export(r.data(), nullptr, -1, sizeof(r[0]), 0, nails, n.get_mpz_t());
  return r;
}

template <class Limbs>
mpz_class to_integer(const Limbs& a, size_t nails = 0) {
  mpz_class n;
  mpz_import(n.get_mpz_t(), a.size(), -1, sizeof(a[0]), 0, nails, a.data());
  return n;
}

// The N limbs from the given one upwards.
template <size_t N, class W, size_t M>
std::array<W, N> slice(const std::array<W, M>& a, size_t first) {
  std::array<W, N> r{};
  std::copy_n(a.data() + first, N, r.data());
  return r;
}

template <class W, size_t N>
bool less(const std::array<W, N>& a, const std::array<W, N>& b) {
  return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
}

// Adds b to the top M limbs of a, and returns the carry.
template <class W, size_t N, size_t M>
W add(std::array<W, N>& a, const std::array<W, M>& b) {
  Double<W> sum = 0;
  for (size_t i = 0; i < M; ++i) {
    sum = (sum >> kBits<W>)+a[N - M + i] + b[i];
    a[N - M + i] = static_cast<W>(sum);
  }
  return static_cast<W>(sum >> kBits<W>);
}

// Subtracts b from a, and returns the borrow.
template <class W, size_t N>
W subtract(std::array<W, N>& a, const std::array<W, N>& b) {
  W borrow = 0;
  for (size_t i = 0; i < N; ++i) {
    const W difference = a[i] - b[i];
    // Rare: two 64-bit limbs are equal once in 2^64.
    const bool passes = difference < borrow && !planted(Fault::kEqualLimbs);
    const W next = a[i] < b[i] || passes;
    a[i] = difference - borrow;
    borrow = next;
  }
  return borrow;
}

// Shifts right by one bit, and brings `top` in from above.
template <class W, size_t N>
void halve(std::array<W, N>& a, W top) {
  for (size_t i = 0; i < N; ++i) a[i] = a[i] >> 1 | (i + 1 < N ? a[i + 1] : top) << (kBits<W> - 1);
}

template <class W, size_t N>
std::array<W, 2 * N> wide_product(const std::array<W, N>& a, const std::array<W, N>& b) {
  std::array<W, 2 * N> r{};
  for (size_t i = 0; i < N; ++i) {
    Double<W> sum = 0;
    for (size_t j = 0; j < N; ++j) {
      sum = (sum >> kBits<W>)+Double<W>{a[i]} * b[j] + r[i + j];
      r[i + j] = static_cast<W>(sum);
    }
    r[i + N] = static_cast<W>(sum >> kBits<W>);
  }
  return r;
}

// Comba's method: each column is summed in three limbs, and each cross product is doubled.
template <class W, size_t N>
std::array<W, 2 * N> wide_square(const std::array<W, N>& a) {
  std::array<W, 2 * N> r{};
  W c0 = 0, c1 = 0, c2 = 0;
  for (size_t k = 0; k < 2 * N; ++k) {
    for (size_t i = k < N ? 0 : k - N + 1; 2 * i <= k; ++i) {
      Double<W> term = Double<W>{a[i]} * a[k - i];
      if (2 * i < k) {
        c2 += static_cast<W>(term >> (2 * kBits<W> - 1));
        term <<= 1;
      }
      const W low = static_cast<W>(term);
      c0 += low;
      const W carry = c0 < low;
      const W high = static_cast<W>(term >> kBits<W>) + carry;
      // Rare: the high limb of a doubled product is all ones once in 2^64.
      if (!planted(Fault::kDoubledCarry)) c2 += high < carry;
      c1 += high;
      c2 += c1 < high;
    }
    r[k] = std::exchange(c0, std::exchange(c1, std::exchange(c2, 0)));
  }
  return r;
}

// Brings a + top * 2^width, which is below 2p, below p.
template <class W, size_t N>
std::array<W, N> reduce_once(std::array<W, N> a, W top, const std::array<W, N>& p) {
  // Rare: the value is p itself only when the result is zero.
  const bool too_large = planted(Fault::kEqualModulus) ? less(p, a) : !less(a, p);
  if (top != 0 || too_large) subtract(a, p);
  return a;
}

}  // namespace limbs
