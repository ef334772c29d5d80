#include "cli/tables/comments.hpp"

#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// Not a spreadsheet's #N/A or #DIV/0!, Verilog's #(...), VHDL's 16#FF#, nor "C#" or "No. #2".
bool is_hash_comment(Text before, Text after) {
  if (R"(^(N/A|[/0A-FILMNRUV]{3,}[!?]|\((\s*$|\.\w|.*(parameter|\d'[bdho]))))"_re.is_in(after)) {
    return false;
  }
  if (trim(before).empty()) return true;
  if (R"(\b16#\w*$|\b[CF]$)"_re.is_in(before)) return false;
  if (R"(\b16$)"_re.is_in(before) && contains(after, "#")) return false;
  if (after.empty()) return true;
  if (is_one_of(after[0], ",;\t") && is_letter(before.back())) return false;
  return !is_digit(after[0]) || (has_any(before, kDigits) && !is_one_of(before.back(), ",;"));
}

bool is_words(Text text) { return count_words(text) > 0 && !has_any(text, "0123456789+^"); }

// GP numbers its results "%1 = ", Perl has "my %taps = ", and "% 7" just after a formula or a
// number may be a remainder.
bool is_percent_comment(Text before, Text after) {
  if (trim(before).empty()) return !R"(^\d+ = )"_re.is_in(after);
  if (is_digit(before.back()) && has_any(after.substr(0, 1), ",;\t")) return false;
  if (R"(\b(my|our|local) $)"_re.is_in(before)) return false;
  const bool apart =
      before.ends_with("  ") || before.ends_with('\t') || is_one_of(trim(before).back(), ",;]\\");
  const bool list = count_words(before, 1) == 0 && has_any(trim(before), ", ");
  const bool formula = contains(after, "^") && !contains(before, "^");
  return apart || list || formula || trim(after).empty() || count_words(after) > 0;
}

}  // namespace

bool starts_comment(Text line, std::size_t i) {
  const Text before = line.substr(0, i), rest = line.substr(i);
  switch (rest[0]) {
    case '#':
      return is_hash_comment(before, rest.substr(1));
    case '%':
      return is_percent_comment(before, rest.substr(1));
    case '/':
      return rest.starts_with("//");
    case '-':  // VHDL's, which after a value could also be a dash before an entry.
      return R"(^--([^-\d]|$))"_re.is_in(rest) &&
             (R"((^|[,;(]|\b[xXbB]"\w+"|\d[)#])\s*$)"_re.is_in(before) || is_words(rest) ||
              (contains(before, "=") && rest.starts_with("-- ")));
    case '!':  // Fortran's.
      return rest.starts_with("! ") && has_any(before, kDigits) && is_words(rest);
    case '\\':  // GP's, unless it ends a row of LaTeX.
      return rest.starts_with("\\\\") && trim(before).empty() && !contains(rest, " & ");
    case '"':  // As a spreadsheet saves one.
      return rest.starts_with("\"#") && !rest.starts_with("\"#define") && trim(before).empty() &&
             !has_any(rest.substr(quotation_length(rest, 0)), kDigits);
    default:
      return false;
  }
}

void rewrite_definition(std::string& line, std::size_t i) {
  // With a gap after the '#', it is a comment unless it has a name in capitals and a number.
  if (!R"(^([#`]define\s+\S+\s+([^\s/]|/\*)|#\s+define\s+[A-Z_\d]+\s+\(*\d))"_re.is_in(
          Text(line).substr(i))) {
    return;
  }
  const std::size_t name = line.find_first_not_of(" \t", line.find("define", i) + 6);
  line.replace(i, name - i, name - i, ' ');
  line[line.find_first_of(" \t", name)] = '=';
}

}  // namespace irred::tables
