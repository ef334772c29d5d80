// --array: of the lines of a source file, only those that define one name.
#pragma once

#include "cli/tables/entry.hpp"
#include "cli/tables/markup.hpp"

namespace irred::tables {

class Selection {
 public:
  /// With no name, every line is kept.
  explicit Selection(std::optional<std::string> name) : name_(std::move(name)) {}

  /// Takes each line in turn, and cuts it down to its part of a definition. False if it has none.
  bool keep(Row& line);

 private:
  std::optional<std::string> name_;
  std::optional<std::size_t> indent_;  // Of the definition's first line, until it ends.
  std::size_t depth_ = 0;              // Of its brackets.
};

}  // namespace irred::tables
