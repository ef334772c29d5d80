// The choices that seeds freeze. A named construction may have several routes: with a point count
// or without, through one extension or another, from Tate's form or from a random curve. Each gives
// another polynomial, and a seed's polynomial is the same in every release. So the formula that
// ranks them never changes, however the code's speed does. Estimates belong in cost.hpp.
#pragma once

#include "impl/planner/plan.hpp"

namespace irred::detail {

/// For a route that has a curve. The least rank wins, and of two alike the first.
double frozen_rank(const FieldSize& size, const Plan& route);

}  // namespace irred::detail
