// Saved findings, then the opening questions, then the cases, and last the passing requests of what
// was found. Only the cases run on several threads; the calling one reports progress and saves.
#include "properties/campaign/campaign.hpp"

#include <future>

#include "properties/campaign/exhaustive.hpp"
#include "properties/campaign/opening.hpp"
#include "properties/campaign/regress.hpp"
#include "properties/campaign/runner.hpp"
#include "properties/campaign/scheduler.hpp"
#include "properties/campaign/sequence.hpp"
#include "properties/findings/declarations.hpp"
#include "properties/findings/passing.hpp"
#include "properties/properties.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/forms.hpp"
#include "properties/reports/shards.hpp"

namespace irred::properties {
namespace {

constexpr double kCheckpointSeconds = 5;
constexpr double kPassingSeconds = 15;

Report opening_report(const Campaign& campaign) {
  Report report = campaign.earlier.value_or(Report{});
  report.plan = campaign.plan;
  report.version = IRRED_VERSION;
  report.finished = false;
  report.problems = campaign.problems;
  report.warnings = campaign.warnings;
  report.wanted = aim_parts(campaign.plan.aim, campaign.plan.aim);
  report.gone.clear();
  if (campaign.plan.scope == Scope::kEverything && campaign.plan.aim == Aim{}) {
    for (const std::string& name : construction_names()) report.constructions[name];
    for (const Target& target : construction_targets()) {
      report.constructions[target.construction][target.field_class];
    }
  }
  return report;
}

// The name, with "#2" or the like if it is irred's own or among those taken. It is then taken too.
std::string claim_name(const std::string& name, std::set<std::string>& taken) {
  std::string unique = name;
  for (int n = 2; unique == kOurName || !taken.insert(unique).second; ++n)
    unique = name + "#" + std::to_string(n);
  return unique;
}

class Run {
 public:
  explicit Run(const Campaign& campaign)
      : campaign_(campaign),
        plan_(campaign.plan),
        earlier_(campaign.earlier.value_or(Report{})),
        report_(opening_report(campaign)),
        store_({earlier_.findings, earlier_.known, earlier_.notes}, plan_.seed, [this] { save(); }),
        triage_({plan_.strict, plan_.fail_fast, plan_.hang_seconds(), plan_.aim, campaign.known,
                 campaign.clock, stop_, [this](const std::string& why) { problem(why, ""); }},
                store_) {}

  Report run() {
    Sessions first = start_first();
    save();
    run_saved_findings(first);
    const std::map<std::string, std::vector<Domain>> domains = open_routines(first);
    const Sequence sequence(plan_.scope, plan_.aim, domains);
    report_.sequence = sequence.digest();
    const double begun = clock_() - earlier_.seconds;
    try_small_fields(first, domains);
    run_cases(sequence, std::move(first), begun);
    add_passing_requests();
    Report report = so_far();
    report.finished = !stop_();
    for (const auto& [signature, meant] : campaign_.known.signatures)
      report.unseen.push_back(to_string(signature));
    settle_signatures(report);
    return report;
  }

 private:
  void problem(const std::string& opening, const std::string& text) {
    shared_.update([&](Report& report) { add_problem(report, opening, text); });
  }

  // For work outside the cases, which a dead library or a fault of impl/ must not end.
  void attempt(const std::string& library, const std::function<void()>& task) try {
    task();
  } catch (const oracles::Cancelled&) {
    return;
  } catch (const oracles::StartError& error) {
    if (!halt_()) problem(library + " did not start: ", error.what());
  } catch (const Error& error) {
    problem("could not question " + library + ": ", error.what());
  }

