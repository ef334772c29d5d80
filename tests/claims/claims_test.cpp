// The verdicts, the judges behind them, and the page. Each row of the paper must be able to fail.
#include "cli/commands/claims.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "irred/algebra.hpp"
#include "properties/claims/census.hpp"
#include "properties/claims/counterexamples.hpp"
#include "properties/claims/measured_rate.hpp"
#include "properties/claims/numbers.hpp"
#include "properties/claims/page.hpp"
#include "properties/claims/paper.hpp"
#include "properties/claims/tiny_curve.hpp"
#include "properties/reports/folder.hpp"
#include "tests/cli/shell.hpp"

namespace irred::claims {
namespace {

Claim claim_with(const std::function<void(Trial&)>& test, const std::string& correction = "") {
  return {"id", "1", "A statement.", "A method.", test, correction};
}

Row row_of(const Claim& claim) { return test_claims({claim}, {}).front(); }

void euler_primes(Trial& t) {
  for (long n = 0; n < 100; ++n) {
    const long value = n * n + n + 41;
    const bool prime = prime_factors(value).front() == value;
    t.check(prime, "n = ", n);
    if (t.assuming(n < 40)) t.check_corrected(prime, "n = ", n);
  }
}

TEST(Verdicts, AFalseStatementFailsWithItsFirstCounterexample) {
  const Row row = row_of(claim_with(euler_primes));
  EXPECT_EQ(row.status, Status::kFails);
  EXPECT_EQ(row.evidence.printed.counterexample, "n = 40");
}

TEST(Verdicts, ACorrectionNeedsACounterexampleAndMustItselfHold) {
  const Claim claim = claim_with(euler_primes, "For n < 40.");
  EXPECT_EQ(row_of(claim).status, Status::kCorrected);
  EXPECT_EQ(row_of(claim).evidence.corrected.cases, 40U);
  EXPECT_EQ(test_claims({claim}, {.falsify = true}).front().status, Status::kFails);
  EXPECT_EQ(row_of(claim_with([](Trial& t) { t.check(true, ""); }, "Needless.")).status,
            Status::kHolds);
  EXPECT_EQ(row_of(claim_with([](Trial& t) { t.check(false, ""); }, "Untried.")).status,
            Status::kUndecided);
}

TEST(Verdicts, NothingHoldsWithoutEvidence) {
  EXPECT_EQ(row_of(claim_with([](Trial&) {})).status, Status::kUndecided);
  EXPECT_EQ(row_of(claim_with([](Trial& t) { t.vacuous(); })).status, Status::kUndecided);
  const Row stopped = row_of(claim_with([](Trial& t) {
    t.check(true, "");
    throw InternalError("broken");
  }));
  EXPECT_EQ(stopped.status, Status::kUndecided);
  EXPECT_EQ(stopped.problem, "the test stopped: broken");
  const Row untested = row_of(claim_with(nullptr));
  EXPECT_EQ(untested.status, Status::kNotTested);
  EXPECT_EQ(overall({untested}), Status::kUndecided);
}

TEST(Verdicts, GiveTheExitCode) {
  const auto exit_code = [](const Claim& claim) {
    const Claim sound = claim_with([](Trial& t) { t.check(true, ""); });
    return cli::claims_command_for([&] { return Claims{sound, claim}; }).run();
  };
  EXPECT_EQ(exit_code(claim_with(euler_primes)), cli::ExitCode::kFinding);
  EXPECT_EQ(exit_code(claim_with(euler_primes, "For n < 40.")), cli::ExitCode::kOk);
  EXPECT_EQ(exit_code(claim_with([](Trial&) {})), cli::ExitCode::kUndecided);
}

TEST(ClaimsPage, ShowsAFailureFirstAndKeepsTextAsText) {
  const Row row = row_of(claim_with([](Trial& t) { t.check(false, "a | <b>\nc"); }));
  const std::string page = claims_markdown({row}, 7);
  EXPECT_NE(page.find("## Failed or undecided"), std::string::npos);
  EXPECT_NE(page.find("**FAILS**<br>Counterexample: a \\| \\<b> c. |\n"), std::string::npos);
  EXPECT_EQ(nlohmann::json::parse(claims_json({row}, 7)).at("result"), "fails");
}

TEST(TinyFields, AgreeWithTheLibrary) {
  for (const long q : {2, 3, 4, 8, 9, 25, 27, 31}) {
    const TinyField& k = TinyField::of(q);
    const Field field = k.library();
    for (const Scalar a : k.elements()) {
      for (const Scalar b : k.elements()) {
        ASSERT_EQ(subtract(field, a.index, b.index), (a - b).index) << q;
        ASSERT_EQ(multiply(field, a.index, b.index), (a * b).index) << q;
      }
    }
    Stream stream(q);
    for (int i = 0; i < 20; ++i) {
      const TinyCurve e = TinyCurve::draw(k, q, stream);
      ASSERT_EQ(count_points(field, e.plain()), std::ssize(e.points())) << e;
    }
  }
}

TEST(Census, MatchesACountOfEveryEquation) {
  for (const long q : {4, 5, 7, 8, 9, 11, 13, 37}) {
    const TinyField& k = TinyField::of(q);
    const bool general = k.p() <= 3;
    std::vector<long> counts;
    for (long n = 0; n < raised(q, general ? 5 : 2); ++n) {
      const auto digit = [&](long place) { return k.element(n / raised(q, place) % q); };
      const TinyCurve e{digit(4), digit(3), digit(2), digit(1), digit(0)};
      if (!e.is_singular()) counts.push_back(std::ssize(e.points()));
    }
    for (long n = 2; n <= 13; ++n) {
      const double share = std::ranges::count_if(counts, [&](long c) { return c % n == 0; }) /
                           static_cast<double>(counts.size());
      const Interval density = density_of_multiples(q, n);
      EXPECT_TRUE(density.meets({share - 1e-12, share + 1e-12})) << q << " " << n;
      EXPECT_NEAR(density.high - density.low, general ? 1.0 / q : 0, 1e-12);
    }
  }
}

TEST(Confidence, MissesNoMoreOftenThanStatedAndIsNotMuchWider) {
  constexpr long kTrials = 2000;
  for (const double p : {0.01, 0.2, 0.5, 0.99}) {
    double missed = 0;
    for (long k = 0; k <= kTrials; ++k) {
      if (confidence_interval(k, kTrials).meets({p, p})) continue;
      missed +=
          std::exp(std::lgamma(kTrials + 1) - std::lgamma(k + 1) - std::lgamma(kTrials - k + 1) +
                   k * std::log(p) + (kTrials - k) * std::log(1 - p));
    }
    EXPECT_LE(missed, kIntervalRisk) << p;
    EXPECT_GE(missed, kIntervalRisk / 1000) << p;
  }
}

TEST(PaperClaims, EveryTestedRowFailsOnAFalseStatement) {
  std::set<std::string> ids;
  for (const Row& row : test_claims(paper_claims(), {.seed = 1, .jobs = 2, .falsify = true})) {
    EXPECT_EQ(row.status, row.claim.test ? Status::kFails : Status::kNotTested)
        << row.claim.id << ": " << row.problem;
    EXPECT_TRUE(ids.insert(row.claim.id).second) << row.claim.id;
  }
}

TEST(PaperClaims, TheManualHasThePageThatTheProgramWrites) {
  const test::Scratch scratch;
  const test::Outcome outcome =
      scratch.run(test::shell_quote(IRRED_PROGRAM) + " claims --seed 1 --jobs 3 --report out");
  ASSERT_EQ(outcome.code, 0) << outcome.out << outcome.err;
  EXPECT_EQ(scratch.read("out/summary.md"),
            properties::read_whole(IRRED_SOURCE_DIR "/docs/claims.md"))
      << "Run `irred claims --seed 1 --report DIR`, and copy DIR/summary.md to docs/claims.md.";

  const auto report = nlohmann::json::parse(scratch.read("out/claims.json"));
  EXPECT_EQ(report.at("format"), 1);
  EXPECT_EQ(report.at("seed"), "1");
  EXPECT_EQ(report.at("version"), IRRED_VERSION);
  for (const std::string& text : {outcome.out, scratch.read("out/claims.md")}) {
    EXPECT_NE(text.find("irred " IRRED_VERSION ", seed 1"), std::string::npos);
  }
  ASSERT_EQ(report.at("claims").size(), paper_claims().size());
  for (const auto& claim : report.at("claims")) {
    EXPECT_EQ(claim.at("cases") == 0, claim.at("verdict") == "not-tested") << claim;
    EXPECT_EQ(claim.contains("correction"), claim.contains("counterexample")) << claim;
    if (claim.contains("correction")) {
      EXPECT_NE(scratch.read("out/" + claim.at("correction").value("script", "")), "") << claim;
    }
    EXPECT_NE(outcome.out.find(claim.at("id").get<std::string>() + ": "), std::string::npos);
  }
}

test::Outcome run_claims(const std::string& arguments) {
  return test::Scratch().run(test::shell_quote(IRRED_PROGRAM) + " claims " + arguments);
}

TEST(PaperClaims, AreListedAndChosenByName) {
  std::istringstream lines(run_claims("--list").out);
  std::string line;
  for (const Claim& claim : paper_claims()) {
    std::getline(lines, line);
    EXPECT_TRUE(line.starts_with(claim.id + " ")) << line;
  }
  EXPECT_FALSE(std::getline(lines, line));

  const test::Outcome two = run_claims("--only odd-units --only example-kummer --only odd-units");
  EXPECT_EQ(two.code, 0);
  EXPECT_NE(two.out.find("\n2 claims: 2 hold,"), std::string::npos) << two.out;
  EXPECT_EQ(run_claims("--only cost-of-kummer").code, 3);
  for (const char* bad :
       {"--only nothing", "--field 7", "--degree 3", "--runs 50", "--field 7 --degree 3 --runs 19",
        "--field 7 --degree 3 --only howe", "--list --report out"}) {
    EXPECT_EQ(run_claims(bad).code, 2) << bad;
  }
}

TEST(PaperClaims, AnExampleShowsThePapersValueBesideOurs) {
  const Claim quadratic = example_claims().at(2);
  const Comparison a = row_of(quadratic).evidence.values.at(1);
  EXPECT_EQ(std::tie(a.name, a.paper, a.ours), std::tuple("a = (1 + c)^3", "3 + 6c", "3 + 6c"));
  const Comparison f = test_claims({quadratic}, {.falsify = true}).front().evidence.values.back();
  EXPECT_EQ(f.paper, "x^8 + x^4 + 1");
  EXPECT_EQ(f.ours, "x^8 + x^4 + 6");
}

TEST(PaperClaims, GpConfirmsTheCounterexampleOfEachCorrection) {
  const test::Scratch scratch;
  if (scratch.run("command -v gp").code != 0) GTEST_SKIP() << "GP is not installed";
  for (const Claim& claim : paper_claims()) {
    const std::string script = counterexample_script(claim.id);
    ASSERT_EQ(script.empty(), claim.correction.empty()) << claim.id;
    if (script.empty()) continue;
    scratch.write("script.gp", script);
    const test::Outcome gp = scratch.run("gp -q -f script.gp");
    EXPECT_EQ(gp.code, 0) << gp.out << gp.err;
    EXPECT_TRUE(gp.out.ends_with("\nverified\n")) << gp.out;
  }
}

TEST(MeasuredRates, HoldAtTheUsersDegreeAndFailAgainstAFalseBound) {
  Claims rates = rate_claims();
  std::erase_if(rates, [](const Claim& claim) { return !is_measurable(claim); });
  ASSERT_EQ(rates.size(), 7U);
  const Claims measured = measure_rates(rates, {Field(1019), 12, 100}, {.seed = 1, .jobs = 2});
  for (const Row& row : test_claims(measured, {})) {
    EXPECT_EQ(row.status, Status::kHolds) << row.claim.id;
    EXPECT_NE(row.evidence.measurements.at(0).find(": 100 of "), std::string::npos);
  }
  for (const Row& row : test_claims(measured, {.falsify = true})) {
    EXPECT_EQ(row.status, Status::kFails) << row.claim.id;
  }
}

TEST(MeasuredRates, ASearchThatNoRunMakesIsNotTested) {
  const test::Outcome outcome = run_claims("--field 2 --degree 8 --runs 20 --only rate-of-curve");
  EXPECT_EQ(outcome.code, 3);
  EXPECT_NE(outcome.out.find("rate-of-curve: not tested"), std::string::npos) << outcome.out;
}

TEST(PaperClaims, ABadReportFolderIsRefusedBeforeAnyWork) {
  const test::Scratch scratch;
  scratch.write("file", "kept");
  const test::Outcome outcome =
      scratch.run(test::shell_quote(IRRED_PROGRAM) + " claims --report file");
  EXPECT_EQ(outcome.code, 2);
  EXPECT_NE(outcome.err.find("as the report folder"), std::string::npos) << outcome.err;
  EXPECT_EQ(outcome.err.find("seed"), std::string::npos);
  EXPECT_EQ(scratch.read("file"), "kept");
}

}  // namespace
}  // namespace irred::claims
