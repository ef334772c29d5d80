// PARI's factoring, roots and arithmetic, both as GP reaches them, with coefficients that know
// their field, and by the FqX functions, which are given T and p.
#pragma once

#include "oracles/adapters/pari_offer.hpp"

namespace irred::adapters {

inline GEN at_each_point(const Operands& in, GEN (*value_at)(const Operands&, GEN point)) {
  GEN values = cgetg(lg(in.points), t_VEC);
  for (long i = 1; i < lg(values); ++i) gel(values, i) = value_at(in, gel(in.points, i));
  return values;
}

inline std::vector<Offer> pari_polynomial_offers() {
  using In = const Operands&;
  constexpr auto kInField = Coefficients::kInField;
  constexpr auto kPlain = Coefficients::kPlain;
  constexpr auto kPrime = Routine::Fields::kPrime;
  constexpr auto kExtension = Routine::Fields::kExtension;
  return {
#if PARI_VERSION_CODE >= PARI_VERSION(2, 11, 0)
      pari_offer({"factormod", "factor"}, kInField,
                 [](In in) { return factormod0(in.f, nullptr, 0); }),
      pari_offer({"factormodSQF", "squarefree"}, kInField,
                 [](In in) { return factormodSQF(in.f, nullptr); }),
      pari_offer({"polrootsmod", "roots"}, kInField,
                 [](In in) { return polrootsmod(in.f, nullptr); }),
#endif
      pari_offer({"ggcd", "gcd"}, kInField, [](In in) { return ggcd(in.f, in.g); }),
      pari_offer({"gmul", "multiply"}, kInField, [](In in) { return gmul(in.f, in.g); }),
      pari_offer({"divrem", "divrem"}, kInField, [](In in) { return divrem(in.f, in.g, kX); }),
      pari_offer({"powgi", "powmod"}, kInField,
                 [](In in) { return lift_shallow(powgi(gmodulo(in.f, in.g), in.exponent)); }),
      pari_offer({"minpoly", "minpoly"}, kInField,
                 [](In in) { return minpoly(gmodulo(in.f, in.g), kX); }),
      pari_offer({"gcdext", "xgcd"}, kInField,
                 [](In in) {
                   GEN result = gcdext0(in.f, in.g);
                   return mkvec3(gel(result, 3), gel(result, 1), gel(result, 2));
                 }),
      pari_offer({"subst", "compose"}, kInField,
                 [](In in) { return liftpol_shallow(gsubst(in.f, kX, gmodulo(in.inner, in.g))); }),
      pari_offer(
          {"poleval", "evaluate"}, kInField,
          [](In all) { return at_each_point(all, [](In in, GEN c) { return poleval(in.f, c); }); }),
      pari_offer({"polinterpolate", "interpolate"}, kInField,
                 [](In in) { return polint(in.points, in.values, nullptr, nullptr); }),

      pari_offer({"FqX_factor", "factor"}, kPlain,
                 [](In in) { return FqX_factor(in.f, in.T, in.p); }),
#if PARI_VERSION_CODE >= PARI_VERSION(2, 11, 0)
      pari_offer({"FqX_factor_squarefree", "squarefree"}, kPlain,
                 [](In in) {
                   GEN parts = FqX_factor_squarefree(in.f, in.T, in.p);
                   return mkvec2(parts, identity_perm(lg(parts) - 1));
                 }),
#endif
      pari_offer({"FqX_roots", "roots"}, kPlain, [](In in) { return FqX_roots(in.f, in.T, in.p); }),
      pari_offer({"FqX_gcd", "gcd"}, kPlain, [](In in) { return FqX_gcd(in.f, in.g, in.T, in.p); }),
      pari_offer({"FqX_mul", "multiply"}, kPlain,
                 [](In in) { return FqX_mul(in.f, in.g, in.T, in.p); }),
      pari_offer({"FqX_divrem", "divrem"}, kPlain,
                 [](In in) {
                   GEN remainder = nullptr;
                   GEN quotient = FqX_divrem(in.f, in.g, in.T, in.p, &remainder);
                   return mkvec2(quotient, remainder);
                 }),
      pari_offer({"FqXQ_pow", "powmod"}, kPlain,
                 [](In in) {
                   return FqXQ_pow(FqX_rem(in.f, in.g, in.T, in.p), in.exponent, in.g, in.T, in.p);
                 }),
      pari_offer({.name = "FpXQ_minpoly", .op = "minpoly", .fields = kPrime}, kPlain,
                 [](In in) { return FpXQ_minpoly(FpX_rem(in.f, in.g, in.p), in.g, in.p); }),
#if PARI_VERSION_CODE >= PARI_VERSION(2, 11, 0)
      pari_offer({.name = "FpXQXQ_minpoly", .op = "minpoly", .fields = kExtension}, kPlain,
                 [](In in) {
                   return FpXQXQ_minpoly(FpXQX_rem(in.f, in.g, in.T, in.p), in.g, in.T, in.p);
                 }),
#endif
      pari_offer({"FqX_extgcd", "xgcd"}, kPlain,
                 [](In in) {
                   GEN s = nullptr;
                   GEN t = nullptr;
                   GEN gcd = FqX_extgcd(in.f, in.g, in.T, in.p, &s, &t);
                   return mkvec3(gcd, s, t);
                 }),
      pari_offer(
          {.name = "FpX_FpXQ_eval", .op = "compose", .fields = kPrime}, kPlain,
          [](In in) { return FpX_FpXQ_eval(in.f, FpX_rem(in.inner, in.g, in.p), in.g, in.p); }),
      pari_offer({.name = "FpXQX_FpXQXQ_eval", .op = "compose", .fields = kExtension}, kPlain,
                 [](In in) {
                   GEN inner = FpXQX_rem(in.inner, in.g, in.T, in.p);
                   return FpXQX_FpXQXQ_eval(in.f, inner, in.g, in.T, in.p);
                 }),
      pari_offer({"FqX_eval", "evaluate"}, kPlain,
                 [](In all) {
                   return at_each_point(all,
                                        [](In in, GEN c) { return FqX_eval(in.f, c, in.T, in.p); });
                 }),
      pari_offer({.name = "FpX_FpV_multieval", .op = "evaluate", .fields = kPrime}, kPlain,
                 [](In in) { return FpX_FpV_multieval(in.f, in.points, in.p); }),
      pari_offer({.name = "FpV_polint", .op = "interpolate", .fields = kPrime}, kPlain,
                 [](In in) { return FpV_polint(in.points, in.values, in.p, kX); }),
  };
}

}  // namespace irred::adapters
