// Finding the formulas in a row. The expression parser reads them.
#include "cli/tables/forms.hpp"
#include "cli/tables/literals.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

bool has_power(Text text) { return R"(\^|\*\*|¹|²|³|\xe2\x81)"_re.is_in(text); }
bool has_power_or_sum(Text text) { return contains(text, "+") || has_power(text); }

// Brackets around one formula belong to it, and so does a name before them, as in Mod(1, 2).
bool is_group(const Cell& cell) {
  const std::optional<Group> group = group_of(cell.text);
  if (!group || group->inside.empty()) return false;
  const Text inside = group->inside;
  if (!is_formula(inside) &&
      !(has_any(inside, kDigits) && (has_any(inside, "[{,") || group->bracket == '['))) {
    return false;
  }
  const bool wraps = group->bracket == '[' || is_one_of(inside[0], "[\"'");
  if (count_words(group->name, 1) > 0) {
    return (has_word(group->name) && wraps && is_formula(inside)) || split_pairs(inside).size() > 1;
  }
  return wraps || group_of(inside) || inside.ends_with(',') ||
         split_cells(inside, Spaces::kJoin).size() > 1;
}

// Takes off "(mod 7)", "over GF(7)", SymPy's and galois's Poly(...), and a name in brackets.
Text without_field(Text formula, Context& context) {
  for (const Text pattern : {"Poly(@,GF(@))", "Poly(@,x,modulus=@)", "Poly(@,x,domain='GF(@)')"}) {
    if (const auto holes = match(formula, pattern)) {
      context.name_order(expression::parse_integer(holes->back()));
      return holes->front();
    }
  }
  for (const Text word : {"(mod", "\\pmod", "\\bmod", " mod", "(over", " over", " in "}) {
    const std::size_t start = formula.rfind(word);
    if (start == Text::npos) continue;
    Text name = formula.substr(start + word.size());
    if (word[0] == '(' && !take_suffix(name, ")")) continue;
    const auto order = contains(word, "mod") ? expression::parse_integer(name) : order_named(name);
    if (!order) continue;
    context.name_order(*order);
    return trim(formula.substr(0, start));
  }
  if (const std::size_t start = formula.rfind(" ("); start != Text::npos) {
    const Text remark = inside_brackets(formula.substr(start + 1)).value_or("");
    if (count_words(remark, 3) > 0 && !has_power_or_sum(remark) && !has_any(remark, "(\\") &&
        !contains(lower_case(remark), "mod ")) {
      context.mention("words after an entry are ignored");
      return formula.substr(0, start);
    }
  }
  return formula;
}

// GP and GAP write the characteristic in each coefficient.
void name_field_by_residue(Text formula, Context& context) {
  for (const Text name : {"Mod(", "ZmodpZObj(", "Z("}) {
    const std::size_t start = formula.find(name);
    if (context.field_known() || start == Text::npos) continue;
    const Text call = formula.substr(start + name.size() - 1);
    const Text last = split_at(call.substr(1, closing_bracket(call).value_or(1) - 1), ',').back();
    if (is_number(last)) context.name_order(decimal_number(last));
  }
}

// As in X7+X6+1: a sum with no power, and with digits just after a letter.
bool has_flat_powers(Text formula) {
  return !has_power(formula) && !contains(formula, "0x") && contains(formula, "+") &&
         R"([A-Za-z]\d)"_re.is_in(formula);
}

