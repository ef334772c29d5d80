#include <irred/testing.hpp>

namespace irred {
namespace {

template <class Value>
std::string verdict(const ::testing::Matcher<const Value&>& matcher,
                    const std::type_identity_t<Value>& value) {
  ::testing::StringMatchResultListener listener;
  const bool holds = matcher.MatchAndExplain(value, &listener);
  return (holds ? "yes, " : "no, ") + listener.str();
}

TEST(Matchers, AFailureShowsTheFactor) {
  EXPECT_THAT((Polynomial{1, 1, 1}), IsIrreducibleOver(Field(2)));
  EXPECT_THAT((Polynomial{1, 1, 1}), IsReducibleOver(FieldSpec{2, {1, 1, 1}}));
  EXPECT_EQ(verdict(IsIrreducibleOver(Field(2)), {1, 0, 1, 0, 1}),
            "no, which is x^4 + x^2 + 1, divisible by x^2 + x + 1");
  EXPECT_EQ(verdict(IsReducibleOver(Field(5)), {2, 1}), "no, which is x + 2, and irreducible");
  EXPECT_EQ(verdict(IsReducibleOver(Field(5)), {2}), "no, which is 2, a constant");
  EXPECT_EQ(verdict(IsIrreducibleOver(Field(5)), {}), "no, which is 0, a constant");
}

TEST(Matchers, WhatIsNoPolynomialOrNoFieldIsAnError) {
  EXPECT_THROW(verdict(IsIrreducibleOver(Field(5)), {5, 1}), InvalidInput);
  EXPECT_THROW(verdict(IsIrreducibleOver(Field(5)), {1, 1, 0}), InvalidInput);
  EXPECT_THROW(IsIrreducibleOver(FieldSpec{6, {}}), InvalidInput);
}

TEST(Matchers, AFactorisationMayTakeAnyFormButMustBeRight) {
  const auto matcher = IsFactorisationOf({Field(3), {0, 1, 2, 1}, {{{0, 1}, 1}, {{1, 1}, 2}}});
  EXPECT_EQ(verdict(matcher, {{{2, 2}}, {{2}}, {{0, 1}}, {{1, 1}}}), "yes, which are its factors");
  EXPECT_EQ(verdict(matcher, {{{1, 1}, 2}}), "no, which lacks (x)");
  EXPECT_EQ(verdict(matcher, {{{0, 1}}, {{1, 1}}}), "no, which has (x + 1) for (x + 1)^2");
  EXPECT_EQ(verdict(matcher, {{{0, 1}}, {{1, 2, 1}}}),
            "no, which has (x^2 + 2*x + 1), divisible by x + 1");
  EXPECT_EQ(verdict(matcher, {{{2, 1}}}), "no, which has (x + 2), no irreducible factor of it");
  EXPECT_EQ(verdict(matcher, {{{}}, {{0, 1}}, {{1, 1}, 2}}).substr(0, 2), "no");
  EXPECT_THROW(verdict(matcher, {{{3}}, {{0, 1}}, {{1, 1}, 2}}), InvalidInput);
}

TEST(Matchers, FailAPropertyWithTheirExplanation) {
  ::testing::internal::CaptureStderr();
  const bool holds = rc::check([] { rc_assert_that({0, 1, 1}, IsIrreducibleOver(Field(2))); });
  EXPECT_THAT(::testing::internal::GetCapturedStderr(), ::testing::HasSubstr("divisible by x"));
  EXPECT_FALSE(holds);
}

}  // namespace
}  // namespace irred
