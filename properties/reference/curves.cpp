// Point counts kill every point, and an isogeny is a homomorphism that keeps the count.
#include "irred/curves.hpp"

#include <algorithm>

#include "properties/inputs/fields.hpp"
#include "properties/reference/reference.hpp"

namespace irred::properties {
namespace {

FieldModel draw_field_below(std::uint64_t bits, std::uint64_t turn, Stream& stream) {
  FieldModel field = draw_field(turn, stream);
  while (bit_length(field.order()) > bits) field = draw_field(stream.next(), stream);
  return field;
}

void require_of_curves(bool holds, const char* symptom, const std::string& otherwise) {
  if (!holds) throw Violation(symptom, "curves", otherwise);
}

void put_count(const Field& field, const Curve& curve, const Integer& count, Trial& trial) {
  const std::vector<Element> a = {curve.a1, curve.a2, curve.a3, curve.a4, curve.a6};
  trial.put({.request = {"count", field.spec(), {{"curve", a}}}, .count = count});
}

Case generate_count(std::uint64_t turn, Stream& stream) {
  const bool schoof = turn % 2 == 0;
  return {.kind = schoof ? "schoof" : "automatic",
          .field = draw_field_below(schoof ? 33 : 66, turn / 2, stream),
          .degree = 1};
}

bool countable(const Case& recipe) { return bit_length(recipe.field.order()) <= 96; }

void check_one_count(const Case& recipe, Stream& stream, Trial& trial) {
  const Field field = field_of(recipe.field);
  const Curve curve = random_curve(field, stream);
  const Integer count =
      count_points(field, curve, recipe.kind == "schoof" ? Counter::kSchoof : Counter::kAutomatic);
  const Integer trace = field.order() + 1 - count;
  require_of_curves(trace * trace <= 4 * field.order(), "wrong-count",
                    "the count " + count.get_str() + " is outside Hasse's interval");
  for (int points = 0; points < 4; ++points) {
    require_of_curves(!multiply(field, curve, random_point(field, curve, stream), count),
                      "wrong-count", "the count " + count.get_str() + " does not kill a point");
  }
  put_count(field, curve, count, trial);
}

// Over a small field, several curves cost little and meet the special ones, such as supersingular.
void check_count(const Case& recipe, Trial& trial) {
  Stream stream(recipe.seed);
  for (int curves = recipe.field.order() <= 256 ? 12 : 1; curves > 0; --curves) {
    check_one_count(recipe, stream, trial);
  }
}

// The case's degree bounds that of the isogeny.
Case generate_isogeny(std::uint64_t turn, Stream& stream) {
  return {.kind = "velu",
          .field = draw_field_below(40, turn, stream),
          .degree = log_uniform(5, 100, stream)};
}

void check_quotient(const Field& field, const Isogeny& isogeny, Stream& stream) {
  const auto image = [&](const Point& point) {
    Point result = apply(field, isogeny, point);
    require_of_curves(contains(field, isogeny.codomain, result), "not-a-homomorphism",
                      "the image of a point is off the quotient curve");
    return result;
  };
  require_of_curves(!image(isogeny.kernel), "not-a-homomorphism", "the kernel does not go to O");
  require_of_curves(degree_of(isogeny.x_map.numerator) == isogeny.degree, "wrong-degree",
                    "the x-map does not have the degree of the isogeny");
  for (int pairs = 0; pairs < 4; ++pairs) {
    const Point a = random_point(field, isogeny.domain, stream);
    const Point b = random_point(field, isogeny.domain, stream);
    require_of_curves(
        image(add(field, isogeny.domain, a, b)) == add(field, isogeny.codomain, image(a), image(b)),
        "not-a-homomorphism", "the image of a sum is not the sum of the images");
  }
}

void check_isogeny(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Stream stream(recipe.seed);
  for (int curves = 0; curves < 100; ++curves) {
    const Curve curve = random_curve(field, stream);
    const Integer count = count_points(field, curve);
    // The largest odd divisor within the bound, prime or not, that is the order of a point.
    const Point point = random_point(field, curve, stream);
    for (std::uint64_t order = (recipe.degree - 1) | 1; order >= 3; order -= 2) {
      if (count % order != 0) continue;
      const Point kernel = multiply(field, curve, point, count / order);
      const auto kills = [&](std::uint64_t r) {
        return !multiply(field, curve, kernel, order / r);
      };
      if (!kernel || std::ranges::any_of(prime_divisors(order), kills)) continue;
      const Isogeny isogeny = velu(field, curve, *kernel, order);
      check_quotient(field, isogeny, stream);
      require_of_curves(count_points(field, isogeny.codomain) == count, "count-changed",
                        "the quotient has another number of points");
      put_count(field, isogeny.codomain, count, trial);
      return;
    }
  }
  throw Inconclusive("no curve had a point of small odd order");
}

}  // namespace

std::vector<Property> curve_properties() {
  constexpr auto kOurs = Property::About::kOurs;
  return {{"isogeny", "an isogeny is a homomorphism and keeps the point count", kOurs, "count", 6,
           generate_isogeny,
           [](const Case& recipe) {
             return countable(recipe) && recipe.degree >= 3 && recipe.degree <= 10000;
           },
           check_isogeny},
          {"point-count", "our point counts kill every point, and libraries agree with them", kOurs,
           "count", 4, generate_count, countable, check_count}};
}

}  // namespace irred::properties
