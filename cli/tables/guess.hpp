// What only the whole input can tell, by reading it on trial.
#pragma once

#include "cli/tables/entry.hpp"
#include "cli/tables/recording.hpp"

namespace irred::tables {

struct Guess {
  std::optional<Notation> notation{};  ///< If it is the only one that fits.
  /// Otherwise those that fit, or else where each stops. Empty if none reads even one entry.
  std::string advice{};
};

/// The notation of bare lists and numbers. Those that read the same polynomials count as one.
Guess guess_notation(const Recording& input, ReadOptions options);

/// Whether some entry is a number with no prefix, and with both a decimal digit and one of A to F.
bool has_hex_digits(const Recording& input, ReadOptions options);

}  // namespace irred::tables
