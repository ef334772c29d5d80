// Whether x generates the units modulo an irreducible f of degree d. It does unless
// x^((q^d - 1)/c) = 1 for some divisor c > 1. So any divisor may prove "no", while "yes" needs
// every prime factor of q^d - 1.
#pragma once

#include <condition_variable>
#include <mutex>

#include "oracles/order/factoring.hpp"

namespace irred::oracles {

enum class Order {
  kShort,
  kPrimitive,
  kProbablyPrimitive,  ///< Primitive if some probable prime is a prime.
  kUndecided
};

/// A number for a message: in full if another program could hope to factor it, and else by its
/// ends.
std::string resisting_text(const Integer& n);

/// Remembers a bounded number of factorisations. May be used from several threads.
class Primitivity {
 public:
  /// Each algebraic part of q^d - 1 gets the budget of factor_integer, from the smallest, until one
  /// resists. Each proof of a prime gets it too.
  explicit Primitivity(double budget, FactorSources sources = {})
      : budget_(budget), sources_(std::move(sources)) {}

  [[nodiscard]] const FactorSources& sources() const { return sources_; }

  /// The caller vouches that f is irreducible. If the order is undecided because a divisor of
  /// q^d - 1 could not be factored, that goes to `resisting`.
  Order decide(const FieldModel& field, const Polynomial& f, const Cancel& cancel = {},
               const Progress& progress = {}, Integer* resisting = nullptr);

  /// The primes and probable primes that divide q^d - 1. No value if some were not found, and
  /// then `resisting` is as above.
  std::optional<std::vector<Integer>> primes(const FieldModel& field, std::uint64_t degree,
                                             const Progress& progress = {},
                                             Integer* resisting = nullptr);

 private:
  enum class Work { kLookUp, kSearch, kProof };
  struct Result {
    std::optional<Factors> factors;  // No value while a thread is at work.
    bool costly = false;
  };

  Factors remembered(Work work, const Integer& n, const Integer& p, const Cancel& cancel,
                     const Progress& progress);

  double budget_;
  FactorSources sources_;
  std::mutex mutex_;
  std::condition_variable settled_;
  std::map<std::pair<Work, Integer>, Result> results_;
};

}  // namespace irred::oracles
