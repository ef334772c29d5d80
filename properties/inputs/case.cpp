// Classes and sizes of cases.
#include "properties/inputs/case.hpp"

#include <cmath>

namespace irred::properties {
namespace {

constexpr std::array<double, 4> kTierEnds = {6e4, 1e6, 4e7, 1.5e9};

}  // namespace

std::string field_class(const FieldModel& field) {
  if (field.p == 2) return "char-2";
  if (field.p == 3) return "char-3";
  if (field.degree() > 1) return "extension";
  return bit_length(field.p) <= 64 ? "word-prime" : "multi-word-prime";
}

std::string degree_band(std::uint64_t degree) {
  constexpr std::array<std::uint64_t, 6> kEnds = {0, 1, 8, 32, 128, 1024};
  std::size_t band = 0;
  while (band < kEnds.size() && degree > kEnds.at(band)) ++band;
  return std::string(kDegreeBands.at(band));
}

// Only products and square roots, which IEEE 754 rounds alike everywhere: cases depend on this.
double work(const FieldModel& field, std::uint64_t degree) {
  const auto d = static_cast<double>(degree);
  const auto w = static_cast<double>(field.degree());
  const auto bits = static_cast<double>(bit_length(field.p - 1));
  return d * d * std::sqrt(d) * bits * w * w * std::sqrt(w) * std::sqrt((64 + bits) / 64);
}

Tier tier_of(const FieldModel& field, std::uint64_t degree) {
  for (const Tier tier : {Tier::kCheap, Tier::kMedium, Tier::kLarge}) {
    if (degree <= 2 || work(field, degree) <= kTierEnds.at(static_cast<std::size_t>(tier))) {
      return tier;
    }
  }
  return Tier::kHuge;
}

std::uint64_t largest_degree(const FieldModel& field, Tier tier) {
  std::uint64_t degree = 2;
  for (std::uint64_t step = 4096; step > 0; step /= 2) {
    if (work(field, degree + step) <= kTierEnds.at(static_cast<std::size_t>(tier))) degree += step;
  }
  return degree;
}

}  // namespace irred::properties
