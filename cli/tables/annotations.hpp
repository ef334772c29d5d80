// What a comment says of the constant beside it.
#pragma once

#include "cli/tables/unused.hpp"

namespace irred::tables {

/// Sets Entry::comment of each entry of the row whose comment gives another polynomial. A comment
/// that is only a number may be the degree, and goes to `unused`.
void compare_comments(std::vector<Item>& items, Unused& unused, Context& context);

}  // namespace irred::tables
