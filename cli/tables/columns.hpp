// Values that have names, from a header above them or from keys beside them, as in CSV, a table of
// Markdown, JSON and `width=8 poly=0x07`. The names say which is the entry, in whatever order.
#pragma once

#include "cli/tables/claims.hpp"

namespace irred::tables {

/// Gives each column the role that its name says.
void name_roles(Columns& columns, const Notation& notation);
/// Then --column, --degree-column and --field-column overrule those. Whether --column chose one.
bool choose_roles(Columns& columns, const ReadOptions& options);
/// Then the values leave Role::kEntry on just the columns to read. Throws InvalidInput if they are
/// in doubt. Outside a `record`, the names are those of several entries.
void find_entry_columns(Columns& columns, bool record, const Notation& notation);

/// Whether the keys are those of one record, and not the names of several entries.
bool is_record(const Columns& columns);
/// The groups that stand side by side, as in "n, taps, n, taps". Most tables have one.
std::vector<Columns> groups_of(const Columns& columns);
/// Which were used for what, and which were ignored.
std::string describe_columns(const Columns& columns);

/// Adds the degree, the field and the other values of the columns that are not entries.
void take_claims(const Columns& columns, Claims& claims, const ReadOptions& options);

}  // namespace irred::tables
