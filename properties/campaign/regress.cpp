#include "properties/campaign/regress.hpp"

#include "properties/findings/passing.hpp"
#include "properties/findings/replay.hpp"
#include "properties/properties.hpp"

namespace irred::properties {

void run_saved(const Shared& shared, Session* session, const Finding& saved, bool accepted,
               const Cancel& cancel) {
  const std::string name = to_string(saved.signature);
  const Replayed replayed =
      session == nullptr ? replay_ours(saved, {}, cancel)
                         : replay(saved, session->executor(), cancel, shared.plan.hang_seconds());
  if (replayed.status != Replayed::Status::kFails) {
    shared.update([&](Report& report) {
      if (replayed.status == Replayed::Status::kPasses) report.gone.push_back(name);
      if (replayed.status != Replayed::Status::kPasses && !accepted)
        add_problem(report, "could not replay " + name + ": ", replayed.text);
    });
    return;
  }
  Finding finding = saved;
  finding.index.reset();
  if (session != nullptr) {
    const Judgement& seen = replayed.seen;
    const std::string words = full_signature(saved).words;
    // Accepting one fault does not accept another.
    const bool alike = seen.symptom == saved.symptom &&
                       (words.empty() || words == seen.words || words == kItsInput);
    if (accepted && !alike) {
      session->report(*session->routine_for(replayed.question.request), replayed.question, seen,
                      {});
      return;
    }
    finding.adapter = session->tested.library.adapter;
    finding.version = session->executor().hello().version;
    if (!alike) finding.summary = replayed.text;
    std::tie(finding.symptom, finding.reply, finding.proof, finding.standard_error) =
        std::tie(seen.symptom, seen.reply, seen.proof, seen.standard_error);
    finding.gp =
        gp_script(operation_of(saved.question.request.op), replayed.question.request, seen);
    if (!accepted) finding.format1_passing.clear();
  }
  shared.triage.file(finding, accepted ? std::optional(saved.signature) : std::nullopt);
}

void run_passing(Session& session, const Finding& accepted, const Cancel& cancel) {
  int silences = 0;
  for (const oracles::Request& request : accepted.passing) {
    const oracles::Routine* routine = session.routine_for(request);
    if (routine == nullptr) return;
    const auto [seen, blame] = session.ask(*routine, {request}, cancel, {.passed_in = &accepted});
    if (blame == Blame::kFault || (seen.status == Judgement::Status::kSlow && ++silences == 2))
      return;
  }
}

std::vector<oracles::Request> collect_passing(Session& session, const Finding& finding,
                                              const Cancel& cancel) {
  const oracles::Routine* routine = session.routine_for(finding.question.request);
  if (routine == nullptr) return {};
  int silences = 0;
  return passing_requests(finding, routine->exact, [&](const Question& question) -> Judgement {
    if (silences == 2) throw oracles::Cancelled();
    if (!session.may_ask(*routine, question)) return {.status = Judgement::Status::kUnsupported};
    Judgement seen = examine(session.executor(), question,
                             {session.tested.waits.wait_for(question.request), cancel});
    if (seen.status == Judgement::Status::kSlow) ++silences;
    return seen;
  });
}

}  // namespace irred::properties
