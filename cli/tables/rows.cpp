#include "cli/tables/rows.hpp"

#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

constexpr std::size_t kLongestGroup = 1 << 16;  // In bytes, besides lines of bare numbers.
constexpr std::size_t kMostOpen = 100;

bool is_rule(Text text) {
  return only(text, ",;|&\" \t") || (text.size() >= 3 && only(text, "-=_*~+|:,; \t"));
}

// The places of the brackets that have no partner in the text.
struct Unmatched {
  explicit Unmatched(Text text) {
    for (std::size_t i = 0; i < text.size(); i = token_end(text, i)) {
      if (is_one_of(text[i], kOpeners)) openers.push_back(i);
      if (!is_one_of(text[i], kClosers)) continue;
      if (openers.empty()) {
        closers.push_back(i);
      } else {
        openers.pop_back();
      }
    }
  }

  std::vector<std::size_t> openers, closers;
};

bool ends_open(Text line) { return is_one_of(trim(line).back(), ",([{"); }

// As in "namespace a {" and "const (", but not "t = {", "return {" or "Set(".
bool opens_block(Text head, char bracket) {
  if (bracket == '[' || (bracket == '(' && R"(\w$)"_re.is_in(head))) return false;
  return !R"((^|[=:,>]|\breturn)\s*$)"_re.is_in(head) && split_pairs(head).empty();
}

}  // namespace

Row* RowReader::peek(std::size_t ahead) {
  for (bool ended = false; ahead_.size() <= ahead;) {
    if (ended) return nullptr;
    std::optional<std::string> line = lines_.next();
    ended = !line;
    for (Row& row : ended ? markup_.finish() : markup_.strip(std::move(*line), {this->line(), 1})) {
      const std::uint64_t number = row.place_of(row.text).line;
      if (!selection_.keep(row) || number > range_.last) continue;
      if (number < range_.first) {
        pass_over(row);
      } else {
        ahead_.push_back(std::move(row));
      }
    }
  }
  return &ahead_[ahead];
}

// The lines that --lines chooses may be inside a list that opens before them.
void RowReader::pass_over(const Row& line) {
  const Unmatched brackets(line.text);
  open_.resize(open_.size() - std::min(open_.size(), brackets.closers.size()));
  for (const std::size_t opener : brackets.openers) {
    if (!ends_open(line.text) || open_.size() == kMostOpen) return;
    const Text head = trim(Text(line.text).substr(0, opener));
    open_.push_back({line.place_of(head).line, std::nullopt});
    if (!opens_block(head, line.text[opener])) open_.back().list = head;
  }
}

Row RowReader::take() {
  Row row = std::move(ahead_.front());
  ahead_.pop_front();
  return row;
}

// Outside brackets, only indentation tells a wrapped sum from one that lost its last term. The next
// line is awaited only if this one may go on, so that a pipe is answered line by line.
void RowReader::join_wrapped(Row& row, bool in_brackets) {
  const std::size_t indent = indent_of(row.text);
  const bool assigns = in_brackets || (contains(row.text, "=") && row.text[indent] != '|');
  for (Text text = trim(row.text); !text.empty(); text = trim(row.text)) {
    const char last = text.back();
    const bool unfinished = is_one_of(last, assigns ? "+-*|^" : "+-*");
    if (!unfinished && last != '\\' && (!assigns || last == ';' || last == ',')) return;
    if (peek() == nullptr) return;
    const Text next = trim(peek()->text);
    const bool indented = indent_of(peek()->text) > indent;
    const bool leads = is_one_of(next[0], "+|^") || (next.starts_with("- ") && text[0] != '-');
    const bool value =
        last == '=' && (R"(^'?[[({])"_re.is_in(next) || (indented && !contains(next, "=")));
    const bool code = in_brackets || (assigns && has_shift(text) && !contains(next, "="));
    if (last == '\\') {  // As in C and GAP, even within a number.
      row.cut_at(row.text.rfind('\\'));
    } else if (!value && !((indented || code) && (unfinished || leads))) {
      return;
    }
    row.append(take(), last == '\\' ? "" : " ");
    if (row.text.size() > kMaxLineBytes) throw InvalidInput("the entry is longer than 2^30 bytes");
  }
}

