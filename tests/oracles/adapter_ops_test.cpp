// Factoring, roots and arithmetic: every routine of every installed adapter, within the domain that
// it declares, on small cases whose answers are known by construction.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "oracles/builtin.hpp"
#include "oracles/reference.hpp"
#include "tests/oracles/requests.hpp"
#include "tests/oracles/schoolbook.hpp"

namespace irred::oracles {
namespace {

using namespace schoolbook;

struct Operands {
  std::string op;
  Polynomial coefficients{};
  Polynomial extension{};
  Polynomial other{};
  Integer exponent = 0;
};

struct Results {
  Polynomial coefficients{};
  std::vector<Factor> factors{};
  std::vector<Element> roots{};
};

struct KnownAnswer {
  Request request;
  Results reply;
  bool squarefree = true;
};

class KnownAnswers {
 public:
  explicit KnownAnswers(FieldSpec field) : field_(std::move(field)) {
    const Polynomial x{0, 1};
    const Polynomial unit{field_.order() - 1};
    const Polynomial linear{unit[0], 1};
    const Polynomial quadratic = irreducible(2);
    const Polynomial cubic = irreducible(3);
    const Element root = add_product(field_, 0, field_.p - 1, unit[0]);

    // No multiplicity reaches p, where Givaro has a fault with its own test.
    const std::uint64_t repeats = field_.p == 2 ? 1 : 2;
    const Polynomial repeated = repeats == 1 ? quadratic : times({quadratic, quadratic});
    for (const Polynomial& scalar : {Polynomial{1}, unit}) {
      const Polynomial plain = times({scalar, x, quadratic, cubic});
      add({.op = "factor", .coefficients = plain}, {.factors = {{x}, {quadratic}, {cubic}}});
      add({.op = "squarefree", .coefficients = plain}, {.factors = {{plain}}});
      for (const char* op : {"factor", "squarefree"}) {
        if (repeats == 1 && op == std::string("squarefree")) continue;
        add({.op = op, .coefficients = times({scalar, linear, repeated})},
            {.factors = {{linear}, {quadratic, repeats}}}, repeats == 1);
      }
      add({.op = "roots", .coefficients = times({scalar, linear})}, {.roots = {root}});
      add({.op = "roots", .coefficients = times({scalar, cubic})}, {});
      add({.op = "roots", .coefficients = times({scalar, x, linear, linear, quadratic})},
          {.roots = {0, root}}, false);

      const Polynomial divisor = times({scalar, cubic});
      add({.op = "gcd", .coefficients = plain, .other = times({linear, cubic})},
          {.coefficients = cubic});
      add({.op = "gcd", .coefficients = quadratic, .other = divisor}, {.coefficients = {1}});
      add({.op = "gcd", .other = divisor}, {.coefficients = cubic});
      add({.op = "multiply", .coefficients = plain, .other = divisor},
          {.coefficients = times({plain, divisor})});
      add({.op = "multiply", .coefficients = scalar, .other = cubic}, {.coefficients = divisor});
      add({.op = "multiply", .coefficients = divisor}, {});

      const auto power = [&](const Polynomial& base, const Integer& e, const Polynomial& result) {
        add({.op = "powmod", .coefficients = base, .other = divisor, .exponent = e},
            {.coefficients = result});
      };
      power(x, 0, {1});
      power(x, 2, {0, 0, 1});
      power(plain, 5, {});
      // The units modulo the cubic form a group of order q^3 - 1.
      for (const Polynomial& base : {x, quadratic}) {
        power(base, ((raised(field_.order(), 3) - 1) << 64) + 1, base);
      }

      const auto minpoly = [&](const Polynomial& element, const Polynomial& result) {
        add({.op = "minpoly", .coefficients = element, .extension = divisor},
            {.coefficients = result});
      };
      minpoly(x, cubic);
      minpoly({}, x);
      minpoly({root}, linear);
      minpoly({0, field_.p - 1}, {negative(cubic[0]), cubic[1], negative(cubic[2]), 1});
    }
  }

  [[nodiscard]] const std::vector<KnownAnswer>& all() const { return all_; }

