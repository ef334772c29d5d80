// "field_subtract": the difference of two elements.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {

Operation field_subtract_operation() {
  static const std::vector<Kind> kinds = pair_kinds(
      [](const Elements& k, const Element& a, const Element& c) { return k.difference(a, c); });
  return exact_operation("field_subtract", kinds, "element-differences", "wrong-difference",
                         "a - b", [](const Elements& k, const oracles::Request& r) {
                           return k.difference(r.integer("a"), r.integer("b"));
                         });
}

}  // namespace irred::properties
