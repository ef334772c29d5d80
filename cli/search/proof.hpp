// The proof of a polynomial that no construction made.
#pragma once

#include "irred/irred.hpp"

namespace irred::search {

bool lies_over_prime_field(const FieldSpec& field, const std::vector<Element>& coefficients);

/// The primes of a positive number, ascending.
std::vector<std::uint64_t> primes_of(std::uint64_t n);

/// For an irreducible f, the step that is cheapest to check.
Step proof_of(const Field& field, const Polynomial& f);

}  // namespace irred::search
