// Arithmetic in F_p[x, z]/(m(z)) on lists of monomials, for evaluating what a user wrote. In a
// tower, the exponent of z stands for the number of a coordinate. A sum
// only joins two lists; terms are collected when a product or the result needs them. Products are
// schoolbook, and each is paid for from a budget before it is done. Operations throw Refusal.
#pragma once

#include <cstdint>
#include <vector>

#include "cli/notation/expression.hpp"

namespace irred::expression {

/// The work allowed for one text, in products of two short coefficients. It grows with the length.
class Budget {
 public:
  explicit Budget(std::size_t text_length);
  void spend(std::uint64_t work);

 private:
  std::uint64_t largest_step_;
  std::uint64_t left_;
};

class SparseRing {
 public:
  struct Monomial {
    std::uint64_t x = 0;
    std::uint64_t z = 0;
    Integer coefficient;
  };
  using Value = std::vector<Monomial>;

  /// The field and the budget must outlive the ring.
  SparseRing(const FieldModel& field, std::uint64_t max_degree, Budget& budget)
      : field_(field), max_degree_(max_degree), budget_(budget) {}

  [[nodiscard]] const FieldModel& field() const { return field_; }
  [[nodiscard]] Budget& budget() const { return budget_; }

  /// The element c0 + c1 z + ... that an integer c0 + c1 p + ... in [0, q) stands for.
  Value element(Integer encoded);

  void negate(Value& a);
  void add(Value& a, Value b);
  void multiply(Value& a, Value b);
  /// Only by a non-zero element of F_p.
  void divide(Value& a, Value b);
  void power(Value& a, const Integer& exponent);

  [[nodiscard]] SparsePolynomial to_terms(Value a) const;

 private:
  /// Sorts by x and then z, joins like terms, reduces them modulo p and drops zeros.
  void collect(Value& a) const;
  /// Brings a collected value's exponents of z below the degree of the modulus.
  void reduce(Value& a);
  /// Appends the product of two monomials of a tower.
  void append_product(const Monomial& s, const Monomial& t, Value& product);
  void check_degree(const Integer& degree) const;

  const FieldModel& field_;
  std::uint64_t max_degree_;
  Budget& budget_;
};

}  // namespace irred::expression
