#include "impl/constructions/base_change.hpp"

#include "impl/constructions/descent.hpp"
#include "impl/polynomials/small_moduli.hpp"

namespace irred::detail {

Built base_change(std::string_view construction, const Field& field, const PrimePower& degree,
                  std::uint64_t n, const CurveRoute& route, const Task& task) {
  task.report("building an extension of degree " + std::to_string(n));
  const Found<Polynomial> extension = random_modulus(field, n, task.stream);
  const auto kappa =
      Isomorphism::from_extension(field, extension.value, task.stream.derive("model").next());
  Fibre fibre = isogeny_fibre(kappa.field(), degree, route, task.derive("upper"));
  const FrobeniusAction action = fibre.frobenius ? *fibre.frobenius : FrobeniusAction();
  Built built = descend(construction, field, kappa, std::move(fibre.built), action, task);
  built.step.computed["extension"] = extension.value;
  built.step.attempts["modulus"] = extension.attempts;
  return built;
}

}  // namespace irred::detail
