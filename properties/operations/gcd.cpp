// "gcd": the greatest common divisor, up to a constant. Pairs are made by running Euclid's
// algorithm backwards from the gcd, so their whole sequence of quotients is chosen.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <span>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;
using Matrix = std::array<Polynomial, 4>;

// The product of the matrices (q 1; 1 0) for quotients of those degrees. Its first column is a pair
// of coprime monic polynomials, and its determinant is 1 or -1.
Matrix convergents(const Field& k, std::span<const Degree> degrees, Stream& s) {
  if (degrees.empty()) return {{{1}, {}, {}, {1}}};
  if (degrees.size() == 1) return {any_operand(k, degrees[0], s), {1}, {1}, {}};
  const Matrix a = convergents(k, degrees.first(degrees.size() / 2), s);
  const Matrix b = convergents(k, degrees.subspan(degrees.size() / 2), s);
  const auto entry = [&](std::size_t row, std::size_t column) {
    return add(k, multiply(k, a.at(2 * row), b.at(column)),
               multiply(k, a.at(2 * row + 1), b.at(2 + column)));
  };
  return {entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)};
}

Question gcd_question(const Field& k, Polynomial f, Polynomial g, Stream& s,
                      std::vector<Polynomial> cofactors = {}) {
  if (s.next() % 2 == 0) {
    f.swap(g);
    std::ranges::reverse(cofactors);
  }
  return {.request = {"gcd", k.spec(), {{"coefficients", f}, {"other", g}}},
          .cofactors = cofactors};
}

// One quotient in `rarity` is long. A sequence has at most some 2,000 of them.
Question from_quotients(const Field& k, Degree d, const Polynomial& gcd, Degree rarity, Stream& s) {
  std::vector<Degree> degrees;
  for (Degree left = d - degree_of(gcd); left > 0; left -= degrees.back()) {
    const Degree plain = 1 + s.below(d / 1000 + 1);
    degrees.push_back(std::min(left, s.below(rarity) == 0 ? log_uniform(2, left, s) : plain));
  }
  Matrix m = convergents(k, degrees, s);
  if (s.next() % 4 == 0 && m[2].size() < m[0].size()) {  // A first quotient of degree 0.
    m[2] = add(k, m[2], m[0]);
    m[3] = add(k, m[3], m[1]);
  }
  return gcd_question(k, multiply(k, m[0], gcd), multiply(k, m[2], gcd), s, {m[3], m[1]});
}

Polynomial some_gcd(const Field& k, Degree d, Stream& s) {
  return any_operand(k, s.next() % 2 == 0 ? s.below(d) : log_uniform(1, d, s) - 1, s);
}

const std::vector<Kind>& gcd_kinds() {
  using K = const Field&;
  constexpr Degree kNever = UINT64_MAX;
  static const std::vector<Kind> kinds = {
      {"common-factor",
       "a common factor, and quotients of the least degree",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) { return from_quotients(k, d, some_gcd(k, d, s), kNever, s); }},
      {"long-quotients",
       "remainders that drop by many degrees at each step",
       {},
       from_degree<2>,
       [](K k, Degree d, Stream& s) { return from_quotients(k, d, some_gcd(k, d - 1, s), 1, s); }},
      {"coprime",
       "a gcd of 1, after the longest sequence",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) { return from_quotients(k, d, {1}, kNever, s); }},
      {"one-long-quotient",
       "a long quotient within an ordinary sequence, where a half-gcd halves",
       {},
       from_degree<4>,
       [](K k, Degree d, Stream& s) {
         return from_quotients(k, d, some_gcd(k, d / 2, s), d / 4 + 1, s);
       }},
      {"one-divides",
       "one input divides the other, or equals it",
       {},
       from_degree<0>,
       [](K k, Degree d, Stream& s) {
         const Polynomial g = any_operand(k, s.next() % 4 == 0 ? d : s.below(d + 1), s);
         return gcd_question(k, multiply(k, g, any_operand(k, d - degree_of(g), s)), g, s);
       }},
      {"zero-or-constant",
       "one input is zero or a constant",
       {},
       from_degree<0>,
       [](K k, Degree d, Stream& s) {
         const Polynomial f = d == 0 && s.next() % 4 == 0 ? Polynomial{} : any_operand(k, d, s);
         const Polynomial g(s.next() % 2, 1);
         return gcd_question(k, f, g, s);
       }},
      {"shared-powers",
       "a factor, often x, that divides them to different powers",
       {},
       [](const FieldModel& k, Degree d) { return d >= 2 && d <= degree_of_size(k, 20000); },
       [](K k, Degree d, Stream& s) {
         const Polynomial g =
             s.next() % 2 == 0 ? Polynomial{0, 1} : any_operand(k, log_uniform(1, d / 2, s), s);
         const auto multiple = [&](Degree degree) {
           const Degree power = log_uniform(1, degree / degree_of(g), s);
           return oracles::Algebra(k.spec()).product(
               {{g, power}, {any_operand(k, degree - power * degree_of(g), s)}});
         };
         const Polynomial f = multiple(d);
         return gcd_question(k, f, multiple(degree_of(g) + s.below(d - degree_of(g) + 1)), s);
       }},
      {"binomials",
       "x^a - 1 and x^b - 1, whose gcd is that for the gcd of a and b",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         const auto binomial = [&](Degree n) { return inflated({k.characteristic() - 1, 1}, n); };
         const Degree other = 1 + s.below(d);
         return gcd_question(k, binomial(d), binomial(other), s);
       }},
      {"close-pair",
       "inputs that differ only in their lowest terms, so a half-gcd ends before it has halved",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         const Polynomial f = any_operand(k, d, s);
         const Polynomial gap = any_operand(k, s.next() % 2 == 0 ? 0 : log_uniform(1, d, s) - 1, s);
         return gcd_question(k, f, add(k, f, gap), s);
       }}};
  return kinds;
}