  // Starts each library once, to learn its name. One that does not start is left out.
  Sessions start_first() {
    Sessions sessions;
    std::set<std::string> names;
    for (Library library : campaign_.libraries) {
      std::unique_ptr<Executor> executor;
      attempt(library.name.empty() ? library.adapter : library.name,
              [&] { executor = library.start(stop_); });
      if (library.name.empty()) library.name = executor ? executor->hello().name : library.adapter;
      library.name = claim_name(library.name, names);
      report_.oracles[library.name].adapter = library.adapter;
      if (!executor) continue;
      report_.oracles[library.name].version = executor->hello().version;
      for (const std::string& op : executor->hello().unknown_ops)
        report_.warnings.insert(library.name + " lists the op \"" + op +
                                "\", which irred does not know and will not ask");
      for (const Finding& finding : reducible_moduli(library, executor->hello()))
        triage_.file(finding, campaign_.known.cover(finding.signature));
      sessions.emplace_back(shared_, tested_.emplace_back(library, plan_), std::move(executor));
    }
    return sessions;
  }

  Sessions start_more(const Cancel& cancel) {
    Sessions sessions;
    for (Tested& tested : tested_) {
      attempt(tested.library.name, [&] {
        try {
          sessions.emplace_back(shared_, tested, tested.library.start(cancel));
        } catch (const oracles::StartError&) {
          if (!cancel()) throw;
        }
      });
    }
    return sessions;
  }

  static Session* session_of(const Finding& finding, Sessions& sessions) {
    const auto found = std::ranges::find(sessions, finding.oracle, &Session::name);
    return found == sessions.end() ? nullptr : &*found;
  }

  void run_saved_findings(Sessions& sessions) {
    for (const bool accepted : {false, true}) {
      for (const Finding& saved : accepted ? campaign_.known.findings : campaign_.regress) {
        Session* session = session_of(saved, sessions);
        if (session != nullptr || saved.oracle == kOurName) {
          attempt(saved.oracle, [&] { run_saved(shared_, session, saved, accepted, halt_); });
        } else if (!accepted) {
          problem("could not replay " + to_string(saved.signature) + ": ",
                  "this run has no library named " + saved.oracle);
        }
      }
    }
    for (const Finding& saved : campaign_.known.findings) {
      // Once its spread is accepted, that finding's requests take the place of its own.
      Signature spread = saved.signature;
      ++spread.spread;
      Session* session = session_of(saved, sessions);
      if (session != nullptr && !campaign_.known.signatures.contains(spread))
        attempt(saved.oracle, [&] { run_passing(*session, saved, halt_); });
    }
  }

  // Returns each library's domains.
  std::map<std::string, std::vector<Domain>> open_routines(Sessions& sessions) {
    std::map<std::string, std::vector<Domain>> domains;
    const double end = clock_() + (plan_.cases ? 600 : 2 + plan_.seconds.value_or(0) / 5);
    const auto may_probe = [&] { return plan_.scope == Scope::kLibraries && clock_() < end; };
    for (Session& session : sessions) {
      for (const oracles::Routine& routine : session.routines()) {
        Domain& domain = domains[session.name()].emplace_back(routine, plan_.aim);
        if (domain.fields().empty() || plan_.scope == Scope::kSweep) continue;
        attempt(session.name(), [&] {
          const Counts lacking = open_routine(session, domain, halt_, may_probe);
          const std::string key = routine_key(routine.op, routine.name);
          OracleReport& oracle = report_.oracles[session.name()];
          if (!domain.learnt_text().empty()) oracle.serves[key] = domain.learnt_text();
          if (!lacking.empty()) oracle.lacking[key] = lacking;
          for (const Need& need : needs_of(domain)) {
            if (lacking.contains(need.what)) session.tested.needs[key].push_back(need);
          }
        });
      }
    }
    return domains;
  }

  // This may take three quarters of a timed run. One shard does it for all.
  void try_small_fields(Sessions& sessions,
                        const std::map<std::string, std::vector<Domain>>& domains) {
    if (plan_.cases || plan_.shard.number != 1 || campaign_.earlier) return;
    const Cancel late = [this, end = clock_() + plan_.seconds.value_or(0) * 3 / 4] {
      return clock_() > end;
    };
    for (Session& session : sessions) {
      for (const Domain& domain : entry_of(domains, session.name()))
        attempt(session.name(), [&] { try_every_input(shared_, session, domain, halt_, late); });
    }
  }

