// If each generator goes to a root of its modulus, the map is one of rings. If z is an image, it is
// onto. Both rings have q elements, so it is then an isomorphism, and the tower is a field.
#include "oracles/certificate/tower.hpp"

namespace irred::certificate {
namespace {

/// The digits of an element in base p are its coordinates, and `basis` has the basis's images.
Scalar image_of(const Gf& k, const std::vector<Scalar>& basis, Element element) {
  k.poll();
  Scalar sum(k);
  for (auto b = basis.begin(); element != 0; ++b, element /= k.p) {
    sum += Scalar::decode(k, element % k.p) * *b;
  }
  return sum;
}

}  // namespace

Polynomial images_in(const Gf& k, const Place& place, const Tower& tower,
                     const Polynomial& coefficients) {
  const auto require_below = [&](const Polynomial& list, const Integer& order, const char* what) {
    place.require_form(std::ranges::all_of(list, [&](auto& c) { return c >= 0 && c < order; }),
                       std::string(what) + " is outside its field");
  };
  place.require_form(tower.moduli.size() <= kMaxTowerHeight, "it has too many levels");
  place.require_form(tower.generators.size() == tower.moduli.size(),
                     "it needs one generator for each level");
  require_below(tower.generators, k.q, "a generator");
  std::vector<Scalar> basis = {Scalar(k, 1)};
  Integer order = k.p;
  for (std::size_t level = 0; level < tower.moduli.size(); ++level) {
    const Polynomial& modulus = tower.moduli[level];
    const long degree = std::ssize(modulus) - 1, below = std::ssize(basis);
    place.require_form(degree >= 2 && modulus.back() == 1,
                       "each modulus must be monic and of degree at least 2");
    place.require_form(below * degree <= k.w, "it is larger than the field that it maps to");
    require_below(modulus, order, "a coefficient of a modulus");
    const Scalar root = Scalar::decode(k, tower.generators[level]);
    Scalar value(k);
    for (long i = degree; i >= 0; --i) value = value * root + image_of(k, basis, modulus[i]);
    place.require("tower-roots", value.is_zero(), "a generator is no root of its modulus");
    for (long i = below; i < below * degree; ++i) basis.push_back(basis[i - below] * root);
    mpz_pow_ui(order.get_mpz_t(), order.get_mpz_t(), degree);
  }
  place.require_form(k.w > 1 && order == k.q, "it is smaller than the field that it maps to");
  require_below({tower.z}, k.q, "z");
  place.require("tower-onto", image_of(k, basis, tower.z) == Scalar::decode(k, k.p),
                "the element given for z has another image");
  require_below(coefficients, k.q, "a coefficient");
  Polynomial images;
  for (const Element& c : coefficients) images.push_back(image_of(k, basis, c).encode());
  return images;
}

}  // namespace irred::certificate
