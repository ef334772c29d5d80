#include "properties/campaign/scheduler.hpp"

#include <algorithm>

#include "properties/properties.hpp"

namespace irred::properties {
namespace {

// Both are in seconds of a library's time.
constexpr double kQuantum = 0.05;
constexpr double kMostAhead = 5;

// A property is seldom in the sequence because its cases are slow, so it still gets a part. The
// constructions keep over half of impl's time.
double time_weight(const Property& property) {
  return std::max(property.weight, property.about == Property::About::kOurs ? 8U : 20U);
}

}  // namespace

Scheduler::Scheduler(const std::map<std::string, std::vector<const Property*>>& properties) {
  for (const auto& [library, own] : properties) {
    std::map<std::string, double> ops;
    const auto op_of = [](const Property* p) {
      return p->about == Property::About::kOurs ? "" : p->op;
    };
    for (const Property* property : own) ops[op_of(property)] += time_weight(*property);
    double all_ops = 0;
    for (const auto& [op, weight] : ops) all_ops += op.empty() ? 0 : operation_of(op).time_weight;
    for (const Property* property : own) {
      // impl/ has every construction to reach, and its cases ask the libraries too.
      const double whole =
          op_of(property).empty() ? 4 : operation_of(property->op).time_weight / all_ops;
      const double share = whole * time_weight(*property) / ops[op_of(property)];
      // Small requests find most faults, so slow properties start a little later.
      queues_.push_back({library, property, share, property->weight < 5 ? -share : 0});
    }
  }
}

std::optional<Scheduler::Turn> Scheduler::next() {
  const std::lock_guard lock(mutex_);
  if (queues_.empty()) return std::nullopt;
  const auto ahead = [](const Queue& queue) { return -queue.credit / queue.share; };
  // As many rounds at once as it takes for some queue to be in credit.
  if (const double least = ahead(*std::ranges::min_element(queues_, {}, ahead)); least >= 0) {
    for (Queue& queue : queues_) queue.credit += (least + kQuantum) * queue.share;
  }
  do {
    position_ = (position_ + 1) % queues_.size();
  } while (queues_[position_].credit <= 0);
  const Property* property = queues_[position_].property;
  Turn turn = {property, turns_[property]++, {}};
  for (const Queue& queue : queues_) {
    if (queue.property == property && ahead(queue) < kMostAhead)
      turn.libraries.insert(queue.library);
  }
  return turn;
}

void Scheduler::charge(const std::string& library, const Property& property, double seconds) {
  constexpr double kLeast = 1e-5;  // So that a case which asks nothing still ends its turn.
  const std::lock_guard lock(mutex_);
  for (Queue& queue : queues_) {
    if (queue.library == library && queue.property == &property)
      queue.credit -= std::max(seconds, kLeast);
  }
}

void Scheduler::retire(const std::string& library) {
  const std::lock_guard lock(mutex_);
  std::erase_if(queues_, [&](const Queue& queue) { return queue.library == library; });
}

}  // namespace irred::properties
