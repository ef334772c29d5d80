// Each fault here has been reproduced in the library's own program or in a few lines against it.
#include "properties/stock_faults.hpp"

#include "properties/judge.hpp"

namespace irred::properties {

std::optional<std::string> stock_fault(const std::string& oracle, const std::string& version,
                                       const Question& question, const std::string& symptom) {
  const oracles::Request& request = question.request;
  const std::uint64_t degree = degree_of(request);
  // In gp, polisirreducible(ffinit(3, 66)) is 0. So it is for most of 6 m with m prime to 6.
  if (oracle == "pari" && version == "2.15.2" && request.routine == "ffinit" &&
      symptom == "reducible-output" && request.field.order() == 3 && degree >= 66 &&
      (degree % 36 == 6 || degree % 36 == 30)) {
    return "pari:build/ffinit:reducible-output:p3:degree-6m";
  }
  // It factors, and for some states of its generator fails to split factors of one degree.
  if (oracle == "pari" && version == "2.15.2" && request.routine == "polisirreducible" &&
      symptom == kHang && request.field.p == 2 && request.field.degree() > 1 && degree > 100 &&
      !question.factor.empty()) {
    return "pari:test/polisirreducible:hang:p2-extension:equal-degrees";
  }
  // It accepts x^2 + x over GF(2) at any number of iterations: the trace that it tests is zero.
  if (oracle == "ntl" && version == "11.5.1" && request.routine.ends_with("::ProbIrredTest") &&
      symptom == kFalseIrreducible && Integer(degree) % request.field.p == 0) {
    return "ntl:test/ProbIrredTest:false-irreducible:p-divides-degree";
  }
  return std::nullopt;
}

}  // namespace irred::properties
