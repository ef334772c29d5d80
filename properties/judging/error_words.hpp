// What an error message says, apart from the numbers that it quotes. Errors with different words
// are different faults.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace irred::properties {

/// A request's elements in lower-case hex, which may have no figure to tell it from a word.
using Quoted = std::set<std::string>;

/// The message's distinct words, in lower case and joined by '-'. Numbers and the names of
/// variables are left out, unless a word such as "code" or "line" makes the number a name.
std::string error_words(std::string_view message, const Quoted& operands = {});

/// The same for a crash, from how it ended and the last line of its standard error.
std::string crash_words(std::string_view detail, std::string_view standard_error,
                        const Quoted& operands = {});

}  // namespace irred::properties
