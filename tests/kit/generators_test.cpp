// The generators and the decoder: their answers are true, within the limits, and shrink far.
#include <irred/algebra.hpp>
#include <irred/stream.hpp>
#include <irred/testing.hpp>
#include <set>

#include "oracles/reference.hpp"

namespace irred {
namespace {

using ::testing::HasSubstr;

template <class Value>
rc::Shrinkable<Value> drawn(const rc::Gen<Value>& generator, std::uint64_t seed) {
  return generator(rc::Random(seed), 100);
}

// By Rabin's test and the library's product, neither of which made the answer.
void expect_true(const gen::Product& product) {
  Polynomial f = {product.polynomial.back()};
  std::set<Polynomial> distinct;
  for (const auto& [g, multiplicity] : product.factors) {
    EXPECT_TRUE(g.back() == 1 && oracles::rabin(product.field.spec(), g)) << product;
    EXPECT_TRUE(distinct.insert(g).second) << product;
    for (std::uint64_t i = 0; i < multiplicity; ++i) f = multiply(product.field, f, g);
  }
  EXPECT_EQ(f, product.polynomial) << product;
}

// The first few draws that fail, each shrunk as RapidCheck would.
template <class Value, class Fails>
std::set<std::string> least_failures(const rc::Gen<Value>& generator, const Fails& fails) {
  std::set<std::string> texts;
  for (std::uint64_t seed = 0, found = 0; found < 4 && seed < 2000; ++seed) {
    const rc::Shrinkable<Value> start = drawn(generator, seed);
    if (!fails(start.value())) continue;
    ++found;
    texts.insert(rc::toString(rc::shrinkable::findLocalMin(start, fails).first));
  }
  return texts;
}

using Texts = std::set<std::string>;

TEST(Generators, AnswersAreTrueOfEveryDrawAndOfItsShrinks) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Field field = drawn(gen::field({.max_order = Integer(1) << 70}), seed).value();
    const gen::Limits limits{.max_degree = 12};
    Stream stream(seed);
    const auto walk = [&](auto at, const auto& check) {
      for (int steps = 0; steps < 4; ++steps) {
        check(at.value());
        const auto next = rc::seq::at(at.shrinks(), stream.next() % 8);
        if (next) at = *next;
      }
    };
    walk(drawn(gen::irreducible(field, limits), seed),
         [&](const Polynomial& f) { EXPECT_TRUE(oracles::rabin(field.spec(), f)); });
    walk(drawn(gen::reducible(field, limits), seed), [&](const Polynomial& f) {
      EXPECT_TRUE(f.size() > 2 && !oracles::rabin(field.spec(), f));
    });
    walk(drawn(gen::product(field, limits), seed), expect_true);
    walk(drawn(gen::element(field), seed),
         [&](const Element& a) { EXPECT_TRUE(a >= 0 && a < field.order()); });
  }
}

TEST(Generators, DrawsAndShrinksKeepToTheLimits) {
  const gen::Limits limits{.fields = {Field(9), Field(7), Field(4), Field(101)},
                           .max_p = 7,
                           .min_degree = 5,
                           .max_degree = 9,
                           .monic_only = true,
                           .squarefree_only = true};
  std::set<Integer> orders;
  std::set<std::size_t> degrees;
  const auto check = [&](const gen::Product& product) {
    orders.insert(product.field.order());
    degrees.insert(product.polynomial.size() - 1);
    EXPECT_EQ(product.polynomial.back(), 1);
    for (const gen::Factor& factor : product.factors) EXPECT_EQ(factor.multiplicity, 1U);
  };
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const auto start = drawn(gen::product(limits), seed);
    check(start.value());
    if (seed < 8) rc::seq::forEach(start.shrinks(), [&](const auto& s) { check(s.value()); });
    EXPECT_EQ(drawn(gen::field({.prime_only = true}), seed).value().degree(), 1U);
  }
  EXPECT_EQ(orders, (std::set<Integer>{4, 7, 9}));
  EXPECT_EQ(degrees, (std::set<std::size_t>{5, 6, 7, 8, 9}));
  EXPECT_EQ(drawn(gen::irreducible(Field(2), {.min_degree = 571}), 0).value().size(), 572U);
}

TEST(Generators, LimitsThatNothingMeetsAreRefusedAtOnce) {
  EXPECT_THROW(gen::field({.max_order = 1}), InvalidInput);
  EXPECT_THROW(gen::field({.fields = {Field(4)}, .prime_only = true}), InvalidInput);
  EXPECT_THROW(gen::reducible(Field(2), {.max_degree = 1}), InvalidInput);
  EXPECT_THROW(gen::product({.min_degree = 5, .max_degree = 4}), InvalidInput);
  EXPECT_THROW(gen::irreducible(Field(2), {.min_degree = gen::kMaxInputDegree + 1}), InvalidInput);
}

