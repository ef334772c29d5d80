// Every routine of every installed adapter, on cases that the reference side can confirm.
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

constexpr double kAdapterPatience = 120;

Polynomial some_irreducible(const FieldSpec& field, std::size_t degree, gmp_randclass& random) {
  Polynomial f;
  while (!rabin(field, f)) f = random_monic(field, degree, random);
  return f;
}

class Adapter : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    const Builtin builtin = find_builtin(GetParam());
    if (!builtin.command) GTEST_SKIP() << builtin.missing;
    worker_.emplace(*builtin.command);
  }

  /// No value for "unsupported". Any other outcome but an answer fails the test.
  std::optional<Reply> ask(const Request& request) {
    const Outcome outcome = worker_->ask(request, kAdapterPatience);
    if (outcome.kind == Outcome::Kind::kAnswer) {
      ++answers_;
      return outcome.reply;
    }
    EXPECT_EQ(kind_name(outcome.kind), "unsupported")
        << to_line(request) << ' ' << outcome.detail << ' ' << outcome.stderr_tail;
    return std::nullopt;
  }

  void check_test(const Routine& routine, const FieldSpec& field) {
    // None of these shows the known faults of Givaro and NTL, which have their own tests.
    const Polynomial scalar{field.order() - 1};
    const Polynomial f = some_irreducible(field, 5, random_);
    const Polynomial g =
        product(field, some_irreducible(field, 2, random_), some_irreducible(field, 3, random_));
    for (const Polynomial& h : {f, g, product(field, scalar, f), product(field, f, f)}) {
      const Request request = about("test", field, routine.name, h);
      if (const auto reply = ask(request)) {
        EXPECT_EQ(reply->flag("irreducible"), rabin(field, h)) << to_line(request);
      }
    }
  }

  void check_build(const Routine& routine, const FieldSpec& field) {
    for (const std::uint64_t degree : {1, 2, 5}) {
      const Request request = to_build(field, routine.name, degree, UINT64_MAX - degree);
      const auto reply = ask(request);
      if (!reply) continue;
      EXPECT_EQ(reply->polynomial().size(), degree + 1) << to_line(request);
      EXPECT_TRUE(rabin(field, reply->polynomial())) << to_line(request);
      if (routine.seeded) {
        EXPECT_EQ(ask(request).value().polynomial(), reply->polynomial()) << to_line(request);
      }
    }
  }

  void check_count(const Routine& routine, const FieldSpec& field) {
    Request request("count", field, {{"curve", Polynomial(5)}}, routine.name);
    EXPECT_FALSE(ask(request)) << "y^2 = x^3 is singular";
    if (field.order() > 27) return;
    for (int curves = 0; curves < 4; ++curves) {
      std::array<Element, 5> curve;
      for (Element& a : curve) a = random_.get_z_range(field.order());
      request["curve"] = Polynomial(curve.begin(), curve.end());
      const auto& [a1, a2, a3, a4, a6] = curve;
      Integer points = 1;
      for (Element x = 0; x < field.order(); ++x) {
        Element right = 1;
        for (const Element& a : {a2, a4, a6}) right = add_product(field, a, right, x);
        for (Element y = 0; y < field.order(); ++y) {
          const Element factor = add_product(field, add_product(field, a3, a1, x), y, 1);
          points += add_product(field, 0, y, factor) == right ? 1 : 0;
        }
      }
      if (const auto reply = ask(request)) {
        EXPECT_EQ(reply->integer("count"), points) << to_line(request);
      }
    }
  }

  void check_root(const Routine& routine, const FieldSpec& field) {
    for (const auto& [degree, extension] : {std::pair{1, 1}, {3, 3}, {2, 4}, {2, 3}}) {
      Request request =
          about("root", field, routine.name, some_irreducible(field, degree, random_));
      request["extension"] = some_irreducible(field, extension, random_);
      const Reply reply = ask(request).value();
      EXPECT_EQ(reply.has("root"), extension % degree == 0) << to_line(request);
      EXPECT_TRUE(!reply.has("root") ||
                  is_root(field, request.polynomial(), request.polynomial("extension"),
                          reply.polynomial("root")));
    }
  }

  void check_primitive(const Routine& routine, const FieldSpec& field) {
    if (field.order() > 4) return;
    for (const std::size_t degree : {1, 2, 4}) {
      const Integer size = raised(field.order(), degree);
      std::vector<Integer> primes;
      for (const int prime : {2, 3, 5, 17}) {
        if (size % prime == 1) primes.emplace_back(prime);
      }
      for (Integer i = 0; i < size; ++i) {
        const Request request =
            about("primitive", field, routine.name, nth_monic(field, degree, i));
        if (const auto reply = ask(request)) {
          EXPECT_EQ(reply->flag("primitive"), is_primitive(field, request.polynomial(), primes))
              << to_line(request);
        }
      }
    }
  }

  std::optional<Worker> worker_;
  gmp_randclass random_{gmp_randinit_default};
  int answers_ = 0;
};

