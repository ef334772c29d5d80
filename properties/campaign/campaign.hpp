// The cross-check: runs the properties' cases on several threads, until the cases or the time run
// out.
#pragma once

#include <chrono>
#include <filesystem>

#include "properties/findings/triage.hpp"
#include "properties/reports/report.hpp"

namespace irred::properties {

struct Campaign {
  Plan plan{};  ///< It must bound the cases or the time.
  std::vector<Library> libraries{};
  unsigned jobs = 1;
  Saved known{};                        ///< Accepted faults. Their findings are run first.
  std::vector<Finding> regress{};       ///< Mended faults, which are run first too.
  std::vector<std::string> problems{};  ///< Reasons, known beforehand, why the run cannot pass.
  std::set<std::string> warnings{};
  /// The report of an interrupted run of the same plan, whose cases and time are not spent again.
  std::optional<Report> earlier{};

  Clock clock = [] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
  };
  /// Asked often, from any thread. True interrupts the run.
  Cancel stop = [] { return false; };
  /// Gets the report so far on each new finding and every few seconds, one call at a time. An
  /// exception thrown here ends the run and reaches the caller.
  std::function<void(const Report&)> checkpoint = [](const Report&) {};
  /// Gets a short status several times a second.
  std::function<void(const std::string&)> progress = [](const std::string&) {};
};

Report run_campaign(const Campaign& campaign);

/// Identifies the campaign's accepted faults and saved findings, for Plan::saved.
std::string saved_digest(const Campaign& campaign);

/// The unfinished run in the folder, if there is one whose work can be kept. Starts each library to
/// learn its version. Throws InvalidInput if that run is not of this campaign.
std::optional<Report> interrupted_run(const std::filesystem::path& folder,
                                      const Campaign& campaign);

}  // namespace irred::properties
