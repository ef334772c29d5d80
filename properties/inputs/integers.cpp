#include "properties/inputs/integers.hpp"

#include <algorithm>
#include <bit>

namespace irred::properties {

std::uint64_t bit_length(const Integer& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

std::vector<Integer> digits_of(Integer n, const Integer& base) {
  std::vector<Integer> digits;
  for (; n > 0; n /= base) digits.emplace_back(n % base);
  return digits;
}

Integer from_digits(const std::vector<Integer>& digits, const Integer& base) {
  Integer n = 0;
  for (std::size_t i = digits.size(); i-- > 0;) n = n * base + digits[i];
  return n;
}

Integer integer_power(const Integer& base, std::uint64_t exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

std::uint64_t log_uniform(std::uint64_t least, std::uint64_t most, Stream& stream) {
  if (most <= least) return least;
  const std::uint64_t first = std::bit_width(std::max<std::uint64_t>(least, 1));
  const std::uint64_t bits = first + stream.below(std::bit_width(most) - first + 1);
  const std::uint64_t low = std::max(least, std::uint64_t{1} << (bits - 1));
  const std::uint64_t high = std::min(most, (std::uint64_t{1} << bits) - 1);
  return low + stream.below(high - low + 1);
}

std::vector<std::uint64_t> prime_divisors(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  for (std::uint64_t r = 2; r <= n / r; ++r) {
    if (n % r == 0) primes.push_back(r);
    while (n % r == 0) n /= r;
  }
  if (n > 1) primes.push_back(n);
  return primes;
}

Integer count_irreducibles(const FieldModel& field, std::uint64_t degree) {
  const std::vector<std::uint64_t> primes = prime_divisors(degree);
  Integer sum = 0;
  for (std::uint64_t subset = 0; subset < std::uint64_t{1} << primes.size(); ++subset) {
    std::uint64_t exponent = degree;
    for (std::size_t i = 0; i < primes.size(); ++i) {
      if ((subset >> i & 1) != 0) exponent /= primes[i];
    }
    sum += (std::popcount(subset) % 2 == 0 ? 1 : -1) * integer_power(field.order(), exponent);
  }
  return sum / degree;
}

}  // namespace irred::properties
