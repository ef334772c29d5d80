#include "cli/tables/literals.hpp"

#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

struct Literal {
  Text digits;
  int base = 0;  // If it is marked.
  Text size{};   // Verilog's.
};

int base_marked(char mark) {
  const std::size_t i = Text("xhXHbBoOdD").find(mark);
  return i == Text::npos ? 0 : i < 4 ? 16 : i < 6 ? 2 : i < 8 ? 8 : 10;
}

Text without_cast(Text text) {
  if (const auto holes = match(text, "UINT@_C(@)")) text = holes->back();
  if (const auto holes = match(text, "(@)@"); holes && count_words(holes->front(), 3) > 0) {
    if (!holes->back().empty()) text = holes->back();
  }
  return text.starts_with('(') ? inside_brackets(text).value_or(text) : text;
}

Literal literal_of(Text text, int base) {
  Literal literal{without_cast(text)};
  text = literal.digits;
  const std::size_t mark = std::min(text.find_first_not_of(kDigits), text.size());
  const Text head = text.substr(0, mark), rest = text.substr(mark);
  if (rest.size() > 2 && rest[0] == '\'' && base_marked(rest[1]) != 0) {
    literal = {rest.substr(2), base_marked(rest[1]), head};
  } else if (rest.size() > 3 && rest[1] == '"' && rest.back() == '"' && base_marked(rest[0]) != 0) {
    literal = {rest.substr(2, rest.size() - 3), base_marked(rest[0]), head};
  } else if (head == "16" && rest.size() > 2 && rest[0] == '#') {
    literal = {trim(rest, "#"), 16};
  } else if (head == "0" && rest.size() > 1 && is_one_of(rest[0], base == 16 ? "xX" : "xXbBoO")) {
    literal = {rest.substr(1), base_marked(rest[0])};
  } else if (base == 16 &&
             R"(\$.+|([A-F]+|[[:xdigit:]]*\d[[:xdigit:]_]*)[hH])"_re.is_all_of(text)) {
    if (!take_prefix(text, "$")) text.remove_suffix(1);
    literal = {text, base};
  }
  // A type's suffix, or a spreadsheet's fraction. None could be a part of the number.
  if (const auto digits =
          R"(^(.*?)(?:_?[ui](?:8|16|32|64|128)|[uUlL]{1,3}|\.U|n|\.0+)$)"_re.group_in(
              literal.digits)) {
    literal.digits = *digits;
  }
  return literal;
}

Integer literal_value(Text text, int base) {
  const Literal literal = literal_of(text, base);
  if (literal.base != 0) base = literal.base;
  std::string digits = lower_case(literal.digits);
  std::erase_if(digits, [](char c) { return c == '_' || c == '\''; });
  if (digits.empty() || !only(digits, kHexDigits.substr(0, base))) {
    throw InvalidInput(quote(text) + " is not a number in base " + std::to_string(base));
  }
  if (digits.size() > kMaxDegree + 1) throw InvalidInput("the number has too many digits");
  if (base == 16 && literal.base == 0 && text.starts_with("0b") && digits.size() > 4 &&
      only(Text(digits).substr(2), "01")) {
    throw InvalidInput(quote(text) + " may be binary or hex; give --radix 2, or write hex with 0x");
  }
  Integer value(digits, base);
  if (!literal.size.empty() &&
      decimal_number(literal.size) < mpz_sizeinbase(value.get_mpz_t(), 2)) {
    throw InvalidInput(quote(text) + " has more bits than its size");
  }
  return value;
}

Integer operand_value(Text text) {
  text = without_cast(trim(text));
  if (text.size() > 1 && text[0] == '0' && is_digit(text[1])) {
    throw InvalidInput(quote(text) + " may be octal or decimal");
  }
  return literal_value(text, 10);
}

Integer shifted(const Integer& value, Text places) {
  const Integer count = operand_value(places);
  if (count + mpz_sizeinbase(value.get_mpz_t(), 2) > kMaxDegree + 1) {
    throw InvalidInput("the degree is too large: the limit is " + std::to_string(kMaxDegree));
  }
  return value << count.get_ui();
}

// Terms share no bit, so '+', '|' and '^' mean the same, and so do their orders of precedence.
Integer shifts_value(Text text, int depth) {
  if (depth > expression::kMaxNesting) throw InvalidInput("the brackets are nested too deep");
  for (const char sign : {'|', '^', '+'}) {
    const std::vector<Text> terms = split_at(text, sign);
    if (terms.size() == 1) continue;
    Integer bits = 0;
    for (const Text term : terms) {
      if ((sign == '+' && split_at(term, '<').size() > 1) ||
          (sign == '^' && split_at(term, '+').size() > 1)) {
        throw InvalidInput(quote(text) + " needs brackets around each term");
      }
      const Integer value = shifts_value(term, depth + 1);
      if ((bits & value) != 0) throw InvalidInput("a bit of " + quote(term) + " comes twice");
      bits |= value;
    }
    return bits;
  }
  if (const std::vector<Text> sides = split_at(text, '<'); sides.size() == 3 && sides[1].empty()) {
    return shifted(operand_value(sides[0]), sides[2]);
  }
  if (const auto holes = match(text, "BIT(@)")) return shifted(1, holes->front());
  const Text inner = without_cast(text);
  return inner.size() < text.size() ? shifts_value(inner, depth + 1) : operand_value(text);
}

}  // namespace

std::optional<int> marked_radix(Text text, int base) {
  const int marked = literal_of(text, base).base;
  return marked == 0 ? std::nullopt : std::optional(marked);
}

Integer value_of(Text text, int base) {
  return has_shift(text) ? shifts_value(text, 0) : literal_value(text, base);
}

}  // namespace irred::tables
