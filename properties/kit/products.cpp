#include "properties/kit/products.hpp"

#include <algorithm>

#include "oracles/algebra.hpp"
#include "properties/inputs/case.hpp"

namespace irred::gen::detail {

bool admits(const Limits& limits, const FieldModel& field) {
  return field.p <= limits.max_p.value_or(field.p) &&
         (!limits.max_order || field.order() <= *limits.max_order) &&
         (!limits.prime_only || field.degree() == 1);
}

bool admits(const Limits& limits, Family family, const Product& product) {
  const std::uint64_t degree = properties::degree_of(product.polynomial);
  const auto repeated = [](const Factor& factor) { return factor.multiplicity > 1; };
  return degree >= std::max<std::uint64_t>(limits.min_degree, 1) &&
         degree <= limits.max_degree.value_or(degree) &&
         (!limits.monic_only || product.polynomial.back() == 1) &&
         (!limits.squarefree_only || std::ranges::none_of(product.factors, repeated)) &&
         (family == Family::kProduct || product.irreducible() == (family == Family::kIrreducible));
}

Product assembled(const Field& field, const Element& leading, const std::vector<Factor>& factors) {
  const oracles::Algebra algebra(field.spec());
  const std::vector<oracles::Factor> tidy = algebra.tidied(recast<oracles::Factor>(factors));
  return {field, algebra.product(algebra.product(tidy), {leading}), recast<Factor>(tidy)};
}

std::optional<Polynomial> irreducible_near(const Field& field, const Polynomial& f,
                                           const std::vector<Factor>& taken) {
  using properties::Tier;
  const std::uint64_t degree = properties::degree_of(f);
  const Integer& q = field.order();
  if (properties::tier_of(field.spec(), degree) > (q == 2 ? Tier::kLarge : Tier::kMedium)) {
    return std::nullopt;
  }
  // Some steps must leave the prime field, over which every irreducible of the degree might split.
  const std::uint64_t base = q < 8 ? q.get_ui() : 8;
  const Integer z = field.degree() > 1 && field.characteristic() > 4 ? field.characteristic() : 4;
  for (std::uint64_t tries = 0; tries < 64 * (degree + taken.size()); ++tries) {
    Polynomial g = f;
    std::uint64_t rest = tries;
    for (std::uint64_t i = 0; i < degree && rest > 0; ++i, rest /= base) {
      g[i] = (g[i] + rest % base % 4 + z * (rest % base / 4)) % q;
    }
    if (rest > 0) break;
    if (std::ranges::find(taken, g, &Factor::coefficients) != taken.end()) continue;
    if (oracles::quickest_test(field.spec(), g).irreducible()) return g;
  }
  return std::nullopt;
}

}  // namespace irred::gen::detail
