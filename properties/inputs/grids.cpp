// The grids, each made once.
#include "properties/inputs/grids.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "properties/inputs/case.hpp"
#include "properties/inputs/fields.hpp"

namespace irred::properties {
namespace {

Integer near_power(std::uint64_t bits, int offset) { return integer_power(2, bits) + offset; }

// The grid reaches degrees in inverse proportion to this.
std::uint64_t rarity(const FieldModel& field) {
  static const std::set<Integer> popular = {
      97, 101, 127, 251, 257, 65521, 65537, 998244353, near_power(31, -1), near_power(61, -1)};
  const Integer q = field.order();
  if (field.degree() > 1) return q <= 9 ? 10 : q < 33 || q == 256 ? 16 : 40;
  if (q <= 7) return q.get_ui() / 2 + 2;
  if (q <= 31) return q <= 13 ? 7 : 10;
  if (popular.contains(q)) return 12;
  if (q < 64) return 16;
  if (q % 256 == 1) return 20;  // Chosen for their transforms.
  return std::ranges::count(boundary_primes(), field) > 0 ? 30 : 80;
}

std::vector<Cell> by_rank(const std::multimap<std::uint64_t, Cell>& ranked) {
  std::vector<Cell> cells;
  cells.reserve(ranked.size());
  for (const auto& [rank, cell] : ranked) cells.push_back(cell);
  return cells;
}

// Whole words, their neighbours at the powers of 2, and the fields of the standard curves.
std::set<std::uint64_t> binary_degrees_in_use() {
  std::set<std::uint64_t> degrees = {113, 131, 163, 193, 233, 239, 283, 409, 571};
  for (std::uint64_t d = 64; d <= 512; d += 64) degrees.insert(d);
  for (std::uint64_t d = 128; d <= 512; d *= 2) degrees.insert({d - 1, d + 1});
  return degrees;
}

std::vector<std::vector<Cell>> grid_rows() {
  std::vector<Cell> binary;
  std::set<std::uint64_t> degrees = binary_degrees_in_use();
  for (std::uint64_t d = 9; d <= 160; ++d) degrees.insert(d);
  binary.reserve(degrees.size());
  for (const std::uint64_t d : degrees) binary.push_back({{2, {}}, d});

  std::vector<Cell> odd;
  for (std::uint64_t d = 6; d <= 130; ++d) odd.push_back({catalogue_primes()[1 + d % 3], d});
  for (const std::uint64_t d : {243, 255, 256, 257}) odd.push_back({{3, {}}, d});

  std::vector<Cell> primes;
  std::vector<Cell> long_primes;
  std::vector<Cell> crossovers;
  for (const FieldModel& field : catalogue_primes()) {
    std::vector<Cell>& row = bit_length(field.p) > 67 ? long_primes : primes;
    if (field.p > 7) row.push_back({field, largest_degree(field, Tier::kCheap)});
    if (field.p > 64 && rarity(field) <= 30) crossovers.push_back({field, 65});
  }

  std::vector<Cell> extensions;
  for (const Tier tier : {Tier::kCheap, Tier::kMedium}) {
    for (const FieldModel& field : catalogue_extensions()) {
      extensions.push_back({field, std::max<std::uint64_t>(largest_degree(field, tier), 4)});
    }
  }
  std::vector<Cell> long_over_extensions;
  for (const unsigned q : {4, 9, 256})
    long_over_extensions.push_back({Field(Integer(q)).spec(), 129});
  return {binary, odd, primes, long_primes, crossovers, extensions, long_over_extensions};
}

std::vector<FieldModel> target_fields() {
  std::vector<FieldModel> fields;
  for (const unsigned q : {2, 4,  8,  16,  256,   65536,     3,  9,  27,  81,  243, 5,
                           7, 11, 13, 257, 65537, 998244353, 25, 49, 121, 125, 343, 257 * 257}) {
    fields.push_back(Field(Integer(q)).spec());
  }
  for (const Integer& p : {near_power(31, -1), near_power(61, -1), near_power(64, -59),
                           near_power(64, 13), near_power(89, -1), near_power(127, -1)}) {
    fields.push_back({p, {}});
  }
  return fields;
}

// Keeps the cells that take a fifth of a second, or failing that the cheapest.
std::vector<Cell> cells_for(const std::string& construction,
                            const std::vector<FieldModel>& fields) {
  static const std::vector<std::uint64_t> degrees = {2, 3,  4,  5,  6,  7,  8,
                                                     9, 11, 12, 15, 16, 25, 27};
  std::vector<Cell> cheap;
  std::multimap<double, Cell> slow;
  for (const FieldModel& field : fields) {
    for (const std::uint64_t degree : construction == "linear" ? std::vector{1UL} : degrees) {
      if (tier_of(field, degree) > Tier::kMedium) break;
      try {
        const double seconds = estimated_seconds(field_of(field), degree, construction);
        if (seconds <= 0.2) cheap.push_back({field, degree});
        if (seconds > 0.2) slow.emplace(seconds, Cell{field, degree});
      } catch (const NotApplicable&) {
        continue;
      }
    }
  }
  if (cheap.empty() && !slow.empty()) cheap.push_back(slow.begin()->second);
  return cheap;
}

// Half are at or beside a power of 2, or in use in standards.
std::uint64_t draw_large_degree(const FieldModel& field, Tier tier, Stream& stream) {
  const std::uint64_t least = largest_degree(field, static_cast<Tier>(static_cast<int>(tier) - 1));
  const std::uint64_t most = largest_degree(field, tier);
  std::vector<std::uint64_t> notable = {100, 163, 233, 283, 409, 500, 571, 1000, 2000, 3000};
  for (std::uint64_t power = 32; power <= 4096; power *= 2) {
    notable.insert(notable.end(), {power - 1, power, power + 1});
  }
  std::erase_if(notable, [&](std::uint64_t d) { return d <= least || d > most; });
  if (notable.empty() || stream.next() % 2 == 0) return log_uniform(least + 1, most, stream);
  return pick(notable, stream);
}

}  // namespace

std::uint64_t draw_degree(const FieldModel& field, Stream& stream) {
  const std::uint64_t cheap = largest_degree(field, Tier::kCheap);
  const std::uint64_t roll = stream.below(std::uint64_t{10});
  if (roll == 0) return log_uniform(cheap, largest_degree(field, Tier::kMedium), stream);
  return roll < 4 ? 1 + stream.below(cheap) : log_uniform(1, cheap, stream);
}

Cell draw_large_cell(std::uint64_t turn, Stream& stream) {
  const bool huge = turn % 5 == 4;
  const bool tiny = huge || turn % 5 == 0;
  const FieldModel field = tiny ? catalogue_primes()[std::array{0, 0, 1, 0, 2}.at(turn / 5 % 5)]
                                : draw_field(stream.next(), stream);
  const std::uint64_t degree = draw_large_degree(field, huge ? Tier::kHuge : Tier::kLarge, stream);
  return {field, field.degree() > 1 ? degree / 2 + 1 : degree};
}

const std::vector<Cell>& constructor_grid() {
  static const std::vector<Cell> grid = [] {
    std::multimap<std::uint64_t, Cell> ranked;
    for (const auto* fields : {&catalogue_primes(), &catalogue_extensions()}) {
      for (const FieldModel& field : *fields) {
        const std::uint64_t step = rarity(field);
        const std::uint64_t most = std::min(largest_degree(field, Tier::kMedium), 800 / step);
        for (std::uint64_t d = 1; d <= most; ++d) ranked.emplace(step * (d + 1), Cell{field, d});
      }
    }
    // Early, a degree that shares a prime with most w, and the sizes that tables hold.
    for (const FieldModel& field : catalogue_extensions()) {
      if (tier_of(field, 6) <= Tier::kMedium) ranked.emplace(2 * rarity(field), Cell{field, 6});
    }
    for (const std::uint64_t d : binary_degrees_in_use()) ranked.emplace(d / 2, Cell{{2, {}}, d});
    return by_rank(ranked);
  }();
  return grid;
}

// The rows are taken side by side.
const std::vector<Cell>& test_grid() {
  static const std::vector<Cell> grid = [] {
    std::multimap<std::uint64_t, Cell> ranked;
    for (const std::vector<Cell>& row : grid_rows()) {
      // Each row is spread over the whole grid, but a short one ends early, as a run may too.
      const std::size_t length = std::max<std::size_t>(row.size(), 48);
      for (std::size_t i = 0; i < row.size(); ++i) {
        ranked.emplace(1000 * (i + 1) / length, row[i]);
      }
    }
    return by_rank(ranked);
  }();
  return grid;
}

const std::vector<Cell>& exhaustive_grid() {
  static const std::vector<Cell> grid = [] {
    std::multimap<std::uint64_t, Cell> ranked;
    for (const FieldModel& field : fields_up_to(16)) {
      const std::uint64_t q = field.order().get_ui();
      for (std::uint64_t d = 1, size = q; size <= 1024; ++d, size *= q) {
        ranked.emplace(size < 16 ? 200 : size * q, Cell{field, d});  // The least tell little.
      }
    }
    return by_rank(ranked);
  }();
  return grid;
}

const std::vector<Cell>& uniformity_grid() {
  static const std::vector<Cell> grid = [] {
    const std::vector<std::pair<Integer, std::uint64_t>> sizes = {
        {2, 5},  {3, 3},     {near_power(61, -1), 2}, {5, 2}, {2, 4},  {4, 2}, {2, 6},
        {3, 2},  {7, 1},     {near_power(89, -1), 1}, {2, 8}, {2, 3},  {7, 2}, {3, 4},
        {2, 21}, {65537, 3}, {near_power(31, -1), 3}, {9, 2}, {11, 2}, {2, 7}, {101, 11}};
    std::vector<Cell> cells;
    cells.reserve(sizes.size());
    for (const auto& [order, degree] : sizes) cells.push_back({Field(order).spec(), degree});
    return cells;
  }();
  return grid;
}

const std::vector<Target>& construction_targets() {
  static const std::vector<Target> targets = [] {
    std::map<std::string, std::vector<FieldModel>> classes;
    for (const FieldModel& field : target_fields()) classes[field_class(field)].push_back(field);
    std::vector<Target> all;
    for (const auto& [name, fields] : classes) {
      for (const std::string& construction : construction_names()) {
        std::vector<Cell> cells = cells_for(construction, fields);
        if (!cells.empty()) all.push_back({construction, name, std::move(cells)});
      }
    }
    return all;
  }();
  return targets;
}

}  // namespace irred::properties
