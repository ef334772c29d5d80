// The ways down from a field and a degree. A path ascends, and goes on a little above the place
// that it was made for, so that a scattered fault can be told from two separate ones.
#pragma once

#include <vector>

#include "properties/inputs/grids.hpp"

namespace irred::properties {

/// A step fails if any of its cells does.
using PathStep = std::vector<Cell>;

struct Path {
  std::vector<PathStep> below{};
  std::vector<PathStep> above{};
};

/// So few polynomials that some patterns of factors exist only with a trait, or not at all.
bool is_tiny(const Cell& cell);

/// From degree 2. Unless it has `every_degree`, it thins out where degrees are slow.
Path degree_path(const Cell& from, bool every_degree);

/// At the same degree; if the characteristic divides it, at the like multiple of each; and last at
/// the degree that keeps q^d. An extension field first tries its prime field and default modulus.
/// The routine's `listed` fields, if it has any, take the place of the catalogue.
std::vector<Path> field_paths(const Cell& from, std::vector<FieldModel> listed);

}  // namespace irred::properties
