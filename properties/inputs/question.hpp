// A question is one explicit thing to ask a library, with what is known of the answer. It needs no
// generator, so it is what a finding saves and what a replay asks again.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "oracles/protocol.hpp"
#include "properties/inputs/wording.hpp"

namespace irred::properties {

struct Question {
  enum class Check {
    kAnswer,   ///< The reply is right.
    kRepeat,   ///< A `seeded` routine builds the same polynomial again.
    kRestart,  ///< It does so in a fresh process too.
    kUniform   ///< A `uniform` routine is so, over seeds derived from the request's.
  };

  oracles::Request request{};
  Check check = Check::kAnswer;
  /// Requests to send first, for a fault that depends on what came before.
  std::vector<oracles::Request> history{};

  std::string kind{};  ///< The kind of input that it was made as, if any.

  // What the maker of the question believes. No verdict rests on any of it.
  std::optional<bool> irreducible{};
  Polynomial factor{};                     ///< A proper factor, or empty.
  std::vector<oracles::Factor> factors{};  ///< Monic, each once; or none.
  std::vector<Polynomial> cofactors{};     ///< s and t, where s f - t g is a gcd of monic f and g.
  std::optional<Integer> count{};

  bool thorough = false;  ///< What can pass by chance is asked many times, even if right at first.

  bool operator==(const Question&) const = default;
};

inline Question test_question(const FieldModel& field, Polynomial f,
                              std::optional<bool> irreducible = {}, Polynomial factor = {}) {
  return {.request = {"test", field, {{"coefficients", std::move(f)}}},
          .irreducible = irreducible,
          .factor = std::move(factor)};
}

inline Question build_question(const FieldModel& field, std::uint64_t degree, std::uint64_t seed,
                               Question::Check check = Question::Check::kAnswer) {
  return {.request = {"build", field, {{"degree", degree}, {"seed", seed}}}, .check = check};
}

/// What stands for a declared modulus where a format needs a request.
inline Question modulus_question(const oracles::ReducibleLevel& level) {
  return test_question(level.below, level.modulus, false, level.factor);
}

/// What stands for a case of impl/ where a format needs a request.
inline Question nominal_question(const Case& recipe) {
  return build_question(recipe.field, std::max<std::uint64_t>(recipe.degree, 1), recipe.seed);
}

}  // namespace irred::properties
