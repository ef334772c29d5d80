// For p <= d, Newton's identities still serve in the Galois ring modulo a power p^e above d, with
// half as many power sums as a recurrence needs. Dividing by n leaves a multiple c of p^e/n open.
// It changes the series by a factor 1 + c x^n, which is 1 modulo p and has logarithmic derivative
// 0.
#pragma once

#include "impl/polynomials/power_sums.hpp"

namespace irred::detail {

/// The type that stands for the Galois ring over E, whose p must fit a word.
template <class E>
using Lifted = std::conditional_t<ExtensionType<E>, NTL::zz_pE, NTL::zz_p>;

/// The same digits, as an element of the ring that To stands for at present.
template <class To, class From>
To with_same_digits(const From& a) {
  if constexpr (ExtensionType<To>) {
    using Digit = typename To::rep_type::coeff_type;
    return NTL::conv<To>(tabulate<Digit>(
        deg(rep(a)) + 1, [&](long i) { return with_same_digits<Digit>(coeff(rep(a), i)); }));
  } else {
    return To(rep(a));
  }
}

/// Lifts a polynomial from the field to the ring, or reduces one.
template <class To, class From>
Poly<To> coefficientwise(const From& f) {
  return tabulate<To>(deg(f) + 1, [&](long i) { return with_same_digits<To>(coeff(f, i)); });
}

/// Calls body() while Lifted<E> stands for the ring that serves this degree.
template <class E, class Body>
auto in_galois_ring(const Gf<E>& k, long degree, const Body& body) {
  const long p = NTL::conv<long>(k.p());
  long modulus = p;
  while (modulus <= degree) modulus *= p;
  const NTL::zz_pPush digits(modulus);
  const NTL::zz_pEPush extension;
  if constexpr (ExtensionType<E>) {
    const Polynomial& m = k.field().spec().modulus;
    NTL::zz_pE::init(
        tabulate<NTL::zz_p>(std::ssize(m), [&](long i) { return NTL::zz_p(m[i].get_si()); }));
  }
  return body();
}

/// The reduction of the monic polynomial of that degree over the ring whose power sums are sums(),
/// which is called in the ring.
template <class E, class Sums>
Poly<E> from_lifted_sums(const Gf<E>& k, long degree, const Sums& sums) {
  using NTL::zz_p;
  const long p = NTL::conv<long>(k.p());
  return coefficientwise<E>(in_galois_ring(k, degree, [&] {
    std::vector<zz_p> inverses(degree + 1);
    for (long n = 1; n <= degree; ++n) inverses[n] = n % p == 0 ? 0 : n;
    invert_all(inverses);
    const auto divide_digit = [&](const zz_p& c, long n) {
      long value = rep(c);
      for (; IsZero(inverses[n]); n /= p) value /= p;
      return value * inverses[n];
    };
    return by_newton_identities<Lifted<E>>(sums(), degree, [&](const Lifted<E>& c, long n) {
      if constexpr (ExtensionType<E>) {
        return NTL::conv<NTL::zz_pE>(tabulate<zz_p>(
            deg(rep(c)) + 1, [&](long i) { return divide_digit(coeff(rep(c), i), n); }));
      } else {
        return divide_digit(c, n);
      }
    });
  }));
}

}  // namespace irred::detail
