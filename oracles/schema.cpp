#include "oracles/schema.hpp"

#include <algorithm>

#include "oracles/json_values.hpp"

namespace irred::oracles {

const std::vector<Schema>& schemas() {
  using enum Type;
  using enum Parameter::Rule;
  constexpr Parameter kGiven{"coefficients", kPolynomial};
  constexpr Parameter kProper{"coefficients", kPolynomial, kPositiveDegree};
  constexpr Parameter kResidue{"coefficients", kPolynomial, kAnyShape};
  constexpr Parameter kOther{"other", kPolynomial};
  constexpr Parameter kMade{"coefficients", kPolynomial};
  static const std::vector<Schema> table = {
      {"test", "about {coefficients}", {kGiven}, {{"irreducible", kFlag}}},
      {"build", "for degree {degree}", {{"degree", kDegree}, {"seed", kSeed}}, {kMade}},
      {"count",
       "for the number of points of the curve {curve}",
       {{"curve", kCurve}},
       {{"count", kInteger}}},
      {"root",
       "for a root of {coefficients} modulo {extension}",
       {kGiven, {"extension", kPolynomial, kPositiveDegree | kIrreducible | kAnyShape}},
       {{"root", kPolynomial, kNullable}}},
      {"primitive", "about {coefficients}", {kGiven}, {{"primitive", kFlag}}},
      {"factor", "to factor {coefficients}", {kProper}, {{"factors", kFactors}}},
      {"squarefree",
       "for the square-free parts of {coefficients}",
       {kProper},
       {{"factors", kFactors}}},
      {"roots", "for the roots of {coefficients}", {kProper}, {{"roots", kElements}}},
      {"gcd", "for the gcd of {coefficients} and {other}", {kGiven, kOther}, {kMade}},
      {"multiply", "to multiply {coefficients} by {other}", {kGiven, kOther}, {kMade}},
      {"powmod",
       "for ({coefficients})^{exponent} modulo {other}",
       {kResidue, {"exponent", kInteger}, {"other", kPolynomial, kPositiveDegree}},
       {kMade}},
      {"minpoly",
       "for the minimal polynomial of {coefficients} modulo {extension}",
       {kResidue, {"extension", kPolynomial, kPositiveDegree | kIrreducible}},
       {kMade}},
      {"divrem",
       "to divide {coefficients} by {other}",
       {kGiven, {"other", kPolynomial, kNonZero}},
       {{"quotient", kPolynomial}, {"remainder", kPolynomial}}},
      {"field_sqrt",
       "for a square root of {a}",
       {{"a", kElement}},
       {{"element", kElement, kNullable}}},
  };
  return table;
}

std::size_t Schema::count(Type type) const {
  return static_cast<std::size_t>(std::ranges::count(operands, type, &Parameter::type));
}

std::vector<std::string> op_names() {
  std::vector<std::string> names;
  for (const Schema& schema : schemas()) names.emplace_back(schema.op);
  return names;
}

const Schema* find_schema(std::string_view op) {
  const auto found = std::ranges::find(schemas(), op, &Schema::op);
  return found == schemas().end() ? nullptr : &*found;
}

const Schema& schema_of(std::string_view op) {
  const Schema* schema = find_schema(op);
  if (schema == nullptr) refuse_key("op", "names no op of the protocol");
  return *schema;
}

}  // namespace irred::oracles
