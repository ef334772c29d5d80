// Estimates, in nanoseconds of one nominal core. They choose the routes of `auto`, and among ways
// that give one result, so they may be tuned in any minor version. frozen.hpp has the rest.
//
// They use only IEEE operations that are exactly rounded (no logarithm, no fused multiply-add), so
// every machine makes the same choices.
#pragma once

#include "impl/constructions/isogeny.hpp"

namespace irred::detail {

class CostModel {
 public:
  explicit CostModel(const FieldSize& size);

  /// One product of two field elements, with its share of additions.
  [[nodiscard]] double element() const { return element_; }
  /// One product of two polynomials of degree n.
  [[nodiscard]] double product(double n) const;
  /// One power with an exponent as long as q.
  [[nodiscard]] double exponentiation() const { return 1.5 * bits_ * element_; }
  /// Writing out a polynomial of degree n.
  [[nodiscard]] double output(double n) const;

  /// The composition of a tower of maps of degree l.
  [[nodiscard]] double tower(const PrimePower& degree) const;
  /// Of a composed product F(x^m), where F has the degree `deflated`.
  [[nodiscard]] double compositum(double degree, double deflated) const;
  /// Finding the subfield of degree v, and the image of a polynomial over it.
  [[nodiscard]] double embedding(double v, double degree) const;
  /// Testing polynomials of that degree until one is irreducible.
  [[nodiscard]] double irreducible_by_trials(double degree) const;

  /// The ways to a minimal polynomial. `towers` are the parts of the field, by ascending l.
  [[nodiscard]] double power_projection(double degree) const;
  [[nodiscard]] double norm_field(const PrimePower& degree) const;
  [[nodiscard]] double minimal_polynomial(const std::vector<PrimePower>& towers) const;
  [[nodiscard]] bool norms_are_faster(const std::vector<PrimePower>& towers) const;
  [[nodiscard]] bool norm_field_is_faster(const PrimePower& degree) const;

  /// The product of the conjugates over the prime field, where it has that degree.
  [[nodiscard]] double norm(double degree) const;
  [[nodiscard]] double period_by_traces(std::uint64_t degree, std::uint64_t conductor) const;

  [[nodiscard]] double point_count() const;
  [[nodiscard]] double curve_test(std::uint64_t ell, CurveTest test) const;
  [[nodiscard]] double isogeny_fibre(const PrimePower& degree, const CurveRoute& route) const;

  enum class Conjugates { kMonomials, kByLadder, kByComposition };

  /// The descent from this field to its subfield of index n.
  [[nodiscard]] double descent(const PrimePower& degree, std::uint64_t n, Conjugates way) const;

 private:
  [[nodiscard]] double search_hasse_interval(double spacing) const;
  [[nodiscard]] double modular_product(double degree) const;
  [[nodiscard]] double root_finding(double degree) const;
  [[nodiscard]] double from_power_sums(double degree) const;
  [[nodiscard]] double tower_norms(const std::vector<PrimePower>& towers) const;

  FieldSize size_;
  double bits_;
  double element_;
  double output_;
  double per_coefficient_ = 0;  // Of a product, and for each doubling of the degree.
};

}  // namespace irred::detail
