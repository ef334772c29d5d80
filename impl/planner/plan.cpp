#include "impl/planner/plan.hpp"

#include <algorithm>
#include <numeric>

#include "impl/planner/cost.hpp"
#include "impl/planner/frozen.hpp"
#include "impl/planner/routes.hpp"
#include "impl/planner/table.hpp"

namespace irred::detail {
namespace {

using Factors = std::vector<PrimePower>;

/// To save less than this many nanoseconds, `auto` does not leave the paper's case for a
/// polynomial that is dense, ignores the seed, or lies in a subfield between F_p and K.
constexpr double kNegligibleCost = 1e6;

/// None where it does not apply.
std::vector<Plan> routes_of(std::string_view name, const FieldSize& size,
                            const PrimePower& degree) {
  const Construction& construction = construction_named(name);
  if (!construction.obstacle(size, degree).empty()) return {};
  return construction.routes({construction.name, degree}, size);
}

/// Of the least subfield over which a polynomial of that degree is irreducible over K too.
std::uint64_t subfield_degree(const FieldSize& size, std::uint64_t degree) {
  std::uint64_t index = size.w;
  while (std::gcd(index, degree) > 1) index /= std::gcd(index, degree);
  return size.w / index;
}

Plan subfield_plan(const FieldSize& size, Plan part) {
  const std::uint64_t v = subfield_degree(size, part.degree.value);
  const CostModel model(size);
  const auto d = static_cast<double>(part.degree.value);
  const double embedding =
      v == 1 ? 1 : kNegligibleCost + model.embedding(static_cast<double>(v), d);
  Plan plan{kSubfield, part.degree, part.cost + embedding, v};
  plan.parts.push_back(std::move(part));
  return plan;
}

/// The degree of F, where the plan's polynomial is F(x^m) with the largest m.
std::uint64_t deflated_degree(const Plan& plan) {
  if (plan.construction == kKummer) return 1;
  if (plan.construction == kKummerQuadratic) return 2;
  if (plan.parts.empty()) return plan.degree.value;
  std::uint64_t degree = 1;
  for (const Plan& part : plan.parts) degree *= deflated_degree(part);
  return degree;
}

Plan compositum_plan(const FieldSize& size, std::vector<Plan> parts) {
  if (parts.size() == 1) return std::move(parts[0]);
  std::ranges::sort(parts, {}, [](const Plan& part) { return part.degree.value; });
  Plan plan{kCompositum, {}};
  for (Plan& part : parts) {
    plan.degree.value *= part.degree.value;
    plan.cost += part.cost;
    plan.parts.push_back(std::move(part));
    if (plan.parts.size() == 1) continue;
    plan.cost += CostModel(size).compositum(static_cast<double>(plan.degree.value),
                                            static_cast<double>(deflated_degree(plan)));
  }
  return plan;
}

/// For l dividing p(q - 1).
std::optional<Plan> direct_plan(const FieldSize& size, const PrimePower& degree) {
  for (const std::string_view name : {kArtinSchreier, kKummer, kKummerQuadratic}) {
    if (const std::vector<Plan> routes = routes_of(name, size, degree); !routes.empty())
      return routes[0];
  }
  return std::nullopt;
}

/// Gives a plan for kIsogeny or kBaseChange the name of the shortcut that it takes.
Plan named_for_its_shortcut(const FieldSize& size, Plan plan) {
  if (plan.construction == kIsogeny) {
    plan.construction = plan.route.test == CurveTest::kSteps ? kSievedIsogeny : kDivisionIsogeny;
    if (!within_paper_bound(size.q, plan.degree.ell)) plan.construction = kSmallFieldIsogeny;
    plan.route.construction = plan.construction;
  } else if (plan.construction == kBaseChange &&
             routes_of(kLeastBaseChange, size, plan.degree)[0].parameter == plan.parameter) {
    plan.construction = kLeastBaseChange;
  }
  return plan;
}

/// Whether its field is a tower of steps of prime degree.
bool is_tower(const Plan& plan) {
  if (plan.construction == kSubfield || plan.construction == kCompositum) {
    return std::ranges::all_of(plan.parts, is_tower);
  }
  if (plan.construction == kGaussPeriod) return plan.degree.delta == 1;
  return construction_named(plan.construction).tower != nullptr;
}

/// A tower is taken unless it costs `allowance` more.
Plan cheapest_plan(const FieldSize& size, const PrimePower& degree, double allowance = 0) {
  std::optional<Plan> best = direct_plan(size, degree);
  if (best && best->cost < kNegligibleCost) return *best;
  const auto price = [&](const Plan& plan) { return plan.cost + (is_tower(plan) ? 0 : allowance); };
  const auto consider = [&](Plan plan) {
    if (!best || price(plan) < price(*best)) best = std::move(plan);
  };
  if (const std::uint64_t v = subfield_degree(size, degree.ell); v < size.w) {
    consider(subfield_plan(size, cheapest_plan({size.p, v}, degree, allowance)));
  }
  for (const std::string_view name :
       {kDickson, kGaussPeriod, kIsogeny, kTateIsogeny, kNorm, kKummerDescent, kBaseChange}) {
    // To plan a descent can take longer than to build by another route.
    const bool descends = name == kKummerDescent || name == kBaseChange;
    if (descends && best && best->cost < CostModel(size).minimal_polynomial({degree})) break;
    for (Plan& plan : routes_of(name, size, degree)) consider(std::move(plan));
  }
  if (!best) refuse("auto", degree.value, "every auxiliary field would be past the limits");
  return named_for_its_shortcut(size, std::move(*best));
}

/// A compositum is cheaper over a subfield. The whole degree may go there, or its part that is
/// prime to w.
Plan cheapest_compositum(const FieldSize& size, const Factors& factors, double allowance) {
  std::vector<Plan> separate;
  std::vector<Plan> grouped;
  Factors coprime;
  for (const PrimePower& factor : factors) {
    separate.push_back(cheapest_plan(size, factor, allowance));
    if (subfield_obstacle(size, factor).empty()) {
      coprime.push_back(factor);
    } else {
      grouped.push_back(separate.back());
    }
  }
  std::vector<Plan> plans{compositum_plan(size, std::move(separate))};
  if (coprime.size() > 1) {
    grouped.push_back(subfield_plan(size, cheapest_compositum({size.p}, coprime, allowance)));
    plans.push_back(compositum_plan(size, std::move(grouped)));
  }
  if (const std::uint64_t v = subfield_degree(size, plans[0].degree.value);
      factors.size() > 1 && v > 1 && v < size.w) {
    plans.push_back(subfield_plan(size, cheapest_compositum({size.p, v}, factors, allowance)));
  }
  return std::ranges::min(plans, {}, &Plan::cost);
}

/// A sampler draws from the field that `build` gives, in quasi-linear time only if its parts are
/// towers. Where that matters, a tower may cost as much more as it takes to write out the result.
Plan automatic_plan(const FieldSize& size, std::uint64_t degree) {
  const CostModel model(size);
  const Factors factors = factor_degree(degree);
  if (model.norms_are_faster(factors)) {
    return cheapest_compositum(size, factors, model.output(static_cast<double>(degree)));
  }
  Plan best = cheapest_compositum(size, factors, 0);
  for (Plan& whole : routes_of(kCyclotomic, size, {.value = degree})) {
    if (best.cost > std::max(whole.cost, kNegligibleCost)) best = std::move(whole);
  }
  return best;
}

/// The proof of theorem 4, with lemma 7 wherever the bound of lemma 6 fails.
Plan paper_plan(const FieldSize& size, const PrimePower& degree) {
  if (std::optional<Plan> direct = direct_plan(size, degree)) return std::move(*direct);
  std::uint64_t n = 1;
  while (std::gcd(n, degree.ell * (degree.ell - 1)) != 1 ||
         !within_paper_bound(integer_power(size.q, n), degree.ell)) {
    ++n;
  }
  if (!extension_fits(size, n, degree.value)) {
    refuse("paper", degree.value,
           "over the extension of degree " + std::to_string(n) + " it is past the limits");
  }
  return n == 1 ? isogeny_routes({kIsogeny, degree}, size)[0]
                : routes_through_extension({kBaseChange, degree}, size, n)[0];
}

Plan named_plan(const Construction& construction, const FieldSize& size, const PrimePower& degree) {
  const std::string_view name = construction.name;
  const bool below = name == kSubfield || (size.w > 1 && (name == kGaussPeriod || name == kNorm));
  const std::string reason = (below ? subfield_obstacle : construction.obstacle)(size, degree);
  if (!reason.empty()) refuse(name, degree.value, reason);
  if (name == kSubfield) return subfield_plan(size, automatic_plan({size.p}, degree.value));
  if (below) return subfield_plan(size, named_plan(construction, {size.p}, degree));
  const std::vector<Plan> routes = construction.routes({name, degree}, size);
  if (routes.empty()) {
    const std::string object = name == kGaussPeriod ? "conductor" : "auxiliary field";
    refuse(name, degree.value, "the " + object + " would be past the limits");
  }
  if (routes.size() == 1) return routes[0];
  return std::ranges::min(routes, {}, [&](const Plan& route) { return frozen_rank(size, route); });
}

}  // namespace

Plan make_plan(const FieldSize& size, std::uint64_t degree, std::string_view method) {
  const Construction* named =
      method == "auto" || method == "paper" ? nullptr : &construction_named(method);
  check_degree(size, degree);
  if (degree == 1 && named != nullptr && method != kLinear)
    refuse(method, 1, "it has no prime factor");
  if (degree == 1) return {kLinear, {}};
  if (method == "auto") return automatic_plan(size, degree);
  if (method == kLinear || method == kCyclotomic)
    return named_plan(*named, size, {.value = degree});

  const Factors factors = factor_degree(degree);
  std::vector<Plan> parts;
  for (const PrimePower& factor : factors) {
    parts.push_back(named == nullptr ? paper_plan(size, factor)
                    : method == kCompositum && factors.size() > 1
                        ? cheapest_plan(size, factor)
                        : named_plan(*named, size, factor));
  }
  return compositum_plan(size, std::move(parts));
}

double draw_cost(const FieldSize& size, std::uint64_t degree, std::string_view method) {
  const CostModel model(size);
  const Plan plan = make_plan(size, degree, method);
  const Factors factors = factor_degree(degree);
  if (is_tower(plan) && (method == "auto" || factors.size() == 1))
    return model.minimal_polynomial(factors);
  const double projection = model.power_projection(static_cast<double>(degree));
  const Plan& origin = plan.construction == kSubfield ? plan.parts[0] : plan;
  return origin.construction == kNorm ? std::min(projection, model.norm_field(factors[0]))
                                      : projection;
}

}  // namespace irred::detail
