#include "properties/campaign/interview.hpp"

#include <algorithm>

namespace irred::properties {
namespace {

using Status = Examination::Status;

struct OutOfPatience {};

}  // namespace

Interview::Interview(const Shared& shared, const Subject& subject, Library& library,
                     const oracles::Routine& routine, Cancel cancel,
                     std::vector<std::function<void()>>& later)
    : shared_(shared),
      subject_(subject),
      library_(library),
      routine_(routine),
      cancel_(std::move(cancel)),
      later_(later) {}

// What may not be asked counts as declined.
Examination Interview::ask(Question& question) {
  const oracles::Request& request = question.request;
  question.request.routine = routine_.name;
  if (!may_ask(shared_.plan, routine_, question)) return {.status = Status::kUnsupported};
  const auto key = Memory::key_of(subject_.name, question);
  if (std::optional<Examination> known = shared_.memory.recall(key)) return *known;
  const std::string name = routine_key(routine_);
  Examination seen =
      examine(library_, question, shared_.budget.patience(subject_.name, name, request), cancel_);
  shared_.memory.keep(key, seen);
  if (seen.status == Status::kSlow) ++silences_;
  if (seen.status == Status::kRight) shared_.budget.timed(subject_.name, request, seen.seconds);
  return seen;
}

Blame Interview::report(const Question& question, const Examination& seen,
                        const Finding* breached) {
  if (seen.symptom.empty()) return Blame::kNone;
  const Incident incident{subject_, library_, routine_,
                          question, seen,     shared_.budget.short_patience(subject_.name),
                          {},       {},       breached};
  if (seen.symptom != kHang) return shared_.triage.handle(incident);
  later_.emplace_back([&triage = shared_.triage, incident] { triage.handle(incident); });
  return Blame::kPending;
}

Counts Interview::open(Domain& domain, double seconds) {
  const oracles::Request of_the_op{routine_.op};
  const Operation& operation = operation_of(of_the_op);
  const std::vector<Need> needs = operation.evidence(domain.degree_bound());
  Counts lacking;
  for (const Need& need : needs) lacking[need.what] = domain.degree_bound() < 6 ? 1 : 3;
  const auto put = [&](Question question) {
    Examination seen = ask(question);
    report(question, seen);
    for (const Need& need : needs) {
      const auto left = lacking.find(need.what);
      if (left != lacking.end() && seen.judged() && need.met_by(question) && --left->second == 0)
        lacking.erase(left);
    }
    return seen;
  };
  const auto put_cell = [&](const FieldSpec& field, std::uint64_t degree, bool every_kind) {
    if (!domain.serves(field, degree) || tired()) return;
    int left = 16;
    operation.candidates(field, degree,
                         {.traits = kAllTraits & ~kNonMonic, .every_kind = every_kind},
                         [&](const Question& question, const std::string& /*kind*/) {
                           put(question);
                           return tired() || --left == 0 || (!every_kind && lacking.empty());
                         });
  };
  if (shared_.plan.scope == Scope::kLibraries) {
    for (const unsigned p : {2, 3}) put_cell({p, {}}, 2, true);
    const Stopwatch watch;
    try {
      domain.learn([&](const FieldSpec& field, std::uint64_t degree) {
        if (tired() || watch.seconds() > seconds) throw OutOfPatience();
        const std::optional<Question> question = ordinary_question(routine_.op, field, degree);
        const Examination seen = question ? put(*question) : Examination{};
        if (seen.status == Status::kUnsupported) return Domain::Answer::kDeclined;
        const bool slow =
            seen.status == Status::kSlow || (!shared_.plan.cases && seen.seconds > 0.2);
        return slow ? Domain::Answer::kSlow : Domain::Answer::kServed;
      });
    } catch (const OutOfPatience&) {
      silences_ = std::min(silences_, 1U);  // Small fields may still be answered.
    }
  }
  const std::vector<FieldSpec>& fields = domain.fields();
  // A routine for one shape of request, such as the powers of x, may decline most ordinary ones.
  for (const bool every_kind : {false, true}) {
    for (std::size_t i = 0; i < std::min<std::size_t>(fields.size(), 6); ++i) {
      const std::uint64_t least = domain.least_degree();
      const std::uint64_t top =
          std::min(std::max<std::uint64_t>(least + 3, 8), domain.most_degree(fields[i]));
      for (std::uint64_t d = top; d > 0 && d + 4 > top && !lacking.empty(); --d) {
        put_cell(fields[i], d, every_kind);
      }
    }
  }
  return lacking;
}

void Interview::hold_to_ground(const Finding& accepted) {
  const std::string marks = shared_.triage.muting().marks_of(accepted);
  std::size_t place = 0;
  survey(routine_.op, accepted.ground, [&](Question question, const std::string& /*kind*/) {
    if (marks[place++] == Ground::kRight &&
        report(question, ask(question), &accepted) == Blame::kFault)
      return true;
    return place == marks.size() || tired();
  });
}

Ground Interview::survey_ground(const Finding& finding, double seconds) {
  const Stopwatch watch;
  const auto wrong = [](const Examination& seen) {
    return seen.status == Status::kWrong && !seen.excused;
  };
  Ground ground = finding.ground;
  if (ground.symptom.empty()) {
    const oracles::Request& request = finding.question.request;
    const Operation& operation = operation_of(request);
    ground = {request.field,
              degree_of(request),
              finding.symptom,
              "",
              operation.traits(finding.question),
              finding.question.check};
    // The kind that shows it, which a cell that is tried whole does not tell.
    const Likeness any{.symptom = finding.symptom,
                       .traits = ground.traits | (kAllTraits & ~kNonMonic),
                       .every_kind = true};
    for (const std::uint64_t degree : {ground.degree, std::uint64_t{12}}) {
      if (!ground.kind.empty() || tier_of(ground.field, degree) > Tier::kMedium) continue;
      operation.candidates(ground.field, degree, any,
                           [&](Question question, const std::string& kind) {
                             if (!kind.empty() && wrong(ask(question))) ground.kind = kind;
                             return kind.empty() || !ground.kind.empty() || tired();
                           });
    }
  }
  bool steady = true;
  int doubled = 0;
  survey(routine_.op, ground, [&](Question question, const std::string& /*kind*/) {
    const Examination seen = ask(question);
    if (wrong(seen) && (seen.chancy || (++doubled <= 24 && !wrong(ask(question))))) steady = false;
    ground.marks += seen.status == Status::kRight ? Ground::kRight
                    : wrong(seen)                 ? Ground::kWrong
                                                  : Ground::kUnknown;
    return !steady || tired() || watch.seconds() > seconds;
  });
  return steady ? ground : Ground{};
}

bool has_ground(const Finding& finding) {
  return finding.oracle != kOurName && finding.symptom != kHang && finding.symptom != "memory" &&
         finding.question.check != Question::Check::kUniform && finding.question.history.empty() &&
         finding.summary.find(kNotEveryTime) == std::string::npos &&
         finding.signature.find(":unshrunk") == std::string::npos;
}

}  // namespace irred::properties
