// Section 4: the fibre of a chain of l-isogenies.
#pragma once

#include <optional>

#include "impl/constructions/cases.hpp"
#include "impl/curves/search.hpp"

namespace irred::detail {

/// The planner's choices.
struct CurveRoute {
  std::string_view construction = kIsogeny;  ///< kTateIsogeny solves for the first curve.
  CurveTest test = CurveTest::kSteps;
  bool count = true;  ///< Take kernels from the point count, instead of division polynomials.
  std::uint64_t trials = 1;

  [[nodiscard]] bool tate() const { return construction == kTateIsogeny; }
};

/// Frobenius multiplies the points B of the fibre, which have the given order, by lambda.
struct Eigenvalue {
  Curve curve;
  Integer lambda;
  Integer order;
};

struct Fibre {
  Built built;
  std::optional<Eigenvalue> frobenius;  ///< Known if the points were counted.
};

Fibre isogeny_fibre(const Field& field, const PrimePower& degree, const CurveRoute& route,
                    const Task& task);

}  // namespace irred::detail
