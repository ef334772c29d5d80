// All that the engine knows about an op, beyond its schema. Each op has one file in this folder.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "oracles/algebra.hpp"
#include "properties/inputs/kinds.hpp"
#include "properties/judging/property.hpp"

namespace irred::properties {

/// A sort of question that a routine must have answered before it can be said to pass.
struct Need {
  std::string what;  ///< A plural noun.
  std::function<bool(const Question&)> met_by;
};

/// For a routine that is asked up to that degree: answers to requests that are not trivial.
std::vector<Need> ordinary_needs(std::uint64_t most_degree);

/// The first four members are required.
struct Operation {
  std::string op;
  /// Its kinds of input. Each makes monic operands of the degree that it is given.
  const std::vector<Kind>& kinds;
  std::vector<Property> properties;
  /// Judges the answer that the exchange holds, by the reference's arithmetic alone.
  std::function<void(Exchange&)> judge;

  /// Lines of GP that work out the answer, from the variables of gp_request.
  std::string gp{};
  /// The same, to check a reply that is the polynomial r.
  std::string gp_reply{};
  /// The keys of a test vector that give the answer; null if that would take too long. It is left
  /// out where there is no one right answer.
  std::function<nlohmann::json(const oracles::Request&)> vector{};

  /// The kinds that are tried first, the hardest to answer before the others.
  std::vector<std::string_view> ordinary = {kinds.at(0).name};
  std::function<std::vector<Need>(std::uint64_t most_degree)> needs = ordinary_needs;
  /// Whether most libraries leave the answer undefined.
  std::function<bool(const oracles::Request&)> undefined = [](const auto&) { return false; };
  /// How much work a request is.
  std::function<Tier(const FieldModel&, std::uint64_t degree)> tier = tier_of;
  bool erratic = false;    ///< Requests of one size take very different times, as searches do.
  double time_weight = 3;  ///< Its part of a library's time in a timed run, against other ops.
};

/// Sends the question's history, then asks and judges. The campaign, the shrinker and a replay all
/// judge through here, so they cannot disagree on what a fault is. Throws Cancelled, StartError if
/// the library no longer starts, and Violation if impl/ made a question that is not what it claims.
Judgement examine(const Operation& operation, Executor& executor, const Question& question,
                  const Patience& patience);

/// Whether the question keeps to the routine's domain and contract.
bool declares(const oracles::Routine& routine, const Question& question);

/// A script for `gp -q` that shows a wrong judgement.
std::string gp_script(const Operation& operation, const oracles::Request& request,
                      const Judgement& seen);

// For the judges.

/// The reply must be exactly that.
void expect(Exchange& x, std::string_view symptom, const oracles::Reply& right);
/// The reply's factors, tidied, if their product is the polynomial. Otherwise the reply is wrong.
std::optional<std::vector<oracles::Factor>> judge_product(Exchange& x,
                                                          const oracles::Algebra& algebra);
/// The right reply as the `answer` of a test vector.
nlohmann::json vector_answer(const oracles::Request& request, const oracles::Reply& right);

}  // namespace irred::properties
