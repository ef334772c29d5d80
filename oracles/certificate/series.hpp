// Residues and power sums, by power series. The power sums of a monic f are the coefficients of
// f'/f in powers of 1/x. A sequence is held as a polynomial, with term n at x^n.
#pragma once

#include "oracles/certificate/arithmetic.hpp"

namespace irred::certificate {

/// K[x]/(f), for a monic f of positive degree. Operands are reduced, as x is unless f is linear.
class Quotient {
 public:
  explicit Quotient(Poly modulus);
  /// Both for a degree below twice that of f.
  [[nodiscard]] Poly quotient(const Poly& c) const;
  [[nodiscard]] Poly reduced(Poly c) const;
  [[nodiscard]] Poly product(const Poly& a, const Poly& b) const { return reduced(a * b); }
  /// The first deg f terms of the expansion of a/f.
  [[nodiscard]] Poly expansion(const Poly& a) const {
    return a.reversed(f.degree()).low_product(reciprocal_, f.degree());
  }
  /// For a unit.
  [[nodiscard]] Poly inverse(const Poly& a) const;
  [[nodiscard]] Poly power(const Poly& a, const Integer& exponent) const;
  /// x^q.
  [[nodiscard]] Poly frobenius() const;

  const Poly f;
  const Poly x;

 private:
  Poly reciprocal_;  // Of the reversed f, as a series.
};

/// The first terms of g/f = s_0/x + s_1/x^2 + ..., for a monic f of higher degree than g.
Poly expansion(const Poly& g, const Poly& f, long count);

/// The monic polynomial of least degree that annihilates a sequence, if that degree is at most
/// count/2 (Berlekamp and Massey's problem).
Poly least_recurrence(const Poly& sequence, long count);

/// How many power sums tell a monic polynomial of that degree from an irreducible one.
long power_sums_needed(const Gf& k, long degree);

/// Whether the monic h has that many of these power sums.
bool has_power_sums(const Poly& h, const Poly& sums);

/// Whether the monic h has as its roots the products of one root of each factor. The factors are
/// monic, their degrees multiply to that of h, and their composed product is irreducible.
bool is_composed_product(const Poly& h, const std::vector<Poly>& factors);

}  // namespace irred::certificate
