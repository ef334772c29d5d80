// Where each construction of a prime-power degree applies, and the reason where it does not.
#pragma once

#include <string>
#include <string_view>

#include "impl/integers.hpp"
#include "irred/irred.hpp"

namespace irred::detail {

inline constexpr std::string_view kArtinSchreier = "artin-schreier";
inline constexpr std::string_view kKummer = "kummer";
inline constexpr std::string_view kKummerQuadratic = "kummer-quadratic";
inline constexpr std::string_view kKummerDescent = "kummer-descent";
inline constexpr std::string_view kIsogeny = "isogeny";
inline constexpr std::string_view kBaseChange = "base-change";
inline constexpr std::string_view kCompositum = "compositum";
inline constexpr std::string_view kDickson = "dickson";
inline constexpr std::string_view kGaussPeriod = "gauss-period";
inline constexpr std::string_view kTateIsogeny = "tate-isogeny";
inline constexpr std::string_view kSubfield = "subfield";
inline constexpr std::string_view kCyclotomic = "cyclotomic";
inline constexpr std::string_view kLinear = "linear";
inline constexpr std::string_view kSmallFieldIsogeny = "small-field-isogeny";
inline constexpr std::string_view kSievedIsogeny = "sieved-isogeny";
inline constexpr std::string_view kDivisionIsogeny = "division-isogeny";
inline constexpr std::string_view kLeastBaseChange = "least-base-change";
inline constexpr std::string_view kNorm = "norm";

/// All that the choice of a construction may depend on: the size of a field, not its modulus.
struct FieldSize {
  Integer p;
  std::uint64_t w = 1;
  Integer q = integer_power(p, w);

  static FieldSize of(const Field& field) {
    return {field.characteristic(), field.degree(), field.order()};
  }
};

std::uint64_t max_degree(const FieldSize& size);

/// Whether the extension of degree n is within the limits on fields, and the degree within the
/// limit over it. A certificate's auxiliary field must be.
bool extension_fits(const FieldSize& size, std::uint64_t n, std::uint64_t degree);

/// Roughly the words of memory that an element takes in a product of polynomials.
std::uint64_t element_weight(const FieldSize& size);

/// 4l <= q^(1/4), under which the paper proves that suitable curves are plentiful.
inline bool within_paper_bound(const Integer& q, std::uint64_t ell) {
  return q >= integer_power(4 * ell, 4);
}

/// Throws InvalidInput for degree 0 and past the limit.
void check_degree(const FieldSize& size, std::uint64_t degree);

/// Why a construction does not serve this prime power; empty if it does.
using Obstacle = std::string(const FieldSize& size, const PrimePower& degree);
Obstacle artin_schreier_obstacle, kummer_obstacle, kummer_quadratic_obstacle,
    kummer_descent_obstacle, dickson_obstacle, isogeny_obstacle, tate_obstacle,
    small_field_obstacle, division_obstacle, base_change_obstacle, norm_obstacle,
    gauss_period_obstacle, cyclotomic_obstacle, subfield_obstacle;

[[noreturn]] void refuse(std::string_view construction, std::uint64_t degree,
                         const std::string& reason);

/// The degree as a prime power. Throws unless the construction serves it.
PrimePower require_case(std::string_view construction, const Field& field, std::uint64_t degree);

Step make_step(std::string_view construction, std::uint64_t degree);

}  // namespace irred::detail
