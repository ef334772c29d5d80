// --format, --radix and --leading-implied on the commands that print a polynomial.
#pragma once

#include "cli/notation/notation.hpp"
#include "cli/options/command.hpp"

namespace irred::cli {

class FormatOptions {
 public:
  /// The format is the default one; without it, nothing is printed unless --format is given.
  explicit FormatOptions(std::string format = "") : format_(std::move(format)) {}

  std::vector<Option> options();

  [[nodiscard]] bool prints() const { return !format_.empty(); }
  /// Whether a reader of the output learns the field's modulus from it.
  [[nodiscard]] bool states_modulus() const;

  /// Throws InvalidInput if the options do not fit each other, or the field of order q.
  void check(const Integer& q) const;

  /// Throws InvalidInput unless the format can be written over a tower of several levels.
  void check_tower() const;

  /// One line on standard output.
  void print(const expression::NamedField& field, const Polynomial& polynomial,
             std::optional<std::uint64_t> seed, bool with_signs = false);

 private:
  /// No value for the formats of other systems, which have no choices.
  [[nodiscard]] std::optional<notation::Notation> chosen_notation() const;

  std::string format_;
  std::optional<std::uint64_t> radix_;
  bool leading_implied_ = false;
  std::uint64_t printed_ = 0;
};

}  // namespace irred::cli
