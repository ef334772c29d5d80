// Every property of the campaign, against the real libraries; and the generators behind them.
#include <gtest/gtest.h>

#include <set>

#include "oracles/builtin.hpp"
#include "properties/campaign/campaign.hpp"
#include "properties/campaign/sequence.hpp"
#include "properties/findings/replay.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/grids.hpp"
#include "properties/inputs/kinds.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/inputs/traits.hpp"
#include "properties/judging/uniformity.hpp"
#include "properties/properties.hpp"

namespace irred::properties {

void PrintTo(const Property& property, std::ostream* out) { *out << property.name; }

namespace {

// Each of some fifty routines is asked, so sizes stay modest here.
Case modest_case(const Property& property, Stream& stream) {
  for (std::uint64_t turn = stream.next() % (property.weight > 2 ? 1000 : 12);; ++turn) {
    Case recipe = generate_case(property, turn, Stream(stream.next()));
    Case modest = recipe;
    modest.degree = std::min(recipe.degree, largest_degree(recipe.field, Tier::kCheap) / 3 + 2);
    if (property.fits(modest)) return modest;
    if (recipe.degree <= 100 && tier_of(recipe.field, recipe.degree) == Tier::kCheap) return recipe;
    while (modest.degree > 1 && !property.fits(modest)) --modest.degree;
    if (property.fits(modest)) return modest;
  }
}

// Counts the library's answers, as a case that it declined has checked nothing.
class Counted final : public Executor {
 public:
  Counted(std::unique_ptr<Executor> library, int& answers)
      : Executor(library->hello()), library_(std::move(library)), answers_(answers) {}

 private:
  oracles::Outcome send(const oracles::Request& request, double seconds,
                        const Cancel& cancel) override {
    oracles::Outcome outcome = library_->ask(request, seconds, cancel);
    if (outcome.kind == oracles::Outcome::Kind::kAnswer) ++answers_;
    return outcome;
  }
  void stop() override { library_->restart(); }

