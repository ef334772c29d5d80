// From lines of plain text to rows. A wrapped entry is joined again, and so are the lines of a list
// or a record, with '\n' between them. The brackets of a block of code are taken out. So are those
// of a very long list, whose members then come line by line, so memory does not grow with a table.
#pragma once

#include <deque>

#include "cli/tables/selection.hpp"

namespace irred::tables {

class RowReader : public RowSource {
 public:
  RowReader(ByteSource source, const ReadOptions& options)
      : RowSource(std::move(source), options.lines), selection_(options.array) {}

  std::optional<Row> next() override;
  [[nodiscard]] std::optional<Item> last_word() const override;

 private:
  struct Open {
    std::uint64_t line;
    std::optional<std::string> list;  // What precedes its bracket. No value for a block of code.
  };
  enum class Extent { kJoined, kBlock, kTooLong };

  /// A line that is still to come, or null past the end.
  Row* peek(std::size_t ahead = 0);
  Row take();
  void pass_over(const Row& line);
  void join_wrapped(Row& row, bool in_brackets);
  Extent join_group(Row& row, std::size_t opener);
  void close_brackets(Row& row);
  void open_brackets(Row& row);

  Markup markup_;
  Selection selection_;
  std::deque<Row> ahead_;
  std::vector<Open> open_;
};

}  // namespace irred::tables
