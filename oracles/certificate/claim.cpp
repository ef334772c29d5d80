#include "oracles/certificate/claim.hpp"

#include "oracles/certificate/powers.hpp"

namespace irred::certificate {
namespace {

/// Rabin's test, for a degree of at least 2.
bool has_no_factor(const Gf& k, const Polynomial& f) {
  const auto powers = powers_of_x(k, f);
  const long w = std::ssize(f) - 1;
  for (long ell = 2; ell <= w; ++ell) {
    if (w % ell == 0 && is_prime(ell, false) && !powers->frobenius_less_x_is_a_unit(w / ell))
      return false;
  }
  return powers->frobenius_fixes_x(w);
}

/// A name from the file, made fit for a message.
std::string printable(const std::string& name) {
  std::string text = name.substr(0, 40);
  std::ranges::replace_if(text, [](char c) { return c < ' ' || c > '~'; }, '?');
  return text;
}

}  // namespace

void Place::require(Check check, bool holds, std::string_view otherwise) const {
  if (holds || check.name == waived) return;
  throw Rejection{name, std::string(check.name), std::string(otherwise)};
}

void Place::require_form(bool holds, std::string_view otherwise) const {
  if (!holds) throw Rejection{name, std::string(kForm), std::string(otherwise)};
}

void Place::require_elements(const std::vector<Integer>& list, const Integer& bound,
                             std::string_view what) const {
  const auto bad = std::ranges::find_if(list, [&](auto& c) { return c < 0 || c >= bound; });
  const std::string index = list.size() > 1 ? "[" + std::to_string(bad - list.begin()) + "]" : "";
  require("element", bad == list.end(), std::string(what) + index + " is outside its field");
}

void Place::require_size(const FieldSpec& field) const {
  const std::uint64_t w = field.degree();
  require("limit",
          w <= kFieldDegreeLimit && (bits_of(field.p) - 1) * w < kOrderBitsLimit &&
              bits_of(field.order()) <= kOrderBitsLimit,
          "the field is past the limits: its order must be below 2^" +
              std::to_string(kOrderBitsLimit) + " and its degree at most " +
              std::to_string(kFieldDegreeLimit));
}

void Place::require_modulus(const FieldSpec& field, const oracles::Cancel& cancel) const {
  if (field.modulus.empty()) return;
  require_form(field.modulus.size() > 2 && field.modulus.back() == 1,
               "the modulus must be monic and of degree at least 2");
  require_elements(field.modulus, field.p, "modulus");
  const Gf prime({field.p, {}}, cancel);
  require("modulus", has_no_factor(prime, field.modulus), "the modulus is reducible");
}

long weight(const Gf& k) {
  const auto words = static_cast<long>((bits_of(k.p) + 63) / 64);
  return k.w == 1 ? words : 8 * (k.p == 2 ? (k.w + 63) / 64 : k.w * words);
}

Claim::Claim(const Gf& field, const Step& proof, const std::string& path, std::string_view waive)
    : Place{path + " (" + printable(proof.construction) + ")", waive},
      k(field),
      step(proof),
      d(static_cast<long>(proof.degree)),
      path_(path) {
  const std::uint64_t most =
      std::min<std::uint64_t>(kDegreeLimit, kWeightedDegreeLimit / weight(k));
  require_form(step.degree > 0, "the degree is 0");
  require("limit", step.degree <= most,
          "the degree is past the limit, which is " + std::to_string(most) + " over this field");
}

PrimePower Claim::prime_power() const {
  require_form(d > 1, "the degree must be at least 2");
  PrimePower power{2, 0};
  while (d % power.ell != 0) ++power.ell;
  long rest = d;
  for (; rest % power.ell == 0; rest /= power.ell) ++power.delta;
  require("prime-power", rest == 1, "the degree is not a prime power");
  return power;
}

const Integer& Claim::value(const std::string& key) const {
  require_form(step.values.contains(key), "it needs the number '" + key + "'");
  return step.values.at(key);
}

const std::vector<Integer>& Claim::list(const std::string& key) const {
  require_form(step.lists.contains(key), "it needs the list '" + key + "'");
  return step.lists.at(key);
}

Scalar Claim::element(const std::string& key, const Gf& field) const {
  require_elements({value(key)}, field.q, key);
  return Scalar::decode(field, value(key));
}

std::vector<Scalar> Claim::elements(const std::string& key, long count) const {
  require_form(std::ssize(list(key)) == count,
               "'" + key + "' must have " + std::to_string(count) + " entries");
  require_elements(list(key), k.q, key);
  return Poly::decode(k, list(key)).coefficients(count);
}

void Claim::require_parts(std::size_t least, std::size_t most, long between) const {
  require_form(least <= step.parts.size() && step.parts.size() <= most,
               "it cannot have " + std::to_string(step.parts.size()) + " parts");
  Integer product = between;
  for (const Step& part : step.parts) product *= part.degree;
  require("part-degrees", step.parts.empty() || product == d,
          "the degrees of its parts do not multiply to its own");
}

Claim Claim::part(std::size_t i, const Gf& field) const {
  return {field, step.parts[i], path_ + ".parts[" + std::to_string(i) + "]", waived};
}

}  // namespace irred::certificate
