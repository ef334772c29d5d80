// The reference's arithmetic on plain values, by which products, powers, gcds, factors and roots
// are judged. It is on GMP alone, under the terms of reference.hpp.
#pragma once

#include <vector>

#include "oracles/arithmetic/polynomial_ring.hpp"
#include "oracles/message.hpp"

namespace irred::oracles {

class Algebra {
 public:
  explicit Algebra(FieldModel field, Cancel cancel = {});

  [[nodiscard]] Polynomial sum(const Polynomial& f, const Polynomial& g) const;
  [[nodiscard]] Polynomial difference(const Polynomial& f, const Polynomial& g) const;
  [[nodiscard]] Polynomial product(const Polynomial& f, const Polynomial& g) const;
  [[nodiscard]] Polynomial product(const std::vector<Factor>& factors) const;
  /// The product of x - r over the roots.
  [[nodiscard]] Polynomial with_roots(const std::vector<Element>& roots) const;
  /// Zero divides only zero.
  [[nodiscard]] bool divides(const Polynomial& divisor, const Polynomial& f) const;
  [[nodiscard]] Polynomial quotient(const Polynomial& f, const Polynomial& divisor) const;
  /// The values of f at the points.
  [[nodiscard]] std::vector<Element> values(const Polynomial& f,
                                            const std::vector<Element>& points) const;
  /// These three give zero for zero, and otherwise the gcd is monic.
  [[nodiscard]] Polynomial monic(const Polynomial& f) const;
  [[nodiscard]] Polynomial derivative(const Polynomial& f) const;
  [[nodiscard]] Polynomial gcd(const Polynomial& f, const Polynomial& g) const;

  // Each of these needs a divisor, an extension or an f of positive degree.

  /// 0^0 is 1.
  [[nodiscard]] Polynomial power(const Polynomial& base, const Integer& exponent,
                                 const Polynomial& divisor) const;
  /// f(inner) modulo the divisor.
  [[nodiscard]] Polynomial composition(const Polynomial& f, const Polynomial& inner,
                                       const Polynomial& divisor) const;
  /// gcd(f, x^q - x).
  [[nodiscard]] Polynomial root_part(const Polynomial& f) const;
  /// By Ben-Or's test, over and over. They are as `tidied` gives them.
  [[nodiscard]] std::vector<Factor> factorise(const Polynomial& f) const;
  /// The product of x - c over the element's conjugates. The extension must be irreducible.
  [[nodiscard]] Polynomial minimal_polynomial(const Polynomial& element,
                                              const Polynomial& extension) const;

  /// Monic, each once, by ascending degree, and with no non-zero constant.
  [[nodiscard]] std::vector<Factor> tidied(const std::vector<Factor>& factors) const;
  /// The root of a polynomial of degree 1.
  [[nodiscard]] Element root_of(const Polynomial& linear) const;

 private:
  [[nodiscard]] Flat product_of(std::vector<Flat> factors) const;

  FieldModel field_;
  Cancel cancel_;
  PolynomialRing ring_;
};

}  // namespace irred::oracles
