// Shares a timed run by deficit round-robin. Libraries get equal time, which is split among ops.
// An op's time is split among its properties, so that large cases cannot crowd out small ones.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <set>

#include "properties/judging/property.hpp"

namespace irred::properties {

/// It reads no clock: it is told what each case took. May be used from several threads.
class Scheduler {
 public:
  /// The properties that each library can be asked. Those about impl/ get as much time as four.
  explicit Scheduler(const std::map<std::string, std::vector<const Property*>>& properties);

  struct Turn {
    const Property* property;
    std::uint64_t number;  ///< Of the turns that the property has had.
    /// The library whose turn it is, and those that are not far past their share: making the
    /// inputs once serves them all.
    std::set<std::string> libraries;
  };

  /// No value once every library has retired.
  std::optional<Turn> next();
  void charge(const std::string& library, const Property& property, double seconds);
  void retire(const std::string& library);

 private:
  struct Queue {
    std::string library;
    const Property* property;
    double share;
    double credit = 0;
  };

  std::mutex mutex_;
  std::vector<Queue> queues_;
  std::size_t position_ = 0;
  std::map<const Property*, std::uint64_t> turns_;
};

}  // namespace irred::properties
