// The table of properties, and the simplest way to run one.
#include "properties/property.hpp"

#include <algorithm>

#include "properties/stock_faults.hpp"

namespace irred::properties {
namespace {

// Stops at the first fault, and has no budget to share.
class PlainTrial final : public Trial {
 public:
  PlainTrial(std::vector<Library*> libraries, Cancel cancel)
      : Trial(std::move(cancel)), libraries_(std::move(libraries)) {}

  std::vector<Polynomial> put(const Question& original) override {
    Question question = original;
    if (question.request.op == oracles::Op::kTest) confirm_belief(question, cancel());
    std::vector<Polynomial> built;
    for (Library* library : libraries_) {
      for (const oracles::Routine& routine : library->hello().routines) {
        if (!offers(routine, question.request.op, question.check)) continue;
        if (!routine.serves(question.request.field)) continue;
        question.request.routine = routine.name;
        const Examination seen = examine(*library, question, 600, cancel());
        if (!seen.built.empty()) built.push_back(seen.built);
        if (seen.symptom.empty() || seen.symptom == kConstantIrreducible) continue;
        if (stock_fault(library->hello().name, library->hello().version, question, seen.symptom))
          continue;
        if (routine.may_err && seen.symptom == kFalseIrreducible) continue;
        const std::string who = library->hello().name + " " + routine_key(routine);
        throw Violation(seen.symptom, who, describe(question.request) + ", it " + seen.detail);
      }
    }
    return built;
  }

 private:
  std::vector<Library*> libraries_;
};

}  // namespace

const std::vector<Property>& all_properties() {
  static const std::vector<Property> properties = [] {
    std::vector<Property> all = our_properties();
    std::ranges::copy(library_properties(), std::back_inserter(all));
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

bool offers(const oracles::Routine& routine, oracles::Op op, Question::Check check) {
  if (routine.op != op) return false;
  if (check == Question::Check::kAnswer) return true;
  return check == Question::Check::kUniform ? routine.uniform : routine.seeded;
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

std::optional<Violation> check_case(const Case& recipe, const std::vector<Library*>& libraries,
                                    const Cancel& cancel) {
  PlainTrial trial(libraries, cancel);
  try {
    run_case(recipe, trial);
  } catch (const Violation& violation) {
    return violation;
  }
  return std::nullopt;
}

}  // namespace irred::properties
