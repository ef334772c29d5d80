// Let t_i be the trace of x^(1 + q^i) modulo f. The Gram matrix of the roots under the trace form
// is the circulant of the t_i, so they are a basis exactly when the sum of t_i x^i is prime to x^d
// - 1.
#include "oracles/normal.hpp"

#include <cmath>

#include "oracles/arithmetic/quotient_ring.hpp"

namespace irred::oracles {

bool is_normal(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
               const Progress& progress) {
  const std::size_t d = f.size() - 1;
  if (f[d - 1] == 0) return false;  // The roots sum to zero.
  if (d == 1) return true;
  const PolynomialRing ring(field, cancel);
  const QuotientRing quotient(ring, ring.from_plain(f));
  const Flat derivative = ring.derivative(quotient.modulus());

  // The trace of x^(q^i) x^(q^j) is t_(j - i), so few conjugates serve: i < stride, and its
  // multiples j.
  const auto stride = static_cast<std::size_t>(std::sqrt(static_cast<double>(d) / 2));
  const Substitution baby_step(quotient, quotient.power(quotient.x(), ring.q()), stride);
  std::vector<Flat> babies = {quotient.x()};
  while (babies.size() < stride) babies.push_back(baby_step(babies.back()));
  const Substitution giant_step(quotient, baby_step(babies.back()), stride);

  Polynomial traces(d);
  Flat giant = quotient.x();
  for (std::size_t j = 0; j < d / 2 + stride; j += stride) {
    if (progress) {
      progress("testing for a normal basis",
               static_cast<double>(2 * j) / static_cast<double>(d + 2 * stride));
    }
    if (j > 0) giant = giant_step(giant);
    // The trace of g is the coefficient of 1/x in g f'/f.
    const Flat numerator = ring.multiply(quotient.multiply(giant, derivative), ring.monomial(d));
    const Flat series = ring.divide(numerator, quotient.modulus()).quotient;
    for (std::size_t i = 0; i < stride; ++i) {
      const Polynomial trace = ring.to_plain(ring.multiply(babies[i], series, d - 1, 1));
      if (!trace.empty()) traces[(d + j - i) % d] = traces[(d + i - j) % d] = trace[0];
    }
  }
  while (!traces.empty() && traces.back() == 0) traces.pop_back();
  const Flat cycle = ring.subtract(ring.monomial(d), ring.monomial(0));
  return ring.length(ring.gcd(cycle, ring.from_plain(traces))) == 1;
}

}  // namespace irred::oracles
