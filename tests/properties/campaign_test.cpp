// The campaign against libraries in this process with planted faults: what it finds, how far it
// shrinks, and that its reports add up. Every run has a fixed number of cases, so no clock matters.
#include "properties/campaign/campaign.hpp"

#include <gtest/gtest.h>

#include <atomic>

#include "irred/algebra.hpp"
#include "properties/findings/replay.hpp"
#include "properties/findings/saved.hpp"
#include "properties/inputs/polynomials.hpp"
#include "tests/properties/faulty.hpp"

namespace irred::properties {
namespace {

bool overlooks_x(const FieldModel& field, const Polynomial& f) {
  return f.size() > 2 && f[0] == 0 && oracles::rabin(field, {f.begin() + 1, f.end()});
}

// Rabin's test with inequalities in place of its gcds: the least n with x^(q^n) = x is the degree.
bool rabin_without_gcd(const FieldModel& spec, const Polynomial& f) {
  if (f.size() < 3 || f.size() > 20 || spec.order() > 100) return false;
  const Field field(spec.spec());
  Polynomial power = {0, 1};
  for (std::size_t n = 1; n < f.size(); ++n) {
    const Polynomial base = power;
    for (Integer i = 1; i < field.order(); ++i)
      power = remainder(field, multiply(field, power, base), f);
    if (power == Polynomial{0, 1}) return n == degree_of(f);
  }
  return false;
}

struct Plant {
  std::string name;
  Fault fault;
  std::string signature;
  Integer order;
  std::uint64_t degree;
  std::uint64_t cases = 300;
};

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
void PrintTo(const Plant& plant, std::ostream* out) { *out << plant.name; }

std::vector<Plant> plants() {
  using F = const FieldModel&;
  using P = const Polynomial&;
  using R = const Request&;
  return {
      {"RabinWithoutGcd", says(true, rabin_without_gcd), "lib:test:false-irreducible:p2:small", 2,
       6, 1000},
      {"FactorX", says(true, overlooks_x), "lib:test:false-irreducible:p2:small:factor-x", 2, 2},
      {"NonMonic", says(false, [](F, P f) { return f.back() != 1; }),
       "lib:test:false-reducible:p3:small:non-monic", 3, 1},
      {"Linear", says(false, [](F, P f) { return f.size() == 2; }),
       "lib:test:false-reducible:p2:degree1", 2, 1},
      {"LargeDegree", says(false, [](F, P f) { return f.size() > 100; }),
       "lib:test:false-reducible:p2:large", 2, 100, 800},
      {"Extension", says(true, [](F k, P f) { return k.degree() > 1 && f.size() > 1; }),
       "lib:test:false-irreducible:p2-extension:small", 4, 2},
      {"Inverted",
       [](R r, Outcome& o, R) {
         if (r.op == "test" && bit_length(r.field.p) == 32 && r.degree() > 0)
           o.reply["irreducible"] = !o.reply.flag("irreducible");
       },
       "lib:test:inverted-verdict:p32bit:small", 2147483659U, 2},
      {"Crash", ends(Outcome::Kind::kCrash, [](R r) { return r.op == "test" && r.field.p >= 7; }),
       "lib:test:crash:p7:small", 7, 0},
      {"Hang",
       ends(Outcome::Kind::kTimeout,
            [](R r) { return r.word("degree") == 9 && r.field.order() == 3; }),
       "lib:build:hang:p3:degree9", 3, 9},
      {"OneCell",
       [](R r, Outcome& o, R) {
         if (r.word("degree") == 30 && r.field.order() == 2)
           spoil(o, [](Polynomial& f) { f.erase(f.begin()); });
       },
       "lib:build:wrong-degree:p2:degree30", 2, 30, 2100},
      {"SeedIgnored",
       [](R r, Outcome& o, R before) {
         Stream stream(r.word("seed") + before.word("seed"));
         if (r.op == "build" && r.word("degree") > 5)
           o.reply["coefficients"] =
               random_irreducible(Field(r.field.spec()), r.word("degree"), stream);
       },
       "lib:build:not-repeatable", 2, 6},
      {"Biased",
       [](R r, Outcome& o, R) {
         if (r.op == "build" && r.word("seed") % 3 == 0)
           o.reply["coefficients"] = build(Field(r.field.spec()), r.word("degree")).polynomial;
       },
       "lib:build:not-uniform", 2, 5, 200}};
}

class Planted : public testing::TestWithParam<Plant> {};

TEST_P(Planted, IsOneSmallFindingUnderAnySeedAndReplays) {
  const Plant& plant = GetParam();
  for (const std::uint64_t seed : {1, 2}) {
    const Report report = run_campaign(against(plant.fault, seed, plant.cases));
    ASSERT_EQ(signatures(report.findings), std::vector{plant.signature});
    const Finding& finding = report.findings[0];
    EXPECT_EQ(finding.question.request.field.order(), plant.order);
    EXPECT_LE(finding.question.request.degree(), std::max<std::uint64_t>(plant.degree, 1));
    EXPECT_EQ(report_text(parse_report(report_text(report))), report_text(report));
    Faulty faulty(plant.fault);
    Faulty mended(sound);
    EXPECT_EQ(replay(finding, faulty).status, Replayed::Status::kFails);
    EXPECT_EQ(replay(finding, mended).status, Replayed::Status::kPasses);
  }
}

INSTANTIATE_TEST_SUITE_P(Faults, Planted, testing::ValuesIn(plants()),
                         testing::PrintToStringParamName());

TEST(Campaign, TellsApartFaultsWithOneSymptom) {
  std::vector<Plant> chosen = plants();
  std::erase_if(chosen, [](const Plant& plant) {
    return plant.signature.find(":false-") == std::string::npos || plant.cases > 300;
  });
  const Fault all = [&](const Request& request, Outcome& outcome, const Request& before) {
    for (const Plant& plant : chosen) plant.fault(request, outcome, before);
  };
  const std::vector<std::string> found = signatures(run_campaign(against(all)).findings);
  for (const Plant& plant : chosen)
    EXPECT_EQ(std::ranges::count(found, plant.signature), 1) << plant.name;
  EXPECT_EQ(found.size(), chosen.size());
}

TEST(Campaign, AFaultThatNeedsAnEarlierRequestIsSavedWithIt) {
  const Fault stale = [](const Request& request, Outcome& outcome, const Request& before) {
    if (request.op == "test" && request.field.degree() > 1 && before.field.p > 3)
      outcome.reply["irreducible"] = false;
  };
  const Report report = run_campaign(against(stale, 1, 60));
  ASSERT_EQ(signatures(report.findings),
            std::vector<std::string>{"lib:test:false-reducible:flaky"});
  EXPECT_EQ(report.findings[0].question.history.size(), 1U);
  Faulty faulty(stale);
  EXPECT_EQ(replay(report.findings[0], faulty).status, Replayed::Status::kFails);
}

TEST(Campaign, SilenceThatEndsAtTheMemoryCapIsNoHang) {
  // Only the long wait that confirms a hang meets a fresh process.
  const Fault swells = [](const Request& request, Outcome& outcome, const Request& before) {
    if (request.word("degree") != 4 || request.field.order() != 2) return;
    outcome.kind = before == Request{} ? Outcome::Kind::kMemory : Outcome::Kind::kTimeout;
  };
  EXPECT_EQ(signatures(run_campaign(against(swells)).findings),
            std::vector<std::string>{"lib:build:memory:p2:degree4"});
}

TEST(Campaign, ASlowLibraryIsSlowAndNotWrong) {
  const Report report = run_campaign(
      against(ends(Outcome::Kind::kTimeout, [](const Request& r) { return r.degree() > 40; })));
  EXPECT_EQ(result_of(report), Result::kPassed);
  const Tally total = report.oracles.at("lib").total();
  EXPECT_GT(total.slow, 0U);
  EXPECT_LT(total.slow, 10U);
  EXPECT_GT(total.answered, 300U);
}

TEST(Campaign, ALibraryThatAnswersNothingIsUndecided) {
  const auto always = [](const Request&) { return true; };
  const Report report = run_campaign(against(ends(Outcome::Kind::kUnsupported, always), 1, 50));
  EXPECT_EQ(result_of(report), Result::kUndecided);
}

TEST(Campaign, ConstantsAreNotesUnlessStrict) {
  Campaign campaign =
      against(says(true, [](const FieldModel&, const Polynomial& f) { return f.size() == 1; }));
  const Report lenient = run_campaign(campaign);
  EXPECT_EQ(result_of(lenient), Result::kPassed);
  EXPECT_EQ(lenient.notes.size(), 1U);
  campaign.plan.strict = true;
  EXPECT_EQ(signatures(run_campaign(campaign).findings),
            std::vector<std::string>{"lib:test:constant-irreducible:p2:degree0"});
}

TEST(Campaign, KnownFaultsAreMutedAndSavedOnesRunFirst) {
  const std::vector<Finding> saved = run_campaign(against(says(true, overlooks_x))).findings;
  ASSERT_EQ(saved.size(), 1U);
  Campaign campaign = against(says(true, overlooks_x), 9, 1);
  campaign.regress = saved;
  EXPECT_EQ(signatures(run_campaign(campaign).findings), signatures(saved));

  campaign.plan.cases = 300;
  campaign.regress.clear();
  accept(campaign, saved);
  campaign.known.signatures[parse_signature("lib:test:crash:p2:small")] =
      parse_signature("lib:test:crash:p2:small");
  const Report muted = run_campaign(campaign);
  EXPECT_EQ(result_of(muted), Result::kPassed);
  EXPECT_EQ(signatures(muted.known), signatures(saved));
  EXPECT_EQ(muted.unseen, std::vector<std::string>{"lib:test:crash:p2:small"});

  campaign.libraries = against(sound).libraries;
  EXPECT_EQ(run_campaign(campaign).gone, signatures(saved));
}

TEST(Campaign, AFindingIsSavedBeforeItIsShrunk) {
  Campaign campaign = against(says(true, overlooks_x));
  std::atomic<bool> seen = false;
  campaign.checkpoint = [&](const Report& report) { seen = seen || !report.findings.empty(); };
  campaign.stop = [&] { return seen.load(); };
  const Report report = run_campaign(campaign);
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_FALSE(report.findings[0].shrunk);
  EXPECT_FALSE(report.finished);
}

TEST(Campaign, JobsShardsAndResumingChangeNothing) {
  Campaign campaign = against(says(true, overlooks_x), 4, 301);
  const Report single = run_campaign(campaign);
  EXPECT_EQ(single.done.ranges(), (std::map<std::uint64_t, std::uint64_t>{{0, 301}}));
  campaign.jobs = 3;
  expect_same_counts(run_campaign(campaign), single);

  Report merged;
  for (std::uint64_t number = 1; number <= 3; ++number) {
    campaign.plan.shard = {number, 3};
    const Report part = run_campaign(campaign);
    EXPECT_EQ(part.done, single.done);
    add_counts(merged, part);
  }
  expect_same_counts(merged, single);

  campaign.plan = single.plan;
  campaign.plan.cases = 120;
  campaign.earlier = run_campaign(campaign);
  campaign.plan = single.plan;
  expect_same_counts(run_campaign(campaign), single);
}

TEST(Judge, BlamesImplWhenAKnownAnswerIsWrongEvenIfTheLibraryAgrees) {
  const Question question = test_question({2, {}}, {1, 0, 1}, true);
  Faulty right(sound);
  Faulty agreeing(says(true, [](const FieldModel&, const Polynomial&) { return true; }));
  EXPECT_THROW(examine(right, question, {}), Violation);
  EXPECT_THROW(examine(agreeing, question, {}), Violation);
}

TEST(Judge, LeavesUnjudgedWhatOnlyImplAndTheLibraryAgreeOn) {
  InProcessExecutor agreeing({"lib", "1", {{.op = "test"}}},
                             [](const Request&) { return oracles::Reply{{"irreducible", true}}; });
  EXPECT_EQ(examine(agreeing, test_question({3, {}}, Polynomial(2000, 1), true), {}).status,
            Judgement::Status::kUnjudged);
}

TEST(Findings, OneThatReplaysIsKeptOverASmallerOneThatDoesNot) {
  const Finding sure{.question = test_question({2, {}}, {1, 1, 1})};
  const Finding unsure{.question = test_question({2, {}}, {1, 1}), .replays = false};
  for (const auto& [first, second] : {std::pair(sure, unsure), std::pair(unsure, sure)}) {
    std::vector<Finding> findings;
    add_finding(findings, first);
    add_finding(findings, second);
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(findings[0].question, sure.question);
  }
}

TEST(Findings, OneFaultInSeveralRoutinesIsOneFindingThatMutesThemAll) {
  const std::vector<Routine> routines = {{"a", "test"}, {"b", "test"}};
  const std::vector<Finding> found =
      run_campaign(against(says(true, overlooks_x), 1, 100, routines)).findings;
  ASSERT_EQ(signatures(found),
            std::vector<std::string>{"lib:test/a:false-irreducible:p2:small:factor-x"});
  EXPECT_EQ(found[0].also,
            std::set{parse_signature("lib:test/b:false-irreducible:p2:small:factor-x")});
  Campaign again = against(says(true, overlooks_x), 2, 100, routines);
  accept(again, found);
  EXPECT_EQ(result_of(run_campaign(again)), Result::kPassed);
}

TEST(Ranges, JoinWhereTheyTouch) {
  Ranges ranges;
  for (const std::uint64_t begin : {6, 0, 10, 2, 8}) ranges.insert(begin, begin + 2);
  EXPECT_EQ(ranges.ranges(), (std::map<std::uint64_t, std::uint64_t>{{0, 4}, {6, 12}}));
  EXPECT_TRUE(ranges.contains(3));
  EXPECT_FALSE(ranges.contains(4));
}

}  // namespace
}  // namespace irred::properties
