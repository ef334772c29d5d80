// "field_add": the sum of two elements.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {

Operation field_add_operation() {
  static const std::vector<Kind> kinds = pair_kinds(
      [](const Elements& k, const Element& a, const Element& c) { return k.difference(c, a); });
  return exact_operation("field_add", kinds, "element-sums", "wrong-sum", "a + b",
                         [](const Elements& k, const oracles::Request& r) {
                           return k.sum(r.integer("a"), r.integer("b"));
                         });
}

}  // namespace irred::properties
