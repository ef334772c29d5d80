// "interpolate": the polynomial of least degree with given values. Only one is shorter than the
// list of points, so the reply is checked by evaluating it.
#include <set>

#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

bool has_enough_points(const FieldModel& field, std::uint64_t degree) {
  return field.order() > degree;
}

// Consecutive from 0, as users take them, or of any pattern.
std::vector<Element> distinct_points(const Field& k, std::uint64_t d, Stream& s) {
  std::vector<Element> points = s.next() % 3 == 0 ? Polynomial(d + 1, 0) : any_operand(k, d, s);
  std::set<Element> taken;
  Element spare = 0;
  for (Element& point : points) {
    while (!taken.insert(point).second) point = spare++;
  }
  return points;
}

template <std::vector<Element> (*kValues)(const Field&, const std::vector<Element>&, Stream&)>
Question interpolation(const Field& k, std::uint64_t d, Stream& s) {
  const std::vector<Element> points = distinct_points(k, d, s);
  return {.request = {
              "interpolate", k.spec(), {{"points", points}, {"values", kValues(k, points, s)}}}};
}

std::vector<Element> any_values(const Field& k, const std::vector<Element>& points, Stream& s) {
  std::vector<Element> values = any_operand(k, points.size(), s);
  values.pop_back();
  return values;
}

std::vector<Element> of_low_degree(const Field& k, const std::vector<Element>& points, Stream& s) {
  const Polynomial f = s.next() % 4 == 0 ? Polynomial{} : any_operand(k, s.below(points.size()), s);
  return oracles::Algebra(k.spec()).values(f, points);
}

void judge_interpolate(Exchange& x) {
  const std::vector<Element>& points = x.request.list("points");
  if (x.reply.polynomial().size() > points.size()) {
    x.wrong("wrong-degree", "one of degree below the number of points has those values");
    return;
  }
  const std::vector<Element> values =
      oracles::Algebra(x.request.field, x.cancel).values(x.reply.polynomial(), points);
  const auto place = std::ranges::mismatch(values, x.request.list("values")).in1 - values.begin();
  if (place == std::ssize(values)) return;
  x.wrong("wrong-value", "at " + describe(x.request.field, {points[place]}) + " that is " +
                             describe(x.request.field, {values[place]}));
}

}  // namespace

Operation interpolate_operation() {
  static const std::vector<Kind> kinds = {{"any-values",
                                           "values that need the full degree",
                                           {},
                                           has_enough_points,
                                           interpolation<any_values>},
                                          {"low-degree",
                                           "the values of a shorter polynomial, or of zero",
                                           {},
                                           has_enough_points,
                                           interpolation<of_low_degree>}};
  return {.op = "interpolate",
          .kinds = kinds,
          .properties = {property_of_kinds("interpolate", kinds, crossover_cell<6000, 1, 120>,
                                           kOften, "interpolations",
                                           "the polynomial has the values, and the least degree"),
                         property_of_kinds("interpolate", kinds, crossover_cell<100000, 100, 3000>,
                                           kSeldom, "long-interpolations",
                                           "so it has at thousands of points")},
          .judge = judge_interpolate,
          .gp = gp_print("the polynomial is ", "lift(polinterpolate(a, b))"),
          .needs = [](std::uint64_t most_degree) {
            return ordinary_needs(std::min<std::uint64_t>(most_degree, 1));
          }};
}

}  // namespace irred::properties
