// The further questions that one failure calls for: whether silence is a hang, where the failure
// shrinks to, and whether it comes back in a fresh process.
#pragma once

#include <limits>
#include <unordered_map>

#include "properties/findings/finding.hpp"
#include "properties/findings/shrink.hpp"

namespace irred::properties {

struct Failure {
  const Library& library;
  Executor& executor;
  const oracles::Routine& routine;
  Question question;
  Judgement seen;
  double brief;  ///< Many times what the library takes over a small request.
  std::optional<Case> origin{};
  std::optional<std::uint64_t> index{};
  const Finding* passed_in = nullptr;  ///< The known finding that has this as a passing request.
};

/// What is kept between the failures of one routine with one symptom.
struct InvestigationCache {
  struct Answer {
    std::string symptom;  ///< Empty for a right one.
    std::string words;
  };
  std::unordered_map<std::size_t, std::optional<Answer>> answers;  ///< By a hash of the request.
  std::map<std::string, SampleCache> samples;                      ///< By the message's words.
  bool quotes_input = false;  ///< Some message changes with the input.
  double slow_work = std::numeric_limits<double>::infinity();  ///< It was slow there, and no more.
};

/// Each step throws Cancelled once `cancel` says so.
class Investigation {
 public:
  Investigation(Failure failure, bool strict, InvestigationCache& cache, const Cancel& cancel);

  [[nodiscard]] const Failure& failure() const { return failure_; }
  /// With no field, degree or label.
  [[nodiscard]] Signature signature() const;
  /// The signature of the known bug that explains it, if one does and may.
  [[nodiscard]] std::optional<Signature> known_bug(const Question& question,
                                                   const std::string& symptom) const;

  /// Whether the silence is suspect.
  bool looks_hung();
  /// Finds out whether the message only quotes the input.
  void read_message();
  Shrinker shrinker(const std::function<bool(const Cell&)>& allowed);
  /// The signatures that the located failure may be known by. The last is the one that it is given.
  std::vector<Signature> signatures(Shrinker& located);

  [[nodiscard]] Finding finding(Question question, const Judgement& seen,
                                Signature signature) const;
  /// The finding for that question, if it fails alike in a fresh process. Silence must last.
  std::optional<Finding> confirmed(Question question, Signature signature, double silence);
  /// The failure as it was met, after the fewest earlier requests that bring it back. No value for
  /// silence that does not come back.
  std::optional<Finding> flaky(double silence);

 private:
  Judgement ask(Question& question, double seconds);
  std::optional<InvestigationCache::Answer> answer(Question question);
  [[nodiscard]] bool is_alike(const std::string& symptom, const std::string& words) const;
  [[nodiscard]] double wait_for(const Question& question) const;

  Failure failure_;
  bool strict_;
  InvestigationCache& cache_;
  const Cancel& cancel_;
  std::vector<oracles::Request> history_;
  bool merely_slow_ = false;
};

}  // namespace irred::properties
