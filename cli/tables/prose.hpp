// Whether text may hold an entry. Nothing that may is ever passed over as a title, a label or a
// remark, so these questions err towards yes.
#pragma once

#include "cli/tables/entry.hpp"

namespace irred::tables {

/// Words of any alphabet.
bool has_word(Text text);

/// Whether it has a piece of an entry of that format: a power or a sum, two numbers in a row, or a
/// number that is marked as by 0x.
bool holds_entry(Text text, const Notation& notation);
/// The same for a piece that would stand out in any format.
bool holds_any_entry(Text text);

/// Whether a row is words, with no such piece, and no number that the words do not explain.
bool is_prose(Text row, const Notation& notation);
/// Whether prose is a line of a program, such as "endpackage", that assigns no value.
bool is_statement(Text row);
/// Whether prose is such as "POLY = compute()", whose name promises an entry.
bool is_lost_entry(Text row);
/// The number in a row such as "Degree 8:".
std::optional<Text> heading_degree(Text row);
/// The name and the number in a row such as "localparam WIDTH = 8;".
std::optional<Pair> size_setting(Text row);
/// Whether a row is such as "Report, 2024", whose year might pass for hex.
bool is_dated_title(Text row);
/// Whether a row is such as "gap> ConwayPolynomial(3, 2);", whose answer follows.
bool is_command(Text row, const Notation& notation);

}  // namespace irred::tables
