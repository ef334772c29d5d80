// GF(2^8) over 0x11D, on tables of logarithms to the base x, as erasure codes have it.
#pragma once

#include <optional>

#include "words.hpp"

namespace limbs {

struct Gf256 {
  static constexpr size_t kDegree = 8;
  static constexpr std::array<u64, 1> modulus() { return {0x11d}; }
  static constexpr auto kExp = [] {
    std::array<u32, 256> table{1};
    for (size_t i = 1; i < 255; ++i) table[i] = table[i - 1] << 1 ^ (table[i - 1] >> 7) * 0x11d;
    return table;
  }();
  static constexpr auto kLog = [] {
    std::array<u32, 256> table{};
    for (u32 i = 0; i < 255; ++i) table[kExp[i]] = i;
    return table;
  }();

  u32 v = 0;

  static Gf256 from(const mpz_class& n) { return {static_cast<u32>(n.get_ui())}; }
  mpz_class integer() const { return v; }
  static Gf256 one() { return {1}; }
  static mpz_class characteristic() { return 2; }

  bool operator==(const Gf256&) const = default;
  Gf256 operator+(Gf256 b) const { return {v ^ b.v}; }
  Gf256 operator-(Gf256 b) const { return {v ^ b.v}; }
  Gf256 operator*(Gf256 b) const {
    return {v == 0 || b.v == 0 ? 0 : kExp[(kLog[v] + kLog[b.v]) % 255]};
  }
  Gf256 square() const { return *this * *this; }
  Gf256 inverse() const {
    const u32 negated = 255 - kLog[v];
    return {kExp[planted(Fault::kLogWrap) ? negated : negated % 255]};
  }
  Gf256 frobenius(u64 times) const { return {v == 0 ? 0 : kExp[(kLog[v] << times % 8) % 255]}; }
  std::optional<Gf256> sqrt() const { return frobenius(7); }
};

}  // namespace limbs
