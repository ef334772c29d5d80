// The switch that plants one fault. The catalogue describes each.
#pragma once

#include <utility>

namespace limbs {

enum class Fault {
  kNone,
  kTopCarry,
  kEqualModulus,
  kEqualLimbs,
  kDoubledCarry,
  kGcdSteps,
  kZeroWord,
  kZeroBase,
  kSingleFold,
  kShortCarry,
  kFoldBorrow,
  kLongExponent,
  kFreeze,
  kRootTwist,
  kWindowBits,
  kNarrowHoles,
  kSpill,
  kLowWordOne,
  kLogWrap,
  kLazySign,
  kLazyOverflow,
  kRealRoot,
  kSubfieldInverse,
  kFrobeniusEntry,
  kFrobeniusPeriod,
};

inline Fault active_fault = Fault::kNone;

inline bool planted(Fault fault) { return active_fault == fault; }

// Real libraries ship their constants as tables, so a fault must not reach their derivation.
template <class Derive>
auto without_fault(Derive derive) {
  const Fault saved = std::exchange(active_fault, Fault::kNone);
  auto constant = derive();
  active_fault = saved;
  return constant;
}

}  // namespace limbs
