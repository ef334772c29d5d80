// A case is the recipe for one run of one property. It is small and holds no polynomial: the
// property makes its inputs from it, so a shrinker or a fuzzer can change one member and rerun.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "properties/inputs/integers.hpp"

namespace irred::properties {

struct Case {
  std::string property{};
  /// A kind of input, a relation, or a method of construction, as the property takes it.
  std::string kind{};
  FieldModel field{};
  std::uint64_t degree = 0;
  std::uint64_t seed = 0;

  bool operator==(const Case&) const = default;
};

/// Every field is in one class: the first that fits of characteristic 2, characteristic 3,
/// extension, and a prime below or above 2^64.
inline constexpr std::array<std::string_view, 5> kFieldClasses = {"char-2", "char-3", "word-prime",
                                                                  "multi-word-prime", "extension"};
std::string field_class(const FieldModel& field);

inline constexpr std::array<std::string_view, 7> kDegreeBands = {
    "0", "1", "2-8", "9-32", "33-128", "129-1024", "1025+"};
std::string degree_band(std::uint64_t degree);

/// 0 for the zero polynomial too.
inline std::uint64_t degree_of(const Polynomial& f) { return f.empty() ? 0 : f.size() - 1; }

/// A machine-independent measure of the effort to test a polynomial: d^2.5 log q, times the
/// relative cost of a product in the field.
double work(const FieldModel& field, std::uint64_t degree);

/// Bands of `work`. Over GF(2) they end near degrees 80, 250, 1100 and 4700.
enum class Tier { kCheap, kMedium, kLarge, kHuge };
Tier tier_of(const FieldModel& field, std::uint64_t degree);
/// The largest degree in the tier, and at least 2.
std::uint64_t largest_degree(const FieldModel& field, Tier tier);

}  // namespace irred::properties
