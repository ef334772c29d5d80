// "test": is this polynomial irreducible? Most questions are made with a known answer, which counts
// only once a factor or the reference test has confirmed it.
#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/inputs/relations.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// Cases.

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
Case generate_on_grid(std::uint64_t turn, Stream& stream) {
  const bool reducible = turn % 3 == 2;
  const std::uint64_t place = turn / 3 * 2 + (reducible ? stream.next() % 2 : turn % 3);
  const Cell& cell = test_grid()[place % test_grid().size()];
  Case recipe{
      .field = stream.next() % 2 == 0 ? cell.field : with_random_modulus(cell.field, stream),
      .degree = cell.degree + place / test_grid().size() % 5};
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
  trial.put(make_question("test", *find_kind(recipe.kind), recipe.field, recipe.degree, stream));
}

bool relation_case_fits(const Case& recipe) {
  return recipe.field.tower.empty() && relation_fits(recipe.kind, recipe.field, recipe.degree);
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
  } while (question.request.polynomial()[0] == 0);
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
  return recipe.field.tower.empty() && recipe.degree >= 1 && recipe.degree <= 16 &&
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

// Judging.

// A Monte Carlo test may accept a reducible polynomial once in q times, or once in 10 if that is
// more. It is asked until its errors fall within that rate, or until Chernoff's bound puts their
// chance below 10^-9.
void hold_to_error_rate(Exchange& x, const std::string& proof) {
  constexpr int kMostAsked = 400;
  const double allowed = std::max(0.1, 1 / x.request.field.order().get_d());
  int errors = x.reply.flag("irreducible") ? 1 : 0;
  int asked = 1;
  for (; asked < kMostAsked; ++asked) {
    const double rate = static_cast<double>(errors) / asked;
    if (rate <= allowed && (asked >= 24 || !x.question.thorough)) break;
    const double chernoff_exponent =
        errors * std::log(rate / allowed) +
        (errors == asked ? 0 : (asked - errors) * std::log((1 - rate) / (1 - allowed)));
    if (rate > allowed && chernoff_exponent > std::log(1e9)) {
      x.reply["irreducible"] = true;
      x.wrong("false-irreducible", proof,
              "says irreducible " + std::to_string(errors) + " times in " + std::to_string(asked) +
                  ", too often for a Monte Carlo test");
      x.result.by_chance = errors < asked;
      return;
    }
    if (!x.ask(x.request)) return;
    if (x.reply.flag("irreducible")) ++errors;
  }
  if (errors == 0) return;
  x.reply["irreducible"] = true;
  x.wrong("false-irreducible", proof, "says irreducible");
  x.result.excused = x.result.by_chance = true;
}

// The reference's verdict. Throws Violation if the question was made to be the opposite.
oracles::Verdict confirmed_verdict(const Question& question, const Cancel& cancel) {
  const FieldModel& field = question.request.field;
  const Polynomial& f = question.request.polynomial();
  oracles::Verdict verdict = {oracles::Verdict::Kind::kReducible, question.factor};
  if (question.factor.empty() || !oracles::is_proper_factor(field, question.factor, f)) {
    verdict = question.irreducible == true ? likely_irreducible(field, f, cancel)
                                           : oracles::ben_or(field, f, cancel);
  }
  if (question.irreducible != !verdict.irreducible()) return verdict;
  throw Violation("wrong-known-answer", "inputs",
                  describe(field, f) + " over " + describe_with_modulus(field) +
                      " was made to be " + (verdict.irreducible() ? "reducible" : "irreducible") +
                      ", and is not");
}

