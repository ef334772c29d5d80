// The map of what a field and a degree cost, and the planner's choices on it.
#pragma once

#include "bench/sample.hpp"
#include "bench/suites.hpp"

namespace irred::bench {

/// The random sample of 500 pairs, and the thresholds.
std::vector<SampleField> survey_sample();

/// For each pair: build, verify, random, the planner's estimate, and one product as their unit.
void survey_suite(Suite& suite, const Settings& settings, const std::vector<SampleField>& sample);

/// `auto` beside each construction by name, on that many prime powers of the sample.
void routes_suite(Suite& suite, const Settings& settings, const std::vector<SampleField>& sample,
                  std::size_t pairs);

}  // namespace irred::bench
