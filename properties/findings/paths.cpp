#include "properties/findings/paths.hpp"

#include <algorithm>
#include <bit>
#include <functional>

#include "properties/inputs/fields.hpp"
#include "properties/inputs/traits.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kStepsAbove = 12;

// Prime fields come before extensions.
bool precedes(const FieldModel& a, const FieldModel& b) {
  return std::pair(a.degree() > 1, a.order()) < std::pair(b.degree() > 1, b.order());
}

std::vector<FieldModel> path_fields(const FieldModel& field) {
  std::vector<FieldModel> fields;
  for (const FieldModel& prime : catalogue_primes()) {
    const bool worth_trying = prime.p < 64 || field_band(prime) == field_band(field) ||
                              std::ranges::count(boundary_primes(), prime) > 0;
    if (field.degree() == 1 ? worth_trying : prime.p < 8 || prime.p == 251) fields.push_back(prime);
  }
  if (field.degree() > 1) std::ranges::copy(catalogue_extensions(), std::back_inserter(fields));
  return fields;
}

// `degree_in` gives no value for a field that has no step.
using DegreeIn = std::function<std::optional<std::uint64_t>(const FieldModel&)>;

Path over_fields(const Cell& from, const std::vector<FieldModel>& fields,
                 const DegreeIn& degree_in) {
  const Tier most = std::max(Tier::kLarge, tier_of(from.field, from.degree));
  // A fault may need a modulus that is not the default, in whatever field.
  const bool odd_modulus = from.field != default_field(from.field.p, from.field.degree());
  Stream stream(0);
  Path path;
  for (const FieldModel& k : fields) {
    const bool lower = precedes(k, from.field);
    if (k.order() == from.field.order() || (!lower && path.above.size() == kStepsAbove)) continue;
    const std::optional<std::uint64_t> d = degree_in(k);
    if (!d || tier_of(k, *d) > (lower ? most : Tier::kMedium)) continue;
    PathStep step = {{k, *d}};
    // A tiny field may need a higher degree to hold the same factors.
    if (k.order() <= 9 && *d >= 2) step.insert(step.end(), {{k, *d + 1}, {k, *d + 2}});
    for (int copy = k.order() <= 9 ? 4 : 1;
         copy > 0 && odd_modulus && k.degree() > 1 && !k.is_tall(); --copy) {
      step.push_back({with_random_modulus(k, stream), *d});
    }
    (lower ? path.below : path.above).push_back(std::move(step));
  }
  return path;
}

}  // namespace

bool is_tiny(const Cell& cell) {
  return cell.field.order() <= 4 && cell.degree >= 2 && cell.degree <= 8 &&
         integer_power(cell.field.order(), cell.degree) <= 256;
}

Path degree_path(const Cell& from, bool every_degree) {
  Path path;
  for (std::uint64_t d = 2; d < from.degree; ++d) {
    const bool quick = d <= 64 || (d <= 128 && tier_of(from.field, d) <= Tier::kMedium);
    if (every_degree || quick || d % std::bit_floor(d / 4) < 2)
      path.below.push_back({{from.field, d}});
  }
  for (std::uint64_t d = from.degree + 1; d <= from.degree + kStepsAbove; ++d) {
    if (tier_of(from.field, d) <= Tier::kMedium) path.above.push_back({{from.field, d}});
  }
  return path;
}

std::vector<Path> field_paths(const Cell& from, std::vector<FieldModel> listed) {
  const FieldModel& field = from.field;
  const std::uint64_t d = from.degree;
  std::vector<Path> paths;
  const auto step_to = [&](const FieldModel& k) {
    if (k != field) paths.push_back({.below = {{{k, d}}}});
  };
  if (field.p > 3) step_to({field.p, {}});
  step_to(default_field(field.p, field.degree()));
  std::ranges::stable_sort(listed, precedes);
  const std::vector<FieldModel> fields = listed.empty() ? path_fields(field) : listed;
  paths.push_back(over_fields(from, fields, [d](const FieldModel&) { return d; }));
  if (d >= 2 && Integer(d) % field.p == 0) {
    paths.push_back(over_fields(from, fields, [&](const FieldModel& k) {
      return k.p < 64 ? std::optional(d / field.p.get_ui() * k.p.get_ui()) : std::nullopt;
    }));
  }
  // One short step at a time, lest it land among the faults of large degree.
  const std::uint64_t size = d * bit_length(field.order() - 1);
  FieldModel next{2, {}};
  for (const unsigned bits : {2, 3, 8, 16, 32, 64, 128}) {
    const Integer p = prime_from(integer_power(2, bits), -1);
    if (bit_length(p) < bit_length(field.order())) next.p = p;
  }
  const Cell like_size = {next, size / std::max<std::uint64_t>(bit_length(next.p) - 1, 1) + 1};
  if (d >= 2 && size >= 16 && next != field && tier_of(next, like_size.degree) <= Tier::kLarge) {
    paths.push_back({.below = {{like_size}}});
  }
  return paths;
}

}  // namespace irred::properties
