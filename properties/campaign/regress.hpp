// What a run does with saved findings before its cases, and with its own findings after them.
#pragma once

#include "properties/campaign/session.hpp"

namespace irred::properties {

/// Asks a saved finding again: of that library, or of impl/ if there is none. One that fails as it
/// did is stored, as a known fault if it is `accepted`. One that passes is listed as gone.
void run_saved(const Shared& shared, Session* session, const Finding& saved, bool accepted,
               const Cancel& cancel);

/// Asks again what was answered rightly when the accepted finding was saved.
void run_passing(Session& session, const Finding& accepted, const Cancel& cancel);

/// The passing requests to save with a new finding.
std::vector<oracles::Request> collect_passing(Session& session, const Finding& finding,
                                              const Cancel& cancel);

}  // namespace irred::properties
