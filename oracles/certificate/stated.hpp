// The checks that test the stated polynomial itself, and so serve one from any source. Its
// coefficients are in range, and its degree d is positive.
#pragma once

#include "oracles/certificate/claim.hpp"

namespace irred::certificate {

/// The step `rabin`.
void require_irreducible(const Claim& claim, const Polynomial& f);

/// For an irreducible f: that those are the primes of q^d - 1, and x has that order. Returns how
/// many of them have more than `proved_bits` bits, and so are only probable primes.
std::size_t require_primitive(const Gf& k, const Place& place, const Polynomial& f,
                              const std::vector<Integer>& primes, std::uint64_t proved_bits);

/// For an irreducible f: that its roots are linearly independent over K.
void require_normal(const Gf& k, const Place& place, const Polynomial& f);

}  // namespace irred::certificate