  void run_cases(const Sequence& sequence, Sessions first, double begun) try {
    Scheduler scheduler(sequence.properties());
    // On a slow machine, a run that has yet to reach some construction may take twice as long.
    const Cancel cancel = [this, begun] {
      return halt_() || (plan_.seconds && clock_() >= begun + *plan_.seconds * (gaps_ ? 2 : 1));
    };
    std::vector<std::future<void>> threads;
    for (unsigned job = 0; job < campaign_.jobs && !sequence.empty(); ++job) {
      threads.push_back(std::async(std::launch::async, &Run::work, this, std::cref(sequence),
                                   std::ref(scheduler), std::exchange(first, {}), cancel));
    }
    for (std::future<void>& thread : threads) {
      while (thread.wait_for(std::chrono::milliseconds(200)) != std::future_status::ready) tick();
      thread.get();
    }
  } catch (...) {
    broken_ = true;
    throw;
  }

  void work(const Sequence& sequence, Scheduler& scheduler, Sessions sessions,
            const Cancel& cancel) try {
    if (sessions.empty()) sessions = start_more(cancel);
    try {
      while (!cancel() && (plan_.scope != Scope::kLibraries || !sessions.empty()) &&
             (plan_.cases ? run_next_index(sequence, sessions, cancel)
                          : run_next_turn(sequence, scheduler, sessions, cancel)))
        continue;
    } catch (const oracles::Cancelled&) {
      if (halt_()) return;
    }
    for (Session& session : sessions)
      attempt(session.name(), [&] { session.require_answers(halt_); });
  } catch (...) {
    broken_ = true;
    throw;
  }

  // A run of so many cases takes them in order. These two return false when there is none left.
  bool run_next_index(const Sequence& sequence, Sessions& sessions, const Cancel& cancel) {
    const std::uint64_t stride = plan_.shard.count;
    const std::uint64_t last = plan_.cases.value_or(0);
    const std::uint64_t begin = next_++ * stride;
    const std::uint64_t index = begin + plan_.shard.number - 1;
    if (index >= last || earlier_.done.contains(index)) return index < last;
    const CaseResult result = run_indexed_case(
        shared_, sessions, index, sequence.at(plan_.seed, index),
        [](const std::string&) { return true; }, cancel);
    shared_.update([&](Report& report) {
      add_counts(report, result.counts);
      // The shard's last case vouches for the indices after it, none of which is the shard's.
      report.done.insert(begin, last - index <= stride ? last : begin + stride);
    });
    return true;
  }

  // A timed run takes each property's cases in order, as fast as its share of the time allows.
  bool run_next_turn(const Sequence& sequence, Scheduler& scheduler, Sessions& sessions,
                     const Cancel& cancel) {
    const std::optional<Scheduler::Turn> turn = scheduler.next();
    if (!turn) return false;
    const Property& property = *turn->property;
    const bool ours = property.about == Property::About::kOurs;
    const std::uint64_t number =
        turn->number + entry_of(earlier_.properties, std::string(property.name)).cases;
    const std::uint64_t index =
        sequence.index_of(property, number * plan_.shard.count + plan_.shard.number - 1);
    const double start = clock_();
    CaseResult result = run_indexed_case(
        shared_, sessions, index, sequence.at(plan_.seed, index),
        [&](const std::string& name) { return ours || turn->libraries.contains(name); }, cancel);
    // Those who took part share the cost of making the inputs.
    double making = clock_() - start;
    for (const std::string& name : turn->libraries) making -= result.seconds[name];
    for (const std::string& name : turn->libraries) {
      scheduler.charge(name, property,
                       result.seconds[name] + making / static_cast<double>(turn->libraries.size()));
      if (!ours && std::ranges::count(sessions, name, &Session::name) == 0) scheduler.retire(name);
    }
    shared_.update([&](Report& report) { add_counts(report, result.counts); });
    return true;
  }

