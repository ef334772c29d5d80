// One FLINT polynomial with its field, for each of the four coefficient types, on FLINT 2.9 and 3.
// `call` passes the polynomial first and, where the type has one, the context last;
// `in_field` adds only the context.
#pragma once

#include <limits>
#include <random>

#include "oracles/adapters/serve.hpp"

// After gmp.h, which FLINT 3.2 no longer includes, and after the standard headers, which FLINT
// 2.9's macro `ulong` would break.
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_poly.h>
#include <flint/fq_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

namespace irred::adapters {

/// A base for the owners of FLINT's objects, which must not be copied.
struct Pinned {
  Pinned() = default;
  Pinned(const Pinned&) = delete;
  Pinned& operator=(const Pinned&) = delete;
  ~Pinned() = default;
};

/// FLINT's generator. Before 3.5 it draws multi-word numbers from a second generator, GMP's, which
/// its own seeding does not reach.
struct RandomState : Pinned {
  flint_rand_t state;

  RandomState(std::uint64_t seed, [[maybe_unused]] bool multi_word) {
    std::mt19937_64 words(seed);  // Neighbouring seeds would give FLINT related streams.
    const std::uint64_t first = words();
#if __FLINT_RELEASE >= 30200
    flint_rand_init(state);
    flint_rand_set_seed(state, first, words());
#else
    flint_randinit(state);
    flint_randseed(state, first, words());
#endif
#if __FLINT_RELEASE < 30200
    if (!multi_word) return;
    _flint_rand_init_gmp(state);
    gmp_randseed_ui(state->gmp_state, words());
#elif __FLINT_RELEASE < 30500
    if (!multi_word) return;
    _flint_rand_init_gmp_state(state);
    gmp_randseed_ui(static_cast<__gmp_randstate_struct*>(state->__gmp_state), words());
#endif
  }
#if __FLINT_RELEASE >= 30200
  ~RandomState() { flint_rand_clear(state); }
#else
  ~RandomState() { flint_randclear(state); }
#endif
};

struct Fmpz : Pinned {
  fmpz_t value;

  explicit Fmpz(const Integer& n) {
    fmpz_init(value);
    fmpz_set_mpz(value, n.get_mpz_t());
  }
  ~Fmpz() { fmpz_clear(value); }
};

struct Nmod : Pinned {
  using Factors = nmod_poly_factor_t;
  static constexpr auto kInitFactors = nmod_poly_factor_init;
  static constexpr auto kClearFactors = nmod_poly_factor_clear;
  static constexpr Routine::Fields kFields = Routine::Fields::kPrime;
  static constexpr mp_limb_t kMaxP = std::numeric_limits<mp_limb_t>::max();
  nmod_poly_t poly;

  explicit Nmod(const FieldModel& field, const Polynomial& f = {}) {
    nmod_poly_init(poly, field.p.get_ui());
    set(f);
  }
  ~Nmod() { nmod_poly_clear(poly); }

  static auto* factor_at(Factors list, slong i) { return list->p + i; }
  auto in_field(auto function, auto... arguments) { return function(arguments...); }
  auto call(auto function, auto... arguments) { return function(poly, arguments...); }
  void init_extension(fq_nmod_ctx_t extension) const {
    fq_nmod_ctx_init_modulus(extension, poly, "z");
  }
  void set(const Polynomial& f) {
    nmod_poly_zero(poly);
    for (auto i = static_cast<slong>(f.size()); i-- > 0;) {
      nmod_poly_set_coeff_ui(poly, i, f[i].get_ui());
    }
  }
  static Polynomial get(const nmod_poly_t f) { return {f->coeffs, f->coeffs + f->length}; }
  [[nodiscard]] Polynomial get() const { return get(poly); }
};

struct FmpzMod : Pinned {
  using Factors = fmpz_mod_poly_factor_t;
  static constexpr auto kInitFactors = fmpz_mod_poly_factor_init;
  static constexpr auto kClearFactors = fmpz_mod_poly_factor_clear;
  static constexpr Routine::Fields kFields = Routine::Fields::kPrime;
  static constexpr mp_limb_t kMaxP = 0;
  fmpz_t scratch;
  fmpz_mod_ctx_t ctx;
  fmpz_mod_poly_t poly;

  explicit FmpzMod(const FieldModel& field, const Polynomial& f = {}) {
    fmpz_init(scratch);
    fmpz_set_mpz(scratch, field.p.get_mpz_t());
    fmpz_mod_ctx_init(ctx, scratch);
    fmpz_mod_poly_init(poly, ctx);
    set(f);
  }
  ~FmpzMod() {
    fmpz_mod_poly_clear(poly, ctx);
    fmpz_mod_ctx_clear(ctx);
    fmpz_clear(scratch);
  }

