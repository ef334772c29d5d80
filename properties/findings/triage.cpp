// A failure is muted only once its own shrinking has led to a known signature. One that is like a
// finding of this run is shrunk only with time to spare, in case it is a second fault.
#include "properties/findings/triage.hpp"

#include "properties/findings/replay.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr double kShrinkSeconds = 20;

Signature labelled(Signature signature, Signature::Label label) {
  signature.label = label;
  return signature;
}

}  // namespace

Cancel Triage::within_seconds(double seconds) const {
  return [this, end = settings_.clock() + seconds] {
    return settings_.stop() || settings_.clock() > end;
  };
}

Triage::Group& Triage::group_of(const Signature& signature) {
  const std::lock_guard lock(mutex_);
  return groups_[signature];
}

Blame Triage::file(Finding finding, const std::optional<Signature>& known) {
  finding.signature = known.value_or(finding.signature);
  store_.add(known ? &Store::Lists::known : &Store::Lists::findings, finding);
  if (!known && settings_.fail_fast) halted_ = true;
  return known ? Blame::kMuted : Blame::kFault;
}

Blame Triage::handle(const Failure& failure) {
  const Judgement& seen = failure.seen;
  const bool hang = seen.symptom == kHang;
  Group& group =
      group_of({failure.library.name, failure.routine.op, failure.routine.name, seen.symptom});
  // Under --fail-fast all failures wait in one line, so that the first is the only finding.
  std::unique_lock turn(settings_.fail_fast ? group_of({}).mutex : group.mutex, std::defer_lock);
  if (!hang) turn.lock();
  if (hang && !turn.try_lock()) return Blame::kPending;
  if (halted_) throw oracles::Cancelled();

  Cancel cancel = settings_.stop;
  Investigation investigation(failure, settings_.strict, group.cache, cancel);
  if (hang && !investigation.looks_hung()) return Blame::kNone;
  const Question& question = investigation.failure().question;
  if (const std::optional<Signature> bug = investigation.known_bug(question, seen.symptom))
    return file(investigation.finding(question, seen, *bug), bug);
  if (seen.excused && !settings_.strict) {
    store_.add(&Store::Lists::notes,
               investigation.finding(question, seen, investigation.signature()));
    return Blame::kNone;
  }
  // Stored first, so that neither a kill nor a dead adapter loses it. Silence is not yet a proof.
  Signature any = labelled(investigation.signature(), Signature::Label::kUnshrunk);
  any.words.clear();
  if (!hang &&
      !group.failing.contains(group.cache.quotes_input ? std::string(kItsInput) : seen.words) &&
      !settings_.known.may_cover(investigation.signature()))
    store_.add(&Store::Lists::findings, investigation.finding(question, seen, any));
  investigation.read_message();
  const std::string words = investigation.signature().words;
  const double start = settings_.clock();
  const bool already_found = group.failing.contains(words);
  if (already_found && (hang || group.spent > 3 + (start - start_) / 5)) return Blame::kFault;
  const Blame blame = trace(investigation, group, cancel);
  if (already_found) group.spent += settings_.clock() - start;
  if (blame == Blame::kFault) group.failing.insert(words);
  return blame;
}

Blame Triage::trace(Investigation& investigation, Group& group, Cancel& cancel) {
  const Failure& failure = investigation.failure();
  const bool may_be_known = settings_.known.may_cover(investigation.signature());
  Shrinker shrinker = investigation.shrinker(
      [&](const Cell& cell) { return settings_.aim.takes(cell.field, cell.degree); });
  Signature signature = labelled(investigation.signature(), Signature::Label::kUnshrunk);
  std::optional<Signature> known;
  const auto name = [&](Shrinker& located) {
    located.locate();
    const std::vector<Signature> names = investigation.signatures(located);
    for (const Signature& each : names) known = known ? known : settings_.known.cover(each);
    return names.back();
  };
  bool finished = true;
  cancel = within_seconds(kShrinkSeconds);
  try {
    signature = name(shrinker);
    // A fault that was accepted in a wider run has its least input outside the aim.
    if (!known && may_be_known && settings_.aim != Aim{}) {
      Shrinker wider = investigation.shrinker([](const Cell&) { return true; });
      name(wider);
    }
    if (!known) shrinker.simplify();
  } catch (const oracles::Cancelled&) {
    if (settings_.stop()) throw;
    finished = false;
  }
  cancel = settings_.stop;
  if (known) return mute(investigation, *known);
  if (signature.label == Signature::Label::kUnshrunk && group.failing.contains(signature.words))
    return Blame::kFault;
  if (signature.label == Signature::Label::kUnshrunk && may_be_known) {
    settings_.doubt("there was no time to trace " + to_string(investigation.signature()) +
                    " over " + describe(failure.question.request.field) + " to a known fault");
    return Blame::kPending;
  }

  // An example with a trait that this fault does not need might show the known fault instead.
  const Question& example = may_be_known ? shrinker.least_plain() : shrinker.least();
  std::optional<Finding> finding = settle(investigation, example, signature, group);
  if (!finding) return Blame::kNone;
  known = settings_.known.cover(finding->signature);
  if (known) return mute(investigation, *known);
  finding->shrunk = finding->shrunk || finished;
  return file(*finding, std::nullopt);
}

