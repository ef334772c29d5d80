// From an index to a property and that property's turn.
#include "properties/campaign/sequence.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "properties/inputs/fields.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr std::uint64_t kSweepOrder = 64;
constexpr std::uint64_t kSweepDegree = 48;

// One case in so many goes where a probe was declined, in case the probe misled.
constexpr std::uint64_t kIgnoreProbeEvery = 32;
constexpr std::size_t kMostEdgeCells = 24;

std::vector<Cell> edges_of(const Property& property, const std::vector<Domain>& domains) {
  std::vector<Cell> cells;
  if (property.gridded || property.promise != Question::Check::kAnswer) return cells;
  const Tier most = operation_of(property.op).erratic ? Tier::kMedium : Tier::kLarge;
  std::set<std::pair<Integer, std::uint64_t>> taken;
  for (const Domain& domain : domains) {
    for (const Cell& cell : domain.edges()) {
      if (tier_of(cell.field, cell.degree) <= most && cells.size() < kMostEdgeCells &&
          taken.emplace(cell.field.order(), cell.degree).second)
        cells.push_back(cell);
    }
  }
  return cells;
}

// The same case in the domain, at about the same cost.
Case moved_into(const Domain& domain, Case recipe, Tier most_tier, Stream& stream) {
  const double cost = work(recipe.field, recipe.degree);
  if (!domain.serves(recipe.field, domain.least_degree())) {
    recipe.field = pick(domain.fields(), stream);
    if (recipe.degree == 0) return recipe;
    recipe.degree = 1;
    for (std::uint64_t step = 4096; step > 0; step /= 2) {
      if (work(recipe.field, recipe.degree + step) <= cost) recipe.degree += step;
    }
    // The few polynomials of a tiny size are soon all asked.
    if (recipe.degree * bit_length(recipe.field.order() - 1) <= 10)
      recipe.degree = 1 + stream.below(largest_degree(recipe.field, Tier::kCheap));
  }
  const std::uint64_t least = std::max<std::uint64_t>(domain.least_degree(), 1);
  const std::uint64_t most = domain.most_degree(recipe.field);
  recipe.degree = std::min(recipe.degree, largest_degree(recipe.field, most_tier));
  if (recipe.degree < least) recipe.degree += least;
  if (recipe.degree > most && most >= least) {
    const std::uint64_t span = most - least + 1;
    recipe.degree = most - std::min(stream.below(span), stream.below(span));
  }
  return recipe;
}

const std::vector<FieldModel>& sweep_fields() {
  static const std::vector<FieldModel> fields = fields_up_to(kSweepOrder);
  return fields;
}

// The number of fields is odd, so neither two nor four shards split the cases by method or field.
Case sweep_case(std::uint64_t index, Stream stream) {
  const std::uint64_t row = index / sweep_fields().size();
  return {.property = "construction",
          .kind = row % 2 == 0 ? "auto" : "paper",
          .field = sweep_fields()[index % sweep_fields().size()],
          .degree = row / 2 % kSweepDegree + 1,
          .seed = stream.next() >> 33};
}

}  // namespace

std::uint64_t sweep_size() { return sweep_fields().size() * kSweepDegree * 2; }

Sequence::Sequence(Scope scope, const Aim& aim,
                   const std::map<std::string, std::vector<Domain>>& domains)
    : scope_(scope) {
  std::multimap<std::uint64_t, Place> spread;
  for (const Property& property : all_properties()) {
    const auto add = [&](const std::string& library, const Domain& domain) {
      if (domain.fields().empty() || !offers(domain.routine(), property.op, property.promise))
        return;
      domains_[&property].push_back(domain);
      if (std::ranges::count(offered_[library], &property) == 0)
        offered_[library].push_back(&property);
    };
    if (property.about != Property::About::kOurs) {
      for (const auto& [library, own] : domains) {
        for (const Domain& domain : own) add(library, domain);
      }
    } else if (scope == Scope::kEverything) {
      add(std::string(kOurName), Domain({.op = property.op}, aim));
    }
    if (!domains_.contains(&property)) continue;
    for (unsigned rank = 0; rank < property.weight; ++rank) {
      spread.emplace((4 * rank + 1) * 100000 / property.weight, Place{&property, rank});
    }
    edges_[&property] =
        scope == Scope::kLibraries ? edges_of(property, domains_[&property]) : std::vector<Cell>{};
  }
  for (const auto& [position, place] : spread) round_.push_back(place);
}

