// FLINT's tests, factoring, roots and arithmetic, each written once for its four types. FLINT
// starts a fresh generator inside each of these calls, so they need no seeding.
#pragma once

#include "oracles/adapters/flint_minpoly.hpp"

namespace irred::adapters {

template <class Type>
struct FlintPolynomials {
  /// `after` are the function's arguments between the polynomial and the context.
  static Offer factor(const std::string& op, const char* name, auto function, auto... after) {
    return {routine_on<Type>(name, op), [=](const Request& request, Reply& reply) {
              Type f(request.field, request.polynomial());
              typename Type::Factors list;
              f.in_field(Type::kInitFactors, list);
              timed(reply, [&] {
                if constexpr (requires { function(list, f.value, f.poly, f.ctx); }) {
                  function(list, f.value, f.poly, f.ctx);  // It also gives the leading coefficient.
                } else {
                  f.in_field(function, list, f.poly, after...);
                }
              });
              std::vector<oracles::Factor> factors(list->num);
              for (slong i = 0; i < list->num; ++i) {
                factors[i] = {f.get(Type::factor_at(list, i)),
                              static_cast<std::uint64_t>(list->exp[i])};
              }
              reply["factors"] = factors;
              f.in_field(Type::kClearFactors, list);
            }};
  }

  /// FLINT lists each root r as x - r.
  static Offer roots(const char* name, auto function) {
    const Offer linear = factor("roots", name, function, /*with_multiplicity=*/0);
    return {linear.routine, [run = linear.run](const Request& request, Reply& reply) {
              run(request, reply);
              const Integer& p = request.field.p;
              std::vector<Element> roots;
              for (const oracles::Factor& listed : reply.factors()) {
                const Polynomial& g = listed.coefficients;
                if (g.size() != 2 || g[1] != 1) throw Error("a root is not given as x - r");
                Polynomial digits = to_digits(g[0], p);
                for (Integer& digit : digits) digit = (p - digit) % p;
                roots.push_back(from_digits(digits, p));
              }
              reply["roots"] = roots;
            }};
  }

  /// `call` takes the first result and the two operands.
  static Offer with_operands(const std::string& op, const char* name, auto call) {
    return {routine_on<Type>(name, op), [call](const Request& request, Reply& reply) {
              Type f(request.field, request.polynomial());
              Type g(request.field, request.polynomial("other"));
              Type result(request.field);
              call(result, f, g, request, reply);
              reply[request.schema().results[0].key] = result.get();
            }};
  }

  static Offer divide(const char* name, auto function) {
    return with_operands(
        "divrem", name, [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
          Type remainder(request.field);
          timed(reply, [&] { out.call(function, remainder.poly, f.poly, g.poly); });
          reply["remainder"] = remainder.get();
        });
  }

  static Offer combine(const std::string& op, const char* name, auto function, auto... after) {
    return with_operands(op, name, [=](Type& out, Type& f, Type& g, const Request&, Reply& reply) {
      timed(reply, [&] { out.call(function, f.poly, g.poly, after...); });
    });
  }

  static Offer extended_gcd(const std::string& op, const char* name, auto function) {
    return with_operands(
        op, name, [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
          Type s(request.field);
          Type t(request.field);
          timed(reply, [&] { out.call(function, s.poly, t.poly, f.poly, g.poly); });
          reply["s"] = s.get();
          reply["t"] = t.get();
        });
  }

  /// Brent and Kung's method wants f shorter than the divisor.
  static Offer compose(const char* name, auto function) {
    const bool short_only = std::string_view(name).ends_with("brent_kung");
    return with_operands(
        "compose", name, [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
          if (short_only && f.poly->length >= g.poly->length)
            throw Unsupported("the outer polynomial is not shorter than the divisor");
          Type inner(request.field, request.polynomial("inner"));
          timed(reply, [&] { out.call(function, f.poly, inner.poly, g.poly); });
        });
  }

  static Offer power(const char* name, auto function) {
    return with_operands("powmod", name,
                         [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
                           Fmpz e(request.integer("exponent"));
                           timed(reply, [&] { out.call(function, f.poly, e.value, g.poly); });
                         });
  }

  static Offer power_by_word(const char* name, auto function) {
    Offer offer = with_operands(
        "powmod", name, [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
          timed(reply, [&] { out.call(function, f.poly, request.word("exponent"), g.poly); });
        });
    offer.routine.max_exponent = UWORD_MAX;
    return offer;
  }

