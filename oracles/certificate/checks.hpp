// The names of the checks, and the hooks with which tests show that each is needed. The program
// has no way to waive a check.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "oracles/certificate/verify.hpp"

namespace irred::certificate {

inline constexpr auto kChecks = std::to_array<std::string_view>({"limit",
                                                                 "prime",
                                                                 "modulus",
                                                                 "element",
                                                                 "degree",
                                                                 "coefficients",
                                                                 "linear",
                                                                 "prime-power",
                                                                 "part-degrees",
                                                                 "coprime-parts",
                                                                 "coprime-subfield",
                                                                 "characteristic",
                                                                 "trace",
                                                                 "inverse-trace",
                                                                 "roots-of-unity",
                                                                 "fourth-roots",
                                                                 "non-residue",
                                                                 "power-of-two",
                                                                 "non-square",
                                                                 "quadratic-generator",
                                                                 "torus-order",
                                                                 "on-torus",
                                                                 "torus-generator",
                                                                 "cyclic-chain",
                                                                 "smooth",
                                                                 "kernel-on-curve",
                                                                 "kernel-order",
                                                                 "point-on-curve",
                                                                 "point-order",
                                                                 "inert-fibre",
                                                                 "prime-conductor",
                                                                 "conductor-class",
                                                                 "inert-prime",
                                                                 "cyclotomic-prime",
                                                                 "primitive-root",
                                                                 "embedding",
                                                                 "generator",
                                                                 "frobenius-period",
                                                                 "frobenius-gcd",
                                                                 "order-factors",
                                                                 "order-primes",
                                                                 "order",
                                                                 "normal-basis",
                                                                 "tower-roots",
                                                                 "tower-onto"});

/// The verdict on a step that lacks something or has the wrong shape. It cannot be waived, since
/// there is nothing to go on with.
inline constexpr std::string_view kForm = "form";

/// One of kChecks. Any other name does not compile.
struct Check {
  consteval Check(const char* text) : name(text) {  // NOLINT(google-explicit-constructor)
    if (std::ranges::find(kChecks, name) == kChecks.end()) throw "not in kChecks";
  }
  std::string_view name;
};

namespace testing {

/// verify, as if the check named always held. FLINT may then abort.
Verdict verify_without(std::string_view waived, const Certificate& certificate);

/// The polynomials whose composed product the proof yields, or none if another check stops it.
std::vector<Polynomial> yield_without(std::string_view waived, const FieldSpec& field,
                                      const Step& proof);

}  // namespace testing
}  // namespace irred::certificate
