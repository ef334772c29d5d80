// Modulo a prime that is 1 modulo r, zeta is a number, and so is each period.
#include "oracles/certificate/period_traces.hpp"

namespace irred::certificate {
namespace {

Poly with_roots(const Gf& k, std::span<const std::uint64_t> roots) {
  if (roots.size() == 1) return Poly::monomial(k, 1) - Poly(Scalar::decode(k, roots[0]));
  return with_roots(k, roots.first(roots.size() / 2)) *
         with_roots(k, roots.subspan(roots.size() / 2));
}

}  // namespace

std::vector<long> splitting_primes(long step, const Integer& bound) {
  std::vector<long> primes;
  Integer all = 1;
  for (long n = ((1L << 62) - 2) / step * step + 1; all <= bound; n -= step) {
    if (n == 1) throw InternalError("too few primes split the period's field");
    if (is_prime(n, false)) all *= primes.emplace_back(n);
  }
  return primes;
}

std::vector<std::uint64_t> numerical_periods(const Cosets& cosets, const Transform& modulo) {
  const std::uint64_t zeta = modulo.root_of_unity(cosets.r, cosets.r);
  std::vector<std::uint64_t> periods(cosets.d);
  std::uint64_t power = 1;
  for (long x = 1; x < cosets.r; ++x) {
    if (x % 65536 == 1) cosets.field.poll();
    power = modulo.product(power, zeta);
    std::uint64_t& period = periods[cosets.coset_of[x]];
    period += power;
    if (period >= modulo.prime()) period -= modulo.prime();
  }
  return periods;
}

// The squares of the periods add up to r - k, so the product of the 1 + |eta|, which bounds each
// coefficient, is below (1 + sqrt(r/d))^d.
std::optional<Polynomial> polynomial_from_periods(const Cosets& cosets) {
  const Integer& p = cosets.field.p;
  const Integer base = sqrt(Integer(cosets.k + 1)) + 2;
  if (cosets.d * bits_of(base) > bits_of(p) * (6 + bits_of(p) / 25)) return std::nullopt;
  Integer bound;
  mpz_pow_ui(bound.get_mpz_t(), base.get_mpz_t(), cosets.d);
  Polynomial f(cosets.d + 1);
  Integer all = 1;
  for (const long prime : splitting_primes(2 * cosets.r, 2 * bound)) {
    const Transform modulo(prime, 2);
    const Gf k({prime, {}}, cosets.field.cancel);
    const Polynomial residues = with_roots(k, numerical_periods(cosets, modulo)).encode();
    const std::uint64_t inverse = modulo.power(mpz_fdiv_ui(all.get_mpz_t(), prime), prime - 2);
    for (long i = 0; i <= cosets.d; ++i) {
      f[i] +=
          all * modulo.product(residues[i].get_ui() + prime - mpz_fdiv_ui(f[i].get_mpz_t(), prime),
                               inverse);
    }
    all *= prime;
  }
  for (Integer& c : f) {
    if (2 * c > all) c -= all;
    mpz_mod(c.get_mpz_t(), c.get_mpz_t(), p.get_mpz_t());
  }
  return f;
}

}  // namespace irred::certificate