  std::unique_ptr<Executor> library_;
  int& answers_;
};

class EveryProperty : public testing::TestWithParam<Property> {};

TEST_P(EveryProperty, HoldsOfImplAndTheInstalledLibraries) {
  int answers = 0;
  std::vector<std::unique_ptr<Executor>> owned;
  std::vector<Executor*> libraries;
  for (const std::string name : {"ntl", "flint", "pari"}) {
    if (name == "pari" && !oracles::find_builtin(name).command) continue;
    libraries.push_back(
        owned.emplace_back(std::make_unique<Counted>(builtin_library(name).start({}), answers))
            .get());
  }
  Stream stream(1);
  const int cases = GetParam().weight > 4 ? 25 : 6;
  for (int judged = 0, tried = 0; judged < cases; ++tried) {
    ASSERT_LT(tried, 10 * cases) << "only " << judged << " cases were judged";
    const Case recipe = modest_case(GetParam(), stream);
    try {
      const int before = answers;
      const auto violation = check_case(recipe, libraries);
      ASSERT_FALSE(violation) << describe(recipe) << ": " << violation->where << ": "
                              << violation->symptom << ": " << violation->what();
      if (answers > before || GetParam().about == Property::About::kOurs) ++judged;
    } catch (const Inconclusive&) {
      continue;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Campaign, EveryProperty, testing::ValuesIn(all_properties()),
                         [](const testing::TestParamInfo<Property>& instance) {
                           std::string name(instance.param.name);
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

TEST(Inputs, EveryKindHasTheAnswerAndTheDegreeThatItClaims) {
  std::set<std::string_view> made;
  for (const unsigned q : {2, 3, 4, 9, 64, 101}) {
    const Field field{Integer(q)};
    for (const Kind& kind : input_kinds()) {
      for (std::uint64_t degree = 0; degree <= 12; ++degree) {
        if (!kind.fits(field.spec(), degree)) continue;
        SCOPED_TRACE(describe(Case{"", std::string(kind.name), field.spec(), degree}));
        Stream stream(degree);
        const Question question = kind.make(field, degree, stream);
        const Polynomial& f = question.request.polynomial();
        EXPECT_EQ(degree_of(f), degree);
        EXPECT_EQ(question.irreducible, oracles::rabin(field.spec(), f));
        EXPECT_TRUE(!kind.irreducible || question.irreducible == kind.irreducible);
        EXPECT_TRUE(question.factor.empty() ||
                    oracles::is_proper_factor(field.spec(), question.factor, f));
        made.insert(kind.name);
      }
    }
  }
  EXPECT_EQ(made.size(), input_kinds().size());
}

TEST(Inputs, TraitsAreThoseOfThePolynomial) {
  const auto traits = [](unsigned p, Polynomial f) {
    return traits_of(decided({p, {}}, std::move(f)));
  };
  EXPECT_EQ(traits(2, {1, 0, 0, 1}), 0U);
  EXPECT_EQ(traits(2, {0, 1, 1}), kFactorX);
  EXPECT_EQ(traits(2, {1, 0, 1}), kRepeatedFactor | kInseparable);
  EXPECT_EQ(traits(3, {2, 1, 2}), kRepeatedFactor | kNonMonic);
}

TEST(Fields, GaussFormulaGivesTheKnownCounts) {
  EXPECT_EQ(count_irreducibles({2, {}}, 6), 9);
  EXPECT_EQ(count_irreducibles({2, {}}, 30), 35790267);
  EXPECT_EQ(count_irreducibles(default_field(2, 2), 3), 20);
}

TEST(Sequence, AShortRunMeetsEveryKindAndEveryBoundaryPrime) {
  std::set<std::string> kinds;
  std::set<Integer> primes;
  std::uint64_t largest = 0;
  const Sequence sequence = whole_sequence(Scope::kLibraries, {"test", "build"});
  for (std::uint64_t index = 0; index < 1100; ++index) {
    const Case recipe = sequence.at(5, index);
    ASSERT_EQ(recipe, sequence.at(5, index));
    ASSERT_TRUE(find_property(recipe.property).fits(recipe)) << describe(recipe);
    kinds.insert(recipe.kind);
    primes.insert(recipe.field.p);
    largest = std::max(largest, recipe.degree);
  }
  for (const Kind& kind : input_kinds())
    EXPECT_TRUE(kinds.contains(std::string(kind.name))) << kind.name;
  for (const FieldModel& field : boundary_primes())
    EXPECT_TRUE(primes.contains(field.p)) << field.p;
  EXPECT_GT(largest, 1000U);
}

TEST(Sequence, ATurnOfAPropertyHasOneIndex) {
  const Sequence sequence = whole_sequence(Scope::kLibraries, {"test", "gcd"});
  const Property& property = find_property("gcds");
  for (std::uint64_t turn = 0; turn < 100; ++turn) {
    EXPECT_EQ(sequence.at(3, sequence.index_of(property, turn)),
              generate_case(property, turn, Stream(3).derive("gcds", turn)));
  }
}

// A planner that wrongly refused a construction would otherwise shrink the gate unnoticed.
TEST(Coverage, TheGateAsksForEachConstructionOfThePaperWhereverItExists) {
  std::set<std::pair<std::string, std::string>> targets;
  for (const Target& target : construction_targets())
    targets.emplace(target.construction, target.field_class);
  for (const std::string name : {"artin-schreier", "kummer", "kummer-quadratic", "kummer-descent",
                                 "isogeny", "base-change", "compositum"}) {
    for (const std::string_view field : kFieldClasses) {
      const bool impossible = (name == "artin-schreier" && field == "multi-word-prime") ||
                              (name == "kummer-quadratic" && field == "char-2");
      EXPECT_EQ(targets.contains({name, std::string(field)}), !impossible) << name << " " << field;
    }
  }
}

TEST(Coverage, TwoRoundsPassTheGateAndAFewCasesDoNot) {
  Campaign campaign{.plan = {.seed = 3, .cases = 20, .needs_every_construction = true}, .jobs = 2};
  EXPECT_EQ(result_of(run_campaign(campaign)), Result::kUndecided);
  campaign.plan.cases = 0;
  for (const Property& property : all_properties()) *campaign.plan.cases += 2 * property.weight;
  const Report report = run_campaign(campaign);
  EXPECT_EQ(coverage_gaps(report), std::vector<std::string>{});
  EXPECT_EQ(result_of(report), Result::kPassed);
}

TEST(Sweep, CoversEachFieldDegreeAndMethodOnce) {
  std::set<std::tuple<Integer, std::uint64_t, std::string>> cells;
  for (std::uint64_t index = 0; index < sweep_size(); ++index) {
    const Case recipe = whole_sequence(Scope::kSweep, {}).at(1, index);
    ASSERT_TRUE(recipe.field.order() <= 64 && recipe.degree >= 1 && recipe.degree <= 48);
    cells.emplace(recipe.field.order(), recipe.degree, recipe.kind);
  }
  EXPECT_EQ(cells.size(), 27U * 48 * 2);
}

TEST(Sweep, ASliceIsAcceptedByBenOrNtlAndFlint) {
  const Report report = run_campaign(
      {.plan = {.seed = 1, .scope = Scope::kSweep, .cases = sweep_size(), .shard = {7, 97}},
       .libraries = {builtin_library("ben-or"), builtin_library("ntl"), builtin_library("flint")},
       .jobs = 2});
  EXPECT_EQ(result_of(report), Result::kPassed);
  EXPECT_EQ(report.cases, 27U);
  for (const auto& [name, oracle] : report.oracles) EXPECT_GE(oracle.total().answered, 27U) << name;
}

// Runs a whole test on the draws that `redraw` lets stand, and says whether it rejected them.
bool rejects(unsigned q, std::uint64_t degree, std::uint64_t seed,
             const std::function<bool(const Polynomial&, Stream&)>& redraw) {
  const Field field{Integer(q)};
  UniformityTest test(field.spec(), degree);
  for (Stream stream(seed); test.wants_more() && !test.rejection();) {
    const Polynomial f = random_irreducible(field, degree, stream);
    if (!redraw(f, stream)) test.add(f);
  }
  return test.rejection().has_value();
}

TEST(Uniformity, AcceptsUniformDrawsAndRejectsBiasedOnes) {
  const auto never = [](const Polynomial&, Stream&) { return false; };
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    EXPECT_FALSE(rejects(2, 5, seed, never));
    EXPECT_FALSE(rejects(65537, 3, seed, never));
  }
  EXPECT_TRUE(rejects(
      2, 5, 0, [](const Polynomial& f, Stream& s) { return f[4] == 1 && s.next() % 2 == 0; }));
  EXPECT_TRUE(rejects(65537, 3, 0, [](const Polynomial& f, Stream&) { return f[2] > 32767; }));
  EXPECT_TRUE(rejects(65537, 3, 0, [](const Polynomial& f, Stream&) { return f[2] % 2 == 0; }));
}

}  // namespace
}  // namespace irred::properties
