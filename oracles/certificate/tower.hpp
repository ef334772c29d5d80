// A polynomial over a tower is certified through its image over a field of one modulus.
#pragma once

#include "oracles/certificate/claim.hpp"

namespace irred::certificate {

/// Checks that the tower's map to k is an isomorphism, and gives the images of the coefficients.
Polynomial images_in(const Gf& k, const Place& place, const Tower& tower,
                     const Polynomial& coefficients);

}  // namespace irred::certificate
