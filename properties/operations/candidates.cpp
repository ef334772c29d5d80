#include "properties/operations/candidates.hpp"

#include <algorithm>
#include <set>

#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

constexpr std::uint64_t kBatch = 48;
constexpr std::uint64_t kBatchBits = 512;  // Of the largest field that gets a whole batch.

// With some of its monic operands scaled, which keeps what is believed.
std::optional<Question> not_monic(Question question, Stream& stream) {
  const FieldModel& field = question.request.field;
  std::vector<const char*> keys;
  for (const oracles::Parameter& operand : question.request.schema().operands) {
    if (operand.type == oracles::Type::kPolynomial && !operand.is(oracles::Parameter::kAnyShape))
      keys.push_back(operand.key);
  }
  if (keys.empty() || field.order() == 2) return std::nullopt;
  std::uint64_t chosen = 1 + stream.below((std::uint64_t{1} << keys.size()) - 1);
  if (stream.next() % 2 == 0) chosen = ~std::uint64_t{0};
  for (const char* key : keys) {
    const Polynomial c = {random_scalar(field.order(), stream)};
    if (chosen % 2 == 1)
      question.request[key] = oracles::Algebra(field).product(question.request.polynomial(key), c);
    chosen /= 2;
  }
  return question;
}

}  // namespace

Cell small_cell(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  return {field, draw_degree(field, stream)};
}

Cell large_cell(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  return {field, log_uniform(largest_degree(field, Tier::kMedium),
                             largest_degree(field, Tier::kLarge), stream)};
}

Property property_of_kinds(const std::string& op, const std::vector<Kind>& kinds, DrawCell draw,
                           unsigned weight, std::string_view name, std::string_view statement) {
  const auto generate = [&kinds, draw, weight](std::uint64_t turn, Stream& stream) -> Case {
    // Libraries have short cuts for the least operands, which no draw of a degree favours.
    const bool least = weight > kSeldom && turn / kinds.size() % 16 == 1;
    for (std::uint64_t tries = 0;; ++tries) {
      const Kind& kind = kinds[(turn + tries / 32) % kinds.size()];
      const Cell cell = draw(tries == 0 ? turn + turn / kinds.size() : stream.next() >> 32, stream);
      if (least && tries == 0 && kind.fits(cell.field, 0))
        return {.kind = std::string(kind.name), .field = cell.field, .degree = 0};
      for (std::uint64_t d = cell.degree; d > cell.degree / 4 || d == cell.degree; --d) {
        if (kind.fits(cell.field, d))
          return {.kind = std::string(kind.name), .field = cell.field, .degree = d};
        if (d == 0) break;
      }
    }
  };
  const auto fits = [&kinds](const Case& recipe) {
    const Kind* kind = find_kind(recipe.kind, kinds);
    return kind != nullptr && kind->fits(recipe.field, recipe.degree);
  };
  const auto check = [op, &kinds](const Case& recipe, Trial& trial) {
    Stream stream(recipe.seed);
    const Kind& kind = *find_kind(recipe.kind, kinds);
    const std::uint64_t bits = std::max(kBatchBits, bit_length(recipe.field.order()));
    for (std::uint64_t more = kind.operands ? kBatch * kBatchBits / bits : 1; more > 1; --more)
      trial.put(make_question(op, kind, recipe.field, recipe.degree, stream));
    const Question question = make_question(op, kind, recipe.field, recipe.degree, stream);
    const bool both = recipe.degree <= 40 && tier_of(recipe.field, recipe.degree) == Tier::kCheap;
    const std::optional<Question> other =
        both || recipe.seed % 3 == 0 ? not_monic(question, stream) : std::nullopt;
    if (both || !other) trial.put(question);
    if (other) trial.put(*other);
  };
  return {name, statement, Property::About::kInputs, op, weight, generate, fits, check};
}

bool is_enumerated(const Operation& operation, const Cell& cell) {
  const std::vector<oracles::Parameter>& operands = oracles::schema_of(operation.op).operands;
  return operands.size() == 1 && operands[0].type == oracles::Type::kPolynomial &&
         cell.degree >= 1 && cell.degree <= 8 &&
         integer_power(cell.field.order(), cell.degree) <= 256;
}

bool any_candidate(const Operation& operation, const Cell& cell, const Selection& selection,
                   const std::function<bool(const Question&)>& visit) {
  std::set<std::string> seen;
  const auto offer_one = [&](const Question& question) {
    if (cell.degree <= 64 && !seen.insert(oracles::to_line(question.request)).second) return false;
    const Traits traits = traits_of(question);
    return within(traits, selection.allowed) && within(selection.required, traits) &&
           !operation.undefined(question.request) && visit(question);
  };
  const auto offer = [&](const Question& question, Stream& stream) {
    if (offer_one(question)) return true;
    const auto other =
        within(kNonMonic, selection.allowed) ? not_monic(question, stream) : std::nullopt;
    return other && offer_one(*other);
  };
  const auto offer_kind = [&](std::string_view name, std::uint64_t copies) {
    const Kind* kind = find_kind(name, operation.kinds);
    if (kind == nullptr || !kind->fits(cell.field, cell.degree)) return false;
    // Requests on elements are quick, and a fault there often shows on only a part of them.
    if (kind->operands && (name == selection.kind || name == operation.ordinary[0])) copies = 32;
    for (std::uint64_t copy = 0; copy < copies; ++copy) {
      Stream stream = Stream(cell.degree).derive(name, copy);
      if (offer(make_question(operation.op, *kind, cell.field, cell.degree, stream), stream))
        return true;
    }
    return false;
  };

  if (selection.every_kind && is_enumerated(operation, cell)) {
    Stream stream(0);
    for (Integer n = 0; n < integer_power(cell.field.order(), cell.degree); ++n) {
      Question question =
          decided(cell.field, numbered_polynomial(cell.field.order(), cell.degree, n));
      question.request.op = operation.op;
      if (offer(question, stream)) return true;
    }
    return false;
  }
  const bool cheap = operation.tier(cell.field, cell.degree) == Tier::kCheap;
  const auto ordinary = [&](std::string_view name) { return offer_kind(name, cheap ? 2 : 1); };
  // The largest inputs are slow to make and to judge, so one of the chosen kind must do.
  const Kind* chosen = find_kind(selection.kind, operation.kinds);
  if (cell.degree > 300 && chosen != nullptr && chosen->fits(cell.field, cell.degree))
    return offer_kind(selection.kind, 1);
  return std::ranges::any_of(operation.ordinary, ordinary) ||
         offer_kind(selection.kind, cheap ? 6 : 2) ||
         (selection.every_kind && std::ranges::any_of(operation.kinds, [&](const Kind& kind) {
            return offer_kind(kind.name, 2);
          }));
}

std::optional<Question> ordinary_question(const oracles::Routine& routine,
                                          const Operation& operation, const Cell& cell) {
  const oracles::Routine bound = {.max_exponent = routine.max_exponent};
  std::optional<Question> first;
  any_candidate(operation, cell, {.kind = std::string(operation.ordinary[0])},
                [&](const Question& question) {
                  if (bound.takes_operands(question.request)) first = question;
                  return first.has_value();
                });
  return first;
}

}  // namespace irred::properties