  static auto* factor_at(Factors list, slong i) { return list->poly + i; }
  auto in_field(auto function, auto... arguments) { return function(arguments..., ctx); }
  auto call(auto function, auto... arguments) { return function(poly, arguments..., ctx); }
  void init_extension(fq_ctx_t extension) const { fq_ctx_init_modulus(extension, poly, ctx, "z"); }
  void set(const Polynomial& f) {
    fmpz_mod_poly_zero(poly, ctx);
    for (auto i = static_cast<slong>(f.size()); i-- > 0;) {
      fmpz_set_mpz(scratch, f[i].get_mpz_t());
      fmpz_mod_poly_set_coeff_fmpz(poly, i, scratch, ctx);
    }
  }
  static Polynomial get(const fmpz_mod_poly_t f) {
    Polynomial result(f->length);
    for (slong i = 0; i < f->length; ++i) fmpz_get_mpz(result[i].get_mpz_t(), f->coeffs + i);
    return result;
  }
  [[nodiscard]] Polynomial get() const { return get(poly); }
};

/// The names that differ between FLINT's two types of extension field.
struct FqNmodNames {
  using Base = Nmod;
  using Context = fq_nmod_ctx_t;
  using Value = fq_nmod_t;
  using Poly = fq_nmod_poly_t;
  using Factors = fq_nmod_poly_factor_t;
  static constexpr auto kInitFactors = fq_nmod_poly_factor_init;
  static constexpr auto kClearFactors = fq_nmod_poly_factor_clear;
  static constexpr auto kClearContext = fq_nmod_ctx_clear;
  static constexpr auto kInit = fq_nmod_init;
  static constexpr auto kClear = fq_nmod_clear;
  static constexpr auto kFromBase = fq_nmod_set_nmod_poly;
  static constexpr auto kToBase = fq_nmod_get_nmod_poly;
  static constexpr auto kIsPrimitive = fq_nmod_is_primitive;
  static constexpr auto kInitPoly = fq_nmod_poly_init;
  static constexpr auto kClearPoly = fq_nmod_poly_clear;
  static constexpr auto kSetCoefficient = fq_nmod_poly_set_coeff;
};

struct FqNames {
  using Base = FmpzMod;
  using Context = fq_ctx_t;
  using Value = fq_t;
  using Poly = fq_poly_t;
  using Factors = fq_poly_factor_t;
  static constexpr auto kInitFactors = fq_poly_factor_init;
  static constexpr auto kClearFactors = fq_poly_factor_clear;
  static constexpr auto kClearContext = fq_ctx_clear;
  static constexpr auto kInit = fq_init;
  static constexpr auto kClear = fq_clear;
  static constexpr auto kFromBase = fq_set_fmpz_mod_poly;
  static constexpr auto kToBase = fq_get_fmpz_mod_poly;
  static constexpr auto kIsPrimitive = fq_is_primitive;
  static constexpr auto kInitPoly = fq_poly_init;
  static constexpr auto kClearPoly = fq_poly_clear;
  static constexpr auto kSetCoefficient = fq_poly_set_coeff;
};

template <class Names>
struct Extension : Pinned {
  using Base = typename Names::Base;
  using Factors = typename Names::Factors;
  static constexpr auto kInitFactors = Names::kInitFactors;
  static constexpr auto kClearFactors = Names::kClearFactors;
  static constexpr Routine::Fields kFields = Routine::Fields::kAll;
  static constexpr mp_limb_t kMaxP = Base::kMaxP;
  Integer p;
  Base base;  // The modulus, and afterwards the digits of one element.
  typename Names::Context ctx;
  typename Names::Value value;
  typename Names::Poly poly;

  explicit Extension(const FieldModel& field, const Polynomial& f = {}) : p(field.p), base(field) {
    base.set(modulus_or_z(field));
    base.init_extension(ctx);
    Names::kInit(value, ctx);
    Names::kInitPoly(poly, ctx);
    set(f);
  }
  ~Extension() {
    Names::kClearPoly(poly, ctx);
    Names::kClear(value, ctx);
    Names::kClearContext(ctx);
  }

  static auto* factor_at(Factors list, slong i) { return list->poly + i; }
  auto in_field(auto function, auto... arguments) { return function(arguments..., ctx); }
  auto call(auto function, auto... arguments) { return function(poly, arguments..., ctx); }
  void load(const Element& element) {
    base.set(to_digits(element, p));
    Names::kFromBase(value, base.poly, ctx);
  }
  bool is_primitive(const Element& element) {
    load(element);
    return Names::kIsPrimitive(value, ctx) != 0;
  }
  /// Only while the polynomial is zero.
  void set(const Polynomial& f) {
    for (auto i = static_cast<slong>(f.size()); i-- > 0;) {
      load(f[i]);
      Names::kSetCoefficient(poly, i, value, ctx);
    }
  }
  Polynomial get(const typename Names::Poly f) {
    Polynomial result;
    for (slong i = 0; i < f->length; ++i) {
      Names::kToBase(base.poly, f->coeffs + i, ctx);
      result.push_back(from_digits(base.get(), p));
    }
    return result;
  }
  Polynomial get() { return get(poly); }
};

using FqNmod = Extension<FqNmodNames>;
using Fq = Extension<FqNames>;

/// A vector of elements, kept as the coefficients below the top of a monic polynomial.
template <class Type>
struct Entries {
  Type holder;
  using Entry = std::remove_pointer_t<decltype(holder.poly->coeffs)>;

  Entries(const FieldModel& field, std::vector<Element> elements) : holder(field) {
    elements.emplace_back(1);
    holder.set(elements);
  }

  Entry* data() { return holder.poly->coeffs; }
  [[nodiscard]] slong size() const { return holder.poly->length - 1; }
  std::vector<Element> get() {
    std::vector<Element> elements = holder.get();
    elements.pop_back();
    return elements;
  }
};

template <class Type>
Routine routine_on(const char* name, const std::string& op) {
  Routine routine{name, op};
  routine.seeded = op == "build";
  routine.fields = Type::kFields;
  routine.max_p = Type::kMaxP;
  return routine;
}

#define IRRED_NAMED(function) #function, function

}  // namespace irred::adapters
