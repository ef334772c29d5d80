// False passes: a known fault that hides a new one, a Monte Carlo test that is always wrong, and a
// library that answers next to nothing. And findings that a maintainer would dismiss.
#include "oracles/algebra.hpp"
#include "properties/findings/replay.hpp"
#include "properties/judging/error_words.hpp"
#include "properties/reports/forms.hpp"
#include "tests/properties/faulty.hpp"

namespace irred::properties {
namespace {

using Where = std::function<bool(const FieldModel&, const Polynomial&)>;
using Names = std::vector<std::string>;

const std::vector<Routine> kTestOnly = {{.op = "test"}};

Report run_tests(const Fault& fault, std::uint64_t seed, const std::vector<Finding>& known = {},
                 const Aim& aim = {}) {
  Campaign campaign = against(fault, seed, 150, kTestOnly);
  campaign.plan.aim = aim;
  accept(campaign, known);
  return run_campaign(campaign);
}

Fault accepts(const Where& one, const Where& other = {}) {
  return says(true, [=](const FieldModel& k, const Polynomial& f) {
    return f.size() > 1 && (one(k, f) || (other && other(k, f)));
  });
}

Fault errs(const std::function<std::string(const Request&)>& message) {
  return [=](const Request& request, Outcome& outcome, const Request&) {
    outcome.detail = message(request);
    if (outcome.detail.empty()) return;
    outcome.kind = Outcome::Kind::kError;
    outcome.reply = oracles::Reply{oracles::Reply::Status::kError, outcome.detail};
  };
}

bool binary_quartic(const FieldModel& k, const Polynomial& f) {
  return k.order() == 2 && f.size() == 5;
}

TEST(Muting, AFaultElsewhereIsNotMutedEvenByAFileWithNoPassingRequests) {
  std::vector<Finding> known = run_tests(accepts(binary_quartic), 1).findings;
  ASSERT_EQ(signatures(known), Names{"lib:test:false-irreducible:p2:small"});
  known[0].passing.clear();

  const Report again = run_tests(accepts(binary_quartic), 2, known);
  EXPECT_EQ(result_of(again), Result::kPassed);
  const OracleReport& lib = again.oracles.at("lib");
  ASSERT_GT(lib.total().failed, 0U);
  EXPECT_EQ(lib.muted_in.at("test"), (Counts{{"char-2/2-8", lib.total().failed}}));
  EXPECT_NE(summary_text(again, "r", "irred", true)
                .find("of lib test, by field and degree in char-2/2-8"),
            std::string::npos);

  const Where large = [](const FieldModel& k, const Polynomial&) { return bit_length(k.p) > 32; };
  EXPECT_EQ(signatures(run_tests(accepts(binary_quartic, large), 2, known).findings),
            Names{"lib:test:false-irreducible:p33to50bit:small"});
  const Where square = [](const FieldModel& k, const Polynomial& f) {
    return !is_square_free(decided(k, f));
  };
  EXPECT_EQ(signatures(run_tests(accepts(binary_quartic, square), 2, known).findings),
            Names{"lib:test:false-irreducible:p2:small:repeated-factor"});
}

TEST(Muting, AFaultThatSpreadsIsAFindingUntilThatIsAcceptedToo) {
  std::vector<Finding> known = run_tests(accepts(binary_quartic), 1).findings;
  const Fault wider = accepts(
      [](const FieldModel& k, const Polynomial& f) { return k.order() <= 3 && f.size() == 5; });
  const std::vector<Finding> spread = run_tests(wider, 2, known).findings;
  ASSERT_EQ(signatures(spread), Names{to_string(known[0].signature) + ":spread"});
  EXPECT_EQ(spread[0].question.request.field.p, 3);

  known.push_back(spread[0]);
  EXPECT_EQ(result_of(run_tests(wider, 3, known)), Result::kPassed);
  const Fault widest = accepts([](const FieldModel& k, const Polynomial& f) {
    return k.degree() == 1 && k.p <= 5 && f.size() == 5;
  });
  EXPECT_EQ(signatures(run_tests(widest, 3, known).findings),
            Names{to_string(spread[0].signature) + ":spread"});
}

TEST(Muting, AConstructorThatErrsForSomeSeedsHasPassingRequestsToo) {
  const auto run = [](unsigned most_p, const std::vector<Finding>& known) {
    const Fault fault = [most_p](const Request& r, Outcome& o, const Request&) {
      if (r.field.order() <= most_p && r.word("degree") > 3 &&
          (r.word("seed") + r.word("degree")) % 3 == 0)
        spoil(o, [](Polynomial& f) { f[0] = 0; });
    };
    Campaign campaign = against(fault, most_p, 60, {{.op = "build"}});
    accept(campaign, known);
    return run_campaign(campaign).findings;
  };
  const std::vector<Finding> known = run(2, {});
  ASSERT_EQ(signatures(known), Names{"lib:build:reducible-output:rare"});
  EXPECT_EQ(signatures(run(3, known)), Names{to_string(known[0].signature) + ":spread"});
}

TEST(Muting, ErrorsAreToldApartByTheirWordsAndNotByTheInputTheyQuote) {
  const auto first = [](const Request& r) {
    return r.degree() >= 5 ? "cannot handle " + describe(r.field, r.polynomial()) + " mod " +
                                 r.field.p.get_str()
                           : "";
  };
  const Aim aim{.orders = {2, 3, 4, 101}, .max_degree = 24};
  std::vector<Finding> known = run_tests(errs(first), 1, {}, aim).findings;
  ASSERT_EQ(signatures(known), Names{"lib:test:error:p2:small:says-cannot-handle"});
  known[0].signature.words.clear();  // As a release that knew no messages saved it.
  known[0].passing.clear();
  EXPECT_EQ(signatures(run_tests(errs(first), 2, known, aim).findings), Names{});
  const auto both = [&](const Request& r) { return r.degree() >= 9 ? "overflow" : first(r); };
  EXPECT_EQ(signatures(run_tests(errs(both), 2, known, aim).findings),
            Names{"lib:test:error:p2:small:says-overflow"});
}

TEST(ErrorWords, KeepsNamesAndDropsValues) {
  EXPECT_EQ(error_words("Bad degree 17 at 0x7ffd12ab over GF(2^8)"), "bad-degree-at-over");
  EXPECT_NE(error_words("assertion failed at line 12"), error_words("assertion failed at line 13"));
  EXPECT_NE(error_words(std::string(60, 'b') + " one"), error_words(std::string(60, 'b') + " two"));
  EXPECT_EQ(crash_words("killed by signal 11 (Segmentation fault)", ""), "signal-11");
  EXPECT_EQ(crash_words("exited with code 1", "Traceback\n  ...\nKeyError: 7\n"),
            "code-1-keyerror");
}

TEST(Signature, AnyTextIsWrittenBackAndOursIsReadIntoItsParts) {
  for (const std::string text :
       {"", "a", "a:b:c", "pari:test/polisirreducible:hang:p2-extension:equal-degrees",
        "a:test:x:spread:now-crash", "irred:curves:wrong-count",
        "my:lib#2:build:error:sporadic:says-no:spread:spread", "a::test/:p2:p3:"}) {
    EXPECT_EQ(to_string(parse_signature(text)), text);
  }
  EXPECT_EQ(
      parse_signature(
          "a:b:test/zz_pX::Det:crash:p65to128bit-extension:small:non-monic:says-code-1:spread"),
      (Signature{"a:b",
                 "test",
                 "zz_pX::Det",
                 "crash",
                 "p65to128bit-extension",
                 "small",
                 kNonMonic,
                 {},
                 "",
                 "code-1",
                 1}));
}

TEST(Signature, CoversOnlyItsOwnPlaceUnlessItNamesNone) {
  const Signature met = parse_signature("a:test:error:p2:small:factor-x:says-no");
  for (const char* known : {"a:test:error", "a:test:error:sporadic",
                            "a:test:error:p2:small:factor-x", "a:test:crash:p3:small:now-error"}) {
    EXPECT_TRUE(covers(parse_signature(known), met)) << known;
  }
  for (const char* known :
       {"b:test:error", "a:test/r:error", "a:test:crash", "a:test:error:flaky", "a:test:error:rare",
        "a:test:error:unshrunk", "a:test:error:p2:small", "a:test:error:p3:small:factor-x",
        "a:test:error:p2:medium:factor-x", "a:test:error:says-yes"}) {
    EXPECT_FALSE(covers(parse_signature(known), met)) << known;
  }
}

Campaign monte_carlo(const std::function<bool(const FieldModel&, Stream&)>& wrong) {
  const auto coins = std::make_shared<Stream>(1);
  return against(
      says(true, [=](const FieldModel& k,
                     const Polynomial& f) { return f.size() > 2 && k.p < 64 && wrong(k, *coins); }),
      1, 100, {{.op = "test", .may_err = true}});
}

TEST(MayErr, IsHeldToARate) {
  const Report honest = run_campaign(
      monte_carlo([](const FieldModel& k, Stream& s) { return s.below(k.order()) == 0; }));
  EXPECT_EQ(result_of(honest), Result::kPassed);
  EXPECT_EQ(honest.notes.size(), 1U);
  for (const unsigned tenths : {10, 8}) {
    const Campaign campaign =
        monte_carlo([tenths](const FieldModel&, Stream& s) { return s.next() % 10 < tenths; });
    const std::vector<Finding> findings = run_campaign(campaign).findings;
    ASSERT_EQ(signatures(findings), Names{"lib:test:false-irreducible:p2:small"}) << tenths;
    EXPECT_EQ(replay(findings[0], *campaign.libraries[0].start({})).status,
              Replayed::Status::kFails);
  }
}

TEST(Evidence, EachRoutineNeedsItAndATestNeedsBothVerdicts) {
  const auto doubts_if = [](const std::function<bool(const Request&)>& declines) {
    return doubts(run_campaign(against(ends(Outcome::Kind::kUnsupported, declines), 1, 60)));
  };
  EXPECT_EQ(doubts_if([](const Request& r) { return r.degree() > 1; }).size(), 3U);
  EXPECT_EQ(doubts_if([](const Request& r) { return r.op == "build"; }),
            Names{"lib build answered too few requests that are not trivial"});
  EXPECT_EQ(doubts_if([](const Request& r) {
              return r.op == "test" && r.degree() > 3 && !oracles::rabin(r.field, r.polynomial());
            }),
            Names{"lib test answered too few reducible polynomials without a root"});
  EXPECT_EQ(doubts_if([](const Request& r) { return r.degree() > 8 || r.field.p > 100; }), Names{});
}

TEST(OneFinding, ForAFaultThatATinyFieldShowsOnlyWithTheFactorX) {
  const Fault fault = accepts([](const FieldModel& k, const Polynomial& f) {
    if (f.size() > 14 || k.order() > 300) return false;
    return std::ranges::all_of(oracles::Algebra(k).factorise(f), [&](const oracles::Factor& g) {
      return g.multiplicity == 1 && degree_of(f) % degree_of(g.coefficients) == 0;
    });
  });
  EXPECT_EQ(signatures(run_tests(fault, 1).findings), Names{"lib:test:false-irreducible:p2:small"});
}

TEST(OneFinding, ForAFaultScatteredOverLargeDegrees) {
  const Fault fault = [](const Request& r, Outcome& o, const Request&) {
    if (r.field.p == 3 && r.word("degree") >= 66 &&
        (r.word("degree") % 36 == 6 || r.word("degree") % 36 == 30))
      spoil(o, [](Polynomial& f) { f[0] = 0; });
  };
  Campaign campaign = against(fault, 1, 12, {{.op = "build", .min_degree = 60, .max_degree = 115}});
  campaign.plan.aim.orders = {3};
  const std::vector<Finding> findings = run_campaign(campaign).findings;
  ASSERT_EQ(signatures(findings), Names{"lib:build:reducible-output:p3:medium"});
  EXPECT_EQ(findings[0].question.request.degree(), 66U);
}

// Its time grows with p, so the least input that seems silent to the shrinker is only slow.
class Sluggish final : public Executor {
 public:
  Sluggish()
      : Executor(
            {"lib", "1", {{.op = "build", .seeded = true, .fields = Routine::Fields::kPrime}}}) {}

