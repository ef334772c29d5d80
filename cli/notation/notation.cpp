#include "cli/notation/notation.hpp"

#include <algorithm>
#include <array>

namespace irred::notation {
namespace {

using expression::quote;
using expression::SparsePolynomial;

constexpr auto kNotations = std::to_array<Notation>({
    {"auto", Layout::kAny},
    {"expression", Layout::kExpression},
    {"exponents", Layout::kExponents},
    {.name = "taps", .layout = Layout::kExponents, .constant_implied = true},
    {"coefficients-ascending", Layout::kAscending},
    {"coefficients-descending", Layout::kDescending},
    {"hex-full", Layout::kBits, 16},
    {.name = "hex-koopman", .layout = Layout::kBits, .radix = 16, .constant_implied = true},
    {.name = "crc-normal", .layout = Layout::kBits, .radix = 16, .leading_implied = true},
    {.name = "crc-reversed", .layout = Layout::kReversedBits, .radix = 16, .leading_implied = true},
    {"binary", Layout::kBits, 2},
    {"octal", Layout::kBits, 8},
    {"decimal", Layout::kValue},
    {"ntl", Layout::kNtl},
    {"flint", Layout::kFlint},
    {"luebeck", Layout::kLuebeck},
    {"json", Layout::kJson},
    {.name = "sobol", .layout = Layout::kBits, .leading_implied = true, .constant_implied = true},
    {"hex-reversed", Layout::kReversedBits, 16},
    {"c", Layout::kAscending},
});

// The digits in base q, from the lowest.
Polynomial digits_of(Integer value, const Integer& q) {
  if (value != 0 && mpz_sizeinbase(value.get_mpz_t(), 2) > kMaxDegree + 1) {
    throw InvalidInput("the number has too many digits");
  }
  if (value < q) return value == 0 ? Polynomial{} : Polynomial{value};
  // Halving keeps the time near linear in the length of the number.
  Integer half = q;
  std::size_t low_digits = 1;
  for (; half * half <= value; low_digits *= 2) half *= half;
  Polynomial digits = digits_of(value % half, q);
  digits.resize(low_digits);
  for (Integer& digit : digits_of(value / half, q)) digits.push_back(std::move(digit));
  return digits;
}

Integer value_at(std::span<const Integer> digits, const Integer& q) {
  if (digits.size() <= 1) return digits.empty() ? Integer(0) : digits[0];
  const std::size_t half = digits.size() / 2;
  Integer power;
  mpz_pow_ui(power.get_mpz_t(), q.get_mpz_t(), half);
  return value_at(digits.first(half), q) + power * value_at(digits.subspan(half), q);
}

SparsePolynomial terms_of(const Polynomial& coefficients, const Integer& q) {
  SparsePolynomial terms;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (coefficients[i] < 0 || coefficients[i] >= q) {
      throw InvalidInput("the coefficient " + quote(coefficients[i].get_str()) +
                         " is not an element of the field of order " + quote(q.get_str()));
    }
    if (coefficients[i] != 0) terms.push_back({i, coefficients[i]});
  }
  return terms;
}

SparsePolynomial decode_exponents(std::vector<Integer> exponents, bool constant_implied) {
  // An array of fixed width pads its taps with zeros.
  while (constant_implied && !exponents.empty() && exponents.back() == 0) exponents.pop_back();
  // Any other order suggests a column that is not an exponent.
  if (!std::ranges::is_sorted(exponents) && std::ranges::max(exponents) != exponents[0]) {
    throw InvalidInput("the exponents neither ascend nor start with the degree");
  }
  std::ranges::sort(exponents);
  SparsePolynomial terms;
  if (constant_implied && (exponents.empty() || exponents[0] != 0)) terms.push_back({0, 1});
  for (const Integer& exponent : exponents) {
    if (exponent < 0 || exponent > kMaxDegree) {
      throw InvalidInput("the exponent " + quote(exponent.get_str()) + " is not between 0 and " +
                         std::to_string(kMaxDegree));
    }
    if (!terms.empty() && terms.back().exponent == exponent) {
      throw InvalidInput("the exponent " + exponent.get_str() +
                         " comes twice; if one is a degree column, put a colon after it or a "
                         "header above it");
    }
    terms.push_back({exponent.get_ui(), 1});
  }
  return terms;
}

}  // namespace

std::span<const Notation> named_notations() { return kNotations; }

