// Fields and polynomials as mathematics, for a reader and for GP. An element of an extension field
// is written in z, or in a tower's u, v and w, since anyone would take the integer 2 for 0 over
// GF(4).
#pragma once

#include <string>

#include "oracles/message.hpp"
#include "oracles/reference.hpp"
#include "properties/inputs/case.hpp"

namespace irred::properties {

/// "GF(7)" or "GF(2^8)".
std::string describe(const FieldModel& field);
/// "GF(7)", "GF(2^2) = GF(2)[z]/(z^2 + z + 1)" or "GF(7^6) = GF(7)[u]/(u^2 + 1)[v]/(v^3 + 6*u +
/// 5)".
std::string describe_with_modulus(const FieldModel& field);
/// An expression in x, cut short after a dozen terms.
std::string describe(const FieldModel& field, const Polynomial& f);
std::string describe(const Case& recipe);
/// "the modulus ... is divisible by ...".
std::string describe(const oracles::ReducibleLevel& level);
/// The value with that parameter's key, cut short if it is long. A lone element is written as
/// libraries hold it: in hex in characteristic 2, and in hex limbs of 64 bits where p is long.
std::string describe(const FieldModel& field, const oracles::Parameter& parameter,
                     const oracles::Values& values);
/// "asked about x^2 + 1 over GF(7)", and so on.
std::string describe(const oracles::Request& request);

/// Lines of GP that set up the field and the operands, and print them. The field has order q and
/// the unit `one`, and z, or u, v and w, generate an extension. Polynomials are f, g and h, an
/// integer is n, and elements are a and b. `show` gives an element in the field's own coordinates.
std::string gp_request(const oracles::Request& request);
/// Lines that give the polynomial a name and print it.
std::string gp_let(const std::string& name, const FieldModel& field, const Polynomial& f);
/// Lines that say whether x generates the units modulo the polynomial of that name.
std::string gp_order(const std::string& name);
/// A line that prints the text, and then the value of the expression if there is one.
std::string gp_print(const std::string& text, const std::string& expression = "");

}  // namespace irred::properties
