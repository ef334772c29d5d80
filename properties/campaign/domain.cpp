// A few fields are probed first, and the whole catalogue only if one of them is declined. A larger
// field is taken to serve no larger degree.
#include "properties/campaign/domain.hpp"

#include <algorithm>

#include "properties/inputs/fields.hpp"
#include "properties/inputs/towers.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr std::uint64_t kMostEdgeBits = 1024;

std::pair<bool, Integer> place_of(const FieldModel& field) {
  return {field.degree() > 1, field.order()};
}

// The largest degree that is served, from `served` up, which is. It is `most` if no step is
// declined.
std::uint64_t top_degree(const Domain::Ask& ask, const FieldModel& field, std::uint64_t served,
                         const std::vector<std::uint64_t>& steps, std::uint64_t most) {
  for (const std::uint64_t step : steps) {
    std::uint64_t refused = std::min(step, most);
    const Domain::Answer answer =
        refused <= served ? Domain::Answer::kServed : ask({field, refused});
    if (answer == Domain::Answer::kServed) {
      served = std::max(served, refused);
      continue;
    }
    if (answer != Domain::Answer::kDeclined) break;
    while (served + 1 < refused) {
      const std::uint64_t middle = (served + refused) / 2;
      (ask({field, middle}) == Domain::Answer::kDeclined ? refused : served) = middle;
    }
    return served;
  }
  return most;
}

}  // namespace

Domain::Domain(oracles::Routine routine, Aim aim)
    : routine_(std::move(routine)),
      aim_(std::move(aim)),
      least_(routine_.min_degree),
      most_(std::min(routine_.max_degree, aim_.max_degree.value_or(UINT64_MAX))) {
  if (!oracles::schema_of(routine_.op).has_degree())
    std::tie(least_, most_) = std::pair(0, UINT64_MAX);
  const auto add = [&](const FieldModel& k) {
    if (allows(k, least_)) fields_.push_back(k);
  };
  std::ranges::for_each(routine_.exact, add);
  std::ranges::for_each(aim_.models, add);
  for (const Integer& order : aim_.orders) add(Field(order).spec());
  std::ranges::for_each(catalogue_primes(), add);
  std::ranges::for_each(catalogue_extensions(), add);
  for (const Integer& bound : {routine_.max_p, routine_.max_order}) {
    if (bound >= 2 && bit_length(bound) <= kMostEdgeBits) add({prime_from(bound, -1), {}});
  }
  if (const std::uint64_t w = bit_length(routine_.max_order) - 1; w >= 2 && w <= kMostEdgeBits / 4)
    add(default_field(2, w));
  std::ranges::sort(fields_, {}, [](const FieldModel& k) { return std::pair(place_of(k), k); });
  fields_.erase(std::unique(fields_.begin(), fields_.end()), fields_.end());
}

void Domain::learn(const Ask& probe) {
  bool stopped = false;
  const Ask ask = [&](const Cell& cell) {
    const Answer answer = probe(cell);
    stopped = stopped || answer == Answer::kStop;
    return answer;
  };
  std::vector<std::uint64_t> steps = {8, 33, 65, 200};
  if (operation_of(routine_.op).erratic) steps.pop_back();
  const bool has_degree = oracles::schema_of(routine_.op).has_degree();
  if (!has_degree) steps.clear();
  const std::vector<FieldModel> named = named_fields();
  for (const std::uint64_t degree : {2, 8}) {
    const std::uint64_t base = std::clamp(degree, least_, most_);
    const auto declined = [&](const FieldModel& k) {
      return allows(k, base) && ask({k, base}) == Answer::kDeclined;
    };
    const bool everywhere =
        std::ranges::none_of(named.empty() ? representative_fields() : named, declined);
    const auto first = std::ranges::find_if_not(fields_, declined);
    if (first == fields_.end() || base == 0) continue;
    std::erase_if(steps, [&](std::uint64_t d) { return tier_of(*first, d) > Tier::kMedium; });
    const std::uint64_t ceiling = top_degree(ask, *first, base, steps, most_);
    std::uint64_t least = std::max<std::uint64_t>(least_, 1);
    while (has_degree && least < base && ask({*first, least}) == Answer::kDeclined) ++least;
    if (everywhere && first == fields_.begin() && ceiling == most_ &&
        least <= std::max<std::uint64_t>(least_, 1))
      return;

    std::map<std::pair<bool, Integer>, std::uint64_t> tops;
    std::map<bool, std::uint64_t> below = {{false, ceiling}, {true, ceiling}};
    for (auto k = fields_.begin(); k != fields_.end() && !stopped; ++k) {
      std::uint64_t& top = below[k->degree() > 1];
      const bool served = k >= first && (everywhere || !declined(*k));
      if (served && !everywhere && ceiling < most_)
        top = top_degree(ask, *k, base, {largest_degree(*k, Tier::kCheap)}, top);
      tops[place_of(*k)] = std::max(tops[place_of(*k)], served ? top : 0);
    }
    if (stopped) return;
    if (least > 1) least_ = least;
    learnt_ = std::move(tops);
    std::erase_if(fields_, [&](const FieldModel& k) { return most_degree(k) == 0; });
    return;
  }
}

