// "roots": every root in the field, once. The product of the x - r must divide the polynomial, and
// be all of its gcd with x^q - x.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

void judge_roots(Exchange& x) {
  const FieldModel& field = x.request.field;
  const Polynomial& f = x.request.polynomial();
  const auto refute = [&](std::string_view symptom, const Element& root, const char* proof) {
    x.wrong(symptom, describe(field, Polynomial{root}) + proof);
  };
  std::vector<Element> roots = x.reply.list("roots");
  std::ranges::sort(roots);
  if (const auto twice = std::ranges::adjacent_find(roots); twice != roots.end()) {
    refute("repeated-root", *twice, " is listed twice");
    return;
  }
  const oracles::Algebra algebra(field, x.cancel);
  const Polynomial found = algebra.with_roots(roots);
  if (!algebra.divides(found, f)) {
    const auto stray = [&](const Element& r) {
      return !algebra.divides(algebra.with_roots({r}), f);
    };
    refute("wrong-root", *std::ranges::find_if(roots, stray), " is not a root");
    return;
  }
  Polynomial missed = algebra.quotient(algebra.root_part(f), found);
  while (degree_of(missed) > 1) missed = oracles::ben_or(field, missed, x.cancel).factor;
  if (degree_of(missed) == 1) refute("missed-root", algebra.root_of(missed), " is a root");
}

nlohmann::json roots_vector(const oracles::Request& request) {
  if (tier_of(request.field, request.degree()) > Tier::kMedium) return nullptr;
  const oracles::Algebra algebra(request.field);
  std::vector<Element> roots;
  for (const oracles::Factor& linear : algebra.factorise(algebra.root_part(request.polynomial())))
    roots.push_back(algebra.root_of(linear.coefficients));
  std::ranges::sort(roots);
  return vector_answer(request, {{"roots", roots}});
}

}  // namespace

Operation roots_operation() {
  return {.op = "roots",
          .kinds = product_kinds(),
          .properties = {property_of_kinds("roots", product_kinds(), small_cell, kOften, "roots",
                                           "every root in the field is found, once"),
                         property_of_kinds("roots", product_kinds(), large_cell, kSeldom,
                                           "many-roots", "so is each of hundreds")},
          .judge = judge_roots,
          .gp = gp_print("its roots are ", "lift(polrootsmod(f))~"),
          .vector = roots_vector};
}

}  // namespace irred::properties
