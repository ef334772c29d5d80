// What the program needs of the checker, beside its public header.
#pragma once

#include "irred/certificate.hpp"
#include "oracles/reference.hpp"

namespace irred::certificate {

// The checker's own limits. They admit whatever irred::build makes.
inline constexpr std::uint64_t kOrderBitsLimit = 8192;
inline constexpr std::uint64_t kFieldDegreeLimit = 2048;
inline constexpr std::uint64_t kDegreeLimit = 12'000'000;

/// The step that has no keys, and runs Rabin's test on the stated polynomial.
inline constexpr std::string_view kRabin = "rabin";

inline Step plain_step(std::string_view construction, std::uint64_t degree) {
  Step step;
  step.construction = construction;
  step.degree = degree;
  return step;
}

/// FLINT aborts when memory runs out. With this, every block that it allocates passes through
/// `filter`, which may end the process in another way on a null pointer. Call it before any work.
void filter_allocations(void* (*filter)(void*));

}  // namespace irred::certificate
