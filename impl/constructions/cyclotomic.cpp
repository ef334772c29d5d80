// 1 + x + ... + x^d, for a prime d + 1. Frobenius permutes its roots as q permutes the units modulo
// d + 1, so it is irreducible exactly when q is a primitive root. The degree may be composite.
#include "impl/constructions/cases.hpp"
#include "irred/constructions.hpp"

namespace irred {

Built cyclotomic(const Field& field, std::uint64_t degree) {
  const auto size = detail::FieldSize::of(field);
  detail::check_degree(size, degree);
  const std::string reason = detail::cyclotomic_obstacle(size, {.value = degree});
  if (!reason.empty()) detail::refuse(detail::kCyclotomic, degree, reason);
  // A proof of degree 1 is always a linear one.
  const std::string_view name = degree == 1 ? detail::kLinear : detail::kCyclotomic;
  return {Polynomial(degree + 1, 1), detail::make_step(name, degree)};
}

}  // namespace irred
