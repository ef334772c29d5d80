// The ways in which each construction can reach a prime power, with their estimated costs.
#pragma once

#include "impl/planner/plan.hpp"

namespace irred::detail {

/// The request has only its construction and its degree. The order of the ways is frozen, as seeds
/// take the first of two that rank alike.
using Routes = std::vector<Plan>(const Plan& request, const FieldSize& size);
Routes artin_schreier_routes, kummer_routes, kummer_quadratic_routes, kummer_descent_routes,
    dickson_routes, isogeny_routes, base_change_routes, norm_routes, gauss_period_routes,
    cyclotomic_routes;

/// Through the extension of degree n: first with a point count, as in the paper, and then without.
std::vector<Plan> routes_through_extension(const Plan& request, const FieldSize& size,
                                           std::uint64_t n);

}  // namespace irred::detail
