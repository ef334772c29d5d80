#include "impl/constructions/norm.hpp"

#include "impl/constructions/tower_norm.hpp"
#include "impl/polynomials/product.hpp"
#include "impl/polynomials/small_moduli.hpp"

namespace irred::detail {
namespace {

/// Each coefficient to the power p^turns. That is linear, so only the powers of z are raised.
template <class E>
Poly<E> conjugate(const Gf<E>& l, const Poly<E>& f, long turns) {
  using Digits = typename E::rep_type;
  const E z = raise<E>(NTL::conv<E>(Digits(NTL::INIT_MONO, 1)), power(l.p(), turns));
  std::vector<E> images{E(1)};
  while (std::ssize(images) < l.w()) images.push_back(images.back() * z);
  Poly<E> result;
  result.SetLength(deg(f) + 1);
  E term;
  for (long i = 0; i <= deg(f); ++i) {
    for (long j = 0; j <= deg(rep(f[i])); ++j) {
      mul(term, images[j], coeff(rep(f[i]), j));
      result[i] += term;
    }
  }
  return result;
}

/// The product of the first `count` conjugates over the subfield of degree w.
template <class E>
Poly<E> partial_norm(const Gf<E>& l, const Poly<E>& f, long w, long count) {
  if (count == 1) return f;
  const Poly<E> half = partial_norm(l, f, w, count / 2);
  const Poly<E> rest = conjugate(l, half, w * (count / 2));
  return count % 2 == 0 ? product(half, rest)
                        : product(half, product(rest, conjugate(l, f, w * (count - 1))));
}

template <class E>
Polynomial norm_to(const Field& subfield, const Gf<E>& l, const Poly<E>& f) {
  const auto w = static_cast<long>(subfield.degree());
  return l.plain(partial_norm(l, f, w, l.w() / w));
}

}  // namespace

Built norm_of_fibre(const Field& field, const PrimePower& degree, const CurveRoute& route,
                    const Task& task) {
  const Found<Polynomial> modulus = random_modulus(field, degree.ell, task.stream);
  const Field upper = FieldData::trusted({field.characteristic(), modulus.value});
  Built fibre = isogeny_fibre(upper, one_level_less(degree), route, task.derive("upper")).built;
  task.report("the product of the conjugates");
  const auto norm = [&](const auto& l) { return norm_to(field, l, l.poly(fibre.polynomial)); };
  Built built{with_extension_field(upper, norm), make_step(kNorm, degree.value)};
  built.step.lists["modulus"] = modulus.value;
  built.step.attempts["modulus"] = modulus.attempts;
  built.step.parts.push_back(std::move(fibre.step));
  return built;
}

NormField::NormField(const Field& field, const Step& norm)
    : field_(field), kappa_(Isomorphism::from_extension(field, norm.lists.at("modulus"), 0)) {
  const Field upper = FieldData::trusted({field.characteristic(), norm.lists.at("modulus")});
  Tower tower = isogeny_tower(upper, norm.parts[0]);
  const std::size_t w = field.degree();
  tower.value = embedded({tower.value}, w)[0];
  for (Fraction& map : tower.maps) map = {embedded(map.numerator, w), embedded(map.denominator, w)};
  with_extension_field(kappa_.field(), [&]<class E>(const Gf<E>& l) {
    const Poly<E> fibre = tower_fibre<E>(import_maps(l, tower), l.element(tower.value));
    tower_ = std::pair(fibre, TowerNorm<E>(l, tower, fibre));
  });
}

// Over an extension field projection is slow, so a shorter tower will do.
bool NormField::pays(const Field& field, std::uint64_t degree) {
  const PrimePower fibre = one_level_less(factor_degree(degree).front());
  return norms_are_faster(field.order(), fibre.value) ||
         (field.degree() > 1 && fibre.delta >= 3 && fibre.value >= 1000);
}

Polynomial NormField::characteristic_polynomial(const Polynomial& element) const {
  const Polynomial image = embedded(element, 1);
  Polynomial norm = with_extension_field(kappa_.field(), [&]<class E>(const Gf<E>& l) {
    const auto& [fibre, norms] = std::any_cast<const std::pair<Poly<E>, TowerNorm<E>>&>(tower_);
    return norm_to(field_, l, norms.characteristic_polynomial(l.poly(image) % fibre));
  });
  if (field_.degree() == 1) return norm;
  Polynomial f;
  for (const Vector& coordinates : kappa_.to_model(norm)) {
    f.push_back(from_digits(coordinates, field_.characteristic()));
  }
  return f;
}

Polynomial NormField::embedded(const Polynomial& elements, std::size_t stride) const {
  const Integer& p = field_.characteristic();
  if (std::ranges::all_of(elements, [&](const Element& a) { return a < p; })) return elements;
  std::vector<Vector> vectors(elements.size(), Vector(kappa_.field().degree()));
  for (std::size_t i = 0; i < elements.size(); ++i) {
    std::size_t place = 0;
    for (Element rest = elements[i]; rest > 0; rest /= p, place += stride) {
      vectors[i][place] = rest % p;
    }
  }
  return kappa_.from_model(vectors);
}

}  // namespace irred::detail
