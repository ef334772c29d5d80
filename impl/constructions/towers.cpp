#include "impl/constructions/towers.hpp"

#include <algorithm>

#include "impl/constructions/gauss_period.hpp"
#include "impl/constructions/subfield.hpp"
#include "impl/planner/cost.hpp"
#include "impl/planner/table.hpp"
#include "irred/curves.hpp"

namespace irred::detail {
namespace {

std::vector<Fraction> radicals(const Step& step) {
  const PrimePower d = factor_degree(step.degree).front();
  Fraction radical{Polynomial(d.ell + 1), {1}};
  radical.numerator.back() = 1;
  return {d.delta, radical};
}

/// False if a part has no tower.
bool collect_towers(const Field& field, const Step& step, std::vector<Tower>& towers) {
  if (step.construction == kSubfield) {
    const Subfield subfield = Subfield::of(field, step);
    std::vector<Tower> below;
    if (!collect_towers(subfield.field, step.parts[0], below)) return false;
    const auto embed = [&](Polynomial f) { return subfield.embedded(field, std::move(f)); };
    for (const Tower& tower : below) towers.push_back(embedded(tower, embed));
    return true;
  }
  if (step.construction == kCompositum) {
    return std::ranges::all_of(
        step.parts, [&](const Step& part) { return collect_towers(field, part, towers); });
  }
  TowerOfStep* tower = construction_named(step.construction).tower;
  if (tower != nullptr) towers.push_back(tower(field, step));
  return tower != nullptr;
}

PrimePower shape_of(const Tower& tower) {
  const std::uint64_t ell = tower.maps[0].numerator.size() - 1;
  const auto delta = static_cast<unsigned>(tower.maps.size());
  return {ell, delta, integer_power(ell, delta).get_ui()};
}

}  // namespace

Tower isogeny_tower(const Field& field, const Step& step) {
  const std::uint64_t ell = factor_degree(step.degree).front().ell;
  const std::vector<Integer>& a = step.lists.at("curve");
  const std::vector<Integer>& kernels = step.lists.at("kernels");
  Curve curve{a[0], a[1], a[2], a[3], a[4]};
  Tower tower{{}, step.lists.at("point")[0]};
  for (std::size_t i = 0; i < kernels.size(); i += 2) {
    Isogeny isogeny = velu(field, curve, {kernels[i], kernels[i + 1]}, ell);
    curve = isogeny.codomain;
    tower.maps.push_back(std::move(isogeny.x_map));
  }
  return tower;
}

Tower artin_schreier_tower(const Field& /*field*/, const Step& step) {
  const PrimePower d = factor_degree(step.degree).front();
  return {std::vector(d.delta, artin_schreier_map(d.ell)), step.values.at("a")};
}

Tower dickson_tower(const Field& field, const Step& step) {
  const PrimePower d = factor_degree(step.degree).front();
  const Fraction map{dickson_polynomial(field.prime_field(), d.ell), {1}};
  return {std::vector(d.delta, map), step.values.at("trace")};
}

Tower kummer_tower(const Field& /*field*/, const Step& step) {
  return {radicals(step), step.values.at("a")};
}

// The last level is u^2 - 2 a0 u = r a1^2 - a0^2.
Tower kummer_quadratic_tower(const Field& field, const Step& step) {
  std::vector<Fraction> maps = radicals(step);
  const std::vector<Integer>& a = step.lists.at("a");
  maps.back().numerator[1] = subtract(field, 0, add(field, a[0], a[0]));
  const Element scaled = multiply(field, step.values.at("r"), multiply(field, a[1], a[1]));
  return {maps, subtract(field, scaled, multiply(field, a[0], a[0]))};
}

Tower gauss_period_tower(const Field& field, const Step& step) {
  const std::uint64_t conductor = step.values.at("conductor").get_ui();
  return {{{period_polynomial(field, step.degree, conductor, {Stream(0)}).polynomial, {1}}}, 0};
}

std::vector<Tower> towers_for_norms(const Field& field, const Step& step) {
  const CostModel model(FieldSize::of(field));
  std::vector<Tower> towers;
  // The first test spares the making of towers that could not pay.
  if (!model.norms_are_faster(factor_degree(step.degree)) || !collect_towers(field, step, towers)) {
    return {};
  }
  std::ranges::sort(towers, {}, [](const Tower& tower) { return shape_of(tower).ell; });
  std::vector<PrimePower> shapes(towers.size());
  std::ranges::transform(towers, shapes.begin(), shape_of);
  return model.norms_are_faster(shapes) ? towers : std::vector<Tower>();
}

}  // namespace irred::detail
