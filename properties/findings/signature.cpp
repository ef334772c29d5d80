// The text is read from its end, since a library's name and a routine's may hold colons.
#include "properties/findings/signature.hpp"

#include <array>

namespace irred::properties {
namespace {

using Label = Signature::Label;

constexpr std::array<std::string_view, 4> kTraitWords = {"non-monic", "factor-x", "inseparable",
                                                         "repeated-factor"};
constexpr std::array<std::string_view, 6> kLabelWords = {"",        "rare",     "flaky",
                                                         "gradual", "unshrunk", "sporadic"};

// Removes the last part of the text if it starts so, and returns that part.
std::string take_last(std::string& text, std::string_view start) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || text.compare(colon + 1, start.size(), start) != 0) return "";
  std::string part = text.substr(colon + 1);
  text.resize(colon);
  return part;
}

Signature parts_of(std::string text) {
  Signature signature;
  while (!take_last(text, "spread").empty()) ++signature.spread;
  signature.words = take_last(text, "says-").erase(0, 5);
  signature.changed_to = take_last(text, "now-").erase(0, 4);
  for (std::size_t i = 1; i < kLabelWords.size(); ++i) {
    if (!take_last(text, kLabelWords.at(i)).empty()) signature.label = static_cast<Label>(i);
  }
  for (std::size_t bit = kTraitWords.size(); bit-- > 0;) {
    if (!take_last(text, kTraitWords.at(bit)).empty()) signature.traits |= 1U << bit;
  }
  for (const char* band : {"degree", "small", "medium", "large"})
    signature.degree += take_last(text, band);
  signature.field = take_last(text, "pover");
  for (char digit = '1'; digit <= '9'; ++digit)
    signature.field += take_last(text, std::string{'p', digit});
  signature.symptom = take_last(text, "");
  // The op is the first part after the library that is one, or else the last part.
  std::size_t colon = text.rfind(':');
  for (const oracles::Schema& schema : oracles::schemas())
    colon = std::min(colon, (text + "/").find(":" + std::string(schema.op) + "/"));
  if (colon == std::string::npos) return signature;
  const std::size_t slash = std::min(text.find('/', colon), text.size());
  signature.library = text.substr(0, colon);
  signature.op = text.substr(colon + 1, slash - colon - 1);
  signature.routine = text.substr(slash).erase(0, 1);
  return signature;
}

}  // namespace

std::string degree_word(std::uint64_t degree, bool asked_for) {
  if (degree <= (asked_for ? 64 : 1)) return "degree" + std::to_string(degree);
  return degree <= 22 ? "small" : degree <= 90 ? "medium" : "large";
}

bool may_cover(const Signature& known, const Signature& met) {
  // Format 1 wrote "other-things" for every message past a routine's first few.
  const bool words =
      known.words.empty() || known.words == met.words || known.words == "other-things";
  return known.library == met.library && known.op == met.op && known.routine == met.routine &&
         (known.changed_to.empty() ? known.symptom : known.changed_to) == met.symptom && words;
}

bool covers(const Signature& known, const Signature& met) {
  const bool anywhere = !known.changed_to.empty() || known.label == Label::kSporadic ||
                        (known.label == Label::kNone && known.field.empty());
  return may_cover(known, met) &&
         (anywhere || (known.label == met.label && known.field == met.field &&
                       known.degree == met.degree && known.traits == met.traits));
}

std::string to_string(const Signature& signature) {
  std::string text = signature.library;
  const auto add = [&](std::string_view opening, std::string_view part) {
    if (!part.empty()) text.append(opening).append(part);
  };
  add(":", signature.op);
  add("/", signature.routine);
  for (const std::string* part : {&signature.symptom, &signature.field, &signature.degree})
    add(":", *part);
  for (std::size_t bit = 0; bit < kTraitWords.size(); ++bit) {
    if (within(1U << bit, signature.traits)) add(":", kTraitWords.at(bit));
  }
  add(":", kLabelWords.at(static_cast<std::size_t>(signature.label)));
  add(":now-", signature.changed_to);
  add(":says-", signature.words);
  for (unsigned times = 0; times < signature.spread; ++times) add(":", "spread");
  return text;
}

Signature parse_signature(const std::string& text) {
  const Signature signature = parts_of(text);
  return to_string(signature) == text ? signature : Signature{.library = text};
}

}  // namespace irred::properties
