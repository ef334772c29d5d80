#include <irred/judges.hpp>
#include <irred/testing.hpp>
#include <sstream>

#if defined(OWN_RAPIDCHECK) && !defined(OWN_RAPIDCHECK_GTEST)
#error "rapidcheck/gtest.h came from the system, and not from the project's own RapidCheck"
#endif

RC_GTEST_PROP(Kit, TheJudgesAgreeWithTheGenerators, ()) {
  const irred::Field field = *irred::gen::field({.max_order = 1000});
  irred::rc_assert_that(*irred::gen::irreducible(field), irred::IsIrreducibleOver(field));
  RC_ASSERT_FALSE(irred::is_irreducible(field.spec(), *irred::gen::reducible(field)));
}

TEST(Kit, ACertificateAndAPrimitivePolynomialAreChecked) {
  const irred::Field field(7);
  const irred::Built built = irred::build(field, 100);
  EXPECT_THAT(built.polynomial, irred::IsIrreducibleOver(field));
  std::stringstream file;
  irred::certificate::write_certificate(file, {field.spec(), built.polynomial, built.step});
  EXPECT_TRUE(irred::certificate::verify(irred::certificate::read_certificate(file)).valid);
  EXPECT_TRUE(irred::is_primitive({2, {}}, {1, 1, 0, 0, 1}));
}