void judge_test(Exchange& x) {
  const FieldModel& field = x.request.field;
  const std::uint64_t degree = x.request.degree();
  const bool said = x.reply.flag("irreducible");
  // The library may share a fault with impl/, so their agreement alone is no judgement.
  if (said && x.question.irreducible == true && field.order() > 2 &&
      tier_of(field, degree) > Tier::kMedium) {
    x.unjudged();
    return;
  }
  const oracles::Verdict verdict = confirmed_verdict(x.question, x.cancel);
  x.result.irreducible = verdict.irreducible();
  x.result.factor = verdict.factor;
  if (said == verdict.irreducible() && (said || !x.question.thorough)) return;
  const std::string divisible = "it is divisible by " + describe(field, verdict.factor);
  if (verdict.irreducible()) {
    x.wrong("false-reducible",
            degree == 1 ? "every polynomial of degree 1 is irreducible"
                        : "the reference test shows that it is irreducible",
            "says reducible");
  } else if (degree > 0 && x.routine().may_err && bit_length(field.p) < 48) {
    // Such a test errs about once in p at worst, which over a large field is never.
    hold_to_error_rate(x, divisible);
  } else if (said && degree > 0) {
    x.wrong("false-irreducible", divisible, "says irreducible");
  } else if (said) {
    x.wrong("constant-irreducible", "an irreducible polynomial has positive degree",
            "says irreducible");
    x.result.excused = true;
  }
}

// A test can be right on small degrees, or on all that has a root, and do no real work.
std::vector<Need> test_needs(std::uint64_t most_degree) {
  if (most_degree < 2) return ordinary_needs(most_degree);
  const std::uint64_t least = most_degree < 4 ? 2 : 4;
  const std::string size = " of degree " + std::to_string(least) + " or more";
  const auto hard = [least](bool irreducible) {
    return [=](const Question& question) {
      const oracles::Request& request = question.request;
      return question.irreducible == irreducible && request.degree() >= least &&
             (irreducible || least < 4 ||
              degree_of(oracles::Algebra(request.field).root_part(request.polynomial())) == 0);
    };
  };
  return {{"irreducible polynomials" + size, hard(true)},
          {"reducible polynomials" + (least < 4 ? size : " without a root"), hard(false)}};
}

nlohmann::json test_vector(const oracles::Request& request) {
  const oracles::Verdict verdict = oracles::quickest_test(request.field, request.polynomial());
  nlohmann::json keys = {{"verdict", request.degree() == 0   ? "constant"
                                     : verdict.irreducible() ? "irreducible"
                                                             : "reducible"}};
  if (!verdict.factor.empty()) keys["factor"] = oracles::integers_json(verdict.factor);
  return keys;
}

}  // namespace

Operation test_operation() {
  using enum Property::About;
  const auto with_answer = [](std::optional<bool> answer) {
    return [answer](std::uint64_t turn, Stream& s) { return draw_input(answer, turn, s); };
  };
  return {
      .op = "test",
      .kinds = input_kinds(),
      .properties =
          {{"irreducibles", "polynomials irreducible by construction are accepted", kInputs, "test",
            32, with_answer(true), input_fits, check_input},
           {"reducibles", "products with chosen factor degrees are rejected", kInputs, "test", 52,
            with_answer(false), input_fits, check_input},
           {"agreement", "all agree with the reference on arbitrary polynomials", kInputs, "test",
            20, with_answer({}), input_fits, check_input},
           {"large-degrees", "known answers hold at degrees in the hundreds and thousands", kInputs,
            "test", 4, generate_large, input_fits, check_input},
           {"grid", "known answers hold at every degree in turn, and at every size of prime",
            kInputs, "test", 60, generate_on_grid, input_fits, check_input},
           {"relations", "shifts, reversals and changes of field keep the verdict", kLibraries,
            "test", 8, generate_relation, relation_case_fits, check_relation},
           {"exhaustive", "every polynomial of a tiny size is judged rightly, as Gauss counts them",
            kLibraries, "test", 2, generate_exhaustive, exhaustive_fits, check_exhaustive, true}},
      .judge = judge_test,
      .gp = gp_print("polisirreducible(f) = ", "polisirreducible(f)"),
      .vector = test_vector,
      .ordinary = {"dense", "two-halves"},
      .needs = test_needs,
      .undefined = [](const oracles::Request& request) { return request.polynomial().empty(); }};
}

}  // namespace irred::properties
