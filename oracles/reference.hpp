// The reference side, which settles every dispute: Ben-Or's and Rabin's tests and the checks that
// confirm a proof, on GMP alone. Every function is deterministic and may be called from several
// threads.
//
// The caller vouches that p is prime and the modulus irreducible. A field of the wrong shape, a
// coefficient outside [0, q) or a zero leading coefficient throws InvalidInput.
#pragma once

#include <optional>
#include <vector>

#include "irred/cancel.hpp"
#include "irred/field_model.hpp"

namespace irred::oracles {

struct Verdict {
  enum class Kind {
    kIrreducible,
    kReducible,
    kConstant  ///< Zero, or of degree 0.
  };
  Kind kind = Kind::kConstant;
  /// For a reducible polynomial, a monic proper factor. It need not be irreducible.
  Polynomial factor;

  [[nodiscard]] bool irreducible() const { return kind == Kind::kIrreducible; }
};

/// Ben-Or's test. It never errs, and is quickest on a polynomial with a small factor.
Verdict ben_or(const FieldModel& field, const Polynomial& f, const Cancel& cancel = {});

/// The same, but over GF(2) by the packed test of binary/, whose factor may be another.
Verdict quickest_test(const FieldModel& field, const Polynomial& f, const Cancel& cancel = {});

/// Rabin's test. It never errs, gives no factor, and is false for constants. Its cost
/// hardly depends on the verdict.
bool rabin(const FieldModel& field, const Polynomial& f, const Cancel& cancel = {});

/// Whether f divides x^(q^s) - x, for s >= 1: it is square-free, and the degree of each of its
/// irreducible factors divides s. False for constants.
bool splits_in_degree(const FieldModel& field, const Polynomial& f, std::size_t s,
                      const Cancel& cancel = {});

/// The irreducible factors that have one degree and one multiplicity.
struct FactorClass {
  std::size_t degree = 0;
  std::size_t multiplicity = 0;
  std::size_t count = 0;

  bool operator==(const FactorClass&) const = default;
};

/// How f factors, by ascending degree and then multiplicity. Empty for constants.
std::vector<FactorClass> factor_pattern(const FieldModel& field, const Polynomial& f,
                                        const Cancel& cancel = {});

/// A level of a field's model that is not irreducible over the field below it.
struct ReducibleLevel {
  FieldModel below;
  Polynomial modulus;
  Polynomial factor;
};

/// The lowest, if there is any. The caller vouches only that p is prime.
std::optional<ReducibleLevel> reducible_level(const FieldModel& field, const Cancel& cancel = {});

/// Whether 0 < deg factor < deg f and the factor divides f.
bool is_proper_factor(const FieldModel& field, const Polynomial& factor, const Polynomial& f);

/// Whether f(root) = 0 in K[x]/(extension). The extension must have degree at least 1.
bool is_root(const FieldModel& field, const Polynomial& f, const Polynomial& extension,
             const Polynomial& root, const Cancel& cancel = {});

/// Whether f is irreducible and x has order q^d - 1 modulo f. `primes` are the prime factors of
/// q^d - 1, in any order; a list with a composite, a non-divisor or a gap throws InvalidInput.
bool is_primitive(const FieldModel& field, const Polynomial& f, const std::vector<Integer>& primes,
                  const Cancel& cancel = {});

}  // namespace irred::oracles
