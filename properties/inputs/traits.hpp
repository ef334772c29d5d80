// The traits of an input that faults tend to hang on.
#pragma once

#include <string>

#include "properties/inputs/question.hpp"

namespace irred::properties {

/// A set of the bits below.
using Traits = unsigned;
inline constexpr Traits kNonMonic = 1;
inline constexpr Traits kFactorX = 2;
inline constexpr Traits kInseparable = 4;
inline constexpr Traits kRepeatedFactor = 8;
inline constexpr Traits kAllTraits = 15;

inline bool within(Traits traits, Traits allowed) { return (traits & ~allowed) == 0; }

/// Of several operands, only the leading coefficients count.
Traits traits_of(const Question& question);

bool is_square_free(const Question& question);

/// "p7" for a prime below 64, a range of bit lengths such as "p33to50bit" for a larger one, and
/// either with "-extension".
std::string field_band(const FieldModel& field);

}  // namespace irred::properties
