// Degree l^delta over a prime field that has no suitable curve: a fibre of degree l^(delta - 1)
// over the extension L of degree l, which has one, times its conjugates. The subfields of degree a
// power of l form a chain, so a root that is outside L generates them all, and no descent is
// needed.
#pragma once

#include <any>

#include "impl/constructions/isogeny.hpp"
#include "irred/algebra.hpp"

namespace irred::detail {

Built norm_of_fibre(const Field& field, const PrimePower& degree, const CurveRoute& route,
                    const Task& task);

/// K[x]/(f) for a norm f, over any K whose degree is prime to l. It is KL[x]/(F) for the fibre F,
/// which is a tower.
class NormField {
 public:
  NormField(const Field& field, const Step& norm);

  [[nodiscard]] Polynomial characteristic_polynomial(const Polynomial& element) const;

 private:
  /// The images in KL of elements of K, with the stride 1, or of L, with the degree of K.
  [[nodiscard]] Polynomial embedded(const Polynomial& elements, std::size_t stride) const;

  Field field_;
  Isomorphism kappa_;
  std::any tower_;  // A TowerNorm over KL.
};

inline PrimePower one_level_less(const PrimePower& degree) {
  return {degree.ell, degree.delta - 1, degree.value / degree.ell};
}

}  // namespace irred::detail
