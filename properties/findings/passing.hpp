// A finding is saved with requests around it that the library answered rightly. A run that mutes
// the fault asks them again, so a fault that has spread, or a new one beside it, is not muted too.
#pragma once

#include "properties/findings/finding.hpp"
#include "properties/judging/exchange.hpp"

namespace irred::properties {

/// Whether the fault is quick, and shows each time on a request by itself.
bool can_have_passing(const Finding& finding);

/// Those of its passing requests that still pass, or if it has none, those of a fixed list around
/// it and in the routine's `listed` fields. The list ends when `ask` throws Cancelled. There are
/// none if the fault comes and goes.
std::vector<oracles::Request> passing_requests(
    const Finding& finding, const std::vector<FieldModel>& listed,
    const std::function<Judgement(const Question&)>& ask);

}  // namespace irred::properties
