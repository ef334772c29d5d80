#include "bench/sample.hpp"

#include <algorithm>
#include <bit>

#include "impl/integers.hpp"
#include "irred/stream.hpp"

namespace irred::bench {
namespace {

using detail::integer_power;

Integer prime_after(const Integer& n) {
  Integer prime;
  mpz_nextprime(prime.get_mpz_t(), n.get_mpz_t());
  return prime;
}

/// From 2 to `most`, with each length in bits equally likely.
std::uint64_t spread_up_to(std::uint64_t most, Stream& stream) {
  const std::uint64_t least = std::uint64_t{2}
                              << stream.below(std::uint64_t{std::bit_width(most) - 1U});
  return least + stream.below(std::min(least, most - least + 1));
}

std::uint64_t one_of(std::initializer_list<std::uint64_t> choices, Stream& stream) {
  return choices.begin()[stream.below(std::uint64_t{choices.size()})];
}

SampleField small_characteristic(std::uint64_t p, std::uint64_t w,
                                 std::vector<std::uint64_t> degrees = {}) {
  return {std::to_string(p) + (w > 1 ? "^" + std::to_string(w) : ""), integer_power(p, w),
          std::move(degrees)};
}

/// Of degree w over the field of the first prime after 2^bits.
SampleField large_characteristic(std::uint64_t bits, std::uint64_t w,
                                 std::vector<std::uint64_t> degrees = {}) {
  const Integer power = integer_power(2, bits);
  const Integer p = prime_after(power);
  if (bits < 32) return small_characteristic(p.get_ui(), w, std::move(degrees));
  const std::string name = "2^" + std::to_string(bits) + "+" + Integer(p - power).get_str();
  return {w == 1 ? name : "(" + name + ")^" + std::to_string(w), integer_power(p, w),
          std::move(degrees)};
}

SampleField random_field(std::uint64_t max_bits, Stream& stream) {
  const std::uint64_t bits = spread_up_to(max_bits + 1, stream) - 1;
  const std::uint64_t p = one_of({2, 2, 3, 3, 5, 7, 13, 251}, stream);
  const std::uint64_t w = one_of({2, 2, 3, 4, 6, 12}, stream);
  switch (stream.below(std::uint64_t{5})) {
    case 0:
    case 1:
      return large_characteristic(bits - 1, 1);
    case 2:
      return large_characteristic(bits / w, w);
    default:
      return small_characteristic(
          p, std::clamp<std::uint64_t>(bits / std::bit_width(p), 1, kMaxExtensionDegree));
  }
}

enum class Shape { kPrime, kPrimePower, kSmooth, kMultiple, kAny };

/// About `size`. kMultiple is a multiple of p, or of the field's degree where p is too large.
std::uint64_t random_degree(Shape shape, std::uint64_t size, const Integer& order, Stream& stream) {
  if (shape == Shape::kAny) return size;
  if (shape == Shape::kPrime) return prime_after(size - size / 10 - 1).get_ui();
  if (shape == Shape::kMultiple) {
    const auto [p, w] = split_order(order);
    const std::uint64_t factor = p <= size ? p.get_ui() : std::min(w, size);
    return size / factor * factor;
  }
  std::uint64_t ell = one_of({2, 3, 5, 7, 11, 13, 17, 31, 101}, stream);
  std::uint64_t degree = 1;
  do {
    if (shape == Shape::kSmooth) ell = one_of({2, 2, 2, 3, 3, 5, 7, 11, 13}, stream);
    degree *= ell;
  } while (degree * (shape == Shape::kSmooth ? 13 : ell) <= size);
  return degree;
}

}  // namespace

std::vector<SampleField> random_sample(std::size_t fields, std::uint64_t max_bits,
                                       std::uint64_t max_degree) {
  using enum Shape;
  std::vector<SampleField> sample;
  for (std::size_t i = 0; i < fields; ++i) {
    Stream stream = Stream(1).derive("survey", i);
    SampleField& field = sample.emplace_back(random_field(max_bits, stream));
    const auto [p, w] = split_order(field.order);
    const std::uint64_t stored_bits = detail::bit_length(field.order) + (p == 2 ? 0 : 32 * w);
    const std::uint64_t most = std::min(max_degree, (std::uint64_t{1} << 25) / (stored_bits + 1));
    for (const Shape shape : {kPrime, kPrimePower, kSmooth, kMultiple, kAny}) {
      for (int twice = 0; twice < 2; ++twice) {
        const std::uint64_t size = spread_up_to(most, stream);
        field.degrees.push_back(random_degree(shape, size, field.order, stream));
      }
    }
  }
  return sample;
}

std::vector<SampleField> threshold_sample() {
  return {// Gauss periods: packed up to p = 13, and in half words up to 2^32.
          small_characteristic(13, 1, {10007}), small_characteristic(17, 1, {10007}),
          large_characteristic(31, 1, {1009}), large_characteristic(32, 1, {1009}),
          // The widest fields.
          large_characteristic(3999, 1, {7, 64, 243, 1009, 2310}),
          large_characteristic(332, 12, {7, 64, 243, 1009, 2310}),
          small_characteristic(251, 500, {7, 64, 243, 1009, 2310}),
          // NTL's word type, one limb, and the widest vector product.
          large_characteristic(59, 1, {1009, 15625}), large_characteristic(60, 1, {1009, 15625}),
          large_characteristic(63, 1, {1009, 15625}), large_characteristic(64, 1, {1009, 15625}),
          large_characteristic(590, 1, {3125}), large_characteristic(630, 1, {3125}),
          // Counting points by enumeration, and the words of a binary element.
          small_characteristic(127, 1, {625}), small_characteristic(131, 1, {625}),
          small_characteristic(2, 64, {2310}), small_characteristic(2, 65, {2310}),
          // Newton's identities need p > d.
          small_characteristic(10007, 1, {10005, 10006, 10007, 10008, 10009}),
          // The shortest vector product, its tables, and the change from projection to norms.
          small_characteristic(998244353, 1, {195, 205, 243, 729, 2187, 32760, 32775, 1000000}),
          small_characteristic(2, 1, {4096, 8192, 16384, 16381, 16411, 531441, 999983, 1000000}),
          small_characteristic(3, 1, {16381, 16411, 161051, 531441, 1000000})};
}

}  // namespace irred::bench
