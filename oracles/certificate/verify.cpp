// The walk over a proof. Each step yields irreducible polynomials of coprime degrees above 1, and
// stands for their composed product, which is irreducible (Brawley and Carlitz). That product is
// never formed: the stated polynomial is held against its power sums.
#include "oracles/certificate/verify.hpp"

#include <numeric>

#include "oracles/certificate/claim.hpp"
#include "oracles/certificate/series.hpp"
#include "oracles/certificate/stated.hpp"
#include "oracles/certificate/subfield.hpp"
#include "oracles/certificate/tower.hpp"

namespace irred::certificate {
namespace {

constexpr std::size_t kPartsLimit = 8;  // No degree within the limit has more prime factors.

// The recursion is shallow: a compositum's parts have smaller degrees, and a subfield is smaller.
std::vector<Poly> factors_of(const Claim& claim) {
  static const std::map<std::string, Poly (*)(const Claim&)> kRules = {
      {"artin-schreier", artin_schreier_rule},
      {"kummer", kummer_rule},
      {"kummer-quadratic", kummer_quadratic_rule},
      {"dickson", dickson_rule},
      {"isogeny", isogeny_rule},
      {"gauss-period", gauss_period_rule},
      {"cyclotomic", cyclotomic_rule},
      {"base-change", descent_rule},
      {"least-base-change", descent_rule},
      {"kummer-descent", descent_rule},
      {"norm", norm_rule}};
  const std::string& name = claim.step.construction;
  claim.require_form(name != "linear" && claim.d > 1, "only a whole linear proof has degree 1");
  std::vector<Poly> factors;
  if (name == "subfield") {
    const Subfield subfield(claim);
    for (const Poly& f : factors_of(subfield.part())) factors.push_back(subfield.up(f));
  } else if (name == "compositum") {
    claim.require_parts(2, kPartsLimit);
    std::uint64_t product = 1;
    for (const Step& part : claim.step.parts) {
      claim.require_form(part.degree > 1, "a part has degree 1");
      claim.require("coprime-parts", std::gcd(product, part.degree) == 1,
                    "the degrees of its parts are not coprime");
      product *= part.degree;
    }
    for (std::size_t i = 0; i < claim.step.parts.size(); ++i) {
      for (Poly& f : factors_of(claim.part(i, claim.k))) factors.push_back(std::move(f));
    }
  } else {
    const auto found = kRules.find(names_an_isogeny(name) ? "isogeny" : name);
    claim.require_form(found != kRules.end(), "there is no such construction");
    const auto rule = found->second;
    if (rule != descent_rule && rule != norm_rule) claim.require_parts(0, 0);
    factors.push_back(rule(claim));
  }
  return factors;
}

void require_yield(Claim claim, const Polynomial& stated, bool whole) {
  claim.require_elements(stated, claim.k.q, "coefficients");
  if (whole && claim.step.construction == "linear") {
    claim.require_parts(0, 0);
    claim.require("linear", claim.d == 1, "the degree is not 1");
  } else if (claim.step.construction == kRabin) {
    require_irreducible(claim, stated);
  } else if (claim.step.construction == "subfield") {  // The comparison is cheaper there.
    const Subfield subfield(claim);
    require_yield(subfield.part(), subfield.down(stated), /*whole=*/false);
  } else {
    claim.stated = &stated;
    const std::vector<Poly> factors = factors_of(claim);
    const Poly h = Poly::decode(claim.k, stated);
    claim.require("coefficients",
                  factors.size() == 1 ? h == factors[0] : is_composed_product(h, factors),
                  "the stated coefficients are not those that the proof yields");
  }
}

/// Returns whether p was proved prime.
bool require_field(const FieldSpec& field, const Settings& settings, std::string_view waived) {
  const Place place{"field", waived};
  const bool prove = bits_of(field.p) <= settings.proved_bits;
  if (field.p > 1) place.require_size(field);
  place.require("prime", is_prime(field.p, prove), "p is not a prime");
  place.require_modulus(field, settings.cancel);
  return prove;
}

// The coefficients come apart from the rest, so that no caller has to copy them.
Verdict verdict_on(const Certificate& rest, const Polynomial& coefficients,
                   const Settings& settings, std::string_view waived) {
  try {
    Verdict verdict{.valid = true, .p_proved = require_field(rest.field, settings, waived)};
    const Gf k(rest.field, settings.cancel);
    const Claim claim(k, rest.proof, "proof", waived);
    const Polynomial images =
        rest.tower ? images_in(k, {"tower", waived}, *rest.tower, coefficients) : Polynomial{};
    const Polynomial& stated = rest.tower ? images : coefficients;
    const bool monic = rest.proof.construction != kRabin;
    claim.require(
        "degree",
        std::ssize(stated) == claim.d + 1 && (monic ? stated.back() == 1 : stated.back() != 0),
        std::string("the stated polynomial is not ") + (monic ? "monic " : "") +
            "of the step's degree");
    require_yield(claim, stated, /*whole=*/true);
    if (rest.primes) {
      verdict.probable_primes =
          require_primitive(k, {"primitive", waived}, stated, *rest.primes, settings.proved_bits);
    }
    if (rest.normal) require_normal(k, {"normal", waived}, stated);
    return verdict;
  } catch (const Rejection& rejection) {
    return {.step = rejection.step, .check = rejection.check, .reason = rejection.reason};
  }
}

}  // namespace

Verdict verify(const FieldSpec& field, const Polynomial& coefficients, const Step& proof,
               const Settings& settings) {
  return verdict_on({field, {}, proof}, coefficients, settings, "");
}

Verdict verify(const Certificate& certificate, const Settings& settings) {
  return verdict_on(certificate, certificate.coefficients, settings, "");
}

Verdict testing::verify_without(std::string_view waived, const Certificate& certificate) {
  return verdict_on(certificate, certificate.coefficients, {}, waived);
}

std::vector<Polynomial> testing::yield_without(std::string_view waived, const FieldSpec& field,
                                               const Step& proof) {
  std::vector<Polynomial> result;
  try {
    require_field(field, {}, waived);
    const Gf k(field, {});
    for (const Poly& f : factors_of({k, proof, "proof", waived})) result.push_back(f.encode());
  } catch (const Rejection&) {
    result.clear();
  }
  return result;
}

}  // namespace irred::certificate
