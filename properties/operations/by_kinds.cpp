#include "properties/operations/by_kinds.hpp"

#include <algorithm>
#include <set>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

using oracles::Request;

Question made_as(oracles::Op op, const Kind& kind, const Field& field, std::uint64_t degree,
                 Stream& stream) {
  Question question = kind.make(field, degree, stream);
  question.request.op = op;
  return question;
}

// Scaling keeps what is believed. Where nothing is, the other coefficients keep their texture.
std::optional<Question> not_monic(const Field& field, Question question, Stream& stream) {
  const auto& operands = operation_of(question.request).operands;
  if (field.order() == 2 || !question.request.extension.empty()) return std::nullopt;
  const bool scale =
      operands.size() == 1 ? question.request.other.empty() : question.gcd.has_value();
  std::uint64_t chosen = 1 + stream.below((std::uint64_t{1} << operands.size()) - 1);
  if (stream.next() % 2 == 0) chosen = ~std::uint64_t{0};
  for (const auto operand : operands) {
    Polynomial& f = question.request.*operand;
    const Element c = random_scalar(field, stream);
    if (chosen % 2 == 1 && !f.empty()) {
      if (scale) f = multiply(field, f, Polynomial{c});
      f.back() = c;
    }
    chosen /= 2;
  }
  return question;
}

}  // namespace

Case draw_of_kind(oracles::Op op, DrawCell draw, std::uint64_t turn, Stream& stream) {
  const std::vector<Kind>& kinds = operation_of({op}).kinds();
  for (std::uint64_t tries = 0;; ++tries) {
    const Kind& kind = kinds[(turn + tries / 32) % kinds.size()];
    const Cell cell = draw(tries == 0 ? turn + turn / kinds.size() : stream.next() >> 32, stream);
    for (std::uint64_t d = cell.degree; d > cell.degree / 4 || d == cell.degree; --d) {
      if (kind.fits(cell.field, d))
        return {.kind = std::string(kind.name), .field = cell.field, .degree = d};
      if (d == 0) break;
    }
  }
}

bool kind_fits(oracles::Op op, const Case& recipe) {
  const Kind* kind = find_kind(recipe.kind, operation_of({op}).kinds());
  return kind != nullptr && kind->fits(recipe.field, recipe.degree);
}

void check_kind(oracles::Op op, const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Stream stream(recipe.seed);
  const Question question = made_as(op, *find_kind(recipe.kind, operation_of({op}).kinds()), field,
                                    recipe.degree, stream);
  const bool both = algebra_account(recipe) == Account::kCheap;
  const std::optional<Question> other =
      both || recipe.seed % 3 == 0 ? not_monic(field, question, stream) : std::nullopt;
  if (both || !other) trial.put(question);
  if (other) trial.put(*other);
}

bool visit_kinds(oracles::Op op, const FieldSpec& field, std::uint64_t degree,
                 const Likeness& likeness, const Visit& visit) {
  const Request of_the_op{op};
  const Operation& operation = operation_of(of_the_op);
  std::set<std::string> seen;
  bool offered = false;
  const auto offer = [&](const Question& question, const Kind& kind) {
    const bool fresh = degree > 64 || seen.insert(oracles::to_line(question.request)).second;
    if (!fresh || !within(operation.traits(question), likeness.traits)) return false;
    if (operation.undefined != nullptr && operation.undefined(question.request)) return false;
    offered = true;
    return visit(question, std::string(kind.name));
  };
  const auto regenerate = [&](const Kind& kind, std::uint64_t copies) {
    for (std::uint64_t copy = 0; copy < copies && kind.fits(field, degree); ++copy) {
      Stream stream = Stream(degree).derive(kind.name, copy);
      const Question question = made_as(op, kind, field_of(field), degree, stream);
      if (offer(question, kind)) return true;
      if ((likeness.traits & kNonMonic) == 0) continue;
      const std::optional<Question> other = not_monic(field_of(field), question, stream);
      if (other && offer(*other, kind)) return true;
    }
    return false;
  };
  // A kind here makes more choices than one for a test, so a small cell gets more copies.
  const std::uint64_t copies = tier_of(field, degree) == Tier::kCheap ? 6 : degree <= 300 ? 2 : 1;
  const Kind* own = find_kind(likeness.kind, operation.kinds());
  if (own != nullptr && regenerate(*own, copies)) return true;
  if (!likeness.every_kind) return !offered && regenerate(operation.kinds()[0], (copies + 1) / 2);
  return std::ranges::any_of(operation.kinds(),
                             [&](const Kind& kind) { return regenerate(kind, 2); });
}

