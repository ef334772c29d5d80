// Where one routine is worth asking: what it declares and the user aims at, less what it is seen to
// decline.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "properties/inputs/aim.hpp"
#include "properties/inputs/grids.hpp"

namespace irred::properties {

class Domain {
 public:
  Domain(oracles::Routine routine, Aim aim);

  /// Only "unsupported" is a refusal. A slow answer ends the search for a largest degree.
  enum class Answer { kServed, kSlow, kDeclined, kStop };
  using Ask = std::function<Answer(const Cell&)>;

  /// By a fixed probe. It learns nothing if `probe` stops it, or if everything is declined.
  void learn(const Ask& probe);

  [[nodiscard]] const oracles::Routine& routine() const { return routine_; }
  /// By what is declared and aimed at alone.
  [[nodiscard]] bool allows(const FieldModel& field, std::uint64_t degree) const;
  [[nodiscard]] bool serves(const FieldModel& field, std::uint64_t degree) const;

  /// Those served of the catalogue and of the largest that are declared, or of the exact fields.
  /// Primes come first.
  [[nodiscard]] const std::vector<FieldModel>& fields() const { return fields_; }
  /// The same, if the user or the routine named the fields.
  [[nodiscard]] std::vector<FieldModel> named_fields() const {
    return aim_.names_fields() || !routine_.exact.empty() ? fields_ : std::vector<FieldModel>{};
  }
  [[nodiscard]] std::uint64_t least_degree() const { return least_; }
  [[nodiscard]] std::uint64_t most_degree(const FieldModel& field) const;
  /// By what is declared and aimed at alone.
  [[nodiscard]] std::uint64_t degree_bound() const { return most_; }

  /// The cells just inside each bound.
  [[nodiscard]] std::vector<Cell> edges() const;
  /// What was learnt, in words, or nothing.
  [[nodiscard]] std::string learnt_text() const;

 private:
  oracles::Routine routine_;
  Aim aim_;
  std::vector<FieldModel> fields_;
  std::uint64_t least_;
  std::uint64_t most_;
  // The largest degree, or 0, by whether the field is an extension and by its order.
  std::map<std::pair<bool, Integer>, std::uint64_t> learnt_;
};

}  // namespace irred::properties