Cell short_pair(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const Degree most = std::min<Degree>(degree_of_size(field, 10000), 200);
  return {field, stream.next() % 24 == 0
                     ? 0
                     : draw_crossover(stream.next() % 2 == 0 ? 1 : most / 16, most, stream)};
}

Cell long_pair(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  const Degree most =
      std::min<Degree>(degree_of_size(field, turn % 8 == 7 ? 500000 : 150000), 21000);
  return {field, draw_crossover(std::min<Degree>(most / 4, 128), most, stream)};
}

// A common divisor is the greatest if it is a combination of the two. Checking that is much quicker
// than Euclid's algorithm.
void judge_gcd(Exchange& x) {
  const oracles::Algebra algebra(x.request.field, x.cancel);
  const Polynomial f = algebra.monic(x.request.polynomial());
  const Polynomial g = algebra.monic(x.request.polynomial("other"));
  const Polynomial given = algebra.monic(x.reply.polynomial());
  const auto common = [&](const Polynomial& h) {
    return algebra.divides(h, f) && algebra.divides(h, g);
  };
  if (!common(given)) {
    x.wrong("wrong-gcd", "that does not divide both");
    return;
  }
  Polynomial greatest;
  if (const std::vector<Polynomial>& by = x.question.cofactors; !by.empty())
    greatest =
        algebra.monic(algebra.difference(algebra.product(by[0], f), algebra.product(by[1], g)));
  if (greatest.empty() || (greatest != given && !common(greatest))) greatest = algebra.gcd(f, g);
  if (greatest != given)
    x.wrong("wrong-gcd", describe(x.request.field, greatest) + " divides both");
}

nlohmann::json gcd_vector(const oracles::Request& request) {
  const oracles::Algebra algebra(request.field);
  return vector_answer(
      request, {{"coefficients", algebra.gcd(request.polynomial(), request.polynomial("other"))}});
}

}  // namespace

Operation gcd_operation() {
  return {.op = "gcd",
          .kinds = gcd_kinds(),
          .properties = {property_of_kinds("gcd", gcd_kinds(), short_pair, kOften, "gcds",
                                           "gcds are right for every shape of remainder sequence"),
                         property_of_kinds("gcd", gcd_kinds(), long_pair, kSeldom, "long-gcds",
                                           "so they are at the lengths of a half-gcd")},
          .judge = judge_gcd,
          .gp = "h = gcd(f, g);\n" +
                gp_print("their monic gcd is ", "if(h == 0, 0, lift(h / pollead(h)))"),
          .vector = gcd_vector,
          .undefined = [](const oracles::Request& request) { return request.length() == 0; }};
}

}  // namespace irred::properties
