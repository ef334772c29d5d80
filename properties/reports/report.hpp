// What a campaign did, as one plain value. Counters are sums over whole cases, so the reports of
// disjoint sets of cases add up to the report of their union.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "properties/findings/finding.hpp"
#include "properties/inputs/aim.hpp"

namespace irred::properties {

/// The "kind" in a campaign's report.json, which is the command that wrote it.
inline constexpr std::string_view kCampaignKind = "crosscheck";
inline constexpr double kDefaultCampaignSeconds = 55;

/// Which sequence of cases a seed stands for.
enum class Scope {
  kEverything,  ///< impl/ and the libraries.
  kLibraries,   ///< The libraries alone.
  kSweep        ///< Every q up to 64 with every degree up to 48, by both methods.
};

/// Shard `number` of `count` takes the case indices that are number - 1 modulo count.
struct Shard {
  std::uint64_t number = 1;
  std::uint64_t count = 1;
  bool operator==(const Shard&) const = default;
};

/// What was asked for.
struct Plan {
  std::uint64_t seed = 0;
  Scope scope = Scope::kEverything;
  std::optional<std::uint64_t> cases{};  ///< Of all shards together.
  std::optional<double> seconds{};
  Shard shard{};
  bool strict = false;  ///< Conventions are findings, not notes.
  /// A construction that was not reached leaves the run undecided.
  bool needs_every_construction = false;
  std::string saved{};  ///< A digest of what --known and --regress gave; empty for nothing.
  Aim aim{};
  bool fail_fast = false;
  std::optional<double> wait{};  ///< Seconds for each reply, in place of the usual.

  /// How long silence must last to be a hang.
  [[nodiscard]] double hang_seconds() const;
  bool operator==(const Plan&) const = default;
};

/// Each op and field that is in both, as the user would name it: "--op gcd", "--field 7".
std::set<std::string> aim_parts(const Aim& some, const Aim& aim);

/// Whether the plan is a whole default run, or a longer one, and so needs every construction.
bool must_reach_everything(const Plan& plan);

/// A set of case indices, as disjoint half-open ranges that do not touch.
class Ranges {
 public:
  void insert(std::uint64_t begin, std::uint64_t end);
  [[nodiscard]] bool contains(std::uint64_t index) const;
  /// From each begin to its end.
  [[nodiscard]] const std::map<std::uint64_t, std::uint64_t>& ranges() const { return ranges_; }
  bool operator==(const Ranges&) const = default;

