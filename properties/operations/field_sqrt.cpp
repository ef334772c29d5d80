// "field_sqrt": a square root of an element, or none. A root is squared, and "none" is held against
// Euler's criterion.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

void judge_sqrt(Exchange& x) {
  const std::shared_ptr<const Elements> k = elements_of(x.request.field);
  const Element& a = x.request.integer("a");
  if (x.reply.has("element")) {
    const Element square = k->product(x.reply.integer("element"), x.reply.integer("element"));
    if (square != a)
      x.wrong("wrong-root", "its square is " + describe(x.request, {{"element", square}}));
  } else if (k->is_square(a)) {
    x.wrong("no-root", "a^((q - 1)/2) is 0 or 1, or q is even, so there is a root");
  }
}

}  // namespace

Operation field_sqrt_operation() {
  static const std::vector<Kind> kinds = element_kinds(
      {kind_of_element("square", "the square of an element that is an edge or special",
                       [](const Elements& k, Stream& s) {
                         const Element root = any_element(k, s);
                         return k.product(root, root);
                       }),
       kind_of_element("small", "within 3 of 0 in the prime field, where a root may lie outside it",
                       [](const Elements& k, Stream& s) -> Element {
                         return (3 * k.field().p - 3 + s.next() % 7) % k.field().p;
                       })});
  return element_operation(
      "field_sqrt", kinds, "square-roots", "a square root is found just where there is one",
      judge_sqrt, gp_print("the square roots of a are ", "show(polrootsmod(one * x^2 - a)~)"));
}

}  // namespace irred::properties
