// Runs a saved finding again. The file is trusted for nothing: the field is checked, and the right
// answer is worked out afresh unless the file's factor proves it.
#pragma once

#include <string>

#include "properties/findings/finding.hpp"
#include "properties/judging/exchange.hpp"

namespace irred::properties {

struct Replayed {
  enum class Status { kPasses, kFails, kUndecided };
  Status status = Status::kPasses;
  std::string text;     ///< What happened, for a person.
  Question question{};  ///< When it fails: what was asked, and what came of it.
  Judgement seen{};
};

/// Asks the routine that the request names, or if the library has none of that name, each of its
/// routines for the op. Throws InvalidInput if the request's field is not a field.
Replayed replay(const Finding& saved, Executor& executor, const Cancel& cancel = {},
                double hang_seconds = kHangSeconds);

/// Runs one case in this process, with the reference as judge of impl/ and of every known answer,
/// and of the libraries if any are given. Returns what failed. Throws Cancelled, and Inconclusive
/// for a case that does not fit its property.
std::optional<Violation> check_case(const Case& recipe,
                                    const std::vector<Executor*>& libraries = {},
                                    const Cancel& cancel = {});

/// For a finding against impl/: runs its case, with those libraries as further judges.
Replayed replay_ours(const Finding& saved, const std::vector<Executor*>& libraries = {},
                     const Cancel& cancel = {});

}  // namespace irred::properties
