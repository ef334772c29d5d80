// "powmod": a power modulo a polynomial, against the reference's. Each kind fixes the exponent, the
// base or the divisor, and leaves the other two to chance.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;

// Long divisors get short exponents.
std::uint64_t exponent_bits(const Field& k, Degree d) {
  return std::clamp<std::uint64_t>(degree_of_size(k.spec(), 4000000) / d, 8, 600);
}

// Below `bound`, and zero half of the time.
Degree often_zero(Degree bound, Stream& s) { return s.next() % 2 == 0 ? 0 : s.below(bound); }

Polynomial scaled_operand(const Field& k, Degree d, Stream& s) {
  const Polynomial scalar{random_scalar(k, s)};
  return multiply(k, any_operand(k, d, s), scalar);
}

struct Power {
  Polynomial base;
  Polynomial divisor;
  Integer exponent;
};

template <void (*kChange)(const Field&, Degree, Stream&, Power&)>
Question power_with(const Field& k, Degree d, Stream& s) {
  const std::uint64_t bits = log_uniform(2, std::min<std::uint64_t>(exponent_bits(k, d), 130), s);
  Power request{s.next() % 4 == 0 && d > 1 ? Polynomial{0, 1}
                                           : scaled_operand(k, d - 1 - often_zero(d, s), s),
                any_operand(k, d, s), 2 + s.below(integer_power(2, bits))};
  kChange(k, d, s, request);
  return {.request = {"powmod",
                      k.spec(),
                      {{"coefficients", request.base},
                       {"exponent", request.exponent},
                       {"other", request.divisor}}}};
}

void any_power(const Field& /*k*/, Degree /*d*/, Stream& /*s*/, Power& /*request*/) {}

void tiny_exponent(const Field& /*k*/, Degree /*d*/, Stream& s, Power& request) {
  request.exponent = pick(std::array{0, 0, 1, 1, 2, 3}, s);
}

void word_exponent(const Field& k, Degree d, Stream& s, Power& request) {
  std::vector<std::uint64_t> edges = {8, 16, 31, 32, 53, 63, 64, 64, 64, 65, 128, 192, 256};
  std::erase_if(edges, [&](std::uint64_t bits) { return bits > exponent_bits(k, d); });
  const Integer edge = integer_power(2, pick(edges, s));
  const std::array<Integer, 5> near = {edge - 1, edge, edge + 1, edge + s.below(edge),
                                       edge * (1 + s.below(std::uint64_t{9}))};
  request.exponent = pick(near, s);
}

// A library may reduce the exponent by the order of a group that the base is not in.
void frobenius_exponent(const Field& k, Degree d, Stream& s, Power& request) {
  const std::uint64_t most =
      std::max<std::uint64_t>(exponent_bits(k, d) / bit_length(k.order()), 1);
  const Integer power =
      s.next() % 6 == 0
          ? k.characteristic()
          : integer_power(k.order(), std::min(pick(std::array<Degree, 4>{1, 1, 2, d}, s), most));
  const std::array<Integer, 5> near = {power, power, power - 1, (power - 1) / 2, power + 1};
  request.exponent = pick(near, s);
}

void long_base(const Field& k, Degree d, Stream& s, Power& request) {
  request.divisor = any_operand(k, s.next() % 3 == 0 ? d : log_uniform(1, d, s), s);
  const Polynomial cofactor = any_operand(k, d - degree_of(request.divisor), s);
  request.base = s.next() % 4 == 0 ? multiply(k, request.divisor, cofactor) : any_operand(k, d, s);
  if (s.next() % 2 == 0) tiny_exponent(k, d, s, request);
}

void constant_base(const Field& k, Degree d, Stream& s, Power& request) {
  request.base =
      pick(std::vector<Polynomial>{{}, {1}, {random_scalar(k, s)}, {random_scalar(k, s)}}, s);
  if (s.next() % 2 == 0) frobenius_exponent(k, d, s, request);
}

void shared_factor(const Field& k, Degree d, Stream& s, Power& request) {
  const Polynomial g =
      s.next() % 2 == 0 ? Polynomial{0, 1} : any_operand(k, log_uniform(1, d / 2, s), s);
  const Degree power = s.next() % 2 == 0 ? 1 : log_uniform(1, d / degree_of(g), s);
  request.divisor = oracles::Algebra(k.spec()).product(
      {{g, power}, {any_operand(k, d - power * degree_of(g), s)}});
  request.base = multiply(k, g, any_operand(k, often_zero(d - degree_of(g), s), s));
}

