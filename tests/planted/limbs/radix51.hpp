// The field of 2^255 - 19 elements, in five limbs of 51 bits that are reduced only when read.
#pragma once

#include "powers.hpp"

namespace limbs {

struct Radix51 {
  using Limbs = std::array<u64, 5>;
  static constexpr u64 kMask = (u64{1} << 51) - 1;
  static constexpr size_t kDegree = 1;

  Limbs v{};  // Each is below 2^51 + 2^13.

  static Radix51 from(const mpz_class& n) { return {to_limbs<Limbs>(n, 13)}; }
  mpz_class integer() const { return to_integer(frozen(), 13); }
  static Radix51 one() { return {{1}}; }
  static mpz_class characteristic() { return (mpz_class(1) << 255) - 19; }

  static Radix51 carried(std::array<u128, 5> t) {
    Limbs r{};
    for (size_t i = 0; i < 4; ++i) t[i + 1] += t[i] >> 51;
    for (size_t i = 0; i < 5; ++i) r[i] = static_cast<u64>(t[i]) & kMask;
    r[0] += 19 * static_cast<u64>(t[4] >> 51);
    r[1] += r[0] >> 51;
    r[0] &= kMask;
    return {r};
  }

  // The least residue. The value is at least p exactly when adding 19 carries into bit 255.
  Limbs frozen() const {
    // Rare: only the residues below 19 have a second form below 2^255.
    u64 excess = planted(Fault::kFreeze) ? 0 : 19;
    for (const u64 limb : v) excess = (limb + excess) >> 51;
    Limbs r = v;
    u64 carry = 19 * excess;
    for (u64& limb : r) {
      carry += limb;
      limb = carry & kMask;
      carry >>= 51;
    }
    return r;
  }

  bool operator==(const Radix51& b) const { return frozen() == b.frozen(); }
  Radix51 operator+(const Radix51& b) const {
    std::array<u128, 5> t{};
    for (size_t i = 0; i < 5; ++i) t[i] = v[i] + b.v[i];
    return carried(t);
  }
  // Adding 2p keeps each limb from going negative.
  Radix51 operator-(const Radix51& b) const {
    std::array<u128, 5> t{};
    for (size_t i = 0; i < 5; ++i) t[i] = v[i] + 2 * (i == 0 ? kMask - 18 : kMask) - b.v[i];
    return carried(t);
  }
  Radix51 operator*(const Radix51& b) const {
    std::array<u128, 5> t{};
    for (size_t i = 0; i < 5; ++i) {
      for (size_t j = 0; j < 5; ++j)
        t[(i + j) % 5] += u128{v[i]} * (i + j < 5 ? b.v[j] : 19 * b.v[j]);
    }
    return carried(t);
  }
  Radix51 square() const { return *this * *this; }
  Radix51 inverse() const { return power(*this, to_exponent(characteristic() - 2)); }
  Radix51 frobenius(u64) const { return *this; }
  std::optional<Radix51> sqrt() const { return prime_sqrt(*this); }
};

}  // namespace limbs
