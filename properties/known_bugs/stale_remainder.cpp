#include "properties/known_bugs/stale_remainder.hpp"

#include <algorithm>
#include <map>

#include "irred/algebra.hpp"
#include "oracles/algebra.hpp"
#include "oracles/reference.hpp"
#include "properties/inputs/fields.hpp"

namespace irred::properties {
namespace {

// Over GF(2^w), PARI takes remainders by Barrett's method if the divisor is a stored modulus of
// degree 46 or more, or if the dividend's degree exceeds the divisor's by 98.
constexpr std::size_t kBarrettModulus = 46;
constexpr std::size_t kBarrettExcess = 98;

bool is_binary_extension(const FieldModel& field) { return field.p == 2 && field.degree() > 1; }

// A multiple of a polynomial over GF(2) is factored by other code.
bool pari_factors_by_barrett(const oracles::Request& request) {
  const Polynomial& f = request.polynomial();
  return is_binary_extension(request.field) && degree_of(f) >= 2 * kBarrettModulus &&
         std::ranges::any_of(f, [&](const Element& c) { return c != 0 && c != f.back(); });
}

// F2xqX_divrem_Barrett reduces the top 2m - 1 coefficients at a time, for a divisor of degree m. If
// that leaves no more than m, it returns them with the stale ones above.
bool pari_spoils_remainder(const Field& field, Polynomial f, const Polynomial& divisor) {
  const std::size_t m = degree_of(divisor);
  if (m < 2 || f.size() < 2 * m || degree_of(f) < m + kBarrettExcess) return false;
  while (f.size() >= 2 * m) {
    const auto top = f.end() - static_cast<std::ptrdiff_t>(2 * m - 1);
    Polynomial block(top, f.end());
    while (!block.empty() && block.back() == 0) block.pop_back();
    block = remainder(field, block, divisor);
    f.erase(top, f.end());
    f.insert(f.end(), block.begin(), block.end());
  }
  return f.size() <= m;
}

// A product of two residues is too short to be spoilt, so only an operand's first reduction can be.
bool pari_spoils_reduction(const oracles::Request& request, std::string_view operand) {
  return is_binary_extension(request.field) &&
         pari_spoils_remainder(field_of(request.field), request.polynomial(operand),
                               request.polynomial("other"));
}

// Euclid's algorithm, for so many steps at most. There is no result if PARI spoils a remainder.
std::optional<Polynomial> pari_gcd(const Field& field, Polynomial a, Polynomial b,
                                   const Cancel& cancel, std::size_t steps = SIZE_MAX) {
  for (; steps > 0 && !b.empty(); --steps) {
    if (cancel()) throw oracles::Cancelled();
    if (pari_spoils_remainder(field, a, b)) return std::nullopt;
    a = remainder(field, a, b);
    a.swap(b);
  }
  return a;
}

// The square-free parts, by PARI's own sequence of gcds. There are none if it spoils one.
std::optional<std::vector<Polynomial>> pari_parts(const oracles::Request& request,
                                                  const Cancel& cancel) {
  const Field field = field_of(request.field);
  const oracles::Algebra algebra(request.field, cancel);
  std::vector<Polynomial> parts;
  for (Polynomial f = request.polynomial(); degree_of(f) > 0;) {
    std::optional<Polynomial> rest = pari_gcd(field, f, algebra.derivative(f), cancel);
    if (!rest) return std::nullopt;
    for (Polynomial radical = algebra.quotient(f, *rest); degree_of(radical) > 0;) {
      const std::optional<Polynomial> repeated = pari_gcd(field, *rest, radical, cancel);
      if (!repeated) return std::nullopt;
      parts.push_back(algebra.quotient(radical, *repeated));
      rest = algebra.quotient(*rest, *repeated);
      radical = *repeated;
    }
    // What is left is a square.
    f.clear();
    for (std::size_t i = 0; i < rest->size(); i += 2)
      f.push_back(power(field, (*rest)[i], request.field.order() / 2));
  }
  return parts;
}

// PARI's gcds hold a divisor of f, of degree m, against a polynomial of nearly the degree n of f.
// Euclid's algorithm can cycle on a spoilt remainder.
bool pari_may_spoil_a_gcd(const std::vector<oracles::FactorClass>& pattern, std::size_t n) {
  std::size_t roots = 0;
  std::size_t m = n;  // The least degree above 1 of a divisor.
  for (const auto& [d, multiplicity, count] : pattern) {
    if (d == 1) roots += multiplicity * count;
    if (d > 1 || roots > 1) m = std::min(m, std::max<std::size_t>(d, 2));
  }
  return 2 * m <= n && n > m + kBarrettExcess;
}

// PARI factors each square-free part, of degree N, and splits a product of factors of one degree d
// with a table that it reduces modulo that product, of degree m. An entry has degree below N, so
// it can be spoilt if N >= 2m. A split is then a matter of about q^d tries.
bool pari_may_spoil_a_split(const std::vector<oracles::FactorClass>& pattern) {
  std::map<std::size_t, std::size_t> part_degrees;
  for (const auto& [d, multiplicity, count] : pattern) part_degrees[multiplicity] += d * count;
  for (const auto& [d, multiplicity, count] : pattern) {
    if (d == 1) continue;  // Roots are split without the table.
    for (std::size_t m = 2 * d; m <= count * d; m += d) {
      if (m >= kBarrettModulus && 2 * m <= part_degrees.at(multiplicity)) return true;
    }
  }
  return false;
}

/// Whether f is a product of two polynomials of degree above 1. Its degree must be at least 4.
bool has_two_large_divisors(const Question& question, const Cancel& cancel) {
  const FieldModel& field = question.request.field;
  const Polynomial& f = question.request.polynomial();
  Polynomial factor = question.factor;
  if (!oracles::is_proper_factor(field, factor, f))
    factor = oracles::ben_or(field, f, cancel).factor;
  if (factor.empty()) return false;
  if (degree_of(factor) == 1) {
    const oracles::PolynomialRing ring(field, cancel);
    factor = ring.to_plain(ring.divide(ring.from_plain(f), ring.from_plain(factor)).quotient);
  }
  return factor.size() + 1 < f.size() || !oracles::ben_or(field, factor, cancel).irreducible();
}

}  // namespace

// Only a sparse or structured f has a steep step in Euclid's algorithm, and then among the first.
bool pari_spoils_the_first_gcd(const Question& question, const Cancel& cancel) {
  constexpr std::size_t kSteps = 8;
  const oracles::Request& request = question.request;
  return pari_factors_by_barrett(request) &&
         !pari_gcd(field_of(request.field), request.polynomial(),
                   oracles::Algebra(request.field).derivative(request.polynomial()), cancel,
                   kSteps);
}

bool pari_may_spoil_its_factoring(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  if (!pari_factors_by_barrett(request)) return false;
  if (pari_spoils_the_first_gcd(question, cancel)) return true;
  if (question.irreducible.value_or(false)) return false;
  const std::size_t n = request.degree();
  // From here on every m up to n / 2 will do for a gcd, so f need not be factored.
  if (n > 2 * kBarrettExcess) return has_two_large_divisors(question, cancel);
  const auto pattern = oracles::factor_pattern(request.field, request.polynomial(), cancel);
  return pari_may_spoil_a_gcd(pattern, n) || pari_may_spoil_a_split(pattern);
}

bool pari_spoils_its_parts(const Question& question, const Cancel& cancel) {
  return is_binary_extension(question.request.field) && !pari_parts(question.request, cancel);
}

// The roots of each square-free part are those of its gcd with x^q + x.
bool pari_spoils_its_roots(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  if (!pari_factors_by_barrett(request)) return false;
  const Field field = field_of(request.field);
  const oracles::Algebra algebra(request.field, cancel);
  const Polynomial x = {0, 1};
  const auto parts = pari_parts(request, cancel);
  return !parts || std::ranges::any_of(*parts, [&](const Polynomial& part) {
    return degree_of(part) > kBarrettExcess &&
           !pari_gcd(field, add(field, algebra.power(x, request.field.order(), part), x), part,
                     cancel);
  });
}

bool pari_spoils_its_gcd(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  return is_binary_extension(request.field) &&
         !pari_gcd(field_of(request.field), request.polynomial(), request.polynomial("other"),
                   cancel);
}

bool pari_spoils_its_base(const Question& question, const Cancel& /*cancel*/) {
  return pari_spoils_reduction(question.request, "coefficients");
}

bool pari_spoils_its_inner(const Question& question, const Cancel& /*cancel*/) {
  return pari_spoils_reduction(question.request, "inner");
}

}  // namespace irred::properties
