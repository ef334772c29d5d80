// A property. Each is written once, against a Trial, and the campaign, a replay and the
// fuzzer differ only in the Trial that they supply and in where their cases come from.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "irred/stream.hpp"
#include "properties/judging/exchange.hpp"

namespace irred::properties {

/// What a property can do while it runs one case. It reports a fault of impl/ by throwing
/// Violation.
class Trial {
 public:
  explicit Trial(Cancel cancel) : cancel_(std::move(cancel)) {}
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  virtual ~Trial() = default;

  /// Puts the question to each routine that offers its op and makes the promise that it checks.
  /// Returns the polynomials that were rightly built.
  virtual std::vector<Polynomial> put(const Question& question) = 0;

  /// Says that a polynomial made by these steps has been judged.
  virtual void used(const Step& /*step*/) {}

  [[nodiscard]] const Cancel& cancel() const { return cancel_; }

 private:
  Cancel cancel_;
};

/// Thrown by a property whose case gave it nothing to check. The case counts as skipped.
class Inconclusive : public Error {
 public:
  using Error::Error;
};

struct Property {
  /// What it is about. A run on named libraries leaves out those about impl/.
  enum class About { kInputs, kLibraries, kOurs };

  std::string_view name;
  std::string_view statement;
  About about;      ///< kInputs is about libraries too, and its cases name a kind of input.
  std::string op;   ///< What it mainly asks of libraries.
  unsigned weight;  ///< Its cases in each round of the sequence.
  /// A case without its `property` and `seed`. Early turns spread widely, and the small come first.
  std::function<Case(std::uint64_t turn, Stream& stream)> generate;
  /// Whether `check` accepts the case. The field must be a field.
  std::function<bool(const Case& recipe)> fits;
  std::function<void(const Case& recipe, Trial& trial)> check;
  bool gridded = false;  ///< It is affordable only in the cells that it generates.
  Question::Check promise = Question::Check::kAnswer;  ///< The promise that it holds routines to.
};

inline bool positive_degree(const Case& recipe) { return recipe.degree > 0; }

/// Whether the routine takes that op and has made the promise that is checked.
inline bool offers(const oracles::Routine& routine, const std::string& op, Question::Check check) {
  if (routine.op != op) return false;
  if (check == Question::Check::kAnswer) return true;
  return check == Question::Check::kUniform ? routine.uniform && !routine.primitive
                                            : routine.seeded;
}

}  // namespace irred::properties
