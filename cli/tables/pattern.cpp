#include "cli/tables/pattern.hpp"

#include <deque>

#include "cli/tables/markup.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {

class Pattern {
 public:
  Pattern(const std::string& text, const RE2::Options& options) : regex(text, options) {}

  RE2 regex;
  std::size_t reach = 0;  // How far past its line a match may go, in bytes.
};

namespace {

constexpr std::size_t kLongestMatch = 1 << 16;  // Of those that span lines.

// Whether a number or a sum runs on past an end of the entry, so that a part would be judged for
// the whole. Each side is empty unless the match ends there too.
bool is_cut(Text before, Text entry, Text after, const Notation& notation) {
  if (entry.empty()) return false;
  const bool hex = notation.radix == 16 || contains(entry, "0x");
  if (hex && is_word_character(entry.back()) && R"(^_?[[:xdigit:]])"_re.is_in(after)) return true;
  if (is_digit(entry[0]) && !before.empty() && is_digit(before.back())) return true;
  if (notation.describes_itself() && R"([\w)}] *\+ *$)"_re.is_in(before)) return true;
  return R"(^(\d|[ \t\x80-\xff]*([+^]|[-*] ?\d*\*?x\b)))"_re.is_in(after);
}

// RE2's \w and [a-z] hold only ASCII, so a name such as "Jörg" would hide the entry beside it.
bool is_missed_for_an_accent(const std::string& line, const RE2& regex) {
  if (!has_any(line, "\xc3\xc4\xc5") || !has_any(line, kDigits)) return false;
  return !RE2::PartialMatch(line, regex) &&
         RE2::PartialMatch(R"([\xc3-\xc5].)"_re.struck_from(line, "a"), regex);
}

// The input has its look-alikes replaced, so the pattern must too.
std::string plain_pattern(Text text) {
  std::string plain;
  for (std::size_t i = 0, end = 1; i < text.size(); i = end++) {
    while (end < text.size() && (text[i] & 0x80) != 0 && !starts_character(text[end])) ++end;
    const std::string written(text.substr(i, end - i)), read = plain_spelling(written);
    plain += read == written ? written : RE2::QuoteMeta(read);
  }
  return plain;
}

class MatchReader : public RowSource {
 public:
  MatchReader(ByteSource source, const ReadOptions& options)
      : RowSource(std::move(source), options.lines),
        pattern_(options.pattern),
        notation_(options.notation),
        groups_(1 + pattern_->regex.NumberOfCapturingGroups()) {}

  std::optional<Row> next() override {
    while (ready_.empty()) {
      if (!refill()) return std::nullopt;
      while (find()) take_match();
      share_comments();
    }
    Row row = std::move(ready_.front());
    ready_.pop_front();
    return row;
  }

  [[nodiscard]] std::optional<Item> last_word() const override {
    return Item{Item::Kind::kNote, 0,
                "--match: " + counted(matches_, "match", "matches") + " on " +
                    std::to_string(matched_lines_) + " of " + counted(line() - 1, "line", "lines") +
                    "; other text was passed over"};
  }

 private:
  [[nodiscard]] Text group(int i) const { return {groups_[i].data(), groups_[i].size()}; }
  [[nodiscard]] std::size_t end_of(Text part) const {
    return part.data() + part.size() - window_.text.data();
  }

  // The groups of that name that took part in the match.
  [[nodiscard]] std::vector<Text> groups_named(Text wanted) const {
    std::vector<Text> found;
    for (const auto& [number, name] : pattern_->regex.CapturingGroupNames()) {
      if (name == wanted && group(number).data() != nullptr) found.push_back(group(number));
    }
    return found;
  }

  // The next match that is not empty, if it starts before the limit.
  bool find() {
    while (position_ < limit_ &&
           pattern_->regex.Match(window_.text, position_, window_.text.size(), RE2::UNANCHORED,
                                 groups_.data(), static_cast<int>(groups_.size()))) {
      if (end_of(group(0)) - group(0).size() >= limit_) break;
      position_ = end_of(group(0)) + (group(0).empty() ? 1 : 0);
      if (!group(0).empty()) return true;
    }
    return false;
  }

  // Drops the lines that have been searched, and takes in more. False at the end of the input.
  bool refill() {
    if (ended_) return false;
    const std::string& text = window_.text;
    position_ = std::min(std::max(position_, limit_), text.size());
    const std::size_t done =
        pattern_->reach == 0 || position_ == 0 ? position_ : text.rfind('\n', position_ - 1) + 1;
    window_.drop_before(done);
    position_ -= done;
    const std::uint64_t first = text.empty() ? line() + 1 : window_.place_of(text).line;
    std::erase_if(window_.comments, [&](const Comment& comment) { return comment.line < first; });
    do {
      std::optional<std::string> next = lines_.next();
      ended_ = !next;
      if (next) take_line(std::move(*next));
    } while (!ended_ && text.size() < position_ + 2 * pattern_->reach);
    limit_ = ended_ ? text.size() : text.size() - pattern_->reach;
    return true;
  }

