#include "cli/options/field_options.hpp"

#include "properties/inputs/towers.hpp"

namespace irred::cli {

std::optional<expression::NamedField> field_with_moduli(const std::string& text) {
  std::optional<expression::NamedField> field;
  read_option("--field", text, [&] {
    field = expression::parse_field(text);
    if (field) properties::require_field(*field);
  });
  return field;
}

std::optional<expression::NamedField> FieldOptions::with_moduli() const {
  std::optional<expression::NamedField> field = field_with_moduli(order_.value_or(""));
  if (field && modulus_)
    throw InvalidInput("--field already gives the modulus, so leave out --modulus");
  return field;
}

Option FieldOptions::field_option() {
  return text_option(
      "--field", "F",
      "The order q, such as 7, 2^8 or 2^255-19, or a tower such as '7[u]/(u^2+1)[v]/(v^3-u-2)'",
      order_);
}

Option FieldOptions::modulus_option() {
  return text_option("--modulus", "M",
                     "m(z) for an extension field, such as z^2+z+1 (default: fixed by q)",
                     modulus_);
}

Integer FieldOptions::order() const {
  if (!order_) throw InvalidInput(modulus_ ? "--modulus needs --field" : "--field is required");
  if (const std::optional<expression::NamedField> named = with_moduli()) return named->order();
  Integer q;
  read_option("--field", *order_, [&] {
    q = expression::parse_order(*order_);
    split_order(q);
  });
  return q;
}

expression::NamedField FieldOptions::field() const {
  if (const std::optional<expression::NamedField> named = with_moduli()) return *named;
  const Integer q = order();
  Field field(modulus_ ? split_order(q).first : q);
  if (modulus_) {
    read_option("--modulus", *modulus_, [&] {
      const expression::Notation notation{.max_degree = kMaxExtensionDegree};
      const auto terms = expression::parse_polynomial(*modulus_, field.spec(), notation);
      field = Field(q, expression::to_dense(terms));
    });
  }
  return {field.spec()};
}

}  // namespace irred::cli
