// What every library must do: give the known verdict, and build what it was asked for.
#include <algorithm>
#include <array>

#include "irred/algebra.hpp"
#include "properties/fields.hpp"
#include "properties/grids.hpp"
#include "properties/inputs.hpp"
#include "properties/kinds.hpp"
#include "properties/property.hpp"
#include "properties/relations.hpp"

namespace irred::properties {
namespace {

using oracles::Op;

// Mostly cheap, since breadth finds more than size does.
std::uint64_t draw_degree(const FieldSpec& field, Stream& stream) {
  const std::uint64_t cheap = largest_degree(field, Tier::kCheap);
  const std::uint64_t roll = stream.below(std::uint64_t{10});
  if (roll == 0) return log_uniform(cheap, largest_degree(field, Tier::kMedium), stream);
  return roll < 4 ? 1 + stream.below(cheap) : log_uniform(1, cheap, stream);
}

// Half are at or beside a power of 2, or in use in standards.
std::uint64_t draw_large_degree(const FieldSpec& field, Tier tier, Stream& stream) {
  const std::uint64_t least = largest_degree(field, static_cast<Tier>(static_cast<int>(tier) - 1));
  const std::uint64_t most = largest_degree(field, tier);
  std::vector<std::uint64_t> notable = {100, 163, 233, 283, 409, 500, 571, 1000, 2000, 3000};
  for (std::uint64_t power = 32; power <= 4096; power *= 2) {
    notable.insert(notable.end(), {power - 1, power, power + 1});
  }
  std::erase_if(notable, [&](std::uint64_t d) { return d <= least || d > most; });
  if (notable.empty() || stream.next() % 2 == 0) return log_uniform(least + 1, most, stream);
  return pick(notable, stream);
}

bool input_fits(const Case& recipe) {
  const Kind* kind = find_kind(recipe.kind);
  return kind != nullptr && kind->fits(recipe.field, recipe.degree);
}

// Takes the kinds with that answer in rotation. A field that the kind cannot use gives way.
Case draw_input(std::optional<bool> answer, std::uint64_t turn, Stream& stream) {
  std::vector<const Kind*> kinds;
  for (const Kind& kind : input_kinds()) {
    if (kind.irreducible == answer) kinds.push_back(&kind);
  }
  Case recipe{.kind = std::string(kinds[turn % kinds.size()]->name)};
  for (std::uint64_t field_turn = turn;; field_turn = stream.next()) {
    recipe.field = draw_field(field_turn, stream);
    for (int tries = 0; tries < 8; ++tries) {
      recipe.degree = recipe.kind == "constant" ? 0 : draw_degree(recipe.field, stream);
      if (input_fits(recipe)) return recipe;
    }
  }
}

// Degrees in the thousands are affordable over tiny prime fields alone.
Cell draw_large_cell(std::uint64_t turn, Stream& stream) {
  const bool huge = turn % 5 == 4;
  const bool tiny = huge || turn % 5 == 0;
  const FieldSpec field = tiny ? catalogue_primes()[std::array{0, 0, 1, 0, 2}.at(turn / 5 % 5)]
                               : draw_field(stream.next(), stream);
  const std::uint64_t degree = draw_large_degree(field, huge ? Tier::kHuge : Tier::kLarge, stream);
  return {field, field.degree() > 1 ? degree / 2 + 1 : degree};
}

Case generate_large(std::uint64_t turn, Stream& stream) {
  const Cell cell = draw_large_cell(turn, stream);
  for (const bool answer = stream.next() % 2 == 0;;) {
    const Kind& kind = pick(input_kinds(), stream);
    if (kind.irreducible == answer && kind.fits(cell.field, cell.degree)) {
      return {.kind = std::string(kind.name), .field = cell.field, .degree = cell.degree};
    }
  }
}

// Two turns in three take the next cell with an irreducible, which nearly any slip in arithmetic
// makes reducible. The third returns to one of those cells. Later laps raise the degrees.
Case generate_ladder(std::uint64_t turn, Stream& stream) {
  const bool reducible = turn % 3 == 2;
  const std::uint64_t place = turn / 3 * 2 + (reducible ? stream.next() % 2 : turn % 3);
  const Cell& cell = ladder_grid()[place % ladder_grid().size()];
  Case recipe{
      .field = stream.next() % 2 == 0 ? cell.field : with_random_modulus(cell.field, stream),
      .degree = cell.degree + place / ladder_grid().size() % 5};
  constexpr std::array kIrreducibles = {"dense", "dense", "non-monic", "sparse", "saturated"};
  constexpr std::array kReducibles = {"equal-degrees", "equal-degrees", "two-halves",
                                      "two-factors"};
  do {
    recipe.kind = reducible ? pick(kReducibles, stream) : pick(kIrreducibles, stream);
  } while (!input_fits(recipe));
  return recipe;
}

void check_input(const Case& recipe, Trial& trial) {
  Stream stream(recipe.seed);
  trial.put(find_kind(recipe.kind)->make(field_of(recipe.field), recipe.degree, stream));
}

bool relation_case_fits(const Case& recipe) {
  return relation_fits(recipe.kind, recipe.field, recipe.degree);
}

Case generate_relation(std::uint64_t turn, Stream& stream) {
  Case recipe{.kind = std::string(kRelations.at(turn % kRelations.size()))};
  do {
    recipe.field = draw_field(stream.next(), stream);
    recipe.degree = log_uniform(2, largest_degree(recipe.field, Tier::kCheap), stream);
  } while (!relation_case_fits(recipe));
  return recipe;
}

void check_relation(const Case& recipe, Trial& trial) {
  Stream stream(recipe.seed);
  const Kind* kind =
      find_kind(recipe.degree == 1 || stream.next() % 2 == 0 ? "dense" : "partition");
  Question question;
  do {
    question = kind->make(field_of(recipe.field), recipe.degree, stream);
  } while (question.request.coefficients[0] == 0);
  trial.put(question);
  trial.put(related(recipe.kind, question, stream));
}

Case generate_exhaustive(std::uint64_t turn, Stream& /*stream*/) {
  const std::vector<Cell>& grid = exhaustive_grid();
  const Cell& cell = grid[turn % grid.size()];
  return {.kind = turn / grid.size() % 2 == 0 ? "monic" : "non-monic",
          .field = cell.field,
          .degree = cell.degree};
}

bool exhaustive_fits(const Case& recipe) {
  return recipe.degree >= 1 && recipe.degree <= 16 &&
         integer_power(recipe.field.order(), recipe.degree) <= 65536;
}

// A library that agrees with the reference on each polynomial has the reference's count.
void check_exhaustive(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Stream stream(recipe.seed);
  const Integer size = integer_power(field.order(), recipe.degree);
  Integer count = 0;
  for (Integer number = 0; number < size; ++number) {
    const Question question =
        decided(recipe.field, numbered_polynomial(field.order(), recipe.degree, number));
    if (question.irreducible == true) ++count;
    trial.put(recipe.kind == "monic" ? question
                                     : scaled(field, question, random_scalar(field, stream)));
  }
  const Integer formula = count_irreducibles(recipe.field, recipe.degree);
  if (count != formula) {
    throw Violation("wrong-count", "reference",
                    "the reference counts " + count.get_str() +
                        " irreducibles, and Gauss's formula gives " + formula.get_str());
  }
}

Case generate_constructor(std::uint64_t turn, Stream& stream) {
  Cell cell;
  if (turn % 5 != 4) {
    cell = constructor_grid()[(turn - turn / 5) % constructor_grid().size()];
  } else if (turn % 60 == 59) {
    cell = draw_large_cell(turn / 60, stream);
    cell.degree = std::max<std::uint64_t>(cell.degree / 3, 2);  // A search is many tests.
  } else {
    cell.field = draw_field(turn / 5, stream);
    cell.degree = draw_degree(cell.field, stream);
  }
  return {.kind = "build", .field = cell.field, .degree = cell.degree};
}

bool positive_degree(const Case& recipe) { return recipe.degree > 0; }

// The reference judges every polynomial built, and one of them goes on to every library's tests.
void check_constructor(const Case& recipe, Trial& trial) {
  const std::vector<Polynomial> built =
      trial.put(build_question(recipe.field, recipe.degree, recipe.seed));
  if (!built.empty())
    trial.put(test_question(recipe.field, built[recipe.seed % built.size()], true));
}

Case generate_repeat(std::uint64_t turn, Stream& stream) {
  const FieldSpec field = draw_field(turn, stream);
  return {.kind = turn % 32 == 1 ? "fresh-process" : "same-process",
          .field = field,
          .degree = log_uniform(field.order() < 8 ? 6 : 1, largest_degree(field, Tier::kCheap) / 2,
                                stream)};
}

void check_repeatable(const Case& recipe, Trial& trial) {
  // 0 often means no seed. A seed past 32 bits stays below 2^53, which any language holds.
  const std::array<std::uint64_t, 4> seeds = {0, recipe.seed << 21, recipe.seed, recipe.seed};
  trial.put(build_question(
      recipe.field, recipe.degree, seeds.at(recipe.seed % 4),
      recipe.kind == "fresh-process" ? Question::Check::kRestart : Question::Check::kRepeat));
}

Case generate_uniform(std::uint64_t turn, Stream& /*stream*/) {
  const Cell& cell = uniformity_grid()[turn % uniformity_grid().size()];
  return {.kind = "draws", .field = cell.field, .degree = cell.degree};
}

void check_uniform(const Case& recipe, Trial& trial) {
  trial.put(build_question(recipe.field, recipe.degree, recipe.seed, Question::Check::kUniform));
}

// The order q^d - 1 is factored by trial division.
bool primitive_fits(const Case& recipe) {
  return recipe.degree > 0 && recipe.degree <= 36 &&
         recipe.degree * bit_length(recipe.field.order() - 1) <= 36;
}

Case generate_primitive(std::uint64_t /*turn*/, Stream& stream) {
  Case recipe{.kind = "irreducible"};
  do {
    recipe.field = draw_field(stream.next(), stream);
    recipe.degree = log_uniform(1, 36, stream);
  } while (!primitive_fits(recipe));
  return recipe;
}

Polynomial power_of_x(const Field& field, std::uint64_t exponent, const Polynomial& modulus) {
  if (exponent == 0) return {1};
  const Polynomial half = power_of_x(field, exponent / 2, modulus);
  Polynomial square = multiply(field, half, half);
  if (exponent % 2 == 1) square.insert(square.begin(), 0);
  return remainder(field, square, modulus);
}

// The r-th power of a generator is found out only by a test that checks the prime r.
void check_primitive(const Case& recipe, Trial& trial) {
  const Field field = field_of(recipe.field);
  Stream stream(recipe.seed);
  Polynomial f;
  do {
    f = random_irreducible(field, recipe.degree, stream);
  } while (f[0] == 0);
  const auto ask = [&](const Polynomial& g) {
    trial.put({.request = {.op = Op::kPrimitive, .field = recipe.field, .coefficients = g}});
  };
  ask(f);
  const Integer units = integer_power(field.order(), recipe.degree) - 1;
  for (const std::uint64_t r : prime_divisors(units.get_ui())) {
    const Polynomial g = minimal_polynomial(field, power_of_x(field, r, f), f);
    if (g.size() == f.size()) ask(g);
  }
}

}  // namespace

std::vector<Property> library_properties() {
  using About = Property::About;
  return {
      {"irreducibles", "polynomials irreducible by construction are accepted", About::kInputs,
       Op::kTest, 32, [](std::uint64_t turn, Stream& s) { return draw_input(true, turn, s); },
       input_fits, check_input},
      {"reducibles", "products with chosen factor degrees are rejected", About::kInputs, Op::kTest,
       52, [](std::uint64_t turn, Stream& s) { return draw_input(false, turn, s); }, input_fits,
       check_input},
      {"agreement", "all agree with the reference on arbitrary polynomials", About::kInputs,
       Op::kTest, 20, [](std::uint64_t turn, Stream& s) { return draw_input({}, turn, s); },
       input_fits, check_input},
      {"large-degrees", "known answers hold at degrees in the hundreds and thousands",
       About::kInputs, Op::kTest, 4, generate_large, input_fits, check_input},
      {"ladders", "known answers hold at every degree in turn, and at every size of prime",
       About::kInputs, Op::kTest, 60, generate_ladder, input_fits, check_input},
      {"relations", "shifts, reversals and changes of field keep the verdict", About::kLibraries,
       Op::kTest, 8, generate_relation, relation_case_fits, check_relation},
      {"exhaustive", "every polynomial of a tiny size is judged rightly, as Gauss counts them",
       About::kLibraries, Op::kTest, 2, generate_exhaustive, exhaustive_fits, check_exhaustive},
      {"constructors", "a library builds an irreducible of the degree, and all accept it",
       About::kLibraries, Op::kBuild, 72, generate_constructor, positive_degree, check_constructor},
      {"repeatable", "a seeded constructor builds the same polynomial again", About::kLibraries,
       Op::kBuild, 5, generate_repeat, positive_degree, check_repeatable, Question::Check::kRepeat},
      {"uniform", "a uniform constructor favours no polynomial", About::kLibraries, Op::kBuild, 1,
       generate_uniform, positive_degree, check_uniform, Question::Check::kUniform},
      {"primitive", "primitive means that x has order q^d - 1", About::kLibraries, Op::kPrimitive,
       2, generate_primitive, primitive_fits, check_primitive}};
}

}  // namespace irred::properties
