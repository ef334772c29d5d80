#include "irred/curves.hpp"

#include "impl/curves/existence.hpp"
#include "impl/curves/search.hpp"
#include "tests/impl/support.hpp"

namespace irred::testing {
namespace {

std::vector<AffinePoint> affine_points(const Field& field, const Curve& curve) {
  std::vector<AffinePoint> points;
  for (Element x = 0; x < field.order(); ++x) {
    const Element linear = evaluate(field, {curve.a3, curve.a1}, x);
    const Element cubic = evaluate(field, {curve.a6, curve.a4, curve.a2, 1}, x);
    for (const Element& y : roots(field, {subtract(field, 0, cubic), linear, 1})) {
      points.push_back({x, y});
    }
  }
  return points;
}

TEST(Curves, FormAGroupInEveryCharacteristic) {
  Stream stream(6);
  for (const Field& field : sample_fields()) {
    for (int i = 0; i < 5; ++i) {
      const Curve e = random_curve(field, stream);
      const Point a = random_point(field, e, stream);
      const Point b = random_point(field, e, stream);
      const Point c = random_point(field, e, stream);
      EXPECT_TRUE(contains(field, e, add(field, e, a, b)));
      EXPECT_EQ(add(field, e, add(field, e, a, b), c), add(field, e, a, add(field, e, b, c)));
      EXPECT_EQ(add(field, e, multiply(field, e, a, 5), multiply(field, e, a, -4)), a);
    }
  }
}

TEST(Curves, RefuseSingularEquationsAndStrayPoints) {
  const Field field(7);
  EXPECT_EQ(discriminant(field, {0, 0, 0, 0, 0}), 0);
  EXPECT_EQ(discriminant(Field(101), {0, 0, 1, 100, 0}), 37);  // y^2 + y = x^3 - x.
  EXPECT_REFUSED(count_points(field, {0, 0, 0, 0, 0}), "singular");
  EXPECT_REFUSED(multiply(field, {0, 0, 0, 1, 4}, AffinePoint{1, 1}, 2), "not on the curve");
  EXPECT_REFUSED(velu(field, {0, 0, 0, 1, 4}, {6, 4}, 3), "does not have order 3");
  EXPECT_REFUSED(velu(field, {0, 0, 0, 1, 4}, {6, 4}, 15), "does not have order 15");
  EXPECT_REFUSED(isogeny_chain(Field(17), {0, 0, 0, 1, 0}, 7, 1, 0), "no rational point");
}

TEST(PointCount, EveryCounterMatchesEnumeration) {
  Stream stream(7);
  for (const int q : {2, 3, 4, 5, 8, 9, 27, 49, 64, 131, 169, 243, 256, 257}) {
    const Field field(q);
    for (int i = 0; i < 12; ++i) {
      Curve e = random_curve(field, stream);
      if (i % 4 == 0) e.a1 = e.a2 = 0;  // Supersingular in characteristics 2 and 3.
      if (discriminant(field, e) == 0) continue;
      const std::size_t expected = affine_points(field, e).size() + 1;
      for (const Counter counter :
           {Counter::kAutomatic, Counter::kSchoof, Counter::kBabyGiantStep}) {
        EXPECT_EQ(count_points(field, e, counter), expected) << q;
      }
    }
  }
}

TEST(PointCount, SchoofAndStepsAgreeOnLargerFields) {
  Stream stream(8);
  for (const Field& field :
       {Field(998244353), Field(1 << 20), Field(177147), Field(mersenne(61))}) {
    const Curve e = random_curve(field, stream);
    const Integer count = count_points(field, e, Counter::kSchoof);
    EXPECT_EQ(count_points(field, e, Counter::kBabyGiantStep), count);
    EXPECT_EQ(count_points(field, e), count);
    EXPECT_FALSE(multiply(field, e, random_point(field, e, stream), count));
  }
}

TEST(PointCount, SettlesCurvesWhoseGroupHasASmallExponent) {
  // y^2 = x^3 + x is supersingular for p = 3 mod 4, and over GF(p^2) its group is (Z/(p+1))^2.
  const Integer p = 10007;
  EXPECT_EQ(count_points(Field(p * p), {0, 0, 0, 1, 0}, Counter::kBabyGiantStep),
            (p + 1) * (p + 1));
  EXPECT_EQ(count_points(Field(mersenne(89)), {0, 0, 0, 1, 0}), mersenne(89) + 1);
  EXPECT_REFUSED(count_points(Field(mersenne(127)), {0, 0, 0, 1, 0}, Counter::kBabyGiantStep),
                 "limited");
}

TEST(CurveSearch, ExistenceMatchesAnExhaustiveSearch) {
  for (const int q : {2, 3, 4, 5}) {
    const Field field(q);
    std::set<Integer> counts;
    for (int n = 0; n < q * q * q * q * q; ++n) {
      const Curve e{n % q, n / q % q, n / q / q % q, n / q / q / q % q, n / q / q / q / q};
      if (discriminant(field, e) != 0) counts.insert(count_points(field, e));
    }
    for (const unsigned ell : {3, 5, 7, 11, 13}) {
      if (q % ell <= 1) continue;
      const bool exists =
          std::any_of(counts.begin(), counts.end(), [&](const Integer& n) { return n % ell == 0; });
      EXPECT_EQ(detail::expected_curve_trials(field.characteristic(), field.degree(), ell) > 0,
                exists);
    }
  }
  // 11 = 8 + 1 + 2 is in Hasse's interval, but no curve over GF(8) has the trace -2.
  EXPECT_EQ(detail::expected_curve_trials(2, 3, 11), 0);
  EXPECT_GT(detail::expected_curve_trials(2, 3, 13), 0);
}

TEST(CurveSearch, FindsTheSameCurveByEitherTest) {
  for (const int q : {8, 243, 1000003}) {
    const auto find = [&](detail::CurveTest test) {
      return detail::find_curve(Field(q), 5, test, 5, {Stream(q)}).value.curve;
    };
    EXPECT_EQ(find(detail::CurveTest::kSteps), find(detail::CurveTest::kDivision));
  }
}

TEST(Isogenies, AreHomomorphismsAndTheFibreCriterionIsExact) {
  for (const auto& [q, ell] : {std::pair(8, 5), {27, 7}, {17, 3}, {23, 5}, {32, 3}}) {
    const Field field(q);
    const Curve e =
        detail::find_curve(field, ell, detail::CurveTest::kSteps, 9, {Stream(9)}).value.curve;
    const Integer count = count_points(field, e);
    const auto chain = isogeny_chain(field, e, ell, 2, 1);
    for (const Isogeny& step : chain) {
      EXPECT_EQ(count_points(field, step.codomain), count);
      EXPECT_FALSE(apply(field, step, step.kernel));
      const auto points = affine_points(field, step.domain);
      for (const AffinePoint& a : points) {
        EXPECT_EQ(apply(field, step, add(field, step.domain, a, points[1])),
                  add(field, step.codomain, apply(field, step, a), apply(field, step, points[1])));
      }
    }
    const Curve& last = chain.back().codomain;
    for (const AffinePoint& a : affine_points(field, last)) {
      if (!multiply(field, last, a, 2)) {
        EXPECT_REFUSED(fibre_polynomial(field, chain, a), "order 2");
        continue;
      }
      EXPECT_EQ(oracles::ben_or(field.spec(), fibre_polynomial(field, chain, a)).irreducible(),
                multiply(field, last, a, count / ell).has_value());
    }
  }
}

}  // namespace
}  // namespace irred::testing
