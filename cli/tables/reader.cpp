#include "cli/tables/reader.hpp"

#include "cli/tables/guess.hpp"
#include "cli/tables/pattern.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/rows.hpp"

namespace irred::tables {
namespace {

bool is_table_row(Text text) {
  return text.starts_with('|') || contains(text, " | ") || contains(text, " & ");
}

// Blanks a bullet or a prompt. Where a sign matters, "- " may be one.
bool remove_bullet(Row& row, const ReadOptions& options) {
  const Text text = trim(row.text);
  const Text mark = text.substr(0, text.find(' '));
  const bool signless = options.notation.is_packed() ||
                        options.notation.layout == Layout::kExponents ||
                        (options.field && options.field->characteristic() == 2) ||
                        has_any(trim(text.substr(1)).substr(0, 1), "[\"`") || contains(text, ": ");
  if (mark == text || !(is_among(mark, "* > >>> gap>") || (mark == "-" && signless))) return false;
  row.blank(0, row.text.find(mark) + mark.size());
  return true;
}

}  // namespace

TableReader::TableReader(ByteSource source, const ReadOptions& options)
    : input_(std::move(source)) {
  start(options);
}

void TableReader::start(const ReadOptions& options) {
  parts_.emplace(context_.emplace(options));
  context_->has_hex_digits = [this, found = std::optional<bool>()]() mutable {
    if (!found) found = has_hex_digits(input_, context_->options);
    return *found;
  };
  rows_ = options.pattern ? match_rows(input_.play(), options)
                          : std::make_unique<RowReader>(input_.play(), options);
  scope_ = {};
  title_.clear();
  bulleted_ = true;
}

Text TableReader::as_header(const Row& row) {
  const Notation& notation = context_->notation;
  const Text text = trim(row.text);
  if (const std::optional<Text> degree = heading_degree(text)) {
    scope_.claims = {decimal_number(*degree), "the heading"};
    return "heading";
  }
  if (const std::optional<Pair> setting = size_setting(text); setting && !context_->options.array) {
    parts_->unused.watch_setting(*setting);
    return "setting";
  }
  if (is_command(text, notation)) return "command";
  if (!parts_->has_entries() && notation.radix == 16 && is_dated_title(text)) return "title";
  // A later header is the first one again, or that of another table in a document.
  if (parts_->has_entries() && text != title_ &&
      !(row.in_document && is_table_row(text) && has_word(text)))
    return "";
  Header header(text, context_->options);
  if (text != title_ &&
      (!header.is_certain(text, notation) || (parts_->has_entries() && !header.is_telling())))
    return "";
  parts_->header = std::move(header);
  title_ = text;
  return parts_->header.has_columns() ? "header" : "title";
}

// Among the entries of a list or a table, prose stands where an entry was lost.
Text TableReader::as_prose(const Row& row) {
  const Notation& notation = context_->notation;
  const Text text = trim(row.text);
  if (!is_prose(text, notation) || is_lost_entry(text)) return "";
  Header& header = parts_->header;
  if (parts_->has_entries() || (is_table_row(text) && header.is_telling())) {
    const bool expected = row.in_document && row.lists.empty() && !contains(text, "=");
    if (is_table_row(text) || (!expected && !is_statement(text))) return "";
    scope_.claims = {};
    return "text";
  }
  Header next(text, context_->options);
  // A row of words under a header has lost its entry.
  if (header.is_telling() && !header.groups(text, notation).empty()) return "";
  // The numbers under this one name would be taken for entries.
  if (notation.is_packed() && lower_case(trim(text, ",;|\" ")) == "degree") return "";
  const bool columns = next.has_columns();
  if (columns || !header.is_telling()) header = std::move(next);
  title_ = text;
  return columns ? "header" : "title";
}

void TableReader::read_row(Row row) {
  const ReadOptions& options = context_->options;
  const bool titles = options.titles && !options.pattern;
  Text skipped = titles ? as_header(row) : "";
  // Where the row before had no bullet, this one may go on from it.
  bulleted_ = (bulleted_ || row.in_document) && remove_bullet(row, options);
  std::vector<Item> items;
  try {
    if (skipped.empty()) items = parts_->read_row(row, scope_);
  } catch (const InvalidInput& error) {
    skipped = titles ? as_prose(row) : "";
    if (skipped.empty()) return refuse(row, error);
    parts_->forget_row();
  }
  if (!skipped.empty()) {
    bulleted_ = true;
    const std::uint64_t line = row.place_of(row.text).line;
    if (line < noted_before_) return;
    ready_.push_back({Item::Kind::kNote, line,
                      "skipped the " + std::string(skipped) + " " + quote(trim(row.text))});
    return;
  }
  any_place_ = any_place_ || !items.empty();
  std::ranges::move(items, std::back_inserter(ready_));
  // A guess at the notation reads the input again, and so may a doubt about hex.
  if (any_place_ && (options.radix_given || options.notation.radix != 16)) input_.stop();
}

void TableReader::refuse(const Row& row, const InvalidInput& error) {
  const std::uint64_t line = row.place_of(row.text).line;
  ReadOptions options = context_->options;
  std::string message = error.what();
  // Once entries have been read, one that needs an option is the odd one out.
  lacks_option_ = !parts_->has_entries() && dynamic_cast<const NeedsOption*>(&error) != nullptr;
  if (options.notation.layout == Layout::kAny && dynamic_cast<const NoEntry*>(&error) != nullptr) {
    const Guess guess = any_place_ ? Guess{} : guess_notation(input_, options);
    if (guess.notation) {
      options.notation = *guess.notation;
      ready_.push_back({Item::Kind::kNote, line,
                        "read as --input-format " + std::string(options.notation.name) +
                            ", the only reading that fits the whole input"});
      noted_before_ = line;
      return start(options);
    }
    lacks_option_ = !guess.advice.empty();
    if (lacks_option_) {
      message = quote(trim(row.text)) + ": " + guess.advice;
    } else if (has_any(row.text, kDigits)) {
      message += "; a list or a number needs --input-format, and other text --match";
    }
  }
  finished_ = lacks_option_;
  if (finished_ && options.titles) message += "; the rest was not read";
  ready_.push_back({Item::Kind::kBad, line, std::move(message)});
  any_place_ = true;
}

void TableReader::finish() {
  finished_ = true;
  const ReadOptions& options = context_->options;
  if (!any_place_) {
    ready_.push_back({Item::Kind::kBad, 0,
                      options.pattern ? "--match matches nothing"
                      : options.array ? "--array: no entry is defined as " + quote(*options.array)
                                      : "there is no polynomial to check"});
  }
  std::ranges::move(parts_->unused.items(), std::back_inserter(ready_));
  if (std::optional<Item> word = rows_->last_word()) ready_.push_back(std::move(*word));
}

std::optional<Item> TableReader::next() {
  while (ready_.empty() && !finished_) {
    try {
      if (std::optional<Row> row = rows_->next()) {
        read_row(std::move(*row));
      } else {
        finish();
      }
    } catch (const InvalidInput& error) {
      finished_ = true;
      ready_.push_back({Item::Kind::kBad, rows_->line(), error.what()});
    }
  }
  if (ready_.empty()) return std::nullopt;
  Item item = std::move(ready_.front());
  ready_.pop_front();
  return item;
}

}  // namespace irred::tables
