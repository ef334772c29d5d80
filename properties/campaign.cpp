// Threads take indices from one counter. The calling thread reports progress and saves.
#include "properties/campaign.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <utility>

#include "irred/irred.hpp"
#include "properties/grids.hpp"
#include "properties/replay.hpp"
#include "properties/runner.hpp"

namespace irred::properties {
namespace {

constexpr double kCheckpointSeconds = 5;

Report opening_report(const Campaign& campaign) {
  Report report = campaign.earlier.value_or(Report{});
  report.plan = campaign.plan;
  report.version = IRRED_VERSION;
  report.finished = false;
  report.problems.clear();
  report.gone.clear();
  if (campaign.plan.scope == Scope::kEverything) {
    for (const std::string& name : construction_names()) report.constructions[name];
    for (const Target& target : construction_targets()) {
      report.constructions[target.construction][target.field_class];
    }
  }
  return report;
}

class Run {
 public:
  explicit Run(const Campaign& campaign)
      : campaign_(campaign),
        plan_(campaign.plan),
        earlier_(campaign.earlier.value_or(Report{})),
        stop_([this] { return broken_ || (campaign_.stop && campaign_.stop()); }),
        ledger_(opening_report(campaign), campaign.muted, campaign.checkpoint),
        budget_(plan_),
        triage_(plan_, ledger_, budget_, stop_) {}

  Report run() {
    Libraries first = open_first();
    ledger_.save();
    run_saved(first);
    std::vector<std::future<void>> threads;
    try {
      const Stopwatch started;
      const double seconds = plan_.seconds.value_or(std::numeric_limits<double>::infinity());
      // On a slow machine, a run that has yet to reach some construction may take twice as long.
      const Cancel cancel = [this, started, seconds] {
        return stop_() || earlier_.seconds + started.seconds() >= seconds * (gaps_ ? 2 : 1);
      };
      const bool anything = plan_.scope != Scope::kLibraries || !subjects_.empty();
      for (unsigned job = 0; job < campaign_.jobs && anything; ++job) {
        threads.push_back(
            std::async(std::launch::async, &Run::work, this, std::exchange(first, {}), cancel));
      }
      for (std::future<void>& thread : threads) {
        while (thread.wait_for(std::chrono::milliseconds(200)) != std::future_status::ready) tick();
        thread.get();
      }
    } catch (...) {
      broken_ = true;
      throw;
    }
    return closing_report();
  }

 private:
  // Starts each library once, to learn its name. One that does not start is left out.
  Libraries open_first() {
    Libraries libraries;
    std::set<std::string> names;
    for (Subject subject : campaign_.subjects) {
      std::unique_ptr<Library> library;
      std::string why;
      const Stopwatch starting;
      try {
        library = subject.open(stop_);
      } catch (const oracles::StartError& error) {
        why = error.what();
      }
      if (subject.name.empty()) subject.name = library ? library->hello().name : subject.adapter;
      subject.name = claim_name(subject.name, names);
      ledger_.edit([&](Report& report) {
        report.oracles[subject.name].adapter = subject.adapter;
        if (library) report.oracles[subject.name].version = library->hello().version;
      });
      if (!library) {
        report_dead(ledger_, subject.name, why);
        continue;
      }
      budget_.started(subject.name, starting.seconds());
      subjects_.push_back(subject);
      libraries.push_back(std::move(library));
    }
    return libraries;
  }

  Libraries open_more(const Cancel& cancel) {
    Libraries libraries(subjects_.size());
    for (std::size_t i = 0; i < subjects_.size(); ++i) {
      try {
        libraries[i] = subjects_[i].open(cancel);
      } catch (const oracles::StartError& error) {
        if (!cancel()) report_dead(ledger_, subjects_[i].name, error.what());
      }
    }
    return libraries;
  }

