// "factor": the irreducible factors and their multiplicities. The reference multiplies them out,
// and tests each.
#include <nlohmann/json.hpp>

#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

void judge_factor(Exchange& x) {
  const FieldModel& field = x.request.field;
  const auto factors = judge_product(x, oracles::Algebra(field, x.cancel));
  if (!factors) return;
  for (const auto& [f, multiplicity] : *factors) {
    const oracles::Verdict verdict = likely_irreducible(field, f, x.cancel);
    if (verdict.irreducible()) continue;
    x.wrong("reducible-factor",
            describe(field, f) + " is divisible by " + describe(field, verdict.factor));
    return;
  }
}

nlohmann::json factor_vector(const oracles::Request& request) {
  if (tier_of(request.field, request.degree()) > Tier::kMedium) return nullptr;
  const oracles::Algebra algebra(request.field);
  return vector_answer(request, {{"factors", algebra.factorise(request.polynomial())}});
}

}  // namespace

Operation factor_operation() {
  static const std::vector<Kind> few = {*find_kind("few-of-one-degree", product_kinds())};
  return {
      .op = "factor",
      .kinds = product_kinds(),
      .properties = {property_of_kinds("factor", product_kinds(), small_cell, kOften, "factoring",
                                       "products are split into their irreducible factors"),
                     property_of_kinds("factor", product_kinds(), large_cell, kSeldom,
                                       "large-factoring",
                                       "so are those with hundreds of factors, or high powers"),
                     property_of_kinds(
                         "factor", few, large_cell, kSeldom, "long-equal-degrees",
                         "so are those of a few long factors, which only a random split parts")},
      .judge = judge_factor,
      .gp = gp_print("its irreducible factors and their multiplicities are ", "lift(factormod(f))"),
      .vector = factor_vector};
}

}  // namespace irred::properties
