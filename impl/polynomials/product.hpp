// The product of long polynomials, by the fastest path for the coefficient type.
#pragma once

#include <algorithm>

#include "impl/fields/representation.hpp"
#include "impl/polynomials/kronecker.hpp"
#include "impl/polynomials/vector_product.hpp"

namespace irred::detail {

/// NTL's transform and ours stop at 2^25 points.
inline constexpr long kLongestProduct = 1L << 25;

/// The product modulo x^length, for factors of degree below the length. A square is recognised by
/// its two arguments being one object.
template <class P>
P product(const P& a, const P& b, long length = NTL_MAX_LONG) {
  if constexpr (std::is_same_v<P, NTL::zz_pEX> || std::is_same_v<P, NTL::ZZ_pEX>) {
    if (std::min(deg(a), deg(b)) > 0) {
      const auto packed = packed_digits(a);
      const long terms = std::min(length, deg(a) + deg(b) + 1);
      const long digits = terms * digit_stride<P>();
      return from_packed_digits<P>(&a == &b ? product(packed, packed, digits)
                                            : product(packed, packed_digits(b), digits));
    }
  } else if constexpr (std::is_same_v<P, NTL::zz_pX> || std::is_same_v<P, NTL::ZZ_pX>) {
    if (deg(a) + deg(b) >= kLongestProduct) {
      if (deg(a) < deg(b)) return product(b, a, length);
      const long half = deg(a) / 2;
      return product(trunc(a, half), b, length) +
             (product(a >> half, trunc(b, length - half), length - half) << half);
    }
    constexpr long kVectorFrom = std::is_same_v<P, NTL::zz_pX> ? 100 : 12;
    if (std::min(deg(a), deg(b)) >= kVectorFrom && vector_product_serves(a, b)) {
      return vector_product(a, b, length);
    }
  }
  if (IsOne(b)) return a;
  P result = &a == &b ? sqr(a) : a * b;
  if (deg(result) >= length) trunc(result, result, length);
  return result;
}

template <class P>
P square(const P& a) {
  return product(a, a);
}

/// The product modulo x^length, for any factors.
template <class P>
P low_product(const P& a, const P& b, long length) {
  if (deg(a) >= length) return low_product(trunc(a, length), b, length);
  if (deg(b) >= length) return low_product(a, trunc(b, length), length);
  return product(a, b, length);
}

/// Extends an inverse of g modulo x^known to one modulo x^wanted, for wanted <= 2 known.
template <class P>
void extend_inverse(P& inverse, const P& g, long known, long wanted) {
  inverse -= low_product(low_product(g, inverse, wanted) >> known, inverse, wanted - known)
             << known;
}

/// 1/g modulo x^length, for g(0) = 1, by Newton's iteration.
template <class P>
P series_inverse(const P& g, long length) {
  if (length <= 1) return P(1);
  P inverse = series_inverse(g, (length + 1) / 2);
  extend_inverse(inverse, g, (length + 1) / 2, length);
  return inverse;
}

}  // namespace irred::detail
