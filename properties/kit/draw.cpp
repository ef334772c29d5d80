// A draw is the campaign's: its fields, and its kinds of input. The reference then factors the
// result afresh, as the kinds are made with the library's arithmetic.
#include <algorithm>

#include "oracles/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/kinds.hpp"
#include "properties/inputs/operands.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/kit/products.hpp"

namespace irred::gen {
namespace detail {
namespace {

using properties::Tier;

constexpr int kMostAttempts = 2000;

std::uint64_t least_degree(const Limits& limits, Family family) {
  return std::max<std::uint64_t>(limits.min_degree, family == Family::kReducible ? 2 : 1);
}

// The field matters only to a degree that is too large for it, so a failure outlives its shrinking.
std::uint64_t degree_within(const Limits& limits, Family family, const FieldModel& field,
                            int percent, Stream& stream) {
  const Tier tier = limits.max_degree ? Tier::kLarge : Tier::kMedium;
  const std::uint64_t least = least_degree(limits, family);
  const std::uint64_t most = limits.max_degree.value_or(
      std::max(least, properties::largest_degree({2, {}}, Tier::kMedium)));
  const std::uint64_t open = least + ((most - least) * std::clamp(percent, 0, 100) + 99) / 100;
  const bool uniform = stream.next() % 4 == 0;
  const std::uint64_t degree = uniform ? least + stream.below(open - least + 1)
                                       : properties::log_uniform(least, open, stream);
  const std::uint64_t affordable = properties::largest_degree(field, tier);
  if (affordable < least) return limits.max_degree ? degree : least;
  return least + (degree - least) % (affordable - least + 1);
}

}  // namespace

void check(const Limits& limits, Family family) {
  const auto admitted = [&](const Field& field) { return admits(limits, field.spec()); };
  if (limits.fields.empty() ? !admits(limits, {2, {}})
                            : std::ranges::none_of(limits.fields, admitted)) {
    throw InvalidInput("no field is within the limits");
  }
  const std::uint64_t least = least_degree(limits, family);
  if (limits.max_degree.value_or(least) < least) {
    throw InvalidInput("max_degree must be at least " + std::to_string(least));
  }
  if (limits.max_degree.value_or(least) > kMaxInputDegree) {
    throw InvalidInput("the degree of an input is at most " + std::to_string(kMaxInputDegree));
  }
}

Field draw_field(const Limits& limits, std::uint64_t turn, std::uint64_t seed) {
  check(limits, Family::kProduct);
  std::vector<Field> listed = limits.fields;
  std::erase_if(listed, [&](const Field& field) { return !admits(limits, field.spec()); });
  if (!listed.empty()) return listed[turn % listed.size()];
  for (Stream stream(seed);; turn = stream.next()) {
    const FieldModel field = properties::draw_field(turn, stream);
    if (admits(limits, field)) return properties::field_of(field);
  }
}

Element draw_element(const Field& field, std::uint64_t seed) {
  using properties::CoefficientPattern;
  Stream stream(seed);
  const CoefficientPattern pattern =
      properties::pick(std::array{CoefficientPattern::kRandom, CoefficientPattern::kRandom,
                                  CoefficientPattern::kRandom, CoefficientPattern::kSaturated,
                                  CoefficientPattern::kWordEdges, CoefficientPattern::kSparse},
                       stream);
  const Polynomial f = properties::operand(field, 2, pattern, stream);
  return f[stream.next() % 2];
}

Product draw(Family family, const Field& field, const Limits& limits, const Choice& choice,
             int percent) {
  check(limits, family);
  const bool products = family == Family::kProduct;
  Stream kinds(choice.kind), degrees(choice.degree), rest(choice.rest);
  std::uint64_t degree = 0;
  for (int attempt = 0; attempt < kMostAttempts; ++attempt) {
    if (attempt % 100 == 0) degree = degree_within(limits, family, field.spec(), percent, degrees);
    const properties::Kind& kind =
        properties::pick(products ? properties::product_kinds() : properties::input_kinds(), kinds);
    if (kind.irreducible == (family == Family::kReducible)) continue;
    if (!kind.fits(field.spec(), degree)) continue;
    const Polynomial f = kind.make(field, degree, rest).request.polynomial();
    Element leading = f.back();
    if (products && rest.next() % 4 == 0) leading = properties::random_scalar(field, rest);
    Product product = assembled(field, limits.monic_only ? 1 : leading,
                                recast<Factor>(oracles::Algebra(field.spec()).factorise(f)));
    if (admits(limits, family, product)) return product;
  }
  throw InvalidInput("no polynomial over " + properties::describe(field.spec()) +
                     " was found within the limits");
}

}  // namespace detail

Decoder::Decoder(const std::uint8_t* data, std::size_t size, Limits limits)
    : rest_(data, size), limits_(std::move(limits)) {}

std::uint64_t Decoder::word(int bytes) {
  std::uint64_t value = 0;
  while (bytes-- > 0) {
    value <<= 8;
    if (rest_.empty()) continue;
    value |= rest_.front();
    rest_ = rest_.subspan(1);
  }
  return value;
}

Integer Decoder::below(const Integer& bound) {
  if (bound <= 0) throw InvalidInput("a decoded value needs a positive bound");
  Integer value = 0;
  for (Integer left = bound - 1; left > 0; left >>= 8) value = (value << 8) + word();
  return value % bound;
}

Field Decoder::field() {
  const std::uint64_t turn = word(2);
  return detail::draw_field(limits_, turn, word() << 16 | turn);
}

Polynomial Decoder::irreducible(const Field& field) {
  return decode(detail::Family::kIrreducible, field).polynomial;
}

Polynomial Decoder::reducible(const Field& field) {
  return decode(detail::Family::kReducible, field).polynomial;
}

Product Decoder::product(const Field& field) { return decode(detail::Family::kProduct, field); }

// After the draw come up to three edits, each of one coefficient of one factor.
Product Decoder::decode(detail::Family family, const Field& field) {
  const detail::Choice choice{word(), word(2), word(2)};
  Product product = detail::draw(family, field, limits_, choice, 100);
  for (std::uint64_t edits = word() % 4; edits > 0; --edits) {
    std::vector<Factor> factors = product.factors;
    Polynomial& factor = factors[word() % factors.size()].coefficients;
    Polynomial edited = factor;
    const std::uint64_t place = word(2) % properties::degree_of(factor);
    edited[place] = element(field);
    factor = detail::irreducible_near(field, edited, {}).value_or(factor);
    Product next = detail::assembled(field, product.polynomial.back(), factors);
    if (detail::admits(limits_, family, next)) product = std::move(next);
  }
  return product;
}

}  // namespace irred::gen