  void run_saved(Libraries& libraries) {
    for (const Finding& saved : campaign_.saved) {
      const auto subject = std::ranges::find(subjects_, saved.oracle, &Subject::name);
      const bool ours = saved.oracle == kOurName;
      if (subject == subjects_.end() && !ours) continue;
      try {
        settle_saved(saved,
                     ours ? replay_ours(saved, {}, stop_)
                          : replay(saved, *libraries[subject - subjects_.begin()], stop_),
                     ours ? "" : subject->adapter);
      } catch (const oracles::Cancelled&) {
        return;
      } catch (const oracles::StartError& error) {
        report_dead(ledger_, saved.oracle, error.what());
      }
    }
  }

  void settle_saved(const Finding& saved, Replayed replayed, const std::string& adapter) {
    if (replayed.status == Replayed::Status::kPasses) {
      ledger_.edit([&](Report& report) { report.gone.push_back(saved.signature); });
    } else if (replayed.status == Replayed::Status::kFails) {
      Finding& finding = replayed.finding;
      const oracles::Request& request = finding.question.request;
      finding.adapter = adapter;
      finding.index.reset();
      if (finding.symptom != saved.symptom) {  // Accepting one fault does not accept another.
        finding.signature += ":now-" + finding.symptom;
        finding.summary = replayed.text;
      }
      triage_.adopt(finding, routine_key({.name = request.routine, .op = request.op}));
    } else if (!campaign_.muted.contains(saved.signature)) {
      ledger_.edit([&](Report& report) {
        report.problems.push_back("could not replay " + saved.signature + ": " + replayed.text);
      });
    }
  }

  void work(Libraries libraries, const Cancel& cancel) try {
    if (libraries.empty()) libraries = open_more(cancel);
    const Shared shared{plan_, subjects_, ledger_, budget_, triage_};
    const auto alive = [](const std::unique_ptr<Library>& library) { return library != nullptr; };
    while (!cancel() &&
           (plan_.scope != Scope::kLibraries || std::ranges::any_of(libraries, alive))) {
      const std::uint64_t index = next_++ * plan_.shard.count + plan_.shard.number - 1;
      if (plan_.cases && index >= *plan_.cases) return;
      if (!earlier_.done.contains(index)) run_index(shared, libraries, index, cancel);
    }
  } catch (const oracles::Cancelled&) {
    return;
  } catch (...) {
    broken_ = true;
    throw;
  }

  void tick() {
    std::string status;
    ledger_.edit([&](Report& report) {
      report.seconds = earlier_.seconds + watch_.seconds();
      gaps_ = plan_.gated && report.findings.empty() && !coverage_gaps(report).empty();
      status = std::to_string(report.cases) + " cases, " + std::to_string(report.findings.size()) +
               (report.findings.size() == 1 ? " finding" : " findings");
    });
    if (campaign_.progress) campaign_.progress(status);
    if (since_saved_.seconds() < kCheckpointSeconds) return;
    ledger_.save();
    since_saved_ = {};
  }

  Report closing_report() {
    Report report;
    ledger_.edit([&](const Report& kept) { report = kept; });
    report.seconds = earlier_.seconds + watch_.seconds();
    report.finished = !stop_();
    const auto met = [&](const std::string& signature) {
      return std::ranges::count(report.known, signature, &Finding::signature) +
                 std::ranges::count(report.findings, signature, &Finding::signature) >
             0;
    };
    std::erase_if(report.gone, met);
    report.unseen.clear();
    for (const std::string& signature : campaign_.muted) {
      if (!met(signature) && std::ranges::count(report.gone, signature) == 0) {
        report.unseen.push_back(signature);
      }
    }
    return report;
  }

  const Campaign& campaign_;
  const Plan& plan_;
  Report earlier_;
  Stopwatch watch_;
  Stopwatch since_saved_;
  std::atomic<bool> broken_ = false;
  std::atomic<bool> gaps_ = false;
  std::atomic<std::uint64_t> next_ = 0;
  Cancel stop_;
  Ledger ledger_;
  Budget budget_;
  Triage triage_;
  std::vector<Subject> subjects_;
};

}  // namespace

Report run_campaign(const Campaign& campaign) { return Run(campaign).run(); }

}  // namespace irred::properties
