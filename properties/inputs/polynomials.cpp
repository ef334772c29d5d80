#include "properties/inputs/polynomials.hpp"

#include <tuple>

#include "irred/algebra.hpp"
#include "oracles/reference.hpp"
#include "properties/inputs/cache.hpp"

namespace irred::properties {

Polynomial random_irreducible(const Field& field, std::uint64_t degree, Stream& stream) {
  if (degree == 1) return {stream.below(field.order()), 1};
  static Cache<std::tuple<Integer, Polynomial, std::uint64_t>, Sampler> samplers(512);
  const auto make = [&] { return Sampler(field, degree); };
  const Sampler sampler =
      degree > 64 ? make() : samplers.get({field.spec().p, field.spec().modulus, degree}, make);
  return sampler.draw(stream.next()).polynomial;
}

Polynomial random_monic(const FieldModel& field, std::uint64_t degree, Stream& stream) {
  const Integer q = field.order();
  Polynomial f(degree + 1, 1);
  for (std::uint64_t i = 0; i < degree; ++i) f[i] = stream.below(q);
  return f;
}

Polynomial inflated(const Polynomial& f, std::uint64_t k) {
  Polynomial g(degree_of(f) * k + 1);
  for (std::size_t i = 0; i < f.size(); ++i) g[i * k] = f[i];
  return g;
}

Element small_element(const Field& field, Stream& stream) {
  const Integer& q = field.order();
  const Element size = 1 + stream.below(q < 9 ? Integer(q - 1) : Integer(8));
  return stream.next() % 2 == 0 ? size : Element(q - size);
}

Polynomial few_terms(const Field& field, std::uint64_t degree, Stream& stream) {
  Polynomial f(degree + 1);
  for (auto terms = stream.below(std::uint64_t{4}); terms > 0; --terms) {
    f[stream.below(degree)] = small_element(field, stream);
  }
  f[0] = small_element(field, stream);
  f[degree] = 1;
  return f;
}

Question decided(const FieldModel& field, Polynomial f) {
  oracles::Verdict verdict = oracles::ben_or(field, f);
  return test_question(field, std::move(f), verdict.irreducible(), std::move(verdict.factor));
}

Polynomial numbered_polynomial(const Integer& base, std::uint64_t degree, Integer number) {
  Polynomial f(degree + 1, 1);
  for (std::uint64_t i = 0; i < degree; ++i, number /= base) f[i] = number % base;
  return f;
}

Element random_scalar(const Integer& order, Stream& stream) {
  if (order == 2) return 1;
  if (stream.next() % 4 == 0) return order - 1;
  return 2 + stream.below(Integer(order - 2));
}

Question scaled(const Field& field, Question question, const Element& c) {
  question.request["coefficients"] = multiply(field, question.request.polynomial(), Polynomial{c});
  return question;
}

Polynomial monic(const Field& field, const Polynomial& f) {
  return f.back() == 1 ? f : multiply(field, f, Polynomial{power(field, f.back(), -1)});
}

}  // namespace irred::properties
