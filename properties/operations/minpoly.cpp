// "minpoly": the minimal polynomial of an element of an extension. It is the one irreducible that
// vanishes there, so the reference substitutes and tests.
#include <nlohmann/json.hpp>
#include <numeric>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;

Question element_question(const Field& k, const Polynomial& extension, const Polynomial& element) {
  const Polynomial reduced = remainder(k, element, extension);
  return {.request = {"minpoly", k.spec(), {{"coefficients", reduced}, {"extension", extension}}}};
}

Polynomial any_element(const Field& k, Degree d, Stream& s) {
  const Polynomial f = any_operand(k, s.next() % 2 == 0 ? d - 1 : s.below(d), s);
  return multiply(k, f, Polynomial{random_scalar(k, s)});
}

// The trace of a random element down to the subfield.
Question in_subfield(const Field& k, Degree d, Stream& s) {
  Degree degree = d / pick(prime_divisors(d), s);
  if (degree > 1 && s.next() % 3 == 0) degree /= pick(prime_divisors(degree), s);
  const Polynomial extension = random_irreducible(k, d, s);
  const oracles::Algebra algebra(k.spec());
  Polynomial conjugate = any_element(k, d, s);
  Polynomial trace = conjugate;
  for (Degree i = 1; i < d / degree; ++i) {
    conjugate = algebra.power(conjugate, integer_power(k.order(), degree), extension);
    trace = add(k, trace, conjugate);
  }
  return element_question(k, extension, trace);
}

const std::vector<Kind>& minpoly_kinds() {
  using K = const Field&;
  static const std::vector<Kind> kinds = {
      {"any-element",
       "an element that most likely generates the extension",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         const Polynomial extension = random_irreducible(k, d, s);
         return element_question(k, extension, any_element(k, d, s));
       }},
      {"in-subfield",
       "an element of a proper subfield, whose characteristic polynomial is a power",
       {},
       [](const FieldModel& k, Degree d) {
         return d > 3 && prime_divisors(d)[0] < d && tier_of(k, d) <= Tier::kMedium;
       },
       in_subfield},
      {"in-base-field",
       "zero, one, or another constant",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         const Polynomial extension = random_irreducible(k, d, s);
         return element_question(k, extension,
                                 pick(std::vector<Polynomial>{{}, {1}, {random_scalar(k, s)}}, s));
       }},
      {"monomial",
       "a power of x in a structured extension, where a projection may see too little",
       {},
       from_degree<2>,
       [](K k, Degree d, Stream& s) {
         const Polynomial extension = build(k, d, {.seed = s.next(), .progress = {}}).polynomial;
         Polynomial power = inflated({0, 1}, log_uniform(1, d - 1, s));
         if (s.next() % 2 == 0) power[0] = s.below(k.order());
         return element_question(k, extension, power);
       }},
      {"over-prime-field",
       "an element and an extension that are defined over the prime field",
       {},
       [](const FieldModel& k, Degree d) {
         return k.degree() > 1 && d > 0 && std::gcd(d, k.degree()) == 1;
       },
       [](K k, Degree d, Stream& s) {
         const Field prime = field_of({k.characteristic(), {}});
         const Polynomial extension = random_irreducible(prime, d, s);
         return element_question(k, extension, any_element(prime, d, s));
       }}};
  return kinds;
}

void judge_minpoly(Exchange& x) {
  const FieldModel& field = x.request.field;
  const Polynomial& extension = x.request.polynomial("extension");
  const Polynomial& f = x.reply.polynomial();
  std::string proof;
  if (degree_of(f) == 0 || degree_of(extension) % degree_of(f) != 0) {
    proof = "its degree does not divide the extension's";
  } else if (!oracles::is_root(field, f, extension, x.request.polynomial(), x.cancel)) {
    proof = "it does not vanish at the element";
  } else if (const oracles::Verdict verdict = likely_irreducible(field, f, x.cancel);
             !verdict.irreducible()) {
    proof = "it is divisible by " + describe(field, verdict.factor);
  } else {
    return;
  }
  // The extension is impl/'s, so it is tested before a library is blamed.
  if (!oracles::rabin(field, extension, x.cancel))
    throw Violation("wrong-known-answer", "inputs",
                    describe(x.request) + ", that extension is reducible");
  x.wrong("wrong-minpoly", proof);
}

nlohmann::json minpoly_vector(const oracles::Request& request) {
  if (tier_of(request.field, request.degree()) > Tier::kCheap) return nullptr;
  const Polynomial f =
      oracles::Algebra(request.field)
          .minimal_polynomial(request.polynomial(), request.polynomial("extension"));
  return vector_answer(request, {{"coefficients", f}});
}

}  // namespace

Operation minpoly_operation() {
  return {.op = "minpoly",
          .kinds = minpoly_kinds(),
          .properties = {property_of_kinds(
              "minpoly", minpoly_kinds(), small_cell, kOften, "minimal-polynomials",
              "an element has the minimal polynomial of its own subfield")},
          .judge = judge_minpoly,
          .gp =
              "t = varhigher(\"t\"); b = Mod(f, g); c = b; m = 1;\n"
              "until(c == b, m *= t - c; c = c^q);\n"
              "m = one * Pol([polcoef(liftpol(k), 0, x) | k <- Vec(m)]);\n" +
              gp_print("the minimal polynomial of f modulo g is ", "lift(m)"),
          .vector = minpoly_vector};
}

}  // namespace irred::properties
