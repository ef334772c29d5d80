#include "cli/tables/guess.hpp"

#include "cli/tables/reader.hpp"

namespace irred::tables {
namespace {

struct Trial {
  Notation notation;
  std::string first{};         // The first entry as it reads it, if it does.
  std::uint64_t bad_line = 0;  // The first that it cannot read.
  std::uint64_t digest = 0;    // Of all entries.
  std::uint64_t entries = 0;
  bool lacks_option = false;
};

Trial try_notation(const Recording& input, const ReadOptions& options) {
  Trial trial{options.notation};
  const auto mix = [&](std::uint64_t n) {
    trial.digest = (trial.digest ^ (trial.digest >> 29) ^ n) * 0x9e3779b97f4a7c15 + 1;
  };
  TableReader reader(input.play(), options);
  while (const std::optional<Item> item = reader.next()) {
    if (item->kind == Item::Kind::kBad) {
      trial.bad_line = std::max<std::uint64_t>(item->line, 1);
      trial.lacks_option = reader.lacks_option();
      break;
    }
    if (!item->entry) continue;
    if (trial.entries++ == 0) trial.first = shortened_text(*item->entry);
    mix(item->entry->terms.size());
    for (const auto& [exponent, coefficient] : item->entry->terms) {
      mix(exponent);
      mix(mpz_fdiv_ui(coefficient.get_mpz_t(), 0xffffffffffffffc5));
    }
  }
  return trial;
}

// The advice on a form that lacks an option, if it fits with a generous value for it.
std::string option_wanted(const Recording& input, ReadOptions options) {
  const bool width = options.notation.leading_implied;
  if (width) {
    options.width = 4096;
  } else if (options.notation.is_list()) {
    options.field = Field((Integer(1) << 521) - 1);
  }
  if (options.notation.name == "sobol" || try_notation(input, options).bad_line != 0) return "";
  return ", or " + std::string(options.notation.name) + (width ? " with --width" : " with --field");
}

}  // namespace

Guess guess_notation(const Recording& input, ReadOptions options) {
  options.trial = true;
  std::vector<Trial> fitting, partial;
  std::string lacking;
  const bool implied = options.notation.leading_implied;
  for (const Notation& named : notation::named_notations()) {
    // The last two are too rare to be worth a doubt, and another name for one that is tried.
    if (named.describes_itself() || is_among(named.name, "hex-reversed c")) continue;
    options.notation = notation::notation_named(named.name, {}, implied);
    const Trial trial = try_notation(input, options);
    if (!trial.first.empty()) (trial.bad_line == 0 ? fitting : partial).push_back(trial);
    if (trial.lacks_option) lacking += option_wanted(input, options);
  }
  // A form that lacks its option is a rival too. But exponents all end in 0, which as coefficients
  // would make x a factor of every entry of a table.
  const auto differs = [&](const Trial& trial) { return trial.digest != fitting[0].digest; };
  if (!fitting.empty() && std::ranges::none_of(fitting, differs) &&
      (lacking.empty() || (fitting[0].notation.name == "exponents" && fitting[0].entries > 1))) {
    return {fitting[0].notation};
  }
  if (!lacking.empty()) partial.clear();
  std::string choices;
  for (const Trial& trial : fitting.empty() ? partial : fitting) {
    choices += ", or " + std::string(trial.notation.name) + " (" + trial.first;
    if (trial.bad_line != 0) choices += ", but not line " + std::to_string(trial.bad_line);
    choices += ")";
  }
  choices += lacking;
  if (choices.empty()) return {};
  const std::string reason = fitting.empty() && lacking.empty() ? "no form fits the whole input"
                                                                : "it can be read in several ways";
  return {.advice = reason + "; give --input-format " + choices.substr(Text(", or ").size())};
}

bool has_hex_digits(const Recording& input, ReadOptions options) {
  options.radix_given = true;
  const auto is_hex = [](Text text) {
    return only(text, kHexDigits) && has_any(text, kDigits) && !only(text, kDigits);
  };
  TableReader reader(input.play(), options);
  while (const std::optional<Item> item = reader.next()) {
    if (item->entry && is_hex(item->entry->text)) return true;
  }
  return false;
}

}  // namespace irred::tables
