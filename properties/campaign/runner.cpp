// The campaign's Trial: it counts every outcome, and goes on after a fault.
#include "properties/campaign/runner.hpp"

#include <algorithm>

#include "properties/properties.hpp"

namespace irred::properties {
namespace {

using oracles::Routine;

class CampaignTrial final : public Trial {
 public:
  CampaignTrial(const Shared& shared, Sessions& sessions, std::uint64_t index, const Case& recipe,
                const std::function<bool(const std::string&)>& takes_part, const Cancel& cancel)
      : Trial(cancel),
        shared_(shared),
        sessions_(sessions),
        index_(index),
        recipe_(recipe),
        property_(find_property(recipe.property)),
        takes_part_(takes_part) {}

  CaseResult run() {
    const bool ours = property_.about == Property::About::kOurs;
    bool inconclusive = false;
    try {
      // Making the inputs is often the slowest part, so first see whether anyone will be asked.
      if (ours || is_anyone_asked()) run_case(recipe_, *this);
    } catch (const Violation& violation) {
      failed_ = true;
      shared_.triage.handle(recipe_, violation, index_);
    } catch (const Inconclusive&) {
      inconclusive = true;
    }
    Report& counts = result_.counts;
    Tally all;
    for (const auto& [name, oracle] : counts.oracles) all += oracle.total();
    counts.cases = 1;
    PropertyTally& outcome =
        counts.properties[recipe_.property] = {.cases = 1, .failed = failed_ ? 1U : 0U};
    if (failed_ || all.answered > 0 || (ours && !inconclusive)) {
      const bool by_kind = property_.about == Property::About::kInputs;
      counts.coverage[field_class(recipe_.field)][degree_band(recipe_.degree)]
                     [by_kind ? recipe_.kind : recipe_.property] = 1;
    } else {
      ++(all.slow > 0                                     ? outcome.slow
         : all.skipped + all.unjudged > 0 || inconclusive ? outcome.skipped
         : all.unsupported > 0                            ? outcome.unsupported
                                                          : outcome.outside);
    }
    locate_questions(counts, recipe_);
    return result_;
  }

  std::vector<Polynomial> put(const Question& question) override {
    const oracles::Request& request = question.request;
    std::vector<Polynomial> built;
    sessions_.remove_if([&](Session& session) {
      try {
        for (const Routine* routine :
             routines_for(session, request.op, question.check, request.field, request.degree())) {
          if (session.may_ask(*routine, question)) ask(session, *routine, question, built);
        }
        return false;
      } catch (const oracles::StartError& error) {
        shared_.update([&](Report& report) {
          add_problem(report, session.name() + " did not start: ", error.what());
        });
        return true;
      }
    });
    return built;
  }

  void used(const Step& step) override {
    if (std::ranges::count(construction_names(), step.construction) > 0) {
      result_.counts.constructions[step.construction][field_class(recipe_.field)] = 1;
    }
    // An auxiliary field of a part has the same characteristic, but may be in another class.
    for (const Step& part : step.parts) used(part);
  }

 private:
  Tally& tally(const Session& session, const Routine& routine) {
    return result_.counts.oracles[session.name()].routines[routine_key(routine.op, routine.name)];
  }

  // A library may have dozens of routines. Only a run on named libraries asks them all, and then
  // only a small request. Otherwise the case's seed picks among them.
  [[nodiscard]] std::vector<const Routine*> routines_for(const Session& session,
                                                         const std::string& op,
                                                         Question::Check check,
                                                         const FieldModel& field,
                                                         std::uint64_t degree) const {
    std::vector<const Routine*> routines;
    for (const Routine& routine : session.routines()) {
      if (shared_.plan.aim.takes(op) && offers(routine, op, check) && routine.serves(field, degree))
        routines.push_back(&routine);
    }
    const Tier tier = tier_of(recipe_.field, recipe_.degree);
    const Scope scope = shared_.plan.scope;
    std::size_t most = tier == Tier::kCheap ? 2 : 1;
    if (scope == Scope::kSweep || (scope == Scope::kLibraries && tier == Tier::kMedium)) most = 2;
    if (scope == Scope::kLibraries && tier == Tier::kCheap) most = SIZE_MAX;
    // Those listed first are taken to be the library's choice for the field.
    if (tier > Tier::kMedium && routines.size() > 4) routines.resize(3);
    for (Stream stream(recipe_.seed); routines.size() > most;) {
      routines.erase(routines.begin() +
                     static_cast<std::ptrdiff_t>(stream.next() % routines.size()));
    }
    return routines;
  }

  // A timed run still tries what was slow now and then, as a fault may answer at once. Once a
  // routine has stopped, the rest of the case might cost a restart each.
  [[nodiscard]] bool is_skipped(const Session& session, const Routine& routine) const {
    return !takes_part_(session.name()) || stopped_.contains(&routine) ||
           (session.tested.waits.is_too_slow(routine, recipe_.field, recipe_.degree) &&
            (shared_.plan.cases || recipe_.seed % 8 != 0));
  }

  // Where nobody is, counts the case against each routine as `put` would have.
  bool is_anyone_asked() {
    std::vector<std::pair<const Session*, const Routine*>> skipped;
    for (const Session& session : sessions_) {
      for (const Routine* routine :
           routines_for(session, property_.op, property_.promise, recipe_.field, recipe_.degree)) {
        if (!is_skipped(session, *routine)) return true;
        skipped.emplace_back(&session, routine);
      }
    }
    for (const auto& [session, routine] : skipped) ++tally(*session, *routine).skipped;
    return false;
  }

  void ask(Session& session, const Routine& routine, const Question& question,
           std::vector<Polynomial>& built) {
    Tally& counts = tally(session, routine);
    if (is_skipped(session, routine)) {
      ++counts.skipped;
      return;
    }
    const double start = shared_.clock();
    const auto [seen, blame] = session.ask(routine, question, cancel(), {recipe_, index_});
    result_.seconds[session.name()] += shared_.clock() - start;
    if (seen.stopped) stopped_.insert(&routine);
    if (!seen.built.empty()) built.push_back(seen.built);

    const Tally outcome = tally_of(seen, blame);
    counts += outcome;
    failed_ = failed_ || outcome.failed > 0;
    const std::string key = routine_key(routine.op, routine.name);
    OracleReport& oracle = result_.counts.oracles[session.name()];
    if (blame == Blame::kMuted) ++oracle.muted_in[key][region_of(recipe_)];
    const auto needs = session.tested.needs.find(key);
    if (needs == session.tested.needs.end() || !seen.judged()) return;
    for (const Need& need : needs->second) {
      if (need.met_by(question)) ++oracle.evidence[key][need.what];
    }
  }

  const Shared& shared_;
  Sessions& sessions_;
  std::uint64_t index_;
  const Case& recipe_;
  const Property& property_;
  const std::function<bool(const std::string&)>& takes_part_;
  CaseResult result_;
  std::set<const Routine*> stopped_;
  bool failed_ = false;
};

}  // namespace

CaseResult run_indexed_case(const Shared& shared, Sessions& sessions, std::uint64_t index,
                            const Case& recipe,
                            const std::function<bool(const std::string&)>& takes_part,
                            const Cancel& cancel) {
  return CampaignTrial(shared, sessions, index, recipe, takes_part, cancel).run();
}

}  // namespace irred::properties
