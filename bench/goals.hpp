// What the suites share: their fields, and the figures that they take from rows.
#pragma once

#include "bench/suites.hpp"

namespace irred::bench {

using Degrees = std::vector<std::uint64_t>;
using Side = Goal::Side;

/// A field of order base^exponent - less, as the tables name it.
struct Named {
  unsigned long base;
  unsigned long exponent = 1;
  unsigned long less = 0;

  [[nodiscard]] std::string name() const {
    return std::to_string(base) + (exponent > 1 ? "^" + std::to_string(exponent) : "") +
           (less > 0 ? "-" + std::to_string(less) : "");
  }

  [[nodiscard]] Field field() const {
    Integer power;
    mpz_ui_pow_ui(power.get_mpz_t(), base, exponent);
    return Field(power - less);
  }
};

inline constexpr Named kTwo{2}, kThree{3}, kByte{2, 8}, kFermat{65537}, kPrime30{998244353};
inline constexpr Named kPrime61{2, 61, 1}, kPrime64{2, 64, 59}, kPrime127{2, 127, 1},
    kPrime255{2, 255, 19};

std::string place_of(const Row& row);

std::optional<double> time_ratio(const Timing& a, const Timing& b);

/// How many times faster our timing, the row's first, is than the fastest of those from `first` on.
Goal speed_up(const Row& row, std::size_t first, const std::string& than, double target);

/// The exponent of our timings in the rows from `first` on. None if one of them is missing.
std::optional<double> exponent_from(const Suite& suite, std::size_t first);

/// Adds the time that the certificate of the row's first timing took to verify.
Row with_verification(Row row);

/// For such a row: verifying may take at most twice the build.
Goal verification_goal(const std::string& place, const Row& row);

/// Adds the median of the values, and the largest, which is held to the bound.
void add_spread(Suite& suite, const std::string& what, std::vector<double> values,
                std::optional<double> bound);

const Row& add_row(Suite& suite, const Settings& settings, const Row& row);

// The suites of other files.
void descents_suite(Suite& suite, const Settings& settings);
void primes_suite(Suite& suite, const Settings& settings);
void claims_suite(Suite& suite, const Settings& settings);

}  // namespace irred::bench
