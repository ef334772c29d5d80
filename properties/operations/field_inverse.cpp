// "field_inverse": the inverse of an element other than zero.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

Element inverse_of_edge(const Elements& k, Stream& s) {
  const Element edge = edge_element(k, s);
  return edge == 0 ? edge : k.inverse(edge);
}

// Where a kind gives 0, 1 stands for it.
std::vector<Kind> unit_kinds() {
  std::vector<Kind> kinds =
      element_kinds({kind_of_element("edge-result", "the inverse is an edge", inverse_of_edge)});
  for (Kind& kind : kinds) {
    kind.operands = [draw = kind.operands](const Elements& k, Stream& s) {
      return oracles::Values{{"a", std::max(draw(k, s).integer("a"), Element(1))}};
    };
  }
  return kinds;
}

}  // namespace

Operation field_inverse_operation() {
  static const std::vector<Kind> kinds = unit_kinds();
  return exact_operation(
      "field_inverse", kinds, "element-inverses", "wrong-inverse", "1 / a",
      [](const Elements& k, const oracles::Request& r) { return k.inverse(r.integer("a")); });
}

}  // namespace irred::properties
