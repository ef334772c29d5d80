#include "oracles/schema.hpp"

#include <algorithm>
#include <set>

#include "oracles/json_values.hpp"
#include "oracles/message.hpp"

namespace irred::oracles {
namespace {

const char* undefined_power(const Values& operands) {
  const bool both = operands.integer("a") == 0 && operands.integer("exponent") == 0;
  return both ? R"("a" and "exponent" must not both be zero)" : nullptr;
}

const char* unmatched_points(const Values& operands) {
  const std::vector<Element>& points = operands.list("points");
  if (points.empty() || points.size() != operands.list("values").size())
    return R"("points" and "values" must have one length, of at least 1)";
  return std::set(points.begin(), points.end()).size() < points.size()
             ? R"("points" must be distinct)"
             : nullptr;
}

}  // namespace

const std::vector<Schema>& schemas() {
  using enum Type;
  using enum Parameter::Rule;
  constexpr Parameter kGiven{"coefficients", kPolynomial};
  constexpr Parameter kProper{"coefficients", kPolynomial, kPositiveDegree};
  constexpr Parameter kResidue{"coefficients", kPolynomial, kAnyShape};
  constexpr Parameter kOther{"other", kPolynomial};
  constexpr Parameter kMade{"coefficients", kPolynomial};
  constexpr Parameter kA{"a", kElement};
  constexpr Parameter kB{"b", kElement};
  constexpr Parameter kResult{"element", kElement};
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
       {kResidue, {"exponent", kExponent}, {"other", kPolynomial, kPositiveDegree}},
       {kMade}},
      {"minpoly",
       "for the minimal polynomial of {coefficients} modulo {extension}",
       {kResidue, {"extension", kPolynomial, kPositiveDegree | kIrreducible}},
       {kMade}},
      {"divrem",
       "to divide {coefficients} by {other}",
       {kGiven, {"other", kPolynomial, kNonZero}},
       {{"quotient", kPolynomial}, {"remainder", kPolynomial}}},
      {"xgcd",
       "for the extended gcd of {coefficients} and {other}",
       {kGiven, kOther},
       {kMade, {"s", kPolynomial}, {"t", kPolynomial}}},
      {"compose",
       "to substitute {inner} in {coefficients} modulo {other}",
       {kResidue, {"inner", kPolynomial, kAnyShape}, {"other", kPolynomial, kPositiveDegree}},
       {kMade}},
      {"evaluate",
       "for the values of {coefficients} at {points}",
       {kGiven, {"points", kElements}},
       {{"values", kElements}}},
      {"interpolate",
       "for the polynomial that is {values} at {points}",
       {{"points", kElements}, {"values", kElements}},
       {kMade},
       unmatched_points},
      {"field_add", "to add {a} and {b}", {kA, kB}, {kResult}},
      {"field_subtract", "to subtract {b} from {a}", {kA, kB}, {kResult}},
      {"field_multiply", "to multiply {a} by {b}", {kA, kB}, {kResult}},
      {"field_square", "to square {a}", {kA}, {kResult}},
      {"field_inverse", "to invert {a}", {{"a", kElement, kNonZero}}, {kResult}},
      {"field_power",
       "to raise {a} to the power {exponent}",
       {kA, {"exponent", kExponent}},
       {kResult},
       undefined_power},
      {"field_sqrt", "for a square root of {a}", {kA}, {{"element", kElement, kNullable}}},
      {"field_frobenius",
       "to raise {a} to the power p^{times}",
       {kA, {"times", kCount}},
       {kResult}},
      {"field_log",
       "for a logarithm of {a} to the base {b}",
       {{"a", kElement, kNonZero}, {"b", kElement, kNonZero}},
       {{"exponent", kInteger}}},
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
