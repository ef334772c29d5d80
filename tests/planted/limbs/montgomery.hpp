// Montgomery reduction, and the fields that use it. R is 2 to the width of the modulus's limbs.
#pragma once

#include "prime.hpp"

namespace limbs {

template <class W, size_t N, const std::string_view& Hex>
struct Montgomery {
  using Limbs = std::array<W, N>;
  static constexpr Limbs kP = from_hex<W, N>(Hex);

  // -1/p modulo the limb base. Each of Newton's steps doubles the number of right bits.
  static constexpr W kFactor = [] {
    W x = 1;
    for (int i = 0; i < 6; ++i) x *= 2 - kP[0] * x;
    return 0 - x;
  }();

  // t/R modulo p, for t below pR.
  static Limbs reduce(std::array<W, 2 * N> t) {
    W top = 0;
    for (size_t i = 0; i < N; ++i) {
      const W m = t[i] * kFactor;
      Double<W> sum = 0;
      for (size_t j = 0; j < N; ++j) {
        sum = (sum >> kBits<W>)+Double<W>{m} * kP[j] + t[i + j];
        t[i + j] = static_cast<W>(sum);
      }
      sum = (sum >> kBits<W>)+t[i + N] + top;
      t[i + N] = static_cast<W>(sum);
      top = static_cast<W>(sum >> kBits<W>);
    }
    return reduce_once(slice<N>(t, N), planted(Fault::kTopCarry) ? W{0} : top, kP);
  }

  static Limbs enter(const Limbs& a) {
    static const auto r_squared =
        to_limbs<Limbs>((mpz_class(1) << (2 * N * kBits<W>)) % to_integer(kP));
    return reduce(wide_product(a, r_squared));
  }
  static Limbs leave(const Limbs& a) { return reduce(wide_product(a, Limbs{1})); }
};

inline constexpr std::string_view kBn254 =
    "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
inline constexpr std::string_view kBls381 =
    "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf"
    "6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";
inline constexpr std::string_view kBls381Scalar =
    "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
inline constexpr std::string_view kP256 =
    "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff";
inline constexpr std::string_view kBabyBear = "78000001";

using Bn254 = Prime<Montgomery<u64, 4, kBn254>>;
using Bls381 = Prime<Montgomery<u64, 6, kBls381>>;
using Bls381Scalar = Prime<Montgomery<u64, 4, kBls381Scalar>>;
using P256 = Prime<Montgomery<u32, 8, kP256>>;
using BabyBear = Prime<Montgomery<u32, 1, kBabyBear>>;

}  // namespace limbs
