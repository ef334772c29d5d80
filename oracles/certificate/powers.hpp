// Powers of x modulo a stated polynomial f of positive degree, which need not be monic.
#pragma once

#include <map>
#include <memory>

#include "oracles/certificate/series.hpp"

namespace irred::certificate {

/// The maps a -> a^(q^s) of K[x]/(f), for s >= 1. Each substitutes x^(q^s) for x, because it fixes
/// the coefficients.
class Frobenius {
 public:
  explicit Frobenius(const Poly& f) : ring(f.monic()) {}

  /// x^(q^s), by doubling s. It is remembered.
  const Poly& of_x(long s);
  /// For a reduced a.
  Poly apply(const Poly& a, long s);

  const Quotient ring;

 private:
  std::map<long, Poly> images_;
};

class PowersOfX {
 public:
  virtual ~PowersOfX() = default;
  virtual bool is_one(const Integer& exponent) = 0;
  /// These two speak of x^(q^s), and need a degree of at least 2.
  virtual bool frobenius_fixes_x(long s) = 0;
  virtual bool frobenius_less_x_is_a_unit(long s) = 0;
};

/// On FLINT, or for a few terms over GF(2) on the bits of GMP's integers.
std::unique_ptr<PowersOfX> powers_of_x(const Gf& k, const Polynomial& f);

}  // namespace irred::certificate