Case Sequence::aimed(const Property& property, std::uint64_t turn, Stream stream) const {
  const std::vector<Domain>& domains = domains_.at(&property);
  Case first = generate_case(property, turn, stream);
  // Every other early turn goes to an edge, and a frequent property visits each several times.
  if (const std::vector<Cell>& edges = edges_.at(&property);
      turn % 2 == 0 && turn / 2 < edges.size() * ((property.weight + 4) / 8)) {
    const auto& [field, degree] = edges[turn / 2 % edges.size()];
    Case edge = {first.property, first.kind, field, degree, first.seed};
    if (property.fits(edge)) return edge;
  }
  Stream moves = stream.derive("aim");
  const bool ignore_probe = moves.below(kIgnoreProbeEvery) == 0;
  const auto wanted = [&](const Case& recipe) {
    return std::ranges::any_of(domains, [&](const Domain& domain) {
      return ignore_probe ? domain.allows(recipe.field, recipe.degree)
                          : domain.serves(recipe.field, recipe.degree);
    });
  };
  if (wanted(first)) return first;
  // A grid's other cells have their own turns. Only a promise has no other property to check it.
  const bool replaceable = property.promise == Question::Check::kAnswer;
  const Tier most_tier = property.about == Property::About::kOurs ? Tier::kCheap : Tier::kHuge;
  for (std::uint64_t tries = 0; tries < 48 && !(property.gridded && replaceable); ++tries) {
    Case recipe =
        tries == 0 ? first : generate_case(property, turn + tries, moves.derive("case", tries));
    if (!property.gridded) recipe = moved_into(pick(domains, moves), recipe, most_tier, moves);
    if (wanted(recipe) && property.fits(recipe)) return recipe;
  }
  const auto other = std::ranges::find_if(all_properties(), [&](const Property& each) {
    return each.op == property.op && each.about != Property::About::kOurs &&
           domains_.contains(&each);
  });
  if (other == all_properties().end() || &*other == &property) return first;
  return aimed(*other, turn, moves);
}

// Later rounds are rotated, so that no shard keeps getting the same places.
std::uint64_t Sequence::rotation(std::uint64_t round) const {
  return round == 0 ? 0 : Stream(round).next() % round_.size();
}

Case Sequence::at(std::uint64_t seed, std::uint64_t index) const {
  const Stream root(seed);
  if (scope_ == Scope::kSweep) return sweep_case(index, root.derive("sweep", index));
  const std::uint64_t round = index / round_.size();
  const auto& [property, rank] = round_[(index % round_.size() + rotation(round)) % round_.size()];
  const std::uint64_t turn = round * property->weight + rank;
  return aimed(*property, turn, root.derive(property->name, turn));
}

std::uint64_t Sequence::index_of(const Property& property, std::uint64_t turn) const {
  const std::uint64_t round = turn / property.weight;
  const auto place = static_cast<std::uint64_t>(
      std::ranges::find(round_, Place(&property, turn % property.weight)) - round_.begin());
  return round * round_.size() + (place + round_.size() - rotation(round)) % round_.size();
}

std::string Sequence::digest() const {
  std::string text;
  for (std::uint64_t index = 0; index < 300 && !empty(); ++index)
    text += describe(at(0, 3 * index));
  return Integer(Stream(0).derive(text).next()).get_str(16);
}

Sequence whole_sequence(Scope scope, const std::vector<std::string>& ops) {
  std::map<std::string, std::vector<Domain>> domains;
  for (const std::string& op : ops) {
    domains["any"].emplace_back(oracles::Routine{.op = op, .seeded = true, .uniform = true}, Aim{});
  }
  return {scope, {}, domains};
}

}  // namespace irred::properties
