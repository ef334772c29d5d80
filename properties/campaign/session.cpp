#include "properties/campaign/session.hpp"

#include <algorithm>
#include <sstream>

#include "properties/properties.hpp"

namespace irred::properties {
namespace {

// A restart may hide that a library has stopped answering, so that is checked along the way too.
constexpr unsigned kUnansweredBeforeCheck = 32;

}  // namespace

Tally tally_of(const Judgement& seen, Blame blame) {
  using enum Judgement::Status;
  const bool fault = blame == Blame::kFault || blame == Blame::kMuted;
  Tally tally = {.failed = fault ? 1U : 0U};
  ++(fault || seen.judged()        ? tally.answered
     : seen.status == kSlow        ? tally.slow
     : seen.status == kUnsupported ? tally.unsupported
                                   : tally.unjudged);
  return tally;
}

const oracles::Routine* Session::routine_for(const oracles::Request& request) const {
  const auto found = std::ranges::find_if(routines(), [&](const oracles::Routine& routine) {
    return routine.op == request.op && routine.name == request.routine;
  });
  return found == routines().end() ? nullptr : &*found;
}

bool Session::may_ask(const oracles::Routine& routine, const Question& question) const {
  const oracles::Request& request = question.request;
  const Plan& plan = shared_.plan;
  return plan.aim.takes(request.op) && plan.aim.takes(request.field, request.degree()) &&
         (plan.strict || !operation_of(request.op).undefined(request)) &&
         declares(routine, question);
}

Blame Session::report(const oracles::Routine& routine, const Question& question,
                      const Judgement& seen, const Origin& origin) {
  if (seen.symptom.empty()) return Blame::kNone;
  const Blame blame =
      shared_.triage.handle({tested.library, *executor_, routine, question, seen,
                             tested.waits.brief(), origin.recipe, origin.index, origin.passed_in});
  if (seen.symptom == kHang && (blame == Blame::kFault || blame == Blame::kMuted))
    tested.waits.expect_hangs(routine);
  return blame;
}

std::pair<Judgement, Blame> Session::ask(const oracles::Routine& routine, Question question,
                                         const Cancel& cancel, const Origin& origin) {
  if (!may_ask(routine, question))
    return {{.status = Judgement::Status::kUnsupported}, Blame::kNone};
  question.request.routine = routine.name;
  const oracles::Request& request = question.request;
  const double wait = tested.waits.wait_for(request);
  const Judgement seen = examine(*executor_, question, {wait, cancel});
  const Blame blame = report(routine, question, seen, origin);
  if (blame == Blame::kNone && tested.waits.learn(request, seen)) {
    std::ostringstream text;
    text << routine_key(routine.op, routine.name) << ", " << describe(request) << ": no reply in "
         << wait << " s";
    shared_.update([&](Report& report) { report.oracles[name()].too_slow.insert(text.str()); });
  }
  if (seen.status == Judgement::Status::kRight && question.check == Question::Check::kAnswer) {
    const bool named = !routine.exact.empty() || shared_.plan.aim.names_fields();
    answered_.try_emplace({routine.op, routine.name, named ? request.field : FieldModel()},
                          request);
  }
  if (seen.judged() && shared_.plan.aim != Aim{}) note_covered(request);
  unanswered_ = seen.judged() ? 0 : unanswered_ + 1;
  if (unanswered_ == kUnansweredBeforeCheck) require_answers(cancel);
  return {seen, blame};
}

void Session::note_covered(const oracles::Request& request) {
  const Aim part = {
      {request.op}, {request.field.order()}, {}, {request.field.up_to(kMaxTowerHeight)}};
  if (std::exchange(covered_, part) == part) return;
  shared_.update([&](Report& report) {
    report.oracles[name()].covered.merge(aim_parts(part, shared_.plan.aim));
  });
}

void Session::require_answers(const Cancel& cancel) {
  for (const auto& [key, request] : answered_) {
    const Question question = {request};
    const Judgement seen = examine(*executor_, question, {shared_.plan.hang_seconds(), cancel});
    const bool replied =
        seen.status == Judgement::Status::kRight || seen.status == Judgement::Status::kUnjudged;
    if (replied || report(*routine_for(request), question, seen, {}) != Blame::kNone ||
        seen.excused)
      continue;
    const std::string opening = name() + " stopped answering: ";
    const std::string text = "after " + std::to_string(executor_->sent()) + " requests it was " +
                             describe(request) + " again, and gave no answer";
    shared_.update([&](Report& report) { add_problem(report, opening, text); });
  }
}

}  // namespace irred::properties
