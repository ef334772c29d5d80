// K[x] for a prime field, an extension or a tower K. A polynomial is a flat array of its
// coefficients, each of w residues, with no zero coefficient at the end. An element of K is a
// polynomial of degree at most 0.
#pragma once

#include <memory>

#include "oracles/arithmetic/extension.hpp"
#include "oracles/reference.hpp"

namespace irred::oracles {

using Flat = Limbs;

class PolynomialRing {
 public:
  /// Throws InvalidInput for a field of the wrong shape. Each product asks `cancel` first.
  explicit PolynomialRing(const FieldModel& field, Cancel cancel = {});

  [[nodiscard]] const Residues& residues() const { return residues_; }
  [[nodiscard]] std::size_t w() const { return w_; }
  /// The number of residues in a product of two elements, before it is reduced.
  [[nodiscard]] std::size_t width() const { return extension_ ? extension_->width() : 1; }
  [[nodiscard]] const Integer& q() const { return q_; }

  /// Throws InvalidInput unless the coefficients are reduced and the last is not zero.
  [[nodiscard]] Flat from_plain(const Polynomial& f) const;
  [[nodiscard]] Polynomial to_plain(const Flat& f) const;

  /// The degree plus one; 0 for zero.
  [[nodiscard]] std::size_t length(const Flat& f) const { return f.size() / stride_; }
  [[nodiscard]] Flat monomial(std::size_t degree) const;
  /// (f div x^first) mod x^count.
  [[nodiscard]] Flat slice(const Flat& f, std::size_t first, std::size_t count) const;

  [[nodiscard]] Flat add(Flat f, const Flat& g) const;
  [[nodiscard]] Flat subtract(Flat f, const Flat& g) const;
  [[nodiscard]] Flat multiply(const Flat& f, const Flat& g) const;
  /// A slice of the product, without the cost of reducing the rest.
  [[nodiscard]] Flat multiply(const Flat& f, const Flat& g, std::size_t first,
                              std::size_t count) const;

  struct Division {
    Flat quotient, remainder;
  };
  /// By a non-zero polynomial.
  [[nodiscard]] Division divide(Flat f, const Flat& divisor) const;
  [[nodiscard]] Flat derivative(const Flat& f) const;
  [[nodiscard]] Flat monic(const Flat& f) const;
  /// Monic, by Euclid's algorithm. One of the two must be non-zero.
  [[nodiscard]] Flat gcd(Flat f, Flat g) const;

  /// The coefficients from `first`, at most `count` of them, by Residues::pack.
  [[nodiscard]] Integer pack(const Flat& f, std::size_t first, std::size_t count,
                             const Layout& layout) const;
  /// The polynomial whose coefficients are rows of `width` residues, reduced.
  [[nodiscard]] Flat reduce_rows(Limbs rows) const;

 private:
  [[nodiscard]] Grid grid(const Flat& f, std::size_t first, std::size_t count) const;
  [[nodiscard]] Grid spread(const Grid& part, Limbs& room) const {
    return extension_ ? extension_->spread(part, room) : part;
  }
  [[nodiscard]] Flat trimmed(Flat f) const;
  [[nodiscard]] Flat invert_leading(const Flat& f) const;
  /// x^(length - 1) f(1/x), for a length of at least f's.
  [[nodiscard]] Flat reversed(const Flat& f, std::size_t length) const;
  [[nodiscard]] Division divide_by_series(Flat f, const Flat& divisor) const;

  Residues residues_;
  std::size_t w_;
  std::size_t stride_;  // Limbs in one coefficient.
  Integer q_;
  Cancel cancel_;
  std::shared_ptr<const Extension> extension_;  // Null for a prime field.
};

}  // namespace irred::oracles
