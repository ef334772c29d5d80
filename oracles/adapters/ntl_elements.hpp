// NTL's arithmetic on elements, written once for the coefficients of its six types. It has no
// Frobenius map, and square roots only of integers modulo a prime.
#pragma once

#include <climits>

#include "oracles/adapters/ntl_polynomials.hpp"

namespace irred::adapters {

/// The routines are named after the coefficients' type, as in zz_p::mul.
template <class X>
void offer_elements(NtlOffers<X> to) {
  using E = typename X::coeff_type;
  using In = const E&;
  using Exponent = const NTL::ZZ&;
  to.type.pop_back();
  const auto offer = [&](const char* name, const char* op, E (*call)(In, In, Exponent)) -> auto& {
    return to.add(name, op, [call](const Request& request, Reply& reply) {
      const Integer& p = request.field.p;
      const E a = to_element<X>(request.integer("a"), p);
      const E b = to_element<X>(integer_or_zero(request, "b"), p);
      const NTL::ZZ exponent = to_zz(integer_or_zero(request, "exponent"));
      E result;
      timed(reply, [&] { result = call(a, b, exponent); });
      reply["element"] = element_of<X>(result, p);
    });
  };
  offer("add", "field_add", [](In a, In b, Exponent) { return a + b; });
  offer("sub", "field_subtract", [](In a, In b, Exponent) { return a - b; });
  offer("mul", "field_multiply", [](In a, In b, Exponent) { return a * b; });
  offer("sqr", "field_square", [](In a, In, Exponent) { return sqr(a); });
  offer("inv", "field_inverse", [](In a, In, Exponent) { return inv(a); });
  if constexpr (OverExtension<X> || std::is_same_v<X, NTL::ZZ_pX>) {
    offer("power", "field_power", [](In a, In, Exponent e) { return power(a, e); });
  } else {
    offer("power", "field_power", [](In a, In, Exponent e) {
      return power(a, NTL::conv<long>(e));
    }).max_exponent = LONG_MAX;
  }
}

/// SqrRootMod wants a square modulo an odd prime.
inline void ntl_square_root(const Request& request, Reply& reply) {
  if (request.field.p == 2) throw Unsupported("p is even");
  const NTL::ZZ a = to_zz(request.integer("a"));
  const NTL::ZZ p = to_zz(request.field.p);
  NTL::SetSeed(NTL::ZZ(0));
  reply["element"] = {};
  timed(reply, [&] {
    if (Jacobi(a, p) != -1) reply["element"] = from_zz(SqrRootMod(a, p));
  });
}

}  // namespace irred::adapters
