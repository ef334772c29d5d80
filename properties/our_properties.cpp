// What impl/ must do: build irreducibles by every construction, and get its curves right.
#include <algorithm>

#include "irred/curves.hpp"
#include "properties/certificate_properties.hpp"
#include "properties/fields.hpp"
#include "properties/grids.hpp"
#include "properties/inputs.hpp"
#include "properties/property.hpp"

namespace irred::properties {
namespace {

using oracles::Op;

// Infinite where the method does not apply.
double build_seconds(const Case& recipe) {
  try {
    return estimated_seconds(field_of(recipe.field), recipe.degree, recipe.kind);
  } catch (const InvalidInput&) {
    return std::numeric_limits<double>::infinity();
  }
}

bool method_applies(const Case& recipe) {
  return build_seconds(recipe) < std::numeric_limits<double>::infinity();
}

Case draw_build(const std::string& method, Tier tier, std::uint64_t turn, Stream& stream) {
  Case recipe{.kind = method, .field = draw_field(turn, stream)};
  recipe.degree = log_uniform(2, largest_degree(recipe.field, tier), stream);
  while (recipe.degree > 1 && build_seconds(recipe) > 0.2) --recipe.degree;
  return recipe;
}

// Two turns in three force a construction, so that the coverage gate is met within two rounds.
Case generate_construction(std::uint64_t turn, Stream& stream) {
  const std::vector<Target>& targets = construction_targets();
  if (turn % 3 == 1 || targets.empty()) {
    return draw_build(turn % 6 == 1 ? "auto" : "paper", Tier::kMedium, turn / 3, stream);
  }
  const Target& target = targets[(turn - (turn + 1) / 3) % targets.size()];
  const Cell& cell = pick(target.cells, stream);
  return {.kind = target.construction,
          .field = stream.next() % 2 == 0 ? cell.field : with_random_modulus(cell.field, stream),
          .degree = cell.degree};
}

bool uses(const Step& step, const std::string& construction) {
  return step.construction == construction ||
         std::ranges::any_of(step.parts,
                             [&](const Step& part) { return uses(part, construction); });
}

void require_irreducible(const Case& recipe, const Built& built, const Trial& trial) {
  const Polynomial& f = built.polynomial;
  const auto require = [&](bool holds, const char* symptom, const std::string& otherwise) {
    if (!holds) throw Violation(symptom, built.step.construction, describe(f) + " " + otherwise);
  };
  require(degree_of(f) == recipe.degree, "wrong-degree", "has the wrong degree");
  require(f.back() == 1, "not-monic", "is not monic");
  const oracles::Verdict verdict = oracles::ben_or(recipe.field, f, trial.cancel());
  require(verdict.irreducible(), "reducible-output", "is divisible by " + describe(verdict.factor));
}

void judge_ours(const Case& recipe, const Built& built, Trial& trial) {
  require_irreducible(recipe, built, trial);
  trial.put(test_question(recipe.field, built.polynomial, true));
  trial.used(built.step);
}

void check_construction(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Options options = options_for(recipe, trial);
  const Built built = build(field, recipe.degree, options);
  const bool forced = std::ranges::count(construction_names(), recipe.kind) > 0;
  if (forced && recipe.degree > 1 && !uses(built.step, recipe.kind)) {
    throw Violation("method-ignored", recipe.kind, "the method was forced and not used");
  }
  judge_ours(recipe, built, trial);
  require_certificate(recipe.field, built, trial.cancel());
  // A step that rarely fails does so most often in the smallest extensions, which cost little.
  if (bit_length(field.order() - 1) * recipe.degree <= 16) {
    for (Options other = options; other.seed++ - recipe.seed < 16;) {
      require_irreducible(recipe, build(field, recipe.degree, other), trial);
    }
  }
  if (recipe.seed % 4 != 0) return;
  options.jobs = 2;
  if (build(field, recipe.degree, options).polynomial != built.polynomial) {
    throw Violation("not-repeatable", built.step.construction,
                    "the same seed gives another polynomial on two threads");
  }
}

void check_sampler(const Case& recipe, Trial& trial) {
  const Sampler sampler(field_of(recipe.field), recipe.degree, options_for(recipe, trial));
  judge_ours(recipe, sampler.draw(recipe.seed % 1000), trial);
}

void check_root(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  const Built ours = build(field, recipe.degree, options_for(recipe, trial));
  judge_ours(recipe, ours, trial);
  for (const Polynomial& theirs :
       trial.put(build_question(recipe.field, recipe.degree, recipe.seed))) {
    trial.put({.request = {.op = Op::kRoot,
                           .field = recipe.field,
                           .coefficients = ours.polynomial,
                           .extension = monic(field, theirs)}});
  }
}

Case generate_root(std::uint64_t turn, Stream& stream) {
  Case recipe = draw_build("auto", Tier::kCheap, turn, stream);
  recipe.degree = std::min(recipe.degree, 2 + largest_degree(recipe.field, Tier::kCheap) / 4);
  return recipe;
}

FieldSpec draw_field_below(std::uint64_t bits, std::uint64_t turn, Stream& stream) {
  FieldSpec field = draw_field(turn, stream);
  while (bit_length(field.order()) > bits) field = draw_field(stream.next(), stream);
  return field;
}

void require_of_curves(bool holds, const char* symptom, const std::string& otherwise) {
  if (!holds) throw Violation(symptom, "curves", otherwise);
}

void put_count(const Field& field, const Curve& curve, const Integer& count, Trial& trial) {
  trial.put({.request = {.op = Op::kCount,
                         .field = field.spec(),
                         .curve = {curve.a1, curve.a2, curve.a3, curve.a4, curve.a6}},
             .count = count});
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

std::vector<Property> our_properties() {
  constexpr auto kOurs = Property::About::kOurs;
  return {{"construction", "ours is monic, has the degree, and every oracle accepts it", kOurs,
           Op::kTest, 64, generate_construction, method_applies, check_construction},
          {"sampler", "so is each of our random polynomials", kOurs, Op::kTest, 6,
           [](std::uint64_t turn, Stream& s) { return draw_build("auto", Tier::kMedium, turn, s); },
           method_applies, check_sampler},
          {"root", "ours has a root in the field that a library's polynomial defines", kOurs,
           Op::kRoot, 3, generate_root, method_applies, check_root},
          {"isogeny", "an isogeny is a homomorphism and keeps the point count", kOurs, Op::kCount,
           6, generate_isogeny,
           [](const Case& recipe) {
             return countable(recipe) && recipe.degree >= 3 && recipe.degree <= 10000;
           },
           check_isogeny},
          {"point-count", "our point counts kill every point, and libraries agree with them", kOurs,
           Op::kCount, 4, generate_count, countable, check_count},
          certificate_property()};
}

}  // namespace irred::properties