 private:
  std::map<std::uint64_t, std::uint64_t> ranges_;
};

/// Questions within a routine's declared domain. All counts but `failed` are disjoint.
struct Tally {
  std::uint64_t answered = 0;     ///< Judged, rightly or not; a crash or a hang counts here.
  std::uint64_t unsupported = 0;  ///< Asked, and declined.
  std::uint64_t slow = 0;         ///< No reply in time, and no hang.
  std::uint64_t skipped = 0;      ///< Not sent: to share the time, or as like ones were slow.
  std::uint64_t failed = 0;       ///< Those of `answered` that showed a fault.
  std::uint64_t unjudged = 0;     ///< Replied to, and too large for the reference to confirm.
  Tally& operator+=(const Tally& other);
  bool operator==(const Tally&) const = default;
};

using Counts = std::map<std::string, std::uint64_t>;

/// The case's field class and degree band, as "char-2/9-32".
std::string region_of(const Case& recipe);

struct OracleReport {
  std::string version{};
  std::string adapter{};  ///< The command given to --adapter; empty for a built-in oracle.
  std::map<std::string, Tally> routines{};  ///< By "op" or "op/routine".
  /// The same questions, by routine and by the region of their case.
  std::map<std::string, Counts> answered_in{};
  std::map<std::string, Counts> unanswered_in{};
  std::map<std::string, Counts> muted_in{};  ///< Wrong answers traced to a known fault.
  /// By routine: the evidence that the opening probe left wanting, and what the cases gave of it.
  std::map<std::string, Counts> lacking{};
  std::map<std::string, Counts> evidence{};
  std::map<std::string, std::string>
      serves{};                      ///< By routine, what the probe learnt of its domain.
  std::set<std::string> covered{};   ///< The parts of the aim of which it answered something.
  std::set<std::string> too_slow{};  ///< Each request that lowered a limit on degrees, in words.
  /// By small field: the routines that were right on every input, and those where that was cut
  /// short.
  std::map<std::string, std::set<std::string>> exhausted{};
  std::map<std::string, std::set<std::string>> not_exhausted{};
  [[nodiscard]] Tally total() const;
  bool operator==(const OracleReport&) const = default;
};

/// A case in which nothing was checked is counted under the word that its questions were.
struct PropertyTally {
  std::uint64_t cases = 0;
  std::uint64_t skipped = 0;
  std::uint64_t failed = 0;  ///< Those that showed a fault, known ones included.
  std::uint64_t unsupported = 0;
  std::uint64_t slow = 0;
  std::uint64_t outside = 0;  ///< It had no question within a declared domain.
  [[nodiscard]] std::uint64_t checked() const {
    return cases - skipped - unsupported - slow - outside;
  }
  bool operator==(const PropertyTally&) const = default;
};

struct Report {
  Plan plan{};
  std::string version{};   ///< Of irred.
  std::string sequence{};  ///< A digest of the schedule, which depends on what the libraries serve.

  /// Every index in these ranges that belongs to the shard has been run and counted. The ranges of
  /// the whole campaign are therefore the intersection of those of its shards. A timed run takes
  /// its cases out of order, and lists none.
  Ranges done{};
  std::uint64_t cases = 0;
  std::map<std::string, PropertyTally> properties{};
  /// Cases that used each construction, by field class. A class where it applies is present, even
  /// with a count of zero.
  std::map<std::string, Counts> constructions{};
  /// Cases checked, by field class, degree band and kind.
  std::map<std::string, std::map<std::string, Counts>> coverage{};
  std::map<std::string, OracleReport> oracles{};

  // As in a Store.
  std::vector<Finding> findings{};
  std::vector<Finding> known{};
  std::vector<Finding> notes{};

  std::vector<std::string> gone{};      ///< Known or saved signatures whose request now passes.
  std::vector<std::string> unseen{};    ///< Known signatures that were neither met nor disproved.
  std::vector<std::string> problems{};  ///< Why the run is undecided, such as a dead adapter.
  std::set<std::string> warnings{};
  std::set<std::string> wanted{};  ///< The parts of the aim, each of which needs an answer.
  bool finished = false;           ///< False in a checkpoint and after an interruption.
  double seconds = 0;              ///< Wall-clock time.

  bool operator==(const Report&) const = default;
};

/// Files the questions in the report of one case under that case's region.
void locate_questions(Report& part, const Case& recipe);

/// Adds the counters of `part`, and joins its findings, known findings and notes.
void add_counts(Report& total, const Report& part);

/// Only the first problem with that opening is kept.
void add_problem(Report& report, const std::string& opening, const std::string& rest);

/// Takes from `gone` what was met, and from `unseen` what was met or is gone.
void settle_signatures(Report& report);

/// Each construction and field class where it applies that no case reached, as "NAME in CLASS".
std::vector<std::string> coverage_gaps(const Report& report);

/// Why the run cannot be said to have passed, findings aside. Empty if it can. The verdict follows
/// from this alone.
std::vector<std::string> doubts(const Report& report);

enum class Result { kPassed, kFailed, kUndecided };
Result result_of(const Report& report);
/// "passed", "failed" or "undecided".
std::string_view result_name(Result result);

/// The text of report.json.
std::string report_text(const Report& report);
/// Throws InvalidInput for a wrong shape or a newer format.
Report parse_report(std::string_view text);

}  // namespace irred::properties
