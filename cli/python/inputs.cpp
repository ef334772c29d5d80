// irred-inputs: the cross-check's inputs, for the strategies of the Python package. It reads one
// JSON object, whose key "draw" names what is wanted, and prints the value. All choices are in the
// object, so that Hypothesis can replay and shrink them. Only the package calls it, and it may
// change.
#include <algorithm>
#include <iostream>
#include <nlohmann/json.hpp>

#include "oracles/json_values.hpp"
#include "properties/inputs/case.hpp"
#include "properties/inputs/elements.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/kit/products.hpp"

namespace irred {
namespace {

using gen::detail::Family;
using nlohmann::json;

constexpr int kDrawnFields = 340;
constexpr int kDrawnElements = 256;

// The catalogue, and some with a random prime or modulus. A default modulus comes before the
// others.
json ascending_fields() {
  std::vector<FieldModel> fields = properties::catalogue_primes();
  std::ranges::copy(properties::catalogue_extensions(), std::back_inserter(fields));
  Stream stream(0);
  for (int turn = 0; turn < kDrawnFields; ++turn) {
    const FieldModel field = properties::draw_field(turn, stream);
    if (std::ranges::count(fields, field) == 0) fields.push_back(field);
  }
  std::ranges::stable_sort(fields, {}, &FieldModel::order);
  json list = json::array();
  for (const FieldModel& field : fields) list.push_back(oracles::field_json(field));
  return list;
}

std::vector<Element> aimed_elements(const FieldModel& field) {
  const oracles::Elements k(field);
  Stream stream(0);
  std::vector<Element> elements(kDrawnElements);
  for (Element& a : elements) a = properties::any_element(k, stream);
  return elements;
}

// Monic, and of one of the cross-check's kinds.
Polynomial of_a_kind(Family family, const Field& field, std::uint64_t degree, std::uint64_t kind,
                     std::uint64_t seed) {
  const gen::Limits limits{
      .fields = {field}, .min_degree = degree, .max_degree = degree, .monic_only = true};
  return gen::detail::draw(family, field, limits, {kind, 0, seed}, 100).polynomial;
}

// Each monic factor is first replaced by an irreducible of its degree, a near one if there is any.
Polynomial product_near(const Field& field, const json& wishes) {
  std::vector<gen::Factor> factors;
  for (const json& wish : wishes) {
    const Polynomial f = oracles::read_polynomial(wish, "factors", field.order());
    const std::optional<Polynomial> near = gen::detail::irreducible_near(field, f, {});
    factors.push_back(
        {near ? *near : of_a_kind(Family::kIrreducible, field, properties::degree_of(f), 0, 0)});
  }
  return gen::detail::assembled(field, 1, factors).polynomial;
}

json drawn(const json& request) {
  const std::string what = request.at("draw");
  if (what == "fields") return ascending_fields();
  const FieldModel model = oracles::read_field(request);
  if (what == "elements") return oracles::integers_json(aimed_elements(model));
  if (what == "max_degree") return properties::largest_degree(model, properties::Tier::kCheap);
  const Field field = properties::field_of(model);
  if (what == "product") return oracles::integers_json(product_near(field, request.at("factors")));
  const Family family = what == "irreducible" ? Family::kIrreducible : Family::kReducible;
  return oracles::integers_json(
      of_a_kind(family, field, request.at("degree"), request.at("kind"), request.at("seed")));
}

}  // namespace
}  // namespace irred

int main() {
  try {
    std::cout << irred::drawn(nlohmann::json::parse(std::cin)) << '\n';
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 3;
  }
}
