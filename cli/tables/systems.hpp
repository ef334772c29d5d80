// The forms that programs print, each known by its shape.
#pragma once

#include "cli/tables/forms.hpp"

namespace irred::tables {

struct SystemEntry {
  Text form;  ///< Its name for a reader.
  Entry entry;
  std::vector<Pair> other_members{};  ///< Of a JSON record, those that are not ours.
};

/// No value unless the text has the shape of such a form, and the input format allows that one:
/// our JSON, Lübeck's rows, NTL's and FLINT's output, and what irred writes for GP, Sage, Magma
/// and C.
std::optional<SystemEntry> read_system_form(Text text, Context& context);

/// A list's coefficients, in the order written: numbers, or over an extension field also
/// expressions in the generator and lists of coordinates. A negative number is a residue.
Polynomial read_elements(const std::vector<Cell>& cells, const CheckedField& field,
                         Context& context);

}  // namespace irred::tables
