// Searching for a polynomial that is primitive, normal, or of few and small terms. Unlike a
// construction, a search tests candidates until one passes. What it finds is confirmed by the
// certificate checker, on other arithmetic than chose it.
#pragma once

#include "irred/certificate.hpp"
#include "irred/irred.hpp"
#include "oracles/order/primitivity.hpp"

namespace irred::search {

struct Wanted {
  bool sparse = false;  ///< The fewest terms.
  bool small = false;   ///< The fewest terms, and then the least coefficients.
  bool normal = false;
  oracles::Primitivity* primitivity = nullptr;  ///< If it must be primitive.
  /// If the coefficients are to be small in a tower of several levels: the map from there.
  std::function<std::vector<Element>(const std::vector<Element>&)> from_model{};
  std::uint64_t generator = 1;  ///< The coordinate of the top level's generator.

  [[nodiscard]] bool few_terms() const { return sparse || small; }
  [[nodiscard]] bool primitive() const { return primitivity != nullptr; }
};

struct Found {
  certificate::Certificate certificate;  ///< Of all that was wanted, but for the terms.
  bool rests_on_probable_prime = false;
  std::string account;  ///< How it was found, for a reader.
  std::string weight;   ///< If few terms were wanted: whether their number is proved least.
};

struct Reports {
  oracles::Progress progress;
  /// Told, as each part of the search starts, of the seconds that it is expected to take.
  std::function<void(double)> estimate;
};

/// The result is a function of the field, the degree, the method and the seed. Throws Error if
/// q^d - 1 is needed and cannot be factored.
Found find(const Field& field, std::uint64_t degree, const Wanted& wanted, const Options& options,
           const Reports& reports);

/// The primes of q^d - 1, ascending. Throws Error, with what would help, if one is not found.
std::vector<Integer> unit_primes(oracles::Primitivity& primitivity, const FieldSpec& field,
                                 std::uint64_t degree, const oracles::Progress& progress);

}  // namespace irred::search
