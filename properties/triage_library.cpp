// The investigation of one failure of a library: is silence a hang, how small can the request be,
// and does it show in a fresh process.
#include <algorithm>

#include "properties/fields.hpp"
#include "properties/inputs.hpp"
#include "properties/kinds.hpp"
#include "properties/triage.hpp"

namespace irred::properties {

// Silence on a tiny request is suspect in itself. On a larger one it is suspect only if requests at
// least as hard are answered at once.
bool Triage::looks_hung(const Incident& incident, Group& group) try {
  const oracles::Request& request = incident.question.request;
  const std::uint64_t degree = degree_of(request);
  const bool builds = request.op == oracles::Op::kBuild;
  if (!builds && request.op != oracles::Op::kTest)
    return bit_length(request.field.order()) * degree <= 64;
  std::unique_lock lock(mutex_);
  if (work(request.field, degree) >= group.not_hung) return false;
  const bool brief_silence = incident.seen.seconds < 1 && group.filed.empty();
  lock.unlock();
  if (degree <= 32 && tier_of(request.field, degree) == Tier::kCheap) return true;
  // The time of a search varies too much for a large build to be compared with its neighbours.
  if (brief_silence || (builds && degree > 128)) return false;
  if (tier_of(request.field, degree) > (builds ? Tier::kMedium : Tier::kLarge)) return false;
  const double brief = budget_.short_patience(incident.subject.name);
  Stream stream(degree);
  for (const std::uint64_t harder : {degree + 1, degree + 2}) {
    Question control = builds ? build_question(request.field, harder, request.seed)
                              : find_kind("dense")->make(field_of(request.field), harder, stream);
    control.request.routine = request.routine;
    const Examination seen = examine(incident.library, control, brief, stop_);
    if (seen.status != Examination::Status::kRight || seen.seconds > kHangSeconds / 100)
      return false;
  }
  return true;
} catch (const oracles::Cancelled&) {
  return false;
}

double Triage::wait_for(const Incident& incident, const Question& question) {
  const double brief = budget_.short_patience(incident.subject.name);
  if (incident.seen.symptom == kHang) return brief;
  // A fault that takes time to show, such as runaway memory, is given that time again.
  const bool large = tier_of(question.request.field, degree_of(question.request)) > Tier::kMedium;
  return (large ? 2 : 1) * brief + 3 * incident.seen.seconds;
}

Shrunk Triage::shrink_incident(const Incident& incident, Group& group, const Cancel& cancel) {
  const Prober prober{
      .symptom =
          [&](Question question) {
            question.request.routine = incident.routine.name;
            const std::string symptom =
                examine(incident.library, question, wait_for(incident, question), cancel).symptom;
            const bool allowed =
                is_convention(symptom, incident.routine, question.request, plan_.strict);
            return allowed || stock_signature(incident, question, symptom) ? "" : symptom;
          },
      .remember =
          [&](const std::string& key, const std::function<bool()>& search) {
            if (cancel()) throw oracles::Cancelled();
            if (const std::lock_guard lock(mutex_); group.clean.contains(key)) return false;
            if (search()) return true;
            const std::lock_guard lock(mutex_);
            if (group.clean.size() >= kMostRemembered) group.clean.clear();
            group.clean.insert(key);
            return false;
          }};
  Shrunk shrunk = shrink(incident.question, incident.origin ? incident.origin->kind : "",
                         incident.seen.symptom, prober);
  shrunk.smallest.request.routine = incident.routine.name;
  return shrunk;
}

std::optional<Finding> Triage::investigate(const Incident& incident, Group& group, bool familiar) {
  const std::vector<oracles::Request> earlier(incident.library.recent().begin(),
                                              incident.library.recent().end());
  // Saved first, so that not even a kill loses it.
  std::optional<Finding> provisional;
  if (!familiar && incident.seen.symptom != kHang) {
    provisional = finding_for(incident, incident.seen.symptom + ":unshrunk", 1);
    ledger_.record(*provisional);
  }
  std::optional<Finding> finding;
  try {
    const Shrunk shrunk = shrink_incident(
        incident, group, stop_or_after(familiar ? kShrinkSeconds / 2 : kShrinkSeconds));
    if (!shrunk.complete && familiar) return std::nullopt;
    finding = confirm(incident, shrunk, group, earlier);
    if (finding) file(*finding, group, shrunk.traits);
  } catch (const oracles::Cancelled&) {
    return provisional;
  } catch (const Violation&) {
    if (provisional) ledger_.withdraw(provisional->signature);
    throw;
  }
  if (provisional) ledger_.withdraw(provisional->signature);
  return finding;
}

// A new finding must show in a fresh process, so that it replays, and a new hang must last.
std::optional<Finding> Triage::confirm(const Incident& incident, const Shrunk& shrunk, Group& group,
                                       const std::vector<oracles::Request>& earlier) {
  const std::string& symptom = incident.seen.symptom;
  const std::string shape =
      shrunk.needs.substr(std::min(shrunk.needs.find(':'), shrunk.needs.size()));
  std::unique_lock lock(mutex_);
  const auto match = std::ranges::find_if(group.filed, [&](const Profile& fault) {
    return fault.signature.ends_with(symptom == kHang ? shape : shrunk.needs);
  });
  const bool filed = match != group.filed.end();
  const std::string signature = filed ? match->signature : "";
  lock.unlock();

  Incident least = incident;
  least.question = shrunk.smallest;
  const double wait = wait_for(incident, least.question);
  if (!filed) least.library.restart();
  least.seen = examine(least.library, least.question,
                       symptom == kHang && !filed ? kHangSeconds : wait, stop_);
  // What looked like a hang may end in a crash or at the memory cap, given the time.
  const bool ends_badly =
      symptom == kHang && least.seen.status == Examination::Status::kWrong && least.seen.stopped;
  if (least.seen.symptom == symptom || ends_badly) {
    Finding finding =
        finding_for(least, ends_badly ? least.seen.symptom + shape : shrunk.needs, kProofSeconds);
    if (filed) finding.signature = signature;
    finding.shrunk = shrunk.complete;
    return finding;
  }
  if (symptom == kHang) {  // The library is slow, or the machine was busy.
    lock.lock();
    if (least.seen.seconds > wait)
      group.not_hung = work(least.question.request.field, degree_of(least.question.request));
    return std::nullopt;
  }
  if (incident.question.check != Question::Check::kAnswer) return finding_for(incident, symptom, 0);
  if (filed) return std::nullopt;
  return investigate_history(incident, earlier);
}

// Looks for the shortest run of the earlier requests that brings the failure back.
Finding Triage::investigate_history(Incident incident,
                                    const std::vector<oracles::Request>& earlier) {
  const std::string symptom = incident.seen.symptom;
  const Cancel cancel = stop_or_after(kShrinkSeconds / 2);
  const auto returns = [&](auto first, auto last) {
    Question question = incident.question;
    question.history.assign(first, last);
    incident.library.restart();
    const Examination seen =
        examine(incident.library, question, wait_for(incident, question), cancel);
    if (seen.symptom != symptom) return false;
    incident.question = question;
    incident.seen = seen;
    return true;
  };
  const bool listed = !earlier.empty() && earlier.back() == remembered(incident.question.request);
  const auto end = earlier.end() - (listed ? 1 : 0);
  const std::ptrdiff_t size = end - earlier.begin();
  bool replays = false;
  try {
    replays = returns(end, end);
    // If the whole history does not bring it back, the library has randomness of its own.
    if (!replays && returns(earlier.begin(), end)) {
      replays = true;
      std::ptrdiff_t length = 1;
      while (length < size && !returns(end - length, end)) length *= 2;
      // The request that matters is in the older half of what was needed.
      for (length = std::min(length, size); length > 1 && length <= 16; --length) {
        if (returns(end - length, end - length + 1)) break;
      }
    }
  } catch (const oracles::Cancelled&) {
    if (stop_()) throw;
  }
  Finding finding = finding_for(incident, symptom + ":sporadic", kProofSeconds);
  if (!replays) finding.summary += kNotEveryTime;
  if (!incident.question.history.empty()) finding.summary += ", after other requests";
  return finding;
}

}  // namespace irred::properties
