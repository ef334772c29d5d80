// The account of a run that --explain gives.
#pragma once

#include <string>

#include "irred/irred.hpp"

namespace irred::paper {

/// How the polynomial was built over that field, with the paper's notation and section numbers.
/// Each part is indented below its step, and long objects are cut.
std::string explain(const Field& field, const Built& built);

}  // namespace irred::paper
