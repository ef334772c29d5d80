// "field_square": the square of an element, for which libraries have code of its own.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {

Operation field_square_operation() {
  static const std::vector<Kind> kinds =
      element_kinds({kind_of_element("edge-result", "the square is an edge", square_root_of_edge),
                     kind_of_element("edge-half", "half of the unreduced square is an edge",
                                     square_root_of_pattern)});
  return exact_operation("field_square", kinds, "element-squares", "wrong-square", "a^2",
                         [](const Elements& k, const oracles::Request& r) {
                           return k.product(r.integer("a"), r.integer("a"));
                         });
}

}  // namespace irred::properties
