// The cross-check can fail: a seeded slice of the planted faults, and a real one in Givaro. Runs
// are bounded by cases and not by time. ci/planted tries every fault.
#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>

#include "oracles/builtin.hpp"
#include "properties/campaign/campaign.hpp"
#include "properties/findings/replay.hpp"
#include "tests/cli/shell.hpp"

namespace irred::properties {
namespace {

Library planted(const std::string& fault) {
  return adapter_library(test::shell_quote(IRRED_PLANTED) + " " + fault);
}

/// The first finding with that symptom whose shrinking is over.
std::optional<Finding> hunt(const Library& library, const std::string& symptom,
                            const Aim& aim = {}) {
  std::optional<Finding> found;
  std::atomic<bool> done = false;
  const auto look = [&](const Report& report) {
    for (const Finding& finding : report.findings) {
      if (!found && finding.symptom == symptom && finding.shrunk) found = finding;
    }
    done = found.has_value();
  };
  look(run_campaign({.plan = {.seed = 1, .scope = Scope::kLibraries, .cases = 1500, .aim = aim},
                     .libraries = {library},
                     .stop = [&] { return done.load(); },
                     .checkpoint = look}));
  return found;
}

struct Expected {
  std::string fault;
  std::string symptom;
  std::optional<std::uint64_t> degree{};  ///< The least at which the fault shows.

  friend void PrintTo(const Expected& expected, std::ostream* out) { *out << expected.fault; }
};

class PlantedFault : public testing::TestWithParam<Expected> {};

TEST_P(PlantedFault, IsCaughtShrunkAndReplayed) {
  const Expected& expected = GetParam();
  const std::optional<Finding> finding = hunt(planted(expected.fault), expected.symptom);
  ASSERT_TRUE(finding);
  if (expected.degree) {
    EXPECT_EQ(finding->question.request.degree(), *expected.degree);
  }
  EXPECT_EQ(replay(*finding, *planted(expected.fault).start({})).status, Replayed::Status::kFails);
  EXPECT_EQ(replay(*finding, *planted("none").start({})).status, Replayed::Status::kPasses);
}

INSTANTIATE_TEST_SUITE_P(Slice, PlantedFault,
                         testing::ValuesIn(std::vector<Expected>{
                             {"power-overflow", "false-reducible"},
                             {"factor-x", "false-irreducible", 2},
                             {"multiplicity", "false-irreducible", 2},
                             {"assumes-monic", "false-reducible", 2},
                             {"rabin-no-gcd", "false-irreducible"},
                             {"degree-1", "false-reducible", 1},
                             {"large-prime-path", "false-irreducible", 4},
                             {"own-modulus", "false-irreducible", 2},
                             {"crash-constant", "crash", 0},
                             {"table-17", "reducible-output", 17},
                             {"seed-large-prime", "not-repeatable"},
                             {"seed-process", "not-repeatable"},
                             {"seed-constant", "not-uniform"},
                             {"primitive-is-irreducible", "false-primitive"}}));

struct OfAnOperation {
  std::string fault;
  std::string op;
  std::string symptom;

  friend void PrintTo(const OfAnOperation& expected, std::ostream* out) { *out << expected.fault; }
};

class PlantedOperation : public testing::TestWithParam<OfAnOperation> {};

TEST_P(PlantedOperation, IsCaughtShrunkAndReplayed) {
  const auto& [fault, op, symptom] = GetParam();
  const std::optional<Finding> finding =
      hunt(planted(fault), symptom, {.ops = {op}, .orders = {3, 4}, .max_degree = 40});
  ASSERT_TRUE(finding);
  EXPECT_FALSE(finding->gp.empty());
  EXPECT_EQ(replay(*finding, *planted(fault).start({})).status, Replayed::Status::kFails);
  EXPECT_EQ(replay(*finding, *planted("none-wide").start({})).status, Replayed::Status::kPasses);
}

INSTANTIATE_TEST_SUITE_P(Slice, PlantedOperation,
                         testing::ValuesIn(std::vector<OfAnOperation>{
                             {"blind-last-pair", "factor", "reducible-factor"},
                             {"blind-unmerged-parts", "squarefree", "not-square-free"},
                             {"blind-zero-twice", "roots", "repeated-root"},
                             {"blind-common-x", "gcd", "wrong-gcd"},
                             {"blind-binary-square", "multiply", "wrong-product"},
                             {"report-flint-1094", "powmod", "wrong-power"},
                             {"blind-linear-element", "minpoly", "wrong-minpoly"}}));

TEST(PlantedLibrary, AFaultThatCountsRequestsReplays) {
  const Report report =
      run_campaign({.plan = {.seed = 1, .scope = Scope::kLibraries, .cases = 1200},
                    .libraries = {planted("crash-after-500")}});
  ASSERT_EQ(report.findings.size(), 1U);
  const Finding& finding = report.findings[0];
  EXPECT_EQ(replay(finding, *planted("crash-after-500").start({})).status,
            Replayed::Status::kFails);
  EXPECT_EQ(replay(finding, *planted("none").start({})).status, Replayed::Status::kPasses);
}

TEST(PlantedLibrary, IsCleanWithoutAFault) {
  const Report report = run_campaign({.plan = {.seed = 1, .scope = Scope::kLibraries, .cases = 200},
                                      .libraries = {planted("none")}});
  EXPECT_EQ(result_of(report), Result::kPassed);
  EXPECT_TRUE(report.notes.empty());
  EXPECT_GT(report.oracles.at("planted").total().answered, 200U);
}

// Below degree 6 every degree is a prime power, where Rabin's test needs no gcd.
TEST(Givaro, SecondTestIsFoundToAcceptAReducibleOfDegreeSix) {
  const oracles::Builtin givaro = oracles::find_builtin("givaro");
  if (!givaro.command) GTEST_SKIP() << givaro.missing;
  const Library library = builtin_library("givaro");
  const oracles::Hello hello = library.start({})->hello();
  if (hello.version > "4.2.1" ||
      std::ranges::count(hello.routines, "is_irreducible2", &oracles::Routine::name) == 0) {
    GTEST_SKIP() << "this needs is_irreducible2 of Givaro 4.2.1 or older, which only GCC compiles";
  }
  const std::optional<Finding> finding = hunt(library, "false-irreducible");
  ASSERT_TRUE(finding);
  const oracles::Request& request = finding->question.request;
  EXPECT_EQ(request.routine, "is_irreducible2");
  EXPECT_EQ(request.degree(), 6U);
  EXPECT_TRUE(
      oracles::is_proper_factor(request.field, finding->question.factor, request.polynomial()));
}

}  // namespace
}  // namespace irred::properties
