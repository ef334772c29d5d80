// How a caller gives up on a judge's work.
#pragma once

#include <chrono>
#include <functional>

#include "irred/types.hpp"

namespace irred::oracles {

/// Asked between steps of about one polynomial product. Returning true abandons the work.
using Cancel = std::function<bool()>;

/// Thrown when a Cancel returned true. It says nothing about the polynomial.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled before a verdict") {}
};

/// Cancels once that much wall-clock time has passed.
inline Cancel cancel_after(double seconds) {
  return [seconds, start = std::chrono::steady_clock::now()] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >=
           seconds;
  };
}

}  // namespace irred::oracles
