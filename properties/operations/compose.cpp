// "compose": f(g) modulo h, against the reference's.
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// Of a degree below the bound, most often the highest, and not monic.
Polynomial shorter_than(const Field& k, std::uint64_t bound, Stream& s) {
  const Polynomial scalar{random_scalar(k, s)};
  const std::uint64_t degree = s.next() % 2 == 0 ? bound - 1 : s.below(bound);
  return multiply(k, any_operand(k, degree, s), scalar);
}

struct Composition {
  Polynomial outer, inner, divisor;
};

template <void (*kChange)(const Field&, std::uint64_t, Stream&, Composition&)>
Question composition_with(const Field& k, std::uint64_t d, Stream& s) {
  Composition c{shorter_than(k, d, s), shorter_than(k, d, s), any_operand(k, d, s)};
  kChange(k, d, s, c);
  return {.request = {"compose",
                      k.spec(),
                      {{"coefficients", c.outer}, {"inner", c.inner}, {"other", c.divisor}}}};
}

void as_drawn(const Field& /*k*/, std::uint64_t /*d*/, Stream& /*s*/, Composition& /*c*/) {}

// Brent and Kung's method cuts f into blocks of about the square root of its length.
void square_length(const Field& k, std::uint64_t d, Stream& s, Composition& c) {
  const std::uint64_t side = 1 + s.below(Integer(sqrt(Integer(d))).get_ui());
  c.outer = any_operand(k, std::min(d, side * side + s.next() % 3) - 1, s);
}

void unreduced(const Field& k, std::uint64_t d, Stream& s, Composition& c) {
  c.divisor = any_operand(k, log_uniform(1, d, s), s);
  Polynomial& longest = s.next() % 2 == 0 ? c.outer : c.inner;
  longest = any_operand(k, d, s);
}

void plain_inner(const Field& k, std::uint64_t d, Stream& s, Composition& c) {
  const std::uint64_t roll = s.below(std::uint64_t{4});
  c.inner = roll == 0 ? Polynomial{} : any_operand(k, s.next() % 2, s);
  if (roll == 1) c.inner = inflated({0, 1}, 1 + s.below(d));
  if (roll == 2) c.inner = c.divisor;
}

void constant_outer(const Field& k, std::uint64_t /*d*/, Stream& s, Composition& c) {
  c.outer = s.next() % 3 == 0 ? Polynomial{} : shorter_than(k, 2, s);
}

oracles::Reply right_composition(const oracles::Request& request, const Cancel& cancel = {}) {
  return {{"coefficients", oracles::Algebra(request.field, cancel)
                               .composition(request.polynomial(), request.polynomial("inner"),
                                            request.polynomial("other"))}};
}

}  // namespace

Operation compose_operation() {
  static const std::vector<Kind> kinds = {
      {"reduced", "f and g are shorter than h", {}, from_degree<1>, composition_with<as_drawn>},
      {"square-length",
       "the length of f is at or beside a square",
       {},
       from_degree<1>,
       composition_with<square_length>},
      {"unreduced", "f or g is longer than h", {}, from_degree<1>, composition_with<unreduced>},
      {"plain-inner",
       "g is zero, linear, a power of x, or h",
       {},
       from_degree<1>,
       composition_with<plain_inner>},
      {"short-outer",
       "f is zero, constant or linear",
       {},
       from_degree<1>,
       composition_with<constant_outer>}};
  return {
      .op = "compose",
      .kinds = kinds,
      .properties = {property_of_kinds("compose", kinds, crossover_cell<6000, 1, 120>, kOften,
                                       "compositions", "f(g) modulo h is right"),
                     property_of_kinds("compose", kinds, crossover_cell<80000, 100, 3000>, kSeldom,
                                       "long-compositions",
                                       "so it is at degrees in the thousands")},
      .judge =
          [](Exchange& x) {
            expect(x, "wrong-composition", right_composition(x.request, x.cancel));
          },
      .gp = gp_print("f(g) modulo h is ", "liftall(subst(f, x, Mod(g, h)))"),
      .vector =
          [](const auto& request) { return vector_answer(request, right_composition(request)); }};
}

}  // namespace irred::properties
