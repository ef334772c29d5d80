#include <gtest/gtest.h>

#include <irred/irred.hpp>
#include <irred/judges.hpp>
#include <sstream>

namespace irred {
namespace {

TEST(Judges, TheTestGivesAVerdictAndAFactor) {
  EXPECT_TRUE(is_irreducible({2, {}}, {1, 1, 1}));
  EXPECT_FALSE(is_irreducible({2, {1, 1, 1}}, {1, 1, 1}));
  EXPECT_FALSE(is_irreducible({2, {}}, {1}));
  EXPECT_EQ(proper_factor({2, {}}, {1, 0, 1}), (Polynomial{1, 1}));
  EXPECT_EQ(proper_factor({2, {}}, {1, 1, 1}), std::nullopt);
}

TEST(Judges, TheyVouchForNoFieldUnchecked) {
  for (const FieldSpec& field :
       {FieldSpec{15, {}}, {1, {}}, {-3, {}}, {2, {1, 0, 1}}, {3, {1, 1}}}) {
    EXPECT_THROW(is_irreducible(field, {0, 1}), InvalidInput) << field.p;
    EXPECT_THROW(is_primitive(field, {0, 1}), InvalidInput) << field.p;
  }
  EXPECT_THROW(is_irreducible({3, {}}, {3, 1}), InvalidInput);
}

TEST(Judges, PrimitivityIsProvedOrUndecided) {
  EXPECT_TRUE(is_primitive({2, {}}, {1, 0, 1, 1, 1, 0, 0, 0, 1}));
  EXPECT_FALSE(is_primitive({2, {}}, {1, 1, 0, 1, 1, 0, 0, 0, 1}));
  EXPECT_FALSE(is_primitive({2, {}}, {1, 0, 1}));
  EXPECT_TRUE(is_primitive({3, {}}, {1, 2, 2}));  // 2(x^2 + x + 2).
  // 2^1277 - 1 is composite, and no factor of it is known.
  EXPECT_THROW(is_primitive({2, {}}, build(Field(2), 1277).polynomial, 0), Undecided);
}

TEST(Judges, ACertificateIsWrittenReadAndChecked) {
  const Field field(9);
  const Built built = build(field, 50);
  std::stringstream text;
  certificate::write_certificate(text, {field.spec(), built.polynomial, built.step});
  certificate::Certificate read = certificate::read_certificate(text);
  EXPECT_TRUE(certificate::verify(read).valid);
  read.coefficients[0] = (read.coefficients[0] + 1) % 9;
  EXPECT_EQ(certificate::verify(read).check, "coefficients");
}

}  // namespace
}  // namespace irred
