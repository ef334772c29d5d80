// "xgcd": a gcd with its cofactors. A common divisor that is a combination of the two is the
// greatest, so the reply proves itself.
#include "irred/algebra.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// The first remainder drops almost to nothing, so a half-gcd ends before it has halved.
Question close_pair(const Field& k, std::uint64_t d, Stream& s) {
  const Polynomial f = any_operand(k, d, s);
  const Polynomial gap = any_operand(k, s.next() % 2 == 0 ? 0 : log_uniform(1, d, s) - 1, s);
  return {.request = {"xgcd", k.spec(), {{"coefficients", f}, {"other", add(k, f, gap)}}}};
}

void judge_xgcd(Exchange& x) {
  const oracles::Algebra algebra(x.request.field, x.cancel);
  const Polynomial& f = x.request.polynomial();
  const Polynomial& g = x.request.polynomial("other");
  const Polynomial& given = x.reply.polynomial();
  const Polynomial combination = algebra.sum(algebra.product(x.reply.polynomial("s"), f),
                                             algebra.product(x.reply.polynomial("t"), g));
  if (!algebra.divides(given, f) || !algebra.divides(given, g)) {
    x.wrong("wrong-gcd", "the first does not divide both");
  } else if (combination != given) {
    x.wrong("wrong-cofactors", "s f + t g is " + describe(x.request.field, combination));
  }
}

}  // namespace

Operation xgcd_operation() {
  const Operation gcd = gcd_operation();
  static const std::vector<Kind> kinds = [&] {
    std::vector<Kind> all = gcd.kinds;
    all.push_back({"close-pair",
                   "inputs that differ only in their lowest terms",
                   {},
                   from_degree<1>,
                   close_pair});
    return all;
  }();
  return {.op = "xgcd",
          .kinds = kinds,
          .properties = {property_of_kinds("xgcd", kinds, crossover_cell<10000, 1, 200>, kOften,
                                           "extended-gcds",
                                           "a gcd is the combination that its cofactors say"),
                         property_of_kinds("xgcd", kinds, crossover_cell<150000, 128, 8000>,
                                           kSeldom, "long-extended-gcds",
                                           "so it is at the lengths of a half-gcd")},
          .judge = judge_xgcd,
          .gp = gp_print("s, t and a gcd are ", "lift(gcdext(f, g))"),
          .undefined = gcd.undefined};
}

}  // namespace irred::properties
