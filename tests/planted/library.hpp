// A small correct library on NTL, in which faults are planted. Most weakened tests are easiest to
// state by the factor patterns that fool them, so it gives those as well as verdicts.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "irred/types.hpp"

namespace irred::planted {

struct Factor {
  long degree = 0;
  long multiplicity = 0;
};

bool is_irreducible(const FieldModel& field, const Polynomial& f);

/// One entry for each distinct irreducible factor, by ascending degree. f is not constant.
std::vector<Factor> factor_pattern(const FieldModel& field, const Polynomial& f);

/// The least k with x^k = 1 modulo f. f is irreducible, is not x, and q^d is below 2^40.
std::uint64_t order_of_x(const FieldModel& field, const Polynomial& f);

/// Ascending, by trial division.
std::vector<std::uint64_t> primes_of(std::uint64_t n);

/// Draws monic polynomials from the seed until one is accepted. Each is first passed to `accept`,
/// which may change it.
Polynomial draw_until(const FieldModel& field, std::uint64_t degree, std::uint64_t seed,
                      const std::function<bool(Polynomial&)>& accept);

/// Uniform among the monic irreducibles, and a function of its arguments.
Polynomial draw_irreducible(const FieldModel& field, std::uint64_t degree, std::uint64_t seed);

}  // namespace irred::planted
