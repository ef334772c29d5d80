#include "bench/goals.hpp"

#include <algorithm>

namespace irred::bench {

std::string place_of(const Row& row) {
  return "GF(" + row.field + "), degree " + std::to_string(row.degree);
}

std::optional<double> time_ratio(const Timing& a, const Timing& b) {
  if (!a.measured() || !b.measured()) return std::nullopt;
  return a.seconds / std::max(b.seconds, 1e-9);
}

Goal speed_up(const Row& row, std::size_t first, const std::string& than, double target) {
  Goal goal{place_of(row) + ": times faster than " + than, {}, Side::kAtLeast, target};
  if (!row.timings[0].measured()) return goal;
  for (std::size_t i = first; i < row.timings.size(); ++i) {
    const Timing& peer = row.timings[i];
    if (!peer.measured() && peer.kind != Timing::Kind::kCapped) continue;
    const double ratio = peer.seconds / std::max(row.timings[0].seconds, 1e-9);
    if (goal.value && ratio >= *goal.value) continue;
    goal.value = ratio;
    goal.lower_bound = !peer.measured();
  }
  return goal;
}

std::optional<double> exponent_from(const Suite& suite, std::size_t first) {
  std::vector<std::pair<double, double>> points;
  for (std::size_t i = first; i < suite.rows.size(); ++i) {
    const Timing& ours = suite.rows[i].timings[0];
    if (!ours.measured()) return std::nullopt;
    points.emplace_back(suite.rows[i].degree, ours.seconds);
  }
  return fitted_exponent(points);
}

Row with_verification(Row row) {
  Timing verification = row.timings[0];
  verification.name = "verify";
  verification.seconds = verification.check_seconds;
  verification.runs = 1;
  row.timings.push_back(verification);
  return row;
}

Goal verification_goal(const std::string& place, const Row& row) {
  return {place + ": verification over build", time_ratio(row.timings[1], row.timings[0]),
          Side::kAtMost, 2};
}

void add_spread(Suite& suite, const std::string& what, std::vector<double> values,
                std::optional<double> bound) {
  if (values.empty()) return;
  std::ranges::sort(values);
  const std::string among = " of " + std::to_string(values.size()) + ": " + what;
  suite.goals.push_back({"median" + among, values[values.size() / 2]});
  suite.goals.push_back(
      {"worst" + among, values.back(), bound ? Side::kAtMost : Side::kNone, bound.value_or(0)});
}

const Row& add_row(Suite& suite, const Settings& settings, const Row& row) {
  settings.on_row(row);
  return suite.rows.emplace_back(row);
}

}  // namespace irred::bench
