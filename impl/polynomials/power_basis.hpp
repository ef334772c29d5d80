// From the tensor product of the fields K[x_v]/(f_v) to K[z]/(f), where f is the composed product
// and z the product of the x_v (after De Feo, Doliskani and Schost, "Fast arithmetic for the
// algebraic closure of finite fields"). The traces of b z^i are the expansion of b f'/f, and the
// trace of a product of one element from each field is the product of their traces.
#pragma once

#include <span>

#include "impl/polynomials/power_sums.hpp"

namespace irred::detail {

/// The element is as TowerNorm takes it. The cost is d/n products of degree d, where n is the
/// largest degree of the parts.
template <class E>
Poly<E> in_power_basis(const Poly<E>& element, std::span<const Poly<E>> parts, const Poly<E>& f) {
  const long d = deg(f);
  struct Part {
    long n, step;
    Poly<E> sums;
  };
  std::vector<Part> sorted;
  long step = 1;
  for (const Poly<E>& part : parts) {
    sorted.push_back(
        {deg(part), std::exchange(step, step * deg(part)), power_sums<E>(part, d + deg(part))});
  }
  std::ranges::sort(sorted, {}, &Part::n);

  // Those of the coefficient at `first`, in the field of the parts from `part` on.
  const auto traces = [&](const auto& self, auto part, long first) -> Poly<E> {
    const long n = part->n;
    if (part + 1 == sorted.end()) {
      const auto reversed = [&](long j) {
        return coeff(element, first + (n - 1 - j) * part->step);
      };
      return product(tabulate<E>(n, reversed), part->sums, d + n) >> (n - 1);
    }
    Poly<E> sum;
    for (long j = 0; j < n; ++j) {
      const Poly<E> rest = self(self, part + 1, first + j * part->step);
      sum += tabulate<E>(d, [&](long i) { return coeff(rest, i) * coeff(part->sums, i + j); });
    }
    return sum;
  };
  const Poly<E> scaled =
      reverse(low_product(traces(traces, sorted.begin(), 0), reverse(f), d), d - 1);
  return MulMod(scaled, InvMod(diff(f), f), f);
}

}  // namespace irred::detail
