// The three kinds of entry that people type: formulas, lists, and polynomials packed into one
// number. A form only says which cells are entries, and reads one. What stands beside them is the
// business of parts.hpp.
#pragma once

#include "cli/tables/claims.hpp"

namespace irred::tables {

/// What surrounds a piece of text.
struct Scope {
  Claims claims{};
  std::string label{};
  int depth = 0;         ///< Of brackets.
  bool listed = false;   ///< It is the members of a list, and not the columns of one row.
  bool keyed = false;    ///< It is the value of a key, so a bare number may be decimal.
  bool in_code = false;  ///< That key is in a program, which would read it so.
  bool placed = false;   ///< It has taken its degree from --first-degree.
  bool chosen = false;   ///< --column has chosen it.
};

struct Form {
  /// Cuts the text into cells, each with its use.
  std::vector<Cell> (*cut)(Text text, const Scope& scope, Context& context);
  Entry (*read)(Text entry, Scope& scope, Context& context);
};

extern const Form kFormulaForm, kListForm, kPackedForm;

/// Whether a cell is a sum, a power or a single term.
bool is_formula(Text cell);
/// Whether a value could be read in the notation. A bare number counts only with `bare`.
bool may_be_entry(Text value, const Notation& notation, bool bare);
/// Such as 0, {} and null.
bool is_placeholder(Text value);

/// The degree that an implied top term has: --width, or else the one that is stated.
std::uint64_t implied_degree(const Claims& claims, const Context& context);
/// From the numbers of a list or a packed notation.
Entry decoded_entry(const Notation& notation, const CheckedField& field,
                    std::vector<Integer> numbers, std::optional<std::uint64_t> degree = {});

}  // namespace irred::tables