TEST(Shrinking, ReachesTheLeastFieldDegreeFactorsAndCoefficients) {
  EXPECT_EQ(least_failures(gen::field(), [](const Field& k) { return k.degree() > 2; }),
            Texts{"GF(2^3) = GF(2)[z]/(z^3 + z + 1)"});
  EXPECT_EQ(least_failures(gen::irreducible(Field(2)), [](const auto& f) { return f.size() > 5; }),
            Texts{"x^5 + x^2 + 1 over GF(2)"});
  const Field large((Integer(1) << 61) - 1);
  EXPECT_EQ(least_failures(gen::reducible(large), [](const auto&) { return true; }),
            Texts{"x^2 + x over GF(2305843009213693951)"});
  const auto overflows = [](const Polynomial& f) { return (f[0] >> 32) > 0; };
  EXPECT_EQ(least_failures(gen::irreducible(large), overflows),
            Texts{"x + 4294967296 over GF(2305843009213693951)"});
  EXPECT_EQ(least_failures(gen::element(Field(256)), [](const Element& a) { return a > 5; }),
            Texts{"6, which is z^2 + z in GF(2^8)"});
}

TEST(Shrinking, KeepsThePatternOfFactorsThatAFaultNeeds) {
  const auto equal_degrees = [](const gen::Product& product) {
    const auto twins = [](const gen::Factor& a, const gen::Factor& b) {
      return a.coefficients.size() > 2 && a.coefficients.size() == b.coefficients.size();
    };
    return std::ranges::adjacent_find(product.factors, twins) != product.factors.end();
  };
  EXPECT_EQ(least_failures(gen::product({.fields = {Field(3), Field(101)}}), equal_degrees),
            Texts{"x^4 + x^3 + x + 2 = (x^2 + 1) * (x^2 + x + 2) over GF(3)"});
  const auto cubed = [](const gen::Product& product) {
    return product.field.characteristic() > 2 &&
           std::ranges::any_of(product.factors, [](const auto& f) { return f.multiplicity > 2; });
  };
  EXPECT_EQ(least_failures(gen::product({.max_degree = 20}), cubed),
            Texts{"x^3 = (x)^3 over GF(3)"});
}

TEST(Printing, IsMathematicsForADrawnValueAndLosesNothing) {
  EXPECT_EQ(to_string(Field(4), {3, 2, 1}),
            "x^2 + z*x + z + 1 over GF(2^2) = GF(2)[z]/(z^2 + z + 1)");
  EXPECT_THAT(to_string(Field(3), Polynomial(14, 2)),
              HasSubstr("[2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]"));
  EXPECT_THROW(to_string(Field(3), {-1, 1}), InvalidInput);
  EXPECT_EQ(rc::toString(Polynomial{-5, 7}), "[-5, 7]");
}

TEST(Decoder, AnyBytesGiveATrueInputAndTheSameOneAgain) {
  Stream stream(1);
  std::set<Polynomial> all;
  for (std::size_t size = 0; size < 60; ++size) {
    std::vector<std::uint8_t> bytes(size);
    for (std::uint8_t& byte : bytes) byte = stream.next();
    const gen::Limits limits{.max_order = Integer(1) << 66, .min_degree = 2, .max_degree = 10};
    gen::Decoder decoder(bytes.data(), size, limits), again = decoder;
    const Field field = decoder.field();
    const gen::Product product = decoder.product(field);
    expect_true(product);
    EXPECT_EQ(again.product(again.field()).polynomial, product.polynomial);
    EXPECT_TRUE(oracles::rabin(field.spec(), decoder.irreducible(field)));
    EXPECT_FALSE(oracles::rabin(field.spec(), decoder.reducible(field)));
    all.insert(product.polynomial);
  }
  EXPECT_GT(all.size(), 50U);
}

TEST(Decoder, TheLastBytesSetACoefficient) {
  const std::vector<std::uint8_t> bytes = {0, 0, 0, 0, 0, /*edits*/ 1, 0, 0, 0, /*value*/ 77};
  gen::Decoder decoder(bytes.data(), bytes.size(), {.max_degree = 1, .monic_only = true});
  EXPECT_EQ(decoder.irreducible(Field(251)), (Polynomial{77, 1}));
  EXPECT_TRUE(decoder.empty());
}

}  // namespace
}  // namespace irred
