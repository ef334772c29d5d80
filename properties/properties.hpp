// The tables of ops and of properties: those of impl/ in reference/, then those of each op.
#pragma once

#include "properties/operations/operation.hpp"

namespace irred::properties {

const std::vector<Operation>& all_operations();
/// Throws InvalidInput for an op that has no file in operations/.
const Operation& operation_of(std::string_view op);

const std::vector<Property>& all_properties();
/// Throws InvalidInput for an unknown name.
const Property& find_property(std::string_view name);

/// A whole case of the property, which fits it.
Case generate_case(const Property& property, std::uint64_t turn, Stream stream);

/// Runs a case in the trial. An error that escapes from impl/ becomes a Violation.
void run_case(const Case& recipe, Trial& trial);

/// Ben-Or's test as a library, so that known answers are judged even where no other is at hand.
std::unique_ptr<Executor> reference_executor();

// By the request's own op.
inline Tier tier_of_request(const oracles::Request& request) {
  return operation_of(request.op).tier(request.field, request.degree());
}
inline Judgement examine(Executor& executor, const Question& question, const Patience& patience) {
  return examine(operation_of(question.request.op), executor, question, patience);
}

}  // namespace irred::properties
