// "multiply": the product of two polynomials, against the reference's.
#include <nlohmann/json.hpp>

#include "properties/inputs/fields.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;

Question product_question(const Field& field, Polynomial f, Polynomial g, Stream& stream) {
  if (stream.next() % 2 == 0) f.swap(g);
  return {.request = {"multiply", field.spec(), {{"coefficients", f}, {"other", g}}}};
}

// Of equal or nearly equal lengths as often as not.
template <CoefficientPattern kPattern>
Question patterned(const Field& k, Degree d, Stream& s) {
  const Degree other =
      s.next() % 2 == 0 ? d - std::min(d, s.next() % 4 / 2) : draw_crossover(d / 4, d, s);
  Polynomial f = operand(k, d, kPattern, s);
  Polynomial g = operand(k, other, kPattern, s);
  return product_question(k, std::move(f), std::move(g), s);
}

Question with_other(const Field& k, Degree d, const Polynomial& g, Stream& s) {
  Polynomial f = any_operand(k, d, s);
  return product_question(k, std::move(f), g, s);
}

const std::vector<Kind>& multiplication_kinds() {
  using K = const Field&;
  static const std::vector<Kind> kinds = {
      {"two-random",
       "uniform coefficients",
       {},
       from_degree<0>,
       patterned<CoefficientPattern::kRandom>},
      {"two-saturated",
       "coefficients at or near q - 1, where sums overflow first",
       {},
       from_degree<1>,
       patterned<CoefficientPattern::kSaturated>},
      {"unbalanced",
       "a long operand and a short one",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         return with_other(k, d, any_operand(k, draw_crossover(1, (d + 1) / 2, s), s), s);
       }},
      {"word-edges",
       "coefficients at the boundaries of machine words",
       {},
       from_degree<1>,
       patterned<CoefficientPattern::kWordEdges>},
      {"square",
       "equal operands, for which a library may square",
       {},
       from_degree<0>,
       [](K k, Degree d, Stream& s) {
         const Polynomial f = any_operand(k, d, s);
         return product_question(k, f, f, s);
       }},
      {"two-sparse",
       "few terms, and zeros at the low end",
       {},
       from_degree<1>,
       patterned<CoefficientPattern::kSparse>},
      {"by-constant",
       "one operand is a constant, or zero",
       {},
       from_degree<0>,
       [](K k, Degree d, Stream& s) {
         return with_other(k, d, Polynomial(s.next() % 4 == 0 ? 0 : 1, 1), s);
       }},
      {"mixed-textures",
       "operands that differ in their sort of coefficients",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         return with_other(k, d, any_operand(k, 1 + s.below(d), s), s);
       }}};
  return kinds;
}

Cell short_operands(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const Degree most = std::min<Degree>(degree_of_size(field, 40000), 300);
  return {field, stream.next() % 24 == 0
                     ? 0
                     : draw_crossover(stream.next() % 2 == 0 ? 1 : most / 16, most, stream)};
}

Cell long_operands(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const Degree most = std::min<Degree>(degree_of_size(field, 2500000), 66000);
  return {field, draw_crossover(std::min<Degree>(most / 8, 256), most, stream)};
}

oracles::Reply right_product(const oracles::Request& request) {
  const oracles::Algebra algebra(request.field);
  return {{"coefficients", algebra.product(request.polynomial(), request.polynomial("other"))}};
}

void judge_multiply(Exchange& x) { expect(x, "wrong-product", right_product(x.request)); }

}  // namespace

Operation multiply_operation() {
  const std::vector<Kind>& kinds = multiplication_kinds();
  return {
      .op = "multiply",
      .kinds = kinds,
      .properties = {property_of_kinds("multiply", kinds, short_operands, kOften, "products",
                                       "products are right at each change of algorithm"),
                     property_of_kinds("multiply", kinds, long_operands, kSeldom, "long-products",
                                       "so they are at lengths into the tens of thousands")},
      .judge = judge_multiply,
      .gp = gp_print("f g = ", "lift(f * g)"),
      .vector = [](const auto& request) { return vector_answer(request, right_product(request)); }};
}

}  // namespace irred::properties
