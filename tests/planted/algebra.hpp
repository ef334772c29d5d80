// The correct library's factoring, roots and arithmetic.
#pragma once

#include "oracles/protocol.hpp"

namespace irred::planted {

inline const std::vector<std::string> kAlgebraOps{"factor",   "squarefree", "roots",  "gcd",
                                                  "multiply", "powmod",     "minpoly"};

/// The results of those ops, which a fault may change.
struct Answer {
  Polynomial coefficients;
  std::vector<oracles::Factor> factors;
  std::vector<Element> roots;
};

/// The right reply to one of kAlgebraOps. Factors are monic, by degree and then by coefficients,
/// and roots ascend, so that NTL's random stream does not show.
Answer solve(const oracles::Request& request);
inline Answer solve(const std::string& op, const FieldModel& field, const Polynomial& f) {
  return solve({op, field, {{"coefficients", f}}});
}

Polynomial product_of(const FieldModel& field, const Polynomial& f, const Polynomial& g);

/// f^e modulo m, which has positive degree.
Polynomial power_modulo(const FieldModel& field, const Polynomial& f, const Integer& e,
                        const Polynomial& m);

Element element_power(const FieldModel& field, const Element& c, const Integer& e);

/// Drops leading zeros.
void trim(Polynomial& f);

/// The multiplicity of x in f; 0 for zero.
long valuation_of(const Polynomial& f);

/// A primitive polynomial, and a function of its arguments. q^degree is below 2^40.
Polynomial draw_primitive(const FieldModel& field, std::uint64_t degree, std::uint64_t seed);

}  // namespace irred::planted
