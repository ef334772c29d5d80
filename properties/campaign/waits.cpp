#include "properties/campaign/waits.hpp"

#include <algorithm>
#include <utility>

#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr std::uint64_t kAlwaysAsked = 5;  // Below this degree. An op on elements has degree 0.

std::string size_key(const std::string& op, const std::string& routine, const FieldModel& field) {
  constexpr std::array<std::uint64_t, 5> kMostBits = {1, 8, 32, 64, 128};
  const auto size =
      std::ranges::lower_bound(kMostBits, bit_length(field.order() - 1)) - kMostBits.begin();
  return routine_key(op, routine) + (field.degree() > 1 ? " extension " : " ") +
         std::to_string(size);
}

}  // namespace

double Waits::brief() {
  const std::lock_guard lock(mutex_);
  return std::clamp(30 * typical_, 0.3, kHangSeconds / 2);
}

bool Waits::is_too_slow(const oracles::Routine& routine, const FieldModel& field,
                        std::uint64_t degree) {
  const std::lock_guard lock(mutex_);
  const auto limit = limits_.find(size_key(routine.op, routine.name, field));
  return limit != limits_.end() && degree >= limit->second;
}

double Waits::wait_for(const oracles::Request& request) {
  const Tier tier = tier_of_request(request);
  const double least = brief();
  if (is_too_slow({request.routine, request.op}, request.field, request.degree()))
    return plan_.wait.value_or(2 * least);
  const std::lock_guard lock(mutex_);
  if (tier == Tier::kCheap && hanging_.contains(routine_key(request.op, request.routine)))
    return least;
  if (plan_.wait) return *plan_.wait;
  const bool named = plan_.scope == Scope::kLibraries;
  if (plan_.cases) return kHangSeconds * (!named ? 12 : tier == Tier::kHuge ? 3 : 1);
  return std::max(!named ? 1.0 : tier <= Tier::kMedium ? 2.0 : 3.0, 2 * least);
}

// A run of so many cases waits long each time, so there the limit drops further.
bool Waits::learn(const oracles::Request& request, const Judgement& seen) {
  const std::uint64_t degree = request.degree();
  const bool small = tier_of_request(request) == Tier::kCheap;
  const std::string key = size_key(request.op, request.routine, request.field);
  const std::lock_guard lock(mutex_);
  const auto limit = limits_.find(key);
  const bool beyond = limit != limits_.end() && degree >= limit->second;
  if (seen.status != Judgement::Status::kSlow) {
    if (small && seen.judged())
      typical_ = typical_ == 0 ? seen.seconds : typical_ * (seen.seconds > typical_ ? 1.1 : 0.9);
    return false;
  }
  if (beyond || plan_.scope == Scope::kSweep) return false;
  // The smallest requests are always asked, or one slow reply would switch a routine off.
  const std::uint64_t lowered =
      std::max(degree - degree / (plan_.cases ? 2 : 4), small ? kAlwaysAsked : 0);
  return std::exchange(limits_[key], lowered) != lowered;
}

void Waits::expect_hangs(const oracles::Routine& routine) {
  const std::lock_guard lock(mutex_);
  hanging_.insert(routine_key(routine.op, routine.name));
}

}  // namespace irred::properties
