// A row of names, and the cutting of later rows into its columns.
#pragma once

#include "cli/tables/columns.hpp"

namespace irred::tables {

class Header {
 public:
  Header() = default;
  Header(Text title, const ReadOptions& options);

  [[nodiscard]] bool has_columns() const { return columns_.size() > 1; }
  /// Whether one column is the entry's by its name, and another is known.
  [[nodiscard]] bool is_telling() const;
  /// Whether its names could not be a row of entries, as "n, k" and "a b c" cannot.
  [[nodiscard]] bool is_certain(Text title, const Notation& notation) const;
  /// Whether --column names one of them.
  [[nodiscard]] bool has_choice() const { return has_choice_; }

  /// The groups of columns, with their values. None if the row has a layout of its own.
  std::vector<Columns> groups(Text row, const Notation& notation);

 private:
  [[nodiscard]] std::vector<Text> cells_of(Text row) const;
  void join_list(Columns& columns, std::vector<Text>& cells, const Notation& notation);

  Columns columns_;
  std::vector<Columns> groups_;  // The same, as they stand side by side.
  char separator_ = 0;           // A tab for any wide gap, and 0 for single spaces.
  bool has_choice_ = false;
  // Whether, as under "n, k", that column is a part of the list.
  std::optional<bool> degree_is_term_;
};

/// The cell that --column N chooses where there is no header.
Text chosen_cell(Text row, const ReadOptions& options);

}  // namespace irred::tables
