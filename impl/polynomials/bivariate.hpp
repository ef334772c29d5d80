// Polynomials in t over K[u]/(f), with f of degree n. Each is held as one polynomial over K, in
// which t^j u^i stands at j(2n - 1) + i. Products then need no unpacking.
#pragma once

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
class Bivariate {
 public:
  explicit Bivariate(const Poly<E>& f) : n_(deg(f)), f_(f, std::max(n_ - 1, 1L)) {}

  [[nodiscard]] long degree() const { return n_; }
  [[nodiscard]] long stride() const { return 2 * n_ - 1; }

  /// Each coefficient of t modulo f, all in two products.
  [[nodiscard]] Poly<E> reduced(const Poly<E>& a) const {
    const Poly<E> quotients = shifted_down(product(shifted_down(a, n_), f_.reciprocal), f_.top);
    return a - product(quotients, f_.value);
  }

  /// For reduced a, in linear time.
  [[nodiscard]] Poly<E> times_u(const Poly<E>& a) const {
    if (n_ == 1) return a * -ConstTerm(f_.value);
    Poly<E> result = a << 1;
    const long last = deg(result);  // GF2X refuses to tell it once the leading word is cleared.
    for (long start = 0; start + n_ <= last; start += stride()) {
      const E top(result[start + n_]);
      for (long i = 0; i <= n_; ++i) result[start + i] -= top * coeff(f_.value, i);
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
  /// Each coefficient of t divided by u^shift, rounding down.
  [[nodiscard]] Poly<E> shifted_down(const Poly<E>& a, long shift) const {
    Poly<E> result;
    result.SetLength(deg(a) + 1);
    for (long start = 0; start <= deg(a); start += stride()) {
      for (long i = start + shift; i < start + stride() && i <= deg(a); ++i)
        result[i - shift] = a[i];
    }
    result.normalize();
    return result;
  }

  long n_;
  Divisor<E> f_;
};

}  // namespace irred::detail
