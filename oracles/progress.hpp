// How a long test tells its caller where it has got to.
#pragma once

#include <string_view>

#include "oracles/reference.hpp"

namespace irred::oracles {

/// Takes the name of a stage, and the share of it that is done. A stage may end early. The calls
/// can be microseconds apart.
using Progress = std::function<void(std::string_view stage, double share)>;

/// The reference's test, which here tells how many of the degrees up to d/2 it has ruled out.
Verdict ben_or(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
               const Progress& progress);
Verdict quickest_test(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
                      const Progress& progress);

}  // namespace irred::oracles
