#include "cli/tables/prose.hpp"

#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// A number beside one of these counts something.
constexpr Text kCountingWord =
    "(appendix|base|below|bits?|chapter|column|crc|deg|degrees?|entries|fig|figure|from|ieee|iso|"
    "[mn]|masks|mod|modulo|no|note|of|order|over|page|part|polynomials|rev|revision|rfc|rows|"
    "section|size|table|than|through|to|version|vol|width|xapp)";

// A power such as x^8, a shift, or a sum of terms that are not generic like x^n.
bool holds_formula(Text text) {
  if (R"(([A-Za-z)]|_\d)(¹|²|³|\xe2\x81| *(\^|\*\*)[ {(]*[^A-Za-z {(])|\bx\*x\b|\b[xX]\d+ *\+)"_re
          .is_in(text)) {
    return true;
  }
  if (has_shift(text)) return true;
  return contains(text, "+") && contains(R"(C\+\+)"_re.struck_from(text), "+") &&
         !(R"([A-Za-z)] *(\^|\*\*))"_re.is_in(text) && count_words(text) > 1);
}

// One that says its base, or that unknown markup has broken in two.
bool holds_marked_number(Text text) {
  return R"(\b0[xXbo]\w|'[hHbdo][[:xdigit:]_]+\b|\b[xX]"\w|\b16#\w|)"
         R"(\d(</?\w+>|\xef\xbf\xbd)\w|\w(</?\w+>|\xef\xbf\xbd)\d)"_re.is_in(text);
}

bool holds_long_list(Text text) {
  return R"(\b\d+(\.0+)?([,;\s"]+\d+(\.0+)?){2}\b)"_re.is_in(text);
}

// Without the parts of a date, a time, a version, or a name such as CRC-32 or GF(2^8).
std::string without_bound_numbers(Text text) {
  return R"(GF\([\w^*]+|\w+([-/^]\w+)+|\w*\d([:.]\d+)+|\b\d\d?[, ]+(19|20)\d\d\b)"_re.struck_from(
      R"(\.0+\b)"_re.struck_from(text));
}

// Without those, and without the numbers that words explain, as in "Table 2, degrees 3 to 168".
std::string without_explained_numbers(Text text) {
  static const Regex counted = [] {
    const std::string word(kCountingWord), range = R"(\d+( (and|to) \d+)?)";
    return Regex(R"((?i)\b)" + word + "[ .=<]*" + range + R"(\b|\b)" + range +
                 R"( (\w+ polynomials|)" + word + R"()\b)");
  }();
  return counted.struck_from(R"(\b(19|20)\d\d\b)"_re.struck_from(without_bound_numbers(text)));
}

// Two numbers in a row, unless each has its word, as in "Table 3, 8 bits".
bool holds_pair(Text text) {
  static const Regex counted = [] {
    const std::string word(kCountingWord);
    return Regex(R"((?i)\b)" + word + R"( \d+[,;]? \d+ )" + word + R"(\b)");
  }();
  if (!R"(\d[,;\s]+\d)"_re.is_in(text)) return false;
  return R"(\d,\d{1,3}\b)"_re.is_in(text) ||
         R"(\b\d+~?[,;\s]+\d+\b)"_re.is_in(counted.struck_from(without_bound_numbers(text)));
}

// Numbers that could be an entry, with nothing beside them to say that they are not.
bool holds_loose_numbers(Text text, const Notation& notation) {
  if (notation.describes_itself()) return false;
  if (R"((?i)\b(taps?|exponents|poly|mask)\W+\d+([-/]\d|\W*$))"_re.is_in(text)) return true;
  const std::string rest = without_explained_numbers(text);
  if (notation.is_list()) return R"(\b\d+\b.*\b\d+\b)"_re.is_in(rest);
  if (notation.radix != 16) return R"(\b([2-9]|\d\d+)\b)"_re.is_in(rest);
  // Letters alone are a number only as the last word, in capitals or set apart.
  return R"(\b([[:xdigit:]]*\d[[:xdigit:]]*|\d[[:xdigit:]]*h)\b)"_re.is_in(
             R"(\b[01]\b)"_re.struck_from(rest)) ||
         R"(\w(\W+[A-F]{2,}|(\W{2,}|[^\w ])[a-fA-F]{2,})\W*$)"_re.is_in(rest);
}

}  // namespace

