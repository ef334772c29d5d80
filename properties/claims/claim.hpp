// A statement of the paper with its test, and the rule that turns the test's cases into a verdict.
#pragma once

#include <cstdint>
#include <functional>
#include <sstream>
#include <string>
#include <vector>

#include "irred/stream.hpp"

namespace irred::claims {

template <class... Parts>
std::string join(const Parts&... parts) {
  std::ostringstream text;
  (text << ... << parts);
  return text.str();
}

/// The cases on which one wording of a statement was tried.
struct Tally {
  std::uint64_t cases = 0;
  std::uint64_t failures = 0;
  std::string counterexample;  ///< The first.
};

/// A value of a worked example.
struct Comparison {
  std::string name;
  std::string paper;
  std::string ours;
};

struct Evidence {
  Tally printed;
  Tally corrected;
  std::uint64_t vacuous = 0;  ///< Cases on which the statement says nothing. They are in no tally.
  std::vector<std::string> measurements;
  std::vector<Comparison> values;
};

/// What a test draws from and reports to. The parts that describe a case are printed only when it
/// is a counterexample. A test ends at the first case that makes its row fail.
class Trial {
 public:
  /// Thrown to end the test.
  struct Refuted {};

  Trial(Stream draws, bool has_correction, bool falsify)
      : stream(draws), has_correction_(has_correction), falsify_(falsify) {}

  /// One case of the statement as the paper has it.
  template <class... Parts>
  void check(bool holds, const Parts&... parts) {
    record(evidence_.printed, holds, !has_correction_, parts...);
  }

  /// One case of the corrected statement.
  template <class... Parts>
  void check_corrected(bool holds, const Parts&... parts) {
    record(evidence_.corrected, holds, true, parts...);
  }

  /// One case, which is shown whether or not the two values agree.
  void compare(const Comparison& value, bool agree) {
    evidence_.values.push_back(value);
    check(agree, value.name, " is ", value.ours, ", not ", value.paper);
  }

  void vacuous() { ++evidence_.vacuous; }

  template <class... Parts>
  void measure(const Parts&... parts) {
    evidence_.measurements.push_back(join(parts...));
  }

  /// A detail of the statement, and a false one that takes its place in a falsified run. Every
  /// test has one, which shows that it can fail.
  template <class T>
  [[nodiscard]] T stated(T right, T wrong) const {
    return falsify_ ? std::move(wrong) : std::move(right);
  }

  /// A hypothesis, which a falsified run drops.
  [[nodiscard]] bool assuming(bool hypothesis) const { return stated(hypothesis, true); }

  [[nodiscard]] const Evidence& evidence() const { return evidence_; }

  Stream stream;

 private:
  template <class... Parts>
  static void record(Tally& tally, bool holds, bool decisive, const Parts&... parts) {
    ++tally.cases;
    if (holds) return;
    if (tally.failures++ == 0) tally.counterexample = join(parts...);
    if (decisive) throw Refuted();
  }

  bool has_correction_;
  bool falsify_;
  Evidence evidence_;
};

struct Claim {
  std::string id;  ///< Stable, and the label of the test's stream.
  std::string section;
  std::string statement;
  std::string method;  ///< How it is tested, or why it cannot be.
  std::function<void(Trial&)> test = {};
  std::string correction = {};  ///< Empty unless the statement is known to need one.
};

using Claims = std::vector<Claim>;

enum class Status {
  kHolds,
  kCorrected,  ///< The run found a counterexample, and none to the correction.
  kFails,
  kUndecided,  ///< The test met no case, or could not finish.
  kNotTested
};

struct Row {
  Claim claim;
  Status status = Status::kNotTested;
  Evidence evidence = {};
  std::string problem = {};  ///< Why it is undecided.
};

struct Settings {
  std::uint64_t seed = 0;
  unsigned jobs = 1;     ///< The rows do not depend on it.
  bool falsify = false;  ///< Test a false variant of each statement: see Trial::stated.
  /// Told of each row as it starts, from any thread.
  std::function<void(std::size_t, const Claim&)> progress = {};
};

/// Calls work(i) for each i below `count`, on up to `jobs` threads.
void for_each_index(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

std::vector<Row> test_claims(const Claims& claims, const Settings& settings);

/// kFails if any row fails, else kUndecided if any is or none was tested, else kHolds.
Status overall(const std::vector<Row>& rows);

}  // namespace irred::claims
