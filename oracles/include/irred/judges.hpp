// The component `judges`: tests that share no arithmetic with irred's constructions, or with NTL.
//
// Every function is deterministic and may be called from several threads. It throws InvalidInput if
// p is composite, the modulus is reducible, a coefficient is outside [0, q) or the last is zero. A
// p above 2^64 is taken on the Baillie-PSW test.
#pragma once

#include <optional>

#include "irred/certificate.hpp"
#include "irred/types.hpp"

namespace irred {

/// Ben-Or's test on GMP alone, or over GF(2) on packed bits, with Rabin's for the later steps. It
/// never errs, and is false for constants.
bool is_irreducible(const FieldSpec& field, const Polynomial& f);

/// The same test's proof that f is reducible: a monic proper factor, which need not be irreducible.
/// No value for an irreducible or a constant. Throws oracles::Cancelled.
std::optional<Polynomial> proper_factor(const FieldSpec& field, const Polynomial& f,
                                        const oracles::Cancel& cancel = {});

/// Thrown where neither answer could be proved.
class Undecided : public Error {
 public:
  using Error::Error;
};

/// Whether f is irreducible and x has order q^d - 1 modulo f. "Yes" needs every prime factor of
/// q^d - 1, so this throws Undecided if one cannot be found or proved. `budget` is for each
/// algebraic part of that number, in units of about a second. Throws oracles::Cancelled.
bool is_primitive(const FieldSpec& field, const Polynomial& f, double budget = 10,
                  const oracles::Cancel& cancel = {});

}  // namespace irred
