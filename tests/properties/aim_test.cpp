// A run keeps to what a library serves and what the user asks for, and goes to the edges first.
#include <map>

#include "tests/properties/faulty.hpp"

namespace irred::properties {
namespace {

// Keeps every request, and declines those that are not over GF(2) if asked to.
Fault logging(std::vector<Request>& log, bool binary_only = false) {
  return [&log, binary_only](const Request& request, Outcome& outcome, const Request&) {
    log.push_back(request);
    if (binary_only && request.field.order() != 2) outcome.kind = Outcome::Kind::kUnsupported;
  };
}

TEST(Aim, ADomainIsLearnt) {
  std::vector<Request> log;
  const Report report = run_campaign(against(logging(log, true), 1, 600, {{.op = "test"}}));
  EXPECT_EQ(result_of(report), Result::kPassed);
  EXPECT_EQ(report.oracles.at("lib").serves.at("test"), "GF(2) alone");
  std::uint64_t checked = 0;
  for (const auto& [name, tally] : report.properties) checked += tally.checked();
  EXPECT_GT(checked, 540U);
  std::size_t larger = 0;
  for (const Request& request : log) {
    if (request.degree() > 10) ++larger;
  }
  EXPECT_GT(larger, 300U);
}

TEST(Aim, WhatIsOutsideADeclaredDomainIsNeitherAskedNorUnsupported) {
  std::vector<Request> log;
  const Routine terms{.op = "test",
                      .max_order = 300,
                      .min_degree = 3,
                      .max_degree = 7,
                      .monic_only = true,
                      .squarefree_only = true};
  const Report report = run_campaign(against(logging(log), 1, 200, {terms}));
  EXPECT_EQ(result_of(report), Result::kPassed);
  for (const Request& r : log) {
    ASSERT_TRUE(r.field.order() <= 300 && r.degree() >= 3 && r.degree() <= 7 &&
                r.polynomial().back() == 1 && is_square_free(decided(r.field, r.polynomial())))
        << describe(r);
  }
  EXPECT_TRUE(std::ranges::any_of(log, [](const Request& r) { return r.field.p == 293; }));
  std::uint64_t outside = 0;
  for (const auto& [name, tally] : report.properties) {
    EXPECT_EQ(tally.skipped + tally.unsupported, 0U) << name;
    outside += tally.outside;
  }
  EXPECT_GT(outside, 0U);
  EXPECT_EQ(report.oracles.at("lib").total().skipped, 0U);
}

TEST(Aim, TheEdgesComeFirstWhetherDeclaredOrLearnt) {
  const Fault fault = [](const Request& r, Outcome& o, const Request&) {
    if (r.field.order() != 2 || r.degree() > 27) o.kind = Outcome::Kind::kUnsupported;
    if (r.degree() == 26) o.reply["irreducible"] = true;
  };
  for (const Routine& terms :
       {Routine{.op = "test", .max_order = 2, .max_degree = 27}, Routine{.op = "test"}}) {
    EXPECT_EQ(signatures(run_campaign(against(fault, 1, 16, {terms})).findings),
              std::vector<std::string>{"lib:test:false-irreducible:p2:medium"});
  }
}

TEST(Aim, AnOpAFieldAndADegreeNarrowTheRun) {
  std::vector<Request> log;
  Campaign campaign = against(logging(log), 1, 60);
  campaign.plan.aim = {{"build"}, {9, 1009}, 5};
  const Report report = run_campaign(campaign);
  EXPECT_EQ(result_of(report), Result::kPassed);
  EXPECT_EQ(parse_report(report_text(report)), report);
  std::set<Integer> orders;
  for (const Request& r : log) {
    ASSERT_TRUE(r.op == "build" && r.word("degree") <= 5) << describe(r);
    orders.insert(r.field.order());
  }
  EXPECT_EQ(orders, campaign.plan.aim.orders);
  campaign.plan.aim.ops = {"factor"};
  EXPECT_EQ(result_of(run_campaign(campaign)), Result::kUndecided);
}

TEST(Aim, FailFastStopsAtOneShrunkFinding) {
  Campaign campaign = against(
      says(false,
           [](const FieldModel& k, const Polynomial& f) { return f.size() == 2 || k.p > 100; }),
      1, 5000);
  campaign.plan.fail_fast = true;
  campaign.jobs = 2;
  const Report report = run_campaign(campaign);
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_TRUE(report.findings[0].shrunk);
  EXPECT_LT(report.cases, 100U);
}

TEST(Aim, ShardsOfAnAimedRunAddUpToTheWhole) {
  std::vector<Request> log;
  Campaign campaign = against(logging(log, true), 3, 90);
  const Report single = run_campaign(campaign);
  Report merged;
  for (const std::uint64_t number : {1, 2}) {
    campaign.plan.shard = {number, 2};
    add_counts(merged, run_campaign(campaign));
  }
  expect_same_counts(merged, single);
}

}  // namespace
}  // namespace irred::properties
