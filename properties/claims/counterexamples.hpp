// For each correction, a GP script that computes a counterexample to the statement as printed.
#pragma once

#include <string>

namespace irred::claims {

/// The whole script for the claim of that id. It prints "verified", or stops with the exit code 1.
/// Empty for a claim that has none.
std::string counterexample_script(const std::string& id);

}  // namespace irred::claims
