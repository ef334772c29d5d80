#include "impl/constructions/cases.hpp"

#include <algorithm>

#include "impl/curves/existence.hpp"
#include "impl/planner/table.hpp"

namespace irred {
namespace detail {
namespace {

/// A norm is one product over its field L, and so takes less memory than other work there.
constexpr std::uint64_t kNormWords = std::uint64_t{1} << 28;

/// The first of these that is not empty.
std::string first_of(std::initializer_list<std::string> reasons) {
  const auto* found = std::ranges::find_if(reasons, [](const auto& r) { return !r.empty(); });
  return found == reasons.end() ? "" : *found;
}

}  // namespace

std::uint64_t element_weight(const FieldSize& size) {
  const std::uint64_t words = (bit_length(size.p) + 63) / 64;
  return size.w == 1 ? words : 8 * (size.p == 2 ? (size.w + 63) / 64 : size.w * words);
}

// NTL's FFT stops at 2^25 points. The compositum needs 2d terms, and over an extension field
// Kronecker substitution spreads each over 2w. Larger primes are held to the same memory.
std::uint64_t max_degree(const FieldSize& size) {
  return std::min(kMaxDegree, (std::uint64_t{1} << 25) / element_weight(size));
}

bool extension_fits(const FieldSize& size, std::uint64_t n, std::uint64_t degree) {
  // The second bound spares a power that is far too large.
  if (n * size.w > kMaxExtensionDegree || n * (bit_length(size.q) - 1) >= kMaxOrderBits)
    return false;
  const FieldSize upper{size.p, size.w * n};
  return bit_length(upper.q) <= kMaxOrderBits && degree <= max_degree(upper);
}

void check_degree(const FieldSize& size, std::uint64_t degree) {
  if (degree == 0) throw InvalidInput("no irreducible polynomial has degree 0");
  if (const std::uint64_t limit = max_degree(size); degree > limit) {
    throw InvalidInput("degree " + std::to_string(degree) + " is past the limit, which is " +
                       std::to_string(limit) + " over this field");
  }
}

std::string artin_schreier_obstacle(const FieldSize& size, const PrimePower& degree) {
  return size.p == degree.ell ? "" : std::to_string(degree.ell) + " is not the characteristic";
}

std::string kummer_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (!divides(degree.ell, size.q - 1))
    return std::to_string(degree.ell) + " does not divide q - 1";
  return degree.ell == 2 && size.q % 4 != 1 ? "4 does not divide q - 1" : "";
}

std::string kummer_quadratic_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (degree.ell != 2) return "it is not a power of 2";
  return size.q % 4 == 3 ? "" : "q is not 3 modulo 4";
}

// The constructions from here to the norm all need l prime to p(q - 1).
std::string base_change_obstacle(const FieldSize& size, const PrimePower& degree) {
  const std::string ell = std::to_string(degree.ell);
  if (size.p == degree.ell) return ell + " is the characteristic";
  return divides(degree.ell, size.q - 1) ? ell + " divides q - 1" : "";
}

std::string kummer_descent_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (std::string reason = base_change_obstacle(size, degree); !reason.empty()) return reason;
  const std::uint64_t n = multiplicative_order(size.q, degree.ell);
  if (extension_fits(size, n, degree.value)) return "";
  return "the roots of unity lie in an extension of degree " + std::to_string(n) +
         ", which is past the limits";
}

std::string dickson_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (std::string reason = base_change_obstacle(size, degree); !reason.empty()) return reason;
  return divides(degree.ell, size.q + 1) ? ""
                                         : std::to_string(degree.ell) + " does not divide q + 1";
}

std::string isogeny_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (std::string reason = base_change_obstacle(size, degree); !reason.empty()) return reason;
  if (expected_curve_trials(size.p, size.w, degree.ell) > 0) return "";
  return "no elliptic curve over this field has a point of order " + std::to_string(degree.ell);
}

std::string tate_obstacle(const FieldSize& size, const PrimePower& degree) {
  return first_of({isogeny_obstacle(size, degree),
                   degree.ell < 5 ? "Tate's normal form needs a point of order above 3" : ""});
}

std::string small_field_obstacle(const FieldSize& size, const PrimePower& degree) {
  const bool within = within_paper_bound(size.q, degree.ell);
  return first_of({isogeny_obstacle(size, degree),
                   within ? "the field is within the paper's bound, 4l <= q^(1/4)" : ""});
}

std::string division_obstacle(const FieldSize& size, const PrimePower& degree) {
  const bool fits = degree.ell * degree.ell <= max_degree(size);
  return first_of({isogeny_obstacle(size, degree),
                   fits ? "" : "the division polynomial would be past the limits"});
}

std::string norm_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (std::string reason = base_change_obstacle(size, degree); !reason.empty()) return reason;
  if (size.w > 1) return "the field is not a prime field";
  if (degree.delta == 1) return "it is a prime";
  if (!extension_fits(size, degree.ell, degree.value / degree.ell) ||
      degree.value > kNormWords / element_weight({size.p, degree.ell})) {
    return "over the extension of degree " + std::to_string(degree.ell) + " it is past the limits";
  }
  return isogeny_obstacle({size.p, degree.ell}, degree);
}

std::string gauss_period_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (degree.ell == 2) return "it is a power of 2";
  return size.w == 1 ? "" : "the field is not a prime field";
}

std::string cyclotomic_obstacle(const FieldSize& size, const PrimePower& degree) {
  const std::uint64_t r = degree.value + 1;
  if (!is_prime(r)) return std::to_string(r) + " is not a prime";
  const bool primitive = size.p != r && multiplicative_order(size.q, r) == degree.value;
  return primitive ? "" : "q is not a primitive root modulo " + std::to_string(r);
}

std::string subfield_obstacle(const FieldSize& size, const PrimePower& degree) {
  if (size.w == 1) return "the field is a prime field";
  if (size.w % degree.ell != 0) return "";
  return std::to_string(degree.ell) + " divides the field's own degree";
}

void refuse(std::string_view construction, std::uint64_t degree, const std::string& reason) {
  throw NotApplicable(std::string(construction) + " does not apply to degree " +
                      std::to_string(degree) + ": " + reason);
}

PrimePower require_case(std::string_view construction, const Field& field, std::uint64_t degree) {
  check_degree(FieldSize::of(field), degree);
  const std::vector<PrimePower> factors = factor_degree(degree);
  const std::string reason =
      factors.size() == 1
          ? construction_named(construction).obstacle(FieldSize::of(field), factors[0])
          : "it is not a prime power";
  if (!reason.empty()) refuse(construction, degree, reason);
  return factors[0];
}

Step make_step(std::string_view construction, std::uint64_t degree) {
  Step step;
  step.construction = construction;
  step.degree = degree;
  return step;
}

}  // namespace detail

std::uint64_t max_degree(const Field& field) {
  return detail::max_degree(detail::FieldSize::of(field));
}

}  // namespace irred
