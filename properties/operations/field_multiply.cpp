// "field_multiply": the product of two elements.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {

Operation field_multiply_operation() {
  static const std::vector<Kind> kinds = pair_kinds(
      [](const Elements& k, const Element& a, const Element& c) {
        return a == 0 ? c : k.product(c, k.inverse(a));
      },
      {kind_of_pair("low-half", "the low half of the unreduced product is an edge",
                    low_half_factors),
       kind_of_pair("high-half", "its high half is one, or its quotient by p", high_half_factors)});
  return exact_operation("field_multiply", kinds, "element-products", "wrong-product", "a * b",
                         [](const Elements& k, const oracles::Request& r) {
                           return k.product(r.integer("a"), r.integer("b"));
                         });
}

}  // namespace irred::properties
