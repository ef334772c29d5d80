// Between a monic polynomial f and the power sums s_0, s_1, ... of its roots, held as a series.
#pragma once

#include <algorithm>
#include <vector>

#include "impl/fields/inverses.hpp"
#include "impl/polynomials/product.hpp"

namespace irred::detail {

/// `length` terms s_0, s_step, s_(2 step), ... of rev(f') / rev(f). They are made a block at a
/// time, so that the cost is linear in the last index for a fixed f.
template <class E>
Poly<E> power_sums(const Poly<E>& f, long length, long step = 1) {
  const long d = deg(f);
  if (d == 1) {
    const E ratio = raise<E>(-ConstTerm(f), ZZ(step));
    return tabulate<E>(length,
                       [&, term = E(1)](long i) mutable { return i == 0 ? term : term *= ratio; });
  }
  const long block =
      std::min((length - 1) * step + 1, (1L << NTL::NextPowerOfTwo(std::max(2 * d, 64L))) - d);
  const Poly<E> denominator = reverse(f);
  const Poly<E> inverse = series_inverse(denominator, block);
  Poly<E> quotient = low_product(reverse(diff(f), d - 1), inverse, block);
  return tabulate<E>(length, [&, start = 0L](long i) mutable {
    for (; i * step >= start + block; start += block) {
      // Only the last d terms of a block reach into the next.
      const Poly<E> rest = -(product(quotient >> (block - d), denominator) >> d);
      quotient = low_product(rest, inverse, block);
    }
    return E(coeff(quotient, i * step - start));
  });
}

/// How many power sums from_power_sums needs.
inline long power_sums_needed(const ZZ& p, long degree) {
  return p > degree ? degree + 1 : 2 * degree;
}

/// The monic polynomial of that degree with these power sums, by Newton's identities: its reverse g
/// has g'/g = -(s_1 + s_2 x + ...). The iteration doubles the precision of g and of 1/g together.
/// divide(c, n) is c/n, for 0 < n <= degree.
template <class E, class Divide>
Poly<E> by_newton_identities(const Poly<E>& sums, long degree, const Divide& divide) {
  std::vector<long> precisions;
  for (long n = degree + 1; n > 1; n = (n + 1) / 2) precisions.push_back(n);
  const Poly<E> h = -(sums >> 1);
  Poly<E> g(1);
  Poly<E> inverse(1);
  long m = 1;
  for (auto next = precisions.rbegin(); next != precisions.rend(); m = *next++) {
    const long gain = *next - m;
    // g h - g' vanishes below x^(m-1), and g' stops there.
    const Poly<E> slope = low_product(low_product(g, h, *next - 1) >> (m - 1), inverse, gain);
    const Poly<E> integral =
        tabulate<E>(gain, [&](long i) { return divide(coeff(slope, i), m + i); });
    g += low_product(g, integral, gain) << m;
    if (*next <= degree) extend_inverse(inverse, g, m, *next);
  }
  return reverse(g, degree);
}

/// The irreducible polynomial of that degree with these power sums. Newton's identities divide by
/// 1, ..., d, so for p <= d it is found as the recurrence that the sums satisfy: the trace is a
/// non-zero linear form, so no shorter one holds.
template <class E>
Poly<E> from_power_sums(const Gf<E>& k, const Poly<E>& sums, long degree) {
  if (k.p() <= degree) return MinPolySeq(VectorCopy(sums, 2 * degree), degree);
  std::vector<E> inverses(degree + 1);
  for (long n = 0; n <= degree; ++n) inverses[n] = n;
  invert_all(inverses);
  return by_newton_identities<E>(sums, degree, [&](const E& c, long n) { return c * inverses[n]; });
}

/// The same for 2 < p <= d, from 2d + 2p power sums, with a recurrence that is p times shorter
/// (Schoenhage, "Fast parallel computation of characteristic polynomials by Leverrier's power sum
/// method adapted to fields of finite characteristic"). Newton's identities give the reverse g up
/// to a series in x^p. Write g as the sum of the x^i g_i(x^p). Then the g_i/g_0 are known, and as
/// the polynomial is squarefree, g_0 is their least common denominator.
template <class E>
Poly<E> by_sections(const Poly<E>& sums, long p, long degree) {
  const long length = 2 * degree + 2 * p;
  std::vector<E> inverses(p);
  for (long n = 1; n < p; ++n) inverses[n] = inv(E(n));
  const auto divide = [&](const E& c, long n) { return c * inverses[n % p]; };
  Poly<E> g = reverse(by_newton_identities<E>(sums, length - 1, divide), length - 1);
  const auto section = [&](long i) {
    return tabulate<E>(length / p, [&](long j) { return coeff(g, i + j * p); });
  };
  const auto multiply = [&](const Poly<E>& h) {
    const auto at = [&](long n) { return n % p == 0 ? E(coeff(h, n / p)) : E(); };
    if (deg(h) > 0) g = low_product(g, tabulate<E>(deg(h) * p + 1, at), length / p * p);
  };
  multiply(series_inverse(section(0), length / p));
  // `left` bounds the degree of the part of g_0 that is not yet found.
  for (long i = 1, left = degree / p; i < p && left > 0 && deg(g) > degree; ++i) {
    const Poly<E> tail = section(i) >> (degree / p + 1 - left);
    const Poly<E> denominator = reverse(MinPolySeq(VectorCopy(tail, 2 * left), left));
    multiply(denominator);
    left -= deg(denominator);
  }
  return reverse(g, degree);
}

}  // namespace irred::detail
