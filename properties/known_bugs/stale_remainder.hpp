// Over GF(2^w), PARI's F2xqX_divrem_Barrett may leave stale coefficients in a remainder. These say
// whether a request meets that, by following each routine's source down to its remainders.
#pragma once

#include "properties/inputs/question.hpp"
#include "properties/judging/executor.hpp"

namespace irred::properties {

/// That of f and its derivative, with which factoring starts.
bool pari_spoils_the_first_gcd(const Question& question, const Cancel& cancel);
/// Factoring draws at random, so this says only whether it can reach the faulty lines.
bool pari_may_spoil_its_factoring(const Question& question, const Cancel& cancel);
bool pari_spoils_its_parts(const Question& question, const Cancel& cancel);
bool pari_spoils_its_roots(const Question& question, const Cancel& cancel);
bool pari_spoils_its_gcd(const Question& question, const Cancel& cancel);
/// In a division, or in reducing the base of a modular power.
bool pari_spoils_its_base(const Question& question, const Cancel& cancel);
/// In reducing the inner polynomial of a composition.
bool pari_spoils_its_inner(const Question& question, const Cancel& cancel);

}  // namespace irred::properties
