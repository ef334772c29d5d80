// The questions that a run puts to a routine before its numbered cases. They depend on no seed, are
// the same in every shard, and are not tallied.
#pragma once

#include "properties/campaign/domain.hpp"
#include "properties/campaign/session.hpp"

namespace irred::properties {

/// What the routine must have answered to pass: what its op needs, and each field that it declares.
std::vector<Need> needs_of(const Domain& domain);

/// Asks the tiniest questions, and enough others for the routine to pass in a short run. While
/// `may_probe` holds, it also learns the domain. Returns how much of each need is still lacking.
Counts open_routine(Session& session, Domain& domain, const Cancel& cancel,
                    const std::function<bool()>& may_probe);

}  // namespace irred::properties
