// "xgcd": a gcd with its cofactors. A common divisor that is a combination of the two is the
// greatest, so the reply proves itself.
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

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
  const std::vector<Kind>& kinds = gcd.kinds;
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
