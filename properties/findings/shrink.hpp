// The shrinker. It knows an op only by its schema and its kinds of input.
//
// Two aims pull apart: every failure with one cause should end at one place, and a failure must not
// slide into another fault with the same symptom. So it first makes the input anew with fewer
// traits, and in lower degrees and fields for as long as the failure goes on. That place names the
// fault. Only then does it edit the operands, to make the example easy to read.
#pragma once

#include <map>

#include "properties/findings/paths.hpp"
#include "properties/operations/candidates.hpp"

namespace irred::properties {

/// What the fixed questions of one cell showed.
struct Sample {
  unsigned answers = 0;
  unsigned failures = 0;  ///< The search stops at the number wanted.
  Question first{};       ///< That failed.
};

/// Shared by the failures of one routine with one symptom, as their ways down soon meet.
using SampleCache =
    std::map<std::tuple<FieldModel, std::uint64_t, Selection, Question::Check, unsigned>, Sample>;

/// Whether the question fails in the same way. No value if there was no answer. It may throw
/// Cancelled, which the shrinker passes on.
using Predicate = std::function<std::optional<bool>(const Question&)>;

class Shrinker {
 public:
  /// `allowed` says which fields and degrees may be asked. `listed` has the routine's exact fields.
  Shrinker(const Operation& operation, const Question& failure, Predicate fails,
           std::function<bool(const Cell&)> allowed, SampleCache& cache,
           std::vector<FieldModel> listed = {});

  /// Runs the passes on traits, degrees and fields until none helps.
  void locate();
  /// Runs the passes on operands until none helps.
  void simplify();

  [[nodiscard]] const Cell& place() const { return place_; }
  /// Those without which it passes.
  [[nodiscard]] Traits traits() const { return traits_; }
  /// Whether failures are common there, and not one input's bad luck.
  bool is_common();
  /// The least failure that was seen. It may have a lower degree than the place, in a larger field.
  [[nodiscard]] const Question& least() const { return least_; }
  /// The least that has no trait but those that the fault needs, if one was seen.
  [[nodiscard]] const Question& least_plain() const;

 private:
  Sample sample(const Cell& cell, Selection selection, unsigned wanted = 1);
  Sample sample(const PathStep& step);
  [[nodiscard]] Selection selection(bool every_kind) const;
  [[nodiscard]] bool is_cheap(const Cell& cell) const;
  bool is_dense(const Cell& cell);
  bool move_to(const Sample& found);
  bool accept(Question question);

  bool drop_trait(bool every_kind);
  bool bisect(std::vector<PathStep> steps);
  bool cross_gaps(const Path& path);
  bool lower_degree();
  bool use_small_coefficients();
  bool edit_operands();
  bool use_least_field();

  const Operation& operation_;
  Predicate fails_;
  std::function<bool(const Cell&)> allowed_;
  SampleCache& cache_;
  std::vector<FieldModel> listed_;
  Question least_;
  std::map<Traits, Question> last_with_;  // Of the failures that it moved to, by their traits.
  Cell place_;
  std::string kind_;
  Traits traits_;
  Traits needed_ = 0;       // Where it fails without one of these, that is another fault.
  bool made_anew_ = false;  // A fixed question has failed at the place.
  std::uint64_t least_degree_ = 0;
  int edits_left_ = 300;
};

/// The question after the shortest end of its history that still fails. The whole of it must fail.
Question shrink_history(const Question& question, const Predicate& fails);

}  // namespace irred::properties
