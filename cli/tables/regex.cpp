#include "cli/tables/regex.hpp"

#include <re2/re2.h>

#include <stdexcept>

namespace irred::tables {

Regex::Regex(const std::string& pattern)
    : compiled_(std::make_shared<const RE2>(pattern, RE2::Latin1)) {
  if (!compiled_->ok()) throw std::logic_error("a fixed pattern is malformed: " + pattern);
}

// Some releases of RE2 take Abseil's own string view, which std::string_view does not convert to.
bool Regex::is_in(std::string_view text) const {
  return RE2::PartialMatch(re2::StringPiece(text.data(), text.size()), *compiled_);
}

bool Regex::is_all_of(std::string_view text) const {
  return RE2::FullMatch(re2::StringPiece(text.data(), text.size()), *compiled_);
}

std::string Regex::struck_from(std::string_view text) const {
  std::string rest(text);
  RE2::GlobalReplace(&rest, *compiled_, "~");
  return rest;
}

}  // namespace irred::tables
