// What the parts of the reader share while they read one input: the options, the choice of a field,
// and what the user has been told. Each throws InvalidInput for text that it cannot read in exactly
// one way.
#pragma once

#include <set>

#include "cli/tables/entry.hpp"

namespace irred::tables {

/// No other line can be read either until the user gives an option.
class NeedsOption : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// The text has no entry in the notation in use.
class NoEntry : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

class Context {
 public:
  explicit Context(ReadOptions chosen) : options(std::move(chosen)) {}

  const ReadOptions options;
  const Notation& notation = options.notation;
  const Row* row = nullptr;
  SparsePolynomial previous;  ///< The last entry of the line before.
  /// Whether some entry of the input is a bare number that can only be hex, such as 1B.
  std::function<bool()> has_hex_digits;
  bool has_prefixes = false;  ///< Whether some entry so far has said its radix.

  /// The field that the row names, or else --field, or else GF(2) if the notation implies it.
  CheckedField field(bool binary_by_default = false);
  /// For an entry that carries its field, which must not contradict --field or the row.
  CheckedField field(const FieldModel& stated);
  /// The row names its field's order. This holds until it is forgotten.
  void name_order(const Integer& order);
  void forget_order() { named_.reset(); }
  [[nodiscard]] bool field_known() const { return named_ || options.field; }

  /// Parses a part of the row, and gives any error the row's column.
  [[nodiscard]] SparsePolynomial expression(Text part, const CheckedField& field,
                                            bool flat_powers = false);

  /// Tells the user how something was read, with the next entry and once for each input.
  void mention(const std::string& note);
  std::vector<std::string> take_notes();
  /// Drops those not yet taken, whose text could not be read.
  void forget_notes() { pending_.clear(); }

 private:
  std::optional<CheckedField> named_;
  std::optional<CheckedField> last_;  // Checking a field is costly, and neighbours share one.
  std::vector<std::string> pending_;
  std::set<std::string> told_;
};

}  // namespace irred::tables
