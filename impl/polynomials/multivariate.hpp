// Polynomials in t over K[u]/(f) and further variables K[v]/(g), .... Each is held as one
// polynomial over K. With n the degree of f, u^i stands at i, the next variable steps by 2n - 1,
// and so on up to t. Products then need no unpacking.
#pragma once

#include <span>
#include <vector>

#include "impl/polynomials/product.hpp"

namespace irred::detail {

/// Division by a fixed monic polynomial, after Barrett, with quotients of a bounded length.
template <class E>
struct Divisor {
  Divisor(Poly<E> f, long quotient_length)
      : value(std::move(f)),
        top(quotient_length - 1),
        reciprocal(reverse(series_inverse(reverse(value), quotient_length), top)) {}

  [[nodiscard]] Poly<E> quotient(const Poly<E>& a) const {
    return product(a >> deg(value), reciprocal) >> top;
  }
  [[nodiscard]] Poly<E> remainder(const Poly<E>& a) const {
    return a - product(quotient(a), value);
  }

  Poly<E> value;
  long top;
  Poly<E> reciprocal;
};

template <class E>
class Multivariate {
 public:
  Multivariate(const Poly<E>& f, std::span<const Poly<E>> further) {
    add_variable(f);
    for (const Poly<E>& g : further) add_variable(g);
  }

  /// The degree of f, and the places that u takes.
  [[nodiscard]] long degree() const { return variables_[0].n; }
  [[nodiscard]] long width() const { return 2 * degree() - 1; }
  /// The step of t.
  [[nodiscard]] long stride() const { return stride_; }

  [[nodiscard]] Poly<E> reduced_in_u(const Poly<E>& a) const { return variables_[0].reduced(a); }

  [[nodiscard]] Poly<E> reduced(Poly<E> a) const {
    for (const Variable& variable : variables_) a = variable.reduced(a);
    return a;
  }

  /// For reduced a, in linear time.
  [[nodiscard]] Poly<E> times_u(const Poly<E>& a) const {
    const Poly<E>& f = variables_[0].modulus;
    const long n = degree();
    if (n == 1) return a * -ConstTerm(f);
    Poly<E> result = a << 1;
    const long last = deg(result);  // GF2X refuses to tell it once the leading word is cleared.
    for (long start = 0; start + n <= last; start += width()) {
      const E top(result[start + n]);
      for (long i = 0; i <= n && !IsZero(top); ++i) result[start + i] -= top * coeff(f, i);
    }
    result.normalize();
    return result;
  }

  /// The product modulo t^terms, not yet reduced.
  [[nodiscard]] Poly<E> low(const Poly<E>& a, const Poly<E>& b, long terms) const {
    return low_product(a, b, terms * stride());
  }

  /// 1/a modulo t^terms, for a = 1 modulo t.
  [[nodiscard]] Poly<E> inverse(const Poly<E>& a, long terms) const {
    if (terms == 1) return Poly<E>(1);
    const Poly<E> half = inverse(a, (terms + 1) / 2);
    return half - reduced(low(reduced(low(a, half, terms)) - 1, half, terms));
  }

 private:
  /// A variable of degree n that steps by `step`, with its modulus and Barrett's reciprocal.
  struct Variable {
    long n, step;
    Poly<E> modulus, reciprocal;

    /// All the coefficients of the later variables at once, in two products.
    [[nodiscard]] Poly<E> reduced(const Poly<E>& a) const {
      if (n == 1) return a;
      return a - product(shifted_down(product(shifted_down(a, n), reciprocal), n - 2), modulus);
    }

    /// The quotient by a power of the variable.
    [[nodiscard]] Poly<E> shifted_down(const Poly<E>& a, long exponent) const {
      const long block = (2 * n - 1) * step;
      const long shift = exponent * step;
      const long length = deg(a) + 1;
      Poly<E> result;
      result.SetLength(length);
      for (long start = 0; start < length; start += block) {
        for (long i = start + shift; i < std::min(start + block, length); ++i)
          result[i - shift] = a[i];
      }
      result.normalize();
      return result;
    }
  };

  void add_variable(const Poly<E>& f) {
    const auto spread = [&](const Poly<E>& g) {
      return tabulate<E>(deg(g) * stride_ + 1,
                         [&](long i) { return i % stride_ == 0 ? E(coeff(g, i / stride_)) : E(); });
    };
    const long n = deg(f);
    variables_.push_back(
        {n, stride_, spread(f), spread(Divisor<E>(f, std::max(n - 1, 1L)).reciprocal)});
    stride_ *= 2 * n - 1;
  }

  std::vector<Variable> variables_;
  long stride_ = 1;
};

}  // namespace irred::detail
