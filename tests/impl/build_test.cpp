#include <map>

#include "tests/impl/support.hpp"

namespace irred::testing {
namespace {

class EveryMethod : public ::testing::TestWithParam<std::string> {};

TEST_P(EveryMethod, BuildsIrreduciblesWhereverItApplies) {
  int built = 0;
  for (const Field& field : sample_fields()) {
    for (const std::uint64_t degree : {1, 2, 3, 4, 5, 7, 8, 9, 10, 12, 13, 25, 35}) {
      try {
        if (estimated_seconds(field, degree, GetParam()) > 0.1) continue;
      } catch (const NotApplicable&) {
        continue;
      }
      const Built result = build_by(field, degree, GetParam(), degree);
      EXPECT_TRUE(is_monic_irreducible(field, result.polynomial, degree));
      EXPECT_TRUE(GetParam() == "auto" || GetParam() == "paper" || uses(result.step, GetParam()));
      ++built;
    }
  }
  EXPECT_GE(built, 8);
}

INSTANTIATE_TEST_SUITE_P(Forced, EveryMethod, ::testing::ValuesIn(construction_names()));
INSTANTIATE_TEST_SUITE_P(Planned, EveryMethod, ::testing::Values("auto", "paper"));

TEST(Build, ThePaperMethodKeepsThePapersBound) {
  // 4l <= q^(1/4) for l = 3 from q = 20736 on. Both primes are 2 modulo 3.
  EXPECT_EQ(build_by(Field(20717), 3, "paper").step.construction, "base-change");
  EXPECT_EQ(build_by(Field(20747), 3, "paper").step.construction, "isogeny");
  // The least n prime to 20 with 2^n >= 20^4.
  EXPECT_EQ(build_by(Field(2), 5, "paper").step.notes.at("n"), "19");
}

TEST(Build, EachShortcutToACurveFindsTheSameOne) {
  for (const int q : {3, 1000003}) {
    const Built plain = build_by(Field(q), 25, "isogeny");
    for (const char* method : {"sieved-isogeny", "division-isogeny"}) {
      const Built built = build_by(Field(q), 25, method);
      EXPECT_EQ(built.step.construction, method);
      EXPECT_EQ(built.polynomial, plain.polynomial) << q << ' ' << method;
    }
  }
  EXPECT_EQ(build_by(Field(20717), 3, "small-field-isogeny").polynomial,
            build_by(Field(20717), 3, "isogeny").polynomial);
  EXPECT_REFUSED(build_by(Field(20747), 3, "small-field-isogeny"), "within the paper's bound");
  EXPECT_REFUSED(build_by(Field(998244353), 10007, "division-isogeny"), "past the limits");
}

TEST(Build, ThePlannerNamesTheShortcutThatItTakes) {
  EXPECT_EQ(build(Field(998244353), 10007).step.construction, "small-field-isogeny");
  // Over GF(2) no curve has more than 5 points, and over GF(4) one has 7.
  EXPECT_EQ(build_by(Field(2), 7, "least-base-change").step.notes.at("n"), "2");
}

TEST(Build, TheDescentLooksPastATraceThatDoesNotGenerate) {
  int later = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Built built = build_by(Field(2), 5, "base-change", seed);
    EXPECT_TRUE(is_monic_irreducible(Field(2), built.polynomial, 5));
    later += built.step.values.at("k") > 1 ? 1 : 0;
  }
  EXPECT_GT(later, 0);
}

TEST(Build, BaseChangeNeedsNoPointCountOverALargeField) {
  const Field field(mersenne(127));
  const Built built = build_by(field, 5, "base-change");
  EXPECT_FALSE(built.step.parts.at(0).notes.contains("points"));
  EXPECT_TRUE(is_monic_irreducible(field, built.polynomial, 5));
}

TEST(Build, ReachesLargeDegrees) {
  for (const auto& [q, d] : {std::pair(2, 2310), {3, 625}, {65537, 1009}, {998244353, 1331}}) {
    EXPECT_TRUE(oracles::rabin(Field(q).spec(), build_by(Field(q), d, "auto").polynomial)) << q;
  }
}

TEST(Build, RefusesBadRequestsAtOnce) {
  const Field field(2);
  EXPECT_REFUSED(build(field, 0), "degree 0");
  EXPECT_REFUSED(estimated_seconds(Integer(1) << 2048, 1000000), "past the limit");
  EXPECT_REFUSED(build(field, kMaxDegree + 1), "past the limit");
  EXPECT_REFUSED(build_by(field, 5, "guess"), "unknown method");
  EXPECT_REFUSED(build_by(field, 35, "isogeny"),
                 "no elliptic curve over this field has a point of order 7");
  EXPECT_REFUSED(build_by(field, 6, "cyclotomic"), "not a primitive root modulo 7");
  EXPECT_REFUSED(build_by(field, 8, "compositum"), "it is a prime power");
  EXPECT_REFUSED(build_by(field, 1, "kummer"), "no prime factor");
  EXPECT_REFUSED(build(field, 3, {0, "auto", 0, {}}), "jobs");
  EXPECT_GE(max_degree(Field(mersenne(61))), 10'000'000U);
}

TEST(Build, StopsWhenTheProgressCallbackThrows) {
  const Options options{1, "isogeny", 2, [](std::string_view stage) {
                          if (stage.starts_with("looking")) throw std::domain_error("enough");
                        }};
  EXPECT_THROW(build(Field(998244353), 3 * 1009, options), std::domain_error);
}

TEST(Sampler, DrawsEveryIrreducibleEquallyOften) {
  // Gauss's counts. With at most 17 degrees of freedom, chi-squared passes 60 once in 10^6 seeds.
  for (const auto& [q, d, total] : {std::tuple(2, 6, 9), {3, 4, 18}, {4, 2, 6}, {5, 1, 5}}) {
    const Sampler sampler(Field(q), d, {3, "auto", 1, {}});
    std::map<Polynomial, int> seen;
    for (int i = 0; i < 200 * total; ++i) ++seen[sampler.draw(i).polynomial];
    EXPECT_EQ(std::ssize(seen), total);
    double chi_squared = 0;
    for (const auto& [f, count] : seen) {
      EXPECT_TRUE(is_monic_irreducible(Field(q), f, d));
      chi_squared += (count - 200.0) * (count - 200.0) / 200;
    }
    EXPECT_LT(chi_squared, 60);
  }
}

}  // namespace
}  // namespace irred::testing