// Joins the lines up to where the bracket closes, unless they are statements or too many.
RowReader::Extent RowReader::join_group(Row& row, std::size_t opener) {
  std::size_t open = Unmatched(Text(row.text).substr(opener)).openers.size();
  for (std::size_t count = 0, bytes = 0; bytes <= kLongestGroup && peek(count) != nullptr;
       ++count) {
    Row& more = *peek(count);
    const Unmatched brackets(more.text);
    if (brackets.closers.size() < open) {
      if (row.text[opener] != '[' && trim(more.text).ends_with(';')) return Extent::kBlock;
      if (!only(more.text, "0123456789\", \t")) bytes += more.text.size();
      open = open - brackets.closers.size() + brackets.openers.size();
      continue;
    }
    if (!brackets.openers.empty()) {  // As in "}, {", which also starts the next row.
      const std::size_t end = more.text.find_first_not_of(", ", brackets.closers[open - 1] + 1);
      Row tail = more;
      tail.blank(0, end);
      more.cut_at(end);
      ahead_.insert(ahead_.begin() + static_cast<std::ptrdiff_t>(count) + 1, std::move(tail));
    }
    for (++count; count > 0; --count) {
      const bool wrapped = is_one_of(trim(row.text).back(), "+-*|^\\") ||
                           is_one_of(trim(peek()->text)[0], "+|^") ||
                           trim(peek()->text).starts_with("- ");
      const bool spliced = row.text.ends_with('\\');
      if (spliced) row.cut_at(row.text.size() - 1);
      row.append(take(), spliced ? "" : wrapped ? " " : "\n");
    }
    return Extent::kJoined;
  }
  return Extent::kTooLong;
}

// Where nothing is open, only a closer that stands apart is taken out, as ")" may end "1)".
void RowReader::close_brackets(Row& row) {
  for (const std::size_t place : Unmatched(row.text).closers) {
    if (open_.empty() && !only(Text(row.text).substr(0, place), "; \t")) return;
    if (!open_.empty()) open_.pop_back();
    row.text[place] = ';';
    row.in_document = true;
  }
}

void RowReader::open_brackets(Row& row) {
  for (const std::size_t opener : Unmatched(row.text).openers) {
    const Text head = Text(row.text).substr(0, opener);
    const bool goes_on = ends_open(row.text);
    const bool in_list = !open_.empty() && open_.back().list;
    const Extent extent = goes_on && !in_list && opens_block(head, row.text[opener])
                              ? Extent::kBlock
                              : join_group(row, opener);
    if (extent == Extent::kJoined) return close_brackets(row);
    if (!goes_on || open_.size() == kMostOpen) return;
    if (extent == Extent::kTooLong && holds_any_entry(head.substr(0, head.find('[')))) return;
    open_.push_back({row.place_of(head).line, std::nullopt});
    if (extent == Extent::kBlock) {
      row.text[opener] = ';';
      if (R"(\s*\w+)"_re.is_all_of(head)) row.blank(0, opener);  // The name of a call.
      row.in_document = true;
    } else {
      row.lists.push_back(open_.back().list.emplace(trim(head)));
      row.blank(0, opener + 1);
    }
  }
}

std::optional<Row> RowReader::next() {
  while (peek() != nullptr) {
    Row row = take();
    if (is_rule(trim(row.text))) continue;
    for (const Open& open : open_) {
      if (open.list) row.lists.push_back(*open.list);
      row.in_document |= !open.list;
    }
    join_wrapped(row, !row.lists.empty());
    close_brackets(row);
    open_brackets(row);
    if (!is_rule(trim(row.text))) return row;
  }
  return std::nullopt;
}

std::optional<Item> RowReader::last_word() const {
  for (const Open& open : open_) {
    if (!open.list || range_.last < line() - 1) continue;
    return Item{Item::Kind::kNote, open.line,
                "the list that opens here never closes; is the input cut short?"};
  }
  return std::nullopt;
}

}  // namespace irred::tables
