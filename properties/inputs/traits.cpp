#include "properties/inputs/traits.hpp"

#include <algorithm>

#include "oracles/algebra.hpp"

namespace irred::properties {

Traits traits_of(const Question& question) {
  const oracles::Request& request = question.request;
  const bool monic = oracles::Routine{.op = request.op, .monic_only = true}.takes_operands(request);
  Traits plain = monic ? 0 : kNonMonic;
  if (request.schema().operands.size() != 1 || !request.has("coefficients")) return plain;
  const Polynomial& f = request.polynomial();
  if (!f.empty() && f[0] == 0) plain |= kFactorX;
  if (is_square_free(question)) return plain;
  const bool flat = oracles::Algebra(question.request.field).derivative(f).empty();
  return plain | kRepeatedFactor | (flat ? kInseparable : 0);
}

bool is_square_free(const Question& question) {
  if (!question.request.has("coefficients")) return true;
  const Polynomial& f = question.request.polynomial();
  if (degree_of(f) < 2 || question.irreducible == true) return true;
  const auto single = [](const oracles::Factor& factor) { return factor.multiplicity == 1; };
  if (!question.factors.empty()) return std::ranges::all_of(question.factors, single);
  const oracles::Algebra algebra(question.request.field);
  return degree_of(algebra.gcd(f, algebra.derivative(f))) == 0;
}

std::string field_band(const FieldModel& field) {
  const std::string suffix = field.degree() > 1 ? "-extension" : "";
  if (field.p < 64) return "p" + field.p.get_str() + suffix;
  std::uint64_t least = 7;
  for (const std::uint64_t most : {8, 16, 31, 32, 50, 53, 60, 62, 63, 64, 128}) {
    if (bit_length(field.p) <= most) {
      return "p" + (least < most ? std::to_string(least) + "to" : "") + std::to_string(most) +
             "bit" + suffix;
    }
    least = most + 1;
  }
  return "pover128bit" + suffix;
}

}  // namespace irred::properties
