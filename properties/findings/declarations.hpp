// A library that fixes its field can be wrong before it is asked anything: its modulus may be
// reducible.
#pragma once

#include "properties/findings/finding.hpp"
#include "properties/judging/executor.hpp"

namespace irred::properties {

inline constexpr std::string_view kReducibleModulus = "reducible-modulus";

/// One for each reducible level among the fields that hello lists. Its request is the modulus, as
/// it would be put to a test.
std::vector<Finding> reducible_moduli(const Library& library, const oracles::Hello& hello);

}  // namespace irred::properties
