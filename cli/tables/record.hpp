// What an audit says about one item of its input. A record holds all that is printed, so a shard
// that is resumed or merged prints just what the first run would have.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "irred/types.hpp"

namespace irred::tables {

/// Record::verdict, besides "irreducible", "reducible", "constant" and "undecided".
inline constexpr std::string_view kBadLine = "bad";
inline constexpr std::string_view kNoteLine = "note";
inline constexpr std::string_view kUnusedLine = "unused";

/// Record::oracles. Any other text describes a finding.
inline constexpr std::string_view kAgrees = "agrees";
inline constexpr std::string_view kUnsupported = "unsupported";
inline constexpr std::string_view kTimedOut = "timed out";

/// Record::claims.
inline constexpr const char* kConway = "conway";
inline constexpr const char* kMinimalWeight = "minimal_weight";
inline constexpr const char* kNormal = "normal";
inline constexpr std::array kClaimNames = {kConway, kMinimalWeight, kNormal};

/// What became of one of the table's further claims about an entry.
struct Claim {
  std::optional<bool> holds{};  ///< No value if undecided.
  std::string remark{};
  Polynomial counterexample{};
};

/// An entry as the table has it. Folders of formats 1 and 2 kept none of this.
struct Source {
  std::uint64_t column = 0;
  std::string text{}, label{};
  std::string polynomial{};  ///< In full.
  std::string comment{};     ///< Another polynomial, which a comment beside it gives.
  std::string reading{};     ///< How it was read, if no earlier entry was read so.
};

struct Record {
  std::uint64_t index = 0;  ///< Among the items of all inputs, from 0.
  std::uint64_t input = 0;
  std::uint64_t line = 0;
  std::string verdict{};
  std::string text{};  ///< The message, or the polynomial as it was read, perhaps shortened.
  std::string field{};
  std::int64_t degree = 0;
  Polynomial factor{};
  std::string factor_text{};
  std::optional<bool> primitive{};
  std::map<std::string, std::string> oracles{};  ///< What each library did.
  bool probable = false;                         ///< Whether "primitive" rests on a probable prime.
  /// None for an entry that has failed before they are asked, or whose time ran out.
  std::map<std::string, Claim> claims{};
  std::string unfactored{};  ///< The divisor of q^d - 1 that left `primitive` undecided.
  Source source{};

  /// An entry that is reducible, or known not to be primitive, meets no claim.
  [[nodiscard]] Claim claim(const std::string& name) const;

  [[nodiscard]] bool is_entry() const {
    return verdict != kBadLine && verdict != kNoteLine && verdict != kUnusedLine;
  }
};

/// The stored form: one line of JSON, without its end.
std::string stored_line(const Record& record);
/// Throws InvalidInput.
Record parse_stored_line(std::string_view line);

/// The line that `--format json` prints for an entry, without its end.
std::string printed_json(const Record& record, const std::string& file, bool primitive,
                         const std::vector<std::string>& claims);

}  // namespace irred::tables