TEST_P(Adapter, EveryRoutineIsRightOnEveryFieldItServes) {
  EXPECT_EQ(worker_->hello().name, GetParam());
  EXPECT_NE(worker_->hello().version.find('.'), std::string::npos);
  ASSERT_FALSE(worker_->hello().routines.empty());
  for (const Routine& routine : worker_->hello().routines) {
    // The others are in adapter_ops_test.cpp.
    if (!std::set<std::string>{"test", "build", "count", "root", "primitive"}.contains(routine.op))
      continue;
    answers_ = 0;
    for (const FieldSpec& field : varied_fields()) {
      if (!routine.serves(field)) {
        EXPECT_FALSE(ask({routine.op,
                          field,
                          {{"coefficients", Polynomial{1, 1}},
                           {"degree", 1},
                           {"extension", Polynomial{1, 1}},
                           {"curve", Polynomial(5)}},
                          routine.name}));
        continue;
      }
      if (routine.op == "test") check_test(routine, field);
      if (routine.op == "build") check_build(routine, field);
      if (routine.op == "count") check_count(routine, field);
      if (routine.op == "root") check_root(routine, field);
      if (routine.op == "primitive") check_primitive(routine, field);
    }
    EXPECT_GT(answers_, 2) << routine.name;
  }
}

TEST_P(Adapter, ChoosesARoutineItselfAndDeclinesAnUnknownOne) {
  EXPECT_TRUE(ask(about("test", {7, {}}, "", {1, 0, 1})).value().flag("irreducible"));
  EXPECT_FALSE(ask(about("test", {5, {}}, "", {1, 0, 1})).value().flag("irreducible"));
  EXPECT_FALSE(ask(about("test", {7, {}}, "no-such-routine", {1, 0, 1})));
}

INSTANTIATE_TEST_SUITE_P(Builtin, Adapter,
                         testing::Values("ben-or", "ntl", "flint", "pari", "sympy", "gap", "givaro",
                                         "singular"),
                         [](const auto& test) {
                           std::string name = test.param;
                           std::erase(name, '-');
                           return name;
                         });

TEST(Builtin, TheRequiredOnesAreFoundAndAnUnknownNameIsRefused) {
  std::vector<std::string> defaults;
  for (const Builtin& builtin : builtins()) {
    if (builtin.by_default) defaults.push_back(builtin.name);
    EXPECT_EQ(builtin.command.has_value(), builtin.missing.empty());
  }
  EXPECT_EQ(defaults, (std::vector<std::string>{"ben-or", "ntl", "flint", "pari"}));
  for (const char* name : {"ben-or", "ntl", "flint"}) EXPECT_TRUE(find_builtin(name).command);
  EXPECT_THROW(find_builtin("ntll"), InvalidInput);
}

TEST(Builtin, TheSeedReachesTheGeneratorsOfNtlAndFlint) {
  const FieldSpec field{two_to(127) - 1, {}};
  for (const auto& [library, routine] : {std::pair{"ntl", "ZZ_pX::BuildRandomIrred"},
                                         {"flint", "fmpz_mod_poly_randtest_monic_irreducible"}}) {
    Worker worker(find_builtin(library).command.value());
    std::set<Polynomial> built;
    for (const std::uint64_t seed : {1, 2, 3, 2}) {
      const Request request = to_build(field, routine, 6, seed);
      built.insert(worker.ask(request, kAdapterPatience).reply.polynomial());
      if (seed == 3) worker.stop();
    }
    EXPECT_EQ(built.size(), 3U) << library;
  }
}

TEST(Builtin, GivarosKnownFaultIsPassedOn) {
  const Builtin givaro = find_builtin("givaro");
  if (!givaro.command) GTEST_SKIP() << givaro.missing;
  Worker worker(*givaro.command);
  Request request = about("test", {2, {}}, "is_irreducible2", sum_of_powers({6, 4, 1, 0}));
  const Outcome faulty = worker.ask(request, kAdapterPatience);
  if (worker.hello().version > "4.2.1" || faulty.kind == Outcome::Kind::kUnsupported) {
    GTEST_SKIP() << "the fault is known up to Givaro 4.2.1, built with GCC";
  }
  EXPECT_TRUE(faulty.reply.flag("irreducible"));
  request.routine = "is_irreducible";
  EXPECT_FALSE(worker.ask(request, kAdapterPatience).reply.flag("irreducible"));
}

TEST(Builtin, NtlsKnownFaultIsPassedOn) {
  Worker worker(find_builtin("ntl").command.value());
  if (worker.hello().version != "11.5.1") GTEST_SKIP() << "the fault is known in NTL 11.5.1";
  for (const auto& [type, field] :
       {std::pair{"zz_pX", FieldSpec{3, {}}}, {"ZZ_pEX", FieldSpec{3, {1, 0, 1}}}}) {
    Request request = about("test", field, type + std::string("::ProbIrredTest"), {0, 2, 0, 1});
    EXPECT_TRUE(worker.ask(request, kAdapterPatience).reply.flag("irreducible"));
    request.routine = type + std::string("::DetIrredTest");
    EXPECT_FALSE(worker.ask(request, kAdapterPatience).reply.flag("irreducible"));
  }
}

TEST(Example, AnswersAsTheReferenceDoes) {
  const std::string path = IRRED_SOURCE_DIR "/oracles/adapters/example.py";
  Worker worker(Command{{path}});
  const FieldSpec field{3, {}};
  for (Integer i = 0; i < raised(3, 5); ++i) {
    Polynomial f = digits(i, 3, 5);
    while (!f.empty() && f.back() == 0) f.pop_back();
    const Outcome outcome = worker.ask(about("test", field, "", f), kAdapterPatience);
    EXPECT_EQ(outcome.kind, Outcome::Kind::kAnswer);
    EXPECT_EQ(outcome.reply.flag("irreducible"), rabin(field, f)) << i;
  }
  EXPECT_EQ(worker.ask(about("test", {2, {1, 1, 1}}, "", {2, 1}), kAdapterPatience).kind,
            Outcome::Kind::kUnsupported);
}

}  // namespace
}  // namespace irred::oracles
