// A field K inside a field L, by the image of its z.
#pragma once

#include "oracles/certificate/claim.hpp"

namespace irred::certificate {

/// The step's "embedding", once it is known to be a root in L of K's modulus.
Scalar embedding(const Claim& claim, const Gf& k, const Gf& l);

/// The polynomial over K that z -> e takes to f, if there is one.
std::optional<Polynomial> preimage(const Gf& k, const Scalar& e, const Poly& f);

/// The step `subfield`. An irreducible polynomial stays so over an extension whose degree is prime
/// to its own. Without a "modulus", the subfield is the prime field.
class Subfield {
 public:
  explicit Subfield(const Claim& claim);

  [[nodiscard]] Claim part() const { return claim_.part(0, k_); }
  /// From the subfield to the step's field, and back.
  [[nodiscard]] Poly up(const Poly& f) const;
  [[nodiscard]] Polynomial down(Polynomial stated) const;

 private:
  const Claim& claim_;
  Gf k_;
  Scalar e_;
};

}  // namespace irred::certificate
