// Section 6.1: the choice of a construction for each prime power in the degree. A plan depends on
// q, the degree and the method alone.
#pragma once

#include <string_view>
#include <vector>

#include "impl/constructions/isogeny.hpp"

namespace irred::detail {

struct Plan {
  std::string_view construction;
  PrimePower degree;            ///< Only `value` is set where the degree is no prime power.
  double cost = 0;              ///< In nanoseconds, the parts included.
  std::uint64_t parameter = 0;  ///< The degree of an auxiliary field or a subfield, or a conductor.
  CurveRoute route = {};
  std::vector<Plan> parts = {};  ///< Of a compositum by ascending degree, or the one of a subfield.
};

/// Throws InvalidInput for a bad degree or an unknown method, and NotApplicable for a forced
/// construction that does not apply.
Plan make_plan(const FieldSize& size, std::uint64_t degree, std::string_view method);

/// Of one draw of a Sampler, after the build.
double draw_cost(const FieldSize& size, std::uint64_t degree, std::string_view method);

/// These carry out the plans that join parts.
Built build_compositum(const Field& field, const Plan& plan, const Task& task);
Built build_over_subfield(const Field& field, const Plan& plan, const Task& task);

}  // namespace irred::detail
