// Each construction gives an irreducible polynomial with a valid certificate. At degrees that no
// test reaches, the certificate alone is the judge.
#include <algorithm>
#include <array>
#include <sstream>

#include "oracles/certificate/file.hpp"
#include "oracles/certificate/verify.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/grids.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/reference/reference.hpp"

namespace irred::properties {
namespace {

constexpr std::uint64_t kFarDegree = 100'000;
constexpr std::uint64_t kTurnsPerFarCase = 8;

Options options_for(const Case& recipe, const Trial& trial) {
  return {.seed = recipe.seed, .method = recipe.kind, .progress = [&trial](std::string_view) {
            if (trial.cancel() && trial.cancel()()) throw oracles::Cancelled();
          }};
}

void require_certificate(const FieldModel& field, const Built& built, const Cancel& cancel) {
  std::stringstream text;
  certificate::write_certificate([&](std::string_view piece) { text << piece; }, field.spec(),
                                 built.polynomial, built.step);
  const certificate::Certificate read = certificate::read_certificate(text);
  // Proving each large p anew would cost more than the rest of a case.
  const certificate::Verdict verdict = certificate::verify(
      read.field, read.coefficients, read.proof, {.proved_bits = 64, .cancel = cancel});
  if (!verdict.valid)
    throw Violation("bad-certificate", built.step.construction, verdict.failure());
  if (read.field != field || read.coefficients != built.polynomial) {
    throw Violation("bad-certificate", "certificate", "the file states another polynomial");
  }
}

// Infinite where the method does not apply.
double build_seconds(const Case& recipe) {
  try {
    return estimated_seconds(recipe.field.order(), recipe.degree, recipe.kind);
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

// Two turns in three force a construction, so that every one is reached within two rounds.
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
    if (!holds)
      throw Violation(symptom, built.step.construction,
                      describe(recipe.field, f) + " " + otherwise);
  };
  require(degree_of(f) == recipe.degree, "wrong-degree", "has the wrong degree");
  require(f.back() == 1, "not-monic", "is not monic");
  const oracles::Verdict verdict = oracles::quickest_test(recipe.field, f, trial.cancel());
  require(verdict.irreducible(), "reducible-output",
          "is divisible by " + describe(recipe.field, verdict.factor));
}

void judge_ours(const Case& recipe, const Built& built, Trial& trial) {
  require_irreducible(recipe, built, trial);
  trial.put(test_question(recipe.field, built.polynomial, true));
  trial.used(built.step);
}

// A step that rarely fails does so most often in the smallest extensions, which cost little.
std::uint64_t further_tries(const Case& recipe) {
  return bit_length(recipe.field.order() - 1) * recipe.degree <= 16 ? 16 : 0;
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
  for (Options other = options; other.seed++ - recipe.seed < further_tries(recipe);) {
    require_irreducible(recipe, build(field, recipe.degree, other), trial);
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
  for (std::uint64_t index = 0; index < further_tries(recipe); ++index) {
    require_irreducible(recipe, sampler.draw(index), trial);
  }
}

void check_root(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  const Built ours = build(field, recipe.degree, options_for(recipe, trial));
  judge_ours(recipe, ours, trial);
  for (const Polynomial& theirs :
       trial.put(build_question(recipe.field, recipe.degree, recipe.seed))) {
    trial.put(
        {.request = {"root",
                     recipe.field,
                     {{"coefficients", ours.polynomial}, {"extension", monic(field, theirs)}}}});
  }
}

Case generate_root(std::uint64_t turn, Stream& stream) {
  Case recipe = draw_build("auto", Tier::kCheap, turn, stream);
  recipe.degree = std::min(recipe.degree, 2 + largest_degree(recipe.field, Tier::kCheap) / 4);
  return recipe;
}

/// Above `least`: a power of one small prime, or a product of several.
std::uint64_t smooth_degree(std::uint64_t least, Stream& stream) {
  static const std::vector<std::uint64_t> primes = {2, 3, 5, 7, 2, 3, 11, 13};
  const bool mixed = stream.next() % 2 == 0;
  std::uint64_t degree = 1;
  for (std::uint64_t ell = pick(primes, stream); degree <= least; degree *= ell) {
    if (mixed) ell = pick(primes, stream);
  }
  return degree;
}

/// The routes whose fast paths begin past the degrees of the other properties.
Case long_route(std::uint64_t turn, Stream& stream) {
  const auto period = [&](const Integer& p, std::uint64_t most) -> Case {
    Integer degree = log_uniform(most / 4, most, stream);
    mpz_nextprime(degree.get_mpz_t(), degree.get_mpz_t());
    return {.kind = "gauss-period", .field = {p, {}}, .degree = degree.get_ui()};
  };
  switch (turn % 6) {
    case 0:
      return period(2, 20000);
    case 1:
      return {.kind = "kummer-descent", .field = {2, {}}, .degree = 2187};
    case 2:
      return period(std::array{13, 3, 7, 3, 11, 5}.at(turn / 6 % 6), 6000);
    case 3:
      return {.kind = "norm",
              .field = {2, {}},
              .degree = pick(std::array{1331U, 2401U, 3125U}, stream)};
    case 4:
      return period(pick(catalogue_primes(), stream).p, 1200);
    default:
      return period(integer_power(2, pick(std::array{31, 61, 89, 127}, stream)) - 1, 1200);
  }
}

// The first case is a far one, so that a short run has it. Those keep to elements of one word.
Case generate_certified(std::uint64_t turn, Stream& stream) {
  if (turn % 4 != 0 && turn % 8 != 7) return long_route(turn - (turn + 3) / 4 - turn / 8, stream);
  const bool far = turn % kTurnsPerFarCase == 0;
  const std::uint64_t least = far ? kFarDegree : 1024;
  for (;;) {
    Case recipe{.kind = stream.next() % 2 == 0 ? "auto" : "paper",
                .field = draw_field(stream.next(), stream),
                .degree = smooth_degree(least, stream)};
    const std::uint64_t size = recipe.field.degree() * (bit_length(recipe.field.p) + 32);
    if (recipe.degree > 2 * least || size > (far ? 96 : 400)) continue;
    if (build_seconds(recipe) <= (far ? 0.2 : 0.02)) return recipe;
  }
}

void check_certified(const Case& recipe, Trial& trial) {
  const Built built = build(field_of(recipe.field), recipe.degree, options_for(recipe, trial));
  if (degree_of(built.polynomial) != recipe.degree) {
    throw Violation("wrong-degree", built.step.construction, "it has the wrong degree");
  }
  require_certificate(recipe.field, built, trial.cancel());
  trial.used(built.step);
}

// Norms down a tower begin in the thousands, which the reference reaches over GF(2) alone.
// Laplace's determinant serves l = 2 and 3. Schur's serves l = 7, and comes seldom, as it takes
// seconds.
Case generate_tower(std::uint64_t turn, Stream& /*stream*/) {
  if (turn % 24 == 1) return {.kind = "kummer-descent", .field = {2, {}}, .degree = 16807};
  return {.kind = "random", .field = {2, {}}, .degree = turn % 8 == 2 ? 19683U : 8192U};
}

bool is_tower(const Case& recipe) {
  const std::vector<std::uint64_t> primes = prime_divisors(recipe.degree);
  return recipe.field.order() == 2 && recipe.degree < 20000 && primes.size() == 1 &&
         primes[0] <= 7 && (recipe.kind == "random" || method_applies(recipe));
}

void check_tower(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Options options = options_for(recipe, trial);
  const bool random = recipe.kind == "random";
  if (random) options.method = "auto";
  require_irreducible(recipe,
                      random ? Sampler(field, recipe.degree, options).draw(0)
                             : build(field, recipe.degree, options),
                      trial);
}

}  // namespace

std::vector<Property> construction_properties() {
  constexpr auto kOurs = Property::About::kOurs;
  return {{"construction", "ours is monic, has the degree, and every oracle accepts it", kOurs,
           "test", 64, generate_construction, method_applies, check_construction},
          {"sampler", "so is each of our random polynomials", kOurs, "test", 6,
           [](std::uint64_t turn, Stream& s) { return draw_build("auto", Tier::kMedium, turn, s); },
           method_applies, check_sampler},
          {"root", "ours has a root in the field that a library's polynomial defines", kOurs,
           "root", 3, generate_root, method_applies, check_root}};
}

std::vector<Property> long_properties() {
  return {{"certificate", "ours has a valid certificate, at degrees past 100,000 too",
           Property::About::kOurs, "test", 4, generate_certified,
           [](const Case& recipe) { return build_seconds(recipe) <= 10; }, check_certified},
          {"tower", "the reference accepts what norms down a tower give", Property::About::kOurs,
           "test", 1, generate_tower, is_tower, check_tower}};
}

}  // namespace irred::properties
