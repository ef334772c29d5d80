// The two constructions that go through an extension L of degree n and descend.
#pragma once

#include "impl/constructions/isogeny.hpp"

namespace irred::detail {

/// Section 5. l must divide neither n nor q^n - 1, and a curve over L must have a point of order l.
Built base_change(std::string_view construction, const Field& field, const PrimePower& degree,
                  std::uint64_t n, const CurveRoute& route, const Task& task);

/// Section 2.4 with its choices drawn.
Built drive_kummer_descent(const Field& field, const PrimePower& degree, const Task& task);

}  // namespace irred::detail
