// Gauss periods (Adleman and Lenstra). If q generates the units modulo r up to d-th powers, the d
// periods are conjugate over K, and are a basis of its extension of degree d. The polynomial of one
// is the least recurrence of the traces of its powers, and lies over F_p.
#include "oracles/certificate/claim.hpp"
#include "oracles/certificate/period_traces.hpp"
#include "oracles/certificate/series.hpp"

namespace irred::certificate {
namespace {

constexpr long kCofactorLimit = 1024;
constexpr long kConductorWeightLimit = 1L << 28;

long residue_power(long base, long exponent, long r) {
  long result = 1;
  for (; exponent > 0; exponent /= 2, base = base * base % r) {
    if (exponent % 2 == 1) result = result * base % r;
  }
  return result;
}

bool is_inert(const Gf& k, long ell, long r) {
  return residue_power(Integer(k.q % r).get_si(), (r - 1) / ell, r) > 1;
}

/// Whether a conductor below r serves. The search is short if r does, as q is then no l-th power.
bool has_lesser_conductor(const Claim& claim, long ell, long r) {
  for (long s = 2 * claim.d + 1; s < r; s += 2 * claim.d) {
    claim.k.poll();
    if (is_prime(s, true) && is_inert(claim.k, ell, s)) return true;
  }
  return false;
}

/// Tr(eta^n) for n < count. Tr(ab) = r <a, b> - k Tr(a) Tr(b), which is <a, b> if either is 1.
Poly traces(const Cosets& cosets, long count) {
  const Gf& field = cosets.field;
  const bool binary = field.p == 2 && cosets.d >= 64;
  auto [m, sums] = binary         ? binary_step_products(cosets, count)
                   : field.p < 16 ? lane_step_products(cosets, count)
                                  : step_products(cosets, count);
  sums[0] = cosets.d % field.p;
  for (long n = 1; n < count; ++n) {
    if (binary) {  // Here r is 1 and k is 0.
      if (n % 2 == 0) sums[n] = sums[n / 2];
    } else if (n > m && n % m != 0) {
      sums[n] =
          (cosets.r * sums[n] + cosets.k * (field.p - sums[n - n % m]) * sums[n % m]) % field.p;
    }
  }
  return Poly::decode(field, sums);
}

}  // namespace

Cosets::Cosets(const Gf& prime_field, long conductor, long degree)
    : field(prime_field), r(conductor), d(degree), k((r - 1) / d), coset_of(r, -1) {
  std::vector<long> subgroup;
  for (long h = 1; h < r; ++h) {
    if (h % 65536 == 0) field.poll();
    if (residue_power(h, k, r) == 1) subgroup.push_back(h);
  }
  const long p = Integer(field.p % r).get_si();
  std::vector<long> leaders;
  for (long first = 1; first < r; ++first) {
    for (long c = first; c != 0 && coset_of[c] < 0; c = c * p % r) {
      for (const long h : subgroup) coset_of[c * h % r] = static_cast<int>(leaders.size());
      leaders.push_back(c);
    }
  }
  // These hold already, unless a test has waived a check.
  d = std::ssize(leaders);
  k = std::ssize(subgroup);
  coset_of[0] = static_cast<int>(d);
  sources.reserve(d * k);
  for (const long c : leaders) {
    for (const long h : subgroup) sources.push_back(coset_of[c >= h ? c - h : c + r - h]);
  }
}

Poly gauss_period_rule(const Claim& claim) {
  const long ell = claim.prime_power().ell;
  const Integer& conductor = claim.value("conductor");
  claim.require_form(conductor > claim.d, "the conductor must be above the degree");
  claim.require("limit", conductor <= kConductorWeightLimit / weight(claim.k),
                "the conductor is past the limit");
  const long r = conductor.get_si();
  claim.require("prime-conductor", is_prime(conductor, true), "the conductor is not a prime");
  claim.require("conductor-class", r % (2 * claim.d) == 1,
                "the conductor is not 1 modulo twice the degree");
  claim.require("inert-prime", is_inert(claim.k, ell, r),
                "q is an l-th power modulo the conductor");
  claim.require("limit", r <= kCofactorLimit * claim.d + 1 || !has_lesser_conductor(claim, ell, r),
                "the conductor is past the limit, and a lesser one serves");
  const Gf prime({claim.k.p, {}}, claim.k.cancel);
  const Cosets cosets(prime, r, claim.d);
  if (const auto f = polynomial_from_periods(cosets)) return Poly::decode(claim.k, *f);
  // To check the stated polynomial is cheaper than to find it.
  if (claim.stated != nullptr && std::ranges::max(*claim.stated) < prime.p &&
      has_power_sums(Poly::decode(prime, *claim.stated),
                     traces(cosets, power_sums_needed(prime, claim.d)))) {
    return Poly::decode(claim.k, *claim.stated);
  }
  return Poly::decode(claim.k, least_recurrence(traces(cosets, 2 * claim.d), 2 * claim.d).encode());
}

// The case k = 1, in any degree: the periods are the r-th roots of unity other than 1.
Poly cyclotomic_rule(const Claim& claim) {
  const long r = claim.d + 1;
  claim.require("cyclotomic-prime", is_prime(r, true), "the degree plus 1 is not a prime");
  const long q = Integer(claim.k.q % r).get_si();
  bool primitive = q != 0;
  for (long n = 1, power = q; n < claim.d; ++n, power = power * q % r) {
    primitive = primitive && power != 1;
  }
  claim.require("primitive-root", primitive, "q is not a primitive root modulo the degree plus 1");
  return Poly::decode(claim.k, Polynomial(r, 1));
}

}  // namespace irred::certificate