void plain_divisor(const Field& k, Degree d, Stream& s, Power& request) {
  const Element minus_one = k.characteristic() - 1;
  request.divisor = pick(std::vector<Polynomial>{{}, {minus_one}, {1}, {0, minus_one}}, s);
  request.divisor.resize(d);
  request.divisor.emplace_back(1);
}

// A library may take such a power by another routine, such as the binomial theorem.
void short_power(const Field& k, Degree d, Stream& s, Power& request) {
  const Degree degree = log_uniform(1, (d - 1) / 2, s);
  request.base = scaled_operand(k, degree, s);
  request.exponent = 2 + s.below((d - 1) / degree - 1);
}

const std::vector<Kind>& power_kinds() {
  static const std::vector<Kind> kinds = {
      {"any-power",
       "a reduced base, and an exponent of up to 130 bits",
       {},
       from_degree<1>,
       power_with<any_power>},
      {"word-exponent",
       "an exponent at or past the end of a machine word",
       {},
       from_degree<1>,
       power_with<word_exponent>},
      {"long-base",
       "a base at least as long as the divisor, and perhaps a multiple of it",
       {},
       from_degree<1>,
       power_with<long_base>},
      {"tiny-exponent",
       "the exponents 0 to 3, for which a library takes a short cut",
       {},
       from_degree<1>,
       power_with<tiny_exponent>},
      {"frobenius",
       "an exponent at or beside a power of q",
       {},
       from_degree<1>,
       power_with<frobenius_exponent>},
      {"shared-factor",
       "a base that is no unit modulo the divisor",
       {},
       from_degree<2>,
       power_with<shared_factor>},
      {"constant-base",
       "a base that is zero or a constant",
       {},
       from_degree<1>,
       power_with<constant_base>},
      {"plain-divisor",
       "a divisor such as x^d, x^d - 1 or x^d - x",
       {},
       from_degree<1>,
       power_with<plain_divisor>},
      {"short-power",
       "a power that stays shorter than the divisor",
       {},
       from_degree<3>,
       power_with<short_power>}};
  return kinds;
}

Cell short_divisor(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  return {field, draw_crossover(1, std::min<Degree>(degree_of_size(field, 8000), 130), stream)};
}

Cell long_divisor(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const Degree most =
      std::min<Degree>(degree_of_size(field, turn % 8 == 7 ? 500000 : 100000), 21000);
  return {field, draw_crossover(std::min<Degree>(most / 4, 100), most, stream)};
}

oracles::Reply right_power(const oracles::Request& request, const Cancel& cancel) {
  const oracles::Algebra algebra(request.field, cancel);
  return {{"coefficients", algebra.power(request.polynomial(), request.integer("exponent"),
                                         request.polynomial("other"))}};
}

void judge_powmod(Exchange& x) {
  const oracles::Request& request = x.request;
  const bool open =
      request.integer("exponent") == 0 && x.reply.polynomial().empty() &&
      oracles::Algebra(request.field).divides(request.polynomial("other"), request.polynomial());
  expect(x, open ? "zero-to-the-zero" : "wrong-power", right_power(request, x.cancel));
  x.result.excused = open;
}

}  // namespace

Operation powmod_operation() {
  return {.op = "powmod",
          .kinds = power_kinds(),
          .properties = {property_of_kinds(
                             "powmod", power_kinds(), short_divisor, kOften, "powers",
                             "powers modulo a polynomial are right for every size of exponent"),
                         property_of_kinds("powmod", power_kinds(), long_divisor, kSeldom,
                                           "long-powers", "so they are modulo a long polynomial")},
          .judge = judge_powmod,
          .gp = gp_print("f^n modulo g is ", "liftall(Mod(f, g)^n)"),
          .vector =
              [](const auto& request) { return vector_answer(request, right_power(request, {})); },
          .undefined =
              [](const oracles::Request& request) {
                return request.polynomial().empty() && request.integer("exponent") == 0;
              }};
}

}  // namespace irred::properties
