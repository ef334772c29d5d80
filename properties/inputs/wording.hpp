// Fields and polynomials as mathematics, for a reader and for GP. An element of an extension field
// is written in z, since anyone would take the integer 2 for 0 over GF(4).
#pragma once

#include <string>

#include "oracles/message.hpp"
#include "properties/inputs/case.hpp"

namespace irred::properties {

/// "GF(7)" or "GF(2^8)".
std::string describe(const FieldSpec& field);
/// "GF(7)" or "GF(2^2) = GF(2)[z]/(z^2 + z + 1)".
std::string describe_with_modulus(const FieldSpec& field);
/// An expression in x, cut short after a dozen terms.
std::string describe(const FieldSpec& field, const Polynomial& f);
std::string describe(const Case& recipe);
/// The value with that parameter's key, cut short if it is long.
std::string describe(const FieldSpec& field, const oracles::Parameter& parameter,
                     const oracles::Values& values);
/// "asked about x^2 + 1 over GF(7)", and so on.
std::string describe(const oracles::Request& request);

/// Lines of GP that set up the field and the operands, and print them. The field has order q and
/// the unit `one`, and z generates an extension. Polynomials are f and g, an integer is n, and
/// elements are a.
std::string gp_request(const oracles::Request& request);
/// Lines that give the polynomial a name and print it.
std::string gp_let(const std::string& name, const FieldSpec& field, const Polynomial& f);
/// Lines that say whether x generates the units modulo the polynomial of that name.
std::string gp_order(const std::string& name);
/// A line that prints the text, and then the value of the expression if there is one.
std::string gp_print(const std::string& text, const std::string& expression = "");

}  // namespace irred::properties
