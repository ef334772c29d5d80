// "primitive": is the polynomial irreducible, with x of order q^d - 1 modulo it? The order needs
// the primes of q^d - 1, so this op and "build" are the two that use FLINT.
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "oracles/order/primitivity.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

oracles::Primitivity& primitivity() {
  static oracles::Primitivity shared(0.05);
  return shared;
}

std::uint64_t bits_of_units(const FieldModel& field, std::uint64_t degree) {
  return degree * bit_length(field.order() - 1);
}

// Whether trial division leaves a word or a prime of q^d - 1, so that any library can factor it.
bool easily_factored(const FieldModel& field, std::uint64_t degree) {
  static const Integer small_primes = Integer::primorial(1 << 14);
  if (degree == 0 || bits_of_units(field, degree) > 600) return false;
  Integer rest = integer_power(field.order(), degree) - 1;
  for (Integer part = small_primes; !rest.fits_ulong_p() && part > 1; rest /= part)
    part = gcd(part, rest);
  return rest.fits_ulong_p() || mpz_probab_prime_p(rest.get_mpz_t(), 25) != 0;
}

Polynomial random_primitive(const Field& k, std::uint64_t d, Stream& s) {
  for (;;) {
    Polynomial f = random_irreducible(k, d, s);
    if (primitivity().decide(k.spec(), f) != oracles::Order::kShort) return f;
  }
}

Question power_of_generator(const Field& k, std::uint64_t d, Stream& s) {
  const Polynomial f = random_primitive(k, d, s);
  const auto primes = primitivity().primes(k.spec(), d).value_or(std::vector<Integer>{});
  if (primes.empty()) return test_question(k.spec(), f, true);
  const Polynomial power = oracles::Algebra(k.spec()).power({0, 1}, pick(primes, s), f);
  const Polynomial g = minimal_polynomial(k, power, f);
  return test_question(k.spec(), g.size() == f.size() ? g : f, true);
}

Question without_units(const Field& k, std::uint64_t d, Stream& s) {
  if (d == 1) return test_question(k.spec(), {0, 1}, true);
  for (;;) {
    const Kind& kind = pick(input_kinds(), s);
    if (kind.irreducible != false || !kind.fits(k.spec(), d)) continue;
    return test_question(k.spec(), monic(k, kind.make(k, d, s).request.polynomial()), false);
  }
}

const std::vector<Kind>& primitive_kinds() {
  static const std::vector<Kind> kinds = {
      {"generator", "a primitive polynomial", true, easily_factored,
       [](const Field& k, std::uint64_t d, Stream& s) {
         return test_question(k.spec(), random_primitive(k, d, s), true);
       }},
      {"power-of-generator", "an r-th power, which only the check of the prime r finds out", true,
       easily_factored, power_of_generator},
      {"no-field",
       "a reducible polynomial, or x, modulo which no power of x need be 1",
       {},
       easily_factored,
       without_units}};
  return kinds;
}

template <std::uint64_t kLeastBits, std::uint64_t kMostBits>
Cell cell_of_bits(std::uint64_t turn, Stream& stream) {
  for (;; turn = stream.next()) {
    const FieldModel field = draw_field(turn, stream);
    const std::uint64_t degree = log_uniform(1, kMostBits, stream);
    const std::uint64_t bits = bits_of_units(field, degree);
    if (bits >= kLeastBits && bits <= kMostBits && easily_factored(field, degree))
      return {field, degree};
  }
}

// Why it is not primitive, or nothing. No value where q^d - 1 resists factoring.
std::optional<std::string> why_not_primitive(const oracles::Request& request,
                                             const Cancel& cancel) {
  if (request.degree() == 0) return "it is a constant";
  const oracles::Verdict verdict = likely_irreducible(request.field, request.polynomial(), cancel);
  if (!verdict.irreducible())
    return "it is divisible by " + describe(request.field, verdict.factor);
  const oracles::Order order = primitivity().decide(request.field, request.polynomial(), cancel);
  if (order == oracles::Order::kUndecided) return std::nullopt;
  return order == oracles::Order::kShort ? "x does not have order q^d - 1 modulo it" : "";
}

void judge_primitive(Exchange& x) {
  const std::optional<std::string> why_not = why_not_primitive(x.request, x.cancel);
  if (!why_not) {
    x.unjudged();
  } else if (x.reply.flag("primitive") && !why_not->empty()) {
    x.wrong("false-primitive", *why_not, "says primitive");
  } else if (!x.reply.flag("primitive") && why_not->empty()) {
    x.wrong("false-imprimitive", "x has order q^d - 1 modulo it", "says not primitive");
  }
}

nlohmann::json primitive_vector(const oracles::Request& request) {
  const std::optional<std::string> why_not = why_not_primitive(request, {});
  return why_not ? vector_answer(request, {{"primitive", why_not->empty()}}) : nullptr;
}

}  // namespace

Operation primitive_operation() {
  return {.op = "primitive",
          .kinds = primitive_kinds(),
          .properties = {property_of_kinds("primitive", primitive_kinds(), cell_of_bits<1, 36>,
                                           kOften, "primitive",
                                           "primitive means irreducible, with x of order q^d - 1"),
                         property_of_kinds("primitive", primitive_kinds(), cell_of_bits<33, 300>, 6,
                                           "large-primitive",
                                           "so it does where q^d passes a word, or several")},
          .judge = judge_primitive,
          .gp = gp_order("f"),
          .vector = primitive_vector,
          .ordinary = {"generator", "power-of-generator"},
          // A library that factors by trial division is slow past 2^36, and has not hung.
          .tier =
              [](const FieldModel& field, std::uint64_t degree) {
                return bits_of_units(field, degree) <= 36 ? Tier::kCheap : Tier::kLarge;
              },
          .erratic = true};
}

}  // namespace irred::properties
