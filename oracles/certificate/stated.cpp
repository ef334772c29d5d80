#include "oracles/certificate/stated.hpp"

#include <cmath>

#include "oracles/certificate/powers.hpp"

namespace irred::certificate {
namespace {

constexpr std::uint64_t kUnitsBitsLimit = 1 << 26;  // Of q^d - 1.

/// The sum of t_i x^i, where t_i is the trace of x times x^(q^i), for d >= 2. The trace of
/// x^(q^i) x^(q^j) is t_(j - i), and t_i = t_(d - i), so about sqrt(2d) conjugates give them all.
Poly conjugate_traces(Frobenius& frobenius) {
  const Quotient& ring = frobenius.ring;
  const Gf& k = ring.f.field();
  const long d = ring.f.degree();
  const long stride = std::lround(std::sqrt(static_cast<double>(d) / 2));
  std::vector<Poly> babies = {ring.x};
  while (std::ssize(babies) < stride) babies.push_back(frobenius.apply(babies.back(), 1));
  Poly traces(k);
  Poly giant = ring.x;
  for (long j = 0; j - stride < d / 2; j += stride) {
    if (j > 0) giant = frobenius.apply(giant, stride);
    // Term n of the expansion of g f'/f is the trace of g x^n.
    const std::vector<Scalar> of_powers =
        ring.expansion(ring.product(giant, ring.f.derivative())).coefficients(d);
    for (long i = 0; i < stride; ++i) {
      Scalar trace(k);
      for (long n = 0; n < d; ++n) trace += babies[i][n] * of_powers[n];
      traces.set((d + j - i) % d, trace);
      traces.set((d + i - j) % d, trace);
    }
  }
  return traces;
}

}  // namespace

// x^(q^s) - x is the product of the monic irreducibles whose degree divides s, each once.
void require_irreducible(const Claim& claim, const Polynomial& f) {
  claim.require_parts(0, 0);
  if (claim.d == 1) return;
  const auto powers = powers_of_x(claim.k, f);
  claim.require("frobenius-period", powers->frobenius_fixes_x(claim.d),
                "x^(q^d) is not x, so the polynomial is reducible");
  for (long ell = 2, rest = claim.d; rest > 1; ++ell) {
    if (rest % ell != 0) continue;
    while (rest % ell == 0) rest /= ell;
    claim.require(
        "frobenius-gcd", powers->frobenius_less_x_is_a_unit(claim.d / ell),
        "the polynomial has a factor whose degree divides " + std::to_string(claim.d / ell));
  }
}

std::size_t require_primitive(const Gf& k, const Place& place, const Polynomial& f,
                              const std::vector<Integer>& primes, std::uint64_t proved_bits) {
  const std::size_t d = f.size() - 1;
  place.require("limit", d * bits_of(k.q) <= kUnitsBitsLimit, "q^d - 1 is too long to write down");
  Integer units;
  mpz_pow_ui(units.get_mpz_t(), k.q.get_mpz_t(), d);
  units -= 1;

  Integer rest = units;
  for (const Integer& prime : primes) {
    place.require_form(prime > 1, "a prime is less than 2");
    k.poll();
    place.require("order-factors",
                  mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t()) > 0,
                  "a listed number is no new factor of q^d - 1");
  }
  place.require("order-factors", rest == 1, "a prime of q^d - 1 is missing");

  std::size_t probable = 0;
  for (const Integer& prime : primes) {
    const bool prove = bits_of(prime) <= proved_bits;
    k.poll();
    place.require("order-primes", is_prime(prime, prove), "a listed factor is not a prime");
    if (!prove) ++probable;
  }

  place.require("order", f[0] != 0, "x is zero modulo the polynomial");
  const auto powers = powers_of_x(k, f);
  for (const Integer& prime : primes) {
    place.require("order", !powers->is_one(units / prime), "the order of x is less than q^d - 1");
  }
  return probable;
}

// The trace form is not degenerate, so the roots are a basis exactly when their Gram matrix is
// invertible. That matrix is the circulant of the t_i.
void require_normal(const Gf& k, const Place& place, const Polynomial& f) {
  const long d = std::ssize(f) - 1;
  bool independent = f[0] != 0;
  if (d > 1) {
    Frobenius frobenius(Poly::decode(k, f));
    const Poly cycle = Poly::monomial(k, d) - Poly::monomial(k, 0);
    independent = cycle.gcd(conjugate_traces(frobenius)).degree() == 0;
  }
  place.require("normal-basis", independent, "the roots are linearly dependent");
}

}  // namespace irred::certificate
