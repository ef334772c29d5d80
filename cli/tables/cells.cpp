#include "cli/tables/cells.hpp"

#include <algorithm>

#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

constexpr Text kPunctuation = ",;|&:=";

// As in "8 => taps" and Scala's "8 -> taps".
bool is_arrow(Text text) { return text.starts_with("=>") || text.starts_with("->"); }

std::size_t gap_end(Text text, std::size_t i) {
  return std::min(text.find_first_not_of(kBlanks, i), text.size());
}

// Whether the blanks from `i` to `end` are more than a space, and not beside an operator.
bool is_wide_gap(Text text, std::size_t i, std::size_t end) {
  if (end == text.size() || i == 0) return true;
  const bool sign = text[end] == '-' && (text[i] == ' ' || text.substr(end + 1).starts_with(' '));
  return text.substr(i, end - i) != " " && !sign && !is_one_of(text[end], "+*^<") &&
         !is_one_of(text[i - 1], "+-*^<");
}

// Among shifts, '|' is an operator.
std::size_t cell_length(Text text, Spaces spaces, bool shifts) {
  std::size_t i = 0;
  while (i < text.size()) {
    const char c = text[i];
    if (i + 1 < text.size() &&
        (c == '\\' ? is_one_of(text[i + 1], ",; ") : c == ':' && text[i + 1] == ':')) {
      i += 2;  // LaTeX's spaces, and the scopes of C++.
    } else if (is_one_of(c, kBlanks)) {
      const std::size_t end = gap_end(text, i);
      const bool beside_or = shifts && i > 0 && contains(text.substr(i - 1, end - i + 2), "|");
      if (spaces == Spaces::kSeparate || (is_wide_gap(text, i, end) && !beside_or)) break;
      i = end;
    } else if ((is_one_of(c, kPunctuation) && !(shifts && c == '|')) || is_arrow(text.substr(i))) {
      break;
    } else {
      i = unit_end(text, i);
    }
  }
  return std::min(i, text.size());
}

// The length of the sign at `i` that puts a key before a value, or 0.
std::size_t sign_length(Text text, std::size_t i) {
  const Text two = text.substr(i, 2);
  if (two == "::" || two == "==" || (i > 0 && is_one_of(text[i - 1], ":=!>"))) return 0;
  if (is_arrow(two) || is_among(two, ":= <= &=")) return 2;
  return is_one_of(text[i], ":=") ? 1 : 0;
}

}  // namespace

bool is_among(Text word, Text list) {
  for (std::size_t i = 0; i < list.size();) {
    const std::size_t end = std::min(list.find(' ', i), list.size());
    if (list.substr(i, end - i) == word) return true;
    i = end + 1;
  }
  return false;
}

