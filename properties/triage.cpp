// A failure that no filed fault could explain is always investigated. One that looks familiar is
// investigated only with time to spare, in case it is a second fault with the same symptom.
#include "properties/triage.hpp"

#include <algorithm>

#include "properties/stock_faults.hpp"

namespace irred::properties {

std::string Triage::group_name(const std::string& library, const std::string& routine,
                               std::string_view symptom) {
  return library + ":" + routine + ":" + std::string(symptom);
}

bool is_convention(const std::string& symptom, const oracles::Routine& routine,
                   const oracles::Request& request, bool strict) {
  if (strict) return false;
  if (symptom == kConstantIrreducible) return true;
  // A Monte Carlo test errs about once in p at worst, which over a large field is never.
  return symptom == kFalseIrreducible && routine.may_err && bit_length(request.field.p) < 48;
}

Triage::Triage(const Plan& plan, Ledger& ledger, Budget& budget, Cancel stop)
    : plan_(plan), ledger_(ledger), budget_(budget), stop_(std::move(stop)) {}

Finding Triage::finding_for(Incident incident, const std::string& needs,
                            double proof_seconds) const {
  // The reference's factor depends on the polynomial alone, and not on how it was made.
  const oracles::Request& request = incident.question.request;
  if (tier_of(request.field, degree_of(request)) == Tier::kCheap) incident.question.factor.clear();
  prove(incident.question, incident.seen, proof_seconds, stop_);
  const std::string routine = incident.routine.name.empty() ? "" : " " + incident.routine.name;
  return {.signature = group_name(incident.subject.name, routine_key(incident.routine), needs),
          .oracle = incident.subject.name,
          .version = incident.library.hello().version,
          .adapter = incident.subject.adapter,
          .symptom = incident.seen.symptom,
          .summary = incident.subject.name + routine + ", " + describe(incident.question.request) +
                     ", " + incident.seen.detail,
          .question = incident.question,
          .reply = incident.seen.reply,
          .proof = incident.seen.proof,
          .standard_error = incident.seen.standard_error,
          .origin = incident.origin,
          .seed = plan_.seed,
          .index = incident.index};
}

std::optional<std::string> Triage::stock_signature(const Incident& incident,
                                                   const Question& question,
                                                   const std::string& symptom) const {
  if (plan_.strict || !incident.subject.adapter.empty()) return std::nullopt;
  return stock_fault(incident.subject.name, incident.library.hello().version, question, symptom);
}

bool Triage::handle(const Incident& incident) {
  const std::string symptom = incident.seen.symptom;
  const oracles::Request& request = incident.question.request;
  if (const auto signature = stock_signature(incident, incident.question, symptom)) {
    // Mere slowness is not put down to a stock fault.
    if (Group alone; symptom == kHang && !looks_hung(incident, alone)) return false;

    Finding known = finding_for(incident, symptom, kProofSeconds);
    known.signature = *signature;
    ledger_.edit([&](Report& report) { add_finding(report.known, known); });
    return true;
  }
  if (is_convention(symptom, incident.routine, request, plan_.strict)) {
    const Finding note = finding_for(incident, symptom, 1);
    ledger_.edit([&](Report& report) { add_finding(report.notes, note); });
    return false;
  }
  const std::string name =
      group_name(incident.subject.name, routine_key(incident.routine), symptom);
  const Traits traits = traits_of(incident.question);
  const std::string sort =
      shape_text(incident.question) + ":" + (incident.origin ? incident.origin->kind : "");

  std::unique_lock lock(mutex_);
  Group& group = groups_[name];
  lock.unlock();
  // One at a time, since the other thread is probably on the same fault. A hang is not waited for.
  std::unique_lock turn(group.investigating, std::try_to_lock);
  if (!turn && symptom == kHang && !plan_.cases) return false;
  if (!turn) turn.lock();
  lock.lock();
  if (const auto known = group.outcomes.find(sort); known != group.outcomes.end()) {
    if (incident.origin && incident.index) {
      ledger_.met_again(known->second, *incident.origin, *incident.index);
    }
    return true;
  }
  const bool familiar = std::ranges::any_of(group.filed, [&](const Profile& fault) {
    return within(fault.traits, traits) && fault.p <= request.field.p &&
           fault.degree <= degree_of(request) && degree_of(request) <= fault.most_degree;
  });
  const bool small = tier_of(request.field, degree_of(request)) <= Tier::kMedium;
  if (familiar && !time_to_spare(group)) return symptom != kHang || small;
  lock.unlock();

  const Stopwatch watch;
  std::optional<Finding> finding;
  if (symptom != kHang || looks_hung(incident, group))
    finding = investigate(incident, group, familiar);
  lock.lock();
  if (familiar) spent_ += watch.seconds();
  if (familiar) group.spent += watch.seconds();
  if (finding && group.outcomes.size() < kMostRemembered) group.outcomes[sort] = finding->signature;
  return finding.has_value() || symptom != kHang || (familiar && small);
}

bool Triage::time_to_spare(const Group& group) const {
  const double elapsed = running_.seconds();
  if (plan_.cases) return group.spent < 10 + elapsed / 4;
  return elapsed < plan_.seconds.value_or(0) && group.spent < 0.5 + elapsed / 6 &&
         spent_ < 1 + elapsed / 2;
}

Cancel Triage::stop_or_after(double seconds) const {
  return [this, late = oracles::cancel_after(seconds)] { return stop_() || late(); };
}

void Triage::file(const Finding& finding, Group& group, Traits traits) {
  ledger_.record(finding);
  const oracles::Request& request = finding.question.request;
  const auto names = [&](const std::string& part) {
    return (finding.signature + ":").find(":" + part + ":") != std::string::npos;
  };
  Profile profile{finding.signature, names("p2") ? Integer(2) : request.field.p, degree_of(request),
                  traits};
  if (names("degree0") || names("degree1")) profile.most_degree = 1;
  // Where the signature names no field and degree, any failure with the symptom looks familiar.
  if (names("sporadic") || finding.signature.ends_with(finding.symptom))
    profile = {finding.signature, 2};
  const std::lock_guard lock(mutex_);
  if (std::ranges::count(group.filed, finding.signature, &Profile::signature) == 0)
    group.filed.push_back(profile);
}

void Triage::adopt(const Finding& finding, const std::string& routine) {
  std::unique_lock lock(mutex_);
  Group& group = groups_[group_name(finding.oracle, routine, finding.symptom)];
  lock.unlock();
  file(finding, group, traits_of(finding.question));
}

bool Triage::hangs(const std::string& library, const std::string& routine) {
  const std::lock_guard lock(mutex_);
  const auto group = groups_.find(group_name(library, routine, kHang));
  return group != groups_.end() && !group->second.filed.empty();
}

}  // namespace irred::properties
