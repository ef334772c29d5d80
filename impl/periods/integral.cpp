#include "impl/periods/integral.hpp"

#include <NTL/ZZX.h>

#include <bit>

#include "impl/fields/representation.hpp"
#include "impl/integers.hpp"

namespace irred::detail {
namespace {

/// The squares of the periods add up to r - k, so the product of the 1 + |eta_i|, which bounds each
/// coefficient, is below (1 + sqrt(r/d))^d.
std::uint64_t period_bound(std::uint64_t r, std::uint64_t d) {
  return Integer(sqrt(Integer(r / d + 1))).get_ui() + 2;
}

}  // namespace

using NTL::zz_p;

std::vector<long> splitting_primes(long r, long size, const Integer& bound) {
  std::vector<long> primes;
  Integer all = 1;
  // NTL proves a transform's prime by trial division, in steps of the power of 2 in prime - 1.
  for (const long step : {r * std::max(size, 1L << 22), 2 * r}) {
    for (long n = (NTL_SP_BOUND - 2) / step * step + 1; n > 1 && all <= bound; n -= step) {
      if (!is_prime(n) || all % n == 0) continue;
      primes.push_back(n);
      all *= n;
    }
  }
  return primes;
}

NTL::zz_pX numerical_periods(const PeriodTable& table) {
  zz_p zeta(1);
  for (long x = 2; IsOne(zeta); ++x) {
    zeta = power(zz_p(x), (zz_p::modulus() - 1) / static_cast<long>(table.r));
  }
  NTL::zz_pX periods;
  periods.SetLength(static_cast<long>(table.d));
  zz_p root = zeta;
  for (std::uint64_t x = 1; x < table.r; ++x, root *= zeta) periods[table.coset_of(x)] += root;
  periods.normalize();
  return periods;
}

NTL::zz_pContext splitting_context(long prime, long size) {
  return prime % size == 1 ? NTL::zz_pContext(NTL::INIT_USER_FFT, prime) : NTL::zz_pContext(prime);
}

Polynomial integral_period_polynomial(const PeriodTable& table, const Task& task) {
  const auto d = static_cast<long>(table.d);
  const auto size = static_cast<long>(std::bit_ceil(2 * table.d));
  const Integer bound = 2 * integer_power(period_bound(table.r, d), d);
  return with_ntl([&] {
    NTL::ZZX f;
    ZZ modulus(1);
    for (const long prime : splitting_primes(static_cast<long>(table.r), size, bound)) {
      task.report("the period's polynomial: " + std::to_string(NumBits(modulus)) + " of " +
                  std::to_string(bit_length(bound)) + " bits");
      const NTL::zz_pPush push(splitting_context(prime, size));
      CRT(f, modulus, BuildFromRoots(VectorCopy(numerical_periods(table), d)));
    }
    const ZZ p = to_zz(table.p);
    Polynomial result(d + 1);
    for (long i = 0; i <= d; ++i) result[i] = to_integer(coeff(f, i) % p);
    return result;
  });
}

double integral_period_cost(std::uint64_t r, std::uint64_t d) {
  const auto real = [](auto n) { return static_cast<double>(n); };
  const double primes = real(d * std::bit_width(period_bound(r, d)) / 60 + 1);
  const double doublings = real(std::bit_width(d));
  return primes * (100000 + 8 * real(r) + real(d) * (5 * doublings * doublings + primes));
}

}  // namespace irred::detail
