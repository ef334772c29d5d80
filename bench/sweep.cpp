#include "bench/sweep.hpp"

#include <algorithm>

#include "bench/trials.hpp"

namespace irred::bench {
namespace {

constexpr std::uint64_t kLastDegree = 2000;
constexpr double kNegligible = 0.01;

/// The peers are timed only if they could bring the ratio above the bar, and only for that long.
Row timed_row(const std::string& name, const Field& field, std::uint64_t degree, double bar,
              Effort effort, Peers& peers) {
  Timing ours = time_build(field, degree, "auto", {1, effort.cap});
  if (ours.measured() && ours.seconds > bar * kNegligible && effort.seeds > 1) {
    ours = time_build(field, degree, "auto", effort);
  }
  Row row{name, degree, {ours}};
  effort.cap = ours.seconds / bar;
  if (ours.seconds > bar * kNegligible) peers.add_all(row, field.spec(), effort);
  return row;
}

}  // namespace

void sweep_field(const std::string& name, const Field& field, const Settings& settings,
                 Peers& peers, Suite& suite) {
  const std::string place = "GF(" + name + "): ";
  Goal worst{place + "worst time over the fastest peer's, or over 10 ms", 0, Goal::Side::kAtMost,
             2};
  std::optional<Row> worst_row;
  int verified = 0;
  int cliffs = 0;
  for (std::uint64_t degree = 1; degree <= kLastDegree; degree += settings.sweep_step) {
    const double bar = std::clamp(worst.value.value_or(1), 1.0, worst.bound);
    const Row row = timed_row(name, field, degree, bar, settings.effort, peers);
    const Timing& ours = row.timings[0];
    double fastest = ours.seconds;
    bool sound = ours.measured();
    for (const Timing& timing : row.timings) {
      if (timing.measured()) fastest = std::min(fastest, timing.seconds);
      sound = sound && timing.check != Check::kWrong && timing.kind != Timing::Kind::kFailed;
    }
    if (!sound) settings.on_row(suite.rows.emplace_back(row));
    if (!ours.measured()) worst.value.reset();
    const double ratio = ours.seconds / std::max(fastest, kNegligible);
    verified += ours.check == Check::kVerified ? 1 : 0;
    cliffs += ratio > worst.bound ? 1 : 0;
    const bool worse = worst.value && ratio > *worst.value;
    if (worse) {
      worst.value = ratio;
      worst_row = row;
    }
    if (sound && ((worse && ratio > 1) || degree % 250 < settings.sweep_step)) settings.on_row(row);
  }
  if (worst_row) suite.rows.push_back(*worst_row);
  suite.goals.push_back(worst);
  suite.goals.push_back({place + "degrees where that ratio is above 2", cliffs});
  suite.goals.push_back({place + "degrees built and verified", verified});
}

}  // namespace irred::bench
