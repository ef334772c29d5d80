#include "cli/tables/claims.hpp"

#include "cli/tables/regex.hpp"

namespace irred::tables {

bool is_period(const Integer& n, const Entry& entry) {
  return entry.degree() > 0 && n + 1 == Integer(1) << entry.degree();
}

void Claims::state_degree(Text number, const std::string& where) {
  const std::optional<Integer> n = saved_number(number);
  if (!n)
    throw InvalidInput(where + " says degree " + quote(number) + ", which is no whole number");
  if (degree && *degree != *n) {
    throw InvalidInput(source + " says degree " + quote(degree->get_str()) + ", and " + where +
                       " says " + quote(number) + "; choose the entry with --column");
  }
  degree = n;
  source = where;
}

void Claims::name_field(Context& context) const {
  context.forget_order();
  for (const Integer& q : orders) {
    if (!context.field_known() && split_order(q).second == 1) context.name_order(q);
  }
}

void Claims::check(const Entry& entry) const {
  const Integer& q = entry.field.order();
  // The length of a register is its degree, and that of its sequence is 2^d - 1.
  const bool period = degree && contains(lower_case(source), "len") && is_period(*degree, entry);
  if (degree && *degree != entry.degree() && !period) {
    throw InvalidInput("the row says degree " + quote(degree->get_str()) +
                       ", but the entry has degree " + std::to_string(entry.degree()) + ": " +
                       quote(entry.text) + " in column " + std::to_string(entry.column) + " is " +
                       shortened_text(entry) +
                       (source == "the row" ? "" : "; the stated degree is from " + source));
  }
  for (const Integer& order : orders) {
    Integer rest;
    const auto power = mpz_remove(rest.get_mpz_t(), order.get_mpz_t(), q.get_mpz_t());
    if (rest == 1 && (power == 1 || static_cast<std::int64_t>(power) == entry.degree())) continue;
    throw InvalidInput("the row's field of order " + quote(order.get_str()) +
                       " is neither the one in use, of order " + quote(q.get_str()) +
                       ", nor the one that the entry defines");
  }
}

std::optional<Integer> saved_number(Text text) {
  if (is_number(text)) return decimal_number(text);
  const std::optional<Text> whole =
      R"(^(\d+|[1-9]\d?\d?(?:[,. ']\d\d\d)+)(?:[.,]00?)?$)"_re.group_in(text);
  if (const std::optional<Text> digits = R"(^(\d(?:[.,]\d+)?)[eE]\+\d\d?$)"_re.group_in(text)) {
    // A number with fewer digits than its exponent needs may have been rounded.
    const std::string all = R"(\D)"_re.struck_from(*digits, "");
    const std::size_t length = decimal_number(text.substr(digits->size() + 2)).get_ui() + 1;
    if (all.size() >= length && only(Text(all).substr(length), "0"))
      return decimal_number(all.substr(0, length));
  }
  if (!whole) return std::nullopt;
  return decimal_number(R"(\D)"_re.struck_from(*whole, ""));
}

std::optional<Integer> order_named(Text text) {
  text = trim(text, " $");
  if (text.size() > 3 && text.ends_with(']') && text[text.size() - 3] == '[') text.remove_suffix(3);
  for (const Text pattern : {"GF(@)", "F_@", "F(@)", "F@", "Z_@", "Z/@Z"}) {
    const auto holes = match(text, pattern);
    if (!holes || !has_any(trim(holes->front(), "{( ").substr(0, 1), kDigits)) continue;
    Integer q = expression::parse_integer(holes->front());
    if (pattern[0] == 'Z' && split_order(q).second > 1) {
      throw InvalidInput(quote(text) + " is not a field");
    }
    return q;
  }
  return std::nullopt;
}

bool is_field_label(Text cell) {
  const bool ring = cell.size() < 20 && cell.ends_with("[x]") && !contains(cell, " ");
  return (ring || match(cell, "GF(@)")) && order_named(cell);
}

}  // namespace irred::tables
