// The kinds of input. Irreducible factors come from impl/, and a reducible polynomial is a product
// of them with chosen degrees.
#include "properties/inputs/kinds.hpp"

#include <algorithm>
#include <numeric>

#include "irred/algebra.hpp"
#include "properties/inputs/elements.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/inputs/towers.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;
using Degrees = std::vector<Degree>;

Question irreducible_input(const Field& field, Polynomial f) {
  return test_question(field.spec(), std::move(f), true);
}

Question product(const Field& field, const std::vector<Polynomial>& factors) {
  Polynomial f = {1};
  for (const Polynomial& factor : factors) f = multiply(field, f, factor);
  return test_question(field.spec(), std::move(f), false, factors.front());
}

// The factors are distinct and none is x, as far as the field has enough irreducibles.
Question with_degrees(const Field& field, const Degrees& degrees, Stream& stream) {
  std::vector<Polynomial> factors;
  for (const Degree degree : degrees) {
    Polynomial g = random_irreducible(field, degree, stream);
    for (int tries = 0; tries < 12 && (g[0] == 0 || std::ranges::count(factors, g) > 0); ++tries) {
      g = random_irreducible(field, degree, stream);
    }
    factors.push_back(std::move(g));
  }
  return product(field, factors);
}

Degrees proper_divisors(Degree n) {
  Degrees divisors;
  for (Degree k = 1; k <= n / 2; ++k) {
    if (n % k == 0) divisors.push_back(k);
  }
  return divisors;
}

// Proper divisors of d that sum to d. They begin with the prime powers in d, so that x^(q^d) = x
// and, if d has two primes, no smaller power of Frobenius fixes x.
Degrees dividing_degrees(Degree d, Stream& stream) {
  Degrees degrees;
  Degree rest = d;
  for (const Degree prime : prime_divisors(d)) {
    Degree power = prime;
    while (d % (power * prime) == 0) power *= prime;
    degrees.push_back(power == d ? d / prime : power);
    rest -= degrees.back();
  }
  Degrees divisors = proper_divisors(d);
  while (rest > 0) {
    while (divisors.back() > rest) divisors.pop_back();
    degrees.push_back(std::max(pick(divisors, stream), pick(divisors, stream)));
    if (degrees.size() > 5) degrees.back() = divisors.back();
    rest -= degrees.back();
  }
  return degrees;
}

Degrees random_partition(Degree d, Degree least, Stream& stream) {
  Degrees degrees;
  Degree rest = d;
  do {
    degrees.push_back(least + stream.below(rest - 2 * least + 1));
    rest -= degrees.back();
  } while (rest >= 2 * least && stream.next() % 3 != 0);
  degrees.push_back(rest);
  return degrees;
}

Degree some_prime_divisor(Degree n, Stream& stream) { return pick(prime_divisors(n), stream); }

Polynomial saturated(const Field& field, Degree d, Stream& stream) {
  Polynomial f(d + 1, field.order() - 1);
  for (int changes = 0; changes < 4; ++changes) f[stream.below(d)] = small_element(field, stream);
  f[stream.below(d)] = stream.below(field.order());
  if (stream.next() % 2 == 0) f[d] = 1;
  return f;
}

Polynomial palindrome(const Field& field, Degree d, Stream& stream) {
  Polynomial f(d + 1, 1);
  for (Degree i = 1; 2 * i <= d; ++i) f[i] = f[d - i] = stream.below(field.order());
  return f;
}

// The search is bounded, since some degrees have few irreducibles of a shape.
template <Polynomial (*kShape)(const Field&, Degree, Stream&)>
Question irreducible_of_shape(const Field& field, Degree d, Stream& stream) {
  for (Degree tries = 0; tries < 8 * d; ++tries) {
    Question question = decided(field.spec(), kShape(field, d, stream));
    if (question.irreducible == true) return question;
  }
  return irreducible_input(field, build(field, d).polynomial);
}

