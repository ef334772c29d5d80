// Whole numbers as source code writes them: C, Rust, Python, Verilog, VHDL and assemblers.
#pragma once

#include "cli/tables/context.hpp"

namespace irred::tables {

/// The base that it says, as 0x1B and 8'h1B do, where `base` is expected.
std::optional<int> marked_radix(Text text, int base);

/// Of a literal, which is in `base` unless it says otherwise, or of shifts such as (1<<4) | 3.
Integer value_of(Text text, int base);

}  // namespace irred::tables
