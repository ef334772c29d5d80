// The reference's arithmetic in towers and on elements, against impl's in an isomorphic field; and
// what the aimed inputs reach.
#include "properties/inputs/towers.hpp"

#include <gtest/gtest.h>

#include "oracles/algebra.hpp"
#include "properties/inputs/elements.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

std::vector<FieldModel> varied_models() {
  const Integer p("21888242871839275222246405745257275088696311157297823662689037894645226208583");
  return {{2, {}},
          {p, {}},
          {2, {1, 0, 1, 1, 1, 0, 0, 0, 1}},
          Field(integer_power(2, 63)).spec(),
          Field(integer_power(2, 64)).spec(),
          {7, {}, {{1, 0, 1}}},
          {7, {}, {{1, 0, 1}, {47, 0, 0, 1}}},
          {2, {}, {{1, 1, 1}, {1, 2, 1}, {1, 4, 1}, {1, 16, 1}, {1, 256, 1}}},
          // BN254's: u^2 = -1, v^3 = 9 + u, w^2 = v.
          {p, {}, {{1, 0, 1}, {p - 9 + (p - 1) * p, 0, 0, 1}, {(p - 1) * p * p, 0, 1}}}};
}

TEST(Towers, ElementsAgreeWithImpl) {
  Stream stream(1);
  for (const FieldModel& model : varied_models()) {
    const Elements k(model);
    const Flattened flat(model);
    const Field& field = flat.field();
    for (int round = 0; round < (bit_length(k.order()) > 1000 ? 2 : 30); ++round) {
      const std::vector<Element> ours = {any_element(k, stream),
                                         std::max(any_element(k, stream), Element(1))};
      const std::vector<Element> theirs = flat.from_model(ours);
      const auto &a = theirs[0], &b = theirs[1];
      const Integer n = stream.below(Integer(1) << 70);
      const std::uint64_t times = stream.below(model.degree() + 2);
      EXPECT_EQ((std::vector{k.sum(ours[0], ours[1]), k.difference(ours[0], ours[1]),
                             k.product(ours[0], ours[1]), k.inverse(ours[1]), k.power(ours[0], n),
                             k.frobenius(ours[0], times)}),
                flat.to_model({add(field, a, b), subtract(field, a, b), multiply(field, a, b),
                               power(field, b, -1), power(field, a, n),
                               power(field, a, integer_power(model.p, times))}))
          << describe_with_modulus(model);
      EXPECT_EQ(k.is_square(ours[1]), model.p == 2 || power(field, b, k.order() / 2) == 1);
    }
  }
}

TEST(Towers, PolynomialsAgreeWithImpl) {
  Stream stream(2);
  for (const FieldModel& model : varied_models()) {
    if (bit_length(model.order()) > 1000) continue;
    const oracles::Algebra algebra(model);
    const Flattened flat(model);
    const Field& field = flat.field();
    const Polynomial f = random_monic(field.spec(), 45, stream);
    const Polynomial g = random_irreducible(field, 5, stream);
    const Polynomial h = random_irreducible(field, 6, stream);
    const Polynomial product = flat.to_model(multiply(field, g, h));
    EXPECT_EQ(algebra.product(flat.to_model(g), flat.to_model(h)), product);
    EXPECT_EQ(algebra.composition(flat.to_model(f), flat.to_model(g), flat.to_model(h)),
              flat.to_model(remainder(field, compose(field, {f, {1}}, {g, {1}}).numerator, h)));
    EXPECT_EQ(algebra.values(flat.to_model(f), flat.to_model({g[0], h[0], 0})),
              flat.to_model({evaluate(field, f, g[0]), evaluate(field, f, h[0]), f[0]}));
    EXPECT_TRUE(oracles::rabin(model, flat.to_model(h)));
    EXPECT_EQ(oracles::ben_or(model, product).factor, flat.to_model(g));
  }
}

TEST(Towers, EveryKindOfEveryOpGivesAValidRequestThere) {
  const FieldModel tower = {7, {}, {{1, 0, 1}, {47, 0, 0, 1}}};
  for (const Operation& operation : all_operations()) {
    for (const Kind& kind : operation.kinds) {
      if (!kind.fits(tower, 3)) continue;
      Stream stream(3);
      const Question question = make_question(operation.op, kind, tower, 3, stream);
      EXPECT_EQ(oracles::parse_request(to_line(question.request)), question.request) << kind.name;
      EXPECT_EQ(question.request.field, tower);
      if (!question.irreducible) continue;
      EXPECT_EQ(oracles::rabin(tower, question.request.polynomial()), question.irreducible)
          << kind.name;
    }
  }
}

TEST(AimedElements, EachSortOfSpecialElementComes) {
  const Integer p = 65537;
  const Elements k({p, {}, {{p - 3, 0, 1}, {(p - 1) * p, 0, 1}}});
  Stream stream(4);
  std::set<std::string> sorts;
  std::set<int> two_power_orders;
  for (int round = 0; round < 2000; ++round) {
    const Element a = special_element(k, stream);
    const Element conjugate = k.frobenius(a, 2);
    if (a >= p && conjugate == a) sorts.insert("in the middle field");
    if (a >= p * p && k.product(a, conjugate) == 1) sorts.insert("of norm 1");
    if (a >= p * p && k.sum(a, conjugate) == 0) sorts.insert("of trace 0");
    int order = 0;
    for (Element power = a; power != 1 && order < 20; power = k.product(power, power)) ++order;
    two_power_orders.insert(order);
  }
  EXPECT_EQ(sorts.size(), 3U);
  EXPECT_EQ(two_power_orders.size(), 20U);  // 2^0 to 2^18, and the others.
}

TEST(AimedElements, TheShapesOfPrimeCome) {
  Stream stream(5);
  std::set<std::string> shapes;
  for (std::uint64_t turn = 0; turn < 600; ++turn) {
    const Integer p = draw_shaped_field(turn, stream).p;
    if (bit_length(p) <= 128) continue;
    shapes.insert(Integer(p % 16).get_str() + " modulo 16");
    if ((p - 1) % (Integer(1) << 65) == 0) shapes.insert("k 2^n + 1");
    if ((p + 1) % (Integer(1) << 64) == 0) shapes.insert("k 2^n - 1");
    if (bit_length(p) % 64 <= 1) shapes.insert("top limb " + std::to_string(bit_length(p) % 64));
  }
  EXPECT_EQ(shapes.size(), 12U);
}

}  // namespace
}  // namespace irred::properties