Account algebra_account(const Case& recipe) {
  const Account account = account_by_size(recipe);
  if (account == Account::kCheap) return account;
  return recipe.degree <= 300 && account != Account::kHuge ? Account::kAlgebra
                                                           : Account::kLongAlgebra;
}

Cell small_cell(std::uint64_t turn, Stream& stream) {
  const FieldSpec field = draw_field(turn, stream);
  return {field, draw_degree(field, stream)};
}

Cell large_cell(std::uint64_t turn, Stream& stream) {
  const FieldSpec field = draw_field(turn, stream);
  return {field, log_uniform(largest_degree(field, Tier::kMedium),
                             largest_degree(field, Tier::kLarge), stream)};
}

Traits leading_traits(const Question& question) {
  for (const auto operand : operation_of(question.request).operands) {
    const Polynomial& f = question.request.*operand;
    if (!f.empty() && f.back() != 1) return kNonMonic;
  }
  return 0;
}

bool visit_edits(const Question& question, const Visit& visit) {
  const Request& request = question.request;
  const Operation& operation = operation_of(request);
  const Traits traits = operation.traits(question);
  const auto offer = [&](const Request& edited) {
    try {
      oracles::parse_request(oracles::to_line(edited));
    } catch (const oracles::ProtocolError&) {
      return false;
    }
    const Question candidate{.request = edited};
    return (operation.undefined == nullptr || !operation.undefined(edited)) &&
           within(operation.traits(candidate), traits) && visit(candidate, "");
  };
  const Integer& e = request.exponent;
  const Integer round = integer_power(2, bit_length(e) - 1);
  for (const Integer& lower : std::set<Integer>{0, 1, 2, 3, sqrt(e), round / 2, e / 2, round}) {
    Request edited = request;
    edited.exponent = lower;
    if (lower < e && offer(edited)) return true;
  }
  for (const auto member : {&Request::coefficients, &Request::other}) {
    const Polynomial& f = request.*member;
    for (std::size_t i = f.size(); i-- > 0;) {
      Request edited = request;
      (edited.*member).erase((edited.*member).begin() + static_cast<std::ptrdiff_t>(i));
      if (offer(edited)) return true;
      edited = request;
      for (const Element& value : std::set<Element>{0, 1, 2, sqrt(f[i])}) {
        (edited.*member)[i] = value;
        if (value < f[i] && offer(edited)) return true;
      }
    }
  }
  return false;
}

std::string needs_shape(const Question& least, Traits traits, const std::string& symptom,
                        const Probe& /*probe*/) {
  return symptom + ":" + shape_text(least, traits);
}

void expect_polynomial(Exchange& x, std::string_view symptom, const Polynomial& given,
                       const Polynomial& right) {
  if (given == right) return;
  const FieldSpec& field = x.request.field;
  const auto place = std::ranges::mismatch(given, right).in1 - given.begin();
  const bool cut = describe(field, right).ends_with("...");
  x.wrong(symptom, "gives " + describe(field, x.reply.coefficients),
          "the reference gives " + describe(field, right) +
              (cut ? ", which differs at x^" + std::to_string(place) : ""));
}

}  // namespace irred::properties
