// What products in an extension field need: where each coordinate goes in Kronecker's substitution,
// and how the result is brought back to w coordinates.
//
// In a tower with generators u, v, ... of degrees e, f, ..., the monomial u^i v^j ... stands in
// column i + (2e - 1) (j + (2f - 1) (...)). Exponents of a product stay below 2e - 1, 2f - 1, ...,
// so columns add as monomials multiply.
#pragma once

#include <memory>

#include "irred/field_model.hpp"
#include "oracles/arithmetic/residues.hpp"

namespace irred::oracles {

class PolynomialRing;

class Extension {
 public:
  /// Remembered for a while, as a tower's table is slow to make. The field must have a level.
  static std::shared_ptr<const Extension> of(const FieldModel& field);

  explicit Extension(const FieldModel& field);

  /// The polynomials over the level below, of which an element is one.
  [[nodiscard]] const PolynomialRing& base() const { return *base_; }
  [[nodiscard]] const Limbs& modulus() const { return modulus_; }
  /// The number of columns of a product.
  [[nodiscard]] std::size_t width() const { return width_; }

  /// The elements with each coordinate in its column. For a tower they are copied to `room`.
  [[nodiscard]] Grid spread(const Grid& elements, Limbs& room) const;
  /// From rows of `width` residues to rows of w.
  [[nodiscard]] Limbs reduce(const Limbs& rows) const;

 private:
  [[nodiscard]] Limbs reduce_by_barrett(const Limbs& rows, std::size_t count) const;
  [[nodiscard]] Limbs reduce_by_table(const Limbs& rows, std::size_t count) const;

  std::shared_ptr<const PolynomialRing> base_;
  Limbs modulus_;
  std::size_t w_;
  std::size_t width_;
  Limbs reciprocal_;  // For one level: z^(2w - 2) div m.
  // For several:
  std::vector<std::size_t> columns_;  // Of each coordinate.
  Layout layout_{};
  std::vector<Integer> monomials_;  // The coordinates of each column's monomial, packed.
};

}  // namespace irred::oracles