// An irreducible of a proper subfield, whose index in the field is a prime that does or does not
// divide the degree. It splits in the first case alone.
Polynomial from_subfield(const Field& field, Degree d, bool splits, Stream& stream) {
  Degrees indices = prime_divisors(field.degree());
  std::erase_if(indices, [&](Degree r) { return (d % r == 0) != splits; });
  const Degree w = field.degree();
  const bool prime = (std::gcd(d, w) > 1) == splits && stream.next() % 2 == 0;
  const Field subfield =
      field_of(default_field(field.characteristic(), prime ? 1 : w / pick(indices, stream)));
  return embed(subfield, field, random_irreducible(subfield, d, stream));
}

bool has_subfield(const FieldModel& field, Degree d, bool splits) {
  return d > 0 && std::ranges::any_of(prime_divisors(field.degree()),
                                      [&](Degree r) { return (d % r == 0) == splits; });
}

Question extreme_coefficients(const Field& field, Degree d, Stream& stream) {
  const Integer& q = field.order();
  const Integer top_bit = integer_power(2, bit_length(q - 1) - 1);
  const Polynomial values = {0, 1, q - 1, q - 1, q - 2, q / 2, (q + 1) / 2 % q, top_bit};
  Polynomial f(d + 1, stream.next() % 4 == 0 ? q - 1 : Integer(1));
  for (Degree i = 0; i < d; ++i) f[i] = pick(values, stream);
  return decided(field.spec(), f);
}

// x^d - 1, x^d + 1, x^d - x - 1, x^d - x, x^d, or 1 + x + ... + x^d.
Question textbook(const Field& field, Degree d, Stream& stream) {
  const Element minus_one = field.characteristic() - 1;
  const std::vector<Polynomial> tails = {{minus_one},    {1}, {minus_one, minus_one},
                                         {0, minus_one}, {},  Polynomial(d, 1)};
  Polynomial f = pick(tails, stream);
  f.resize(d);
  f.emplace_back(1);
  return decided(field.spec(), f);
}

template <Tier kTier>
bool up_to_tier(const FieldModel& field, Degree d) {
  return d >= 1 && tier_of(field, d) <= kTier;
}

bool composite_degree(const FieldModel& /*field*/, Degree d) {
  return d > 1 && prime_divisors(d).front() < d;
}

std::vector<Kind> irreducible_kinds() {
  return {
      {"dense", "a uniformly random irreducible, on which no test can stop early", true,
       from_degree<1>,
       [](const Field& k, Degree d, Stream& s) {
         return irreducible_input(k, random_irreducible(k, d, s));
       }},
      {"sparse", "an irreducible with few terms, for special-cased reduction", true,
       [](const FieldModel& k, Degree d) {
         return up_to_tier<Tier::kCheap>(k, d) || (k.order() == 2 && d > 0 && d <= 250);
       },
       irreducible_of_shape<few_terms>},
      {"saturated", "an irreducible with most coefficients q - 1, where sums overflow first", true,
       [](const FieldModel& k, Degree d) {
         return k.order() > 2 && up_to_tier<Tier::kCheap>(k, d);
       },
       irreducible_of_shape<saturated>},
      {"palindrome", "an irreducible that is its own reversal, so its roots pair with inverses",
       true,
       [](const FieldModel& k, Degree d) { return d % 2 == 0 && up_to_tier<Tier::kCheap>(k, d); },
       irreducible_of_shape<palindrome>},
      {"structured", "an irreducible as a construction gives it: a binomial, a tower, a period",
       true, from_degree<1>,
       [](const Field& k, Degree d, Stream& s) {
         return irreducible_input(k, build(k, d, {.seed = s.next(), .progress = {}}).polynomial);
       }},
      {"non-monic", "an irreducible whose leading coefficient is not 1", true,
       [](const FieldModel& k, Degree d) { return d > 0 && k.order() > 2; },
       [](const Field& k, Degree d, Stream& s) {
         const Element c = random_scalar(k, s);
         return scaled(k, irreducible_input(k, random_irreducible(k, d, s)), c);
       }},
      {"subfield-coefficients", "an irreducible with coefficients in a proper subfield", true,
       [](const FieldModel& k, Degree d) { return has_subfield(k, d, false); },
       [](const Field& k, Degree d, Stream& s) {
         return irreducible_input(k, from_subfield(k, d, false, s));
       }}};
}

