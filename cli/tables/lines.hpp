// From bytes to lines of UTF-8. This is the one place that knows about encodings, line ends, and
// the look-alikes that word processors put for spaces, quotes and the minus sign.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace irred::tables {

inline constexpr std::size_t kMaxLineBytes = std::size_t{1} << 30;

/// Gives the next bytes, as few as are at hand, and none at the end.
using ByteSource = std::function<std::string()>;

ByteSource text_source(std::string text);

/// The text with each look-alike replaced.
std::string plain_spelling(std::string line);
void append_utf8(std::string& text, char32_t c);

class LineReader {
 public:
  explicit LineReader(ByteSource source) : source_(std::move(source)) {}

  /// The next line, without its end. Throws InvalidInput if the input is not text.
  std::optional<std::string> next();

  /// Of the last line asked for, from 1.
  [[nodiscard]] std::uint64_t number() const { return number_; }

 private:
  bool have(std::size_t count);
  void detect_encoding();
  char32_t take_unit();

  ByteSource source_;
  std::string bytes_;
  std::size_t used_ = 0;
  bool ended_ = false, exhausted_ = false;  // The source, and then the lines.
  std::size_t unit_bytes_ = 1;
  bool big_endian_ = false;
  bool after_return_ = false;
  std::uint64_t number_ = 0;
};

}  // namespace irred::tables
