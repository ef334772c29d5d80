#include "bench/survey.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "bench/goals.hpp"
#include "bench/peers.hpp"
#include "bench/trials.hpp"
#include "impl/integers.hpp"

namespace irred::bench {
namespace {

/// The places of a row's timings.
enum Column { kBuild, kVerify, kRandom, kEstimate, kProduct };

// In seconds. Shorter work is mostly the first touch of its memory.
constexpr double kStartUp = 0.01;
constexpr double kShortestRoute = 0.002;

bool is_timed(const Timing& timing) {
  return timing.measured() || timing.kind == Timing::Kind::kCapped;
}

Row survey_row(const SampleField& sample, const Field& field, std::uint64_t degree, Effort effort) {
  const double estimate = estimated_seconds(field, degree);
  const double draw = estimate + estimated_draw_seconds(field.order(), degree);
  effort.check_cap = std::min(effort.check_cap, effort.cap);
  Row row =
      with_verification({sample.name,
                         degree,
                         {estimate > 3 * effort.cap ? Timing{.name = "auto", .note = "not run"}
                                                    : time_build(field, degree, "auto", effort)},
                         detail::bit_length(sample.order)});
  row.timings.push_back(draw > effort.cap ? Timing{.name = "random", .note = "not run"}
                                          : time_random(field, degree, true, effort));
  row.timings.push_back({"estimate", Timing::Kind::kMeasured, estimate});
  row.timings.push_back(time_ntl_product(field, degree, {3, effort.cap}));
  return row;
}

/// Whether the degrees on both sides build in a tenth of that time.
bool is_cliff(const Field& field, std::uint64_t degree, double seconds) {
  const auto is_quick = [&](std::uint64_t other) {
    return time_build(field, other, "auto", {1, seconds / 10}).measured();
  };
  return detail::factor_degree(degree).back().ell <= 100 && is_quick(degree - 1) &&
         is_quick(degree + 1);
}

/// The peers run only for as long as they could be twice as fast.
bool is_outrun(Row& row, const Field& field, Peers& peers, const Effort& effort) {
  const double seconds = row.timings[kBuild].seconds;
  peers.add_all(row, field.spec(), {1, seconds / 2, std::min(effort.check_cap, effort.cap)});
  return std::any_of(
      row.timings.begin() + kProduct + 1, row.timings.end(),
      [&](const Timing& peer) { return peer.measured() && 2 * peer.seconds < seconds; });
}

double in_products(const Row& row, Column column) {
  return row.products(row.timings[column]).value_or(0);
}

void add_worst(Suite& suite) {
  std::vector<Row> rows;
  std::ranges::copy_if(suite.rows, std::back_inserter(rows), [](const Row& row) {
    return is_timed(row.timings[kBuild]) && row.timings[kBuild].seconds > kStartUp;
  });
  std::ranges::sort(rows, std::greater(), [](const Row& row) { return in_products(row, kBuild); });
  rows.resize(std::min<std::size_t>(rows.size(), 20));
  for (const Row& row : rows) {
    std::string what = place_of(row) + ": products to build (";
    for (const Column column : {kEstimate, kVerify, kRandom}) {
      const Timing& timing = row.timings[column];
      what +=
          timing.name + ' ' +
          (timing.measured() ? std::to_string(std::lround(in_products(row, column))) : "unknown") +
          (column == kRandom ? ")" : ", ");
    }
    suite.goals.push_back({.what = what,
                           .value = in_products(row, kBuild),
                           .lower_bound = !row.timings[kBuild].measured()});
  }
}

void add_totals(Suite& suite) {
  const auto count = [&](Column column, const auto& has) {
    return static_cast<double>(std::ranges::count_if(
        suite.rows, [&](const Row& row) { return has(row.timings[column]); }));
  };
  const auto verified = [](const Timing& timing) { return timing.check == Check::kVerified; };
  suite.goals.push_back({"pairs", static_cast<double>(suite.rows.size())});
  for (const auto& [column, name] : {std::pair(kBuild, "builds"), {kRandom, "draws"}}) {
    suite.goals.push_back({std::string(name) + " verified", count(column, verified)});
    suite.goals.push_back(
        {std::string(name) + " made but not verified",
         count(column, [](const Timing& t) { return t.check == Check::kUnverified; })});
    suite.goals.push_back({std::string(name) + " capped or not run",
                           count(column, [](const Timing& t) { return !t.measured(); })});
  }
  std::vector<double> errors;
  std::vector<double> checks;
  for (const Row& row : suite.rows) {
    if (!row.timings[kBuild].measured()) continue;
    const double seconds = row.timings[kBuild].seconds;
    const double error = seconds / row.timings[kEstimate].seconds;
    if (seconds > kStartUp) errors.push_back(std::max(error, 1 / error));
    if (row.timings[kVerify].seconds > 0.5)
      checks.push_back(row.timings[kVerify].seconds / seconds);
  }
  add_spread(suite, "factor between estimate and build, past 10 ms", errors, {});
  add_spread(suite, "verification over build, past half a second", checks, 2);
}

}  // namespace

std::vector<SampleField> survey_sample() {
  std::vector<SampleField> sample = random_sample(50, 4000, 1'000'000);
  std::ranges::move(threshold_sample(), std::back_inserter(sample));
  return sample;
}

void survey_suite(Suite& suite, const Settings& settings, const std::vector<SampleField>& sample) {
  Peers peers;
  double slowest_field = 0;
  std::vector<Goal> cliffs;
  std::vector<Goal> outrun;
  for (const SampleField& place : sample) {
    const double start = cpu_time();
    const Field field(place.order);
    slowest_field = std::max(slowest_field, cpu_time() - start);
    for (const std::uint64_t degree : place.degrees) {
      Row row = survey_row(place, field, degree, settings.effort);
      const Timing ours = row.timings[kBuild];
      // A build that was not run would take at least the cap.
      const double seconds = is_timed(ours) ? ours.seconds : settings.effort.cap;
      row.timings[kBuild].seconds = seconds;
      if (seconds > 2 && is_cliff(field, degree, seconds)) {
        cliffs.push_back({place_of(row) + ": seconds, 10 times its neighbours'", seconds});
      }
      if (seconds > kStartUp && degree <= 5000 && is_outrun(row, field, peers, settings.effort)) {
        outrun.push_back({place_of(row) + ": seconds, twice a peer's", seconds});
      }
      add_row(suite, settings, row);
    }
  }
  add_totals(suite);
  suite.goals.push_back({"seconds for the slowest default modulus", slowest_field});
  for (const auto& [what, found] :
       {std::pair("builds past 2 s that cost 10 times their neighbours", &cliffs),
        {"builds past 10 ms where a peer is twice as fast", &outrun}}) {
    suite.goals.push_back({what, static_cast<double>(found->size()), Side::kAtMost, 0});
    std::ranges::move(*found, std::back_inserter(suite.goals));
  }
  add_worst(suite);
}

void routes_suite(Suite& suite, const Settings& settings, const std::vector<SampleField>& sample,
                  std::size_t pairs) {
  std::vector<double> ratios;
  for (const SampleField& place : sample) {
    if (ratios.size() == pairs) break;
    const Field field(place.order);
    std::set<std::uint64_t> degrees;
    for (const std::uint64_t degree : place.degrees) {
      for (const detail::PrimePower& factor : detail::factor_degree(degree))
        degrees.insert(factor.value);
    }
    // Of each field, the largest few that are within the cap.
    std::erase_if(degrees, [&](auto degree) {
      return estimated_seconds(field, degree) > settings.effort.cap / 10;
    });
    while (degrees.size() > std::min<std::size_t>(4, pairs - ratios.size()))
      degrees.erase(degrees.begin());
    for (const std::uint64_t degree : degrees) {
      Row row{place.name, degree, {time_build(field, degree, "auto", settings.effort)}};
      const double ours = std::max(row.timings[0].seconds, kShortestRoute);
      double best = ours;
      for (const std::string& name : construction_names()) {
        const Timing other = time_build(field, degree, name, {settings.effort.seeds, 3 * ours});
        if (other.kind != Timing::Kind::kSkipped) row.timings.push_back(other);
        if (other.measured()) best = std::min(best, std::max(other.seconds, kShortestRoute));
      }
      ratios.push_back(ours / best);
      add_row(suite, settings, row);
    }
  }
  const auto near =
      static_cast<double>(std::ranges::count_if(ratios, [](double r) { return r <= 2; }));
  suite.goals.push_back({"per cent of pairs within twice the best route",
                         100 * near / static_cast<double>(ratios.size()), Side::kAtLeast, 95});
  add_spread(suite, "auto over the best route, or over 2 ms", ratios, 10);
}

}  // namespace irred::bench
