// What the parts of a search take, in seconds on one core, to about a factor of five. These are
// formulas and read no clock, as a search's bounds follow from them and must not depend on the
// load.
#pragma once

#include "irred/types.hpp"

namespace irred::search {

/// The mean of passes_ben_or over candidates of few terms.
double trial_seconds(const FieldSpec& field, std::uint64_t degree);

/// Finding the lightest irreducible over GF(2).
double binary_search_seconds(std::uint64_t degree);

/// On the judges' or the checker's arithmetic, for a dense polynomial: Rabin's test, one power of x
/// to an exponent near q^d, and the test for a normal basis.
double rabin_seconds(const FieldSpec& field, std::uint64_t degree);
double power_seconds(const FieldSpec& field, std::uint64_t degree);
double normal_seconds(const FieldSpec& field, std::uint64_t degree);

}  // namespace irred::search
