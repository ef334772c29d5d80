#include "properties/inputs/operands.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

Polynomial word_edges(const Field& field) {
  const Integer& p = field.characteristic();
  Polynomial values = {0, 1, p - 1, p / 2, (p + 1) / 2 % p, field.order() - 1};
  for (const std::uint64_t bits : {7, 8, 15, 16, 31, 32, 53, 63, 64, 127, 128, 192}) {
    const Integer edge = integer_power(2, bits);
    if (edge < field.order()) values.insert(values.end(), {edge - 1, edge, field.order() - edge});
  }
  return values;
}

}  // namespace

Polynomial operand(const Field& field, std::uint64_t degree, CoefficientPattern pattern,
                   Stream& stream) {
  if (pattern == CoefficientPattern::kRandom || degree == 0)
    return random_monic(field.spec(), degree, stream);
  if (pattern == CoefficientPattern::kPrimeField)
    return random_monic({field.characteristic(), {}}, degree, stream);
  if (pattern == CoefficientPattern::kSparse) {
    Polynomial f = few_terms(field, degree, stream);
    if (stream.next() % 2 == 0) f[0] = 0;
    return f;
  }
  const Integer& q = field.order();
  Polynomial values = {q - 1};
  if (pattern == CoefficientPattern::kWordEdges) values = word_edges(field);
  if (pattern == CoefficientPattern::kSaturated && q > 4 && stream.next() % 2 == 0)
    values = {q - 1, q - 2, q - 3};
  Polynomial f(degree + 1, 1);
  for (std::uint64_t i = 0; i < degree; ++i) f[i] = pick(values, stream);
  return f;
}

Polynomial any_operand(const Field& field, std::uint64_t degree, Stream& stream) {
  const std::uint64_t roll = stream.below(std::uint64_t{10});
  return operand(field, degree,
                 roll < 5 ? static_cast<CoefficientPattern>(roll) : CoefficientPattern::kRandom,
                 stream);
}

std::uint64_t draw_crossover(std::uint64_t least, std::uint64_t most, Stream& stream) {
  const std::uint64_t degree = log_uniform(least, most, stream);
  if (stream.next() % 2 == 0 || degree < 4) return degree;
  const std::uint64_t length = std::bit_floor(degree) / 2 * pick(std::array{2, 2, 4, 4, 3}, stream);
  return std::clamp(length - 2 + stream.below(std::uint64_t{4}), least, std::max(least, most));
}

std::uint64_t degree_of_size(const FieldModel& field, std::uint64_t bits) {
  return std::max<std::uint64_t>(bits / ((bit_length(field.p) + 8) * (2 * field.degree() - 1)), 4);
}

}  // namespace irred::properties
