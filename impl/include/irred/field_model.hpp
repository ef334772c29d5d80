// A finite field as a library fixes it: a prime field, one extension, or a tower of them. Like
// types.hpp, this has plain values and no arithmetic.
#pragma once

#include <algorithm>
#include <tuple>

#include "irred/types.hpp"

namespace irred {

/// The most levels of a tower, and the most degree over F_p of one that has several.
inline constexpr std::size_t kMaxTowerHeight = 8;
inline constexpr std::uint64_t kMaxTowerDegree = 256;

/// An element of a level is the integer c0 + c1 Q + ..., where Q is the order of the level below.
/// So it is always its coordinates as digits in base p. Nothing here says that p is prime or that
/// a modulus is irreducible.
struct FieldModel {
  FieldModel() = default;
  FieldModel(Integer prime, Polynomial one_level, std::vector<Polynomial> each_level = {})
      : p(std::move(prime)), modulus(std::move(one_level)), tower(std::move(each_level)) {}
  // NOLINTNEXTLINE(google-explicit-constructor): every FieldSpec is a model.
  FieldModel(const FieldSpec& spec) : p(spec.p), modulus(spec.modulus) {}

  Integer p;
  Polynomial modulus;             ///< As in FieldSpec. It is empty if there is a tower.
  std::vector<Polynomial> tower;  ///< Each level's monic modulus, over the level below.

  /// The moduli from the lowest up, under whichever member they stand.
  [[nodiscard]] std::vector<Polynomial> levels() const {
    return modulus.empty() ? tower : std::vector<Polynomial>{modulus};
  }

  /// The field of that many levels. One level is a `modulus`.
  [[nodiscard]] FieldModel up_to(std::size_t height) const {
    std::vector<Polynomial> kept = levels();
    kept.resize(std::min(height, kept.size()));
    return kept.size() == 1 ? FieldModel(p, kept[0]) : FieldModel(p, {}, kept);
  }

  /// Whether it has several levels, and so no FieldSpec.
  [[nodiscard]] bool is_tall() const { return tower.size() > 1; }

  /// The letter for the root of that level's modulus, counted from 0: z, or u, v, w, A, B, C, D, E.
  [[nodiscard]] std::string generator(std::size_t level) const {
    return is_tall() ? std::string("uvwABCDE").substr(level, 1) : "z";
  }

  /// Throws InvalidInput for several levels.
  [[nodiscard]] FieldSpec spec() const {
    if (is_tall()) throw InvalidInput("this takes a field of one modulus, and not a tower");
    return {p, tower.empty() ? modulus : tower[0]};
  }

  /// The degree w over the prime field.
  [[nodiscard]] std::uint64_t degree() const {
    std::uint64_t w = modulus.empty() ? 1 : modulus.size() - 1;
    for (const Polynomial& level : tower) w *= level.size() - 1;
    return w;
  }

  /// The number q = p^w of elements.
  [[nodiscard]] Integer order() const {
    Integer q;
    mpz_pow_ui(q.get_mpz_t(), p.get_mpz_t(), degree());
    return q;
  }

  friend bool operator==(const FieldModel&, const FieldModel&) = default;
  friend bool operator<(const FieldModel& a, const FieldModel& b) {
    return std::tie(a.p, a.modulus, a.tower) < std::tie(b.p, b.modulus, b.tower);
  }
};

}  // namespace irred
