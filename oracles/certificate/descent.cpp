// The two ways down from an extension L to K: the norm, and the descent.
//
// The descent (sections 2.4 and 5 of the paper). The part makes M = L[x]/(F) a field,
// so the minimal polynomial over L of any element of M is irreducible. If it is the image of a
// polynomial over K, that is irreducible too. Soundness does not rest on which element is taken.
#include <cmath>

#include "oracles/certificate/conjugates.hpp"
#include "oracles/certificate/maps.hpp"
#include "oracles/certificate/projection.hpp"
#include "oracles/certificate/subfield.hpp"

namespace irred::certificate {
namespace {

/// A norm is one product over L, and so takes less memory than other work there.
constexpr long kNormLimit = 8 * kWeightedDegreeLimit;

/// Sigma_k of the images[r]^(q^r). The powers are taken of the partial sums, as in Horner's rule.
Poly symmetric_function(const Quotient& m, const std::vector<Poly>& images, const Integer& q,
                        long k) {
  std::vector<Poly> sigma(k + 1, Poly(m.f.field()));
  sigma[0] = Poly::monomial(m.f.field(), 0);
  for (auto image = images.rbegin(); image != images.rend(); ++image) {
    for (long i = 1; i <= k; ++i) sigma[i] = m.power(sigma[i], q);
    for (long i = k; i > 0; --i) sigma[i] = sigma[i] + m.product(sigma[i - 1], *image);
  }
  return sigma[k];
}

/// What kummer_rule checks and yields, as a chain of l-th roots.
Fibre binomial_fibre(const Claim& claim) {
  const Scalar a = -kummer_rule(claim)[0];
  std::vector<Ratio> maps;
  for (long ell = 2, rest = claim.d; rest > 1; ++ell) {
    for (; rest % ell == 0; rest /= ell)
      maps.push_back({Poly::monomial(claim.k, ell), Poly::monomial(claim.k, 0)});
  }
  return {maps, a};
}

/// The minimal polynomial of theta if it generates M, and one of lower degree if not. Norms are the
/// faster way in a long chain of short steps.
Poly generator_polynomial(const Fibre& fibre, const Quotient& m, const Poly& theta) {
  const long ell = fibre.maps.back().top.degree();
  const auto levels = static_cast<double>(fibre.maps.size());
  if (ell > 13 || levels * static_cast<double>((ell << ell) + 60) > 10 * std::sqrt(m.f.degree())) {
    return trace_recurrence(m, theta);
  }
  const Poly f = characteristic_polynomial(fibre, theta);
  return f.gcd(f.derivative()).degree() == 0 ? f : Poly(theta.field());
}

/// The description of L, once it is known to be a field.
FieldSpec upper_field(const Claim& claim) {
  FieldSpec upper{claim.k.p, claim.list("modulus")};
  claim.require_form(std::ssize(upper.modulus) > claim.k.w + 1, "L must be larger than K");
  claim.require_size(upper);
  claim.require_modulus(upper, claim.k.cancel);
  return upper;
}

/// Each coefficient to the power p^turns.
Poly conjugate(const Poly& f, long turns) {
  Integer exponent;
  mpz_pow_ui(exponent.get_mpz_t(), f.field().p.get_mpz_t(), turns);
  return f.image(Scalar::decode(f.field(), f.field().p).power(exponent));
}

}  // namespace

// A root of the part's F lies outside L, and in the field of degree d over K. The subfields of that
// form a chain, so the root generates it, and its polynomial is the product of the conjugates of F.
Poly norm_rule(const Claim& claim) {
  claim.require_form(claim.k.w == 1, "the field must be a prime field");
  static_cast<void>(claim.prime_power());
  const Gf l(upper_field(claim), claim.k.cancel);
  claim.require_parts(1, 1, l.w);
  const Claim part = claim.part(0, l);
  claim.require_form(names_an_isogeny(part.step.construction), "its part must be an isogeny");
  part.require_parts(0, 0);
  claim.require("limit", claim.d <= kNormLimit / weight(l), "the degree is past the limit over L");
  const Poly f = isogeny_rule(part);
  Poly norm = f;
  long count = 1;
  for (const bool bit : lower_bits(l.w)) {
    norm = norm * (bit ? conjugate(norm, count) * conjugate(f, 2 * count) : conjugate(norm, count));
    count = 2 * count + (bit ? 1 : 0);
  }
  return Poly::decode(claim.k, norm.encode());
}

Poly descent_rule(const Claim& claim) {
  claim.require_parts(1, 1);
  const Gf l(upper_field(claim), claim.k.cancel);
  const Scalar e = embedding(claim, claim.k, l);
  const long n = l.w / claim.k.w;
  const Integer& index = claim.value("k");
  claim.require_form(index >= 1 && index <= n, "k must be between 1 and the degree of L over K");

  const Claim part = claim.part(0, l);
  const bool binomial = claim.step.construction == "kummer-descent";
  const std::string& name = part.step.construction;
  claim.require_form(binomial ? name == "kummer" : names_an_isogeny(name),
                     binomial ? "its part must be kummer" : "its part must be an isogeny");
  part.require_parts(0, 0);
  const Fibre fibre = binomial ? binomial_fibre(part) : isogeny_fibre(part);
  const Quotient m(fibre.polynomial());

  // With ns = -1 modulo d, the x^(q^(jd)) are the x^(Q^(rs) q^r). If there is no such s, then L
  // meets the field of q^d elements, and nothing in that has degree d over L.
  Integer s;
  const bool coprime =
      mpz_invert(s.get_mpz_t(), Integer(-n).get_mpz_t(), Integer(claim.d).get_mpz_t()) != 0;
  if (!coprime) {
    throw Rejection{claim.name, "generator", "Sigma_k lies in a proper subfield"};
  }
  const Poly theta =
      symmetric_function(m, frobenius_images(claim, part, m, s, n), claim.k.q, index.get_si());
  const Poly f = generator_polynomial(fibre, m, theta);
  claim.require("generator", f.degree() == claim.d, "Sigma_k lies in a proper subfield");
  const std::optional<Polynomial> below = preimage(claim.k, e, f);
  if (!below) throw InternalError("a symmetric function did not descend");
  return Poly::decode(claim.k, *below);
}

}  // namespace irred::certificate
