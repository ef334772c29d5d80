// Elements and exponents on which arithmetic tends to fail, in the field's own coordinates.
#pragma once

#include <memory>

#include "irred/stream.hpp"
#include "oracles/elements.hpp"

namespace irred::properties {

using oracles::Elements;
using ElementPair = std::pair<Element, Element>;

/// Remembered for a while.
std::shared_ptr<const Elements> elements_of(const FieldModel& field);

inline Element uniform_element(const Elements& k, Stream& stream) {
  return stream.below(k.order());
}

/// That many, for one guess at the library's limbs. Each coordinate is an edge, zero, random, or
/// equal or opposite to the one before. In characteristic 2 the bits are the limbs.
std::vector<Element> edge_elements(const Elements& k, std::size_t count, Stream& stream);
inline Element edge_element(const Elements& k, Stream& stream) {
  return edge_elements(k, 1, stream)[0];
}

/// Of a subfield, of norm 1 or trace 0 over one, of an order that is a power of 2 or is small, or
/// a quotient of small integers.
Element special_element(const Elements& k, Stream& stream);

/// Of any of those sorts, or uniform.
Element any_element(const Elements& k, Stream& stream);

/// Coordinate by coordinate as LimbForm gives them.
ElementPair low_half_factors(const Elements& k, Stream& stream);
ElementPair high_half_factors(const Elements& k, Stream& stream);
Element square_root_of_pattern(const Elements& k, Stream& stream);

/// One whose square is an edge, or else an edge where roots are slow to take.
Element square_root_of_edge(const Elements& k, Stream& stream);

/// Tiny, a pattern of limbs, or beside a power of 2, p, q or a multiple of q - 1.
Integer edge_exponent(const Elements& k, Stream& stream);

/// Half are those of draw_field. The others have a prime of a shape that algorithms branch on, or
/// are large binary fields.
FieldModel draw_shaped_field(std::uint64_t turn, Stream& stream);

}  // namespace irred::properties
