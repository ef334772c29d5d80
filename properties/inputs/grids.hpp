// Fixed lists of small fields and degrees, most likely to matter first. A run walks each from its
// start, so a short run has met a whole corner of the space and not a scattering of it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "irred/stream.hpp"

namespace irred::properties {

struct Cell {
  FieldModel field;
  std::uint64_t degree = 0;
};

/// Mostly cheap, since breadth finds more than size does.
std::uint64_t draw_degree(const FieldModel& field, Stream& stream);
/// Degrees in the hundreds, and in the thousands over tiny prime fields.
Cell draw_large_cell(std::uint64_t turn, Stream& stream);

/// For constructors: every degree in turn, and further over the fields that people use most.
const std::vector<Cell>& constructor_grid();

/// For tests: every degree over the smallest fields, every prime of the catalogue, and degrees past
/// the usual crossovers over the primes at word boundaries and over extension fields.
const std::vector<Cell>& test_grid();

/// Those with at most 1024 monic polynomials.
const std::vector<Cell>& exhaustive_grid();

/// Those where a test of uniformity has power.
const std::vector<Cell>& uniformity_grid();

/// Where one of our constructions can be forced within one class of fields.
struct Target {
  std::string construction;
  std::string field_class;
  std::vector<Cell> cells;  ///< Cheap ones where it applies. Not empty.
};

/// Every construction, in every class of fields where the planner says that it applies.
const std::vector<Target>& construction_targets();

}  // namespace irred::properties
