// Kronecker's substitution: a polynomial over F_p[z]/(m) as one over F_p, with room after each
// coefficient for the digits of a product. P is zz_pEX or ZZ_pEX.
#pragma once

#include <algorithm>
#include <vector>

#include "impl/fields/representation.hpp"

namespace irred::detail {

template <class P>
using Digits = typename P::coeff_type::rep_type;

template <class P>
long digit_stride() {
  return 2 * P::coeff_type::degree() - 1;
}

template <class P>
Digits<P> packed_digits(const P& f) {
  const long stride = digit_stride<P>();
  Digits<P> packed;
  packed.SetLength((deg(f) + 1) * stride);
  for (long i = 0; i <= deg(f); ++i) std::ranges::copy(rep(f[i]).rep, &packed[i * stride]);
  packed.normalize();
  return packed;
}

/// Each run of digits modulo m. Long division is the faster way while m has few terms.
template <class P>
P from_packed_digits(Digits<P> packed) {
  using E = typename P::coeff_type;
  constexpr std::size_t kFewTerms = 24;
  const Digits<P>& m = E::modulus().val();
  const long w = deg(m);
  const long stride = digit_stride<P>();
  std::vector<long> terms;
  for (long j = 0; j < w; ++j) {
    if (!IsZero(m[j])) terms.push_back(j);
  }
  const bool divide = terms.size() <= kFewTerms;
  P f;
  f.SetLength((deg(packed) + stride) / stride);
  typename Digits<P>::coeff_type term;
  for (long i = 0; i <= deg(f); ++i) {
    auto* run = &packed[i * stride];
    long count = std::min(stride, deg(packed) + 1 - i * stride);
    for (; count > 0 && (IsZero(run[count - 1]) || (divide && count > w)); --count) {
      if (IsZero(run[count - 1])) continue;
      for (const long j : terms) {
        mul(term, run[count - 1], m[j]);
        run[count - 1 - w + j] -= term;
      }
    }
    Digits<P>& digits = f[i].LoopHole();
    digits.SetLength(count);
    std::copy_n(run, count, digits.rep.begin());
    if (count > w) rem(digits, digits, E::modulus());
  }
  f.normalize();
  return f;
}

}  // namespace irred::detail
