// Real faults in released versions of the default libraries, so that a default run on a stock
// system can pass and still show them. Each is tied to one version and to the requests that are
// known to meet it; anything else that the routine gets wrong is a finding.
#pragma once

#include <optional>
#include <string>

#include "properties/question.hpp"

namespace irred::properties {

/// The signature of the stock fault that explains the symptom, if one does.
std::optional<std::string> stock_fault(const std::string& oracle, const std::string& version,
                                       const Question& question, const std::string& symptom);

}  // namespace irred::properties
