#include "properties/operations/operation.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace irred::properties {

const std::vector<Operation>& all_operations() {
  static const std::vector<Operation> operations = {
      test_operation(),      build_operation(),    count_operation(),      root_operation(),
      primitive_operation(), factor_operation(),   squarefree_operation(), roots_operation(),
      gcd_operation(),       multiply_operation(), powmod_operation(),     minpoly_operation()};
  return operations;
}

std::vector<oracles::Op> irreducibility_ops() {
  return {oracles::Op::kTest, oracles::Op::kBuild, oracles::Op::kPrimitive};
}

const Operation& operation_of(const oracles::Request& request) {
  return *std::ranges::find(all_operations(), request.op, &Operation::op);
}

Examination examine(Library& library, const Question& question, double seconds,
                    const Cancel& cancel) {
  if (!question.history.empty()) library.restart();
  for (const oracles::Request& earlier : question.history) library.ask(earlier, seconds, cancel);
  Exchange exchange(library, question, seconds, cancel);
  operation_of(question.request).judge(exchange);
  return exchange.result;
}

void prove(Question& question, Examination& examination, double seconds, const Cancel& cancel) {
  const auto confirm = operation_of(question.request).confirm;
  if (confirm == nullptr) question.factor = examination.factor;
  if (confirm == nullptr || !examination.proof.empty()) return;
  try {
    examination.proof = confirm(question, either(cancel, seconds));
  } catch (const oracles::Cancelled&) {
    examination.proof =
        "it was made to be the opposite; the reference test was cut short, and a replay runs it to "
        "the end";
  }
}

std::string describe(const oracles::Request& request) {
  return operation_of(request).wording(request) + " over " + describe_with_modulus(request.field);
}

std::vector<Need> ordinary_needs(std::uint64_t /*most_degree*/) {
  return {{"requests that are not trivial", [](const Question& question) {
             return !operation_of(question.request).graded || degree_of(question.request) >= 2;
           }}};
}

std::optional<Question> ordinary_question(oracles::Op op, const FieldSpec& field,
                                          std::uint64_t degree) {
  std::optional<Question> first;
  operation_of({op}).candidates(field, degree, {}, [&](const Question& question, const auto&) {
    first = question;
    return true;
  });
  return first;
}

bool declares(const oracles::Routine& routine, const FieldSpec& field, std::uint64_t degree) {
  return routine.serves(field) && (!operation_of({routine.op}).graded ||
                                   (routine.min_degree <= degree && degree <= routine.max_degree));
}

bool declares(const oracles::Routine& routine, const Question& question) {
  const auto kept = [&](Polynomial oracles::Request::* operand) {
    const Polynomial& f = question.request.*operand;
    return degree_of(f) >= routine.min_degree &&
           (!routine.monic_only || f.empty() || f.back() == 1);
  };
  return declares(routine, question.request.field, degree_of(question.request)) &&
         std::ranges::all_of(operation_of(question.request).operands, kept) &&
         (!routine.squarefree_only || is_square_free(question));
}

bool write_vector(const oracles::Request& request, const oracles::Reply& reply,
                  nlohmann::json& vector) {
  vector.update(oracles::request_json(request));
  vector["answer"] = oracles::parse_object(oracles::to_line(reply, request.op));
  return true;
}

std::string gp_script(const Question& question, const std::string& reply) {
  const oracles::Request& request = question.request;
  std::optional<oracles::Reply> answer;
  if (!reply.empty()) answer = oracles::parse_reply(reply, request);
  const bool answered = answer && answer->status == oracles::Reply::Status::kAnswer;
  return (tier_of(request) > Tier::kCheap ? "default(parisizemax, 2^31);\n" : "") +
         gp_field(request.field) +
         operation_of(request).gp(question, answered ? &*answer : nullptr) + "quit\n";
}

}  // namespace irred::properties
