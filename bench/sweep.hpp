// The search for cliffs: every degree up to 2000, beside the fastest peer.
#pragma once

#include "bench/peers.hpp"
#include "bench/suites.hpp"

namespace irred::bench {

/// Adds the field's goals and its worst row to the suite, and any row with a wrong or missing
/// result. A worst ratio of 1 means that no peer was faster, or that we took under 10 ms.
void sweep_field(const std::string& name, const Field& field, const Settings& settings,
                 Peers& peers, Suite& suite);

}  // namespace irred::bench
