#include <irred/algebra.hpp>
#include <irred/stream.hpp>
#include <irred/testing.hpp>
#include <set>

namespace irred {
namespace {

const FieldModel kGoldilocks = {(Integer(1) << 64) - (Integer(1) << 32) + 1, {}};
const FieldModel kTower = {7, {}, {{1, 0, 1}, {47, 0, 0, 1}}};

gen::Results library_product(const gen::Operands& in) {
  return {multiply(Field(in.field.spec()), in.a, in.b)};
}

// It is wrong where the low half of the product is zero, which needs two multiples of 2^32.
gen::Results product_that_loses_a_borrow(const gen::Operands& in) {
  const Integer whole = in.a * in.b;
  return {(whole + (whole != 0 && whole % (Integer(1) << 64) == 0 ? 1 : 0)) % in.field.p};
}

RC_GTEST_PROP(Arithmetic, TheLibrarysProductsAreAccepted, ()) {
  const gen::Operands in = *gen::operands("field_multiply");
  rc_assert_that<gen::Results>(library_product(in), IsAnswerTo(in));
}

TEST(Arithmetic, ARareFaultIsFoundAndShrunk) {
  std::optional<gen::Operands> found;
  const auto fails = [](const gen::Operands& in) {
    return gen::refute(in, product_that_loses_a_borrow(in)).has_value();
  };
  for (std::uint64_t seed = 0; seed < 5000 && !found; ++seed) {
    const gen::Operands in = gen::draw_operands("field_multiply", {{kGoldilocks}}, seed);
    if (fails(in)) found = in;
  }
  ASSERT_TRUE(found);
  const std::vector<gen::Operands> smaller =
      gen::detail::smaller_operands(found.value_or(gen::Operands{}));
  ASSERT_FALSE(smaller.empty());
  for (const gen::Operands& in : smaller)
    EXPECT_LT(in.a + in.b, found.value_or(in).a + found.value_or(in).b);
}

TEST(Arithmetic, ATowerIsJudgedInItsOwnCoordinates) {
  // v^2 * v = 2 + u.
  const gen::Operands in = {.op = "field_multiply", .field = kTower, .a = 49 * 49, .b = 49};
  EXPECT_THAT(gen::Results{9}, IsAnswerTo(in));
  EXPECT_EQ(gen::refute(in, {8}), "it gives u + 1, but the reference gives u + 2");
  EXPECT_THAT(gen::refute(in, {117649}), testing::Optional(testing::HasSubstr("not reduced")));
  EXPECT_THAT(gen::refute(in, {}), testing::Optional(testing::HasSubstr("missing")));
}

TEST(Arithmetic, BadArgumentsAreRefused) {
  EXPECT_THROW(gen::draw_operands("field_divide", {}, 0), InvalidInput);
  EXPECT_THROW(gen::draw_operands("divrem", {.max_degree = 0}, 0), InvalidInput);
  EXPECT_THROW(gen::draw_operands("field_add", {{{7, {}, {{1, 0, 1}, {1, 0, 1}}}}}, 0),
               InvalidInput);
  EXPECT_THROW(gen::refute({.op = "field_inverse", .field = kTower}, {0}), InvalidInput);
}

TEST(Arithmetic, AnyBytesGiveValidOperandsForEveryOp) {
  Stream stream(1);
  std::array<std::uint8_t, 96> bytes{};
  for (const char* op : {"field_inverse", "field_power", "field_frobenius", "divrem", "xgcd",
                         "powmod", "compose", "evaluate", "interpolate"}) {
    std::set<std::string> seen;
    for (int round = 0; round < 40; ++round) {
      for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(stream.next());
      const auto record = [&](const gen::Operands& in) -> gen::Results {
        gen::refute(in, {});
        seen.insert(testing::PrintToString(in));
        throw std::runtime_error("no answer");
      };
      EXPECT_THAT(
          [&] { gen::fuzz(bytes.data(), bytes.size(), op, {{kTower, kGoldilocks}, 4}, record); },
          testing::ThrowsMessage<std::runtime_error>("no answer"));
    }
    EXPECT_GT(seen.size(), 30U) << op;
  }
}

TEST(ArithmeticDeathTest, TheFuzzEntryAbortsOnAWrongAnswerAlone) {
  const std::array<std::uint8_t, 32> bytes = {0, 0,  1,  2,  3,  4,  5,  6,  7, 8,
                                              9, 10, 11, 12, 13, 14, 15, 16, 17};
  gen::fuzz(bytes.data(), bytes.size(), "field_multiply", {{kGoldilocks}}, library_product);
  EXPECT_DEATH(gen::fuzz(bytes.data(), bytes.size(), "field_add", {{kGoldilocks}}, library_product),
               "asked to add .* but the reference gives");
}

}  // namespace
}  // namespace irred
