// The checker's minimal polynomial on plain values, with which the benchmark checks draws.
#pragma once

#include "irred/cancel.hpp"

namespace irred::certificate {

/// Of a reduced element of K[x]/(modulus), where the modulus is monic and irreducible. It may be 1
/// if the element lies in a proper subfield.
Polynomial minimal_polynomial(const FieldSpec& field, const Polynomial& element,
                              const Polynomial& modulus, const oracles::Cancel& cancel);

}  // namespace irred::certificate
