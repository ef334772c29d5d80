// "evaluate": the values of a polynomial at several points, against the reference's.
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

Question evaluation(const Field& k, const Polynomial& f, const std::vector<Element>& points) {
  return {.request = {"evaluate", k.spec(), {{"coefficients", f}, {"points", points}}}};
}

// They may repeat.
std::vector<Element> any_points(const Field& k, std::uint64_t count, Stream& s) {
  std::vector<Element> points = any_operand(k, count, s);
  points.pop_back();
  return points;
}

Question few_points(const Field& k, std::uint64_t d, Stream& s) {
  const Polynomial f = any_operand(k, d, s);
  const std::uint64_t count = s.next() % 2 == 0 ? d + 1 : log_uniform(1, d + 1, s);
  return evaluation(k, f, any_points(k, count, s));
}

Question many_points(const Field& k, std::uint64_t d, Stream& s) {
  const Polynomial f =
      s.next() % 8 == 0 ? Polynomial{} : any_operand(k, log_uniform(1, d + 1, s) - 1, s);
  return evaluation(k, f, any_points(k, d + 1, s));
}

// A remainder that vanishes is shorter than a tree of remainders expects.
Question at_roots(const Field& k, std::uint64_t d, Stream& s) {
  const std::vector<Element> points = any_points(k, d + 1, s);
  const std::uint64_t count = 1 + s.below(d);
  const Polynomial vanishing = oracles::Algebra(k.spec()).with_roots(
      {points.begin(), points.begin() + static_cast<std::ptrdiff_t>(count)});
  return evaluation(k, multiply(k, vanishing, any_operand(k, d - count, s)), points);
}

oracles::Reply right_values(const oracles::Request& request, const Cancel& cancel = {}) {
  return {{"values", oracles::Algebra(request.field, cancel)
                         .values(request.polynomial(), request.list("points"))}};
}

}  // namespace

Operation evaluate_operation() {
  static const std::vector<Kind> kinds = {
      {"few-points", "up to as many points as coefficients", {}, from_degree<0>, few_points},
      {"many-points", "more points than coefficients", {}, from_degree<0>, many_points},
      {"at-roots", "the first points are roots", {}, from_degree<1>, at_roots}};
  return {
      .op = "evaluate",
      .kinds = kinds,
      .properties = {property_of_kinds("evaluate", kinds, crossover_cell<6000, 1, 120>, kOften,
                                       "evaluations", "the values at several points are right"),
                     property_of_kinds("evaluate", kinds, crossover_cell<150000, 100, 5000>,
                                       kSeldom, "long-evaluations",
                                       "so they are at thousands of points")},
      .judge = [](Exchange& x) { expect(x, "wrong-value", right_values(x.request, x.cancel)); },
      .gp = gp_print("the values are ", "show([one * subst(f, x, c) | c <- a])"),
      .vector = [](const auto& request) { return vector_answer(request, right_values(request)); }};
}

}  // namespace irred::properties
