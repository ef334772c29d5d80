// Whether the roots of an irreducible polynomial are a normal basis, under the terms of
// reference.hpp.
#pragma once

#include "oracles/progress.hpp"

namespace irred::oracles {

/// The caller vouches that f is irreducible. It takes about d/2 products.
bool is_normal(const FieldModel& field, const Polynomial& f, const Cancel& cancel = {},
               const Progress& progress = {});

}  // namespace irred::oracles
