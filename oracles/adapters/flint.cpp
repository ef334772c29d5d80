// FLINT's constructors and tests of primitivity, as routines named after its functions. Each type
// serves every field that it can hold.
#include "oracles/adapters/flint_elements.hpp"
#include "oracles/adapters/flint_points.hpp"
#include "oracles/adapters/flint_polynomials.hpp"

namespace irred::adapters {
namespace {

/// `make` takes the polynomial, the generator and the length.
template <class Type>
Offer construct(const char* name, auto make) {
  return {routine_on<Type>(name, "build"), [make](const Request& request, Reply& reply) {
            Type f(request.field);
            RandomState random(request.word("seed"), request.field.p > COEFF_MAX);
            timed(reply, [&] { make(f, random.state, static_cast<slong>(request.degree()) + 1); });
            reply["coefficients"] = f.get();
          }};
}

/// For a function that promises the length.
template <class Type>
Offer build(const char* name, auto function) {
  return construct<Type>(
      name, [function](Type& f, auto* state, slong length) { f.call(function, state, length); });
}

/// For a function that promises only "up to" the length: it is drawn from until it gets there.
template <class Type>
Offer build_up_to(const char* name, auto function) {
  return construct<Type>(name, [function](Type& f, auto* state, slong length) {
    do {
      f.call(function, state, length);
    } while (f.poly->length < length);
  });
}

/// For a bounded search among polynomials with that many terms, which may have no solution.
template <class Type>
Offer search(const char* name, auto function, slong terms) {
  Offer offer = construct<Type>(name, [function](Type& f, auto* state, slong length) {
    if (f.call(function, state, length, 8 * length) == 0) {
      throw Unsupported("the bounded search found no polynomial of that shape");
    }
  });
  offer.routine.min_degree = terms - 1;
  return offer;
}

/// FLINT decides this for an element of a field: here, for the root of f in the field it defines.
template <class Type>
Offer primitive(const char* name, auto is_irreducible, auto make_monic) {
  Routine routine = routine_on<Type>(name, "primitive");
  routine.fields = Routine::Fields::kPrime;
  routine.min_degree = 1;
  return {routine, [is_irreducible, make_monic](const Request& request, Reply& reply) {
            const Integer& p = request.field.p;
            typename Type::Base f(request.field, request.polynomial());
            f.call(make_monic, f.poly);
            reply["primitive"] = false;
            timed(reply, [&] {
              if (f.call(is_irreducible) == 0) return;
              const Polynomial monic = f.get();
              reply["primitive"] = monic.size() == 2
                                       ? Type(request.field).is_primitive((p - monic[0]) % p)
                                       : Type(FieldModel{p, monic}).is_primitive(p);
            });
          }};
}

/// x - g is a primitive polynomial just if g is a primitive root.
Offer primitive_root() {
  Routine routine = routine_on<Nmod>("n_primitive_root_prime", "build");
  routine.primitive = true;
  routine.max_degree = 1;
  return {routine, [](const Request& request, Reply& reply) {
            const Integer& p = request.field.p;
            mp_limb_t root = 0;
            timed(reply, [&] { root = n_primitive_root_prime(p.get_ui()); });
            reply["coefficients"] = Polynomial{p - root, 1};
          }};
}

std::vector<Offer> flint_offers() {
  return {
      build<Nmod>(IRRED_NAMED(nmod_poly_randtest_monic_irreducible)),
      build<Nmod>(IRRED_NAMED(nmod_poly_randtest_sparse_irreducible)),
      build_up_to<Nmod>(IRRED_NAMED(nmod_poly_randtest_irreducible)),
      search<Nmod>(IRRED_NAMED(nmod_poly_randtest_trinomial_irreducible), 3),
      search<Nmod>(IRRED_NAMED(nmod_poly_randtest_pentomial_irreducible), 5),
      build<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_randtest_monic_irreducible)),
      build<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_randtest_sparse_irreducible)),
      build_up_to<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_randtest_irreducible)),
      search<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_randtest_trinomial_irreducible), 3),
      search<FmpzMod>(IRRED_NAMED(fmpz_mod_poly_randtest_pentomial_irreducible), 5),
      build<FqNmod>(IRRED_NAMED(fq_nmod_poly_randtest_irreducible)),
      build<Fq>(IRRED_NAMED(fq_poly_randtest_irreducible)),
      primitive_root(),

      primitive<FqNmod>("fq_nmod_is_primitive", nmod_poly_is_irreducible, nmod_poly_make_monic),
      primitive<Fq>("fq_is_primitive", fmpz_mod_poly_is_irreducible, fmpz_mod_poly_make_monic),
  };
}

}  // namespace
}  // namespace irred::adapters

int main() {
  using namespace irred::adapters;
  std::vector<Offer> offers = flint_test_offers();
  for (const Offer& offer : flint_offers()) offers.push_back(offer);
#if __FLINT_RELEASE >= 30400
  offers.push_back(construct<Nmod>(
      "nmod_poly_minimal_irreducible",
      [](Nmod& f, auto*, slong length) { nmod_poly_minimal_irreducible(f.poly, length - 1); }));
#endif
  for (const auto& more : {flint_polynomial_offers(), flint_point_offers(), flint_element_offers()})
    offers.insert(offers.end(), more.begin(), more.end());
  return serve("flint", flint_version, offers);
}
