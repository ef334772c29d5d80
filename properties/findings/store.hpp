// A run's findings. One is stored as soon as it is proved, and gives way only to a better one.
#pragma once

#include <algorithm>
#include <functional>
#include <mutex>

#include "properties/findings/finding.hpp"

namespace irred::properties {

/// May be used from several threads.
class Store {
 public:
  struct Lists {
    std::vector<Finding> findings{};
    std::vector<Finding> known{};  ///< Met, and muted.
    std::vector<Finding> notes{};  ///< Conventions, and errors that a routine's contract allows.
  };
  using List = std::vector<Finding> Lists::*;

  /// Each finding gets the run's seed. `changed` is called when a list gets a new signature.
  Store(Lists earlier, std::uint64_t seed, std::function<void()> changed)
      : lists_(std::move(earlier)), seed_(seed), changed_(std::move(changed)) {}

  [[nodiscard]] Lists lists() {
    const std::lock_guard lock(mutex_);
    return lists_;
  }

  /// A finding that was shrunk takes the place of an unshrunk one of its routine and symptom.
  void add(List list, Finding finding) {
    finding.seed = seed_;
    const bool fresh = !find(list, finding.signature);
    std::unique_lock lock(mutex_);
    std::erase_if(lists_.*list, [&](const Finding& other) {
      Signature found = finding.signature;
      found.symptom = finding.symptom;
      return other.signature.label == Signature::Label::kUnshrunk &&
             other.signature != finding.signature && may_cover(other.signature, found);
    });
    add_finding(lists_.*list, finding);
    lock.unlock();
    if (fresh) changed_();
  }

  std::optional<Finding> find(List list, const Signature& signature) {
    const std::lock_guard lock(mutex_);
    const auto found =
        std::ranges::find_if(lists_.*list, [&](const Finding& f) { return f.is(signature); });
    return found == (lists_.*list).end() ? std::nullopt : std::optional(*found);
  }

  void set_passing(const Signature& signature, const std::vector<oracles::Request>& passing) {
    const std::lock_guard lock(mutex_);
    for (Finding& finding : lists_.findings) {
      if (finding.signature == signature) finding.passing = passing;
    }
  }

 private:
  std::mutex mutex_;
  Lists lists_;
  std::uint64_t seed_;
  std::function<void()> changed_;
};

}  // namespace irred::properties
