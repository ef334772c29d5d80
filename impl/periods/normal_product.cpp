#include "impl/periods/normal_product.hpp"

#include <bit>

#include "impl/fields/representation.hpp"
#include "impl/integers.hpp"
#include "impl/periods/integral.hpp"

namespace irred::detail {
namespace {

using NTL::zz_p;

Coordinates limbs_modulo(const Integer& n, const Integer& p) {
  Integer rest;
  mpz_mod(rest.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
  Coordinates limbs(mpz_size(p.get_mpz_t()));
  std::copy_n(mpz_limbs_read(rest.get_mpz_t()), mpz_size(rest.get_mpz_t()), limbs.begin());
  return limbs;
}

}  // namespace

// A coordinate of a product is below r p^2 in size, and a further factor 4 makes its sign plain.
NormalProduct::NormalProduct(const PeriodTable& table)
    : p_(table.p), d_(static_cast<long>(table.d)) {
  const auto r = static_cast<long>(table.r);
  const auto size = static_cast<long>(std::bit_ceil(2 * table.d));
  const std::vector<long> values = splitting_primes(r, size, 4 * r * p_ * p_);
  Integer all = 1;
  for (const long value : values) all *= value;
  for (const long value : values) weights_.push_back(limbs_modulo(all / value, p_));
  weights_.push_back(limbs_modulo(-all, p_));
  with_ntl([&] {
    for (const long value : values) {
      const NTL::zz_pContext context = splitting_context(value, size);
      const NTL::zz_pPush push(context);
      const NTL::zz_pX periods = numerical_periods(table);
      const Integer others = all / value;
      const zz_p scale = inv(r * zz_p(Integer(others % value).get_si()));
      const NTL::zz_pX duals = tabulate<zz_p>(
          d_, [&](long i) { return (coeff(periods, i) - static_cast<long>(table.k)) * scale; });
      primes_.push_back({context, value, transform(periods), transform(duals)});
    }
  });
}

NTL::fftRep NormalProduct::transform(const NTL::zz_pX& f) const {
  NTL::fftRep result;
  TofftRep_trunc(result, f, NTL::NextPowerOfTwo(2 * d_), 2 * d_ - 1);
  return result;
}

template <class At>
std::vector<zz_p> NormalProduct::correlate(const At& x, const NTL::fftRep& w) const {
  NTL::fftRep values = transform(tabulate<zz_p>(d_, [&](long i) { return x(d_ - 1 - i); }));
  mul(values, values, w);
  NTL::zz_pX sums;
  FromfftRep(sums, values, 0, 2 * d_ - 2);
  std::vector<zz_p> result(d_);
  for (long j = 0; j < d_; ++j) result[j] = coeff(sums, d_ - 1 + j) + coeff(sums, j - 1);
  return result;
}

NormalProduct::Conjugates NormalProduct::conjugates(const Coordinates& a) const {
  const auto limbs = std::ssize(weights_[0]);
  return with_ntl([&] {
    Conjugates result;
    for (const Prime& prime : primes_) {
      const NTL::zz_pPush push(prime.context);
      const auto residue = [&](long i) {
        const mp_limb_t rest =
            limbs == 1 ? a[i] % prime.value : mpn_mod_1(&a[i * limbs], limbs, prime.value);
        return zz_p(static_cast<long>(rest), NTL::INIT_LOOP_HOLE);
      };
      result.push_back(correlate(residue, prime.periods));
    }
    return result;
  });
}

// By the explicit Chinese remainder theorem: a rounded sum says how often the modulus comes off.
Coordinates NormalProduct::product(const Conjugates& a, const Conjugates& b) const {
  Conjugates residues;
  with_ntl([&] {
    for (std::size_t t = 0; t < primes_.size(); ++t) {
      const NTL::zz_pPush push(primes_[t].context);
      residues.push_back(correlate([&](long j) { return a[t][j] * b[t][j]; }, primes_[t].duals));
    }
  });
  const auto limbs = std::ssize(weights_[0]);
  Coordinates result((d_ + 1) * limbs);
  Coordinates sum(limbs + 2);
  std::array<mp_limb_t, 3> quotient{};
  Coordinates factors(primes_.size() + 1);
  for (long i = 0; i < d_; ++i) {
    double turns = 0.5;
    for (std::size_t t = 0; t < primes_.size(); ++t) {
      factors[t] = rep(residues[t][i]);
      turns += static_cast<double>(rep(residues[t][i])) / static_cast<double>(primes_[t].value);
    }
    factors.back() = static_cast<long>(turns);
    // A factor is below 2^60, so eight products fit a double word.
    if (limbs == 1 && factors.size() <= 8) {
      __uint128_t total = 0;
      for (std::size_t t = 0; t < factors.size(); ++t)
        total += __uint128_t{factors[t]} * weights_[t][0];
      result[i] = total % mpz_getlimbn(p_.get_mpz_t(), 0);
      continue;
    }
    std::ranges::fill(sum, 0);
    __uint128_t top = 0;
    for (std::size_t t = 0; t < factors.size(); ++t) {
      top += mpn_addmul_1(sum.data(), weights_[t].data(), limbs, factors[t]);
    }
    sum[limbs] = static_cast<mp_limb_t>(top);
    sum[limbs + 1] = static_cast<mp_limb_t>(top >> 64);
    mpn_tdiv_qr(quotient.data(), &result[i * limbs], 0, sum.data(), limbs + 2,
                mpz_limbs_read(p_.get_mpz_t()), limbs);
  }
  return result;
}

}  // namespace irred::detail
