// --match: entries that a regular expression finds, in text of any other kind.
#pragma once

#include "cli/tables/entry.hpp"

namespace irred::tables {

/// Throws InvalidInput unless it is in RE2's syntax, and has a group named `entry`.
std::shared_ptr<const Pattern> compile_pattern(const std::string& written);

/// Gives a row for each group named `entry` of each match, without its markup.
std::unique_ptr<RowSource> match_rows(ByteSource source, const ReadOptions& options);

}  // namespace irred::tables