Notation notation_named(std::string_view name, std::optional<std::uint64_t> radix,
                        bool leading_implied) {
  const auto* const named = std::ranges::find(kNotations, name, &Notation::name);
  if (named == kNotations.end()) throw InvalidInput("there is no format " + quote(name));
  Notation notation = *named;
  notation.leading_implied |= leading_implied;
  if (!radix) return notation;
  if (!notation.is_packed()) {
    throw InvalidInput("--radix needs a format that packs a polynomial into one number");
  }
  if (*radix != 2 && *radix != 8 && *radix != 10 && *radix != 16) {
    throw InvalidInput("--radix must be 2, 8, 10 or 16");
  }
  notation.radix = static_cast<int>(*radix);
  return notation;
}

std::string describe(const Notation& notation) {
  std::string choices;
  if (notation.is_packed()) {
    choices = notation.layout == Layout::kBits    ? ", bits"
              : notation.layout == Layout::kValue ? ", the value at x = q"
                                                  : ", reversed bits";
    choices += " in radix " + std::to_string(notation.radix);
  }
  if (notation.leading_implied) choices += ", the top term implied";
  if (notation.constant_implied) choices += ", the constant term implied";
  return std::string(notation.name) + (choices.empty() ? "" : " (" + choices.substr(2) + ")");
}

std::vector<Integer> encode(const Notation& notation, const Integer& q, const Polynomial& f) {
  const std::string name(notation.name);
  const bool exponents = notation.layout == Layout::kExponents;
  if ((notation.has_bits() || exponents) && q != 2) throw InvalidInput(name + " is only for GF(2)");
  const bool reversed = notation.layout == Layout::kReversedBits;
  // Without a degree beside them, reversed bits cannot show a zero at the low end.
  if (f[0] != 1 && (notation.constant_implied || (reversed && !notation.leading_implied))) {
    throw InvalidInput(name + " cannot hold a polynomial that has no constant term");
  }
  if (notation.leading_implied && f.back() != 1) {
    throw InvalidInput("only a monic polynomial can leave out its top term");
  }
  const std::size_t first = notation.constant_implied ? 1 : 0;
  const std::size_t end = std::max(first, f.size() - (notation.leading_implied ? 1 : 0));
  std::vector<Integer> numbers;
  for (std::size_t i = first; i < end; ++i) {
    if (!exponents || f[i] != 0) numbers.push_back(exponents ? Integer(i) : f[i]);
  }
  if (exponents && numbers.empty()) {
    if (!notation.constant_implied) throw InvalidInput("no exponent is left to write");
    numbers.emplace_back(0);
  }
  if (exponents || reversed || notation.layout == Layout::kDescending)
    std::ranges::reverse(numbers);
  return notation.is_list() ? numbers : std::vector{value_at(numbers, q)};
}

SparsePolynomial decode(const Notation& notation, const Integer& q, std::vector<Integer> numbers,
                        std::optional<std::uint64_t> degree) {
  if (numbers.empty()) throw InvalidInput("the list is empty");
  const std::size_t implied = notation.leading_implied ? 1 : 0;
  if (notation.has_coefficients()) {
    if (notation.layout == Layout::kDescending) std::ranges::reverse(numbers);
    // With the degree stated, zeros above it are padding.
    while (degree && numbers.size() + implied > *degree + 1 && numbers.back() == 0) {
      numbers.pop_back();
    }
    if (implied != 0) numbers.emplace_back(1);
    if (numbers.size() > 1 && numbers.back() == 0) {
      throw InvalidInput("the leading coefficient is 0; is the list in the other order?");
    }
    return terms_of(numbers, q);
  }
  SparsePolynomial terms;
  if (notation.is_list()) {
    terms = decode_exponents(std::move(numbers), notation.constant_implied);
  } else {
    Polynomial digits = digits_of(notation.constant_implied ? q * numbers[0] + 1 : numbers[0], q);
    if (notation.layout == Layout::kReversedBits) {
      // The highest bit is the constant term, which is 1 in any irreducible but x.
      degree = degree.value_or(digits.size());
      if (implied != 0) digits.resize(std::max<std::size_t>(digits.size(), *degree));
      // Bits that are too many for the degree stay as they are, and are refused below.
      if (implied == 0 || digits.size() == *degree) std::ranges::reverse(digits);
    }
    terms = terms_of(digits, q);
  }
  if (implied != 0) add_leading_term(terms, degree.value());
  return terms;
}

void add_leading_term(SparsePolynomial& terms, std::uint64_t degree) {
  if (!terms.empty() && terms.back().exponent >= degree) {
    throw InvalidInput("the lower terms reach x^" + std::to_string(terms.back().exponent) +
                       ", which does not fit the degree " + std::to_string(degree));
  }
  terms.push_back({degree, 1});
}

}  // namespace irred::notation
