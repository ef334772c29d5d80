// Turns failures into findings: tells a hang from slowness and a convention from a fault, shrinks
// and proves what is new, and passes quickly over what is probably a fault already filed.
#pragma once

#include <map>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "properties/budget.hpp"
#include "properties/ledger.hpp"
#include "properties/shrink.hpp"

namespace irred::properties {

/// One examination that did not go well.
struct Incident {
  const Subject& subject;
  Library& library;
  const oracles::Routine& routine;
  Question question;
  Examination seen;
  std::optional<Case> origin{};
  std::optional<std::uint64_t> index{};
};

/// Whether the symptom is one that libraries differ on, or that the routine's contract allows.
bool is_convention(const std::string& symptom, const oracles::Routine& routine,
                   const oracles::Request& request, bool strict);

/// May be called from several threads.
class Triage {
 public:
  /// `stop` cuts shrinking short; what was found is still filed.
  Triage(const Plan& plan, Ledger& ledger, Budget& budget, Cancel stop);

  /// Returns whether it is a fault, and not slowness or a convention. Throws Violation if the
  /// library turns out to be right and impl/ wrong.
  bool handle(const Incident& incident);

  /// Shrinks and files a fault of impl/.
  void handle(const Case& recipe, const Violation& violation, std::optional<std::uint64_t> index);

  /// Files a saved finding that still fails, under the signature that it has.
  void adopt(const Finding& finding, const std::string& routine);

  /// Whether the routine has been found to hang.
  bool hangs(const std::string& library, const std::string& routine);

 private:
  static constexpr double kShrinkSeconds = 20;
  static constexpr double kProofSeconds = 30;
  static constexpr std::size_t kMostRemembered = 20000;

  // The least that a filed fault needs.
  struct Profile {
    std::string signature;
    Integer p;
    std::uint64_t degree = 0;
    Traits traits = 0;
    std::uint64_t most_degree = UINT64_MAX;
  };

  // The failures of one routine with one symptom.
  struct Group {
    std::mutex investigating;
    std::vector<Profile> filed;
    std::map<std::string, std::string> outcomes;  // The signature that each sort of input led to.
    std::set<std::string> clean;                  // Searches that found no failure.
    double spent = 0;                             // On failures that looked familiar.
    double not_hung = std::numeric_limits<double>::infinity();  // Work that was merely slow.
  };

  static std::string group_name(const std::string& library, const std::string& routine,
                                std::string_view symptom);
  [[nodiscard]] Finding finding_for(Incident incident, const std::string& needs,
                                    double proof_seconds) const;
  [[nodiscard]] std::optional<std::string> stock_signature(const Incident& incident,
                                                           const Question& question,
                                                           const std::string& symptom) const;
  bool looks_hung(const Incident& incident, Group& group);
  std::optional<Finding> investigate(const Incident& incident, Group& group, bool familiar);
  std::optional<Finding> confirm(const Incident& incident, const Shrunk& shrunk, Group& group,
                                 const std::vector<oracles::Request>& earlier);
  Finding investigate_history(Incident incident, const std::vector<oracles::Request>& earlier);
  [[nodiscard]] Cancel stop_or_after(double seconds) const;
  Shrunk shrink_incident(const Incident& incident, Group& group, const Cancel& cancel);
  double wait_for(const Incident& incident, const Question& question);
  void file(const Finding& finding, Group& group, Traits traits);
  [[nodiscard]] bool time_to_spare(const Group& group) const;

  Plan plan_;
  Ledger& ledger_;
  Budget& budget_;
  Cancel stop_;
  Stopwatch running_;
  std::mutex mutex_;
  std::map<std::string, Group> groups_;
  double spent_ = 0;  // The sum of the groups'.
};

}  // namespace irred::properties
