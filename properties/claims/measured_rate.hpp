// The Las Vegas claims, measured at a field and a degree of the user's choice.
#pragma once

#include "irred/irred.hpp"
#include "properties/claims/claim.hpp"

namespace irred::claims {

/// With fewer, an interval would meet almost any bound.
inline constexpr std::uint64_t kLeastRuns = 20;

struct Workload {
  Field field;
  std::uint64_t degree = 0;
  std::uint64_t runs = 0;  ///< Of the method `paper`, and as many draws of the sampler.
  /// Told of each run or draw as it starts, from any thread.
  std::function<void(const std::string&)> progress = {};
};

/// The runs that the cost model expects to take about twenty seconds, and at most 2000. Throws
/// InvalidInput if the method `paper` refuses that degree.
std::uint64_t default_runs(const Field& field, std::uint64_t degree);

bool is_measurable(const Claim& claim);

/// Makes the runs, and gives each claim, which must be measurable, a test that holds their tries
/// against the paper's bound. A claim whose search no run makes is left with no test.
Claims measure_rates(Claims claims, const Workload& workload, const Settings& settings);

}  // namespace irred::claims