  void take_line(std::string text) {
    for (const Row& row : markup_.strip(text, {line(), 1})) {
      std::ranges::copy(row.comments, std::back_inserter(window_.comments));
    }
    if (line() < range_.first || line() > range_.last) text.clear();
    if (pattern_->reach == 0 && is_missed_for_an_accent(text, pattern_->regex)) {
      ready_.push_back(
          {.marks = {{0, {line(), 1}}},
           .fault = R"(--match misses this line only for an accented letter; \pL takes any)"});
    }
    window_.append(text + (pattern_->reach > 0 ? "\n" : ""), {line(), 1});
  }

  // An entry alone on its line has all the comments there. Several take one each, if there are as
  // many.
  void share_comments() {
    for (auto row = ready_.begin(), end = row; row != ready_.end(); row = end) {
      const std::uint64_t number = row->marks[0].place.line;
      while (end != ready_.end() && end->marks[0].place.line == number) ++end;
      const bool alone = end - row == 1;
      std::vector<Comment> own;
      for (const Comment& comment : window_.comments) {
        if (comment.line == number && (alone || !comment.above)) own.push_back(comment);
      }
      if (alone) row->comments = own;
      if (alone || end - row != std::ssize(own)) continue;
      for (const Comment& comment : own) row++->comments = {comment};
    }
  }

  void take_match() {
    if (group(0).size() > kLongestMatch && pattern_->reach > 0) {
      throw InvalidInput("--match: a match across lines is longer than 64 KiB");
    }
    const std::uint64_t last = window_.place_of(group(0).substr(group(0).size() - 1)).line;
    matched_lines_ += last + 1 - std::max(window_.place_of(group(0)).line, last_matched_ + 1);
    last_matched_ = last;
    ++matches_;
    std::vector<Text> entries = groups_named("entry");
    if (entries.empty()) entries.push_back(group(0).substr(0, 0));
    // Each entry has the degree and the label of the same rank, or else the last.
    const auto of_rank = [&](Text name, std::size_t rank) -> std::optional<std::string> {
      const std::vector<Text> all = groups_named(name);
      if (all.empty()) return std::nullopt;
      return std::string(trim(all[std::min(rank, all.size() - 1)]));
    };
    for (std::size_t i = 0; i < entries.size(); ++i) {
      Row& row = ready_.emplace_back(row_of(entries[i]));
      row.degree = of_rank("degree", i);
      row.label = of_rank("label", i);
    }
  }

  [[nodiscard]] Row row_of(Text entry) const {
    constexpr std::size_t kShown = 40;
    const std::size_t end = end_of(entry), start = end - entry.size(),
                      lead = std::min(start, kShown);
    const Text before =
        Text(window_.text).substr(start - lead, entry.data() == group(0).data() ? lead : 0);
    const Text after = Text(window_.text).substr(end, end == end_of(group(0)) ? kShown : 0);
    std::string text(entry);
    std::ranges::replace(text, '\n', ' ');
    const Place place = window_.place_of(entry);
    Row row{.marks = {{0, place}}};
    Markup markup;
    for (const Row& part : markup.strip(text, place))
      row.append(part, row.text.empty() ? "" : "; ");
    for (const Row& part : markup.finish()) row.append(part, row.text.empty() ? "" : "; ");
    if (is_cut(before, entry, after, notation_)) {
      row.fault = "--match stops within the entry: " + quote(entry) +
                  " is only a part of a number or a sum";
    }
    if (row.text.empty()) row.fault = "the group `entry` matched nothing";
    return row;
  }

  std::shared_ptr<const Pattern> pattern_;
  Notation notation_;
  std::vector<re2::StringPiece> groups_;
  Markup markup_;             // Only finds the comments.
  Row window_;                // Whole lines.
  std::size_t position_ = 0;  // Where the next match may start.
  std::size_t limit_ = 0;     // One that starts here or later may not have its end in the window.
  bool ended_ = false;
  std::deque<Row> ready_;
  std::uint64_t matches_ = 0, matched_lines_ = 0, last_matched_ = 0;
};

}  // namespace

std::shared_ptr<const Pattern> compile_pattern(const std::string& written) {
  const std::string text = plain_pattern(written);
  RE2::Options options;
  options.set_log_errors(false);
  if (const RE2 plain(text, options); !plain.ok()) {
    throw InvalidInput("this is not in RE2's syntax: " + quote(plain.error()));
  }
  auto pattern = std::make_shared<Pattern>("(?m)" + text, options);
  if (pattern->regex.NamedCapturingGroups().count("entry") == 0) {
    throw InvalidInput("there is no group (?P<entry>...)");
  }
  // A line end in any spelling, the flag s among others, or the usual stand-in for that flag.
  if (R"(\n|\\(n|0?12|x0[aA]|x\{0*[aA]\})|\(\?[imU]*s|\[(\\s\\S|\\S\\s)\])"_re.is_in(text))
    pattern->reach = kLongestMatch;
  return pattern;
}

std::unique_ptr<RowSource> match_rows(ByteSource source, const ReadOptions& options) {
  return std::make_unique<MatchReader>(std::move(source), options);
}

}  // namespace irred::tables
