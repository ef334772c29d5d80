// The minimal polynomial of an element of any extension, from the traces of its powers.
#pragma once

#include "oracles/certificate/series.hpp"

namespace irred::certificate {

/// For an irreducible modulus. It has the full degree exactly when theta generates, and is then the
/// minimal polynomial. It takes about sqrt(d) products and d^2 operations.
Poly trace_recurrence(const Quotient& m, const Poly& theta);

}  // namespace irred::certificate
