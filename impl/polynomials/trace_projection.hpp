// The minimal polynomials of many elements of one extension K[x]/(f), from the traces of their
// powers. Power projection with an arbitrary linear form needs 2d terms. With the trace, d do:
//   p > d              by Newton's identities;
//   p = 2              as Tr(b^2n) = Tr(b^n)^2, only the odd powers are projected;
//   K = F_p otherwise  by Newton's identities in the Galois ring.
// Over the remaining fields lifting costs more than it saves.
#pragma once

#include <optional>

#include "impl/polynomials/galois_ring.hpp"
#include "impl/polynomials/minimal_polynomial.hpp"

namespace irred::detail {

/// A characteristic polynomial is a power of the minimal one. This keeps it if it is the first.
template <class P>
std::optional<P> if_squarefree(P f) {
  if (deg(GCD(f, diff(f))) != 0) return std::nullopt;
  return f;
}

template <class E>
class TraceProjection {
 public:
  /// For an irreducible f.
  TraceProjection(const Gf<E>& k, const Poly<E>& f) : degree_(deg(f)) {
    if constexpr (std::is_same_v<E, NTL::zz_p>) {
      if (k.p() <= degree_) {
        in_galois_ring(k, degree_, [&] { prepare(f); });
        return;
      }
    }
    prepare(f);
  }

  /// The minimal polynomial of a reduced element, if that generates the extension.
  [[nodiscard]] std::optional<Poly<E>> of_generator(const Gf<E>& k, const Poly<E>& b) const {
    if (k.p() > degree_) return if_squarefree(from_power_sums(k, traces_of_powers(b), degree_));
    if constexpr (std::is_same_v<E, NTL::zz_p>) {
      return if_squarefree(from_lifted_sums(k, degree_, [&] { return traces_of_powers(b); }));
    } else {
      Poly<E> f = k.p() == 2 ? from_power_sums(k, traces_by_squaring(b), degree_)
                             : minimal_polynomial<E>(b, modulus_);
      return deg(f) == degree_ ? std::optional(std::move(f)) : std::nullopt;
    }
  }

 private:
  void prepare(const Poly<E>& f) {
    NTL::build(modulus_, f);
    traces_ = power_sums<E>(f, 2 * degree_);
  }

  [[nodiscard]] Poly<E> traces_of_powers(const Poly<E>& b) const {
    return NTL::conv<Poly<E>>(
        ProjectPowers(VectorCopy(traces_, degree_), degree_ + 1, b, modulus_));
  }

  [[nodiscard]] Poly<E> traces_by_squaring(const Poly<E>& b) const {
    // The form c -> Tr(bc), on the powers of x.
    const Poly<E> form = product(reverse(b, degree_ - 1), traces_) >> (degree_ - 1);
    const auto odd =
        ProjectPowers(VectorCopy(form, degree_), degree_, SqrMod(b, modulus_), modulus_);
    std::vector<E> all(2 * degree_, E(degree_));
    for (long n = 1; n < 2 * degree_; ++n) all[n] = n % 2 == 1 ? E(odd[n / 2]) : sqr(all[n / 2]);
    return tabulate<E>(2 * degree_, [&](long n) { return all[n]; });
  }

  long degree_;
  Modulus<E> modulus_;
  Poly<E> traces_;  // Of the powers of x.
};

}  // namespace irred::detail
