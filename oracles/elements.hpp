// The reference's arithmetic on single elements, under the terms of reference.hpp. A prime field is
// on GMP's integers, GF(2^w) on a word where it fits, and any other on the ring of polynomials.
#pragma once

#include <mutex>

#include "oracles/arithmetic/polynomial_ring.hpp"

namespace irred::oracles {

/// Arguments must be in [0, q). It may be used from several threads.
class Elements {
 public:
  explicit Elements(FieldModel field);

  [[nodiscard]] const FieldModel& field() const { return field_; }
  [[nodiscard]] const Integer& order() const { return ring_.q(); }

  [[nodiscard]] Element sum(const Element& a, const Element& b) const;
  [[nodiscard]] Element difference(const Element& a, const Element& b) const;
  [[nodiscard]] Element product(const Element& a, const Element& b) const;
  /// Of an element other than 0.
  [[nodiscard]] Element inverse(const Element& a) const;
  /// 0^0 is 1.
  [[nodiscard]] Element power(const Element& a, const Integer& exponent) const;
  /// a^(p^times).
  [[nodiscard]] Element frobenius(Element a, std::uint64_t times) const;
  /// Zero is a square.
  [[nodiscard]] bool is_square(const Element& a) const;

  /// The w coordinates over F_p, and back.
  [[nodiscard]] std::vector<Integer> coordinates(Element a) const;
  [[nodiscard]] Element element(const std::vector<Integer>& coordinates) const;

 private:
  [[nodiscard]] Flat constant(const Element& a) const;
  [[nodiscard]] Element value(const Flat& constant) const;

  FieldModel field_;
  PolynomialRing ring_;
  std::uint64_t binary_modulus_ = 0;  // As bits, for GF(2^w) in one level with w below 64.
  mutable std::once_flag mapped_;
  mutable std::vector<std::vector<Integer>> images_;  // Of the basis under Frobenius.
};

}  // namespace irred::oracles
