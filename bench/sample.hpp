// The fields and degrees of the survey. They follow from a fixed seed.
#pragma once

#include <string>
#include <vector>

#include "irred/irred.hpp"

namespace irred::bench {

struct SampleField {
  std::string name;
  Integer order;
  std::vector<std::uint64_t> degrees;
};

/// Prime and extension fields of up to that many bits, evenly spread on a logarithmic scale. Each
/// has two degrees of every shape, spread in the same way up to `max_degree`, or less where the
/// polynomial would pass some megabytes.
std::vector<SampleField> random_sample(std::size_t fields, std::uint64_t max_bits,
                                       std::uint64_t max_degree);

/// The fields and degrees on each side of the thresholds in impl/, and some at 4,000 bits.
std::vector<SampleField> threshold_sample();

}  // namespace irred::bench
