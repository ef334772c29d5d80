// One thread's copy of one library. Whatever a run asks goes through here, so that each failure
// reaches the triage and each answer counts towards the verdict.
#pragma once

#include "properties/campaign/waits.hpp"
#include "properties/findings/triage.hpp"

namespace irred::properties {

/// What the threads of a run know of one library.
struct Tested {
  Tested(Library named, const Plan& plan) : library(std::move(named)), waits(plan) {}

  Library library;
  Waits waits;
  std::map<std::string, std::vector<Need>> needs;  ///< By routine: what the opening left wanting.
};

/// What the threads of a run have in common.
struct Shared {
  const Plan& plan;
  Triage& triage;
  Clock clock;
  /// Lets its argument change the run's report, under the lock.
  std::function<void(const std::function<void(Report&)>&)> update;
};

/// How one question counts.
Tally tally_of(const Judgement& seen, Blame blame);

class Session {
 public:
  Session(const Shared& shared, Tested& library, std::unique_ptr<Executor> executor)
      : tested(library), shared_(shared), executor_(std::move(executor)) {}

  [[nodiscard]] const std::string& name() const { return tested.library.name; }
  [[nodiscard]] Executor& executor() const { return *executor_; }
  [[nodiscard]] const std::vector<oracles::Routine>& routines() const {
    return executor_->hello().routines;
  }
  /// Null if it has none for that op and name.
  [[nodiscard]] const oracles::Routine* routine_for(const oracles::Request& request) const;

  /// Whether the question is within the plan's aim and what the routine has declared.
  [[nodiscard]] bool may_ask(const oracles::Routine& routine, const Question& question) const;

  /// Where a question came from.
  struct Origin {
    std::optional<Case> recipe{};
    std::optional<std::uint64_t> index{};
    const Finding* passed_in = nullptr;
  };

  /// Asks and judges. What may not be asked counts as declined. Throws as `examine` does.
  std::pair<Judgement, Blame> ask(const oracles::Routine& routine, Question question,
                                  const Cancel& cancel, const Origin& origin);
  /// Hands a failure to the triage.
  Blame report(const oracles::Routine& routine, const Question& question, const Judgement& seen,
               const Origin& origin);
  /// Repeats, for each routine and named field, a request that was answered. If one no longer is,
  /// the run cannot pass.
  void require_answers(const Cancel& cancel);

  Tested& tested;

 private:
  void note_covered(const oracles::Request& request);

  const Shared& shared_;
  std::unique_ptr<Executor> executor_;
  // The first of each op and routine, and of each field where those are named.
  std::map<std::tuple<std::string, std::string, FieldModel>, oracles::Request> answered_;
  Aim covered_;              // The op and the field of the last answer.
  unsigned unanswered_ = 0;  // In a row.
};

}  // namespace irred::properties
