// Decodes a property, a method or kind of input, a degree, a seed and a field, and runs the
// cross-check's own property on them. The reference judges impl/ and every known answer.
#include <algorithm>

#include "fuzz/fuzz.hpp"
#include "irred/inputs.hpp"
#include "properties/findings/replay.hpp"
#include "properties/properties.hpp"

namespace irred::fuzz {
namespace {

using properties::Case;
using properties::Property;

constexpr double kMostBuildSeconds = 0.01;  // By the cost model, which reads no clock.

std::vector<std::string> all_methods() {
  std::vector<std::string> methods = {"auto", "paper"};
  methods.insert(methods.end(), construction_names().begin(), construction_names().end());
  return methods;
}

Case decode_case(gen::Decoder& bytes) {
  static const std::vector<std::string> methods = all_methods();
  const std::vector<Property>& all = properties::all_properties();
  const std::uint64_t choice = bytes.word();
  const Property& property =
      choice < 128 ? properties::find_property("construction") : all[choice % all.size()];
  const std::uint64_t turn = bytes.word();
  Case recipe{.property = std::string(property.name)};
  // Only a property's generator knows the kinds that it takes.
  recipe.kind = choice < 128 ? methods[turn % methods.size()]
                             : properties::generate_case(property, turn, Stream(turn)).kind;
  recipe.degree = bytes.word();
  recipe.seed = bytes.word(8);
  recipe.field = bytes.field().spec();
  const auto tier = choice < 128 ? properties::Tier::kMedium : properties::Tier::kCheap;
  recipe.degree %= properties::largest_degree(recipe.field, tier) + 1;
  return recipe;
}

bool affordable(const Case& recipe) {
  const Integer q = recipe.field.order();
  const Property& property = properties::find_property(recipe.property);
  if (property.op == "count") return properties::bit_length(q) <= 24;
  if (property.name == "exhaustive") return recipe.degree * properties::bit_length(q - 1) <= 6;
  const bool forced = property.name == "construction";
  try {
    return estimated_seconds(q, std::max<std::uint64_t>(recipe.degree, 1),
                             forced ? recipe.kind : "auto") <= kMostBuildSeconds;
  } catch (const NotApplicable&) {
    return false;
  }
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace irred;
  gen::Decoder bytes(data, size, {.max_order = Integer(1) << 140});
  const properties::Case recipe = fuzz::decode_case(bytes);
  if (!fuzz::affordable(recipe)) return 0;
  try {
    if (const auto violation = properties::check_case(recipe)) {
      fuzz::require(false, describe(recipe) + ": " + violation->symptom + " in " +
                               violation->where + ": " + violation->what());
    }
  } catch (const properties::Inconclusive&) {  // The case does not fit its property.
  }
  return 0;
}
