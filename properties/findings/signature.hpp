// What tells one fault from another, under any seed. As text it is, for example,
// "mylib:test:false-irreducible:p2:small:repeated-factor".
#pragma once

#include <string>

#include "properties/inputs/traits.hpp"

namespace irred::properties {

/// The symptom of a routine whose every verdict is the opposite of the truth.
inline constexpr std::string_view kInverted = "inverted-verdict";
/// Stands for the words of a message that changes with the input.
inline constexpr std::string_view kItsInput = "its-input";

struct Signature {
  /// Why there is no field and degree.
  enum class Label {
    kNone,
    kRare,      ///< Few inputs of any one size fail.
    kFlaky,     ///< It depends on earlier requests, or on chance.
    kGradual,   ///< A hang whose time grows by degrees.
    kUnshrunk,  ///< Shrinking did not finish.
    kSporadic   ///< Format 1 had this for the first two, and for what it could not shrink.
  };

  std::string library{};
  std::string op{};  ///< For a fault of impl/, the part at fault.
  std::string routine{};
  std::string symptom{};
  std::string field{};   ///< The band of the least field that fails.
  std::string degree{};  ///< The band of the least degree there.
  Traits traits = 0;     ///< Those without which it passes.
  Label label = Label::kNone;
  std::string changed_to{};  ///< In format 1, the symptom that a saved request had changed to.
  std::string words{};       ///< Of the message of an error or a crash.
  unsigned spread = 0;       ///< How often it has reached requests that used to pass.

  auto operator<=>(const Signature&) const = default;
};

/// The degree itself up to 1, or up to 64 if it is `asked_for`; then small, medium or large.
std::string degree_word(std::uint64_t degree, bool asked_for);

/// Whether the two have one routine, symptom and message. One with no message fits any.
bool may_cover(const Signature& known, const Signature& met);
/// Whether they are one fault. A known one that names no field, degree or label fits any.
bool covers(const Signature& known, const Signature& met);

std::string to_string(const Signature& signature);
/// Any text is taken, and written back as it was.
Signature parse_signature(const std::string& text);

}  // namespace irred::properties
