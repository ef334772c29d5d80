// Each row's predicate follows the library's source to the faulty lines. docs/faults/ has
// examples. A predicate tests sizes first, and does algebra only on what is left.
#include "properties/known_bugs/known_bugs.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <string_view>

#include "irred/algebra.hpp"
#include "irred/curves.hpp"
#include "oracles/reference.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/integers.hpp"
#include "properties/judging/exchange.hpp"
#include "properties/known_bugs/stale_remainder.hpp"

namespace irred::properties {
namespace {

constexpr double kPlacingSeconds = 3;

// NTL's ProbIrredTest accepts f, of degree n, if r + r^q + ... + r^(q^(n-1)) is constant for each
// random r. For a reducible f that holds for every r exactly when the sum is always zero, which is
// when p divides n and f divides x^(q^(n/p)) - x. A last step is meant to catch those.
bool ntl_trace_vanishes(const oracles::Request& request, const Cancel& cancel) {
  const std::uint64_t n = request.degree();
  const Integer& p = request.field.p;
  return n > 0 && Integer(n) % p == 0 &&
         oracles::splits_in_degree(request.field, request.polynomial(), n / p.get_ui(), cancel);
}

// The prime types skip that step if p >= n, where p > n was meant.
bool ntl_prime_guard_misses(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  return request.field.p == request.degree() && ntl_trace_vanishes(request, cancel);
}

// The extension types have the step for p = 2: they reject only if f divides x^(q^(n/2)) - x.
bool ntl_extension_guard_misses(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  const std::uint64_t n = request.degree();
  return request.field.p != 2 && ntl_trace_vanishes(request, cancel) &&
         (n % 2 == 1 ||
          !oracles::splits_in_degree(request.field, request.polynomial(), n / 2, cancel));
}

// PARI's ffinit joins the prime powers of n by composed sums. FpX_convol spoils one if a series of
// power sums ends in zero, as that of the part of degree 2 * 3 over GF(3) does. No sum is taken if
// 1 + x + ... + x^n is irreducible.
bool pari_ffinit_joins_a_sextic(const Question& question, const Cancel& /*cancel*/) {
  const std::uint64_t n = question.request.degree();
  if (question.request.field.order() != 3 || (n % 36 != 6 && n % 36 != 30)) return false;
  const auto power_of_3 = [n](std::uint64_t exponent) {
    Integer result;
    mpz_powm_ui(result.get_mpz_t(), Integer(3).get_mpz_t(), exponent, Integer(n + 1).get_mpz_t());
    return result;
  };
  // Order n modulo n + 1 also shows that to be a prime.
  return power_of_3(n) != 1 || std::ranges::any_of(prime_divisors(n), [&](std::uint64_t r) {
           return power_of_3(n / r) == 1;
         });
}

// PARI's Flxq_ellpoint gives its random abscissa the wrong variable. Shanks's search compares
// hashes, which cover the variable, and so can miss its match. The wrong variable survives only if
// c4 and c6 both lack the term z^(w-1).
bool pari_counts_by_shanks(const Question& question, const Cancel& /*cancel*/) {
  const FieldModel& spec = question.request.field;
  const Integer& p = spec.p;
  const std::uint64_t w = spec.degree();
  if (w < 3 || p <= 7 || p == 13 || p <= 2 * w || bit_length(spec.order()) > 63) return false;

  const Field field = field_of(spec);
  const auto times = [&](const Element& x, const Element& y) { return multiply(field, x, y); };
  // x + n y.
  const auto plus = [&](const Element& x, long n, const Element& y) {
    return add(field, x, times((n % p + p) % p, y));
  };
  const std::vector<Element>& a = question.request.list("curve");
  const auto [a1, a2, a3, a4, a6] = Curve{a[0], a[1], a[2], a[3], a[4]};
  const Element b2 = plus(times(a1, a1), 4, a2);
  const Element b4 = plus(times(a1, a3), 2, a4);
  const Element b6 = plus(times(a3, a3), 4, a6);
  const Element c4 = plus(times(b2, b2), -24, b4);
  const Element minus_c6 = plus(plus(power(field, b2, 3), -36, times(b2, b4)), 216, b6);
  if (std::max(c4, minus_c6) >= integer_power(p, w - 1)) return false;
  // A curve whose j-invariant is in the prime field is counted there.
  const Element delta = discriminant(field, {a1, a2, a3, a4, a6});
  return delta != 0 && times(power(field, c4, 3), power(field, delta, -1)) >= p;
}

// For a power that w divides, PARI's FF_Frobenius returns its argument a in place of the generator
// z. So fffrobenius gives the map that sends z to a, which is right at a = z and on the prime
// field.
bool pari_frobenius_is_trivial(const Question& question, const Cancel& /*cancel*/) {
  const oracles::Request& request = question.request;
  return request.word("times") % request.field.degree() == 0 &&
         request.integer("a") > request.field.p;
}

// PARI's plain extended gcds find the cofactor of f by dividing by f.
bool pari_divides_by_zero_operand(const Question& question, const Cancel& /*cancel*/) {
  return question.request.polynomial().empty();
}

// Over these fields PARI's fflog crashes on a base of order 1. They were found by trial.
bool pari_takes_a_logarithm_to_base_1(const Question& question, const Cancel& /*cancel*/) {
  const oracles::Request& request = question.request;
  const std::uint64_t w = request.field.degree();
  return request.integer("b") == 1 && request.field.p > 3 && w >= 5 && w != 6;
}

// FLINT tests a primitive root by powers whose products it reduces in a double.
bool flint_prime_overflows_a_double(const Question& question, const Cancel& /*cancel*/) {
  return bit_length(question.request.field.p) > 53;
}

// For p <= 3, FLINT's Berlekamp splits a square-free part with gcd(f, g) and gcd(f, g - 1) for a
// random g that is constant modulo each factor. That takes about q tries, which over GF(p) is no
// harm.
bool flint_splits_by_luck(const Question& question, const Cancel& cancel) {
  const oracles::Request& request = question.request;
  if (request.field.p > 3 || request.field.order() < 4096) return false;
  std::map<std::size_t, std::size_t> factors;
  return std::ranges::any_of(
      oracles::factor_pattern(request.field, request.polynomial(), cancel),
      [&](const oracles::FactorClass& c) { return (factors[c.multiplicity] += c.count) > 1; });
}

using Release = std::array<unsigned, 3>;

struct KnownBug {
  std::string_view library;
  std::string_view routine;
  std::string_view symptom;
  std::optional<Release> mended_in;
  std::string_view signature;  ///< Users keep these in files, so a released one never changes.
  bool (*fits)(const Question&, const Cancel&);
};

constexpr std::nullopt_t kUnmended = std::nullopt;
constexpr std::string_view kAnySymptom;  // A spoilt value may lead anywhere.
constexpr std::string_view kPariFactor = "pari:factor:stale-remainder:p2-extension";
constexpr std::string_view kPariParts = "pari:squarefree:stale-remainder:p2-extension";
constexpr std::string_view kPariRoots = "pari:roots:stale-remainder:p2-extension";
constexpr std::string_view kFlintSplit = "flint:factor/berlekamp:hang:p2-p3-extension";
constexpr std::string_view kNtlTrace = "ntl:test/ProbIrredTest:false-irreducible:p-divides-degree";

constexpr auto kKnownBugs = std::to_array<KnownBug>({
    {"flint", "fq_nmod_poly_factor_berlekamp", kHang, kUnmended, kFlintSplit, flint_splits_by_luck},
    {"flint", "fq_nmod_poly_factor_with_berlekamp", kHang, kUnmended, kFlintSplit,
     flint_splits_by_luck},
    {"flint", "fq_poly_factor_berlekamp", kHang, kUnmended, kFlintSplit, flint_splits_by_luck},
    {"flint", "fq_poly_factor_with_berlekamp", kHang, kUnmended, kFlintSplit, flint_splits_by_luck},
    {"flint", "n_primitive_root_prime", kAnySymptom, Release{3, 2, 0},
     "flint:build/n_primitive_root_prime:imprimitive-output:p-over-53-bits",
     flint_prime_overflows_a_double},
    {"ntl", "zz_pX::ProbIrredTest", "false-irreducible", kUnmended, kNtlTrace,
     ntl_prime_guard_misses},
    {"ntl", "ZZ_pX::ProbIrredTest", "false-irreducible", kUnmended, kNtlTrace,
     ntl_prime_guard_misses},
    {"ntl", "zz_pEX::ProbIrredTest", "false-irreducible", kUnmended, kNtlTrace,
     ntl_extension_guard_misses},
    {"ntl", "ZZ_pEX::ProbIrredTest", "false-irreducible", kUnmended, kNtlTrace,
     ntl_extension_guard_misses},
    {"pari", "ffinit", "reducible-output", Release{2, 16, 1},
     "pari:build/ffinit:reducible-output:p3:degree-6m", pari_ffinit_joins_a_sextic},
    {"pari", "polisirreducible", kHang, kUnmended,
     "pari:test/polisirreducible:hang:p2-extension:equal-degrees", pari_may_spoil_its_factoring},
    {"pari", "polisirreducible", "false-reducible", kUnmended,
     "pari:test/polisirreducible:false-reducible:p2-extension:steep-gcd",
     pari_spoils_the_first_gcd},
    {"pari", "factormod", kAnySymptom, kUnmended, kPariFactor, pari_may_spoil_its_factoring},
    {"pari", "FqX_factor", kAnySymptom, kUnmended, kPariFactor, pari_may_spoil_its_factoring},
    {"pari", "factormodSQF", kAnySymptom, kUnmended, kPariParts, pari_spoils_its_parts},
    {"pari", "FqX_factor_squarefree", kAnySymptom, kUnmended, kPariParts, pari_spoils_its_parts},
    {"pari", "polrootsmod", kAnySymptom, kUnmended, kPariRoots, pari_spoils_its_roots},
    {"pari", "FqX_roots", kAnySymptom, kUnmended, kPariRoots, pari_spoils_its_roots},
    {"pari", "ggcd", kAnySymptom, kUnmended, "pari:gcd:stale-remainder:p2-extension",
     pari_spoils_its_gcd},
    {"pari", "powgi", kAnySymptom, kUnmended, "pari:powmod:stale-remainder:p2-extension",
     pari_spoils_its_base},
    {"pari", "divrem", kAnySymptom, kUnmended, "pari:divrem:stale-remainder:p2-extension",
     pari_spoils_its_base},
    {"pari", "subst", kAnySymptom, kUnmended, "pari:compose:stale-remainder:p2-extension",
     pari_spoils_its_inner},
    {"pari", "FqX_extgcd", "error", kUnmended, "pari:xgcd/FqX_extgcd:error:zero-operand",
     pari_divides_by_zero_operand},
    {"pari", "fffrobenius", "wrong-conjugate", kUnmended,
     "pari:field_frobenius/fffrobenius:wrong-conjugate:identity", pari_frobenius_is_trivial},
    {"pari", "fflog", "crash", Release{2, 17, 0}, "pari:field_log/fflog:crash:base-1",
     pari_takes_a_logarithm_to_base_1},
    {"pari", "ellcard", kHang, Release{2, 16, 1},
     "pari:count/ellcard:hang:extension:short-invariants", pari_counts_by_shanks},
});

/// False unless the version starts with three numbers, such as "2.15.2".
bool is_before(std::string_view version, const Release& release) {
  Release numbers{};
  const char* at = version.data();
  const char* const end = at + version.size();
  for (unsigned& number : numbers) {
    const auto [next, error] = std::from_chars(at, end, number);
    if (error != std::errc()) return false;
    at = next != end && *next == '.' ? next + 1 : next;
  }
  return numbers < release;
}

}  // namespace

std::optional<std::string> known_bug(const std::string& oracle, const std::string& version,
                                     const Question& question, const std::string& symptom) {
  for (const KnownBug& fault : kKnownBugs) {
    if (fault.library != oracle || fault.routine != question.request.routine ||
        !fault.signature.substr(oracle.size() + 1).starts_with(question.request.op) ||
        (fault.symptom != symptom && fault.symptom != kAnySymptom) ||
        (fault.mended_in && !is_before(version, *fault.mended_in))) {
      continue;
    }
    try {
      if (fault.fits(question, oracles::cancel_after(kPlacingSeconds)))
        return std::string(fault.signature);
    } catch (const oracles::Cancelled&) {
      continue;  // What is not shown to fit is not muted.
    }
  }
  return std::nullopt;
}

}  // namespace irred::properties
