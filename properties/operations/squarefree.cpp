// "squarefree": coprime square-free parts and their multiplicities. If their product is right, the
// parts hold every irreducible factor, so they are right exactly if they hold none twice.
#include <map>
#include <nlohmann/json.hpp>

#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

void judge_squarefree(Exchange& x) {
  const oracles::Algebra algebra(x.request.field, x.cancel);
  if (!judge_product(x, algebra)) return;
  // As they were given: a part that is listed twice is not coprime to itself.
  std::vector<oracles::Factor> parts = x.reply.factors();
  for (oracles::Factor& part : parts) part.multiplicity = 1;
  const Polynomial radical = algebra.product(parts);
  const Polynomial twice = algebra.gcd(radical, algebra.derivative(radical));
  if (degree_of(twice) == 0) return;
  x.wrong("not-square-free",
          "the parts hold each factor of " + describe(x.request.field, twice) + " more than once");
}

// One part for each multiplicity.
nlohmann::json squarefree_vector(const oracles::Request& request) {
  if (tier_of(request.field, request.degree()) > Tier::kMedium) return nullptr;
  const oracles::Algebra algebra(request.field);
  std::map<std::uint64_t, std::vector<oracles::Factor>> alike;
  for (const auto& [f, multiplicity] : algebra.factorise(request.polynomial()))
    alike[multiplicity].push_back({f});
  std::vector<oracles::Factor> parts;
  parts.reserve(alike.size());
  for (const auto& [multiplicity, factors] : alike)
    parts.push_back({algebra.product(factors), multiplicity});
  return vector_answer(request, {{"factors", parts}});
}

}  // namespace

Operation squarefree_operation() {
  return {
      .op = "squarefree",
      .kinds = product_kinds(),
      .properties = {property_of_kinds("squarefree", product_kinds(), small_cell, kOften,
                                       "square-free",
                                       "products are split into coprime square-free parts"),
                     property_of_kinds("squarefree", product_kinds(), large_cell, kSeldom,
                                       "large-square-free",
                                       "so are those with multiplicities in the hundreds")},
      .judge = judge_squarefree,
      .gp = gp_print("its irreducible factors and their multiplicities are ", "lift(factormod(f))"),
      .vector = squarefree_vector};
}

}  // namespace irred::properties
