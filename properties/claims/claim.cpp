#include "properties/claims/claim.hpp"

#include <algorithm>
#include <atomic>
#include <future>

namespace irred::claims {
namespace {

Row test_claim(const Claim& claim, const Settings& settings) {
  Row row{claim};
  if (!claim.test) return row;
  Trial trial(Stream(settings.seed).derive(claim.id), !claim.correction.empty(), settings.falsify);
  try {
    claim.test(trial);
  } catch (const Trial::Refuted&) {
    row.status = Status::kFails;
  } catch (const std::exception& error) {
    row.problem = join("the test stopped: ", error.what());
  }
  row.evidence = trial.evidence();
  if (row.status == Status::kFails) return row;

  const bool refuted = row.evidence.printed.failures > 0;
  if (row.problem.empty() && (refuted ? row.evidence.corrected : row.evidence.printed).cases == 0) {
    row.problem = refuted ? "the correction met no case" : "the test met no case";
  }
  row.status = refuted ? Status::kCorrected : Status::kHolds;
  if (!row.problem.empty()) row.status = Status::kUndecided;
  return row;
}

}  // namespace

void for_each_index(std::size_t count, unsigned jobs,
                    const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t i = next++; i < count; i = next++) work(i);
  };
  std::vector<std::future<void>> threads(std::clamp<std::size_t>(jobs, 1, count + 1));
  for (auto& thread : threads) thread = std::async(std::launch::async, take_turns);
  for (auto& thread : threads) thread.get();
}

std::vector<Row> test_claims(const Claims& claims, const Settings& settings) {
  std::vector<Row> rows(claims.size());
  for_each_index(claims.size(), settings.jobs, [&](std::size_t i) {
    if (settings.progress) settings.progress(i, claims[i]);
    rows[i] = test_claim(claims[i], settings);
  });
  return rows;
}

Status overall(const std::vector<Row>& rows) {
  const auto any = [&](Status status) {
    return std::ranges::count(rows, status, &Row::status) > 0;
  };
  if (any(Status::kFails)) return Status::kFails;
  const bool tested = any(Status::kHolds) || any(Status::kCorrected);
  return tested && !any(Status::kUndecided) ? Status::kHolds : Status::kUndecided;
}

}  // namespace irred::claims
