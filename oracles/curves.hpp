// What refutes the count of an elliptic curve's points, on the reference's arithmetic.
#pragma once

#include "irred/field_model.hpp"

namespace irred::oracles {

/// a1, a2, a3, a4 and a6.
using CurveCoefficients = std::vector<Element>;

/// By trying every x and y, so only for a tiny field.
Integer count_by_trial(const FieldModel& field, const CurveCoefficients& curve);

/// Whether that multiple of (x, y) is not the origin. Throws InvalidInput if the point is off the
/// curve.
bool survives(const FieldModel& field, const CurveCoefficients& curve, const Element& x,
              const Element& y, const Integer& multiple);

}  // namespace irred::oracles
