#include "properties/operations/operation.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "properties/inputs/traits.hpp"

namespace irred::properties {

std::vector<Need> ordinary_needs(std::uint64_t most_degree) {
  return {{"requests that are not trivial", [most_degree](const Question& question) {
             return !question.request.schema().has_degree() ||
                    question.request.degree() >= std::min<std::uint64_t>(most_degree, 2);
           }}};
}

Judgement examine(const Operation& operation, Executor& executor, const Question& question,
                  const Patience& patience) {
  if (!question.history.empty()) executor.restart();
  for (const oracles::Request& earlier : question.history)
    executor.ask(earlier, patience.reply, patience.cancel);
  Exchange exchange(executor, question, patience);
  try {
    if (exchange.ask(question.request)) operation.judge(exchange);
  } catch (const oracles::Cancelled&) {
    if (patience.cancel && patience.cancel()) throw;
    exchange.unjudged();
  }
  return exchange.result;
}

bool declares(const oracles::Routine& routine, const Question& question) {
  return routine.serves(question.request) && (!routine.squarefree_only || is_square_free(question));
}

// PARI comes last, as it may be the library that is wrong, or hang.
std::string gp_script(const Operation& operation, const oracles::Request& request,
                      const Judgement& seen) {
  std::string script = gp_request(request);
  std::string checks = operation.gp;
  if (operation.tier(request.field, request.degree()) > Tier::kCheap)
    script.insert(0, "default(parisizemax, 2^31);\n");
  if (!seen.reply.empty()) {
    const oracles::Reply reply = oracles::parse_reply(seen.reply, request);
    const oracles::Parameter& result = request.schema().results[0];
    if (reply.has(result.key)) script += gp_print("the library " + seen.detail);
    if (reply.has(result.key) && !operation.gp_reply.empty()) {
      script += gp_let("r", request.field, reply.polynomial(result.key));
      checks = operation.gp_reply;
    }
  }
  script += gp_print("by irred's reference, " + seen.proof);
  script += gp_print("PARI, which has faults of its own, computes what follows");
  if (!seen.factor.empty()) {
    const std::string multiple = request.has("coefficients") ? "f" : "r";
    checks = gp_let("h", request.field, seen.factor) +
             gp_print(multiple + " modulo h is ", "lift(" + multiple + " % h)");
  }
  return script + checks + "quit\n";
}

void expect(Exchange& x, std::string_view symptom, const oracles::Reply& right) {
  if (x.reply == right) return;
  std::string proof = "the reference gives " + describe(x.request, right);
  for (const auto& [key, type, rules] : x.request.schema().results) {
    if (type != oracles::Type::kPolynomial || x.reply.at(key) == right.at(key)) continue;
    const Polynomial& given = x.reply.polynomial(key);
    const auto place = std::ranges::mismatch(given, right.polynomial(key)).in1 - given.begin();
    if (proof.find("...") != std::string::npos)
      proof += ", which differs at x^" + std::to_string(place);
  }
  x.wrong(symptom, proof);
}

std::optional<std::vector<oracles::Factor>> judge_product(Exchange& x,
                                                          const oracles::Algebra& algebra) {
  std::vector<oracles::Factor> factors = algebra.tidied(x.reply.factors());
  const Polynomial& f = x.request.polynomial();
  Integer degree = 0;
  for (const auto& [g, multiplicity] : factors) degree += Integer(multiplicity) * degree_of(g);
  std::string proof = "their product has degree " + degree.get_str();
  if (degree == degree_of(f)) {
    const Polynomial product = algebra.product(factors);
    if (product == algebra.monic(f)) return factors;
    proof = "up to a constant, their product is " + describe(x.request.field, product);
  }
  x.wrong("wrong-product", proof);
  return std::nullopt;
}

nlohmann::json vector_answer(const oracles::Request& request, const oracles::Reply& right) {
  return {{"answer", oracles::parse_object(oracles::to_line(right, request.op))}};
}

}  // namespace irred::properties
