// Section 2.4, for any l: Kummer's construction over the field L of the l-th roots of unity, then
// the descent. The degree of L may be as large as l - 1.
#include "impl/constructions/base_change.hpp"
#include "impl/constructions/descent.hpp"
#include "impl/polynomials/small_moduli.hpp"
#include "irred/constructions.hpp"

namespace irred {
namespace detail {
namespace {

std::optional<Built> descend_binomial(const Field& field, const PrimePower& degree,
                                      const Isomorphism& kappa, const Element& element,
                                      const Task& task) {
  std::optional<Built> upper = kummer(kappa.field(), degree.value, element);
  if (!upper) return std::nullopt;
  const RootOfUnity root{sylow_order(kappa.field().order() - 1, degree.ell) * degree.value};
  return descend(kKummerDescent, field, kappa, std::move(*upper), root, task);
}

}  // namespace

Built drive_kummer_descent(const Field& field, const PrimePower& degree, const Task& task) {
  const Found<Polynomial> extension =
      random_modulus(field, multiplicative_order(field.order(), degree.ell), task.stream);
  const auto kappa =
      Isomorphism::from_extension(field, extension.value, task.stream.derive("model").next());
  Built built = retry_construction(task.stream, "element", 2, [&](Stream& draws) {
    return descend_binomial(field, degree, kappa, draws.below(kappa.field().order()), task);
  });
  built.step.computed["extension"] = extension.value;
  built.step.attempts["modulus"] = extension.attempts;
  return built;
}

}  // namespace detail

std::optional<Built> kummer_descent(const Field& field, std::uint64_t degree,
                                    const Polynomial& extension, const Polynomial& element) {
  const detail::PrimePower d = detail::require_case(detail::kKummerDescent, field, degree);
  const std::uint64_t n = detail::multiplicative_order(field.order(), d.ell);
  if (extension.size() != n + 1) {
    throw InvalidInput("the extension must have degree " + std::to_string(n));
  }
  // The polynomial does not depend on the second model of L, so any seed does.
  const auto kappa = Isomorphism::from_extension(field, extension, 0);
  const Vector coordinates =
      detail::to_digits(detail::from_digits(remainder(field, element, extension), field.order()),
                        field.characteristic(), kappa.field().degree());
  return detail::descend_binomial(field, d, kappa, kappa.from_model({coordinates}).front(),
                                  {Stream(0)});
}

}  // namespace irred
