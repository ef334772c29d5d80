// PARI's factoring, roots and arithmetic, both as GP reaches them, with coefficients that know
// their field, and by the FqX functions, which are given T and p.
#pragma once

#include "oracles/adapters/pari_values.hpp"

namespace irred::adapters {

/// A routine's operands. T is null over a prime field.
struct Operands {
  GEN f, g, exponent, T, p;
};

enum class Coefficients { kInField, kPlain };

inline GEN polynomial_of(const Arguments& in, Coefficients form) {
  if (form == Coefficients::kPlain) return gtopolyrev(plain_elements(in), kX);
  if (lg(in.values) > 1) return gtopolyrev(field_elements(in), kX);
  return gtopolyrev(field_elements({in.p, in.modulus, mkvec(gen_0), 0}), kX);
}

inline Element element_of(GEN c, GEN p) {
  if (typ(c) == t_INTMOD) return from_pari(gel(c, 2));
  if (typ(c) == t_FFELT) c = FF_to_FpXQ(c);
  if (typ(c) == t_POL) c = poleval(c, p);
  if (typ(c) != t_INT) throw Error(std::string("a coefficient is a ") + type_name(typ(c)));
  return from_pari(c);
}

/// PARI may give a constant as a bare element, and zero with one coefficient.
inline Polynomial coefficients_of(GEN f, GEN p) {
  if (typ(f) != t_POL || varn(f) != kX) f = scalarpol_shallow(f, kX);
  Polynomial result;
  if (signe(f) == 0) return result;
  for (long i = 2; i < lg(f); ++i) result.push_back(element_of(gel(f, i), p));
  return result;
}

inline void read_answer(const std::string& op, GEN answer, GEN p, Reply& reply) {
  if (op == "roots") {
    std::vector<Element> roots;
    for (long i = 1; i < lg(answer); ++i) roots.push_back(element_of(gel(answer, i), p));
    reply["roots"] = roots;
  } else if (op == "factor" || op == "squarefree") {
    GEN factors = gel(answer, 1);
    GEN exponents = gtovecsmall(gel(answer, 2));
    std::vector<oracles::Factor> list;
    for (long i = 1; i < lg(factors); ++i) {
      list.push_back(
          {coefficients_of(gel(factors, i), p), static_cast<std::uint64_t>(exponents[i])});
    }
    reply["factors"] = list;
  } else if (op == "divrem") {
    reply["quotient"] = coefficients_of(gel(answer, 1), p);
    reply["remainder"] = coefficients_of(gel(answer, 2), p);
  } else {
    reply["coefficients"] = coefficients_of(answer, p);
  }
}

/// For factor and squarefree, `call` returns the factors and their exponents as two lists.
inline Offer pari_offer(const Routine& routine, Coefficients form, GEN (*call)(const Operands&)) {
  return {routine, [form, call](const Request& request, Reply& reply) {
            Arguments in = arguments_of(request, request.polynomial());
            Operands operands{};
            operands.p = in.p;
            operands.T = lg(in.modulus) == 1 ? nullptr : gtopolyrev(in.modulus, kZ);
            if (request.has("exponent")) operands.exponent = to_pari(request.integer("exponent"));
            operands.f = checked([&] { return polynomial_of(in, form); });
            for (const char* key : {"other", "extension"}) {
              if (!request.has(key)) continue;
              in.values = to_pari(request.polynomial(key));
              operands.g = checked([&] { return polynomial_of(in, form); });
            }
            GEN answer = nullptr;
            timed(reply, [&] { answer = checked([&] { return call(operands); }); });
            read_answer(request.op, answer, in.p, reply);
          }};
}

inline std::vector<Offer> pari_polynomial_offers() {
  using In = const Operands&;
  constexpr auto kInField = Coefficients::kInField;
  constexpr auto kPlain = Coefficients::kPlain;
  constexpr auto kPrime = Routine::Fields::kPrime;
  constexpr auto kExtension = Routine::Fields::kExtension;
  return {
      pari_offer({"factormod", "factor"}, kInField,
                 [](In in) { return factormod0(in.f, nullptr, 0); }),
      pari_offer({"factormodSQF", "squarefree"}, kInField,
                 [](In in) { return factormodSQF(in.f, nullptr); }),
      pari_offer({"polrootsmod", "roots"}, kInField,
                 [](In in) { return polrootsmod(in.f, nullptr); }),
      pari_offer({"ggcd", "gcd"}, kInField, [](In in) { return ggcd(in.f, in.g); }),
      pari_offer({"gmul", "multiply"}, kInField, [](In in) { return gmul(in.f, in.g); }),
      pari_offer({"divrem", "divrem"}, kInField, [](In in) { return divrem(in.f, in.g, kX); }),
      pari_offer({"powgi", "powmod"}, kInField,
                 [](In in) { return lift_shallow(powgi(gmodulo(in.f, in.g), in.exponent)); }),
      pari_offer({"minpoly", "minpoly"}, kInField,
                 [](In in) { return minpoly(gmodulo(in.f, in.g), kX); }),

      pari_offer({"FqX_factor", "factor"}, kPlain,
                 [](In in) { return FqX_factor(in.f, in.T, in.p); }),
      pari_offer({"FqX_factor_squarefree", "squarefree"}, kPlain,
                 [](In in) {
                   GEN parts = FqX_factor_squarefree(in.f, in.T, in.p);
                   return mkvec2(parts, identity_zv(lg(parts) - 1));
                 }),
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
      pari_offer({.name = "FpXQXQ_minpoly", .op = "minpoly", .fields = kExtension}, kPlain,
                 [](In in) {
                   return FpXQXQ_minpoly(FpXQX_rem(in.f, in.g, in.T, in.p), in.g, in.T, in.p);
                 }),
  };
}

}  // namespace irred::adapters
