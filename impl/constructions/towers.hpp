// The constructions whose polynomial is the fibre of a tower of maps of degree l.
#pragma once

#include <vector>

#include "irred/algebra.hpp"

namespace irred::detail {

/// The polynomial is N - value D, where N/D is the composition of the maps, the first innermost.
struct Tower {
  std::vector<Fraction> maps;
  Element value;
};

/// The same tower over a larger field. embed(elements) gives their images there.
template <class Embed>
Tower embedded(Tower tower, const Embed& embed) {
  tower.value = embed({tower.value})[0];
  for (Fraction& map : tower.maps) map = {embed(map.numerator), embed(map.denominator)};
  return tower;
}

/// The tower of a step of each kind. That of a Gauss period has one map, the polynomial itself.
using TowerOfStep = Tower(const Field& field, const Step& step);
TowerOfStep artin_schreier_tower, kummer_tower, kummer_quadratic_tower, dickson_tower,
    isogeny_tower, gauss_period_tower;

/// The towers whose compositum is the step's field, by ascending degree of their maps. It is empty
/// if a part has none, or if power projection would be faster than norms down them.
std::vector<Tower> towers_for_norms(const Field& field, const Step& step);

/// (x^p - 1) / (x + ... + x^(p-1)).
Fraction artin_schreier_map(std::uint64_t p);

/// Dickson's V_d over F_p, for which V_d(b + 1/b) = b^d + b^-d.
Polynomial dickson_polynomial(const Field& prime_field, std::uint64_t degree);

}  // namespace irred::detail
