#include "properties/judging/error_words.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <vector>

#include "irred/stream.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kMostShown = 48;
// Messages are cut at 300 bytes, perhaps within a word.
constexpr std::size_t kBytesRead = 280;

constexpr std::array<std::string_view, 9> kNumbering = {
    "code", "errno", "error", "err", "line", "signal", "status", "assertion", "check"};
// These come and go with the input that is quoted.
constexpr std::array<std::string_view, 12> kNotation = {"x", "y", "z",   "t",  "w",       "p",
                                                        "q", "a", "mod", "gf", "modulus", "none"};

bool is_figure(unsigned char c) { return std::isdigit(c) != 0; }
bool is_word_byte(unsigned char c) { return std::isalnum(c) != 0 || c >= 0x80; }

}  // namespace

std::string error_words(std::string_view message, const Quoted& operands) {
  std::vector<std::string> words;
  std::string previous;
  for (std::size_t at = 0, end = 0; at < message.size(); at = end + 1) {
    for (end = at; end < message.size() && is_word_byte(message[end]);) ++end;
    if (end > kBytesRead) break;
    std::string word(message.substr(at, end - at));
    if (word.empty()) continue;
    const bool coded = word[0] == 'E' && word.size() > 1 && is_figure(word[1]);
    if (word != "A")
      std::ranges::transform(word, word.begin(), [](unsigned char c) { return std::tolower(c); });
    const bool named = coded || std::ranges::count(kNumbering, previous) > 0;
    const bool hex = operands.contains(word) ||
                     (word.size() >= 8 && word.find_first_not_of("abcdef") == std::string::npos);
    const bool quoted = std::ranges::any_of(word, is_figure)
                            ? !named
                            : hex || std::ranges::count(kNotation, word) > 0;
    if (!quoted && std::ranges::count(words, word) == 0) words.push_back(word);
    previous = std::move(word);
  }
  std::string shown;
  std::string all;
  for (const std::string& word : words) {
    const bool plain = std::ranges::all_of(word, [](unsigned char c) { return c < 0x80; });
    if (plain && shown == all && shown.size() + word.size() < kMostShown) shown += word + "-";
    all += word + "-";
  }
  if (shown != all) return shown + Integer(Stream(0).derive(all).next() >> 40).get_str(16);
  return shown.substr(0, shown.size() - 1);
}

std::string crash_words(std::string_view detail, std::string_view standard_error,
                        const Quoted& operands) {
  // The system's name for a signal depends on the locale, and the moment of death on chance.
  detail = detail.substr(0, std::min(detail.find(" ("), detail.find(" between requests")));
  for (const std::string_view opening : {"killed by ", "exited with "}) {
    if (detail.starts_with(opening)) detail.remove_prefix(opening.size());
  }
  std::string words(detail);
  for (std::string_view rest = standard_error; !rest.empty();) {
    const std::size_t begin = rest.rfind('\n') + 1;
    const std::string_view line = rest.substr(begin);
    // A shell that ran the adapter adds a word on the signal, which the exit code already gives.
    const bool shell = line == "Aborted" || line == "Killed" || line == "Segmentation fault" ||
                       line.ends_with("(core dumped)");
    if (!shell && !error_words(line).empty())
      return error_words(words.append(" ").append(line), operands);
    rest = rest.substr(0, begin == 0 ? 0 : begin - 1);
  }
  return error_words(words);
}

}  // namespace irred::properties
