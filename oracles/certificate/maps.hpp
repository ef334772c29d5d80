// The fibre of a chain of rational maps, and characteristic polynomials in the field that it
// defines.
#pragma once

#include "oracles/certificate/claim.hpp"
#include "oracles/certificate/series.hpp"

namespace irred::certificate {

/// The top is monic, prime to the bottom, and of higher degree.
struct Ratio {
  Poly top;
  Poly bottom;

  [[nodiscard]] Poly fibre(const Scalar& value) const { return top - bottom * value; }
};

/// The fibre over `value` of the first map followed by the others.
struct Fibre {
  std::vector<Ratio> maps;
  Scalar value;

  /// That of the maps from `first` on.
  [[nodiscard]] Poly polynomial(std::size_t first = 0) const;
};

/// What isogeny_rule checks and yields.
Fibre isogeny_fibre(const Claim& claim);

/// Of an element of K[x]/(the fibre's polynomial), by norms down the chain. Each of its maps, of
/// degree l, costs about l 2^l products.
Poly characteristic_polynomial(const Fibre& fibre, const Poly& theta);

}  // namespace irred::certificate
