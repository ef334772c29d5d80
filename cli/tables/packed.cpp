// Polynomials written as one number.
#include "cli/tables/forms.hpp"
#include "cli/tables/literals.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// As in 2^8 + 2^4 + 1, which is how MATLAB and Python set bits.
bool is_sum_of_powers(Text text) {
  return R"((2(\^|\*\*)\d+ *\+ *)+(2(\^|\*\*)\d+|[12]|2 *\+ *1))"_re.is_all_of(text);
}

Entry packed_entry(Text text, int radix, const Scope& scope, Context& context) {
  const Notation& notation = context.notation;
  std::optional<std::uint64_t> degree;
  const bool stated = context.options.width || scope.claims.degree;
  if (notation.leading_implied && (stated || notation.layout != Layout::kReversedBits)) {
    degree = implied_degree(scope.claims, context);
  } else if (notation.leading_implied) {
    context.mention("the width is taken from the highest bit, and --width would set it");
  }
  const Integer value =
      is_sum_of_powers(text) ? expression::parse_integer(text) : value_of(text, radix);
  return decoded_entry(notation, context.field(true), {value}, degree);
}

// The radix that bare decimal digits would have in a program, among numbers that have a prefix, or
// in a format whose name says none.
std::optional<int> rival_radix(Text text, const Scope& scope, const Context& context) {
  const int radix = context.notation.radix;
  const std::optional<Text> digits =
      R"(^\(?0*([1-9][\d_']*)(?:\.0+|[uUlLn]*|[ui]\d+)\)?$)"_re.group_in(text);
  if (!digits || radix == 2 || (digits->size() == 1 && (radix == 16 || *digits < "8")))
    return std::nullopt;
  if (scope.in_code && text[0] == '0' && radix == 10) return 8;
  if (context.options.radix_given || radix == 10 || (text[0] == '0' && radix == 8))
    return std::nullopt;
  const bool unnamed = context.notation.name.starts_with("crc") && !context.options.trial;
  const bool doubtful = scope.in_code || scope.keyed || scope.listed || context.options.pattern ||
                        context.has_prefixes || unnamed;
  if (!doubtful) return std::nullopt;
  if (radix == 16 && !scope.in_code && context.has_hex_digits()) return std::nullopt;
  return 10;
}

Entry read_packed(Text text, Scope& scope, Context& context) {
  const int radix = context.notation.radix;
  const std::optional<int> marked = marked_radix(text, radix);
  context.has_prefixes |= marked.has_value();
  if (context.options.trial && marked.value_or(radix) != radix) {
    throw InvalidInput("a guess takes only its own radix");
  }
  const std::optional<int> rival = rival_radix(text, scope, context);
  if (!rival) return packed_entry(text, radix, scope, context);
  const auto reading = [&](int each) {
    const std::string option = "--radix " + std::to_string(each);
    try {
      return option + " (" + shortened_text(packed_entry(text, each, scope, context)) + ")";
    } catch (const NeedsOption&) {
      throw;
    } catch (const InvalidInput& error) {
      return option + " (" + error.what() + ")";
    }
  };
  throw NeedsOption(quote(text) + (*rival == 8 ? " may be octal" : " may be decimal") +
                    "; write it with a prefix, or give " + reading(*rival) + ", or " +
                    reading(radix));
}

// Joe and Kuo's row without its header: the dimension, s, a, and s odd direction numbers.
std::vector<Cell> sobol_cells(const std::vector<Cell>& cells, bool trial) {
  const auto is_odd = [](const Cell& cell) { return decimal_number(cell.text) % 2 != 0; };
  const bool directions = decimal_number(cells[1].text) == cells.size() - 3 &&
                          std::all_of(cells.begin() + 3, cells.end(), is_odd);
  // The dimension counts the polynomials from 2, so it exceeds the degree.
  const bool usual = directions && decimal_number(cells[0].text) > decimal_number(cells[1].text);
  if (!is_number(cells[0].text) || (trial ? !usual : !directions && cells.size() > 3)) {
    throw InvalidInput("expected d, s, a and s odd numbers; other columns need a header");
  }
  return {{cells[1].text, 0, false, Use::kDegree}, {cells[2].text, ' ', false, Use::kEntry}};
}

// With no number that says its radix, the entry is a row's last cell, or each member of a list.
void choose_bare_numbers(std::vector<Cell>& cells, const Scope& scope, int radix) {
  if (cells.size() > 1 && !is_number(cells.end()[-2].text) && cells.back().separator == ' ' &&
      cells.end()[-2].text != "return") {
    throw InvalidInput("expected a number, or a label and a colon before one");
  }
  if (scope.listed && cells.size() == 2 && is_number(cells[0].text) && is_number(cells[1].text) &&
      decimal_number(cells[0].text) + 1 ==
          mpz_sizeinbase(value_of(cells[1].text, radix).get_mpz_t(), 2)) {
    throw InvalidInput(quote(cells[0].text) +
                       " may be a degree or an entry; if it is a degree, put a colon after it");
  }
  for (std::size_t i = scope.listed ? 0 : cells.size() - 1; i < cells.size(); ++i) {
    cells[i].use = Use::kEntry;
  }
}

std::vector<Cell> cut_packed(Text text, const Scope& scope, Context& context) {
  const Notation& notation = context.notation;
  if (is_sum_of_powers(text)) return {{text, 0, false, Use::kEntry}};
  std::vector<Cell> cells = split_cells(text, has_shift(text) ? Spaces::kJoin : Spaces::kSeparate);
  if (notation.name == "sobol" && cells.size() > 2 && is_number(cells[1].text) && !scope.listed) {
    return sobol_cells(cells, context.options.trial);
  }
  for (Cell& cell : cells) {
    const std::optional<Group> group = group_of(cell.text);
    const bool one = group && split_cells(group->inside, Spaces::kJoin).size() == 1;
    const bool term = !group || (one && group->bracket == '(' && group->name.size() <= 3);
    if ((marked_radix(cell.text, notation.radix) && (!group || one)) ||
        (has_shift(cell.text) && term)) {
      cell.use = Use::kEntry;
    } else if (group && (holds_entry(group->inside, notation) || cells.size() == 1 ||
                         (!one && has_any(group->inside, kDigits) &&
                          (scope.depth > 0 || group->bracket == '{')))) {
      cell.use = Use::kGroup;
    }
  }
  if (!cells.empty() && std::ranges::count(cells, Use::kOther, &Cell::use) == std::ssize(cells)) {
    choose_bare_numbers(cells, scope, notation.radix);
  }
  bool after_entry = false;
  for (Cell& cell : cells) {
    if (cell.use != Use::kOther) {
      if (std::exchange(after_entry, true) && !is_one_of(cell.separator, ",; \t")) {
        throw InvalidInput("the row has several numbers; choose the entry with --column");
      }
      continue;
    }
    if (is_number(cell.text) && !scope.listed) {
      cell.use = Use::kDegree;
    } else if (only(cell.text, kHexDigits) &&
               (has_any(cell.text, kDigits) || (cell.separator == ',' && !cell.text.empty()))) {
      throw InvalidInput(quote(cell.text) + " may be an entry too; choose one with --column");
    }
  }
  return cells;
}

}  // namespace

const Form kPackedForm{cut_packed, read_packed};

}  // namespace irred::tables
