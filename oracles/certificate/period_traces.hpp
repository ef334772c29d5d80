// The traces of the powers of a Gauss period eta, modulo p.
//
// For a prime r = kd + 1, let H be the subgroup of order k of the units modulo r, and eta_C the sum
// of zeta^c over a coset C. In the basis of periods, 1 = -(the sum of all), and as k is even,
// Tr(eta_C eta_D) is r - k or, if C != D, -k. A product by eta = eta_H takes r additions.
#pragma once

#include "oracles/certificate/transform.hpp"
// Last, as it brings in FLINT.
#include "oracles/certificate/arithmetic.hpp"

namespace irred::certificate {

/// Coset i is p^i H, so Frobenius turns the coordinates by one place.
struct Cosets {
  Cosets(const Gf& prime_field, long conductor, long degree);

  const Gf& field;
  long r, d, k;
  std::vector<int> coset_of;  ///< d for 0.
  /// For each coset, with a member c, the k cosets of c - h. So an element has a zero at place d.
  std::vector<int> sources;
};

/// Primes of one word that are 1 modulo `step`, with a product above the bound.
std::vector<long> splitting_primes(long step, const Integer& bound);
/// For such a prime, where r divides the step.
std::vector<std::uint64_t> numerical_periods(const Cosets& cosets, const Transform& modulo);
/// The product of the x - eta_C over the integers, modulo p. No value where traces are faster.
std::optional<Polynomial> polynomial_from_periods(const Cosets& cosets);

/// products[mi + j] is the inner product of the coordinates of eta^(mi) and eta^j, for j < m.
struct StepProducts {
  long m;
  std::vector<Integer> products;
};

StepProducts step_products(const Cosets& cosets, long count);
/// For p < 16.
StepProducts lane_step_products(const Cosets& cosets, long count);
/// For p = 2, and only where mi + j is odd.
StepProducts binary_step_products(const Cosets& cosets, long count);

}  // namespace irred::certificate
