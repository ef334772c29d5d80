// Operands for arithmetic: the lengths at which libraries change algorithm, and the coefficients on
// which sums overflow.
#pragma once

#include <cstdint>

#include "irred/irred.hpp"
#include "irred/stream.hpp"

namespace irred::properties {

enum class CoefficientPattern {
  kRandom,
  kSaturated,  ///< All at or near q - 1.
  kWordEdges,  ///< Beside powers of 2 that end a word, and beside p / 2.
  kSparse,     ///< Few terms, perhaps with no constant one.
  kPrimeField
};

/// Monic.
Polynomial operand(const Field& field, std::uint64_t degree, CoefficientPattern pattern,
                   Stream& stream);

/// The same with a pattern of its own choice, most often the random one.
Polynomial any_operand(const Field& field, std::uint64_t degree, Stream& stream);

/// In [least, most]. Half are such that the operand, or the product of two, has a length at or
/// beside a power of 2 or three times one.
std::uint64_t draw_crossover(std::uint64_t least, std::uint64_t most, Stream& stream);

/// The degree at which a polynomial has about that many bits, counting the room for its products.
std::uint64_t degree_of_size(const FieldModel& field, std::uint64_t bits);

}  // namespace irred::properties
