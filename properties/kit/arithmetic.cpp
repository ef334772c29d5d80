// The public structs are copied to and from the engine's requests and replies, by their keys.
#include "irred/arithmetic.hpp"

#include <cstdlib>
#include <iostream>

#include "properties/inputs/elements.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/towers.hpp"
#include "properties/kit/requests.hpp"
#include "properties/operations/list.hpp"

namespace irred::gen {
namespace {

constexpr std::array kIntegerOperands = {std::pair("a", &Operands::a), std::pair("b", &Operands::b),
                                         std::pair("exponent", &Operands::exponent)};
constexpr std::array kListOperands = {
    std::pair("coefficients", &Operands::coefficients), std::pair("other", &Operands::other),
    std::pair("inner", &Operands::inner), std::pair("points", &Operands::points),
    std::pair("values", &Operands::values)};

const properties::Operation& arithmetic_operation(const std::string& op) {
  using namespace properties;
  static const std::vector<Operation> operations = {field_add_operation(),
                                                    field_subtract_operation(),
                                                    field_multiply_operation(),
                                                    field_square_operation(),
                                                    field_inverse_operation(),
                                                    field_power_operation(),
                                                    field_sqrt_operation(),
                                                    field_frobenius_operation(),
                                                    multiply_operation(),
                                                    divrem_operation(),
                                                    gcd_operation(),
                                                    xgcd_operation(),
                                                    powmod_operation(),
                                                    compose_operation(),
                                                    evaluate_operation(),
                                                    interpolate_operation()};
  const auto found = std::ranges::find(operations, op, &Operation::op);
  if (found == operations.end()) throw InvalidInput("the kit has no op named \"" + op + "\"");
  return *found;
}

oracles::Request request_of(const Operands& operands) {
  oracles::Request request(operands.op, operands.field, {{"times", Integer(operands.times)}});
  for (const auto& [key, member] : kIntegerOperands) request[key] = operands.*member;
  for (const auto& [key, member] : kListOperands) request[key] = operands.*member;
  return request;
}

Operands operands_of(const oracles::Request& request) {
  Operands operands = {.op = request.op, .field = request.field, .times = request.word("times")};
  for (const auto& [key, member] : kIntegerOperands) {
    if (request.has(key)) operands.*member = request.integer(key);
  }
  for (const auto& [key, member] : kListOperands) {
    if (request.has(key)) operands.*member = request.list(key);
  }
  return operands;
}

oracles::Reply reply_of(const Results& results) {
  return {{"element", results.element ? oracles::Value(*results.element) : oracles::Value()},
          {"coefficients", results.coefficients},
          {"quotient", results.quotient},
          {"remainder", results.remainder},
          {"s", results.s},
          {"t", results.t},
          {"values", results.values}};
}

void require_degree(const Domain& domain) {
  if (domain.max_degree < 1 || domain.max_degree > kMaxInputDegree)
    throw InvalidInput("max_degree must be from 1 to " + std::to_string(kMaxInputDegree));
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Operands& operands) {
  return out << properties::describe(request_of(operands));
}

Operands draw_operands(const std::string& op, const Domain& domain, std::uint64_t seed) {
  const properties::Operation& operation = arithmetic_operation(op);
  require_degree(domain);
  Stream stream(seed);
  const std::uint64_t turn = stream.next() >> 32;
  const FieldModel field = !domain.fields.empty() ? domain.fields[turn % domain.fields.size()]
                           : oracles::schema_of(op).has_degree()
                               ? properties::draw_field(turn, stream)
                               : properties::draw_shaped_field(turn, stream);
  properties::require_field(field);
  return operands_of(detail::draw_question(operation, field, domain.max_degree, stream).request);
}

std::optional<std::string> refute(const Operands& operands, const Results& results) {
  const properties::Operation& operation = arithmetic_operation(operands.op);
  properties::require_field(operands.field);
  const properties::Question question = {
      oracles::parse_request(to_line(request_of(operands))).value()};
  properties::InProcessExecutor library({},
                                        [&](const oracles::Request&) { return reply_of(results); });
  const properties::Judgement seen = examine(operation, library, question, {.reference = 1e9});
  if (seen.status == properties::Judgement::Status::kRight) return std::nullopt;
  return seen.symptom == "malformed" ? "it " + seen.detail
                                     : "it " + seen.detail + ", but " + seen.proof;
}

void fuzz(const std::uint8_t* data, std::size_t size, const std::string& op, const Domain& domain,
          const std::function<Results(const Operands&)>& function) {
  require_degree(domain);
  Decoder bytes(data, size);
  const FieldModel& field = detail::decode_field(domain.fields, bytes);
  properties::require_field(field);
  const Operands operands = operands_of(
      detail::decode_question(arithmetic_operation(op), field, domain.max_degree, bytes).request);
  if (const std::optional<std::string> why = refute(operands, function(operands))) {
    std::cerr << "irred: " << operands << ", " << *why << '\n';
    std::abort();
  }
}

std::vector<Operands> detail::smaller_operands(const Operands& operands) {
  std::vector<Operands> smaller;
  const auto offer = [&](auto member, const auto& value) {
    Operands edited = operands;
    edited.*member = value;
    const oracles::Request request = request_of(edited);
    if (oracles::is_valid(request) && !arithmetic_operation(request.op).undefined(request))
      smaller.push_back(edited);
  };
  for (const auto& [key, member] : kListOperands) {
    const std::vector<Element>& list = operands.*member;
    for (std::ptrdiff_t cut = std::ssize(list); cut > 0; cut /= 2)
      offer(member, Polynomial(list.begin() + cut, list.end()));
    for (std::size_t i = 0; i < std::min<std::size_t>(list.size(), 32); ++i) {
      Polynomial edited = list;
      for (edited[i] = 0; edited[i] < std::min(list[i], Integer(2)); ++edited[i])
        offer(member, edited);
    }
  }
  for (const auto& [key, member] : kIntegerOperands) {
    for (const Element& lower : smaller_elements(operands.*member)) offer(member, lower);
  }
  if (operands.times > 0) offer(&Operands::times, operands.times - 1);
  return smaller;
}

}  // namespace irred::gen
