// Reading one input as people write them: bytes go in, and entries come out, each with its text,
// place, label and stated degree. The text passes through these, in order:
//
//   lines      encodings and line ends
//   markup     comments, HTML, Markdown and LaTeX come off
//   selection  --array
//   rows       wrapped entries, lists and records are joined
//   parts      each part of a row is an entry, a degree, a field, a label or a remark
//
// --match takes the place of the middle three. A row ends as entries, as a bad line, or, if it
// cannot hold an entry, as a note that it was skipped. docs/auditing-a-table.md has the rules.
#pragma once

#include <deque>

#include "cli/tables/parts.hpp"
#include "cli/tables/recording.hpp"

namespace irred::tables {

class TableReader {
 public:
  TableReader(ByteSource source, const ReadOptions& options);
  TableReader(const TableReader&) = delete;
  TableReader& operator=(const TableReader&) = delete;

  /// An input without an entry gives a bad item. A note on line 0 belongs in the summary.
  std::optional<Item> next();

  /// Whether reading stopped because no line can be read without another option.
  [[nodiscard]] bool lacks_option() const { return lacks_option_; }

 private:
  void start(const ReadOptions& options);
  void read_row(Row row);
  /// What the row is, if it is to be skipped, or else nothing. The first is asked before a row is
  /// read, as letters might pass for variables or for hex, and the second if it cannot be read.
  Text as_header(const Row& row);
  Text as_prose(const Row& row);
  void refuse(const Row& row, const InvalidInput& error);
  void finish();

  Recording input_;  // Kept until the notation is settled.
  std::optional<Context> context_;
  std::optional<Parts> parts_;
  std::unique_ptr<RowSource> rows_;
  Scope scope_;        // What a heading says of the entries below it.
  std::string title_;  // The last one, which a table may repeat on each page.
  std::deque<Item> ready_;
  std::uint64_t noted_before_ = 0;  // The notes of earlier lines were given before a new start.
  bool bulleted_ = true;            // Whether the row before, if any, had a bullet.
  bool any_place_ = false;          // Whether some row was an entry or bad.
  bool finished_ = false;
  bool lacks_option_ = false;
};

}  // namespace irred::tables
