// Each relation is multiplicative, so it takes a factor to a factor.
#include "properties/inputs/relations.hpp"

#include <algorithm>
#include <numeric>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

std::uint64_t least_coprime(std::uint64_t degree) {
  std::uint64_t n = 2;
  while (std::gcd(n, degree) != 1) ++n;
  return n;
}

}  // namespace

bool relation_fits(std::string_view relation, const FieldModel& field, std::uint64_t degree) {
  if (degree == 0 || std::ranges::count(kRelations, relation) == 0) return false;
  if (relation == "scaling") return field.order() > 2;
  if (relation == "frobenius") return field.degree() > 1;
  if (relation == "change-of-modulus") return field.degree() > 1 && field.order() > 4;
  if (relation != "coprime-extension") return true;
  const FieldModel shape = {field.p, Polynomial(field.degree() * least_coprime(degree) + 1)};
  return bit_length(shape.order()) <= 260 && tier_of(shape, degree) <= Tier::kMedium;
}

Question related(std::string_view relation, const Question& question, Stream& stream) {
  const Field from = field_of(question.request.field);
  FieldModel target = from.spec();
  if (relation == "change-of-modulus") target = with_random_modulus(target, stream);
  if (relation == "coprime-extension") {
    target = default_field(target.p, target.degree() * least_coprime(question.request.degree()));
  }
  const Field to = field_of(target);
  const Element c = random_scalar(from, stream);
  const auto image = [&](Polynomial f) {
    if (f.empty()) return f;
    if (relation == "shift" || relation == "scaling") {
      const Polynomial inner = relation == "shift" ? Polynomial{c, 1} : Polynomial{0, c};
      return compose(from, {f, {1}}, {inner, {1}}).numerator;
    }
    if (relation == "reversal") std::ranges::reverse(f);
    if (relation == "frobenius") {
      for (Element& a : f) a = power(from, a, from.characteristic());
    }
    return target == from.spec() ? f : embed(from, to, f);
  };
  return test_question(target, image(question.request.polynomial()), question.irreducible,
                       image(question.factor));
}

}  // namespace irred::properties
