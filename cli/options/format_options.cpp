#include "cli/options/format_options.hpp"

#include <algorithm>

#include "cli/console.hpp"
#include "cli/notation/formats.hpp"

namespace irred::cli {

std::vector<Option> FormatOptions::options() {
  std::vector<std::string> names = format_names();
  for (const notation::Notation& named : notation::named_notations()) {
    if (named.layout != notation::Layout::kAny && std::ranges::count(names, named.name) == 0) {
      names.emplace_back(named.name);
    }
  }
  return {
      choice_option("--format", "X",
                    "How to print a polynomial; gp-z is gp, and sets z to the field's generator",
                    names, format_),
      number_option("--radix", "R", "2, 8, 10 or 16, for a format that is one number", radix_),
      flag_option("--leading-implied", "Leave out the top term", leading_implied_)};
}

std::optional<notation::Notation> FormatOptions::chosen_notation() const {
  if (prints() && std::ranges::count(format_names(), format_) == 0) {
    return notation::notation_named(format_, radix_, leading_implied_);
  }
  if (radix_ || leading_implied_) {
    throw InvalidInput(std::string(radix_ ? "--radix" : "--leading-implied") +
                       " needs a --format that is a list or a number, such as taps or hex-full");
  }
  return std::nullopt;
}

bool FormatOptions::states_modulus() const {
  return !chosen_notation() && format_states_modulus(format_);
}

void FormatOptions::check(const Integer& q) const {
  const std::optional<notation::Notation> chosen = chosen_notation();
  if (!chosen) return;
  if (chosen->layout == notation::Layout::kLuebeck && split_order(q).second > 1) {
    throw InvalidInput("luebeck is only for prime fields");
  }
  if (!chosen->describes_itself()) notation::encode(*chosen, q, {1, 1, 1});
}

void FormatOptions::check_tower() const {
  if (!chosen_notation() && !format_holds_towers(format_)) {
    throw InvalidInput("--format " + format_ +
                       " has no form for a tower; choose text, json or a list");
  }
}

void FormatOptions::print(const NamedField& field, const Polynomial& polynomial,
                          std::optional<std::uint64_t> seed, bool with_signs) {
  const Signs signs = with_signs ? least_signs(field.p) : Signs();
  if (const std::optional<notation::Notation> chosen = chosen_notation()) {
    write_in_notation(write_output, *chosen, field, polynomial, ++printed_, signs);
  } else {
    write_polynomial(write_output, format_, field, polynomial, seed, signs);
  }
}

}  // namespace irred::cli
