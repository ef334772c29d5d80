// A known bug covers the inputs on which its library really fails, and little else.
#include "properties/known_bugs/known_bugs.hpp"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "irred/algebra.hpp"
#include "oracles/algebra.hpp"
#include "oracles/builtin.hpp"
#include "oracles/reference.hpp"
#include "oracles/worker.hpp"
#include "properties/inputs/integers.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "tests/oracles/requests.hpp"

namespace irred::properties::known_bugs_test {
namespace {

using oracles::about;
using oracles::FactorClass;
using oracles::Request;
using Pattern = std::vector<FactorClass>;

/// A monic polynomial that factors so. Each class is {degree, multiplicity, count}.
Polynomial with_pattern(const Field& field, const Pattern& pattern) {
  Stream stream(1);
  Polynomial f{1};
  std::set<Polynomial> used;
  for (const auto& [degree, multiplicity, count] : pattern) {
    for (const std::size_t goal = used.size() + count; used.size() < goal;) {
      const Polynomial factor = random_irreducible(field, degree, stream);
      if (!used.insert(factor).second) continue;
      for (std::size_t i = 0; i < multiplicity; ++i) f = multiply(field, f, factor);
    }
  }
  return f;
}

Request test_of(const std::string& routine, unsigned q, const Pattern& pattern) {
  const Field field(q);
  return about("test", field.spec(), routine, with_pattern(field, pattern));
}

Request ffinit_of(unsigned p, std::uint64_t degree) {
  return oracles::to_build({p, {}}, "ffinit", degree);
}

bool ntl_muted(const Request& request) {
  return known_bug("ntl", "11.5.1", {request}, "false-irreducible").has_value();
}

bool pari_muted(const Request& request, const std::string& symptom,
                const std::string& version = "2.15.2") {
  return known_bug("pari", version, {request}, symptom).has_value();
}

TEST(KnownBugs, KeepTheirReleasedSignatures) {
  EXPECT_EQ(known_bug("ntl", "11.5.1", {test_of("zz_pX::ProbIrredTest", 2, {{1, 1, 2}})},
                      "false-irreducible"),
            "ntl:test/ProbIrredTest:false-irreducible:p-divides-degree");
  EXPECT_EQ(known_bug("pari", "2.15.2", {ffinit_of(3, 66)}, "reducible-output"),
            "pari:build/ffinit:reducible-output:p3:degree-6m");
  EXPECT_EQ(known_bug("pari", "2.15.2", {test_of("polisirreducible", 4, {{25, 1, 5}})}, "hang"),
            "pari:test/polisirreducible:hang:p2-extension:equal-degrees");
}

TEST(KnownBugs, LastUntilTheVersionThatMendsThem) {
  for (const char* version : {"2.9.5", "2.13.3", "2.15.4", "2.16.0"}) {
    EXPECT_TRUE(pari_muted(ffinit_of(3, 66), "reducible-output", version)) << version;
  }
  for (const char* version : {"2.16.1", "2.17.0", "2.100.0", "3.0.0", "", "2", "unknown"}) {
    EXPECT_FALSE(pari_muted(ffinit_of(3, 66), "reducible-output", version)) << version;
  }
  EXPECT_TRUE(pari_muted(test_of("polisirreducible", 4, {{23, 1, 4}}), "hang", "2.17.2"));
}

TEST(KnownBugs, BelongToOneLibraryRoutineAndSymptom) {
  const Request request = test_of("ZZ_pX::ProbIrredTest", 3, {{1, 1, 3}});
  EXPECT_TRUE(ntl_muted(request));
  EXPECT_FALSE(known_bug("flint", "11.5.1", {request}, "false-irreducible"));
  EXPECT_FALSE(known_bug("ntl", "11.5.1", {request}, "crash"));
  EXPECT_FALSE(ntl_muted(test_of("ZZ_pX::DetIrredTest", 3, {{1, 1, 3}})));
}

TEST(KnownBugs, LeaveOtherErrorsOfProbIrredTestWherePDividesTheDegree) {
  const std::string prime = "zz_pX::ProbIrredTest";
  const std::string extension = "zz_pEX::ProbIrredTest";
  EXPECT_TRUE(ntl_muted(test_of(extension, 3, {{5, 1, 3}})));
  EXPECT_TRUE(ntl_muted(test_of(extension, 3, {{1, 1, 3}, {3, 1, 2}})));
  EXPECT_FALSE(ntl_muted(test_of(prime, 3, {{5, 1, 3}})));
  EXPECT_FALSE(ntl_muted(test_of(extension, 9, {{1, 1, 6}})));
  for (const std::string& routine : {prime, extension}) {
    EXPECT_FALSE(ntl_muted(test_of(routine, 2, {{1, 2, 1}})));
    EXPECT_FALSE(ntl_muted(test_of(routine, 2, {{3, 1, 2}})));
    EXPECT_FALSE(ntl_muted(test_of(routine, 3, {{1, 1, 1}, {2, 1, 1}})));
    EXPECT_FALSE(ntl_muted(test_of(routine, 3, {{3, 1, 2}})));
    EXPECT_FALSE(ntl_muted(test_of(routine, 3, {{5, 3, 1}})));
  }
  EXPECT_FALSE(ntl_muted(test_of("GF2EX::ProbIrredTest", 4, {{1, 1, 2}})));
}

TEST(KnownBugs, AreExactlyTheErrorsOfTheRealProbIrredTest) {
  oracles::Worker ntl(oracles::find_builtin("ntl").command.value());
  const std::string version = ntl.hello().version;
  int errors = 0;
  const auto compare = [&](const FieldModel& field, const Polynomial& f) {
    if (oracles::ben_or(field, f).irreducible()) return;
    for (const oracles::Routine& routine : ntl.hello().routines) {
      if (!routine.name.ends_with("::ProbIrredTest") || !routine.serves(field)) continue;
      const Request request = about("test", field, routine.name, f);
      const oracles::Outcome outcome = ntl.ask(request, 600);
      ASSERT_EQ(outcome.kind, oracles::Outcome::Kind::kAnswer);
      const bool muted = known_bug("ntl", version, {request}, "false-irreducible").has_value();
      // A later version may err less.
      if (version == "11.5.1" || outcome.reply.flag("irreducible")) {
        EXPECT_EQ(muted, outcome.reply.flag("irreducible")) << oracles::to_line(request);
      }
      errors += outcome.reply.flag("irreducible") ? 1 : 0;
    }
  };
  for (const auto& [q, most] : {std::pair{2, 8}, {3, 6}, {4, 4}, {5, 5}, {9, 3}}) {
    const FieldModel field = Field(q).spec();
    for (int degree = 2; degree <= most; ++degree) {
      const Integer count = integer_power(q, degree);
      for (Integer i = 0; i < count; ++i) compare(field, numbered_polynomial(q, degree, i));
    }
  }
  for (const auto& [q, pattern] : std::vector<std::pair<int, Pattern>>{{3, {{5, 1, 3}}},
                                                                       {3, {{4, 1, 3}}},
                                                                       {3, {{3, 1, 6}}},
                                                                       {3, {{1, 1, 3}, {3, 1, 2}}},
                                                                       {3, {{2, 1, 2}, {4, 1, 2}}},
                                                                       {9, {{1, 1, 6}}},
                                                                       {25, {{2, 1, 5}}},
                                                                       {7, {{1, 1, 7}}}}) {
    const Field field(q);
    compare(field.spec(), multiply(field, with_pattern(field, pattern), Polynomial{2}));
  }
  if (version == "11.5.1") {
    EXPECT_GT(errors, 0);
  }
}

TEST(KnownBugs, AreExactlyTheErrorsOfTheRealFfinit) {
  const std::optional<oracles::Command> command = oracles::find_builtin("pari").command;
  if (!command) GTEST_SKIP() << "PARI is not installed";
  oracles::Worker pari(*command);
  const std::string version = pari.hello().version;
  for (const unsigned p : {3, 5}) {
    for (std::uint64_t degree = 2; degree <= 150; degree += 2) {
      const Request request = ffinit_of(p, degree);
      const oracles::Outcome outcome = pari.ask(request, 600);
      ASSERT_EQ(outcome.kind, oracles::Outcome::Kind::kAnswer);
      const bool wrong = !oracles::rabin(request.field, outcome.reply.polynomial());
      if (version == "2.15.2" || wrong) {
        EXPECT_EQ(pari_muted(request, "reducible-output", version), wrong) << p << " " << degree;
      }
    }
  }
}

TEST(KnownBugs, KnowThePolisirreducibleHangByItsFactors) {
  const auto muted = [](unsigned q, const Pattern& pattern) {
    return pari_muted(test_of("polisirreducible", q, pattern), "hang");
  };
  EXPECT_TRUE(muted(4, {{23, 1, 4}}));
  EXPECT_TRUE(muted(16, {{25, 1, 5}}));
  EXPECT_TRUE(muted(4, {{23, 1, 2}, {46, 1, 1}}));
  EXPECT_TRUE(muted(4, {{1, 1, 2}, {99, 1, 1}}));
  EXPECT_TRUE(muted(4, {{1, 3, 1}, {100, 1, 1}}));
  EXPECT_TRUE(muted(4, {{10, 1, 1}, {99, 1, 1}}));
  EXPECT_TRUE(muted(4, {{1, 1, 1}, {99, 1, 1}, {100, 1, 1}}));

  EXPECT_FALSE(muted(4, {{22, 1, 4}}));
  EXPECT_FALSE(muted(4, {{23, 1, 2}, {45, 1, 1}}));
  EXPECT_FALSE(muted(4, {{10, 1, 1}, {98, 1, 1}}));
  EXPECT_FALSE(muted(4, {{40, 1, 3}}));
  EXPECT_FALSE(muted(4, {{23, 1, 3}, {23, 2, 1}}));
  EXPECT_FALSE(muted(4, {{1, 1, 1}, {30, 1, 1}, {94, 1, 1}}));
  for (const std::size_t degree : {125, 200}) {
    EXPECT_FALSE(muted(4, {{degree, 1, 1}}));
    EXPECT_FALSE(muted(4, {{1, 1, 1}, {degree, 1, 1}}));
  }
  EXPECT_FALSE(muted(2, {{25, 1, 5}}));
  EXPECT_FALSE(muted(9, {{25, 1, 5}}));

  Request binary = test_of("polisirreducible", 2, {{25, 1, 5}});
  binary.field = Field(4).spec();
  EXPECT_FALSE(pari_muted(binary, "hang"));
}

TEST(KnownBugs, KnowAFalseReducibleOfPolisirreducibleByItsFirstGcd) {
  const auto sparse = [](std::size_t degree, Polynomial f) {
    f.resize(degree);
    f.emplace_back(1);
    return about("test", Field(4).spec(), "polisirreducible", f);
  };
  const std::vector<Request> rejected = {sparse(136, {1, 1, 3, 3, 3}),
                                         sparse(124, {2, 2, 1, 1, 2})};
  for (const Request& request : rejected) {
    EXPECT_TRUE(oracles::rabin(request.field, request.polynomial()));
    EXPECT_TRUE(pari_muted(request, "false-reducible"));
  }
  EXPECT_FALSE(pari_muted(test_of("polisirreducible", 4, {{136, 1, 1}}), "false-reducible"));
  EXPECT_FALSE(pari_muted(sparse(96, {1, 1, 3, 3, 3}), "false-reducible"));
  // Its derivative is 1.
  EXPECT_FALSE(pari_muted(sparse(136, {1, 1, 3, 0, 3}), "false-reducible"));
}

// Each pair is a multiple of a short divisor, or nearly, so its first remainder is a steep one.
TEST(KnownBugs, AreTheErrorsOfTheRealPariWhereItTakesASteepRemainder) {
  const std::optional<oracles::Command> command = oracles::find_builtin("pari").command;
  if (!command) GTEST_SKIP() << "PARI is not installed";
  oracles::Worker pari(*command);
  const std::string version = pari.hello().version;
  const Field field(4);
  Stream stream(1);
  std::map<bool, int> seen;
  for (std::uint64_t degree = 90; degree < 150; ++degree) {
    Request request = about("powmod", field.spec(), "powgi", any_operand(field, degree, stream));
    request["other"] = any_operand(field, 2 + degree % 4, stream);
    request["exponent"] = 1;
    const oracles::Outcome outcome = pari.ask(request, 600);
    ASSERT_EQ(outcome.kind, oracles::Outcome::Kind::kAnswer);
    const bool wrong = outcome.reply.polynomial() !=
                       remainder(field, request.polynomial(), request.polynomial("other"));
    const bool muted = pari_muted(request, "wrong-power", version);
    EXPECT_TRUE(muted || !wrong) << degree;
    if (version == "2.15.2") {
      EXPECT_EQ(muted, wrong) << degree;
    }
    ++seen[muted];
  }
  EXPECT_GT(seen[true], 0);
  EXPECT_GT(seen[false], seen[true]);
}

TEST(KnownBugs, KnowASpoiltCompositionByItsInnerPolynomial) {
  const auto muted = [](unsigned q, const Polynomial& outer, const Polynomial& inner) {
    return pari_muted({"compose",
                       Field(q).spec(),
                       {{"coefficients", outer}, {"inner", inner}, {"other", Polynomial{2, 1, 1}}},
                       "subst"},
                      "wrong-composition");
  };
  const auto binomial = [](std::size_t degree) {
    Polynomial f(degree + 1);
    f.front() = 2;
    f.back() = 1;
    return f;
  };
  EXPECT_TRUE(muted(4, {1, 1}, binomial(101)));
  EXPECT_FALSE(muted(4, {1, 1}, binomial(99)));
  EXPECT_FALSE(muted(4, binomial(101), {1, 1}));
  EXPECT_FALSE(muted(9, {1, 1}, binomial(101)));
}

TEST(KnownBugs, KnowTheErrorOfFqXExtgcdByItsFirstOperand) {
  const auto muted = [](const Polynomial& f, const Polynomial& g, const char* symptom) {
    return pari_muted({"xgcd", Field(7).spec(), {{"coefficients", f}, {"other", g}}, "FqX_extgcd"},
                      symptom);
  };
  EXPECT_TRUE(muted({}, {0, 1}, "error"));
  EXPECT_FALSE(muted({}, {0, 1}, "wrong-cofactors"));
  EXPECT_FALSE(muted({0, 1}, {}, "error"));
  EXPECT_FALSE(muted({1}, {0, 1}, "error"));
}

TEST(KnownBugs, CoverTheErrorsOfTheRealFffrobenius) {
  const std::optional<oracles::Command> command = oracles::find_builtin("pari").command;
  if (!command) GTEST_SKIP() << "PARI is not installed";
  oracles::Worker pari(*command);
  const std::string version = pari.hello().version;
  const Field field(8);
  for (unsigned times = 0; times <= 6; ++times) {
    for (Element a = 0; a < 8; ++a) {
      const Request request("field_frobenius", field.spec(), {{"a", a}, {"times", Integer(times)}},
                            "fffrobenius");
      const oracles::Outcome outcome = pari.ask(request, 600);
      ASSERT_EQ(outcome.kind, oracles::Outcome::Kind::kAnswer);
      const bool wrong = outcome.reply.integer("element") != power(field, a, 1 << times);
      if (version == "2.15.2" || wrong) {
        EXPECT_EQ(pari_muted(request, "wrong-conjugate", version), wrong) << a << " " << times;
      }
    }
  }
}

// The larger of each pair is the least of its shape that gp gets wrong. The element 2 is z.
TEST(KnownBugs, FollowPariThroughTheGcdsOfEachRoutine) {
  const auto muted = [](const std::string& routine, unsigned q, const Polynomial& g,
                        std::uint64_t power) {
    const FieldModel field = Field(q).spec();
    const Polynomial f = oracles::Algebra(field).product({{g, power}, {{1, 1}, 1}});
    const char* op = routine == "factormod"     ? "factor"
                     : routine == "polrootsmod" ? "roots"
                                                : "squarefree";
    return pari_muted(about(op, field, routine, f), "wrong-product");
  };
  for (const auto& [routine, g, power] : {std::tuple("factormodSQF", Polynomial{2, 1, 1}, 73),
                                          {"polrootsmod", {2, 1}, 101},
                                          {"factormod", {2, 1}, 137}}) {
    EXPECT_TRUE(muted(routine, 4, g, power)) << routine;
    EXPECT_FALSE(muted(routine, 4, g, power - 40)) << routine;
    EXPECT_FALSE(muted(routine, 9, g, power)) << routine;
  }
  const Polynomial square_free = with_pattern(Field(4), {{60, 1, 3}});
  EXPECT_FALSE(
      pari_muted(about("squarefree", Field(4).spec(), "factormodSQF", square_free), "hang"));

  for (const std::size_t degree : {99, 103}) {
    Polynomial f = {0, 2};
    f.resize(degree);
    f.emplace_back(1);
    const Request pair("gcd", Field(4).spec(),
                       {{"coefficients", f}, {"other", Polynomial{2, 0, 1}}}, "ggcd");
    EXPECT_EQ(pari_muted(pair, "hang"), degree == 103);
  }
}

TEST(KnownBugs, KnowFlintsBerlekampByItsFieldAndFactors) {
  const auto muted = [](unsigned q, const Pattern& pattern, const char* symptom = "hang",
                        const char* routine = "fq_nmod_poly_factor_berlekamp") {
    Request request = test_of(routine, q, pattern);
    request.op = "factor";
    return known_bug("flint", "3.6.0", {request}, symptom).has_value();
  };
  EXPECT_TRUE(muted(1U << 30, {{1, 1, 2}}));
  EXPECT_TRUE(muted(14348907, {{1, 2, 1}, {3, 2, 1}}, "hang", "fq_poly_factor_with_berlekamp"));
  EXPECT_FALSE(muted(1U << 30, {{1, 1, 1}, {2, 2, 1}}));
  EXPECT_FALSE(muted(1U << 30, {{1, 1, 2}}, "wrong-product"));
  EXPECT_FALSE(muted(1U << 30, {{1, 1, 2}}, "hang", "fq_nmod_poly_factor"));
  EXPECT_FALSE(muted(256, {{1, 1, 2}}));
  EXPECT_FALSE(muted(9765625, {{1, 1, 2}}));
}

TEST(KnownBugs, KnowTheEllcardLoopByItsFieldAndInvariants) {
  const auto count_of = [](const FieldModel& field, const std::vector<Element>& curve) {
    return Request("count", field, {{"curve", curve}}, "ellcard");
  };
  const FieldModel field{11, {10, 9, 1, 1}};
  const Request looping = count_of(field, {89, 973, 1204, 1033, 896});
  EXPECT_TRUE(pari_muted(looping, "hang"));
  EXPECT_FALSE(pari_muted(looping, "hang", "2.16.1"));
  EXPECT_FALSE(pari_muted(looping, "wrong-count"));

  // In the short form c4 and c6 are multiples of a4 and a6. The element z^2 is 121.
  EXPECT_TRUE(pari_muted(count_of(field, {0, 0, 0, 49, 55}), "hang"));
  EXPECT_FALSE(pari_muted(count_of(field, {0, 0, 0, 121, 55}), "hang"));
  EXPECT_FALSE(pari_muted(count_of(field, {0, 0, 0, 49, 121}), "hang"));
  EXPECT_FALSE(pari_muted(count_of(field, {0, 0, 0, 0, 55}), "hang"));
  EXPECT_FALSE(pari_muted(count_of(field, {0, 0, 0, 0, 0}), "hang"));
  for (const unsigned q : {1009, 17 * 17, 7 * 7 * 7, 13 * 13 * 13, 11 * 11 * 11 * 11 * 11 * 11}) {
    EXPECT_FALSE(pari_muted(count_of(Field(q).spec(), {0, 0, 0, 20, 1}), "hang")) << q;
  }
}

TEST(KnownBugs, KnowTheCrashOfFflogByItsBaseAndField) {
  const auto muted = [](unsigned q, unsigned base, const char* version = "2.15.2") {
    Request request{"field_log", Field(q).spec(), {{"a", Element(1)}, {"b", Element(base)}}};
    request.routine = "fflog";
    return pari_muted(request, "crash", version);
  };
  EXPECT_TRUE(muted(3125, 1));
  EXPECT_FALSE(muted(3125, 1, "2.17.2"));
  EXPECT_FALSE(muted(3125, 2));
  for (const unsigned q : {243, 625, 15625}) EXPECT_FALSE(muted(q, 1)) << q;
}

TEST(KnownBugs, KnowAWrongPrimitiveRootOfFlintByItsPrime) {
  const auto muted = [](const char* p, const char* version) {
    const Request request = oracles::to_build({Integer(p), {}}, "n_primitive_root_prime", 1);
    return known_bug("flint", version, {request}, "imprimitive-output").has_value();
  };
  EXPECT_TRUE(muted("18446744069414584321", "3.1.3"));
  EXPECT_FALSE(muted("18446744069414584321", "3.2.2"));
  EXPECT_FALSE(muted("9007199254740881", "3.1.3"));
}

// The predicates rest on these two.
TEST(FactorPattern, IsThatOfTheFactorsMultiplied) {
  for (const unsigned q : {3, 4, 1009}) {
    const Field field(q);
    for (const Pattern& pattern : std::vector<Pattern>{
             {},
             {{1, 1, 1}},
             {{1, 1, 2}},
             {{1, 9, 1}},
             {{31, 1, 1}},
             {{17, 2, 1}},
             {{9, 1, 1}, {10, 1, 1}},
             {{1, 2, 1}, {2, 1, 2}, {2, 3, 1}, {7, 1, 3}, {11, 1, 1}, {11, 4, 2}, {40, 1, 1}}}) {
      const Polynomial f = multiply(field, with_pattern(field, pattern), Polynomial{2});
      EXPECT_EQ(oracles::factor_pattern(field.spec(), f), pattern) << q << " " << f.size();
    }
    const Polynomial f = with_pattern(field, {{2, 1, 2}, {3, 1, 1}});
    for (std::size_t s = 1; s <= 12; ++s) {
      EXPECT_EQ(oracles::splits_in_degree(field.spec(), f, s), s % 6 == 0);
    }
    EXPECT_FALSE(oracles::splits_in_degree(field.spec(), multiply(field, f, f), 6));
    EXPECT_THROW(oracles::factor_pattern(field.spec(), f, [] { return true; }), oracles::Cancelled);
  }
}

}  // namespace
}  // namespace irred::properties::known_bugs_test
