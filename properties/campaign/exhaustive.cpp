#include "properties/campaign/exhaustive.hpp"

namespace irred::properties {
namespace {

constexpr unsigned kMostExhaustedOrder = 256;

bool is_enumerable(const oracles::Schema& schema) {
  return schema.count(oracles::Type::kElement) + schema.count(oracles::Type::kExponent) ==
         schema.operands.size();
}

// Counts the operands up as the digits of a number. False once they are all zero again.
bool advance(oracles::Request& request, const Integer& order) {
  return std::ranges::any_of(request.schema().operands, [&](const oracles::Parameter& operand) {
    auto& digit = std::get<Integer>(request[operand.key]);
    if (++digit == order) digit = 0;
    return digit != 0;
  });
}

bool keeps_its_rules(const oracles::Request& request) {
  const oracles::Schema& schema = request.schema();
  return schema.broken_rule(request) == nullptr &&
         std::ranges::none_of(schema.operands, [&](const oracles::Parameter& operand) {
           return operand.is(oracles::Parameter::kNonZero) && request.integer(operand.key) == 0;
         });
}

}  // namespace

void try_every_input(const Shared& shared, Session& session, const Domain& domain,
                     const Cancel& cancel, const Cancel& late) {
  const oracles::Routine& routine = domain.routine();
  const oracles::Schema& schema = oracles::schema_of(routine.op);
  const std::string key = routine_key(routine.op, routine.name);
  for (const FieldModel& field : domain.named_fields()) {
    const Integer order = field.order();
    if (order > kMostExhaustedOrder || !is_enumerable(schema)) continue;
    Question question = {.request = {routine.op, field}};
    for (const oracles::Parameter& operand : schema.operands)
      question.request[operand.key] = Integer(0);
    Tally tally;
    bool whole = true;
    do {
      if (!keeps_its_rules(question.request) || !routine.serves(question.request)) continue;
      whole = !late();
      if (!whole) break;
      const auto [seen, blame] = session.ask(routine, question, cancel, {});
      tally += tally_of(seen, blame);
      whole = seen.status == Judgement::Status::kRight;
    } while (whole && advance(question.request, order));
    shared.update([&](Report& report) {
      OracleReport& oracle = report.oracles[session.name()];
      oracle.routines[key] += tally;
      (whole ? oracle.exhausted : oracle.not_exhausted)[describe_with_modulus(field)].insert(key);
    });
  }
}

}  // namespace irred::properties
