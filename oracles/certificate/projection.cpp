#include "oracles/certificate/minimal_polynomial.hpp"

#include <cmath>

#include "oracles/certificate/vectors.hpp"
// Last, as it brings in FLINT.
#include "oracles/certificate/projection.hpp"

namespace irred::certificate {
namespace {

/// An element of M is a vector for each of the w coordinates of its coefficients.
void enter(Vectors& vectors, long index, const Poly& a) {
  for (long place = 0; place <= a.degree(); ++place) {
    long vector = index * a.field().w;
    for (const Integer& digit : a[place].digits()) {
      vectors.set(vector++, place,
                  {mpz_limbs_read(digit.get_mpz_t()), mpz_size(digit.get_mpz_t())});
    }
  }
}

/// Tr(theta^n) for n < count, by baby steps and giant steps. The traces of g x^i are the expansion
/// of g F'/F.
Poly traces_of_powers(const Quotient& m, const Poly& theta, long count) {
  const Gf& l = m.f.field();
  const long d = m.f.degree();
  const long stride = std::min(std::lround(std::sqrt(count)), Vectors::most_held(d * l.w, l.p));
  Vectors babies(stride * l.w, d, l.p);
  Poly power = Poly::monomial(l, 0);
  for (long j = 0; j < stride; ++j, power = m.product(power, theta)) enter(babies, j, power);
  const long at_once = 32 / l.w + 1;
  Poly traces(l);
  Poly giant = m.f.derivative();
  for (long first = 0; first < count; first += at_once * stride) {
    const long some = std::min(at_once * stride, count - first);
    Vectors giants(((some - 1) / stride + 1) * l.w, d, l.p);
    for (long i = 0; i * stride < some; ++i, giant = m.product(giant, power)) {
      enter(giants, i, m.expansion(giant));
    }
    const std::vector<Integer> products = giants.inner_products(babies);
    for (long n = 0; n < some; ++n) {
      const Integer* corner = &products[(n / stride * stride * l.w + n % stride) * l.w];
      Polynomial digits(2 * l.w - 1);
      for (long i = 0; i < l.w; ++i) {
        for (long j = 0; j < l.w; ++j) digits[i + j] += corner[i * stride * l.w + j];
      }
      traces.set(first + n, Scalar::from_digits(l, digits));
    }
  }
  return traces;
}

}  // namespace

// The traces satisfy the minimal polynomial, which is irreducible. So their least recurrence is
// that, or 1 if they all vanish, and they do not for a generator.
Poly trace_recurrence(const Quotient& m, const Poly& theta) {
  const long count = 2 * m.f.degree();
  return least_recurrence(traces_of_powers(m, theta, count), count);
}

Polynomial minimal_polynomial(const FieldSpec& field, const Polynomial& element,
                              const Polynomial& modulus, const oracles::Cancel& cancel) {
  const Gf k(field, cancel);
  const Poly theta = Poly::decode(k, element);
  if (theta.degree() < 1) return (Poly::monomial(k, 1) - theta).encode();
  return trace_recurrence(Quotient(Poly::decode(k, modulus)), theta).encode();
}

}  // namespace irred::certificate
