#include "cli/tables/selection.hpp"

#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// Where the name stands before a value, perhaps with a size or a type between them.
std::size_t definition_of(Text name, Text line) {
  for (std::size_t i = line.find(name); i != Text::npos; i = line.find(name, i + 1)) {
    const Text before = line.substr(0, i), after = line.substr(i + name.size());
    if (!before.empty() && is_word_character(before.back())) continue;
    const bool assigned =
        R"(^["']?\s*(\[[^=;]*\]\s*)*(:(\[[^\]]*\]|[^=;])*|\s\w+\s*)?(=([^=]|$)|\{))"_re.is_in(
            after);
    const bool key =
        R"(^["']?\s*:([^:]|$))"_re.is_in(after) && R"((^|[,({])\s*["']?$)"_re.is_in(before);
    const bool extended = R"(^\s*(\+=|\.(add|append|extend|insert|push|put)\w*\())"_re.is_in(after);
    // As in "exports.t = t;", this passes on a value that is defined elsewhere.
    const bool alias = R"(^["']?\s*[:=]\s*[A-Za-z_.]+\s*([,;}]|$))"_re.is_in(after);
    if ((assigned || key || extended) && !alias)
      return has_any(after.substr(0, 1), "\"'") && i > 0 ? i - 1 : i;
  }
  return Text::npos;
}

}  // namespace

bool Selection::keep(Row& line) {
  if (!name_) return true;
  const Text text = line.text;
  const bool goes_on =
      indent_ && (depth_ > 0 || indent_of(text) > *indent_ || is_one_of(trim(text)[0], "{'+-|^"));
  const std::size_t start = goes_on ? 0 : definition_of(*name_, text);
  if (!goes_on) indent_ = start == Text::npos ? std::nullopt : std::optional(indent_of(text));
  if (!indent_) return false;
  std::size_t end = start;
  for (; end < text.size(); end = token_end(text, end)) {
    const bool closes = is_one_of(text[end], kClosers);
    // It ends with its statement, with the brackets around it, or where the next name is defined.
    if (depth_ == 0 && (closes || text[end] == ';' ||
                        (text[end] == ',' &&
                         R"(^,\s*["'.]?[A-Za-z_]\w*["']?\s*[\[:=])"_re.is_in(text.substr(end))))) {
      break;
    }
    depth_ = depth_ + (is_one_of(text[end], kOpeners) ? 1 : 0) - (closes ? 1 : 0);
  }
  // The name may be defined again in the rest of the line.
  Row rest = line;
  line.blank(0, start);
  if (end < text.size()) {
    indent_.reset();
    line.cut_at(end);
    rest.blank(0, end + 1);
    if (definition_of(*name_, rest.text) != Text::npos) {
      throw InvalidInput("--array: " + quote(*name_) +
                         " is defined twice in one line; use --match");
    }
  }
  return !trim(line.text).empty();
}

}  // namespace irred::tables
