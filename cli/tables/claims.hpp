// What a table says about an entry besides its terms: its degree and its field, in columns and
// keys. Each is held against the entry.
#pragma once

#include "cli/tables/context.hpp"

namespace irred::tables {

enum class Role {
  kDegree,
  kField,
  kEntry,
  kUnknown,
  kLabel,
  kRemark,
  kIgnored,  ///< Its name, or the user's choice of another, says that it is no entry.
};

struct Column {
  std::string name;
  Role role = Role::kUnknown;
  Text value{};  ///< With its quotes.
};

using Columns = std::vector<Column>;

struct Claims {
  std::optional<Integer> degree{};
  std::string source{};  ///< Of the degree, such as "the column 'n'".
  /// Each is that of the coefficients' field, or of the one that the entry defines.
  std::vector<Integer> orders{};
  /// The values that have no use, each named as for a message. With Role::kDegree, it is a number
  /// that may be the degree and cannot be an entry.
  Columns others{};

  void state_degree(Text number, const std::string& where);
  /// Makes a prime order the field of the next entry, unless there is --field.
  void name_field(Context& context) const;
  /// Throws InvalidInput unless the degree and the orders hold.
  void check(const Entry& entry) const;
};

/// Whether n is 2^d - 1, the length of the sequence of a register of the entry's degree.
bool is_period(const Integer& n, const Entry& entry);
/// A whole number as a spreadsheet may save it: 7.0, 7,00, 7E+00 or 2,147,483,647.
std::optional<Integer> saved_number(Text text);
/// The q of GF(q), F_q, Z_q or Z/qZ, perhaps before [x].
std::optional<Integer> order_named(Text text);
/// Whether the cell names a field, and cannot be the name of a polynomial, as F_2 can.
bool is_field_label(Text cell);

}  // namespace irred::tables
