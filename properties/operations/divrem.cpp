// "divrem": the quotient and the remainder of two polynomials, against the reference's.
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

Question division_question(const Field& field, const Polynomial& f, const Polynomial& g) {
  return {.request = {"divrem", field.spec(), {{"coefficients", f}, {"other", g}}}};
}

Question divided_by_degree(const Field& k, std::uint64_t d, std::uint64_t divisor, Stream& s) {
  const Polynomial f = any_operand(k, d, s);
  return division_question(k, f, any_operand(k, divisor, s));
}

// The remainder is zero, or far shorter than it might be.
Question short_remainder(const Field& k, std::uint64_t d, Stream& s) {
  const std::uint64_t degree = draw_crossover(1, d, s);
  const Polynomial g = any_operand(k, degree, s);
  Polynomial f = multiply(k, g, any_operand(k, d - degree, s));
  if (s.next() % 2 == 0) f = add(k, f, any_operand(k, s.below(1 + degree / 4), s));
  return division_question(k, f, g);
}

const std::vector<Kind>& division_kinds() {
  using K = const Field&;
  using D = std::uint64_t;
  static const std::vector<Kind> kinds = {
      {"any-divisor",
       "a divisor of any degree up to the dividend's",
       {},
       from_degree<0>,
       [](K k, D d, Stream& s) { return divided_by_degree(k, d, s.below(d + 1), s); }},
      {"long-quotient",
       "a short or constant divisor",
       {},
       from_degree<1>,
       [](K k, D d, Stream& s) {
         return divided_by_degree(k, d, draw_crossover(1, 1 + d / 3, s) - 1, s);
       }},
      {"short-quotient",
       "equal or nearly equal degrees",
       {},
       from_degree<1>,
       [](K k, D d, Stream& s) {
         return divided_by_degree(k, d, d - std::min(d, s.next() % 3), s);
       }},
      {"half-length",
       "a divisor of about half the degree, as in modular products",
       {},
       from_degree<2>,
       [](K k, D d, Stream& s) { return divided_by_degree(k, d, d / 2 + s.next() % 3 - 1, s); }},
      {"short-remainder", "an exact or nearly exact division", {}, from_degree<1>, short_remainder},
      {"no-quotient",
       "a dividend that is zero, or shorter than the divisor",
       {},
       from_degree<0>,
       [](K k, D d, Stream& s) {
         const bool zero = d == 0 || s.next() % 4 == 0;
         const Polynomial f = zero ? Polynomial{} : any_operand(k, s.below(d), s);
         return division_question(k, f, any_operand(k, d, s));
       }}};
  return kinds;
}

oracles::Reply right_division(const oracles::Request& request, const Cancel& cancel = {}) {
  const oracles::Algebra algebra(request.field, cancel);
  const Polynomial& g = request.polynomial("other");
  const Polynomial quotient = algebra.quotient(request.polynomial(), g);
  return {{"quotient", quotient},
          {"remainder", algebra.difference(request.polynomial(), algebra.product(quotient, g))}};
}

void judge_divrem(Exchange& x) { expect(x, "wrong-division", right_division(x.request, x.cancel)); }

}  // namespace

Operation divrem_operation() {
  const std::vector<Kind>& kinds = division_kinds();
  return {.op = "divrem",
          .kinds = kinds,
          .properties = {property_of_kinds("divrem", kinds, crossover_cell<30000, 1, 300>, kOften,
                                           "divisions", "quotients and remainders are right"),
                         property_of_kinds("divrem", kinds, crossover_cell<600000, 256, 16000>,
                                           kSeldom, "long-divisions",
                                           "so they are at lengths in the thousands")},
          .judge = judge_divrem,
          .gp = gp_print("the quotient and the remainder are ", "lift(divrem(f, g))"),
          .vector = [](const auto& request) {
            return vector_answer(request, right_division(request));
          }};
}

}  // namespace irred::properties