std::vector<Kind> square_free_kinds() {
  return {
      {"times-x", "x times an irreducible: the factor x is easily missed", false, from_degree<2>,
       [](const Field& k, Degree d, Stream& s) {
         return product(k, {{0, 1}, random_irreducible(k, d - 1, s)});
       }},
      {"one-root", "a linear factor times an irreducible: only the first gcd shows it", false,
       from_degree<2>,
       [](const Field& k, Degree d, Stream& s) { return with_degrees(k, {1, d - 1}, s); }},
      {"two-factors", "two irreducibles and no root: only one gcd of Ben-Or's shows it", false,
       from_degree<4>,
       [](const Field& k, Degree d, Stream& s) {
         const Degree first = log_uniform(2, d / 2, s);
         return with_degrees(k, {first, d - first}, s);
       }},
      {"two-halves", "two irreducibles of half the degree: only the last gcd shows it", false,
       from_degree<2>,
       [](const Field& k, Degree d, Stream& s) { return with_degrees(k, {d / 2, d - d / 2}, s); }},
      {"equal-degrees", "r factors of degree d/r: Rabin's test needs the gcd for that prime r",
       false, composite_degree,
       [](const Field& k, Degree d, Stream& s) {
         const Degree r = some_prime_divisor(d, s);
         return with_degrees(k, Degrees(r, d / r), s);
       }},
      {"dividing-degrees",
       "factor degrees that divide d, so that x^(q^d) = x as for an irreducible", false,
       composite_degree,
       [](const Field& k, Degree d, Stream& s) {
         return with_degrees(k, dividing_degrees(d, s), s);
       }},
      {"large-factors", "no factor below a quarter of the degree: every early gcd is 1", false,
       from_degree<5>,
       [](const Field& k, Degree d, Stream& s) {
         return with_degrees(k, random_partition(d, d / 4 + 1, s), s);
       }},
      {"partition", "factor degrees that are a random partition of d", false, from_degree<2>,
       [](const Field& k, Degree d, Stream& s) {
         return with_degrees(k, random_partition(d, 1, s), s);
       }},
      {"all-roots", "a product of linear factors: the gcd with x^q - x is the whole polynomial",
       false, [](const FieldModel& k, Degree d) { return d > 1 && d <= 64 && k.order() >= d; },
       [](const Field& k, Degree d, Stream& s) { return with_degrees(k, Degrees(d, 1), s); }},
      {"non-monic-product", "a reducible polynomial whose leading coefficient is not 1", false,
       [](const FieldModel& k, Degree d) { return d > 1 && k.order() > 2; },
       [](const Field& k, Degree d, Stream& s) {
         const Element c = random_scalar(k, s);
         return scaled(k, with_degrees(k, random_partition(d, 1, s), s), c);
       }},
      {"splits-in-extension", "irreducible over a subfield that holds its coefficients, not here",
       false, [](const FieldModel& k, Degree d) { return has_subfield(k, d, true); },
       [](const Field& k, Degree d, Stream& s) {
         return test_question(k.spec(), from_subfield(k, d, true, s), false);
       }}};
}