  [[nodiscard]] bool agrees(const KnownAnswer& known, const Reply& reply) const {
    const Results& right = known.reply;
    Results said;
    if (reply.has("coefficients")) said.coefficients = reply.polynomial();
    if (reply.has("factors")) said.factors = reply.factors();
    if (reply.has("roots")) said.roots = reply.list("roots");
    const std::string& op = known.request.op;
    if (op == "multiply" || op == "powmod") return said.coefficients == right.coefficients;
    if (op == "gcd" || op == "minpoly") {
      return proportional(said.coefficients, right.coefficients);
    }
    if (op == "roots") return std::ranges::is_permutation(said.roots, right.roots);
    std::erase_if(said.factors, [](const Factor& f) { return f.coefficients.size() == 1; });
    if (op == "squarefree") {  // Parts of equal multiplicity may come joined or apart.
      return std::ranges::all_of(std::array{1, 2, 3}, [&](std::uint64_t multiplicity) {
        return proportional(part(said, multiplicity), part(right, multiplicity));
      });
    }
    // A factor may be listed more than once.
    std::size_t matched = 0;
    for (const Factor& factor : right.factors) {
      std::uint64_t multiplicity = 0;
      for (const Factor& listed : said.factors) {
        if (!proportional(listed.coefficients, factor.coefficients)) continue;
        multiplicity += listed.multiplicity;
        ++matched;
      }
      if (multiplicity != factor.multiplicity) return false;
    }
    return matched == said.factors.size();
  }

 private:
  void add(const Operands& in, const Results& reply, bool squarefree = true) {
    const Request request(in.op, field_,
                          {{"coefficients", in.coefficients},
                           {"extension", in.extension},
                           {"other", in.other},
                           {"exponent", in.exponent}});
    all_.push_back({request, reply, squarefree});
  }

  Polynomial irreducible(std::size_t degree) {
    Polynomial f;
    while (!rabin(field_, f)) f = random_monic(field_, degree, random_);
    return f;
  }

  [[nodiscard]] Element negative(const Element& c) const {
    return add_product(field_, 0, field_.p - 1, c);
  }

  [[nodiscard]] Polynomial times(const std::vector<Polynomial>& factors) const {
    Polynomial f{1};
    for (const Polynomial& g : factors) f = product(field_, f, g);
    return f;
  }

  [[nodiscard]] bool proportional(const Polynomial& f, const Polynomial& g) const {
    return !f.empty() && !g.empty() && times({f, {g.back()}}) == times({g, {f.back()}});
  }

  /// The product of the factors of that multiplicity, with 3 standing for all above 2.
  [[nodiscard]] Polynomial part(const Results& reply, std::uint64_t multiplicity) const {
    Polynomial f{1};
    for (const auto& [g, listed] : reply.factors) {
      if (std::min<std::uint64_t>(listed, 3) == multiplicity) f = times({f, g});
    }
    return f;
  }

