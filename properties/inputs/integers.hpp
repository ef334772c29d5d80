// Small facts about integers, and draws of them. The generators do not borrow these from impl/.
#pragma once

#include <cstdint>
#include <vector>

#include "irred/field_model.hpp"
#include "irred/stream.hpp"

namespace irred::properties {

/// The bit length of a positive integer.
std::uint64_t bit_length(const Integer& n);

template <typename Values>
const auto& pick(const Values& values, Stream& stream) {
  return values[stream.below(std::uint64_t{values.size()})];
}

/// In [least, most], with each doubling of the value about as likely as any other.
std::uint64_t log_uniform(std::uint64_t least, std::uint64_t most, Stream& stream);

/// The primes that divide n, ascending, by trial division.
std::vector<std::uint64_t> prime_divisors(std::uint64_t n);

/// Gauss's formula for the number of monic irreducibles of a positive degree.
Integer count_irreducibles(const FieldModel& field, std::uint64_t degree);

/// Ascending, up to the last that is not zero; and back.
std::vector<Integer> digits_of(Integer n, const Integer& base);
Integer from_digits(const std::vector<Integer>& digits, const Integer& base);

Integer integer_power(const Integer& base, std::uint64_t exponent);

}  // namespace irred::properties