// Every example that is stored has failed in a fresh process, so that it replays. One that is
// stored already is not confirmed again, as that may take long.
std::optional<Finding> Triage::settle(Investigation& investigation, const Question& least,
                                      const Signature& signature, Group& group) {
  const Failure& failure = investigation.failure();
  const bool hang = failure.seen.symptom == kHang;
  const auto stored_as = [&](const Signature& name) {
    std::optional<Finding> stored = store_.find(&Store::Lists::findings, name);
    if (!stored) stored = store_.find(&Store::Lists::known, name);
    if (stored) std::tie(stored->index, stored->origin) = std::pair(failure.index, failure.origin);
    return stored;
  };
  if (const auto filed = group.filed.find(signature); filed != group.filed.end()) {
    std::optional<Finding> stored = stored_as(filed->second);
    if (stored && (hang || !smaller(least, stored->question))) return stored;
  }
  std::optional<Finding> finding =
      investigation.confirmed(least, signature, settings_.hang_seconds);
  // Where the time grows by degrees, the shrinker stops at what is only slow.
  if (!finding && least.request != failure.question.request) {
    finding = investigation.confirmed(
        failure.question,
        labelled(investigation.signature(),
                 hang ? Signature::Label::kGradual : Signature::Label::kRare),
        2 * settings_.hang_seconds);
  }
  if (finding) group.filed[signature] = finding->signature;
  if (!finding) finding = stored_as(labelled(investigation.signature(), Signature::Label::kFlaky));
  return finding ? finding : investigation.flaky(settings_.hang_seconds);
}

// A request that passed when the known fault was saved is no part of that fault.
Blame Triage::mute(Investigation& investigation, const Signature& known) {
  const Failure& failure = investigation.failure();
  std::optional<Finding> spread;
  if (failure.passed_in != nullptr && covers(failure.passed_in->signature, known)) {
    Signature further = failure.passed_in->signature;
    ++further.spread;
    for (int times = 0; times < 3 && (times == 0 || spread); ++times)
      spread = investigation.confirmed(failure.question, further, settings_.hang_seconds);
  }
  if (!spread) return file(investigation.finding(failure.question, failure.seen, known), known);
  spread->summary += ", which it answered rightly when its known fault was saved";
  spread->shrunk = true;  // Anything smaller is the known fault.
  spread->passing = failure.passed_in->passing;
  return file(*spread, std::nullopt);
}

// A case of impl/ is shrunk as the request to build with its field, degree and seed.
void Triage::handle(const Case& recipe, const Violation& violation,
                    std::optional<std::uint64_t> index) {
  const Signature signature = {std::string(kOurName), violation.where, "", violation.symptom};
  Group& group = group_of(signature);
  const std::lock_guard turn(group.mutex);
  if (!group.failing.insert("").second) return;
  const std::optional<Signature> known = settings_.known.cover(signature);
  const auto finding_of = [&](const Case& origin, const Violation& fault) {
    return Finding{.signature = signature,
                   .oracle = std::string(kOurName),
                   .version = IRRED_VERSION,
                   .symptom = fault.symptom,
                   .summary = "irred fails " + describe(origin),
                   .question = nominal_question(origin),
                   .proof = fault.what(),
                   .origin = origin,
                   .index = index};
  };
  Finding least = finding_of(recipe, violation);
  Finding met = least;
  met.signature.label = Signature::Label::kUnshrunk;
  if (!known) store_.add(&Store::Lists::findings, met);

  const Cancel cancel = within_seconds(kShrinkSeconds / 2);
  const Predicate fails = [&](const Question& question) -> std::optional<bool> {
    const oracles::Request& request = question.request;
    const Case candidate{recipe.property, recipe.kind, request.field, request.degree(),
                         request.word("seed")};
    if (cancel()) throw oracles::Cancelled();
    try {
      const std::optional<Violation> again = check_case(candidate, {}, cancel);
      if (!again || again->symptom != violation.symptom) return false;
      if (smaller(question, least.question)) least = finding_of(candidate, *again);
      return true;
    } catch (const Inconclusive&) {
      return std::nullopt;
    }
  };
  Shrinker shrinker(
      operation_of(least.question.request.op), least.question, fails,
      [](const Cell&) { return true; }, group.cache.samples[""]);
  try {
    shrinker.locate();
    shrinker.simplify();
    least.shrunk = true;
  } catch (const oracles::Cancelled&) {
    least.shrunk = false;
  }
  file(least, known);
}

}  // namespace irred::properties
