// Each search runs until it succeeds, so here the successes are fixed and the tries are random.
// Chernoff's bound on a sum of geometric variables gives the same interval as for fixed tries.
#include "properties/claims/measured_rate.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <map>
#include <mutex>

#include "properties/claims/confidence.hpp"
#include "properties/claims/numbers.hpp"

namespace irred::claims {
namespace {

constexpr std::string_view kSamplerClaim = "rate-of-sampler";

/// What the paper's bound on a search depends on.
struct Place {
  double order;  ///< Of the field in which the search draws. It may be infinite.
  double ell;
  double n;  ///< The degree of the extension that the step makes, or 1.
};

struct Search {
  std::string_view claim;
  std::string_view name;  ///< Its key in Step::attempts.
  Interval (*bound)(const Place&);
  std::string_view source;  ///< The bound in words.
};

Interval at_least_half(const Place& /*place*/) { return {0.5, 1}; }

Interval modulus_bound(const Place& place) { return {1 / (2 * place.n), 1}; }

Interval element_bound(const Place& place) {
  const double rate = (1 - 1 / place.ell) * (1 - 1 / place.order);
  return {rate, rate};
}

// The library draws affine points, so O and the points of order 2 move the rate by less than 8/q.
Interval point_bound(const Place& place) {
  return {1 - 1 / place.ell - 8 / place.order, 1 - 1 / place.ell + 8 / place.order};
}

// Corollary 2. With the paper's bound on ell, it leaves more than 1/(2 ell).
Interval curve_bound(const Place& place) {
  const double ell = place.ell;
  const double error = 4 * ell * (ell + 1) / (ell - 1) / std::sqrt(place.order);
  return {1 / (ell - 1) - error, 1 / (ell - 1) + error};
}

constexpr std::string_view kPointSource = "1 − 1/ℓ, within 8/q as O is never drawn";

constexpr std::array<Search, 6> kSearches = {{
    {"rate-of-generator", "generator", at_least_half, "lemma 9"},
    {"rate-of-kummer", "element", element_bound, "1 − 1/ℓ of the units, as 0 is drawn too"},
    {"rate-of-modulus", "modulus", modulus_bound, "lemma 9"},
    {"rate-of-kernel", "kernels", point_bound, kPointSource},
    {"rate-of-fibre", "point", point_bound, kPointSource},
    {"rate-of-curve", "curve", curve_bound, "Howe's bound"},
}};

struct Tries {
  long successes = 0;
  long attempts = 0;
  Interval bound;
  std::string_view source;
};

/// By the degree of the step.
using TriesByDegree = std::map<std::uint64_t, Tries>;
using TriesByClaim = std::map<std::string_view, TriesByDegree>;

/// For a step over a field of that characteristic and degree, and its parts.
void count_tries(TriesByClaim& all, const Step& step, const Integer& p, std::uint64_t w) {
  const bool quadratic = step.construction == "kummer-quadratic";
  const auto modulus = step.lists.find("modulus");
  const std::uint64_t upper = modulus == step.lists.end() ? w : modulus->second.size() - 1;
  for (const Step& part : step.parts) count_tries(all, part, p, upper);
  if (quadratic && step.degree == 2) return;  // It ignores its draw.

  for (const Search& search : kSearches) {
    const auto attempts = step.attempts.find(std::string(search.name));
    if (attempts == step.attempts.end()) continue;
    const Place place{std::pow(p.get_d(), quadratic ? 2 * w : w),
                      static_cast<double>(prime_factors(static_cast<long>(step.degree)).front()),
                      static_cast<double>(upper) / static_cast<double>(w)};
    Tries& tries = all[search.claim][step.degree];
    tries.successes += search.name == "kernels" ? std::ssize(step.lists.at("kernels")) / 2 : 1;
    tries.attempts += static_cast<long>(attempts->second);
    tries.bound = search.bound(place);
    tries.source = search.source;
  }
}

void count_runs(TriesByClaim& all, const Workload& workload, const Settings& settings) {
  const Field& field = workload.field;
  std::mutex mutex;
  for_each_index(workload.runs, settings.jobs, [&](std::size_t i) {
    if (workload.progress) workload.progress(join("run ", i + 1, " of ", workload.runs));
    const std::uint64_t seed = Stream(settings.seed).derive("run", i).next();
    const Built built = build(field, workload.degree, {seed, "paper", 1, {}});
    const std::lock_guard lock(mutex);
    count_tries(all, built.step, field.characteristic(), field.degree());
  });
}

/// Lemmas 8 and 9.
Interval generator_bound(double q, double d) {
  return {std::max(0.5, 1 - (std::pow(q, -d / 2) - std::pow(q, -d)) / (1 - 1 / q)), 1};
}

Tries count_draws(const Workload& workload, const Settings& settings) {
  const Field& field = workload.field;
  const Sampler sampler(field, workload.degree, {settings.seed, "paper", settings.jobs, {}});
  std::atomic<long> attempts = 0;
  for_each_index(workload.runs, settings.jobs, [&](std::size_t i) {
    if (workload.progress) workload.progress(join("draw ", i + 1, " of ", workload.runs));
    attempts += static_cast<long>(sampler.draw(i).step.attempts.at("element"));
  });
  const double q = std::pow(field.characteristic().get_d(), field.degree());
  return {static_cast<long>(workload.runs), attempts,
          generator_bound(q, static_cast<double>(workload.degree)), "lemmas 8 and 9"};
}

void check_tries(Trial& t, const TriesByDegree& steps) {
  for (const auto& [degree, tries] : steps) {
    const Interval seen = confidence_interval(tries.successes, tries.attempts);
    const std::string text = join("d = ", degree, ": ", tries.successes, " of ", tries.attempts,
                                  " attempts succeed, so the rate is ", seen, ", against ",
                                  tries.bound, " (", tries.source, ")");
    t.check(seen.meets(t.stated(tries.bound, {0, tries.bound.low / 8})), text);
    t.measure(text);
  }
}

}  // namespace

std::uint64_t default_runs(const Field& field, std::uint64_t degree) {
  constexpr double kSeconds = 20;
  // The model leaves out a draw, which is at worst quadratic.
  const auto bits = static_cast<double>(mpz_sizeinbase(field.order().get_mpz_t(), 2) + 64);
  const double draw = 1e-10 * bits * static_cast<double>(degree * degree);
  const double each = estimated_seconds(field, degree, "paper") + draw;
  return static_cast<std::uint64_t>(std::clamp(kSeconds / each, double{kLeastRuns}, 2000.0));
}

bool is_measurable(const Claim& claim) {
  return claim.id == kSamplerClaim || std::ranges::count(kSearches, claim.id, &Search::claim) > 0;
}

Claims measure_rates(Claims claims, const Workload& workload, const Settings& settings) {
  TriesByClaim all;
  const auto draws = std::ranges::count(claims, kSamplerClaim, &Claim::id);
  if (draws < std::ssize(claims)) count_runs(all, workload, settings);
  if (draws > 0) all[kSamplerClaim][workload.degree] = count_draws(workload, settings);

  const std::string where =
      join("the method `paper` for q = ", workload.field.order(), " and degree ", workload.degree);
  for (Claim& claim : claims) {
    const TriesByDegree& steps = all[claim.id];
    claim.method = join("A confidence interval from ", workload.runs, " runs of ", where, ".");
    claim.test = [steps](Trial& t) { check_tries(t, steps); };
    if (steps.empty()) {
      claim.method = "This search is no part of " + where + ".";
      claim.test = nullptr;
    }
  }
  return claims;
}

}  // namespace irred::claims