// The symbols that UTF-8 starts with 0xc2 or 0xe2 are no letters.
bool has_word(Text text) {
  return count_words(text) > 0 ||
         std::ranges::count_if(text, [](unsigned char c) { return c > 0xc2 && c != 0xe2; }) > 1;
}

bool holds_entry(Text text, const Notation& notation) {
  if (notation.describes_itself()) return holds_formula(text);
  if (notation.is_packed()) return holds_marked_number(text) || has_shift(text);
  return holds_long_list(text) || holds_pair(text);
}

bool holds_any_entry(Text text) {
  return holds_formula(text) || holds_marked_number(text) || holds_long_list(text) ||
         R"([[({][ "]*\d{1,3}[,; \t"]+\d{1,3}[ "]*[])}])"_re.is_in(text);
}

bool is_prose(Text row, const Notation& notation) {
  row = trim(row, ",;| \t");
  if (!has_word(row) || holds_any_entry(row) || holds_entry(row, notation) ||
      holds_loose_numbers(row, notation)) {
    return false;
  }
  const std::vector<Cell> cells = split_cells(row, Spaces::kJoin);
  const bool digits = has_any(row, kDigits);
  if (cells.empty() || R"(^(\{|\[.*[\d,"]))"_re.is_in(row)) return false;
  if (cells.size() == 1 && !contains(cells[0].text, " ") && digits) return false;
  if (has_any(cells[0].text.substr(0, 1), kDigits) && count_words(row, 3) < 2) return false;
  // What follows a label is a value, unless it has words, or is a date or a time.
  const Text last = cells.back().text;
  const bool time = cells.size() > 2 && cells.back().separator == ':' && is_number(last);
  const bool formula = last.size() < 8 && has_any(last, "xX") && has_any(last, "-*");
  return cells.size() == 1 || time || (!has_any(last, kDigits) && !formula) ||
         R"([A-Za-z]{3}|GF\(|^(19|20)\d\d$|^\d+[-/.]\d+[-/.][-/.\d ]{2,}$)"_re.is_in(last);
}

bool is_statement(Text row) {
  const std::vector<Text> sides = split_at(trim(row, ",; \t"), '=');
  if (sides.size() > 1) return has_word(sides.back()) && unquoted(sides.back()) != sides.back();
  return row.ends_with(';') || (group_of(row) && is_letter(row[0])) ||
         R"(^\W*(begin|class|def|else|end(case|function|generate|module|package)?|export|extern|)"
         R"(from|function|import|library|module|namespace|package|pass|private|public|return|use|)"
         R"(using)\b)"_re.is_in(row);
}

bool is_lost_entry(Text row) {
  return R"((?i)^[^=]*(poly|taps|mask)[^=]*=.)"_re.is_in(row) && !is_statement(row) &&
         count_words(row) < 6;
}

std::optional<Text> heading_degree(Text row) {
  if (!R"((?i)degree *\d+ *:?|(degree|[mn])[ =:]*\d+ *:)"_re.is_all_of(row)) return std::nullopt;
  return R"((\d+))"_re.group_in(row);
}

std::optional<Pair> size_setting(Text row) {
  if (!R"((?i)(\b|_)(bits|count|deg|degree|len|length|n|num|size|version|width)(_\D*)?["']?)"
       R"(\s*(:=|[:=])\s*\d+[,;\s]*$)"_re.is_in(row) ||
      holds_any_entry(row)) {
    return std::nullopt;
  }
  const std::vector<Pair> pairs = split_pairs(row);
  return pairs.size() == 1 ? std::optional(pairs[0]) : std::nullopt;
}

bool is_dated_title(Text row) {
  return R"([A-Z][a-z][A-Za-z ]+[,:] (19|20)\d\d[,;\s]*)"_re.is_all_of(row);
}

bool is_command(Text row, const Notation& notation) {
  return R"(^(gap>|sage:|>>>|\?) [^[]*\w\w\([^[]*$)"_re.is_in(row) && notation.describes_itself() &&
         !holds_entry(row, notation) && !holds_long_list(row) && !holds_marked_number(row);
}

}  // namespace irred::tables
