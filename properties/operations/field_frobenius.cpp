// "field_frobenius": an element to the power p^times.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// Libraries keep a constant for each power below w, and must reduce the others.
template <Element (*kDraw)(const Elements&, Stream&)>
oracles::Values conjugate_of(const Elements& k, Stream& s) {
  const std::uint64_t w = k.field().degree();
  const Element a = kDraw(k, s);
  return {{"a", a}, {"times", Integer(s.below(s.next() % 4 == 0 ? 3 * w + 2 : w + 1))}};
}

}  // namespace

Operation field_frobenius_operation() {
  static const std::vector<Kind> kinds = {{"uniform",
                                           "a uniformly random element",
                                           {},
                                           from_degree<0>,
                                           nullptr,
                                           conjugate_of<uniform_element>},
                                          {"mixed",
                                           "an element that is an edge or special",
                                           {},
                                           from_degree<0>,
                                           nullptr,
                                           conjugate_of<any_element>}};
  return exact_operation("field_frobenius", kinds, "conjugates", "wrong-conjugate",
                         "a^(characteristic(one)^n)",
                         [](const Elements& k, const oracles::Request& r) {
                           return k.frobenius(r.integer("a"), r.word("times"));
                         });
}

}  // namespace irred::properties
