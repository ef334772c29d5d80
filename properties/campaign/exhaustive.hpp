// A field that the user or the library names may be small enough to try whole.
#pragma once

#include "properties/campaign/domain.hpp"
#include "properties/campaign/session.hpp"

namespace irred::properties {

/// If the routine's operands are elements and exponents, asks it about every choice of them below
/// q, over each named field of at most 256 elements, until a fault shows or `late` says true. The
/// report gets the answers, and each field that was wholly right.
void try_every_input(const Shared& shared, Session& session, const Domain& domain,
                     const Cancel& cancel, const Cancel& late);

}  // namespace irred::properties
