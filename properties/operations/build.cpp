// "build": an irreducible polynomial of this degree. The reference judges what comes back, and
// holds a routine to its promises, `seeded`, `uniform` and `primitive`.
#include <array>
#include <set>

#include "oracles/order/primitivity.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/judging/uniformity.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// Cases.

Case generate_constructor(std::uint64_t turn, Stream& stream) {
  const Cell cell = turn % 5 == 4
                        ? small_cell(turn / 5, stream)
                        : constructor_grid()[(turn - turn / 5) % constructor_grid().size()];
  return {.kind = "build", .field = cell.field, .degree = cell.degree};
}

// A search is many tests, so it has a third of the degree.
Case generate_large_constructor(std::uint64_t turn, Stream& stream) {
  const Cell cell = draw_large_cell(turn, stream);
  return {
      .kind = "build", .field = cell.field, .degree = std::max<std::uint64_t>(cell.degree / 3, 2)};
}

// The reference judges every polynomial built, and one of them goes on to every library's tests.
void check_constructor(const Case& recipe, Trial& trial) {
  const std::vector<Polynomial> built =
      trial.put(build_question(recipe.field, recipe.degree, recipe.seed));
  if (!built.empty())
    trial.put(test_question(recipe.field, built[recipe.seed % built.size()], true));
}

Case generate_repeat(std::uint64_t turn, Stream& stream) {
  const FieldModel field = draw_field(turn, stream);
  return {.kind = turn % 32 == 1 ? "fresh-process" : "same-process",
          .field = field,
          .degree = log_uniform(field.order() < 8 ? 6 : 1, largest_degree(field, Tier::kCheap) / 2,
                                stream)};
}

void check_repeatable(const Case& recipe, Trial& trial) {
  // 0 often means no seed. The others pass 32 bits, and a double or a signed word.
  const std::array<std::uint64_t, 4> seeds = {0, recipe.seed << 21, recipe.seed, ~recipe.seed};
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

// Judging.

bool judge_degree(Exchange& x, const Polynomial& f) {
  return (!f.empty() && degree_of(f) == x.request.degree()) ||
         x.wrong("wrong-degree",
                 f.empty() ? "that is zero" : "its degree is " + std::to_string(degree_of(f)));
}

bool judge_built(Exchange& x, const Polynomial& f) {
  if (!judge_degree(x, f)) return false;
  const oracles::Verdict verdict = likely_irreducible(x.request.field, f, x.cancel);
  x.result.factor = verdict.factor;
  return verdict.irreducible() ||
         x.wrong("reducible-output",
                 "it is divisible by " + describe(x.request.field, verdict.factor));
}

// Where q^d - 1 resists factoring the promise is not checked, and so the reply is left unjudged.
bool judge_primitive_output(Exchange& x, const Polynomial& f) {
  static oracles::Primitivity primitivity(0.05);
  const oracles::Order order = primitivity.decide(x.request.field, f, x.cancel);
  if (order == oracles::Order::kUndecided) return x.unjudged();
  return order != oracles::Order::kShort ||
         x.wrong("imprimitive-output",
                 "it promised \"primitive\", and x does not have order q^d - 1 modulo that");
}

// Other requests come between, so that neither a cache nor a generator's state hides the fault.
void judge_repeat(Exchange& x) {
  const Polynomial first = x.reply.polynomial();
  const std::uint64_t degree = x.request.degree();
  oracles::Request other = x.request;
  // Where irreducibles are few, enough rounds that chance hides a fault once in 2^30.
  const std::uint64_t bits =
      degree > 40 ? 30 : bit_length(count_irreducibles(x.request.field, degree)) - 1;
  const std::uint64_t rounds = bits == 0 ? 2 : 29 / bits + 2;
  for (std::uint64_t round = 0; round < rounds; ++round) {
    other["seed"] = Integer(other.word("seed") ^ 1U << round);
    if (x.question.check == Question::Check::kRestart && (round == 0 || x.question.thorough)) {
      x.executor.restart();
    } else if (!x.ask(other)) {
      return;
    }
    if (!x.ask(x.request)) return;
    if (x.reply.polynomial() == first) continue;
    x.wrong("not-repeatable", "it promised \"seeded\", and the two requests were equal",
            "gives " + describe(x.request.field, first) + ", then " + describe(x.request, x.reply));
    x.result.failing_request.reset();
    x.result.by_chance = true;
    return;
  }
}

void judge_uniform(Exchange& x) {
  const Field field = field_of(x.request.field);
  UniformityTest test(field.spec(), x.request.degree());
  Stream stream(x.request.word("seed"));
  std::set<std::uint64_t> seeds;
  oracles::Request draw = x.request;
  while (test.wants_more()) {
    draw["seed"] = Integer(stream.next() >> 33);
    if (!seeds.insert(draw.word("seed")).second) continue;
    if (!x.ask(draw)) return;
    const Polynomial f = x.reply.polynomial();
    if (!judge_degree(x, f) || (test.add(monic(field, f)) && !judge_built(x, f))) return;
    if (seeds.size() % 16 != 0) continue;
    if (const std::optional<std::string> evidence = test.rejection()) {
      x.wrong("not-uniform", *evidence, "is not uniform, as it promised to be");
      x.result.failing_request.reset();
      return;
    }
  }
}

void judge_build(Exchange& x) {
  if (x.question.check == Question::Check::kUniform) {
    judge_uniform(x);
  } else if (!judge_built(x, x.reply.polynomial())) {
    return;
  } else if (x.question.check != Question::Check::kAnswer) {
    judge_repeat(x);
  } else if (!x.routine().primitive || judge_primitive_output(x, x.reply.polynomial())) {
    x.result.built = x.reply.polynomial();
  }
}

}  // namespace

Operation build_operation() {
  using enum Property::About;
  using enum Question::Check;
  static const std::vector<Kind> kinds = {
      {"build", "any seed", {}, from_degree<1>, [](const Field& k, std::uint64_t d, Stream& s) {
         return build_question(k.spec(), d, s.next() >> 33);
       }}};
  return {.op = "build",
          .kinds = kinds,
          .properties =
              {{"constructors", "a library builds an irreducible of the degree, and all accept it",
                kLibraries, "build", 72, generate_constructor, positive_degree, check_constructor},
               {"large-constructors", "so it does at degrees in the hundreds", kLibraries, "build",
                1, generate_large_constructor, positive_degree, check_constructor},
               {"repeatable", "a seeded constructor builds the same polynomial again", kLibraries,
                "build", 5, generate_repeat, positive_degree, check_repeatable, false, kRepeat},
               {"uniform", "a uniform constructor favours no polynomial", kLibraries, "build", 1,
                generate_uniform, positive_degree, check_uniform, true, kUniform}},
          .judge = judge_build,
          .gp_reply = gp_print("r has degree ", "poldegree(r)") + gp_order("r"),
          .erratic = true};
}

}  // namespace irred::properties
