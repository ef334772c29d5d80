// The sequence of cases. It runs in rounds, in which each property that someone offers has as many
// places as its weight, spread evenly. A case that nobody serves is moved to where somebody does,
// and a property's first cases visit the edges of the domains. So a case depends on the scope, the
// aim, the domains, the seed and its index alone.
#pragma once

#include "properties/campaign/domain.hpp"
#include "properties/judging/property.hpp"
#include "properties/reports/report.hpp"

namespace irred::properties {

class Sequence {
 public:
  /// From the domains of each library's routines.
  Sequence(Scope scope, const Aim& aim, const std::map<std::string, std::vector<Domain>>& domains);

  [[nodiscard]] bool empty() const { return scope_ != Scope::kSweep && round_.empty(); }
  [[nodiscard]] Case at(std::uint64_t seed, std::uint64_t index) const;
  /// Where the property has that turn.
  [[nodiscard]] std::uint64_t index_of(const Property& property, std::uint64_t turn) const;
  /// Those that each library can be asked. Those of impl/ are under kOurName.
  [[nodiscard]] const std::map<std::string, std::vector<const Property*>>& properties() const {
    return offered_;
  }
  /// Tells one sequence from another.
  [[nodiscard]] std::string digest() const;

 private:
  using Place = std::pair<const Property*, unsigned>;  // With its rank among the property's places.

  [[nodiscard]] Case aimed(const Property& property, std::uint64_t turn, Stream stream) const;
  [[nodiscard]] std::uint64_t rotation(std::uint64_t round) const;

  Scope scope_;
  std::map<std::string, std::vector<const Property*>> offered_;
  std::map<const Property*, std::vector<Domain>> domains_;
  std::map<const Property*, std::vector<Cell>> edges_;
  std::vector<Place> round_;
};

/// The number of cases in the sweep, after which its sequence repeats with other seeds.
std::uint64_t sweep_size();

/// The sequence for a library that has those ops everywhere, and makes every promise.
Sequence whole_sequence(Scope scope, const std::vector<std::string>& ops);

}  // namespace irred::properties
