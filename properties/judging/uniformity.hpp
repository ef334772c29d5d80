// A sequential test that draws are uniform among the monic irreducibles of one degree.
//
// Draws are sorted into cells of known probability. The likelihood of the counts under a mixture of
// Dirichlet priors, over their likelihood if uniform, is a martingale with mean 1. By Ville's
// inequality it ever passes 1/a with probability at most a, however often it is looked at.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "irred/field_model.hpp"

namespace irred::properties {

/// The most that the chance can be that one test rejects independent uniform draws.
inline constexpr double kFalseAlarmRate = 1e-9;

class UniformityTest {
 public:
  UniformityTest(const FieldModel& field, std::uint64_t degree);

  /// Takes a monic irreducible of the degree. Returns whether it is the first of its value.
  bool add(const Polynomial& f);

  /// The evidence as a sentence, once it is enough.
  [[nodiscard]] std::optional<std::string> rejection() const;

  /// True until 128 draws, and up to 16384 while the counts look uneven.
  [[nodiscard]] bool wants_more() const;

 private:
  struct Histogram {
    std::string what;
    std::vector<double> chances;
    std::vector<std::uint64_t> counts;
  };

  Integer order_;
  Integer population_;
  std::uint64_t draws_ = 0;
  std::map<Polynomial, std::size_t> seen_;  // To the rank of first appearance.
  std::vector<Histogram> histograms_;
};

}  // namespace irred::properties