bool Domain::allows(const FieldModel& field, std::uint64_t degree) const {
  const bool has_degree = oracles::schema_of(routine_.op).has_degree();
  return aim_.takes(routine_.op) && aim_.takes(field, has_degree ? degree : 0) &&
         routine_.serves(field, degree) && (routine_.exact.empty() || !reducible_level_of(field));
}

bool Domain::serves(const FieldModel& field, std::uint64_t degree) const {
  const std::uint64_t most = most_degree(field);
  return allows(field, degree) && degree >= least_ && degree <= most &&
         (most > 0 || learnt_.empty());
}

// A field that was not probed has the lesser of its neighbours'.
std::uint64_t Domain::most_degree(const FieldModel& field) const {
  const auto above = learnt_.lower_bound(place_of(field));
  const std::uint64_t next = above == learnt_.end() ? most_ : above->second;
  if (above == learnt_.begin() || (above != learnt_.end() && above->first == place_of(field)))
    return next;
  return std::min(next, std::prev(above)->second);
}

std::vector<Cell> Domain::edges() const {
  std::vector<Cell> cells;
  const auto add = [&](const FieldModel& k, std::uint64_t d) {
    if (d > 0 && d < std::uint64_t{1} << 20 && serves(k, d)) cells.push_back({k, d});
  };
  if (fields_.empty()) return cells;
  for (const FieldModel& k : {fields_.front(), fields_.back()}) {
    for (const std::uint64_t inset : {0, 1, 2}) add(k, most_degree(k) - inset);
    if (least_ > 1) add(k, least_);
  }
  // The largest field of each sort, where larger ones are not served.
  for (const auto* all : {&catalogue_primes(), &catalogue_extensions()}) {
    const auto alike = [&](const FieldModel& k) {
      return place_of(k).first == place_of(all->back()).first;
    };
    const auto last = std::find_if(fields_.rbegin(), fields_.rend(), alike);
    if (last == fields_.rend() || *last == all->back()) continue;
    add(*last, std::max<std::uint64_t>(least_, 2));
    add(*last, std::min(most_degree(*last), largest_degree(*last, Tier::kCheap) / 2 + 1));
  }
  return cells;
}

std::string Domain::learnt_text() const {
  if (learnt_.empty()) return "";
  const FieldModel& first = fields_.front();
  const std::string fields = fields_.size() == 1 ? describe(first) + " alone"
                             : fields_.size() >= learnt_.size()
                                 ? "every field"
                                 : std::to_string(fields_.size()) + " of " +
                                       std::to_string(learnt_.size()) + " fields, from " +
                                       describe(first);
  const std::uint64_t most = most_degree(first);
  return fields + (least_ > 1 ? ", from degree " + std::to_string(least_) : "") +
         (most == UINT64_MAX ? "" : ", up to degree " + std::to_string(most));
}

}  // namespace irred::properties
