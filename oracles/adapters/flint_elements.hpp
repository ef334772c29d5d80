// FLINT's arithmetic on elements: on words, on integers modulo p, and in its two types of
// extension field.
#pragma once

#include "oracles/adapters/flint_values.hpp"

// After flint.h. Before 2.9, nmod_poly.h brings these functions.
#if __FLINT_RELEASE >= 20900
#include <flint/nmod.h>
#endif

namespace irred::adapters {

template <class Type>
struct FlintOperands {
  explicit FlintOperands(const Request& request)
      : list(request.field, {0, request.integer("a"), integer_or_zero(request, "b")}),
        exponent(integer_or_zero(request, "exponent")),
        word(request.word("exponent")),
        times(static_cast<slong>(request.word("times"))) {}

  Entries<Type> list;
  typename Entries<Type>::Entry *result = list.data(), *a = result + 1, *b = result + 2;
  Fmpz exponent;
  mp_limb_t word;  ///< The exponent, for a routine that takes no more.
  slong times;
  bool found = true;  ///< A square root may clear it.
};

template <class Type>
Offer on_elements(const char* name, const char* op, void (*call)(FlintOperands<Type>&)) {
  Routine routine = routine_on<Type>(name, op);
  if (routine.name.ends_with("_ui")) routine.max_exponent = UWORD_MAX;
  return {routine, [call](const Request& request, Reply& reply) {
            FlintOperands<Type> in(request);
            timed(reply, [&] { call(in); });
            reply["element"] = in.found ? oracles::Value(in.list.get()[0]) : oracles::Value();
          }};
}

// The arguments are written in terms of `in`, the operands.
#define IRRED_ON_WORDS(op, function, ...)                         \
  on_elements<Nmod>(#function, op, [](FlintOperands<Nmod>& in) {  \
    *in.result = function(__VA_ARGS__, in.list.holder.poly->mod); \
  })
#define IRRED_ON_ELEMENTS(Type, op, function, ...)               \
  on_elements<Type>(#function, op, [](FlintOperands<Type>& in) { \
    function(in.result, __VA_ARGS__, in.list.holder.ctx);        \
  })
#define IRRED_ELEMENTS_WITH_CONTEXT(Type, T, power)                           \
  IRRED_ON_ELEMENTS(Type, "field_add", T##_add, in.a, in.b),                  \
      IRRED_ON_ELEMENTS(Type, "field_subtract", T##_sub, in.a, in.b),         \
      IRRED_ON_ELEMENTS(Type, "field_multiply", T##_mul, in.a, in.b),         \
      IRRED_ON_ELEMENTS(Type, "field_inverse", T##_inv, in.a),                \
      IRRED_ON_ELEMENTS(Type, "field_power", power, in.a, in.exponent.value), \
      IRRED_ON_ELEMENTS(Type, "field_power", T##_pow_ui, in.a, in.word)
#define IRRED_ELEMENTS_OF_EXTENSION(Type, T)                                     \
  IRRED_ELEMENTS_WITH_CONTEXT(Type, T, T##_pow),                                 \
      IRRED_ON_ELEMENTS(Type, "field_square", T##_sqr, in.a),                    \
      IRRED_ON_ELEMENTS(Type, "field_frobenius", T##_frobenius, in.a, in.times), \
      on_elements<Type>(#T "_sqrt", "field_sqrt", [](FlintOperands<Type>& in) {  \
        in.found = T##_sqrt(in.result, in.a, in.list.holder.ctx) != 0;           \
      })

inline std::vector<Offer> flint_element_offers() {
  return {
      IRRED_ON_WORDS("field_add", nmod_add, *in.a, *in.b),
      IRRED_ON_WORDS("field_subtract", nmod_sub, *in.a, *in.b),
      IRRED_ON_WORDS("field_multiply", nmod_mul, *in.a, *in.b),
      IRRED_ON_WORDS("field_inverse", nmod_inv, *in.a),
      IRRED_ON_WORDS("field_power", nmod_pow_fmpz, *in.a, in.exponent.value),
      IRRED_ON_WORDS("field_power", nmod_pow_ui, *in.a, in.word),
      on_elements<Nmod>("n_sqrtmod", "field_sqrt",
                        [](FlintOperands<Nmod>& in) {
                          *in.result = n_sqrtmod(*in.a, in.list.holder.poly->mod.n);
                          in.found = *in.result != 0 || *in.a == 0;
                        }),
      IRRED_ELEMENTS_WITH_CONTEXT(FmpzMod, fmpz_mod, fmpz_mod_pow_fmpz),
      on_elements<FmpzMod>("fmpz_sqrtmod", "field_sqrt",
                           [](FlintOperands<FmpzMod>& in) {
                             const fmpz* p = fmpz_mod_ctx_modulus(in.list.holder.ctx);
                             in.found = fmpz_sqrtmod(in.result, in.a, p) != 0;
                           }),
      IRRED_ELEMENTS_OF_EXTENSION(FqNmod, fq_nmod),
      IRRED_ELEMENTS_OF_EXTENSION(Fq, fq),
  };
}

}  // namespace irred::adapters
