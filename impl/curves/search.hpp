// Finding a curve with a rational point of prime order l, for l prime to p(q - 1) (section 4.3).
#pragma once

#include "impl/las_vegas.hpp"
#include "impl/task.hpp"
#include "irred/curves.hpp"

namespace irred::detail {

/// How a random curve is tested for l | #E. The curve that is found does not depend on it.
enum class CurveTest {
  kSteps,    ///< Look for a multiple of l in Hasse's interval that kills a point, then count.
  kDivision  ///< Look for a root of the division polynomial.
};

struct SuitableCurve {
  Curve curve;
  std::optional<Integer> count;  ///< Of its points, if the search counted them.
};

/// The first of the stream's uniformly random curves whose point count ell divides. `expected` is
/// about how many that takes.
Found<SuitableCurve> find_curve(const Field& field, std::uint64_t ell, CurveTest test,
                                std::uint64_t expected, const Task& task);

/// A curve y^2 + (1 - c) xy - b y = x^3 - b x^2 on which (0, 0) has order ell >= 5: b is drawn, and
/// c is a root of the division polynomial at that point.
Found<SuitableCurve> find_tate_curve(const Field& field, std::uint64_t ell, const Task& task);

/// A canonical rational point of order ell, from the division polynomial.
Point torsion_point(const Field& field, const Curve& curve, std::uint64_t ell);

}  // namespace irred::detail
