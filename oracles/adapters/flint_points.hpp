// FLINT's evaluation at many points, on its four types, and its interpolation, which only nmod has.
#pragma once

#include "oracles/adapters/flint_values.hpp"

namespace irred::adapters {

template <class Type>
Offer flint_evaluation(const char* name, auto function) {
  return {routine_on<Type>(name, "evaluate"), [function](const Request& request, Reply& reply) {
            Type f(request.field, request.polynomial());
            Entries<Type> points(request.field, request.list("points"));
            Entries<Type> values(request.field, std::vector<Element>(points.size()));
            timed(reply, [&] {
              f.in_field(function, values.data(), f.poly, points.data(), points.size());
            });
            reply["values"] = values.get();
          }};
}

inline Offer flint_interpolation(const char* name,
                                 decltype(&nmod_poly_interpolate_nmod_vec) function) {
  return {routine_on<Nmod>(name, "interpolate"), [function](const Request& request, Reply& reply) {
            Entries<Nmod> points(request.field, request.list("points"));
            Entries<Nmod> values(request.field, request.list("values"));
            Nmod f(request.field);
            timed(reply, [&] { f.call(function, points.data(), values.data(), points.size()); });
            reply["coefficients"] = f.get();
          }};
}

#define IRRED_EVALUATIONS(Type, stem)                       \
  flint_evaluation<Type>(IRRED_NAMED(stem##_vec)),          \
      flint_evaluation<Type>(IRRED_NAMED(stem##_vec_iter)), \
      flint_evaluation<Type>(IRRED_NAMED(stem##_vec_fast))

inline std::vector<Offer> flint_point_offers() {
  return {IRRED_EVALUATIONS(Nmod, nmod_poly_evaluate_nmod),
          IRRED_EVALUATIONS(FmpzMod, fmpz_mod_poly_evaluate_fmpz),
          IRRED_EVALUATIONS(FqNmod, fq_nmod_poly_evaluate_fq_nmod),
          IRRED_EVALUATIONS(Fq, fq_poly_evaluate_fq),
          flint_interpolation(IRRED_NAMED(nmod_poly_interpolate_nmod_vec)),
          flint_interpolation(IRRED_NAMED(nmod_poly_interpolate_nmod_vec_fast)),
          flint_interpolation(IRRED_NAMED(nmod_poly_interpolate_nmod_vec_newton)),
          flint_interpolation(IRRED_NAMED(nmod_poly_interpolate_nmod_vec_barycentric))};
}

}  // namespace irred::adapters
