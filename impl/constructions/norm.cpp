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

/// Two factors whose product is that of the first `count` conjugates over the subfield of degree w.
template <class E>
std::pair<Poly<E>, Poly<E>> halves_of_norm(const Gf<E>& l, const Poly<E>& f, long w, long count) {
  if (count == 1) return {f, Poly<E>(1)};
  Poly<E> half = std::apply([](const auto& a, const auto& b) { return product(a, b); },
                            halves_of_norm(l, f, w, count / 2));
  Poly<E> rest = conjugate(l, half, w * (count / 2));
  if (count % 2 == 1) rest = product(rest, conjugate(l, f, w * (count - 1)));
  return {std::move(half), std::move(rest)};
}

/// The product of two polynomials over L that is known to lie over F_p. Only its digit 0 is needed,
/// which takes w short products in place of one that is 2w times as long.
template <class E>
auto rational_product(const Gf<E>& l, const Poly<E>& a, const Poly<E>& b) {
  using Plane = typename E::rep_type;
  using Digit = typename Plane::coeff_type;
  const auto plane = [](const Poly<E>& f, long i) {
    return tabulate<Digit>(deg(f) + 1, [&](long n) { return Digit(coeff(rep(f[n]), i)); });
  };
  std::vector<Digit> constants(2 * l.w() - 1);  // Digit 0 of each power of z.
  for (long i = 0; i < std::ssize(constants); ++i)
    constants[i] = ConstTerm(PowerXMod(ZZ(i), E::modulus()));
  std::vector<Plane> planes(l.w());
  for (long j = 0; j < l.w(); ++j) planes[j] = plane(b, j);
  Plane result;
  for (long i = 0; i < l.w(); ++i) {
    Plane lowest;  // Digit 0 of z^i b.
    for (long j = 0; j < l.w(); ++j) lowest += planes[j] * constants[i + j];
    result += product(plane(a, i), lowest);
  }
  return result;
}

template <class E>
Polynomial norm_to(const Field& subfield, const Gf<E>& l, const Poly<E>& f) {
  const auto w = static_cast<long>(subfield.degree());
  const auto [first, second] = halves_of_norm(l, f, w, l.w() / w);
  if (w > 1) return l.plain(product(first, second));
  using Digit = typename E::rep_type::coeff_type;
  return Gf<Digit>(subfield).plain(rational_product(l, first, second));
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
  const auto embed = [&](const Polynomial& f) { return embedded(f, field.degree()); };
  const Tower tower = detail::embedded(isogeny_tower(upper, norm.parts[0]), embed);
  with_extension_field(kappa_.field(), [&](const auto& l) { tower_ = TowerNorm(l, {tower}); });
}

Polynomial NormField::characteristic_polynomial(const Polynomial& element) const {
  const Polynomial image = embedded(element, 1);
  Polynomial norm = with_extension_field(kappa_.field(), [&]<class E>(const Gf<E>& l) {
    const auto& norms = std::any_cast<const TowerNorm<E>&>(tower_);
    const Divisor<E> fibre(norms.fibres()[0], std::ssize(image));
    return norm_to(field_, l, norms.characteristic_polynomial(fibre.remainder(l.poly(image))));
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
