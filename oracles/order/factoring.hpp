// Factoring a divisor of p^n - 1 within a budget. One unit is about a second, but work is priced by
// formula and not by the clock, so the result is the same under any load. Only the sieve, which
// on some numbers never returns, is also stopped once its processor time passes the budget.
#pragma once

#include "oracles/order/sources.hpp"
#include "oracles/progress.hpp"
#include "oracles/reference.hpp"

namespace irred::oracles {

/// Together they multiply to the number.
struct Factors {
  std::vector<Integer> primes{};
  std::vector<Integer> probable{};  ///< They passed the Baillie-PSW test.
  std::vector<Integer> unsplit{};   ///< What the budget left: composite, or too large to test.
};

struct FactoringEffort {
  const FactorSources& sources;
  double budget;
  bool search = true;  ///< Without it, factors are only looked up.
  Cancel cancel{};
  Progress progress{};
};

/// For n >= 1: from what the sources have for the base p, then by FLINT's elliptic curves and
/// quadratic sieve. What was costly to find is kept in the cache.
Factors factor_integer(const Integer& n, const Integer& p, const FactoringEffort& effort);

/// Proves a probable prime, if that costs no more than the budget.
Factors prove_prime(const Integer& n, const FactoringEffort& effort);

}  // namespace irred::oracles
