#include "cli/tables/context.hpp"

#include <utility>

namespace irred::tables {

std::string shortened_text(const Entry& entry,
                           const std::function<std::string(const Element&)>& element_text) {
  constexpr std::size_t kTermsShown = 8;
  const SparsePolynomial& terms = entry.terms;
  std::string text;
  for (std::size_t i = terms.size(); i-- > 0;) {
    if (terms.size() - i == kTermsShown - 1 && i > 1) {
      text += " + ...";
      i = 0;
    }
    const auto& [exponent, coefficient] = terms[i];
    std::string factor = element_text ? element_text(coefficient) : coefficient.get_str();
    const bool minus = factor.starts_with('-');
    if (minus) factor.erase(0, 1);
    text += text.empty() ? (minus ? "-" : "") : (minus ? " - " : " + ");
    if (exponent == 0 || factor != "1") text += factor + (exponent > 0 ? "*" : "");
    if (exponent > 0) text += exponent == 1 ? "x" : "x^" + std::to_string(exponent);
  }
  return text.empty() ? "0" : text;
}

CheckedField Context::field(bool binary_by_default) {
  if (named_) return *named_;
  if (options.field) return *options.field;
  if (binary_by_default) return field(FieldSpec{2, {}});
  throw NeedsOption("the entry does not say its field; give --field, such as --field 2");
}

CheckedField Context::field(const FieldModel& stated) {
  if (!last_ || last_->model() != stated) last_.emplace(expression::NamedField{stated});
  const CheckedField& own = *last_;
  const std::optional<CheckedField>& other = named_ ? named_ : options.field;
  if (other && other->order() != own.order()) {
    throw InvalidInput("the entry's field has order " + quote(own.order().get_str()) + ", but " +
                       (options.field ? "--field" : "the row") + " says " +
                       quote(other->order().get_str()));
  }
  if (other && options.modulus_given && other->model() != own.model()) {
    throw InvalidInput("the entry's own modulus is not that of --modulus");
  }
  return own;
}

void Context::name_order(const Integer& order) {
  if (options.field && options.field->order() == order) return;
  if (split_order(order).second == 1) {
    named_ = field(FieldSpec{order, {}});
    return;
  }
  throw InvalidInput("the row names the field of order " + quote(order.get_str()) +
                     (options.field ? ", which is not --field" : "; give it as --field"));
}

SparsePolynomial Context::expression(Text part, const CheckedField& field, bool flat_powers) {
  if (field.degree() > 1 && field.order() != 4 && options.modulus_given && contains(part, "Z(")) {
    mention("GAP's Z(q) is read as the root of --modulus, which must be the Conway polynomial");
  }
  try {
    return expression::parse_polynomial(part, field.model(),
                                        {.max_degree = field.max_degree(),
                                         .generator = options.generator,
                                         .flat_powers = flat_powers,
                                         .conway_modulus = options.modulus_given,
                                         .generators = field.model().generators});
  } catch (const expression::ParseError& error) {
    const std::string what = error.what();
    throw expression::ParseError(error.column() + row->place_of(part).column - 1,
                                 what.substr(what.find(": ") + 2));
  }
}

void Context::mention(const std::string& note) {
  if (!told_.contains(note) && std::ranges::count(pending_, note) == 0) pending_.push_back(note);
}

std::vector<std::string> Context::take_notes() {
  told_.insert(pending_.begin(), pending_.end());
  return std::exchange(pending_, {});
}

Integer decimal_number(Text text) {
  if (text.empty()) throw InvalidInput("a number is missing between two separators");
  if (!is_number(text)) throw InvalidInput(quote(text) + " is not a whole number");
  return Integer(std::string(text.substr(0, text.find('.'))), 10);
}

}  // namespace irred::tables