std::vector<Kind> repeated_kinds() {
  return {{"power", "a power of one irreducible: it has a single distinct factor", false,
           from_degree<2>,
           [](const Field& k, Degree d, Stream& s) {
             const Degree r = some_prime_divisor(d, s);
             return product(k, std::vector(r, random_irreducible(k, d / r, s)));
           }},
          {"repeated-factor", "a square times an irreducible", false, from_degree<3>,
           [](const Field& k, Degree d, Stream& s) {
             const Polynomial g = random_irreducible(k, log_uniform(1, (d - 1) / 2, s), s);
             return product(k, {g, g, random_irreducible(k, d - 2 * degree_of(g), s)});
           }},
          {"inseparable", "the p-th power of an irreducible: its derivative is zero", false,
           [](const FieldModel& k, Degree d) { return d > 0 && Integer(d) % k.p == 0; },
           [](const Field& k, Degree d, Stream& s) {
             const Degree p = k.characteristic().get_ui();
             return product(k, std::vector(p, random_irreducible(k, d / p, s)));
           }}};
}

std::vector<Kind> undecided_kinds() {
  return {
      {"constant", "zero or a unit, which is neither irreducible nor a product", false,
       [](const FieldModel& /*k*/, Degree d) { return d == 0; },
       [](const Field& k, Degree /*d*/, Stream& s) {
         if (s.next() % 5 == 0) return test_question(k.spec(), {}, false);
         return test_question(k.spec(), {s.next() % 2 == 0 ? 1 : random_scalar(k, s)}, false);
       }},
      {"random", "uniformly random coefficients", std::nullopt, up_to_tier<Tier::kMedium>,
       [](const Field& k, Degree d, Stream& s) {
         const Integer number = s.below(integer_power(k.order(), d));
         return decided(k.spec(), numbered_polynomial(k.order(), d, number));
       }},
      {"few-terms", "a binomial, trinomial or the like with small coefficients", std::nullopt,
       up_to_tier<Tier::kMedium>,
       [](const Field& k, Degree d, Stream& s) { return decided(k.spec(), few_terms(k, d, s)); }},
      {"extreme", "coefficients at the ends and the middle of their range, where words overflow",
       std::nullopt, up_to_tier<Tier::kMedium>, extreme_coefficients},
      {"textbook", "x^d - 1 and its relatives, which people try first", std::nullopt,
       up_to_tier<Tier::kMedium>, textbook},
      {"inflated", "g(x^r) for an irreducible g, which tempts a test to deflate it", std::nullopt,
       [](const FieldModel& k, Degree d) { return d > 1 && up_to_tier<Tier::kMedium>(k, d); },
       [](const Field& k, Degree d, Stream& s) {
         const Degree r = some_prime_divisor(d, s);
         return decided(k.spec(), inflated(random_irreducible(k, d / r, s), r));
       }}};
}

}  // namespace

const std::vector<Kind>& input_kinds() {
  static const std::vector<Kind> kinds = [] {
    std::vector<Kind> all;
    for (const auto& group :
         {irreducible_kinds(), square_free_kinds(), repeated_kinds(), undecided_kinds()}) {
      all.insert(all.end(), group.begin(), group.end());
    }
    return all;
  }();
  return kinds;
}

Question make_question(const std::string& op, const Kind& kind, const FieldModel& field,
                       std::uint64_t degree, Stream& stream) {
  if (kind.operands)
    return {.request = {op, field, kind.operands(*elements_of(field), stream)},
            .kind = std::string(kind.name)};
  const std::shared_ptr<const Flattened> flat = Flattened::of(field);
  Question question = kind.make(flat->field(), degree, stream);
  question.request.op = op;
  question.request.field = field;
  question.kind = kind.name;
  if (!field.is_tall()) return question;
  for (const oracles::Parameter& operand : question.request.schema().operands) {
    if (auto* list = std::get_if<Polynomial>(&question.request[operand.key]))
      *list = flat->to_model(*list);
  }
  question.factor = flat->to_model(question.factor);
  for (oracles::Factor& factor : question.factors)
    factor.coefficients = flat->to_model(factor.coefficients);
  for (Polynomial& cofactor : question.cofactors) cofactor = flat->to_model(cofactor);
  return question;
}

const Kind* find_kind(std::string_view name, const std::vector<Kind>& kinds) {
  const auto found = std::ranges::find(kinds, name, &Kind::name);
  return found == kinds.end() ? nullptr : &*found;
}

}  // namespace irred::properties
