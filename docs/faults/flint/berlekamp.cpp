// For p <= 3, Berlekamp's split tries only gcd(f, g) and gcd(f, g - 1), for a random g that is
// constant modulo each factor. That suits GF(2) and GF(3), but takes about q tries over an
// extension. The fq_nmod and _with_ forms do the same; the default factoring does not use it.
// In 2.9.0 and 3.5.0, this does not end.
//   c++ berlekamp.cpp -lflint -lgmp
#include <gmp.h>
// FLINT 2 needs GMP's header first.
#include <flint/fmpz.h>
#include <flint/fq.h>
#include <flint/fq_poly.h>
#include <flint/fq_poly_factor.h>

int main() {
  fmpz_t p;
  fq_ctx_t k;
  fq_t z;
  fq_poly_t f, g;
  fq_poly_factor_t factors;
  fmpz_init_set_ui(p, 2);
  fq_ctx_init(k, p, 32, "z");
  fq_init(z, k);
  fq_gen(z, k);
  fq_pow_ui(z, z, 1000, k);
  fq_poly_init(f, k);
  fq_poly_gen(f, k);
  fq_poly_set_coeff(f, 0, z, k);
  fq_sqr(z, z, k);
  fq_poly_init(g, k);
  fq_poly_gen(g, k);
  fq_poly_set_coeff(g, 0, z, k);
  fq_poly_mul(f, f, g, k);  // (x + z^1000)(x + z^2000)
  fq_poly_factor_init(factors, k);
  fq_poly_factor_berlekamp(factors, f, k);
  return 0;
}
