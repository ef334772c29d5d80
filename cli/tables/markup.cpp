#include "cli/tables/markup.hpp"

#include <utility>

#include "cli/tables/comments.hpp"
#include "cli/tables/regex.hpp"
#include "irred/types.hpp"

namespace irred::tables {
namespace {

constexpr std::size_t kLongestSpan = 4096;  // Of markup that has two halves.
constexpr Text kLatexLayout =
    "begin end bottomrule centering cite cline cmidrule displaystyle documentclass hline item "
    "label maketitle midrule nonumber toprule usepackage";
constexpr Text kLatexFonts =
    "bf caption emph mathbb mathbf mathit mathrm mathsf mathtt operatorname section subsection "
    "text textbf textit textrm texttt title tt";

// A fence of Markdown, or a directive of Verilog.
bool is_directive(Text line) {
  return R"(^(```+ *([A-Za-z{][^`]*)?$|`(define \w+$|(else|endif|ifn?def|include|timescale)\b)))"_re
             .is_in(line) &&
         !R"(\^|\d[,+ ]+\d|0x)"_re.is_in(line);
}

// Two lines of comment are apart, unless a sum goes on from one to the other.
void append_line(std::string& comment, Text line) {
  if (comment.size() > kLongestSpan) comment.clear();
  if (!comment.empty()) comment += comment.ends_with('+') || line.starts_with('+') ? " " : "; ";
  comment += line;
}

}  // namespace

// A break within a cell separates two things, unless an operator says that one goes on.
void Markup::write(Text text) {
  if (text.empty()) return;
  if (text == " in " && row_.text.ends_with(' ')) text.remove_prefix(1);
  if (text == " " || text == "\t") {
    if (row_.text.ends_with(in_html_row_ ? " " : " in ")) return;
  } else if (std::exchange(broken_, false)) {
    const Text before = trim(row_.text);
    const bool goes_on =
        before.empty() || is_one_of(before.back(), "|+-*,=({") || is_one_of(text[0], "|+,)}");
    row_.text += goes_on ? " " : "; ";
  }
  row_.append(text, place_);
}

void Markup::add_comment(Text text, bool goes_on) {
  if (!goes_on || row_.comments.empty()) row_.comments.push_back({place_.line, ""});
  append_line(row_.comments.back().text, trim(text, "-/#%!\\\"* \t"));
}

void Markup::end_row() {
  if (std::exchange(in_html_row_, false)) row_.text += " |";
  const Text text = trim(row_.text);
  if (contains(text, "|") && contains(text, "-") && only(text, "|-: ")) document_ = true;
  row_.in_document = document_;
  if (text.empty()) {
    if (row_.comments.empty()) above_.clear();
    for (const Comment& comment : row_.comments) append_line(above_, comment.text);
  } else {
    if (!above_.empty()) {
      row_.comments.push_back({row_.place_of(text).line, std::exchange(above_, {}), true});
    }
    rows_.push_back(std::move(row_));
  }
  row_ = {};
  broken_ = false;
  raised_end_ = Text::npos;
}

std::size_t Markup::take_html(Text line, std::size_t i) {
  const bool entity = line[i] == '&';
  const std::optional<Tag> tag =
      entity ? leading_entity(line.substr(i)) : leading_tag(line.substr(i));
  if (!tag) return 0;
  if (!entity) document_ = tagged_ = true;
  if (!tag->until.empty()) {
    comment_end_ = tag->until;
    comment_line_ = place_.line;
  }
  if (tag->kind == Tag::Kind::kCell) {
    if (!in_html_row_) end_row();
    in_html_row_ = true;
    write("| ");
  } else if (tag->kind == Tag::Kind::kBlock && (in_html_row_ || trim(row_.text).starts_with('|'))) {
    broken_ = true;
  } else if (tag->kind != Tag::Kind::kInline) {
    end_row();
  }
  if (tag->text == "^{" && row_.text.size() == raised_end_) {  // One exponent in two pieces.
    row_.text.pop_back();
  } else {
    write(tag->text);
  }
  if (tag->text == "}" && has_any(line.substr(i + 4, 1), "pP")) raised_end_ = row_.text.size();
  return tag->length;
}

std::size_t Markup::take_latex(Text line, std::size_t i) {
  const Text rest = line.substr(i + 1, kLongestSpan);
  if (rest.empty()) return 0;
  if (is_one_of(rest[0], "\\()[]_*%#")) {  // Two backslashes end a row, or start GP's comment.
    write(rest[0] == '\\' ? "; " : is_one_of(rest[0], "()[]") ? "  " : rest.substr(0, 1));
    return 2;
  }
  std::size_t end = 0;
  while (end < rest.size() && is_letter(rest[end])) ++end;
  const Text name = rest.substr(0, end);
  if (name == "in") {
    write(" in ");
  } else if (is_among(name, "quad qquad")) {
    write("  ");
  } else if (is_among(name, kLatexFonts)) {
    if (const auto close = closing_bracket(rest.substr(end)); close && rest[end] == '{') {
      closers_.push_back({i + 1 + end++ + *close, 1});
    }
  } else if (is_among(name, kLatexLayout)) {
    document_ = true;
    const bool arguments = !is_among(name, "displaystyle hline item");
    while (const auto close = closing_bracket(rest.substr(end))) {
      if (!arguments || has_any(rest.substr(end, *close), "+^")) break;
      end += *close + 1;
    }
    write(std::string(end + 1, ' '));
  } else {
    return 0;
  }
  return end + 1;
}

// Links, addresses, and emphasis, which unlike a product or a power has a blank on the outside.
std::size_t Markup::take_markdown(Text line, std::size_t i) {
  const Text rest = line.substr(i, kLongestSpan);
  if (rest.starts_with("http://") || rest.starts_with("https://")) {
    write("link");
    return std::min(rest.find_first_of(" \t)>\"'|,;"), rest.size());
  }
  if (rest[0] == '[') {
    const std::size_t close = rest.find_first_of("[]", 1);
    if (close == Text::npos || !rest.substr(close).starts_with("](")) return 0;
    const Text target = rest.substr(close + 1, closing_bracket(rest.substr(close + 1)).value_or(0));
    if (!has_any(target, "/#.") || has_any(target, " ^")) return 0;
    closers_.push_back({i + close, target.size() + 2});
    return 1;
  }
  if (!is_one_of(rest[0], "*_") || (i > 0 && !is_one_of(line[i - 1], " \t|("))) return 0;
  const Text mark = rest.substr(0, rest.find_first_not_of(rest[0]));
  const std::size_t close = rest.find(mark, mark.size());
  if (close == Text::npos || rest[mark.size()] == ' ' || rest[close - 1] == ' ') return 0;
  const Text after = rest.substr(close + mark.size(), 1);
  if (!after.empty() && (is_word_character(after[0]) || has_any(after, "(*"))) return 0;
  closers_.push_back({i + close, mark.size()});
  return mark.size();
}

std::vector<Row> Markup::strip(std::string line, Place start) {
  place_ = start;
  broken_ = broken_ || in_html_row_;
  if (comment_end_.empty()) {
    if (line.starts_with("## ")) document_ = true;
    if (is_directive(trim(line))) {
      document_ = true;
      line.clear();
    }
  }
  closers_.clear();
  tagged_ = false;
  // The cells of a table hold no comments.
  const std::size_t table_end = trim(line).starts_with('|') ? line.rfind('|') : 0;
  std::size_t quotation_end = 0;
  for (std::size_t i = 0, taken = 0; i < line.size(); i += taken) {
    if (comment_end_.empty() && is_one_of(line[i], "#`")) rewrite_definition(line, i);
    const Text rest = Text(line).substr(i);
    const bool quoted = i < quotation_end;
    const bool code = !quoted && !tagged_ && !in_html_row_ && i >= table_end;
    while (!closers_.empty() && closers_.back().place < i) closers_.pop_back();
    taken = 0;
    if (!comment_end_.empty()) {
      const std::size_t end = rest.find(comment_end_);
      taken = end == Text::npos ? rest.size() : end + comment_end_.size();
      const bool spans_lines = comment_end_ == "*/" && comment_line_ != start.line;
      if (comment_end_ == "*/") write(std::string(taken, ' '));
      if (!comment_end_.starts_with('<')) add_comment(rest.substr(0, end), spans_lines);
      if (end != Text::npos) comment_end_.clear();
      if (end != Text::npos && spans_lines && !trim(row_.text).empty()) end_row();
    } else if (!closers_.empty() && closers_.back().place == i) {
      taken = closers_.back().length;
    } else if (is_digit(rest[0]) || rest[0] == ',') {
      // The commonest characters, which start nothing.
    } else if (code && starts_comment(line, i)) {
      add_comment(rest, false);
      break;
    } else if (code && rest.starts_with("/*")) {
      comment_end_ = "*/";
      comment_line_ = start.line;
      write(std::string(taken = 2, ' '));
    } else if (code && (rest.starts_with(R"(""")") || rest.starts_with("'''"))) {
      document_ = true;
      write(std::string(taken = 3, ' '));
    } else if (rest[0] == '<' || rest[0] == '&') {
      taken = take_html(line, i);
    } else if (rest[0] == '\\') {
      if (!quoted || (rest.size() > 1 && is_letter(rest[1]))) taken = take_latex(line, i);
    } else if (!quoted) {
      taken = take_markdown(line, i);
      quotation_end = i + quotation_length(line, i);
    }
    if (taken == 0) write(rest.substr(0, taken = 1));
    place_.column += std::ranges::count_if(rest.substr(0, taken), starts_character);
  }
  // A row waits for the end of the comment beside it.
  if (!in_html_row_ && (comment_end_ != "*/" || trim(row_.text).empty())) end_row();
  return std::exchange(rows_, {});
}

std::vector<Row> Markup::finish() {
  end_row();
  if (!comment_end_.empty() && rows_.empty()) {
    throw InvalidInput("the comment that opens on line " + std::to_string(comment_line_) +
                       " never ends");
  }
  return std::exchange(rows_, {});
}

}  // namespace irred::tables
