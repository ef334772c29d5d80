// PARI's arithmetic on elements, both as GP reaches it, on t_INTMOD and t_FFELT, and by the Fq
// functions, which are given T and p.
#pragma once

#include "oracles/adapters/pari_offer.hpp"

namespace irred::adapters {

inline std::vector<Offer> pari_element_offers() {
  using In = const Operands&;
  using enum Coefficients;
  constexpr auto kExtension = Routine::Fields::kExtension;
  return {
      pari_offer({"gadd", "field_add"}, kInField, [](In in) { return gadd(in.a, in.b); }),
      pari_offer({"gsub", "field_subtract"}, kInField, [](In in) { return gsub(in.a, in.b); }),
      pari_offer({"gmul", "field_multiply"}, kInField, [](In in) { return gmul(in.a, in.b); }),
      pari_offer({"gsqr", "field_square"}, kInField, [](In in) { return gsqr(in.a); }),
      pari_offer({"ginv", "field_inverse"}, kInField, [](In in) { return ginv(in.a); }),
      pari_offer({"gpow", "field_power"}, kInField,
                 [](In in) { return gpow(in.a, in.exponent, DEFAULTPREC); }),
      pari_offer({"issquare", "field_sqrt"}, kInField,
                 [](In in) {
                   GEN root = nullptr;
                   return issquareall(in.a, &root) != 0 ? root : nullptr;
                 }),
#if PARI_VERSION_CODE >= PARI_VERSION(2, 11, 0)
      pari_offer({.name = "fffrobenius", .op = "field_frobenius", .fields = kExtension}, kInField,
                 [](In in) { return ffmap(fffrobenius(in.a, in.times), in.a); }),
#endif
      pari_offer({.name = "fflog", .op = "field_log", .fields = kExtension}, kInField,
                 [](In in) { return fflog(in.a, in.b, fforder(in.b, nullptr)); }),
      pari_offer({.name = "znlog", .op = "field_log", .fields = Routine::Fields::kPrime}, kInField,
                 [](In in) { return znlog(in.a, in.b, nullptr); }),

      pari_offer({"Fq_add", "field_add"}, kPlain,
                 [](In in) { return Fq_add(in.a, in.b, in.T, in.p); }),
      pari_offer({"Fq_sub", "field_subtract"}, kPlain,
                 [](In in) { return Fq_sub(in.a, in.b, in.T, in.p); }),
      pari_offer({"Fq_mul", "field_multiply"}, kPlain,
                 [](In in) { return Fq_mul(in.a, in.b, in.T, in.p); }),
      pari_offer({"Fq_sqr", "field_square"}, kPlain,
                 [](In in) { return Fq_sqr(in.a, in.T, in.p); }),
      pari_offer({"Fq_inv", "field_inverse"}, kPlain,
                 [](In in) { return Fq_inv(in.a, in.T, in.p); }),
      pari_offer({"Fq_pow", "field_power"}, kPlain,
                 [](In in) { return Fq_pow(in.a, in.exponent, in.T, in.p); }),
      pari_offer({"Fq_sqrt", "field_sqrt"}, kPlain,
                 [](In in) { return Fq_sqrt(in.a, in.T, in.p); }),
  };
}

}  // namespace irred::adapters
