#include "properties/campaign/opening.hpp"

#include "properties/properties.hpp"

namespace irred::properties {

namespace {

// The cases know no bound on exponents, so they meet it only where it is a power of 2 or the like.
std::vector<Question> at_exponent_bound(const Domain& domain) {
  const oracles::Routine& routine = domain.routine();
  const std::vector<oracles::Parameter>& operands = oracles::schema_of(routine.op).operands;
  const auto exponent =
      std::ranges::find(operands, oracles::Type::kExponent, &oracles::Parameter::type);
  std::vector<Question> questions;
  if (!routine.max_exponent || exponent == operands.end()) return questions;
  const Operation& operation = operation_of(routine.op);
  for (const FieldModel& field : {domain.fields().front(), domain.fields().back()}) {
    const std::uint64_t degree = std::min(domain.least_degree() + 2, domain.most_degree(field));
    any_candidate(operation, {field, degree}, {.allowed = kAllTraits & ~kNonMonic},
                  [&](const Question& ordinary) {
                    Question edge = {.request = ordinary.request};
                    edge.request[exponent->key] =
                        Integer(*routine.max_exponent - questions.size() % 2);
                    if (edge.request.integer(exponent->key) > 0) questions.push_back(edge);
                    return questions.size() % 4 == 0;
                  });
  }
  return questions;
}

}  // namespace

std::vector<Need> needs_of(const Domain& domain) {
  std::vector<Need> needs = operation_of(domain.routine().op).needs(domain.degree_bound());
  for (const FieldModel& field : domain.routine().exact) {
    if (!domain.allows(field, domain.least_degree())) continue;
    needs.push_back({"requests over " + describe_with_modulus(field),
                     [field](const Question& asked) { return asked.request.field == field; }});
  }
  return needs;
}

Counts open_routine(Session& session, Domain& domain, const Cancel& cancel,
                    const std::function<bool()>& may_probe) {
  const Operation& operation = operation_of(domain.routine().op);
  const std::vector<Need> needs = needs_of(domain);
  Counts lacking;
  for (const Need& need : needs) lacking[need.what] = domain.degree_bound() < 6 ? 1 : 3;
  unsigned silences = 0;
  const auto ask = [&](const Question& question) {
    Judgement seen = session.ask(domain.routine(), question, cancel, {}).first;
    if (seen.status == Judgement::Status::kSlow) ++silences;
    for (const Need& need : needs) {
      const auto left = lacking.find(need.what);
      if (left != lacking.end() && seen.judged() && need.met_by(question) && --left->second == 0)
        lacking.erase(left);
    }
    return seen;
  };
  // It ends the cell once nothing is lacking, unless it is to ask every kind.
  const auto ask_in = [&](const Cell& cell, bool every_kind) {
    int left = 16;
    if (silences >= 2 || !domain.serves(cell.field, cell.degree)) return;
    any_candidate(
        operation, cell, {std::string(operation.ordinary[0]), every_kind, kAllTraits & ~kNonMonic},
        [&](const Question& question) {
          const bool judged = ask(question).judged();
          return silences >= 2 || --left == 0 || (!every_kind && judged && lacking.empty());
        });
  };

  if (may_probe()) {
    for (const unsigned p : {2, 3}) ask_in({{p, {}}, 2}, true);
    domain.learn([&](const Cell& cell) {
      if (silences >= 2 || !may_probe()) return Domain::Answer::kStop;
      const std::optional<Question> question = ordinary_question(domain.routine(), operation, cell);
      const Judgement seen = question ? ask(*question) : Judgement{};
      if (seen.status == Judgement::Status::kUnsupported) return Domain::Answer::kDeclined;
      return seen.status == Judgement::Status::kSlow ? Domain::Answer::kSlow
                                                     : Domain::Answer::kServed;
    });
    silences = std::min(silences, 1U);  // Small fields may still be answered.
  }
  // A routine for one shape of request, such as the powers of x, may decline most ordinary ones.
  const std::vector<FieldModel>& fields = domain.fields();
  const std::uint64_t least = domain.least_degree();
  for (const bool every_kind : {false, true}) {
    for (std::size_t i = 0; i < std::min<std::size_t>(fields.size(), 6); ++i) {
      const std::uint64_t top =
          std::min(std::max<std::uint64_t>(least + 3, 8), domain.most_degree(fields[i]));
      for (std::uint64_t below = 0; below <= std::min<std::uint64_t>(top, 3) && !lacking.empty();
           ++below)
        ask_in({fields[i], top - below}, every_kind);
    }
  }
  for (const FieldModel& field : domain.named_fields())
    ask_in({field, std::min(least + 2, domain.most_degree(field))}, false);
  for (const Question& question : at_exponent_bound(domain)) {
    if (silences < 2) ask(question);
  }
  return lacking;
}

}  // namespace irred::properties
