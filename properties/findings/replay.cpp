// Silence counts as a failure only for a finding that was a hang.
#include "properties/findings/replay.hpp"

#include <algorithm>

#include "properties/findings/declarations.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/towers.hpp"
#include "properties/known_bugs/known_bugs.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();

// Stops at the first fault.
class PlainTrial final : public Trial {
 public:
  PlainTrial(std::vector<Executor*> libraries, Cancel cancel)
      : Trial(std::move(cancel)), libraries_(std::move(libraries)) {
    libraries_.push_back(reference_.get());
  }

  std::vector<Polynomial> put(const Question& original) override {
    Question question = original;
    std::vector<Polynomial> built;
    for (Executor* library : libraries_) {
      const oracles::Hello& hello = library->hello();
      for (const oracles::Routine& routine : hello.routines) {
        if (!offers(routine, question.request.op, question.check) || !declares(routine, question))
          continue;
        question.request.routine = routine.name;
        const Judgement seen = examine(*library, question, {600, cancel(), kUnlimited});
        if (!seen.built.empty()) built.push_back(seen.built);
        if (seen.symptom.empty() || seen.excused ||
            known_bug(hello.name, hello.version, question, seen.symptom))
          continue;
        throw Violation(seen.symptom, hello.name + " " + routine_key(routine.op, routine.name),
                        describe(question.request) + ", it " + seen.detail);
      }
    }
    return built;
  }

 private:
  std::unique_ptr<Executor> reference_ = reference_executor();
  std::vector<Executor*> libraries_;
};

Replayed replay_declaration(const Finding& saved, const oracles::Hello& hello) {
  for (const Finding& now : reducible_moduli({hello.name}, hello)) {
    if (now.question.request != saved.question.request) continue;
    return {Replayed::Status::kFails,
            now.summary + ": " + now.proof,
            now.question,
            {.status = Judgement::Status::kWrong,
             .symptom = now.symptom,
             .proof = now.proof,
             .factor = now.question.factor}};
  }
  return {Replayed::Status::kPasses,
          hello.name + " " + hello.version + " no longer declares that modulus"};
}

}  // namespace

Replayed replay(const Finding& saved, Executor& executor, const Cancel& cancel,
                double hang_seconds) {
  using enum Judgement::Status;
  const Question& was = saved.question;
  Question question{was.request, was.check, was.history, was.kind, {}, was.factor};
  question.thorough = true;
  require_field(question.request.field);
  if (saved.symptom == kReducibleModulus) return replay_declaration(saved, executor.hello());

  std::vector<oracles::Routine> routines = executor.hello().routines;
  std::erase_if(routines, [&](const oracles::Routine& routine) {
    return !offers(routine, question.request.op, question.check);
  });
  const auto named = std::ranges::find(routines, question.request.routine, &oracles::Routine::name);
  if (named != routines.end()) routines = {oracles::Routine(*named)};

  const std::string who = executor.hello().name + " " + executor.hello().version;
  const std::string opening = who + ", " + describe(question.request) + ", ";
  Replayed result{Replayed::Status::kUndecided,
                  who + " does not offer what the finding asks, or no longer promises it"};
  const bool hung = saved.symptom == kHang;
  for (const oracles::Routine& routine : routines) {
    if (!declares(routine, question)) continue;
    question.request.routine = routine.name;
    Judgement seen =
        examine(executor, question, {(hung ? 1 : 6) * hang_seconds, cancel, kUnlimited});
    if (seen.excused && seen.by_chance) seen = {};  // It keeps to its rate of errors.
    if (seen.status == kWrong || (seen.status == kSlow && hung))
      return {Replayed::Status::kFails, opening + seen.detail + ": " + seen.proof, question, seen};
    if (seen.status == kSlow)
      return {Replayed::Status::kUndecided, opening + "does not reply in time"};
    if (seen.status == kUnjudged)
      return {Replayed::Status::kUndecided, opening + "gives a reply too large to judge"};
    result = seen.status == kRight
                 ? Replayed{Replayed::Status::kPasses, opening + "answers rightly"}
                 : Replayed{Replayed::Status::kUndecided, opening + "does not support it"};
  }
  return result;
}

std::optional<Violation> check_case(const Case& recipe, const std::vector<Executor*>& libraries,
                                    const Cancel& cancel) {
  PlainTrial trial(libraries, cancel);
  try {
    run_case(recipe, trial);
  } catch (const Violation& violation) {
    return violation;
  }
  return std::nullopt;
}

Replayed replay_ours(const Finding& saved, const std::vector<Executor*>& libraries,
                     const Cancel& cancel) {
  if (!saved.origin) throw InvalidInput("a finding against irred itself needs its \"case\"");
  field_of(saved.origin->field);
  try {
    const std::optional<Violation> violation = check_case(*saved.origin, libraries, cancel);
    if (!violation) return {Replayed::Status::kPasses, describe(*saved.origin) + " holds"};
    return {Replayed::Status::kFails, describe(*saved.origin) + ": " + violation->what()};
  } catch (const Inconclusive& error) {
    return {Replayed::Status::kUndecided, error.what()};
  }
}

}  // namespace irred::properties
