#include "impl/planner/table.hpp"

#include <array>

#include "impl/constructions/base_change.hpp"
#include "impl/constructions/gauss_period.hpp"
#include "impl/constructions/norm.hpp"
#include "impl/planner/routes.hpp"
#include "irred/constructions.hpp"

namespace irred {
namespace detail {
namespace {

std::string linear_obstacle(const FieldSize& /*size*/, const PrimePower& /*degree*/) {
  return "it is not 1";
}

std::string compositum_obstacle(const FieldSize& /*size*/, const PrimePower& /*degree*/) {
  return "it is a prime power";
}

Built build_linear(const Field& field, const Plan& /*plan*/, const Task& task) {
  return {{task.stream.derive("constant").below(field.order()), 1}, make_step(kLinear, 1)};
}

/// For a construction that makes no choice.
template <Built (*kConstruct)(const Field&, std::uint64_t)>
Built build_fixed(const Field& field, const Plan& plan, const Task& /*task*/) {
  return kConstruct(field, plan.degree.value);
}

Built build_kummer(const Field& field, const Plan& plan, const Task& task) {
  return retry_construction(task.stream, "element", 3, [&](Stream& draws) {
    return kummer(field, plan.degree.value, draws.below(field.order()));
  });
}

Built build_kummer_quadratic(const Field& field, const Plan& plan, const Task& task) {
  return retry_construction(task.stream, "element", 3, [&](Stream& draws) {
    const Element minus_one = field.characteristic() - 1;
    return kummer_quadratic(field, plan.degree.value, minus_one, random_elements(field, 2, draws));
  });
}

Built build_dickson(const Field& field, const Plan& plan, const Task& task) {
  return retry_construction(task.stream, "trace", 3, [&](Stream& draws) {
    return dickson(field, plan.degree.value, draws.below(field.order()));
  });
}

Built build_kummer_descent(const Field& field, const Plan& plan, const Task& task) {
  return drive_kummer_descent(field, plan.degree, task);
}

Built build_fibre(const Field& field, const Plan& plan, const Task& task) {
  return isogeny_fibre(field, plan.degree, plan.route, task).built;
}

Built build_base_change(const Field& field, const Plan& plan, const Task& task) {
  return base_change(plan.construction, field, plan.degree, plan.parameter, plan.route, task);
}

Built build_norm(const Field& field, const Plan& plan, const Task& task) {
  return norm_of_fibre(field, plan.degree, plan.route, task);
}

Built build_gauss_period(const Field& field, const Plan& plan, const Task& task) {
  return period_polynomial(field, plan.degree.value, plan.parameter, task);
}

constexpr auto kConstructions = std::to_array<Construction>({
    {kArtinSchreier, artin_schreier_obstacle, artin_schreier_routes, build_fixed<artin_schreier>,
     artin_schreier_tower},
    {kKummer, kummer_obstacle, kummer_routes, build_kummer, kummer_tower},
    {kKummerQuadratic, kummer_quadratic_obstacle, kummer_quadratic_routes, build_kummer_quadratic,
     kummer_quadratic_tower},
    {kKummerDescent, kummer_descent_obstacle, kummer_descent_routes, build_kummer_descent},
    {kIsogeny, isogeny_obstacle, isogeny_routes, build_fibre, isogeny_tower},
    {kBaseChange, base_change_obstacle, base_change_routes, build_base_change},
    {kCompositum, compositum_obstacle, nullptr, build_compositum},
    {kDickson, dickson_obstacle, dickson_routes, build_dickson, dickson_tower},
    {kGaussPeriod, gauss_period_obstacle, gauss_period_routes, build_gauss_period,
     gauss_period_tower},
    {kTateIsogeny, tate_obstacle, isogeny_routes, build_fibre, isogeny_tower},
    {kSubfield, subfield_obstacle, nullptr, build_over_subfield},
    {kCyclotomic, cyclotomic_obstacle, cyclotomic_routes, build_fixed<cyclotomic>},
    {kLinear, linear_obstacle, nullptr, build_linear},
    {kSmallFieldIsogeny, small_field_obstacle, isogeny_routes, build_fibre, isogeny_tower},
    {kSievedIsogeny, isogeny_obstacle, isogeny_routes, build_fibre, isogeny_tower},
    {kDivisionIsogeny, division_obstacle, isogeny_routes, build_fibre, isogeny_tower},
    {kLeastBaseChange, base_change_obstacle, base_change_routes, build_base_change},
    {kNorm, norm_obstacle, norm_routes, build_norm},
});

}  // namespace

const Construction& construction_named(std::string_view name) {
  for (const Construction& construction : kConstructions) {
    if (construction.name == name) return construction;
  }
  std::string choices = "auto, paper";
  for (const std::string& known : construction_names()) choices += ", " + known;
  throw InvalidInput("unknown method '" + std::string(name) + "'; the methods are " + choices);
}

}  // namespace detail

const std::vector<std::string>& construction_names() {
  static const std::vector<std::string> kNames = [] {
    std::vector<std::string> names;
    names.reserve(detail::kConstructions.size());
    for (const auto& construction : detail::kConstructions) names.emplace_back(construction.name);
    return names;
  }();
  return kNames;
}

}  // namespace irred