bool is_number(Text text) {
  take_prefix(text, "-");
  if (const std::size_t point = text.find(".0"); point != Text::npos) {
    text = only(text.substr(point + 1), "0") ? text.substr(0, point) : "";
  }
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::size_t count_words(Text text, std::size_t letters) {
  std::size_t count = 0;
  std::size_t run = 0;
  for (const char c : text) {
    run = is_letter(c) ? run + 1 : 0;
    if (run == letters) ++count;
  }
  return count;
}

std::string lower_case(Text text) {
  std::string lower(text);
  for (char& c : lower) c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
  return lower;
}

std::string counted(std::size_t n, const std::string& one, const std::string& many) {
  return std::to_string(n) + " " + (n == 1 ? one : many);
}

Text trim(Text text, Text set) {
  text.remove_prefix(std::min(text.find_first_not_of(set), text.size()));
  return text.substr(0, text.find_last_not_of(set) + 1);
}

bool take_prefix(Text& text, Text prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool take_suffix(Text& text, Text suffix) {
  if (!text.ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

// An apostrophe also serves in words, in GP's 'x, and in Verilog's 8'hFF and '{...}.
std::size_t quotation_length(Text text, std::size_t i) {
  const char mark = text[i];
  if (mark == '$') {  // LaTeX's, around a list. A formula may have columns inside them.
    const std::size_t end = text.find_first_not_of("0123456789, ", i + 1);
    return end != Text::npos && text[end] == '$' && is_digit(text[end - 1]) ? end + 1 - i : 0;
  }
  if (mark != '"' && mark != '\'' && mark != '`') return 0;
  if (mark != '"' && i > 0 && !is_one_of(text[i - 1], " \t\n([{,;:=|&")) return 0;
  if (text.substr(i).starts_with("'{")) return 0;
  std::size_t end = i + 1;
  while (end < text.size() && text[end] != mark) end += text[end] == '\\' && mark == '"' ? 2 : 1;
  if (end >= text.size()) return 0;
  const bool in_word = end + 1 < text.size() && is_word_character(text[end + 1]);
  return mark != '"' && in_word ? 0 : end + 1 - i;
}

Text unquoted(Text text) {
  text = trim(text);
  if (!text.empty() && quotation_length(text, 0) == text.size()) {
    text = trim(text.substr(1, text.size() - 2));
  }
  while (text.size() >= 2 && is_one_of(text[0], "$`'") && text.back() == text[0] &&
         !text.starts_with("$.1")) {
    text = trim(text.substr(1, text.size() - 2));
  }
  return text;
}

std::size_t token_end(Text text, std::size_t i) {
  return i + std::max<std::size_t>(quotation_length(text, i), 1);
}

std::size_t unit_end(Text text, std::size_t i) {
  std::size_t depth = 0;
  do {
    const char c = text[i];
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (depth > 0 && (c == ')' || c == ']' || c == '}')) --depth;
    i = token_end(text, i);
  } while (depth > 0 && i < text.size());
  return depth > 0 ? Text::npos : i;
}

std::optional<std::size_t> closing_bracket(Text text) {
  if (text.empty() || !is_one_of(text[0], kOpeners)) return std::nullopt;
  const std::size_t end = unit_end(text, 0);
  if (end == Text::npos || text[end - 1] != kClosers[kOpeners.find(text[0])]) return std::nullopt;
  return end - 1;
}

std::optional<Group> group_of(Text text) {
  if (text.empty() || !is_one_of(text.back(), kClosers)) return std::nullopt;
  // The brackets of an array's type, as in Go and Java, are a part of the name.
  const Text name =
      R"(^(\[[.\d]*\][A-Za-z]\w*|\w+\[\]|[A-Za-z_.!'&#][\w.!'&#]*|)[[({])"_re.group_in(text)
          .value_or(text);
  const std::size_t open = name.size();
  const std::optional<Text> inside = inside_brackets(text.substr(open));
  if (!inside) return std::nullopt;
  return Group{name, text[open], *inside};
}

std::optional<Text> inside_brackets(Text text) {
  if (text.empty() || closing_bracket(text) != text.size() - 1) return std::nullopt;
  return trim(text.substr(1, text.size() - 2));
}

std::optional<std::vector<Text>> match(Text text, Text pattern) {
  std::vector<Text> holes;
  for (std::size_t k = 0; k < pattern.size(); ++k) {
    text = trim(text);
    if (text.empty()) return std::nullopt;
    std::size_t length = 1;
    if (pattern[k] == '@') {
      const Text stop = pattern.substr(k + 1, 1);
      for (length = 0; length < text.size() && !is_one_of(text[length], stop); ++length) {
        if (!is_one_of(text[length], kOpeners)) continue;
        const std::optional<std::size_t> close = closing_bracket(text.substr(length));
        if (!close) return std::nullopt;
        length += *close;
      }
      holes.push_back(trim(text.substr(0, length)));
    } else if ((text[0] == '"' ? '\'' : text[0]) != pattern[k]) {
      return std::nullopt;
    }
    text.remove_prefix(length);
  }
  if (!trim(text).empty()) return std::nullopt;
  return holes;
}

std::vector<Cell> split_cells(Text text, Spaces spaces) {
  std::vector<Cell> cells;
  text = trim(text);
  const bool shifts = has_shift(text) && !text.starts_with('|');
  for (char separator = 0; !text.empty();) {
    const std::size_t length = cell_length(text, spaces, shifts);
    const Text cell = unquoted(text.substr(0, length));
    if (!cells.empty() || !cell.empty()) {
      cells.push_back({cell, cells.empty() ? '\0' : separator, cell.data() != text.data(),
                       Use::kOther, text.substr(0, length)});
    }
    text.remove_prefix(length);
    const Text gap = text.substr(0, indent_of(text));
    text.remove_prefix(gap.size());
    if (!text.empty() && (is_one_of(text[0], kPunctuation) || is_arrow(text))) {
      const std::size_t signs = text.starts_with(":=") || is_arrow(text) ? 2 : 1;
      separator = signs == 2 ? '=' : text[0];
      text = trim(text.substr(signs));
      if (separator == '&' && take_prefix(text, "=")) {  // As LaTeX aligns an equation.
        separator = '=';
        text = trim(text);
      }
    } else {
      separator = gap == " " ? ' ' : '\t';
    }
  }
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
  return cells;
}

std::vector<Text> split_at(Text text, char separator) {
  std::vector<Text> cells;
  std::size_t start = 0;
  for (std::size_t i = 0, end = 0; i < text.size(); i = end) {
    const bool gap = separator == ' ' && is_one_of(text[i], " \t");
    end = gap ? gap_end(text, i) : unit_end(text, i);
    if (gap ? !is_wide_gap(text, i, end) : text[i] != separator) continue;
    cells.push_back(trim(text.substr(start, i - start)));
    start = end;
  }
  cells.push_back(trim(text.substr(start)));
  return cells;
}

std::vector<Pair> split_pairs(Text text) {
  std::vector<Pair> pairs;
  if (!has_any(text, ":=>")) return pairs;
  std::size_t value = 0;           // Where the last value starts,
  std::size_t cell = 0, word = 0;  // and the last cell and the last word after that.
  bool typed = false;              // Whether it follows a colon or an arrow, and so may be a type.
  for (std::size_t i = 0, end = 0; i < text.size(); i = end) {
    const std::size_t sign = sign_length(text, i);
    end = sign > 0 ? i + sign : std::min(unit_end(text, i), text.size());
    if (sign == 0) {
      if (is_one_of(text[i], ",;|&\t\n") || text.substr(i, 2) == "  ") {
        if (!R"(^\s*[:=<&])"_re.is_in(text.substr(end, 80))) cell = word = end;
      } else if (i > 0 && text[i - 1] == ' ' && text[i] != ' ') {
        word = i;
      }
      continue;
    }
    const bool colon = (sign == 1 && text[i] == ':') || is_arrow(text.substr(i));
    // In "name: type = value", what is between the signs is no key.
    if (!(typed && !colon && !R"(^\s*[\d"'])"_re.is_in(text.substr(value, i - value)))) {
      const bool declares =
          pairs.empty() && !has_any(trim(text.substr(cell)).substr(0, 1), kDigits);
      const std::size_t key = declares ? cell : word;
      const Text before = trim(text.substr(value, key - value), ",;|& \t\n");
      if (!pairs.empty()) pairs.back().value = before;
      if (pairs.empty() && !before.empty()) pairs.push_back({before.substr(0, 0), before});
      pairs.push_back({unquoted(text.substr(key, i - key)), {}});
    }
    typed = colon;
    value = cell = word = end;
  }
  if (!pairs.empty()) pairs.back().value = trim(text.substr(value), ",; \t\n");
  return pairs;
}

}  // namespace irred::tables
