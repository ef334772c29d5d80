// The benchmark's bookkeeping. Nothing here depends on how long anything takes.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "bench/survey.hpp"
#include "bench/sweep.hpp"
#include "bench/trials.hpp"

namespace irred::bench {
namespace {

TEST(Bench, FitsExponents) {
  EXPECT_NEAR(fitted_exponent({{10, 3}, {1000, 3000}, {100000, 3e6}}).value_or(0), 1.5, 1e-9);
  EXPECT_FALSE(fitted_exponent({{10, 3}, {10, 4}}));
  EXPECT_FALSE(fitted_exponent({}));
}

TEST(Bench, AMedianAmongCappedRunsIsOnlyALowerBound) {
  Timing timing;
  summarise(timing, {3, 1, 2}, 2, 10);
  EXPECT_TRUE(timing.measured());
  EXPECT_EQ(timing.seconds, 3);
  summarise(timing, {2}, 1, 10);
  EXPECT_EQ(timing.kind, Timing::Kind::kCapped);
  EXPECT_EQ(timing.seconds, 6);
  summarise(timing, {}, 1, 10);
  EXPECT_EQ(timing.seconds, 10);
}

TEST(Bench, AGoalWithoutItsFigureIsNotMet) {
  EXPECT_EQ((Goal{"", {}, Goal::Side::kAtMost, 4}).outcome(), "undecided");
  EXPECT_EQ((Goal{"", 5, Goal::Side::kAtMost, 4}).outcome(), "missed");
  EXPECT_EQ((Goal{"", 50, Goal::Side::kAtLeast, 100, true}).outcome(), "undecided");
  EXPECT_EQ((Goal{"", 50, Goal::Side::kAtLeast, 100, false}).outcome(), "missed");
  EXPECT_EQ((Goal{"", 150, Goal::Side::kAtLeast, 100, true}).outcome(), "met");
}

TEST(Bench, EndlessWorkIsCappedAndAnErrorIsShown) {
  const Timing endless = isolate("endless", {3, 0.05}, [](std::uint64_t, Stopwatch& stopwatch) {
    stopwatch.time([] {
      while (cpu_time() >= 0) {
      }
    });
  });
  EXPECT_EQ(endless.kind, Timing::Kind::kCapped);
  const Timing broken = isolate("broken", {}, [](std::uint64_t, Stopwatch&) { throw Error("no"); });
  EXPECT_EQ(broken.kind, Timing::Kind::kFailed);
  EXPECT_EQ(broken.note, "no");
}

TEST(Bench, AnotherProgramIsTimedCappedOrShownToFail) {
  EXPECT_EQ(time_program("quick", {3, 600}, {"true"}).runs, 3);
  EXPECT_EQ(time_program("endless", {3, 0.05}, {"sh", "-c", "while :; do :; done"}).kind,
            Timing::Kind::kCapped);
  EXPECT_EQ(time_program("absent", {}, {"/no/such/program"}).kind, Timing::Kind::kFailed);
}

TEST(Bench, OneWrongOutputAmongTheSeedsDisqualifiesATiming) {
  const Timing timing = isolate("mixed", {3, 600}, [](std::uint64_t seed, Stopwatch& stopwatch) {
    stopwatch.time([] {});
    stopwatch.record(seed == 2 ? Check::kWrong : Check::kVerified, 0, "");
  });
  EXPECT_FALSE(timing.measured());
  EXPECT_EQ(Peers().check("flint", {2, {}}, 2, {1, 0, 1}, 600), Check::kWrong);
  EXPECT_EQ(Peers().check("ntl", {2, {}}, 3, {1, 1, 1}, 600), Check::kWrong);
}

TEST(Bench, TheSweepCountsWhatItVerified) {
  Peers peers;
  Suite suite;
  sweep_field("3", Field(3), {.effort = {1, 600}, .sweep_step = 700}, peers, suite);
  ASSERT_EQ(suite.goals.size(), 3U);
  EXPECT_TRUE(suite.goals[0].value);
  EXPECT_EQ(suite.goals[2].value, 3);
}

TEST(Bench, ASliceOfTheSurveyIsBuiltDrawnAndVerified) {
  Suite suite;
  std::vector<SampleField> sample = random_sample(16, 200, 1000);
  for (SampleField& field : sample) {
    std::erase_if(field.degrees, [&](auto d) {
      return estimated_seconds(field.order, d) + estimated_draw_seconds(field.order, d) > 0.005;
    });
  }
  survey_suite(suite, {.effort = {1, 600}}, sample);
  EXPECT_GT(suite.rows.size(), 80U);
  for (const Row& row : suite.rows) {
    EXPECT_EQ(row.timings[0].check, Check::kVerified) << describe(row);
    EXPECT_EQ(row.timings[2].check, Check::kVerified) << describe(row);
    EXPECT_TRUE(row.products(row.timings[0])) << describe(row);
  }
  EXPECT_NE(to_map_svg(suite).find("<circle"), std::string::npos);
}

TEST(Bench, HoldsThePlannerAgainstTheOtherRoutes) {
  Suite suite;
  routes_suite(suite, {.effort = {1, 600}}, {{"1009", 1009, {25, 33}}}, 3);
  ASSERT_EQ(suite.rows.size(), 3U);
  for (const Row& row : suite.rows) EXPECT_GT(row.timings.size(), 1U) << describe(row);
  EXPECT_GE(suite.goals.back().value, 1);
}

TEST(Bench, VerifiesRandomDraws) {
  EXPECT_EQ(time_random(Field(7), 2592, true, {1, 600}).check, Check::kVerified);
  EXPECT_EQ(time_random(Field(7), 2592, true, {1, 600, 1e-9}).check, Check::kUnverified);
  EXPECT_EQ(time_random(Field(3), 2187, true, {1, 600}).check, Check::kVerified);
  EXPECT_EQ(time_ntl_random(Field(7), 30, {1, 600}).check, Check::kVerified);
}

TEST(Bench, VerifiesBothSparseSearches) {
  EXPECT_EQ(time_sparse(163, {1, 600}).check, Check::kVerified);
  EXPECT_EQ(time_ntl_sparse(163, {1, 600}).check, Check::kVerified);
}

TEST(Bench, VerifiesWhatItTimesAndRendersIt) {
  const Suite suite = run_custom("4", Field(4), {6, 15}, {.effort = {2, 600}});
  const auto json = nlohmann::json::parse(to_json({suite}));
  EXPECT_EQ(json["format"], 1);
  for (const char* name : {"auto", "paper", "ntl"}) {
    EXPECT_EQ(json["suites"]["custom"]["rows"][1]["timings"][name]["output"], "verified") << name;
  }
  EXPECT_EQ(json["suites"]["custom"]["rows"][1]["timings"]["pari"]["kind"], "skipped");
  EXPECT_NE(to_text(suite).find("| 4 | 15 | compositum |"), std::string::npos);
  EXPECT_NE(to_svg(suite).find("<circle"), std::string::npos);
}

}  // namespace
}  // namespace irred::bench