  /// For a function that wants the inverse series of the reversed divisor.
  template <bool kOfX = false>
  static Offer power_preinv(const char* name, auto function, auto reverse, auto invert,
                            auto... window) {
    Offer offer = with_operands(
        "powmod", name, [=](Type& out, Type& f, Type& g, const Request& request, Reply& reply) {
          Fmpz e(request.integer("exponent"));
          Type reversed(request.field);
          Type inverse(request.field);
          reversed.call(reverse, g.poly, g.poly->length);
          inverse.call(invert, reversed.poly, g.poly->length);
          timed(reply, [&] {
            if constexpr (kOfX) {
              out.call(function, e.value, g.poly, inverse.poly);
            } else {
              out.call(function, f.poly, e.value, window..., g.poly, inverse.poly);
            }
          });
        });
    if (kOfX) offer.run = for_base_x(offer.run);
    return offer;
  }
};

// Each list is in terms of `On`, the FlintPolynomials of the type whose functions begin with T.
#define IRRED_PREINV(T, function) IRRED_NAMED(T##function), T##_poly_reverse, T##_poly_inv_series
#define IRRED_ON_EVERY_TYPE(T)                                                               \
  On::factor("factor", IRRED_NAMED(T##_poly_factor)),                                        \
      On::factor("factor", IRRED_NAMED(T##_poly_factor_kaltofen_shoup)),                     \
      On::factor("factor", IRRED_NAMED(T##_poly_factor_cantor_zassenhaus)),                  \
      On::factor("factor", IRRED_NAMED(T##_poly_factor_berlekamp)),                          \
      On::factor("squarefree", IRRED_NAMED(T##_poly_factor_squarefree)),                     \
      On::roots(IRRED_NAMED(T##_poly_roots)), On::combine("gcd", IRRED_NAMED(T##_poly_gcd)), \
      On::extended_gcd("gcd", IRRED_NAMED(T##_poly_xgcd)),                                   \
      On::extended_gcd("xgcd", IRRED_NAMED(T##_poly_xgcd)),                                  \
      On::compose(IRRED_NAMED(T##_poly_compose_mod)),                                        \
      On::compose(IRRED_NAMED(T##_poly_compose_mod_horner)),                                 \
      On::compose(IRRED_NAMED(T##_poly_compose_mod_brent_kung)),                             \
      On::combine("multiply", IRRED_NAMED(T##_poly_mul)),                                    \
      On::divide(IRRED_NAMED(T##_poly_divrem)),                                              \
      On::power(IRRED_NAMED(T##_poly_powmod_fmpz_binexp)),                                   \
      On::power_preinv(IRRED_PREINV(T, _poly_powmod_fmpz_binexp_preinv)),                    \
      On::power_by_word(IRRED_NAMED(T##_poly_powmod_ui_binexp)),                             \
      On::power_preinv<true>(IRRED_PREINV(T, _poly_powmod_x_fmpz_preinv))
#define IRRED_ON_ALL_BUT_FMPZ_MOD(T)                                                 \
  On::factor("factor", IRRED_NAMED(T##_poly_factor_with_kaltofen_shoup)),            \
      On::factor("factor", IRRED_NAMED(T##_poly_factor_with_cantor_zassenhaus)),     \
      On::factor("factor", IRRED_NAMED(T##_poly_factor_with_berlekamp)),             \
      On::combine("multiply", IRRED_NAMED(T##_poly_mul_classical)),                  \
      minpoly_of_matrix<Type, T##_mat_t>(IRRED_NAMED(T##_mat_minpoly), T##_mat_init, \
                                         T##_mat_clear, T##_poly_mulmod, T##_poly_rem)
#define IRRED_ON_EXTENSIONS(T)                                       \
  On::combine("multiply", IRRED_NAMED(T##_poly_mul_KS)),             \
      On::combine("multiply", IRRED_NAMED(T##_poly_mul_univariate)), \
      On::power_preinv(IRRED_PREINV(T, _poly_powmod_fmpz_sliding_preinv), /*window=*/0)
#define IRRED_NAMED_GCDS(T)                           \
  On::combine("gcd", IRRED_NAMED(T##_poly_gcd_hgcd)), \
      On::combine("gcd", IRRED_NAMED(T##_poly_gcd_euclidean))
#if __FLINT_RELEASE < 30000  // FLINT 3 keeps these for nmod alone.
#define IRRED_GCDS_OF_FLINT_2(T) IRRED_NAMED_GCDS(T)
#else
#define IRRED_GCDS_OF_FLINT_2(T)
#endif
#if __FLINT_RELEASE < 30500
#define IRRED_NMOD_MUL_KS IRRED_NAMED(nmod_poly_mul_KS), /*bits=*/0
#else
#define IRRED_NMOD_MUL_KS IRRED_NAMED(nmod_poly_mul_KS)
#endif

inline std::vector<Offer> flint_polynomial_offers() {
  std::vector<Offer> offers;
  const auto add = [&](std::initializer_list<Offer> more) { offers.insert(offers.end(), more); };
  {
    using Type = Nmod;
    using On = FlintPolynomials<Type>;
    add({IRRED_ON_EVERY_TYPE(nmod), On::combine("multiply", IRRED_NMOD_MUL_KS),
         On::combine("multiply", IRRED_NAMED(nmod_poly_mul_KS2)),
         On::combine("multiply", IRRED_NAMED(nmod_poly_mul_KS4)), IRRED_ON_ALL_BUT_FMPZ_MOD(nmod),
         IRRED_NAMED_GCDS(nmod), On::extended_gcd("xgcd", IRRED_NAMED(nmod_poly_xgcd_hgcd)),
         On::extended_gcd("xgcd", IRRED_NAMED(nmod_poly_xgcd_euclidean))});
    for (Offer& offer : offers) {
      offer.routine.squarefree_only = offer.routine.name == "nmod_poly_factor_berlekamp";
    }
  }
  {
    using On = FlintPolynomials<FmpzMod>;
    add({IRRED_ON_EVERY_TYPE(fmpz_mod), minpoly_of_sequence(IRRED_NAMED(fmpz_mod_poly_minpoly)),
         minpoly_of_sequence(IRRED_NAMED(fmpz_mod_poly_minpoly_hgcd)),
         minpoly_of_sequence(IRRED_NAMED(fmpz_mod_poly_minpoly_bm)),
         IRRED_GCDS_OF_FLINT_2(fmpz_mod)});
  }
  {
    using Type = FqNmod;
    using On = FlintPolynomials<Type>;
    add({IRRED_ON_EVERY_TYPE(fq_nmod), IRRED_ON_EXTENSIONS(fq_nmod),
         IRRED_ON_ALL_BUT_FMPZ_MOD(fq_nmod), IRRED_GCDS_OF_FLINT_2(fq_nmod)});
  }
  {
    using Type = Fq;
    using On = FlintPolynomials<Type>;
    add({IRRED_ON_EVERY_TYPE(fq), IRRED_ON_EXTENSIONS(fq),
         On::combine("multiply", IRRED_NAMED(fq_poly_mul_reorder)), IRRED_ON_ALL_BUT_FMPZ_MOD(fq),
         IRRED_GCDS_OF_FLINT_2(fq)});
  }
  return offers;
}

template <class Type>
Offer flint_test(const char* name, auto function) {
  return {routine_on<Type>(name, "test"), [function](const Request& request, Reply& reply) {
            Type f(request.field, request.polynomial());
            timed(reply, [&] { reply["irreducible"] = f.call(function) != 0; });
          }};
}

inline std::vector<Offer> flint_test_offers() {
  return {
      flint_test<Nmod>(IRRED_NAMED(nmod_poly_is_irreducible)),
      flint_test<Nmod>(IRRED_NAMED(nmod_poly_is_irreducible_ddf)),
      flint_test<Nmod>(IRRED_NAMED(nmod_poly_is_irreducible_rabin)),
      flint_test<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_is_irreducible)),
      flint_test<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_is_irreducible_ddf)),
      flint_test<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_is_irreducible_rabin)),
      flint_test<FqNmod>(IRRED_NAMED(fq_nmod_poly_is_irreducible)),
      flint_test<FqNmod>(IRRED_NAMED(fq_nmod_poly_is_irreducible_ddf)),
      flint_test<FqNmod>(IRRED_NAMED(fq_nmod_poly_is_irreducible_ben_or)),
      flint_test<Fq>(IRRED_NAMED(fq_poly_is_irreducible)),
      flint_test<Fq>(IRRED_NAMED(fq_poly_is_irreducible_ddf)),
      flint_test<Fq>(IRRED_NAMED(fq_poly_is_irreducible_ben_or)),
  };
}

}  // namespace irred::adapters
