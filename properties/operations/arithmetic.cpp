#include "properties/operations/arithmetic.hpp"

#include <nlohmann/json.hpp>

namespace irred::properties {
namespace {

Cell shaped_cell(std::uint64_t turn, Stream& stream) {
  return {draw_shaped_field(turn, stream), 0};
}

std::vector<Need> element_needs(std::uint64_t /*most_degree*/) {
  return {{"elements other than 0",
           [](const Question& asked) { return asked.request.integer("a") != 0; }}};
}

// The second is the first, or its negative, its inverse or a conjugate, perhaps one away.
ElementPair related_pair(const Elements& k, Stream& s) {
  const Element a = any_element(k, s);
  const std::uint64_t roll = s.below(std::uint64_t{4});
  Element b = roll == 0 ? k.difference(0, a) : roll == 1 && a != 0 ? k.inverse(a) : a;
  if (roll == 2) b = k.frobenius(a, s.below(k.field().degree()));
  if (s.next() % 4 == 0) b = s.next() % 2 == 0 ? k.sum(b, 1) : k.difference(b, 1);
  return {a, b};
}

template <Element (*kDraw)(const Elements&, Stream&)>
ElementPair two_of(const Elements& k, Stream& s) {
  return {kDraw(k, s), kDraw(k, s)};
}

}  // namespace

Kind kind_of_element(std::string_view name, std::string_view reason, const DrawElement& draw) {
  return {
      name,    reason,
      {},      from_degree<0>,
      nullptr, [draw](const Elements& k, Stream& s) { return oracles::Values{{"a", draw(k, s)}}; }};
}

Kind kind_of_pair(std::string_view name, std::string_view reason, const DrawPair& draw) {
  return {name, reason, {}, from_degree<0>, nullptr, [draw](const Elements& k, Stream& s) {
            const auto [a, b] = draw(k, s);
            return oracles::Values{{"a", a}, {"b", b}};
          }};
}

std::vector<Kind> element_kinds(const std::vector<Kind>& own) {
  std::vector<Kind> kinds = {
      kind_of_element("uniform", "a uniformly random element", uniform_element),
      kind_of_element("edge", "limbs of all ones or all zeros, or beside p or p / 2", edge_element),
      kind_of_element("special", "of a subfield, of norm 1, of trace 0 or of a special order",
                      special_element)};
  kinds.insert(kinds.end(), own.begin(), own.end());
  return kinds;
}

std::vector<Kind> pair_kinds(Element (*solve)(const Elements&, const Element&, const Element&),
                             const std::vector<Kind>& own) {
  std::vector<Kind> kinds = {
      kind_of_pair("uniform", "uniformly random elements", two_of<uniform_element>),
      kind_of_pair("edges", "limbs of all ones or all zeros, or beside p or p / 2",
                   [](const Elements& k, Stream& s) {
                     const std::vector<Element> edges = edge_elements(k, 2, s);
                     return ElementPair(edges[0], edges[1]);
                   }),
      kind_of_pair("edge-result", "the result is such an edge",
                   [solve](const Elements& k, Stream& s) {
                     std::vector<Element> edges = edge_elements(k, 2, s);
                     if (s.next() % 2 == 0) edges[0] = uniform_element(k, s);
                     return ElementPair(edges[0], solve(k, edges[0], edges[1]));
                   }),
      kind_of_pair("mixed", "each is uniform, an edge or special", two_of<any_element>),
      kind_of_pair("related", "equal, opposite, inverse or conjugate elements", related_pair)};
  kinds.insert(kinds.end(), own.begin(), own.end());
  return kinds;
}

Operation element_operation(const std::string& op, const std::vector<Kind>& kinds,
                            std::string_view name, std::string_view statement,
                            std::function<void(Exchange&)> judge, std::string gp) {
  return {.op = op,
          .kinds = kinds,
          .properties = {property_of_kinds(op, kinds, shaped_cell, kOften / 3, name, statement)},
          .judge = std::move(judge),
          .gp = std::move(gp),
          .needs = element_needs,
          .time_weight = kElementTimeWeight};
}

Operation exact_operation(const std::string& op, const std::vector<Kind>& kinds,
                          std::string_view name, std::string_view symptom,
                          const std::string& formula,
                          Element (*right)(const Elements&, const oracles::Request&)) {
  const auto reply = [right](const oracles::Request& request) {
    return oracles::Reply{{"element", right(*elements_of(request.field), request)}};
  };
  Operation operation = element_operation(
      op, kinds, name, "the result is the reference's, at the edges of limbs too",
      [=](Exchange& x) { expect(x, symptom, reply(x.request)); },
      gp_print(formula + " = ", "show(" + formula + ")"));
  operation.vector = [reply](const oracles::Request& request) {
    return vector_answer(request, reply(request));
  };
  return operation;
}

}  // namespace irred::properties
