// With n = deg f, a product c has degree at most 2n - 2, and its quotient by f is exactly
// ((c div x^n) * (x^(2n - 2) div f)) div x^(n - 2).
#include "oracles/arithmetic/quotient_ring.hpp"

#include <algorithm>
#include <cmath>

namespace irred::oracles {
namespace {

constexpr std::size_t kTableBits = std::size_t{1} << 29;  // 64 MiB for the powers of h.

}  // namespace

QuotientRing::QuotientRing(const PolynomialRing& ring, const Flat& f)
    : ring_(ring),
      modulus_(ring.monic(f)),
      degree_(ring.length(f) - 1),
      x_(ring.divide(ring.monomial(1), modulus_).remainder),
      reciprocal_(ring.divide(ring.monomial(2 * degree_ - 2), modulus_).quotient) {}

Flat QuotientRing::multiply(const Flat& a, const Flat& b) const {
  const std::size_t n = degree_;
  Flat c = ring_.multiply(a, b);
  if (ring_.length(c) <= n) return c;
  const Flat quotient = ring_.multiply(ring_.slice(c, n, n), reciprocal_, n - 2, n);
  return ring_.subtract(ring_.slice(c, 0, n), ring_.multiply(quotient, modulus_, 0, n));
}

Flat QuotientRing::power(const Flat& a, const Integer& exponent) const {
  if (exponent == 0) return ring_.monomial(0);
  Flat result = a;
  for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2) - 1; bit-- > 0;) {
    result = multiply(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) result = multiply(result, a);
  }
  return result;
}

Substitution::Substitution(const QuotientRing& quotient, const Flat& h, std::size_t uses)
    : quotient_(quotient), giant_(quotient.ring().monomial(0)) {
  const PolynomialRing& ring = quotient.ring();
  const std::size_t n = quotient.degree();
  // The table costs k products and each use n / k.
  auto k = std::min(n, static_cast<std::size_t>(std::sqrt(static_cast<double>(n * uses))));
  layout_ = ring.residues().layout(k * ring.w(), ring.width());
  k = std::max<std::size_t>(1, std::min(k, kTableBits / (n * layout_.pitch * layout_.bits)));
  for (std::size_t i = 0; i < k; ++i) {
    powers_.push_back(ring.pack(giant_, 0, n, layout_));
    giant_ = quotient.multiply(giant_, h);
  }
}

Flat Substitution::operator()(const Flat& g) const {
  const PolynomialRing& ring = quotient_.ring();
  const Residues& residues = ring.residues();
  const std::size_t k = powers_.size();
  Flat result;
  for (std::size_t block = (ring.length(g) + k - 1) / k; block-- > 0;) {
    Integer sum;
    for (std::size_t i = 0; i < k && block * k + i < ring.length(g); ++i) {
      const Integer coefficient = ring.pack(g, block * k + i, 1, layout_);
      mpz_addmul(sum.get_mpz_t(), powers_[i].get_mpz_t(), coefficient.get_mpz_t());
    }
    result = ring.add(
        quotient_.multiply(result, giant_),
        ring.reduce_rows(residues.unpack(sum, layout_, {0, quotient_.degree(), 0, layout_.pitch})));
  }
  return result;
}

}  // namespace irred::oracles
