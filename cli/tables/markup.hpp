// From lines to plain text: what a reader of the page would see, without comments, and without the
// markup of HTML, Markdown and LaTeX. A row of an HTML table becomes "| a | b |". Markup that is
// not known stays in the text, and so is reported.
#pragma once

#include "cli/tables/html.hpp"
#include "cli/tables/row.hpp"

namespace irred::tables {

class Markup {
 public:
  /// The rows that the line completes, unless they are blank. Each has the comments beside it.
  std::vector<Row> strip(std::string line, Place start);
  /// At the end of the input. Throws InvalidInput inside a comment.
  std::vector<Row> finish();

 private:
  struct Closer {
    std::size_t place, length;
  };

  // Each gives the length of what it took at `i`, or 0.
  std::size_t take_html(Text line, std::size_t i);
  std::size_t take_latex(Text line, std::size_t i);
  std::size_t take_markdown(Text line, std::size_t i);

  void write(Text text);
  void add_comment(Text text, bool goes_on);
  void end_row();

  Row row_;
  std::vector<Row> rows_;        // Those that are complete.
  Place place_;                  // Of what is being taken.
  std::vector<Closer> closers_;  // The second halves of markup in this line, the nearest last.
  std::string above_;        // The comments that have stood alone since the last row or blank line.
  std::string comment_end_;  // Empty outside a comment.
  std::uint64_t comment_line_ = 0;
  std::size_t raised_end_ = Text::npos;  // In the row, of the last superscript.
  bool in_html_row_ = false;
  bool tagged_ = false;  // Whether this line has had a tag.
  bool broken_ = false;  // Whether a line has just ended within a cell.
  bool document_ = false;
};

}  // namespace irred::tables
