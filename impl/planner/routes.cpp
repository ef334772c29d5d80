#include "impl/planner/routes.hpp"

#include <algorithm>
#include <cmath>

#include "impl/constructions/gauss_period.hpp"
#include "impl/constructions/norm.hpp"
#include "impl/curves/existence.hpp"
#include "impl/periods/integral.hpp"
#include "impl/planner/cost.hpp"

namespace irred::detail {
namespace {

std::vector<Plan> one_route(Plan plan, double cost) {
  plan.cost = cost;
  return {std::move(plan)};
}

}  // namespace

std::vector<Plan> artin_schreier_routes(const Plan& request, const FieldSize& size) {
  const CostModel model(size);
  // Each factor p of w takes two Frobenius powers for every degree of the field.
  double base = 0;
  for (std::uint64_t w = size.w; w % request.degree.ell == 0; w /= request.degree.ell) {
    base += 2 * model.exponentiation();
  }
  return one_route(request, base + model.tower(request.degree));
}

std::vector<Plan> kummer_routes(const Plan& request, const FieldSize& size) {
  const auto d = static_cast<double>(request.degree.value);
  return one_route(request, 1.5 * CostModel(size).exponentiation() + 5 * d);
}

std::vector<Plan> kummer_quadratic_routes(const Plan& request, const FieldSize& size) {
  const auto d = static_cast<double>(request.degree.value);
  return one_route(request, (d == 2 ? 1 : 20) * CostModel(size).exponentiation() + 5 * d);
}

std::vector<Plan> dickson_routes(const Plan& request, const FieldSize& size) {
  const auto d = static_cast<double>(request.degree.value);
  const CostModel prime({size.p});
  return one_route(
      request, 5 * CostModel(size).exponentiation() + 4 * d * prime.element() + prime.output(d));
}

std::vector<Plan> cyclotomic_routes(const Plan& request, const FieldSize& /*size*/) {
  return one_route(request, 30 * static_cast<double>(request.degree.value));
}

std::vector<Plan> kummer_descent_routes(const Plan& request, const FieldSize& size) {
  const std::uint64_t n = multiplicative_order(size.q, request.degree.ell);
  const CostModel upper({size.p, size.w * n});
  return one_route(request, upper.descent(request.degree, n, CostModel::Conjugates::kMonomials));
}

std::vector<Plan> gauss_period_routes(const Plan& request, const FieldSize& size) {
  const std::optional<std::uint64_t> r = least_conductor(size.p, request.degree);
  if (!r) return {};
  const std::uint64_t d = request.degree.value;
  const double cost =
      std::min(CostModel(size).period_by_traces(d, *r), integral_period_cost(*r, d));
  return {{request.construction, request.degree, cost, *r}};
}

std::vector<Plan> isogeny_routes(const Plan& request, const FieldSize& size) {
  const CostModel model(size);
  const std::string_view name = request.construction;
  const std::uint64_t ell = request.degree.ell;
  CurveRoute route{name};
  route.trials = static_cast<std::uint64_t>(
      std::min(1e15, std::ceil(expected_curve_trials(size.p, size.w, ell))));
  const bool division_is_cheaper =
      model.curve_test(ell, CurveTest::kDivision) < model.curve_test(ell, CurveTest::kSteps);
  if (name == kDivisionIsogeny || (division_is_cheaper && name != kSievedIsogeny)) {
    route.test = CurveTest::kDivision;
  }
  std::vector<Plan> routes;
  for (const bool count : {true, false}) {
    route.count = count;
    routes.push_back({name, request.degree, model.isogeny_fibre(request.degree, route), 1, route});
  }
  return routes;
}

std::vector<Plan> routes_through_extension(const Plan& request, const FieldSize& size,
                                           std::uint64_t n) {
  using enum CostModel::Conjugates;
  const FieldSize upper{size.p, size.w * n};
  std::vector<Plan> routes = isogeny_routes({kIsogeny, request.degree}, upper);
  for (Plan& plan : routes) {
    plan.construction = request.construction;
    plan.parameter = n;
    plan.cost +=
        CostModel(upper).descent(plan.degree, n, plan.route.count ? kByLadder : kByComposition);
  }
  return routes;
}

// Of the n for which the extension has a suitable curve, kLeastBaseChange takes the least, and
// kBaseChange the first three: the only such curves of the least may be rare.
std::vector<Plan> base_change_routes(const Plan& request, const FieldSize& size) {
  const PrimePower& degree = request.degree;
  std::vector<Plan> routes;
  for (std::uint64_t n = 2, left = request.construction == kLeastBaseChange ? 1 : 3;
       left > 0 && extension_fits(size, n, degree.value); ++n) {
    if (n % degree.ell == 0 || !isogeny_obstacle({size.p, size.w * n}, degree).empty()) continue;
    --left;
    std::ranges::move(routes_through_extension(request, size, n), std::back_inserter(routes));
  }
  return routes;
}

std::vector<Plan> norm_routes(const Plan& request, const FieldSize& size) {
  const PrimePower& degree = request.degree;
  const FieldSize upper{size.p, degree.ell};
  const double norm = CostModel(upper).norm(static_cast<double>(degree.value));
  std::vector<Plan> routes;
  for (const std::string_view name : {kIsogeny, kTateIsogeny}) {
    if (name == kTateIsogeny && !tate_obstacle(upper, degree).empty()) continue;
    for (const Plan& fibre : isogeny_routes({name, one_level_less(degree)}, upper)) {
      routes.push_back({kNorm, degree, fibre.cost + norm, degree.ell, fibre.route});
    }
  }
  return routes;
}

}  // namespace irred::detail