// In "3 x^3 + x + 1" the first word may be a column or a coefficient.
Entry read_terms(Text formula, Claims& claims, Context& context) {
  if (has_shift(formula)) {
    return decoded_entry({.layout = Layout::kBits}, context.field(true), {value_of(formula, 10)});
  }
  take_suffix(formula, ".");
  formula = without_field(formula, context);
  name_field_by_residue(formula, context);
  const CheckedField field = context.field();
  if (formula.starts_with('+')) {
    throw InvalidInput("it starts with '+'; if it goes on from the line before, join the two");
  }
  if (formula.starts_with("- ")) {
    throw InvalidInput(
        "'- ' may be a bullet, a sign, or go on from the line before; write a sign "
        "with no space after it");
  }
  if (field.order() == 2 && contains(formula, "0x") && !contains(formula, "0x^") &&
      !contains(formula, "0x ") && !formula.ends_with("0x")) {
    throw InvalidInput("hex within a formula may be a coefficient or the lower terms");
  }
  const auto parse = [&](Text text) {
    const bool flat = has_flat_powers(text);
    if (flat) context.mention("digits just after the variable are read as its exponent");
    return Entry{field, context.expression(text, field, flat)};
  };
  const Text word = formula.substr(0, formula.find(' '));
  const Text rest = trim(formula.substr(word.size()));
  if (!rest.empty() && !is_one_of(rest[0], "+-*/^\\")) {
    const bool numbering =
        is_number(trim(word, "().")) && is_one_of(word.back(), ".)") && !word.starts_with('(');
    const bool label = count_words(word, 3) > 0 && !has_any(word, "^+*\\$") &&
                       !word.starts_with("Mod") && !has_any(rest.substr(0, 1), "(");
    if (numbering || label) return parse(unquoted(rest));
    if (is_number(trim(word, "()")) &&
        (is_letter(rest[0]) || is_digit(rest[0]) || rest[0] == '$')) {
      Entry entry = parse(rest);
      const Integer n = decimal_number(trim(word, "()"));
      const bool reduced = abs(n) < field.characteristic();
      if (!is_letter(rest[0]) || (n == entry.degree() && !reduced)) {
        claims.others.push_back({"", Role::kDegree, trim(word, "()")});
        return entry;
      }
      if (n == 1) return entry;
      if (!R"(\d [A-Za-z])"_re.is_in(rest)) {
        throw InvalidInput(quote(word) +
                           " may be a column or a coefficient; put a comma or a '*' "
                           "after it");
      }
    }
  }
  return parse(formula);
}

Entry read_formula(Text formula, Scope& scope, Context& context) {
  Entry entry = read_terms(formula, scope.claims, context);
  if (context.notation.leading_implied) {
    notation::add_leading_term(entry.terms, implied_degree(scope.claims, context));
  }
  return entry;
}

std::vector<Cell> cut_formulas(Text text, const Scope& /*scope*/, Context& /*context*/) {
  std::vector<Cell> cells = split_cells(text, Spaces::kJoin);
  const Cell* previous = nullptr;
  for (Cell& cell : cells) {
    if (is_group(cell)) {
      cell.use = Use::kGroup;
    } else if (is_formula(cell.text) || contains(cell.text, "PolynomialRing(")) {
      // A lone letter that is not the variable is a remark, such as Y in a column of flags.
      if (previous != nullptr && cell.separator != '=' && cell.text.size() == 1 &&
          previous->text.size() > 1 &&
          !contains(lower_case(previous->text), lower_case(cell.text))) {
        continue;
      }
      if (previous != nullptr && !is_one_of(cell.separator, ",;")) {
        throw InvalidInput(
            "two formulas that no comma separates; write one polynomial, or choose "
            "it with --column");
      }
      cell.use = Use::kEntry;
      previous = &cell;
    }
  }
  return cells;
}

}  // namespace

bool is_formula(Text cell) {
  if (has_shift(cell)) return has_any(cell, "+|^");
  if (count_words(cell, 1) == 0 && !contains(cell, "$.1")) return false;
  if (match(cell, "GF(@)") || is_field_label(cell)) return false;
  if (has_power_or_sum(cell) || contains(cell, "Mod(")) return true;
  if (count_words(cell) > 0) return false;
  // A term or a difference, but not 0xB or 11B, nor a name such as f(x) or p1.
  if (cell.starts_with("0x")) return false;
  return R"([a-zDTXYZ])"_re.is_all_of(cell) || cell == "x_1" || has_any(cell, "-*") ||
         is_one_of(cell.back(), "xX");
}

const Form kFormulaForm{cut_formulas, read_formula};

}  // namespace irred::tables
