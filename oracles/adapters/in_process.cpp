#include "oracles/adapters/in_process.hpp"

#include "oracles/adapters/ntl_values.hpp"
// Last, as FLINT defines macros.
#include "oracles/adapters/flint_values.hpp"

namespace irred::adapters {
namespace {

/// `body` is given the polynomial in NTL's type.
auto in_ntl(const FieldSpec& field, const Polynomial& f, const auto& body) {
  const auto as = [&]<class X>(std::type_identity<X>) {
    enter_field<X>(field);
    return body(to_ntl<X>(f, field.p));
  };
  const bool prime = field.modulus.empty();
  if (field.p == 2) {
    return prime ? as(std::type_identity<NTL::GF2X>()) : as(std::type_identity<NTL::GF2EX>());
  }
  return prime ? as(std::type_identity<NTL::ZZ_pX>()) : as(std::type_identity<NTL::ZZ_pEX>());
}

template <class Type>
Polynomial drawn_by(auto function, const FieldSpec& field, std::uint64_t degree,
                    std::uint64_t seed) {
  Type f(field);
  RandomState random(seed, field.p > COEFF_MAX);
  f.call(function, random.state, static_cast<slong>(degree) + 1);
  return f.get();
}

}  // namespace

bool ntl_iter_irred_test(const FieldSpec& field, const Polynomial& f) {
  return in_ntl(field, f, [](const auto& g) { return IterIrredTest(g) != 0; });
}

// GF2X has no such test, so the general type serves GF(2).
bool ntl_det_irred_test(const FieldSpec& field, const Polynomial& f) {
  return in_ntl(field, f, [&]<class X>(const X& g) {
    if constexpr (std::is_same_v<X, NTL::GF2X>) {
      enter_field<NTL::ZZ_pX>(field);
      return DetIrredTest(to_ntl<NTL::ZZ_pX>(f, field.p)) != 0;
    } else {
      return DetIrredTest(g) != 0;
    }
  });
}

Polynomial ntl_build_irred(const FieldSpec& field, std::uint64_t degree, std::uint64_t seed) {
  return in_ntl(field, {}, [&](auto f) {
    NTL::SetSeed(to_zz(seed));
    BuildIrred(f, static_cast<long>(degree));
    return from_ntl(f, field.p);
  });
}

bool flint_is_irreducible(const FieldSpec& field, const Polynomial& f) {
  const bool word = field.p.fits_ulong_p();
  if (field.modulus.empty()) {
    return (word ? Nmod(field, f).call(nmod_poly_is_irreducible)
                 : FmpzMod(field, f).call(fmpz_mod_poly_is_irreducible)) != 0;
  }
  return (word ? FqNmod(field, f).call(fq_nmod_poly_is_irreducible)
               : Fq(field, f).call(fq_poly_is_irreducible)) != 0;
}

Polynomial flint_randtest_irreducible(const FieldSpec& field, std::uint64_t degree,
                                      std::uint64_t seed) {
  const bool word = field.p.fits_ulong_p();
  if (field.modulus.empty()) {
    return word ? drawn_by<Nmod>(nmod_poly_randtest_monic_irreducible, field, degree, seed)
                : drawn_by<FmpzMod>(fmpz_mod_poly_randtest_monic_irreducible, field, degree, seed);
  }
  return word ? drawn_by<FqNmod>(fq_nmod_poly_randtest_irreducible, field, degree, seed)
              : drawn_by<Fq>(fq_poly_randtest_irreducible, field, degree, seed);
}

}  // namespace irred::adapters
