#include "properties/properties.hpp"

#include <algorithm>

#include "properties/operations/list.hpp"
#include "properties/reference/reference.hpp"

namespace irred::properties {

const std::vector<Operation>& all_operations() {
  static const std::vector<Operation> operations = listed_operations();
  return operations;
}

const Operation& operation_of(std::string_view op) {
  const auto found = std::ranges::find(all_operations(), op, &Operation::op);
  if (found == all_operations().end())
    throw InvalidInput("irred has no judge for " + std::string(op));
  return *found;
}

const std::vector<Property>& all_properties() {
  static const std::vector<Property> properties = [] {
    std::vector<Property> all = construction_properties();
    std::ranges::copy(curve_properties(), std::back_inserter(all));
    std::ranges::copy(long_properties(), std::back_inserter(all));
    for (const Operation& each : all_operations()) {
      std::ranges::copy(each.properties, std::back_inserter(all));
    }
    return all;
  }();
  return properties;
}

const Property& find_property(std::string_view name) {
  const auto found = std::ranges::find(all_properties(), name, &Property::name);
  if (found == all_properties().end()) {
    throw InvalidInput("there is no property named \"" + std::string(name) + "\"");
  }
  return *found;
}

Case generate_case(const Property& property, std::uint64_t turn, Stream stream) {
  Case recipe = property.generate(turn, stream);
  recipe.property = property.name;
  recipe.seed = stream.next() >> 33;  // Any language reads it, and any generator takes it.
  return recipe;
}

std::unique_ptr<Executor> reference_executor() {
  return std::make_unique<InProcessExecutor>(
      oracles::Hello{"reference", IRRED_VERSION, {{.op = "test"}}},
      [](const oracles::Request& request) {
        return oracles::Reply{
            {"irreducible",
             oracles::quickest_test(request.field, request.polynomial()).irreducible()}};
      });
}

void run_case(const Case& recipe, Trial& trial) {
  const Property& property = find_property(recipe.property);
  if (!property.fits(recipe)) throw Inconclusive("no such case: " + describe(recipe));
  const auto escaped = [&](const Error& error) {
    return Violation("exception",
                     property.about == Property::About::kOurs ? recipe.property : "inputs",
                     error.what());
  };
  try {
    property.check(recipe, trial);
  } catch (const InvalidInput& error) {
    throw escaped(error);
  } catch (const InternalError& error) {
    throw escaped(error);
  }
}

}  // namespace irred::properties
