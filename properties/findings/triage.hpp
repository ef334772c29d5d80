// Says of each failure which fault it belongs to, and stores that fault.
#pragma once

#include <atomic>

#include "properties/findings/investigation.hpp"
#include "properties/findings/saved.hpp"
#include "properties/findings/store.hpp"
#include "properties/inputs/aim.hpp"

namespace irred::properties {

/// Seconds since any fixed moment.
using Clock = std::function<double()>;

struct TriageSettings {
  bool strict = false;     ///< Conventions are findings, not notes.
  bool fail_fast = false;  ///< The first finding halts the run.
  double hang_seconds = kHangSeconds;
  Aim aim{};
  Saved known{};
  Clock clock{};
  Cancel stop{};  ///< Cuts shrinking short; what was found is still stored.
  std::function<void(const std::string&)> doubt{};  ///< Told why the run cannot pass.
};

enum class Blame {
  kNone,     ///< Slowness or a convention.
  kPending,  ///< Silence, while another is being looked into.
  kFault,
  kMuted
};

/// May be called from several threads.
class Triage {
 public:
  Triage(TriageSettings settings, Store& store)
      : settings_(std::move(settings)), store_(store), start_(settings_.clock()) {}

  /// Throws as `examine` does.
  Blame handle(const Failure& failure);
  /// Shrinks and stores a fault of impl/.
  void handle(const Case& recipe, const Violation& violation, std::optional<std::uint64_t> index);
  /// Stores it among the known faults under that signature if there is one, or else as a finding.
  Blame file(Finding finding, const std::optional<Signature>& known);

  [[nodiscard]] bool halted() const { return halted_; }

 private:
  // The failures of one routine with one symptom.
  struct Group {
    std::mutex mutex;  // One is looked into at a time, as the next is probably the same fault.
    InvestigationCache cache;
    std::map<Signature, Signature> filed;  // From what shrinking gave to what was confirmed.
    std::set<std::string> failing;         // The words of the messages that have a finding.
    double spent = 0;                      // On failures with those.
  };

  Group& group_of(const Signature& signature);
  Blame trace(Investigation& investigation, Group& group, Cancel& cancel);
  std::optional<Finding> settle(Investigation& investigation, const Question& least,
                                const Signature& signature, Group& group);
  Blame mute(Investigation& investigation, const Signature& known);
  [[nodiscard]] Cancel within_seconds(double seconds) const;

  TriageSettings settings_;
  Store& store_;
  double start_;
  std::mutex mutex_;
  std::map<Signature, Group> groups_;
  std::atomic<bool> halted_ = false;
};

}  // namespace irred::properties
