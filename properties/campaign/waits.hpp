// How long to wait for one library, and what is too slow for it. That is learnt for each routine
// and size of field, so slowness over large primes takes nothing from GF(2).
#pragma once

#include <map>
#include <mutex>
#include <set>

#include "properties/judging/exchange.hpp"
#include "properties/reports/report.hpp"

namespace irred::properties {

/// May be used from several threads.
class Waits {
 public:
  explicit Waits(const Plan& plan) : plan_(plan) {}

  /// Many times what the library takes over a small request.
  double brief();
  double wait_for(const oracles::Request& request);
  /// Whether the routine was slow at about that degree, in a field of that size.
  bool is_too_slow(const oracles::Routine& routine, const FieldModel& field, std::uint64_t degree);

  /// Learns from a judgement that is no fault. Returns whether it lowered a limit.
  bool learn(const oracles::Request& request, const Judgement& seen);
  /// The routine hangs, so its small requests get only a brief wait from now on.
  void expect_hangs(const oracles::Routine& routine);

 private:
  const Plan& plan_;
  std::mutex mutex_;
  double typical_ = 0;  // A running median of the time for a small request.
  std::map<std::string, std::uint64_t> limits_;  // The least degree that is too slow.
  std::set<std::string> hanging_;
};

}  // namespace irred::properties
