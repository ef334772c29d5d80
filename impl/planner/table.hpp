// The table of constructions: all that the planner and the sampler know of each.
#pragma once

#include "impl/constructions/towers.hpp"
#include "impl/planner/plan.hpp"

namespace irred::detail {

struct Construction {
  std::string_view name;
  Obstacle* obstacle;
  /// The ways to a prime power that has no obstacle, each with its estimated cost. There are none
  /// if the auxiliary objects would be past the limits. It is null for a step that joins parts.
  std::vector<Plan> (*routes)(const Plan& request, const FieldSize& size);
  Built (*build)(const Field& field, const Plan& plan, const Task& task);
  /// Null unless its field is a tower over K.
  TowerOfStep* tower = nullptr;
};

/// Throws InvalidInput, with the names that there are, for any other.
const Construction& construction_named(std::string_view name);

}  // namespace irred::detail
