// --field and --modulus, and the field that they name.
#pragma once

#include <optional>
#include <string>

#include "cli/notation/expression.hpp"
#include "cli/options/command.hpp"

namespace irred::cli {

/// The field that a text of --field gives with its moduli, if it does. Throws InvalidInput unless
/// that is a field.
std::optional<expression::NamedField> field_with_moduli(const std::string& text);

class FieldOptions {
 public:
  Option field_option();
  Option modulus_option();

  [[nodiscard]] bool field_given() const { return order_.has_value(); }
  [[nodiscard]] bool modulus_given() const { return modulus_ || with_moduli(); }
  [[nodiscard]] bool is_tall() const {
    const std::optional<expression::NamedField> named = with_moduli();
    return named && named->is_tall();
  }

  /// These throw InvalidInput, with the option at fault and the cause, unless they name a field.
  [[nodiscard]] Integer order() const;
  [[nodiscard]] expression::NamedField field() const;

 private:
  [[nodiscard]] std::optional<expression::NamedField> with_moduli() const;

  std::optional<std::string> order_;
  std::optional<std::string> modulus_;
};

}  // namespace irred::cli
