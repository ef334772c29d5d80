// Accounting for all of a row. Keys or a header name its columns; brackets open into their members,
// each of which is read as a row is; and in what remains the form finds the entries. Every other
// part must be a degree, a field, a label or a remark. One that may hold an entry is never dropped:
// it is named as unused if it has a name, and is bad if it has none.
#pragma once

#include "cli/tables/forms.hpp"
#include "cli/tables/header.hpp"
#include "cli/tables/unused.hpp"

namespace irred::tables {

class Parts {
 public:
  explicit Parts(Context& context);

  /// Throws InvalidInput if the row cannot be read. In a row of several lines, or after its
  /// first entry, a member that cannot be read becomes a bad item, and the others are still read.
  std::vector<Item> read_row(const Row& row, const Scope& around);
  /// The last row was no part of the table after all.
  void forget_row() { position_ = row_position_; }

  [[nodiscard]] bool has_entries() const { return has_entries_; }

  Header header;
  Unused unused;

 private:
  void read(Text text, const Scope& scope);
  bool read_system(Text text, Scope scope);
  void read_pairs(Text text, const std::vector<Pair>& pairs, Scope scope);
  void read_columns(Columns columns, bool record, const Scope& around);
  void read_cells(Text text, Scope scope);
  void read_cell(const Cell& cell, Scope scope);
  void take_key(Text key, Scope& scope) const;
  void take_others(const std::vector<Cell>& cells, Scope& scope);
  void take_position(Scope& scope);
  void check_shape(const std::vector<Cell>& cells, Text row);
  void isolated(Text part, const std::function<void()>& action);
  void add(Text text, Entry entry, const Scope& scope);

  Context& context_;
  const ReadOptions& options_;
  const Notation& notation_;
  const Form& form_;
  std::vector<Item> items_;  // Of this row.
  std::uint64_t rows_ = 0;
  std::uint64_t position_ = 0, row_position_ = 0;  // For --first-degree: now, and before this row.
  std::optional<bool> indented_;  // Whether the last bare entry had a column before it.
  bool has_entries_ = false;
  bool in_luebeck_ = false;  // Whether the last entry was a row of Lübeck's.
};

}  // namespace irred::tables
