#include "oracles/certificate/minimal_polynomial.hpp"

#include <cmath>
#include <numeric>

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

/// The number of rows of Vectors that an element of M takes. An inner product costs its square.
long rows_of_element(const Gf& l) {
  return l.w * (static_cast<long>(bits_of(l.p)) / Vectors::kDigitBits + 1);
}

/// Tr(theta^n) for n < count, by baby steps and giant steps. The traces of g x^i are the expansion
/// of g F'/F. This way is for a large L, where FLINT's products of elements are the faster.
Poly traces_by_elements(const Quotient& m, const Poly& theta, long count) {
  const Gf& l = m.f.field();
  const long most_held = (1L << 27) / (m.f.degree() * l.w * limbs_of(l.p)) + 1;  // In a gigabyte.
  const long stride = std::min(std::lround(std::sqrt(count)), most_held);
  std::vector<std::vector<Scalar>> babies;
  Poly power = Poly::monomial(l, 0);
  for (; std::ssize(babies) < stride; power = m.product(power, theta))
    babies.push_back(power.coefficients(m.f.degree()));
  Poly traces(l);
  Poly giant = m.f.derivative();
  for (long first = 0; first < count; first += stride, giant = m.product(giant, power)) {
    const std::vector<Scalar> form = m.expansion(giant).coefficients(m.f.degree());
    for (long j = 0; j < std::min(stride, count - first); ++j) {
      l.poll();
      traces.set(first + j,
                 std::inner_product(form.begin(), form.end(), babies[j].begin(), Scalar(l)));
    }
  }
  return traces;
}

/// The same for a small L, by inner products of its digits.
Poly traces_by_digits(const Quotient& m, const Poly& theta, long count) {
  const Gf& l = m.f.field();
  const long d = m.f.degree();
  const long stride = std::min(std::lround(std::sqrt(count)), Vectors::most_held(d * l.w, l.p));
  Vectors babies(stride * l.w, d, l.p);
  Poly power = Poly::monomial(l, 0);
  for (long j = 0; j < stride; ++j, power = m.product(power, theta)) enter(babies, j, power);
  const long at_once = 32 / rows_of_element(l) + 1;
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
  const auto traces = rows_of_element(m.f.field()) > 128 ? traces_by_elements : traces_by_digits;
  return least_recurrence(traces(m, theta, count), count);
}

Polynomial minimal_polynomial(const FieldSpec& field, const Polynomial& element,
                              const Polynomial& modulus, const oracles::Cancel& cancel) {
  const Gf k(field, cancel);
  const Poly theta = Poly::decode(k, element);
  if (theta.degree() < 1) return (Poly::monomial(k, 1) - theta).encode();
  return trace_recurrence(Quotient(Poly::decode(k, modulus)), theta).encode();
}

}  // namespace irred::certificate