 private:
  Outcome send(const Request& request, double seconds, const Cancel& /*cancel*/) override {
    const double needed = request.field.p.get_d() / 20000;
    Stream stream(request.word("seed"));
    return {.kind = needed > seconds ? Outcome::Kind::kTimeout : Outcome::Kind::kAnswer,
            .reply = {{"coefficients",
                       random_irreducible(Field(request.field.spec()), request.degree(), stream)}},
            .wall_seconds = std::min(needed, seconds)};
  }
};

TEST(Findings, AHangKeepsTheExampleThatReplays) {
  const Report report = run_campaign(
      {.plan = {.seed = 1, .scope = Scope::kLibraries, .cases = 100},
       .libraries = {{.start = [](const Cancel&) { return std::make_unique<Sluggish>(); }}}});
  ASSERT_EQ(signatures(report.findings), Names{"lib:build:hang:gradual"});
  Sluggish library;
  EXPECT_EQ(replay(report.findings[0], library).status, Replayed::Status::kFails);
}

TEST(Findings, AreWrittenInZWithTheModulusAndFencedAsMarkdown) {
  const Request request = test_question({2, {1, 1, 1}}, {3, 0, 3, 2, 1}).request;
  EXPECT_EQ(describe(request),
            "asked about x^4 + z*x^3 + (z + 1)*x^2 + z + 1 over GF(2^2) = GF(2)[z]/(z^2 + z + 1)");
  EXPECT_NE(
      finding_markdown({.standard_error = "```\n# loud"}).find("````text\n```\n# loud\n````\n"),
      std::string::npos);
}

}  // namespace
}  // namespace irred::properties
