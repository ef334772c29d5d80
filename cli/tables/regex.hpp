// The fixed patterns by which the reader knows the shape of a piece of text, as in
// R"(\d+)"_re.is_in(text). They are RE2's, so they take linear time, and they match bytes.
#pragma once

#include <re2/re2.h>

#include <algorithm>
#include <array>

#include "cli/tables/cells.hpp"

namespace irred::tables {

/// Some releases of RE2 take Abseil's own string view, which std::string_view does not convert to.
inline re2::StringPiece piece_of(Text text) { return {text.data(), text.size()}; }

class Regex {
 public:
  explicit Regex(const std::string& pattern) : compiled_(pattern, RE2::Latin1) {
    if (!compiled_.ok()) throw std::logic_error("a fixed pattern is malformed: " + pattern);
  }

  [[nodiscard]] bool is_in(Text text) const { return RE2::PartialMatch(piece_of(text), compiled_); }
  [[nodiscard]] bool is_all_of(Text text) const {
    return RE2::FullMatch(piece_of(text), compiled_);
  }

  /// The first group of the first match.
  [[nodiscard]] std::optional<Text> group_in(Text text) const {
    re2::StringPiece group;
    if (!RE2::PartialMatch(piece_of(text), compiled_, &group)) return std::nullopt;
    return Text(group.data(), group.size());
  }

  /// The text with that mark in place of each match.
  [[nodiscard]] std::string struck_from(Text text, const char* mark = "~") const {
    std::string rest(text);
    RE2::GlobalReplace(&rest, compiled_, mark);
    return rest;
  }

 private:
  RE2 compiled_;
};

template <std::size_t Size>
struct RegexSource {
  constexpr RegexSource(const char (&pattern)[Size]) { std::ranges::copy(pattern, text.begin()); }

  std::array<char, Size> text{};
};

/// Compiled once, at its first use.
template <RegexSource Source>
const Regex& operator""_re() {
  static const Regex regex(Source.text.data());
  return regex;
}

}  // namespace irred::tables
