// A search picks its polynomial by asking a judge, so that judge cannot also confirm it.
#pragma once

#include "irred/types.hpp"

namespace irred::oracles {

/// Rabin's test, by the certificate checker, on a polynomial of positive degree.
bool confirm_irreducible(const FieldSpec& field, const Polynomial& f);

}  // namespace irred::oracles
