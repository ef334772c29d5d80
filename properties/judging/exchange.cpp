#include "properties/judging/exchange.hpp"

#include "properties/inputs/cache.hpp"
#include "properties/judging/error_words.hpp"

namespace irred::properties {

bool Exchange::ask(const oracles::Request& asked) {
  using enum oracles::Outcome::Kind;
  oracles::Outcome outcome = executor.ask(asked, patience_.reply, patience_.cancel);
  cancel = [this, late = oracles::cancel_after(patience_.reference)] {
    return late() || (patience_.cancel && patience_.cancel());
  };
  result.seconds = std::max(result.seconds, outcome.wall_seconds);
  reply = std::move(outcome.reply);
  reply.seconds.reset();  // Measurements would make equal findings differ.
  reply.peak_bytes.reset();
  if (question.check != Question::Check::kAnswer) result.failing_request = asked;
  replied_ = outcome.kind == kAnswer || outcome.kind == kError;
  if (outcome.kind == kAnswer) return true;
  result.standard_error = outcome.stderr_tail;
  result.stopped = outcome.kind != kUnsupported && outcome.kind != kError;
  if (outcome.kind == kUnsupported) {
    result.status = Judgement::Status::kUnsupported;
    result.detail = outcome.detail;
  } else if (outcome.kind == kTimeout) {
    wrong(kHang, "the request is valid, and no reply came in the time allowed", "does not reply");
    result.status = Judgement::Status::kSlow;
  } else {
    wrong(oracles::kind_name(outcome.kind),
          "the request is valid, so the protocol allows only an answer or \"unsupported\"",
          "fails (" + outcome.detail + ")");
    Quoted elements;
    for (const oracles::Parameter& operand : request.schema().operands) {
      if (operand.type == oracles::Type::kElement)
        elements.insert(request.integer(operand.key).get_str(16));
    }
    if (outcome.kind == kError) result.words = error_words(outcome.detail, elements);
    if (outcome.kind == kCrash)
      result.words = crash_words(outcome.detail, outcome.stderr_tail, elements);
  }
  return false;
}

bool Exchange::wrong(std::string_view symptom, std::string proof, std::string detail) {
  result.status = Judgement::Status::kWrong;
  result.symptom = symptom;
  result.proof = std::move(proof);
  result.detail = detail.empty() ? "gives " + describe(request, reply) : std::move(detail);
  if (replied_) result.reply = oracles::to_line(reply, request.op);
  return false;
}

bool Exchange::unjudged() {
  result.status = Judgement::Status::kUnjudged;
  return false;
}

oracles::Routine Exchange::routine() const {
  for (const oracles::Routine& offered : executor.hello().routines) {
    if (offered.op == request.op && offered.name == request.routine) return offered;
  }
  return {.op = request.op};
}

std::string describe(const oracles::Request& request, const oracles::Reply& reply) {
  std::string text;
  for (const oracles::Parameter& result : request.schema().results) {
    text += (text.empty() ? "" : " and ") + describe(request.field, result, reply);
  }
  return text;
}

// Rabin's test is the quicker on an irreducible polynomial, and Ben-Or's gives the factor. Several
// routines in turn are judged on one polynomial, so verdicts are remembered.
oracles::Verdict likely_irreducible(const FieldModel& field, const Polynomial& f,
                                    const Cancel& cancel) {
  static Cache<std::pair<FieldModel, Polynomial>, oracles::Verdict> verdicts(256);
  return verdicts.get({field, f}, [&]() -> oracles::Verdict {
    const bool irreducible = field.order() == 2
                                 ? oracles::quickest_test(field, f, cancel).irreducible()
                                 : oracles::rabin(field, f, cancel);
    if (irreducible) return {oracles::Verdict::Kind::kIrreducible, {}};
    return oracles::ben_or(field, f, cancel);
  });
}

}  // namespace irred::properties
