// "field_sqrt": a square root of an element, or none. A root is squared, and "none" is held against
// Euler's criterion.
#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

Question sqrt_question(const Field& field, const Element& a) {
  return {.request = {"field_sqrt", field.spec(), {{"a", a}}}};
}

// Tonelli and Shanks's method takes one step for each bit of such an element's order.
Question of_two_power_order(const Field& k, std::uint64_t /*degree*/, Stream& s) {
  const Integer units = k.order() - 1;
  const std::uint64_t twos = mpz_scan1(units.get_mpz_t(), 0);
  const Element a = 1 + s.below(units);
  return sqrt_question(k, power(k, a, units >> (s.next() % 2 == 0 ? twos : s.below(twos + 1))));
}

const std::vector<Kind>& sqrt_kinds() {
  using K = const Field&;
  using D = std::uint64_t;
  static const std::vector<Kind> kinds = {
      {"any-element",
       "a square or not",
       {},
       from_degree<0>,
       [](K k, D, Stream& s) { return sqrt_question(k, s.below(k.order())); }},
      {"zero",
       "it has no order",
       {},
       from_degree<0>,
       [](K k, D, Stream&) { return sqrt_question(k, 0); }},
      {"small-element",
       "within 3 of 0 in the prime field, where a root may lie outside it",
       {},
       from_degree<0>,
       [](K k, D, Stream& s) {
         const Integer& p = k.characteristic();
         return sqrt_question(k, (3 * p - 3 + s.below(D{7})) % p);
       }},
      {"two-power-order", "the longest walks to a root", {}, from_degree<0>, of_two_power_order}};
  return kinds;
}

// Half of the fields have a prime k 2^n + 1, as methods branch on n.
Cell sqrt_field(std::uint64_t turn, Stream& stream) {
  if (stream.next() % 2 == 0) return {draw_field(turn, stream), 1};
  const Integer step = integer_power(2, log_uniform(2, 200, stream));
  Integer p = step * (2 * log_uniform(1, std::uint64_t{1} << 56, stream) - 1) + 1;
  while (mpz_probab_prime_p(p.get_mpz_t(), 25) == 0) p += 2 * step;
  return {{p, {}}, 1};
}

void judge_sqrt(Exchange& x) {
  const FieldSpec& field = x.request.field;
  const auto raised = [&](const Element& c, const Integer& n) {
    return c == 0 ? c : oracles::Algebra(field, x.cancel).power({c}, n, {0, 1}).at(0);
  };
  const Element& a = x.request.integer("a");
  if (x.reply.has("element")) {
    const Element square = raised(x.reply.integer("element"), 2);
    if (square != a) x.wrong("wrong-root", "its square is " + describe(field, {square}));
  } else if (a == 0 || field.p == 2 || raised(a, field.order() / 2) == 1) {
    x.wrong("no-root", "a^((q - 1)/2) is 0 or 1, or q is even, so there is a root");
  }
}

std::vector<Need> sqrt_needs(std::uint64_t /*most_degree*/) {
  return {{"elements other than 0",
           [](const Question& asked) { return asked.request.integer("a") != 0; }}};
}

}  // namespace

Operation field_sqrt_operation() {
  return {.op = "field_sqrt",
          .kinds = sqrt_kinds(),
          .properties = {property_of_kinds("field_sqrt", sqrt_kinds(), sqrt_field, kOften,
                                           "square-roots",
                                           "a square root is found just where there is one")},
          .judge = judge_sqrt,
          .gp = gp_print("the square roots of a are ", "lift(polrootsmod(one * x^2 - a)~)"),
          .needs = sqrt_needs};
}

}  // namespace irred::properties
