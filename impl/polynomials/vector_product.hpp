// Products modulo an integer of up to about 600 bits, on processors with AVX2. Elsewhere NTL's
// product, which gives the same result, is the portable path. P is zz_pX or ZZ_pX.
#pragma once

#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>

namespace irred::detail {

/// Whether this processor runs vector_product.
bool has_vector_product();

/// Whether it does so for these factors: they are not zero, and neither they nor the modulus are
/// too long for the transform's primes.
template <class P>
bool vector_product_serves(const P& a, const P& b);

/// The product modulo x^length. The modulus need not be prime.
template <class P>
P vector_product(const P& a, const P& b, long length = NTL_MAX_LONG);

}  // namespace irred::detail
