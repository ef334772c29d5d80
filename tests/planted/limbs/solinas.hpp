// Reductions that fold the high half of a product down, by the special form of the modulus.
#pragma once

#include "prime.hpp"

namespace limbs {

// 2^384 = 2^128 + 2^96 - 2^32 + 1, in signed columns of 32 bits.
struct P384Modulus {
  static constexpr auto kP = from_hex<u32, 12>(
      "ffffffffffffffffffffffffffffffffffffffffffffffff"
      "fffffffffffffffeffffffff0000000000000000ffffffff");

  static std::array<u32, 12> reduce(const std::array<u32, 24>& t) {
    std::array<std::int64_t, 24> column{};
    std::copy(t.begin(), t.end(), column.begin());
    const auto fold = [&](size_t i) {
      const std::int64_t high = std::exchange(column[i + 12], 0);
      column[i] += high;
      column[i + 1] -= high;
      column[i + 3] += high;
      column[i + 4] += high;
    };
    for (size_t i = 11; i > 0; --i) fold(i);
    // The first pass leaves a small carry. Folding that in can carry or borrow once more.
    // Rare: it does so only for a result within 2^132 of a multiple of p.
    for (int pass = planted(Fault::kSingleFold) ? 2 : 3; pass > 0; --pass) {
      fold(0);
      for (size_t i = 0; i < 12; ++i) {
        column[i + 1] += column[i] >> 32;
        column[i] &= 0xffffffff;
      }
    }
    std::array<u32, 12> r{};
    for (size_t i = 0; i < 12; ++i) r[i] = static_cast<u32>(column[i]);
    return reduce_once(r, u32{0}, kP);
  }
};

// 2^256 = 2^32 + 977.
struct Secp256k1Modulus {
  static constexpr auto kP =
      from_hex<u64, 4>("fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f");
  static constexpr u128 kFold = 0x1000003d1;

  static std::array<u64, 4> reduce(const std::array<u64, 8>& t) {
    std::array<u64, 4> r{};
    u128 carry = 0;
    for (size_t i = 0; i < 4; ++i) {
      carry += kFold * t[i + 4] + t[i];
      r[i] = static_cast<u64>(carry);
      carry >>= 64;
    }
    carry *= kFold;
    for (size_t i = 0; i < 4; ++i) {
      // Rare: a value below 2^67 carries out of 192 bits once in 2^125.
      if (planted(Fault::kShortCarry) && i == 3) carry = 0;
      carry += r[i];
      r[i] = static_cast<u64>(carry);
      carry >>= 64;
    }
    return reduce_once(r, static_cast<u64>(carry), kP);
  }
};

// 2^64 = 2^32 - 1, and 2^96 = -1.
struct GoldilocksModulus {
  static constexpr std::array<u64, 1> kP{0xffffffff00000001};
  static constexpr u64 kFold = 0xffffffff;

  static std::array<u64, 1> reduce(const std::array<u64, 2>& t) {
    const u64 high = t[1] >> 32, middle = (t[1] & kFold) * kFold;
    u64 r = t[0] - high;
    // One random product in 2^34 borrows, but square roots meet powers of two, which often do.
    if (t[0] < high && !planted(Fault::kFoldBorrow)) r -= kFold;
    r += middle;
    if (r < middle) r += kFold;
    return reduce_once(std::array{r}, u64{0}, kP);
  }
};

using P384 = Prime<P384Modulus>;
using Secp256k1 = Prime<Secp256k1Modulus>;
using Goldilocks = Prime<GoldilocksModulus>;

}  // namespace limbs
