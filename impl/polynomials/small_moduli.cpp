#include "impl/polynomials/small_moduli.hpp"

#include "impl/polynomials/roots.hpp"

namespace irred::detail {

bool is_irreducible_modulus(const Field& field, const Polynomial& m) {
  return with_field(field, [&]<class E>(const Gf<E>& k) {
    const Poly<E> f = k.poly(m);
    if (deg(f) < 1 || deg(f) + 1 != std::ssize(m)) return false;
    const Modulus<E> modulus(monic(f));
    Poly<E> frobenius = variable<E>();
    Poly<E> differences(1);
    for (long i = 1, next_gcd = 1; 2 * i <= deg(f); ++i) {
      frobenius = PowerMod(frobenius, k.q(), modulus);
      differences = MulMod(differences, frobenius - variable<E>(), modulus);
      // A gcd costs dozens of products, except while x^(q^i) is still a short monomial.
      const bool short_monomial = 4 * deg(frobenius) < deg(f);
      if (!short_monomial && i < next_gcd && i < deg(f) / 2) continue;
      if (deg(GCD(differences, f)) > 0) return false;
      differences = 1;
      next_gcd = 2 * i;
    }
    return true;
  });
}

Found<Polynomial> random_modulus(const Field& field, std::uint64_t n, const Stream& stream) {
  // At least one draw in 2n is irreducible (lemma 9).
  return las_vegas(stream, "modulus", 2 * n, [&](Stream& draws) -> std::optional<Polynomial> {
    Polynomial m = random_elements(field, n, draws);
    m.emplace_back(1);
    if (!is_irreducible_modulus(field, m)) return std::nullopt;
    return m;
  });
}

}  // namespace irred::detail
