// Questions from an op's kinds of input: drawn ones for its cases, and fixed ones for whatever must
// not depend on the seed, such as shrinking.
#pragma once

#include "properties/inputs/fields.hpp"
#include "properties/inputs/grids.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/traits.hpp"
#include "properties/operations/operation.hpp"

namespace irred::properties {

using DrawCell = Cell (*)(std::uint64_t turn, Stream& stream);

/// Mostly cheap ones, and ones of degree in the hundreds.
Cell small_cell(std::uint64_t turn, Stream& stream);
Cell large_cell(std::uint64_t turn, Stream& stream);

/// Of a degree from kLeast to kMost, as far as kBits allow, and often where algorithms change.
template <std::uint64_t kBits, std::uint64_t kLeast, std::uint64_t kMost>
Cell crossover_cell(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const std::uint64_t most = std::min(degree_of_size(field, kBits), kMost);
  return {field, draw_crossover(std::min(kLeast, most / 4), most, stream)};
}

/// The weights of a property on small cells and of one on large cells.
inline constexpr unsigned kOften = 30;
inline constexpr unsigned kSeldom = 1;

/// Takes the kinds in rotation, in the cells that `draw` gives, with other leading coefficients
/// too. Requests on elements are so quick that a case has many.
Property property_of_kinds(const std::string& op, const std::vector<Kind>& kinds, DrawCell draw,
                           unsigned weight, std::string_view name, std::string_view statement);

struct Selection {
  std::string kind{};       ///< A kind to try after the ordinary ones.
  bool every_kind = false;  ///< Try them all, or every polynomial if they are few.
  Traits allowed = 0;
  Traits required = 0;

  auto operator<=>(const Selection&) const = default;
};

/// Whether `every_kind` lists every monic input of the cell.
bool is_enumerated(const Operation& operation, const Cell& cell);

/// Visits the fixed questions of a cell until `visit` says true, and returns whether it did.
bool any_candidate(const Operation& operation, const Cell& cell, const Selection& selection,
                   const std::function<bool(const Question&)>& visit);

/// The first of them whose exponent the routine takes, if there is any.
std::optional<Question> ordinary_question(const oracles::Routine& routine,
                                          const Operation& operation, const Cell& cell);

}  // namespace irred::properties
