// What stands beside the entries and has no use, but looks like an entry or a degree. An audit that
// leaves any such thing aside cannot pass, unless an option has said what is meant.
#pragma once

#include <map>

#include "cli/tables/claims.hpp"

namespace irred::tables {

class Unused {
 public:
  explicit Unused(const ReadOptions& options) : options_(options) {}

  /// For an entry that has that place among the rows. Throws InvalidInput if a number without a
  /// name is neither its degree, nor its place, nor the order of its field.
  void watch(const Claims& claims, const Item& item, std::uint64_t place);
  /// A row such as "WIDTH = 8" should give the degree of an entry below it, or just above it.
  void watch_setting(const Pair& setting);
  /// Counts one row of a column. `alike` says whether its number could be meant as the degree.
  void count_degree(const std::string& source, const Integer& n, const Item& item, bool alike);

  /// Once all rows are read.
  [[nodiscard]] std::vector<Item> items() const;

 private:
  /// It is reported if it has evidence, and is certain or looks the part in half of its rows.
  struct Tally {
    std::uint64_t rows = 0, alike = 0;
    bool certain = false;
    std::optional<Item> evidence;  // The first.
  };

  void meet_setting(const Item& item);
  void count_name(const std::string& source, Text words, const Item& item);
  void count_entry(const Column& column, const Item& item);

  const ReadOptions& options_;
  std::map<std::string, Tally> as_degree_, as_entry_;  // By source.
  std::uint64_t entries_ = 0;
  std::int64_t last_degree_ = -1;  // Of the last entry, if no setting has given it.
  std::string setting_;            // Its source, until an entry has its degree.
  Integer set_degree_;
  std::uint64_t settings_ = 0;
};

}  // namespace irred::tables
