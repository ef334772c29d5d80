// Each field is served by the fastest of NTL's types that holds it.
#pragma once

#include "oracles/adapters/ntl_values.hpp"

namespace irred::planted {

inline FieldModel entered_field;  // The one that NTL's global moduli describe.

template <class X>
X monic(X f) {
  if constexpr (!std::is_same_v<X, NTL::GF2X>) MakeMonic(f);
  return f;
}

template <class X>
auto use_as(const FieldModel& field, const Polynomial& f, const auto& use) {
  if (entered_field != field) adapters::enter_field<X>(entered_field = field);
  return use(adapters::to_ntl<X>(f, field.p));
}

/// Enters the field, and calls `use` with f in the field's type.
auto with_ntl(const FieldModel& field, const Polynomial& f, const auto& use) {
  const bool prime = field.modulus.empty();
  if (field.p == 2) {
    return prime ? use_as<NTL::GF2X>(field, f, use) : use_as<NTL::GF2EX>(field, f, use);
  }
  if (field.p < NTL_SP_BOUND) {
    return prime ? use_as<NTL::zz_pX>(field, f, use) : use_as<NTL::zz_pEX>(field, f, use);
  }
  return prime ? use_as<NTL::ZZ_pX>(field, f, use) : use_as<NTL::ZZ_pEX>(field, f, use);
}

}  // namespace irred::planted
