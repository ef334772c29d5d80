// Plain values to and from NTL's six polynomial types. X is such a type; its moduli are NTL's
// globals, set by enter_field.
#pragma once

#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <type_traits>

#include "oracles/adapters/serve.hpp"

namespace irred::adapters {

template <class X>
concept OverExtension = requires { X::coeff_type::cardinality(); };

/// For X over an extension field, the polynomials over its prime field.
template <class X>
using BaseOf = typename X::coeff_type::rep_type;

inline NTL::ZZ to_zz(const Integer& n) {
  std::vector<unsigned char> bytes(mpz_sizeinbase(n.get_mpz_t(), 256));
  mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, n.get_mpz_t());
  return NTL::ZZFromBytes(bytes.data(), static_cast<long>(bytes.size()));
}

inline Integer from_zz(const NTL::ZZ& n) {
  std::vector<unsigned char> bytes(NTL::NumBytes(n) + 1);
  NTL::BytesFromZZ(bytes.data(), n, static_cast<long>(bytes.size()));
  Integer result;
  mpz_import(result.get_mpz_t(), bytes.size(), -1, 1, 0, 0, bytes.data());
  return result;
}

template <class X>
X to_ntl(const Polynomial& f, const Integer& p);

template <class X>
typename X::coeff_type to_element(const Element& c, const Integer& p) {
  if constexpr (OverExtension<X>) {
    return NTL::conv<typename X::coeff_type>(to_ntl<BaseOf<X>>(to_digits(c, p), p));
  } else {
    return NTL::conv<typename X::coeff_type>(to_zz(c));
  }
}

template <class X>
X to_ntl(const Polynomial& f, const Integer& p) {
  X result;
  for (auto i = static_cast<long>(f.size()); i-- > 0;) SetCoeff(result, i, to_element<X>(f[i], p));
  return result;
}

template <class X>
Polynomial from_ntl(const X& f, const Integer& p);

template <class X>
Element element_of(const typename X::coeff_type& c, const Integer& p) {
  if constexpr (OverExtension<X>) {
    return from_digits(from_ntl(rep(c), p), p);
  } else {
    return from_zz(NTL::conv<NTL::ZZ>(c));
  }
}

template <class X>
Polynomial from_ntl(const X& f, const Integer& p) {
  Polynomial result;
  for (long i = 0; i <= deg(f); ++i) result.push_back(element_of<X>(coeff(f, i), p));
  return result;
}

template <class X>
void enter_field(const FieldModel& field) {
  if constexpr (OverExtension<X>) {
    enter_field<BaseOf<X>>(field);
    X::coeff_type::init(to_ntl<BaseOf<X>>(modulus_or_z(field), field.p));
  } else if constexpr (std::is_same_v<X, NTL::zz_pX>) {
    NTL::zz_p::init(field.p.get_si());
  } else if constexpr (std::is_same_v<X, NTL::ZZ_pX>) {
    NTL::ZZ_p::init(to_zz(field.p));
  }
}

}  // namespace irred::adapters
