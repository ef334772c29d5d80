#include "cli/tables/lines.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>
#include <utility>

#include "irred/types.hpp"

namespace irred::tables {
namespace {

// Nearly all one character for one, so that columns stay right; those without width go.
constexpr auto kLookAlikes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"\ufeff", ""},      {"\u200b", ""},      {"\u200e", ""},  {"\u2060", ""},      {"\u00a0", " "},
    {"\u2002", " "},     {"\u2003", " "},     {"\u2009", " "}, {"\u202f", " "},     {"\u3000", " "},
    {"\u2212", "-"},     {"\u2013", "-"},     {"\u2011", "-"}, {"\u2018", "'"},     {"\u2019", "'"},
    {"\u201c", "\""},    {"\u201d", "\""},    {"\uff0c", ","}, {"\uff0b", "+"},     {"\u02c6", "^"},
    {"\U0001d465", "x"}, {"\f", " "},         {"\x1a", " "},   {"\u00ad", ""},      {"\u2502", "|"},
    {"\u2124", "Z"},     {"\U0001d53d", "F"}, {"\u2022", "*"}, {"\u2208", "\\in "},
});

// The length of the character of UTF-8 that starts the text, or 0 if it is malformed: then its code
// is written as other bytes.
std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const int length = std::max(std::countl_one(lead), 1);
  char32_t code = lead & 0xff >> length;
  for (const char c : text.substr(1, length - 1)) code = code << 6 | (c & 0x3f);
  std::string again;
  append_utf8(again, code);
  return again == text.substr(0, length) ? again.size() : 0;
}

// A byte that is not UTF-8 is taken for Latin-1, or for one of Windows's quotes and dashes.
std::string as_utf8(std::string_view rest) {
  constexpr std::u32string_view kFrom91 = U"\u2018\u2019\u201c\u201d\u2022\u2013";
  std::string text;
  for (std::size_t length = 0; !rest.empty();
       rest.remove_prefix(std::max<std::size_t>(length, 1))) {
    length = character_length(rest);
    const auto byte = static_cast<unsigned char>(rest[0]);
    text += rest.substr(0, length);
    if (length == 0) append_utf8(text, byte >= 0x91 && byte <= 0x96 ? kFrom91[byte - 0x91] : byte);
  }
  return text;
}

}  // namespace

std::string plain_spelling(std::string line) {
  const auto is_plain = [](char c) { return (c >= ' ' && c <= '~') || c == '\t'; };
  if (std::ranges::all_of(line, is_plain)) return line;
  line = as_utf8(line);
  std::string plain;
  bool in_subscript = false;
  for (std::string_view rest = line; !rest.empty();) {
    const auto* const alike = std::ranges::find_if(
        kLookAlikes, [&](const auto& pair) { return rest.starts_with(pair.first); });
    const bool found = alike != kLookAlikes.end();
    const std::string_view character = rest.substr(0, 3);
    const bool box = character >= "\u2500" && character <= "\u257f";
    const bool subscript = character >= "\u2080" && character <= "\u2089";
    if (subscript && character.size() == 3) {
      (plain += in_subscript ? "" : "_") += static_cast<char>('0' + (character[2] & 0xf));
    } else {
      plain += found ? alike->second : box ? "-" : rest.substr(0, 1);
    }
    in_subscript = subscript;
    rest.remove_prefix(found ? alike->first.size() : box || subscript ? character.size() : 1);
  }
  return plain;
}

void append_utf8(std::string& text, char32_t c) {
  if (c > 0x10ffff || (c >= 0xd800 && c < 0xe000)) c = 0xfffd;
  const int tail = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  text += static_cast<char>(tail == 0 ? c : (0xff80 >> tail) | c >> 6 * tail);
  for (int i = tail; i-- > 0;) text += static_cast<char>(0x80 | (c >> 6 * i & 0x3f));
}

ByteSource text_source(std::string text) {
  return [text = std::move(text)]() mutable { return std::exchange(text, {}); };
}

bool LineReader::have(std::size_t count) {
  while (bytes_.size() - used_ < count && !ended_) {
    const std::string more = source_();
    ended_ = more.empty();
    bytes_ = bytes_.substr(std::exchange(used_, 0)) + more;
  }
  return bytes_.size() - used_ >= count;
}

// By the byte-order mark, or else by the zero bytes of a first character that is ASCII.
void LineReader::detect_encoding() {
  if (!have(2)) return;
  const std::string_view first = std::string_view(bytes_).substr(0, 2);
  big_endian_ = first == "\xfe\xff" || first[0] == '\0';
  if (!big_endian_ && first != "\xff\xfe" && first[1] != '\0') return;
  const bool wide = have(4) && bytes_[big_endian_ ? 0 : 2] == 0 && bytes_[big_endian_ ? 1 : 3] == 0;
  unit_bytes_ = wide ? 4 : 2;
}

char32_t LineReader::take_unit() {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_bytes_; ++i) {
    const char byte = bytes_[used_ + (big_endian_ ? i : unit_bytes_ - 1 - i)];
    unit = unit << 8 | static_cast<unsigned char>(byte);
  }
  used_ += unit_bytes_;
  return unit;
}

std::optional<std::string> LineReader::next() {
  constexpr std::size_t kLongBinary = 4096;
  if (exhausted_) return std::nullopt;
  if (number_++ == 0) detect_encoding();
  std::string line;
  while (have(unit_bytes_)) {
    char32_t c = take_unit();
    if (std::exchange(after_return_, c == '\r') && c == '\n') continue;
    if (c == '\n' || c == '\r') return plain_spelling(std::move(line));
    if (c == 0 && (number_ == 1 || line.size() > kLongBinary)) {
      throw InvalidInput("this is not text; if it is compressed or a spreadsheet, unpack it first");
    }
    if (line.size() >= kMaxLineBytes) throw InvalidInput("the line is longer than 2^30 bytes");
    if (unit_bytes_ == 1) {
      line += static_cast<char>(c);
      continue;
    }
    if (unit_bytes_ == 2 && c >> 10 == 0x36 && have(2)) {  // A surrogate pair, if it is whole.
      const char32_t low = take_unit();
      if (low >> 10 == 0x37) {
        c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
      } else {
        used_ -= 2;
      }
    }
    append_utf8(line, c);
  }
  if (have(1)) throw InvalidInput("the input ends in the middle of a character");
  exhausted_ = line.empty();
  if (exhausted_) return std::nullopt;
  return plain_spelling(std::move(line));
}

}  // namespace irred::tables