  FieldSpec field_;
  gmp_randclass random_{gmp_randinit_default};
  std::vector<KnownAnswer> all_;
};

/// Whether every polynomial of the request is within the routine's domain.
bool is_declared(const Routine& routine, const KnownAnswer& known) {
  const Request& request = known.request;
  std::vector<Polynomial> inputs{request.polynomial()};
  if (request.op == "minpoly") inputs.push_back(request.polynomial("extension"));
  if (request.op == "gcd" || request.op == "multiply" || request.op == "powmod") {
    inputs.push_back(request.polynomial("other"));
  }
  return routine.op == request.op && routine.serves(request.field) &&
         (known.squarefree || !routine.squarefree_only) &&
         std::ranges::all_of(inputs, [&](const Polynomial& f) {
           const std::uint64_t degree = f.empty() ? 0 : f.size() - 1;
           return routine.min_degree <= degree && degree <= routine.max_degree &&
                  (!routine.monic_only || (!f.empty() && f.back() == 1));
         });
}

/// Those of docs/real-faults.md, in the versions of GAP and Givaro that have them.
bool meets_a_real_fault(const std::string& version, const Routine& routine,
                        const KnownAnswer& known) {
  const Request& request = known.request;
  const Integer order = request.field.order();
  if (routine.name == "PowerMod" && version < "4.14")
    return known.reply.coefficients.empty() && order > 2 && order <= 256;
  if (routine.name == "karamul" && version < "4.2.1") return request.polynomial().size() == 1;
  return (routine.name == "CZfactor" || routine.name == "sqrfree") && !known.squarefree &&
         request.polynomial().back() != 1;
}

constexpr double kOpPatience = 120;

std::vector<std::string> builtin_names() {
  std::vector<std::string> names;
  for (const Builtin& builtin : builtins()) names.push_back(builtin.name);
  return names;
}

using AdapterOps = testing::TestWithParam<std::string>;

TEST_P(AdapterOps, EveryRoutineGivesTheKnownAnswers) {
  const Builtin builtin = find_builtin(GetParam());
  if (!builtin.command) GTEST_SKIP() << builtin.missing;
  Worker worker(*builtin.command);
  std::vector<Routine> routines = worker.hello().routines;
  std::erase_if(routines, [](const Routine& routine) {
    return !std::set<std::string>{"factor",   "squarefree", "roots",  "gcd",
                                  "multiply", "powmod",     "minpoly"}
                .contains(routine.op);
  });
  if (routines.empty()) GTEST_SKIP() << "it lists none of these ops";
  std::vector<int> answers(routines.size());
  for (const FieldSpec& field : varied_fields()) {
    const KnownAnswers cases(field);
    for (std::size_t i = 0; i < routines.size(); ++i) {
      for (const KnownAnswer& known : cases.all()) {
        if (!is_declared(routines[i], known)) continue;
        if (meets_a_real_fault(worker.hello().version, routines[i], known)) continue;
        Request request = known.request;
        request.routine = routines[i].name;
        const Outcome outcome = worker.ask(request, kOpPatience);
        if (outcome.kind == Outcome::Kind::kUnsupported) continue;
        ++answers[i];
        EXPECT_TRUE(outcome.kind == Outcome::Kind::kAnswer && cases.agrees(known, outcome.reply))
            << to_line(request) << " got " << kind_name(outcome.kind) << ' '
            << to_line(outcome.reply, request.op) << ' ' << outcome.stderr_tail;
      }
    }
  }
  for (std::size_t i = 0; i < routines.size(); ++i) EXPECT_GT(answers[i], 1) << routines[i].name;
}

INSTANTIATE_TEST_SUITE_P(Builtin, AdapterOps, testing::ValuesIn(builtin_names()),
                         [](const auto& test) {
                           std::string name = test.param;
                           std::erase(name, '-');
                           return name;
                         });

// Each of these would abort in the library, or be answered wrongly.
TEST(Builtin, ARequestOutsideARoutinesContractIsDeclined) {
  const auto declines = [](const char* library, const Request& request) {
    Worker worker(find_builtin(library).command.value());
    EXPECT_EQ(kind_name(worker.ask(request, kOpPatience).kind), "unsupported") << to_line(request);
  };
  const FieldSpec field{7, {}};
  declines("ntl", about("factor", field, "zz_pX::CanZass", {1, 0, 2}));
  declines("flint", to_build(field, "nmod_poly_randtest_pentomial_irreducible", 3));
  Request power = about("powmod", field, "zz_pX::PowerXMod", {1, 1});
  power["other"] = Polynomial{1, 0, 1};
  power["exponent"] = two_to(64);
  declines("ntl", power);
  power.routine = "nmod_poly_powmod_ui_binexp";
  declines("flint", power);
}

TEST(Builtin, GivarosLossOfPthPowersIsPassedOn) {
  const Builtin givaro = find_builtin("givaro");
  if (!givaro.command) GTEST_SKIP() << givaro.missing;
  Worker worker(*givaro.command);
  if (worker.hello().version > "4.2.1") GTEST_SKIP() << "the fault is known up to Givaro 4.2.1";
  const Outcome outcome = worker.ask(about("factor", {2, {}}, "CZfactor", {0, 0, 1}), kOpPatience);
  EXPECT_EQ(kind_name(outcome.kind), "answer");
  EXPECT_TRUE(outcome.reply.factors().empty());
}

}  // namespace
}  // namespace irred::oracles
