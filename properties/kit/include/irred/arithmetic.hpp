// The cross-check's inputs and judges for arithmetic on elements and on polynomials, for tests in
// the caller's own process, over any field or tower. Ops, operands and results are named as in the
// adapter protocol. An unknown op, or a model that is no field, throws InvalidInput.
#pragma once

#include "irred/field_model.hpp"
#include "irred/inputs.hpp"

namespace irred::gen {

/// The op is one of field_add, field_subtract, field_multiply, field_square, field_inverse,
/// field_power, field_sqrt, field_frobenius, multiply, divrem, gcd, xgcd, powmod, compose, evaluate
/// and interpolate. What it does not take is zero or empty.
struct Operands {
  std::string op;
  FieldModel field;
  Element a{}, b{};
  Integer exponent{};
  std::uint64_t times = 0;
  Polynomial coefficients{}, other{}, inner{};
  std::vector<Element> points{}, values{};
};

/// "asked to multiply 0x53 by 0xca over GF(2^8) = ...".
std::ostream& operator<<(std::ostream& out, const Operands& operands);

/// What the op does not give is ignored.
struct Results {
  std::optional<Element> element{};  ///< No value where there is no square root.
  Polynomial coefficients{}, quotient{}, remainder{}, s{}, t{};
  std::vector<Element> values{};
};

/// What the code under test serves.
struct Domain {
  std::vector<FieldModel> fields{};  ///< Empty for the cross-check's own.
  std::uint64_t max_degree = 8;      ///< From 1 to kMaxInputDegree.
};

/// Aimed as the cross-check's are. The seed fixes them within a minor version.
Operands draw_operands(const std::string& op, const Domain& domain, std::uint64_t seed);

/// Why the results are wrong, by the reference's arithmetic. No value if they are right.
std::optional<std::string> refute(const Operands& operands, const Results& results);

/// The whole of a libFuzzer target. Any bytes decode to valid operands: aimed ones, or else ones
/// that are read straight from the bytes. If the results are wrong, it says why and aborts.
void fuzz(const std::uint8_t* data, std::size_t size, const std::string& op, const Domain& domain,
          const std::function<Results(const Operands&)>& function);

namespace detail {
/// The boldest first. No chain of shrinks is endless.
std::vector<Operands> smaller_operands(const Operands& operands);
}  // namespace detail

}  // namespace irred::gen
