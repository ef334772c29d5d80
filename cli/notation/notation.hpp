// How a polynomial is written, as a few independent choices. Each format's name stands for one
// combination of them, and the same choices serve reading and writing.
// With f = x^8 + x^4 + x^3 + x + 1:
//
//   layout          every term   top implied   constant implied   both
//   exponents       8,4,3,1,0    4,3,1,0       8,4,3,1 (taps)     4,3,1
//   bits            0x11B        0x1B (CRC)    0x8D (Koopman)     13 (Sobol)
//   reversed bits   0x1B1        0xD8 (CRC)
#pragma once

#include <optional>
#include <span>

#include "cli/notation/expression.hpp"

namespace irred::notation {

enum class Layout {
  kAny,  ///< Any of the next five, which say what they are.
  kExpression,
  kNtl,
  kFlint,
  kLuebeck,
  kJson,
  kExponents,
  kAscending,     ///< Coefficients, from the constant term up.
  kDescending,    ///< Coefficients, from the top down.
  kBits,          ///< Bit i is the coefficient of x^i.
  kReversedBits,  ///< The highest bit is the constant term.
  kValue,         ///< The value at x = q.
};

struct Notation {
  std::string_view name = "auto";
  Layout layout = Layout::kAny;
  int radix = 10;                 ///< Of a packed number that has no prefix.
  bool leading_implied = false;   ///< The top term is left out, and is x to the degree.
  bool constant_implied = false;  ///< The constant term is left out, and is 1.

  [[nodiscard]] bool describes_itself() const { return layout < Layout::kExponents; }
  [[nodiscard]] bool is_list() const { return !describes_itself() && !is_packed(); }
  /// Whether one number holds the whole polynomial.
  [[nodiscard]] bool is_packed() const { return layout >= Layout::kBits; }
  [[nodiscard]] bool has_bits() const { return is_packed() && layout != Layout::kValue; }
  [[nodiscard]] bool has_coefficients() const { return is_list() && layout != Layout::kExponents; }
};

std::span<const Notation> named_notations();
/// The named one, changed by --radix and --leading-implied. Throws InvalidInput if there is none,
/// or if it has no radix.
Notation notation_named(std::string_view name, std::optional<std::uint64_t> radix = {},
                        bool leading_implied = false);

/// Such as "crc-normal (bits in radix 16, the top term implied)".
std::string describe(const Notation& notation);

/// The numbers that stand for a polynomial in a list or packed layout. Throws InvalidInput if the
/// notation cannot hold it, as when it lacks a term that is implied.
std::vector<Integer> encode(const Notation& notation, const Integer& q, const Polynomial& f);

/// The inverse. An implied top term needs the degree, unless coefficients are listed or bits are
/// reversed. Throws InvalidInput if the numbers are malformed.
expression::SparsePolynomial decode(const Notation& notation, const Integer& q,
                                    std::vector<Integer> numbers,
                                    std::optional<std::uint64_t> degree);

/// Adds x^degree. Throws InvalidInput unless every term is lower.
void add_leading_term(expression::SparsePolynomial& terms, std::uint64_t degree);

}  // namespace irred::notation
