// A root of f in K[x]/(g), found by NTL. NTL has no towers, so for an extension field K the search
// runs in L = F_p[u]/(h) of the same order. A root zeta of m in L embeds K, a root xi of g then
// gives an isomorphism from K[x]/(g), and a root of f is carried back by writing it in the basis
// zeta^j xi^i.
#pragma once

#include <NTL/mat_GF2.h>
#include <NTL/mat_ZZ_p.h>
#include <NTL/mat_lzz_p.h>

#include "oracles/adapters/ntl_values.hpp"

namespace irred::adapters {

/// FindRoot and FindRoots want a monic product of distinct linear factors: this is f's.
template <class X>
X split_part(X f, const NTL::ZZ& order) {
  MakeMonic(f);
  if (deg(f) <= 1) return f;
  X frobenius;
  PowerXMod(frobenius, order, typename X::modulus_type(f));
  return GCD(f, frobenius - X(NTL::INIT_MONO, 1));
}

template <class X>
std::optional<typename X::coeff_type> any_root(X f) {
  using E = typename X::coeff_type;
  if (IsZero(ConstTerm(f))) return E::zero();
  f = split_part(f, E::cardinality());
  if (deg(f) == 0) return std::nullopt;
  return FindRoot(f);
}

/// f over L, with z sent to zeta.
template <class X>
X embedded(const Polynomial& f, const Integer& p, const typename X::coeff_type& zeta) {
  X image;
  for (auto i = static_cast<long>(f.size()); i-- > 0;) {
    SetCoeff(image, i, eval(to_ntl<X>(to_digits(f[i], p), p), zeta));
  }
  return image;
}

/// The polynomial over K, of degree below d, whose value at zeta and xi is the element.
template <class E>
Polynomial in_tower(const E& element, const E& zeta, const E& xi, const FieldModel& field) {
  using Base = typename E::rep_type;
  using Digit = typename Base::coeff_type;
  const long n = E::degree();
  const auto w = static_cast<long>(field.degree());
  NTL::Mat<Digit> basis(NTL::INIT_SIZE, n, n);
  for (long k = 0; k < n; ++k) VectorCopy(basis[k], rep(power(xi, k / w) * power(zeta, k % w)), n);
  Digit determinant;
  NTL::Vec<Digit> coordinates;
  solve(determinant, coordinates, basis, VectorCopy(rep(element), n));
  if (IsZero(determinant)) throw InvalidInput("the extension is not irreducible");
  const auto digits = NTL::conv<Base>(coordinates);
  Polynomial result;
  for (long k = 0; k <= deg(digits); k += w) {
    result.push_back(from_digits(from_ntl(trunc(digits >> k, w), field.p), field.p));
  }
  return result;
}

/// The request's field must have been entered, and is left.
template <class X>
std::optional<Polynomial> find_root(const Request& request) {
  using E = typename X::coeff_type;
  const FieldModel& field = request.field;
  if (field.modulus.empty()) {
    E::init(to_ntl<BaseOf<X>>(request.polynomial("extension"), field.p));
    const std::optional<E> root = any_root(to_ntl<X>(request.polynomial(), field.p));
    if (!root) return std::nullopt;
    return from_ntl(rep(*root), field.p);
  }
  BaseOf<X> h;
  BuildIrred(h, static_cast<long>(field.degree() * (request.polynomial("extension").size() - 1)));
  E::init(h);
  const std::optional<E> zeta = any_root(to_ntl<X>(field.modulus, field.p));
  if (!zeta) throw InvalidInput("the modulus is not irreducible");
  const std::optional<E> xi =
      any_root(embedded<X>(request.polynomial("extension"), field.p, *zeta));
  if (!xi) throw InvalidInput("the extension is not irreducible");
  const std::optional<E> root = any_root(embedded<X>(request.polynomial(), field.p, *zeta));
  if (!root) return std::nullopt;
  return in_tower(*root, *zeta, *xi, field);
}

}  // namespace irred::adapters
