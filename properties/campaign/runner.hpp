// Runs one case on a thread's copies of the libraries.
#pragma once

#include <list>

#include "properties/campaign/session.hpp"

namespace irred::properties {

/// One for each library that still starts.
using Sessions = std::list<Session>;

struct CaseResult {
  Report counts;
  std::map<std::string, double> seconds;  ///< Spent on asking each library, and judging it.
};

/// Asks the libraries for which `takes_part` holds, and counts the others as skipped. Throws
/// Cancelled. A library that no longer starts is reported, and removed.
CaseResult run_indexed_case(const Shared& shared, Sessions& sessions, std::uint64_t index,
                            const Case& recipe,
                            const std::function<bool(const std::string&)>& takes_part,
                            const Cancel& cancel);

}  // namespace irred::properties
