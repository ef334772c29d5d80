// "field_power": an element to an exponent that is not negative. It is never asked for 0^0.
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

Element tiny_element(const Elements& k, Stream& s) {
  return pick(std::array<Element, 5>{0, 0, 1, 2 % k.order(), k.field().p - 1}, s);
}

template <Element (*kDraw)(const Elements&, Stream&)>
oracles::Values power_of(const Elements& k, Stream& s) {
  const Element a = kDraw(k, s);
  const Integer exponent = edge_exponent(k, s);
  return {{"a", a}, {"exponent", a == 0 && exponent == 0 ? Integer(1) : exponent}};
}

}  // namespace

Operation field_power_operation() {
  static const std::vector<Kind> kinds = {
      {"edge-exponent",
       "an exponent beside a word's end or q",
       {},
       from_degree<0>,
       nullptr,
       power_of<uniform_element>},
      {"special-base",
       "such an exponent, and a base that is an edge or special",
       {},
       from_degree<0>,
       nullptr,
       power_of<any_element>},
      {"tiny-base",
       "such an exponent, and the base 0, 1, 2 or -1",
       {},
       from_degree<0>,
       nullptr,
       power_of<tiny_element>}};
  return exact_operation("field_power", kinds, "element-powers", "wrong-power", "a^n",
                         [](const Elements& k, const oracles::Request& r) {
                           return k.power(r.integer("a"), r.integer("exponent"));
                         });
}

}  // namespace irred::properties
