// The checker accepts what the library builds, and refuses what is misshapen or past its limits.
#include <set>

#include "irred/algebra.hpp"
#include "irred/constructions.hpp"
#include "tests/certificate/support.hpp"

namespace irred::test {
namespace {

bool is_planned(const Integer& order, std::uint64_t degree, std::string_view method) {
  try {
    return estimated_seconds(order, degree, method) > 0;
  } catch (const NotApplicable&) {
    return false;
  }
}

TEST(Checker, AcceptsTheStoredSampleOfEachConstruction) {
  for (const std::string& name : construction_names()) {
    const Certificate c = sample(name);
    EXPECT_EQ(c.proof.construction, name);
    EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure();
    EXPECT_TRUE(is_true(c)) << name;
  }
}

TEST(Checker, AcceptsEachMethodOverEachKindOfField) {
  std::vector<std::string> methods = construction_names();
  methods.insert(methods.end(), {"auto", "paper"});
  const Integer big = (Integer(1) << 89) - 1;
  const Integer below_word = (Integer(1) << 64) - 59;
  std::set<std::string> met;
  for (const Integer& q : std::vector<Integer>{2, 3, 4, 5, 8, 9, 11, 27, 256, 998244353, below_word,
                                               below_word + 72, big, big * big}) {
    const Field field(q);
    for (const std::string& method : methods) {
      for (const std::uint64_t d : {1, 2, 3, 7, 8, 9, 25, 30}) {
        try {
          if (estimated_seconds(field, d, method) > 0.01) continue;
        } catch (const NotApplicable&) {
          continue;
        }
        const Certificate c = certified(field, d, method);
        EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure() << "\n" << text_of(c);
        met.insert(c.proof.construction);
      }
    }
  }
  EXPECT_EQ(met.size(), construction_names().size());
}

TEST(Checker, AcceptsDegreesThatTakeSeveralBlocksAndGiantSteps) {
  for (const auto& [q, d, method] :
       std::vector<std::tuple<int, int, std::string>>{{2, 4000, "auto"},
                                                      {998244353, 4000, "auto"},
                                                      {4, 1260, "auto"},
                                                      {2, 3125, "auto"},
                                                      {2, 2187, "dickson"},
                                                      {3, 2187, "auto"},
                                                      {65537, 331, "gauss-period"},
                                                      {2, 4099, "gauss-period"},
                                                      {3, 1009, "gauss-period"},
                                                      {13, 331, "gauss-period"},
                                                      {17, 1009, "gauss-period"},
                                                      {998244353, 1009, "gauss-period"},
                                                      {2, 2 * 1009, "auto"},
                                                      {2, 343, "norm"},
                                                      {2, 27, "paper"},
                                                      {2, 2187, "kummer-descent"},
                                                      {3, 49, "base-change"},
                                                      {998244353, 2187, "isogeny"}}) {
    Certificate c = certified(Field(q), d, method);
    EXPECT_TRUE(verdict_of(c).valid) << q << " " << d << " " << verdict_of(c).failure();
    c.coefficients[0] = (c.coefficients[0] + 1) % c.field.p;
    EXPECT_EQ(verdict_of(c).check, "coefficients") << q << " " << d;
  }
}

TEST(Checker, AcceptsPeriodsOverWideFieldsByEachWay) {
  // The first two are products over the integers, and the others take giant steps.
  for (const auto& [bits, d] : {std::pair(521, 101), {1279, 331}, {61, 1009}, {127, 1009}}) {
    Certificate c = certified(Field((Integer(1) << bits) - 1), d, "gauss-period");
    EXPECT_TRUE(verdict_of(c).valid) << bits << " " << verdict_of(c).failure();
    c.coefficients[d / 2] = (c.coefficients[d / 2] + 1) % c.field.p;
    EXPECT_EQ(verdict_of(c).check, "coefficients") << bits;
  }
}

TEST(Checker, TakesNormsDownALongChain) {
  Certificate c = certified(Field(65537), 6561, "kummer-descent");
  EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure();
  c.proof.values["k"] = 2;  // The norm, which lies in a proper subfield.
  EXPECT_EQ(verdict_of(c).check, "generator");
}

TEST(Checker, DescendsFromAFieldOfManyDigits) {
  const Certificate c = certified(Field(Integer(1) << 75), 11, "kummer-descent");
  EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure();
}

TEST(Checker, FollowsAnEmbeddingOfASubfield) {
  for (const auto& [p, w, d] : {std::tuple(2, 150, 1002), {3, 105, 250}, {251, 88, 11}}) {
    Integer q;
    mpz_ui_pow_ui(q.get_mpz_t(), p, w);
    const Certificate sound = certified(Field(q), d, "auto");
    ASSERT_TRUE(sound.proof.construction == "subfield" && sound.proof.lists.contains("modulus"))
        << p;
    EXPECT_TRUE(verdict_of(sound).valid) << verdict_of(sound).failure();
    EXPECT_TRUE(text_of(sound).starts_with("{\"format\":2"));
    if (d < 100) {
      EXPECT_TRUE(is_true(sound));
    }
    const auto check_after = [&](const auto& change) {
      Certificate c = sound;
      change(c);
      return verdict_of(c).check;
    };
    EXPECT_EQ(check_after([](Certificate& c) { c.proof.values["embedding"] = c.field.p; }),
              "embedding");
    EXPECT_EQ(check_after([](Certificate& c) { c.proof.lists["modulus"][0] = 0; }), "modulus");
    EXPECT_EQ(check_after([](Certificate& c) { c.proof.lists["modulus"] = c.field.modulus; }),
              "form");
    EXPECT_EQ(check_after([](Certificate& c) { c.proof.lists.erase("modulus"); }),
              "coprime-subfield");
    EXPECT_EQ(check_after([](Certificate& c) { c.coefficients[0] = c.field.p; }), "coefficients");
    EXPECT_EQ(check_after([](Certificate& c) { c.coefficients[0] = 0; }), "coefficients");
  }
}

// GF(16) has degree 2 over GF(4), so a quadratic from there splits in it.
TEST(Checker, RefusesASubfieldWhoseIndexSharesAPrimeWithTheDegree) {
  const Field field(16);
  const Built below = build(Field(4), 2);
  const Element e = roots(field, {1, 1, 1}).at(0);
  Certificate c{field.spec(), {}, {}};
  for (const Element& a : below.polynomial)
    c.coefficients.push_back(evaluate(field, {a % 2, a / 2}, e));
  c.proof.construction = "subfield";
  c.proof.degree = 2;
  c.proof.lists["modulus"] = {1, 1, 1};
  c.proof.values["embedding"] = e;
  c.proof.parts = {below.step};
  EXPECT_FALSE(is_true(c));
  EXPECT_EQ(verdict_of(c).check, "coprime-subfield");
  EXPECT_EQ(yield_without("coprime-subfield", c.field, c.proof).at(0), c.coefficients);
}

// The last symmetric function is the norm. That of a root of x^7 - a over GF(8) is 1.
TEST(Checker, TakesEachSymmetricFunction) {
  Certificate c = sample("kummer-descent");
  c.proof.values["k"] = 2;
  c.coefficients = yield_without("", c.field, c.proof).at(0);
  EXPECT_NE(c.coefficients, sample("kummer-descent").coefficients);
  EXPECT_TRUE(verdict_of(c).valid && is_true(c));
  c.proof.values["k"] = 3;
  EXPECT_EQ(verdict_of(c).check, "generator");

  int past_the_trace = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Built built = build(Field(2), 3, {.seed = seed, .method = "base-change", .progress = {}});
    EXPECT_TRUE(verdict_of({{2, {}}, built.polynomial, built.step}).valid) << seed;
    past_the_trace += built.step.values.at("k") > 1 ? 1 : 0;
  }
  EXPECT_GT(past_the_trace, 0);
}

TEST(Checker, NeedsNoEigenvalueAndTrustsNone) {
  Certificate c = certified(Field(5), 27, "paper");
  const std::vector<Integer> right = c.proof.lists.at("eigenvalue");
  for (const std::vector<Integer>& hint :
       std::vector<std::vector<Integer>>{right,
                                         {},
                                         {right[0] + 3, right[1]},
                                         {right[0], right[1] + 2},
                                         {0, 0},
                                         {1, right[1] << 9999}}) {
    c.proof.lists["eigenvalue"] = hint;
    EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure();
  }
}

TEST(Checker, RefusesADescentWhoseFieldsShareASubfield) {
  EXPECT_EQ(verdict_of(stored("forgeries", "generator-common-subfield")).check, "generator");
}

TEST(Checker, HoldsANormToItsDegrees) {
  Certificate c = sample("norm");
  c.proof.parts.at(0).degree *= 3;
  EXPECT_EQ(verdict_of(c).check, "part-degrees");
  c = sample("norm");
  c.proof.parts = {sample("kummer").proof};
  c.proof.parts[0].degree = sample("norm").proof.parts[0].degree;
  EXPECT_EQ(verdict_of(c).check, "form");
  // Degree 15 would be a norm from the cubic extension, and is no prime power.
  c.proof.degree = 15;
  c.coefficients.resize(16, 1);
  EXPECT_EQ(verdict_of(c).check, "prime-power");
}

TEST(Checker, SaysWhetherThePrimeWasProved) {
  const Certificate c = sample("tate-isogeny");
  EXPECT_TRUE(verdict_of(c).p_proved);
  const auto probable = certificate::verify(c.field, c.coefficients, c.proof, {.proved_bits = 126});
  EXPECT_TRUE(probable.valid);
  EXPECT_FALSE(probable.p_proved);
  // A strong pseudoprime to the first thirteen prime bases.
  const FieldSpec composite{Integer("3317044064679887385961981"), {}};
  EXPECT_EQ(
      certificate::verify(composite, {0, 1}, sample("linear").proof, {.proved_bits = 0}).check,
      "prime");
}

TEST(Checker, NamesTheStepOfAMisshapenOrOversizedProof) {
  const auto refused = [](const char* name, const char* start, void (*spoil)(Certificate&)) {
    Certificate c = sample(name);
    spoil(c);
    EXPECT_EQ(verdict_of(c).failure().rfind(start, 0), 0) << verdict_of(c).failure();
  };
  refused("compositum", "proof.parts[1] (dickson): check 'form'",
          [](Certificate& c) { c.proof.parts[1].values.clear(); });
  refused("compositum", "proof.parts[0] (linear): check 'form'",
          [](Certificate& c) { c.proof.parts[0].construction = "linear"; });
  refused("kummer", "proof (a?b): check 'form'",
          [](Certificate& c) { c.proof.construction = "a\nb"; });
  refused("isogeny", "proof (isogeny): check 'form'",
          [](Certificate& c) { c.proof.lists["kernels"].pop_back(); });
  refused("subfield", "proof (subfield): check 'form'",
          [](Certificate& c) { c.proof.parts.clear(); });
  refused("base-change", "proof (base-change): check 'form'",
          [](Certificate& c) { c.proof.parts[0] = Step(c.proof); });
  refused("subfield", "field: check 'form'", [](Certificate& c) { c.field.modulus = {1, 1}; });
  refused("kummer", "proof (kummer): check 'degree'",
          [](Certificate& c) { c.proof.degree = 531441; });
  refused("kummer", "proof (kummer): check 'limit'",
          [](Certificate& c) { c.proof.degree = ~std::uint64_t{0}; });
  refused("linear", "field: check 'limit'", [](Certificate& c) { c.field.p <<= 8190; });
  refused("subfield", "field: check 'limit'",
          [](Certificate& c) { c.field.modulus.resize(2050, 1); });
  refused("base-change", "proof (base-change): check 'limit'",
          [](Certificate& c) { c.proof.lists["modulus"].resize(2050, 1); });
  refused("gauss-period", "proof (gauss-period): check 'limit'",
          [](Certificate& c) { c.proof.values["conductor"] = 4294967279; });
}

TEST(Checker, HasTheLibrarysLimits) {
  EXPECT_EQ(certificate::kOrderBitsLimit, kMaxOrderBits);
  EXPECT_EQ(certificate::kFieldDegreeLimit, kMaxExtensionDegree);
  for (const Integer& q : std::vector<Integer>{2, 256, 243, (Integer(1) << 521) - 1}) {
    Certificate c{Field(q).spec(), {}, sample("kummer").proof};
    c.proof.degree = max_degree(Field(q));
    EXPECT_EQ(certificate::verify(c.field, {}, c.proof, {.proved_bits = 0}).check, "degree");
    ++c.proof.degree;
    EXPECT_EQ(certificate::verify(c.field, {}, c.proof, {.proved_bits = 0}).check, "limit");
  }
}

// Such a p is 1 modulo every prime up to 3229, so none of those is a conductor.
TEST(Checker, AcceptsTheLeastConductorHoweverLargeItsCofactor) {
  Integer p;
  mpz_primorial_ui(p.get_mpz_t(), 3229);
  const Certificate c = certified(Field(p + 1), 3, "gauss-period");
  EXPECT_GT(c.proof.values.at("conductor"), 1024 * 3 + 1);
  EXPECT_TRUE(verdict_of(c).valid) << verdict_of(c).failure();
}

TEST(Checker, AcceptsTheConductorsThatTheLibraryDoes) {
  const Field field(23);
  int built = 0;
  int refused = 0;
  for (std::uint64_t r = 2905; r < 3300; r += 6) {
    try {
      const std::optional<Built> period = gauss_period(field, 3, r);
      if (!period) continue;
      EXPECT_TRUE(verdict_of({field.spec(), period->polynomial, period->step}).valid) << r;
      ++built;
    } catch (const InvalidInput&) {
      const Step step{.construction = "gauss-period",
                      .degree = 3,
                      .values = {{"conductor", r}},
                      .lists = {},
                      .notes = {},
                      .attempts = {},
                      .parts = {}};
      EXPECT_EQ(verdict_of({field.spec(), {0, 0, 0, 1}, step}).check, "limit") << r;
      ++refused;
    }
  }
  EXPECT_GT(built, 0);
  EXPECT_GT(refused, 0);
}

// A p of 9 words has conductors up to 2^28 / 9. Only plans are made, as the degrees are large.
TEST(Builder, PlansNoConductorPastTheCheckersMemory) {
  const Integer p = (Integer(1) << 521) - 1;
  const auto is_prime = [](const Integer& n) { return mpz_probab_prime_p(n.get_mpz_t(), 25) != 0; };
  std::set<bool> met;
  for (Integer ell = 2'000'003; ell < 2'000'400; mpz_nextprime(ell.get_mpz_t(), ell.get_mpz_t())) {
    Integer r = 2 * ell + 1;
    while (!is_prime(r)) r += 2 * ell;  // It serves, but for a chance of 1 in l.
    const bool fits = r <= (1 << 28) / 9;
    EXPECT_EQ(is_planned(p, ell.get_ui(), "gauss-period"), fits) << ell;
    met.insert(fits);
  }
  EXPECT_EQ(met.size(), 2);
}

TEST(Builder, PlansNoAuxiliaryFieldPastTheCheckersLimits) {
  const auto power = [](unsigned p, unsigned w) {
    Integer q;
    mpz_ui_pow_ui(q.get_mpz_t(), p, w);
    return q;
  };
  for (const char* method : {"base-change", "least-base-change"}) {
    // Each q has order 4 modulo 5, so the least extension is the quadratic one.
    EXPECT_TRUE(is_planned(power(2, 1023), 5, method));
    EXPECT_FALSE(is_planned(power(2, 1025), 5, method));  // Degree 2050.
    EXPECT_TRUE(is_planned(power(257, 511), 5, method));
    EXPECT_FALSE(is_planned(power(257, 513), 5, method));  // 8214 bits.
  }
  // 31 is a primitive root of both, and 31^n is below 2^8192 up to n = 1653.
  EXPECT_TRUE(is_planned(31, 1619, "kummer-descent"));
  EXPECT_FALSE(is_planned(31, 1669, "kummer-descent"));
}

// The builder takes the first that generates, which may be any. Here L has degree 36.
TEST(Checker, TakesASymmetricFunctionOfAnyIndex) {
  Certificate c = certified(Field(2), 37, "kummer-descent");
  c.proof.values["k"] = 33;
  const std::vector<Polynomial> yielded = yield_without("", c.field, c.proof);
  ASSERT_EQ(yielded.size(), 1);
  c.coefficients = yielded[0];
  EXPECT_TRUE(verdict_of(c).valid && is_true(c));
  c.proof.values["k"] = 37;
  EXPECT_EQ(verdict_of(c).check, "form");
}

TEST(Checker, TakesLinearOnlyAsAWholeProof) {
  const Certificate whole = certified(Field(4), 1, "auto");
  EXPECT_TRUE(verdict_of(whole).valid);
  Certificate c{whole.field, {1, 1}, whole.proof};
  c.proof.construction = "subfield";
  c.proof.parts = {whole.proof};
  EXPECT_TRUE(verdict_of(c).failure().starts_with("proof.parts[0] (linear): check 'form'"))
      << verdict_of(c).failure();

  const Built first = cyclotomic(Field(3), 1);
  EXPECT_TRUE(verdict_of({{3, {}}, first.polynomial, first.step}).valid);
}

TEST(Checker, TakesEachNameOfAnIsogenyUnderABaseChange) {
  for (const char* outer : {"base-change", "least-base-change"}) {
    Certificate c = sample(outer);
    for (const std::string& name : construction_names()) {
      c.proof.parts.at(0).construction = name;
      EXPECT_EQ(verdict_of(c).check, name.ends_with("isogeny") ? "" : "form") << name;
    }
  }
}

TEST(Checker, CanBeCancelled) {
  const Certificate c = sample("base-change");
  EXPECT_THROW(
      certificate::verify(c.field, c.coefficients, c.proof, {.cancel = [] { return true; }}),
      oracles::Cancelled);
}

}  // namespace
}  // namespace irred::test
