// Integers and polynomials, as people and computer algebra systems write them. docs/formats.md has
// the grammar. Time and memory are bounded by the length of the text: an expression that would
// explode is refused before the work is done.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "irred/field_model.hpp"
#include "irred/irred.hpp"

namespace irred::expression {

inline constexpr std::size_t kMaxIntegerBits = 65536;  ///< For every integer met on the way.
inline constexpr int kMaxNesting = 100;                ///< Of brackets and exponents.

/// A malformed or exploding expression. what() is "column N: reason".
class ParseError : public InvalidInput {
 public:
  ParseError(std::size_t column, const std::string& reason)
      : InvalidInput("column " + std::to_string(column) + ": " + reason), column_(column) {}

  /// Counted in characters, from 1.
  [[nodiscard]] std::size_t column() const { return column_; }

 private:
  std::size_t column_;
};

/// The value of 10_000, 0xff, 3^10, (2^127+1)/3 and the like.
Integer parse_integer(std::string_view text);

/// The same, perhaps inside GF(...), or Sage's GF((p, w)). Nothing here says that the value is a
/// prime power.
Integer parse_order(std::string_view text);

struct Term {
  std::uint64_t exponent = 0;
  Element coefficient;
  bool operator==(const Term&) const = default;
};

/// The terms that are not zero, in ascending order.
using SparsePolynomial = std::vector<Term>;

struct Notation {
  std::uint64_t max_degree = kMaxDegree;  ///< At least 1, and below 2^63.
  /// The name of the root of an extension field's modulus. Any one other letter is the variable.
  std::string generator = "z";
  /// Over an extension field, a number that is p or more is a residue modulo p to most systems, and
  /// the element c0 + c1 p + ... to others. It is refused unless this asks for the second reading.
  bool integers_are_elements = false;
  /// Whether x8 is x^8, as in text that has lost its superscripts.
  bool flat_powers = false;
  /// Whether the modulus is taken for the Conway polynomial, whose root is GAP's Z(q).
  bool conway_modulus = false;
  /// The names of a tower's generators, from the lowest. They take the place of `generator`.
  std::vector<std::string> generators{};
};

/// A polynomial in one variable over the field. The field is not checked, except that p must be at
/// least 2 and a modulus monic.
SparsePolynomial parse_polynomial(std::string_view text, const FieldModel& field,
                                  const Notation& notation = {});

/// A field with its moduli, and the names that the text gave to their roots.
struct NamedField : FieldModel {
  // NOLINTBEGIN(google-explicit-constructor): a field needs no names.
  NamedField(FieldModel model = {}) : FieldModel(std::move(model)) {}
  NamedField(const FieldSpec& spec) : FieldModel(spec) {}
  // NOLINTEND(google-explicit-constructor)

  /// The text's name for that level's root, or else the usual one.
  [[nodiscard]] std::string letter(std::size_t level) const {
    return level < generators.size() ? generators[level] : generator(level);
  }

  std::vector<std::string> generators;
};

/// "GF(7)[u]/(u^2+1)[v]/(v^3-(1+u))", perhaps after "GF(7^6) = ", or an entry of the protocol as
/// JSON. No value for a text of neither form. Nothing here says that a modulus is irreducible.
std::optional<NamedField> parse_field(std::string_view text);

Polynomial to_dense(const SparsePolynomial& terms);

/// The text in quotes, fit for a message: cut short, and with control characters and broken UTF-8
/// escaped.
std::string quote(std::string_view text);

}  // namespace irred::expression