  void add_passing_requests() {
    std::vector<Finding> findings = store_.lists().findings;
    std::erase_if(findings, std::not_fn(can_have_passing));
    if (findings.empty() || stop_()) return;
    const double each = plan_.cases ? kPassingSeconds
                                    : std::min(2 + plan_.seconds.value_or(0) / 10, kPassingSeconds);
    Sessions sessions = start_more(stop_);
    for (const Finding& finding : findings) {
      Session* session = session_of(finding, sessions);
      const double end = clock_() + std::min(each, 3 * each / static_cast<double>(findings.size()));
      if (session == nullptr) continue;
      attempt(finding.oracle, [&] {
        store_.set_passing(finding.signature, collect_passing(*session, finding, [&] {
                             return stop_() || clock_() > end;
                           }));
      });
    }
  }

  // The counts come first, so that no case is counted whose finding is missing.
  Report so_far() {
    Report copy;
    shared_.update([&](const Report& report) { copy = report; });
    Store::Lists lists = store_.lists();
    copy.findings = std::move(lists.findings);
    copy.known = std::move(lists.known);
    copy.notes = std::move(lists.notes);
    copy.seconds = earlier_.seconds + clock_() - start_;
    return copy;
  }

  // It works on a copy, so that a slow disk holds up no case.
  void save() {
    const std::lock_guard lock(saving_);
    campaign_.checkpoint(so_far());
  }

  void tick() {
    const Report report = so_far();
    gaps_ =
        plan_.needs_every_construction && report.findings.empty() && !coverage_gaps(report).empty();
    campaign_.progress(counted(report.cases, "case") + ", " +
                       counted(report.findings.size(), "finding"));
    if (clock_() - saved_at_ < kCheckpointSeconds) return;
    save();
    saved_at_ = clock_();
  }

  const Campaign& campaign_;
  const Plan& plan_;
  const Clock& clock_ = campaign_.clock;
  Report earlier_;
  double start_ = clock_();
  double saved_at_ = start_;
  std::atomic<bool> broken_ = false;
  std::atomic<bool> gaps_ = false;
  std::atomic<std::uint64_t> next_ = 0;
  Cancel stop_ = [this] { return broken_ || campaign_.stop(); };
  Cancel halt_ = [this] { return stop_() || triage_.halted(); };  // Also by --fail-fast.
  std::mutex counting_;
  std::mutex saving_;
  Report report_;  // Its findings are in store_.
  Store store_;
  Triage triage_;
  std::list<Tested> tested_;
  Shared shared_ = {plan_, triage_, clock_, [this](const std::function<void(Report&)>& change) {
                      const std::lock_guard lock(counting_);
                      change(report_);
                    }};
};

}  // namespace

Report run_campaign(const Campaign& campaign) { return Run(campaign).run(); }

std::string saved_digest(const Campaign& campaign) {
  std::string text;
  for (const auto& [signature, meant] : campaign.known.signatures)
    text += to_string(signature) + "\n";
  for (const auto* findings : {&campaign.known.findings, &campaign.regress}) {
    for (const Finding& finding : *findings)
      text += oracles::to_line(finding.question.request) + to_string(finding.signature) + "\n";
  }
  return text.empty() ? "" : Integer(Stream(0).derive(text).next()).get_str(16);
}

std::optional<Report> interrupted_run(const std::filesystem::path& folder,
                                      const Campaign& campaign) {
  std::error_code ignored;
  if (!std::filesystem::exists(folder / "report.json", ignored)) return std::nullopt;
  Report earlier = load_report(folder);
  // Cases that were run while a library was dead cannot count as done.
  if (earlier.finished || !earlier.problems.empty()) return std::nullopt;
  Report now{.plan = campaign.plan, .version = IRRED_VERSION};
  std::set<std::string> names;
  for (const Library& library : campaign.libraries) {
    const oracles::Hello hello = library.start(campaign.stop)->hello();
    now.oracles[claim_name(library.name.empty() ? hello.name : library.name, names)] = {
        .version = hello.version, .adapter = library.adapter};
  }
  const std::string differs = changed_setting(earlier, now);
  if (differs.empty()) return earlier;
  throw InvalidInput("cannot resume the unfinished run in " + folder.string() + ": " + differs +
                     "; remove that folder, or give another --report");
}

}  // namespace irred::properties
