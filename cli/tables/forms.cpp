#include "cli/tables/forms.hpp"

#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {

bool may_be_entry(Text value, const Notation& notation, bool bare) {
  value = unquoted(value);
  if (holds_entry(value, notation)) return true;
  if (notation.describes_itself())
    return group_of(value) ? holds_any_entry(value) : is_formula(value);
  const bool number = bare && notation.is_packed() &&
                      only(lower_case(value), kHexDigits.substr(0, std::max(notation.radix, 10)));
  return has_any(value, kDigits) ? number || group_of(value) : number && value.size() > 1;
}

bool is_placeholder(Text value) {
  return R"((?i)[][(){}"',0\s]*|(0[xbo]|\d*'[hdb])?0+(\.0)?[ul]*|null|nullptr|none|nil|undefined|nan|-1?)"_re
      .is_all_of(value);
}

std::uint64_t implied_degree(const Claims& claims, const Context& context) {
  if (context.options.width) return *context.options.width;
  if (!claims.degree) {
    throw NeedsOption(
        "the top term is implied, and nothing states the degree; give it with --width or "
        "--first-degree, or in a column before the entry");
  }
  if (*claims.degree < 0 || *claims.degree > kMaxDegree) {
    throw InvalidInput("the degree " + quote(claims.degree->get_str()) + " is out of range");
  }
  return claims.degree->get_ui();
}

Entry decoded_entry(const Notation& notation, const CheckedField& field,
                    std::vector<Integer> numbers, std::optional<std::uint64_t> degree) {
  if (notation.has_bits() && field.order() != 2) {
    throw NeedsOption("the bits of a number are coefficients in GF(2); give --field 2, or none");
  }
  return {field, notation::decode(notation, field.order(), std::move(numbers), degree)};
}

}  // namespace irred::tables
