// Short ways to write the usual requests.
#pragma once

#include "oracles/message.hpp"

namespace irred::oracles {

inline Request about(const std::string& op, const FieldModel& field, const std::string& routine,
                     const Polynomial& f) {
  return {op, field, {{"coefficients", f}}, routine};
}

inline Request to_build(const FieldModel& field, const std::string& routine, std::uint64_t degree,
                        std::uint64_t seed = 0) {
  return {"build", field, {{"degree", degree}, {"seed", seed}}, routine};
}

}  // namespace irred::oracles
