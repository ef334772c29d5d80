// FLINT has minimal polynomials of matrices and of sequences, so an element a of K[x]/(g) is handed
// to it as one of those.
#pragma once

#include "oracles/adapters/flint_values.hpp"

// After the headers of their entries.
#include <flint/fmpz_vec.h>
#include <flint/fq_mat.h>
#include <flint/fq_nmod_mat.h>
#include <flint/nmod_mat.h>

namespace irred::adapters {

inline void set_entry(nmod_mat_t matrix, slong i, slong j, const Nmod& row) {
  nmod_mat_entry(matrix, i, j) = row.poly->coeffs[j];
}
inline void set_entry(fq_nmod_mat_t matrix, slong i, slong j, const FqNmod& row) {
  fq_nmod_mat_entry_set(matrix, i, j, row.poly->coeffs + j, row.ctx);
}
inline void set_entry(fq_mat_t matrix, slong i, slong j, const Fq& row) {
  fq_mat_entry_set(matrix, i, j, row.poly->coeffs + j, row.ctx);
}

/// Of the matrix of multiplication by a, whose row i is a x^i.
template <class Type, class Matrix>
Offer minpoly_of_matrix(const char* name, auto function, auto init, auto clear, auto mulmod,
                        auto rem) {
  return {routine_on<Type>(name, "minpoly"), [=](const Request& request, Reply& reply) {
            Type g(request.field, request.polynomial("extension"));
            Type row(request.field, request.polynomial());
            Type x(request.field, {0, 1});
            for (Type* element : {&row, &x}) element->call(rem, element->poly, g.poly);
            const slong n = g.poly->length - 1;
            Matrix matrix;
            if constexpr (std::is_same_v<Type, Nmod>) {
              init(matrix, n, n, g.poly->mod.n);
            } else {
              init(matrix, n, n, g.ctx);
            }
            for (slong i = 0; i < n; ++i) {
              for (slong j = 0; j < row.poly->length; ++j) set_entry(matrix, i, j, row);
              row.call(mulmod, row.poly, x.poly, g.poly);
            }
            Type result(request.field);
            timed(reply, [&] { result.call(function, matrix); });
            g.in_field(clear, matrix);
            reply["coefficients"] = result.get();
          }};
}

/// Of the constant terms of 1, a, a^2, ... Their minimal polynomial divides that of a, which is
/// irreducible, and is not 1, as the first term is not zero.
inline Offer minpoly_of_sequence(const char* name, decltype(&fmpz_mod_poly_minpoly) function) {
  return {routine_on<FmpzMod>(name, "minpoly"), [=](const Request& request, Reply& reply) {
            FmpzMod g(request.field, request.polynomial("extension"));
            FmpzMod a(request.field, request.polynomial());
            FmpzMod power(request.field, {1});
            a.call(fmpz_mod_poly_rem, a.poly, g.poly);
            const slong length = 2 * (g.poly->length - 1);
            fmpz* sequence = _fmpz_vec_init(length);
            for (slong i = 0; i < length; ++i) {
              fmpz_mod_poly_get_coeff_fmpz(sequence + i, power.poly, 0, power.ctx);
              power.call(fmpz_mod_poly_mulmod, power.poly, a.poly, g.poly);
            }
            FmpzMod result(request.field);
            timed(reply, [&] { result.call(function, sequence, length); });
            _fmpz_vec_clear(sequence, length);
            reply["coefficients"] = result.get();
          }};
}

}  // namespace irred::adapters
