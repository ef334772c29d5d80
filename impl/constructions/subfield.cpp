#include "impl/constructions/subfield.hpp"

#include <map>

#include "impl/integers.hpp"
#include "impl/polynomials/minimal_polynomial.hpp"

namespace irred::detail {
namespace {

/// For the automorphism s that takes z to `image`: the sum of s^i(a) over i < count, and
/// s^count(z).
template <class E>
std::pair<Poly<E>, Poly<E>> orbit_sum(const Poly<E>& a, const Poly<E>& image, long count,
                                      const Modulus<E>& m) {
  if (count == 1) return {a, image};
  const bool odd = count % 2 == 1;
  const auto [sum, last] = orbit_sum<E>(a, image, odd ? count - 1 : count / 2, m);
  return {sum + CompMod(odd ? a : sum, last, m), CompMod(odd ? image : last, last, m)};
}

}  // namespace

Subfield Subfield::of(const Field& field, const Step& step) {
  if (!step.lists.contains("modulus")) return {field.prime_field()};
  return {FieldData::trusted({field.characteristic(), step.lists.at("modulus")}),
          step.values.at("embedding")};
}

Polynomial Subfield::embedded(const Field& k, Polynomial elements) const {
  if (field.degree() == 1) return elements;
  const Integer& p = k.characteristic();
  return with_prime_field(k.prime_field(), [&]<class E>(const Gf<E>& prime) {
    const Modulus<E> m(prime.poly(k.spec().modulus));
    const Poly<E> e = prime.poly(to_digits(embedding, p, k.degree()));
    std::vector<Poly<E>> powers{Poly<E>(1)};
    while (powers.size() < field.degree()) powers.push_back(MulMod(powers.back(), e, m));
    // A small subfield has far fewer elements than a polynomial has coefficients.
    std::map<Element, Element> images;
    for (Element& a : elements) {
      const auto [known, fresh] = images.try_emplace(a);
      if (fresh) {
        const Poly<E> digits = prime.poly(to_digits(a, p, field.degree()));
        Poly<E> sum;
        for (long i = 0; i <= deg(digits); ++i) sum += powers[i] * coeff(digits, i);
        known->second = from_digits(prime.plain(sum), p);
      }
      a = known->second;
    }
    return std::move(elements);
  });
}

Found<Subfield> random_subfield(const Field& field, std::uint64_t v, const Stream& stream) {
  const Integer& p = field.characteristic();
  return with_prime_field(field.prime_field(), [&]<class E>(const Gf<E>& prime) {
    const Modulus<E> m(prime.poly(field.spec().modulus));
    const Poly<E> frobenius = PowerXMod(to_zz(integer_power(p, v)), m);
    const auto index = static_cast<long>(field.degree() / v);
    return las_vegas(stream, "generator", 2, [&](Stream& draws) -> std::optional<Subfield> {
      const Poly<E> e = orbit_sum<E>(prime.random(draws, deg(m)), frobenius, index, m).first;
      Polynomial modulus = prime.plain(minimal_polynomial<E>(e, m));
      if (modulus.size() != v + 1) return std::nullopt;
      return Subfield{FieldData::trusted({p, std::move(modulus)}), from_digits(prime.plain(e), p)};
    });
  });
}

}  // namespace irred::detail
