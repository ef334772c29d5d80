#include <numeric>

// Last, as it brings in FLINT.
#include "oracles/certificate/subfield.hpp"

namespace irred::certificate {
namespace {

FieldSpec lower_field(const Claim& claim) {
  claim.require_form(claim.k.w > 1, "the field is a prime field");
  claim.require_parts(1, 1);
  if (!claim.step.lists.contains("modulus")) return {claim.k.p, {}};
  FieldSpec lower{claim.k.p, claim.list("modulus")};
  claim.require_form(std::ssize(lower.modulus) <= claim.k.w,
                     "the subfield must be smaller than the field");
  claim.require_modulus(lower, claim.k.cancel);
  return lower;
}

}  // namespace

Scalar embedding(const Claim& claim, const Gf& k, const Gf& l) {
  if (k.w == 1) return Scalar(l);
  Scalar e = claim.element("embedding", l);
  Scalar value(l);
  for (long i = k.w; i >= 0; --i) value = value * e + Scalar::decode(l, k.spec.modulus[i]);
  claim.require("embedding", value.is_zero(),
                "the embedding is not a root of the smaller field's modulus");
  return e;
}

// By elimination over F_p. A row is the coordinates of an element of L, with its preimage, filed
// under its last non-zero place.
std::optional<Polynomial> preimage(const Gf& k, const Scalar& e, const Poly& f) {
  const Gf prime({k.p, {}}, k.cancel);
  std::map<long, std::pair<Poly, Poly>> rows;
  const auto eliminate = [&](const Scalar& a) {
    k.poll();
    std::pair rest{Poly::decode(prime, a.digits()), Poly(prime)};
    while (rows.contains(rest.first.degree())) {
      const auto& [coordinates, source] = rows.at(rest.first.degree());
      const Scalar factor = rest.first[rest.first.degree()];
      rest = {rest.first - coordinates * factor, rest.second + source * factor};
    }
    return rest;
  };
  Scalar power(e.field(), 1);
  for (long i = 0; i < k.w; ++i, power *= e) {
    const auto [coordinates, used] = eliminate(power);
    const long place = coordinates.degree();
    if (place < 0) throw InternalError("the embedding is not injective");
    const Scalar scale = coordinates[place].inverse();
    rows.emplace(place, std::pair{coordinates * scale, (Poly::monomial(prime, i) - used) * scale});
  }
  Polynomial codes(f.degree() + 1);
  for (long i = 0; i <= f.degree(); ++i) {
    const auto [outside, source] = eliminate(f[i]);
    if (outside.degree() >= 0) return std::nullopt;
    for (long j = source.degree(); j >= 0; --j) codes[i] = codes[i] * k.p + source[j].encode();
  }
  return codes;
}

Subfield::Subfield(const Claim& claim)
    : claim_(claim), k_(lower_field(claim), claim.k.cancel), e_(embedding(claim, k_, claim.k)) {
  claim.require("coprime-subfield", std::gcd(claim.d, claim.k.w / k_.w) == 1,
                "the degree is not prime to that of the field over the subfield");
}

Poly Subfield::up(const Poly& f) const { return f.image(e_); }

// A small subfield has far fewer elements than a polynomial has coefficients.
Polynomial Subfield::down(Polynomial stated) const {
  if (k_.w == 1) return stated;
  Polynomial distinct = stated;
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  const std::optional<Polynomial> below = preimage(k_, e_, Poly::decode(claim_.k, distinct));
  if (!below)
    throw Rejection{claim_.name, "coefficients", "a stated coefficient is outside the subfield"};
  for (Element& c : stated) c = (*below)[std::ranges::lower_bound(distinct, c) - distinct.begin()];
  return stated;
}

}  // namespace irred::certificate
