// What drawing, decoding and shrinking share: putting a product together, and keeping it true.
#pragma once

#include "irred/inputs.hpp"
#include "oracles/protocol.hpp"

namespace irred::gen::detail {

bool admits(const Limits& limits, const FieldModel& field);
bool admits(const Limits& limits, Family family, const Product& product);

/// The same list, with the other header's type.
template <class To, class From>
std::vector<To> recast(const std::vector<From>& factors) {
  std::vector<To> result;
  result.reserve(factors.size());
  for (const auto& [f, multiplicity] : factors) result.push_back({f, multiplicity});
  return result;
}

/// The caller vouches that the factors are irreducible. Those that are equal are joined.
Product assembled(const Field& field, const Element& leading, const std::vector<Factor>& factors);

/// The first irreducible that is not among `taken`, on raising the low coefficients of the monic f
/// by small steps. No value if there is none near, or the degree is too large for a search.
std::optional<Polynomial> irreducible_near(const Field& field, const Polynomial& f,
                                           const std::vector<Factor>& taken);

}  // namespace irred::gen::detail
