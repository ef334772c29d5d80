// Cutting a row into cells, and the small questions that readers ask of text. Every view that is
// returned is a part of the argument, so its column can be found.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace irred::tables {

using Text = std::string_view;

inline constexpr Text kBlanks = " \t\n";
inline constexpr Text kDigits = "0123456789";
inline constexpr Text kHexDigits = "0123456789abcdefABCDEF";
inline constexpr Text kOpeners = "([{";
inline constexpr Text kClosers = ")]}";

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_one_of(char c, Text set) { return set.find(c) != Text::npos; }
inline bool contains(Text text, Text part) { return text.find(part) != Text::npos; }
inline bool has_any(Text text, Text set) { return text.find_first_of(set) != Text::npos; }
inline bool only(Text text, Text set) { return text.find_first_not_of(set) == Text::npos; }
inline bool is_word_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
/// False for the later bytes of a character of UTF-8.
inline bool starts_character(char c) { return (c & 0xc0) != 0x80; }
inline std::size_t indent_of(Text text) { return text.find_first_not_of(kBlanks); }
/// Whether the word is one of those that single spaces separate in the list.
bool is_among(Text word, Text list);
/// Decimal digits, perhaps after a minus sign, or before a spreadsheet's ".0".
bool is_number(Text text);
inline bool has_shift(Text text) { return contains(text, "<<") || contains(text, "BIT("); }
/// The number of runs of at least that many letters.
std::size_t count_words(Text text, std::size_t letters = 2);
std::string lower_case(Text text);
/// Such as "1 entry" or "2 entries".
std::string counted(std::size_t n, const std::string& one, const std::string& many);

Text trim(Text text, Text set = kBlanks);
/// Removes the prefix if it is there.
bool take_prefix(Text& text, Text prefix);
bool take_suffix(Text& text, Text suffix);

/// The text from the start of one of its parts to the end of another.
inline Text span(Text first, Text last) { return {first.data(), last.data() + last.size()}; }

/// The length of the quotation that opens at `i`, or 0.
std::size_t quotation_length(Text text, std::size_t i);
/// Trimmed, and without the quotes or LaTeX's dollars that enclose it.
Text unquoted(Text text);
/// The end of the quotation or else the one character at `i`.
std::size_t token_end(Text text, std::size_t i);
/// The end of the quotation, the brackets or else the one character at `i`; npos if they never
/// close.
std::size_t unit_end(Text text, std::size_t i);
/// Where the bracket that opens the text closes.
std::optional<std::size_t> closing_bracket(Text text);
/// The inside, if one pair of brackets of any kind encloses the text.
std::optional<Text> inside_brackets(Text text);

/// The parts that stand for each '@' of the pattern, each with balanced brackets. Spaces in the
/// text are free, and the two kinds of quote are alike.
std::optional<std::vector<Text>> match(Text text, Text pattern);

/// Brackets, perhaps after a name, as in Set(8, 1), vec![8, 1] and []int{8, 1}.
struct Group {
  Text name;
  char bracket = 0;
  Text inside;
};
std::optional<Group> group_of(Text text);

/// What a form takes a cell for. kOther is a label, a column or a remark, as its place decides.
enum class Use { kOther, kDegree, kEntry, kGroup };

struct Cell {
  Text text;  ///< Unquoted.
  /// What comes before: one of , ; | & : = or a tab, which stands for any wide gap too, or a space.
  char separator = 0;
  bool quoted = false;
  Use use = Use::kOther;
  Text written{};  ///< With its quotes.
};

enum class Spaces { kJoin, kSeparate };

/// Cuts outside brackets and quotes. With kJoin a single space never separates, nor does a gap
/// beside an operator. Empty cells are dropped at both ends, and kept in between.
std::vector<Cell> split_cells(Text text, Spaces spaces);

/// Cuts at one separator alone, outside brackets and quotes, and keeps empty cells. A space stands
/// for any wide gap.
std::vector<Text> split_at(Text text, char separator);

struct Pair {
  Text key;    ///< Unquoted.
  Text value;  ///< With its quotes.
};

/// Cuts text of the form `key = value` or `key: value`, once or more. The first key may be a whole
/// declaration, and any cells before it are a value whose key is empty.
std::vector<Pair> split_pairs(Text text);

}  // namespace irred::tables
