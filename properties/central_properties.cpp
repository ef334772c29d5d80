// The project's central properties, in plain RapidCheck and on the installed headers alone. Start
// here: the folders beside this file are the campaign, which asks the same of any library.
//
// The run is seeded. RC_PARAMS="max_success=5000" makes it a night's, and "seed=N" another one.
#include <cmath>
#include <cstdlib>
#include <irred/curves.hpp>
#include <irred/judges.hpp>
#include <irred/testing.hpp>
#include <set>

#include "oracles/adapters/in_process.hpp"

namespace irred {
namespace {

using Degree = std::uint64_t;

Integer two_to(unsigned bits) { return Integer(1) << bits; }

std::string class_of(const Field& field) {
  if (field.characteristic() < 5) return "char-" + field.characteristic().get_str();
  if (field.degree() > 1) return "extension";
  return field.order() < two_to(64) ? "word-prime" : "multi-word-prime";
}

const std::map<std::string, std::vector<Integer>>& orders_by_class() {
  static const std::map<std::string, std::vector<Integer>> orders = {
      {"char-2", {2, 4, 8, 16, 64, 256, 65536}},
      {"char-3", {3, 9, 27, 81, 729}},
      {"extension", {25, 49, 121, 125, 343, 625, 257 * 257}},
      {"multi-word-prime", {two_to(64) + 13, two_to(89) - 1, two_to(127) - 1}},
      {"word-prime", {5, 7, 11, 13, 257, 65537, 998244353, two_to(61) - 1, two_to(64) - 59}}};
  return orders;
}

/// Counts the cases that were judged to the end, and fails the test if a class had none.
class Classes {
 public:
  void judged(const Field& field) {
    RC_TAG(class_of(field));
    seen_.insert(class_of(field));
  }

  void expect_all_but(const std::set<std::string>& impossible = {}) const {
    for (const auto& [name, orders] : orders_by_class()) {
      EXPECT_EQ(seen_.contains(name), !impossible.contains(name)) << "cases in the class " << name;
    }
  }

 private:
  std::set<std::string> seen_;
};

/// Shrinks towards the first.
template <class Value>
rc::Gen<Value> one_of(const std::vector<Value>& values) {
  const auto place = rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, values.size()));
  return rc::gen::map(place, [values](std::size_t i) { return values[i]; });
}

rc::Gen<std::uint64_t> any_seed() {
  return rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()).as("seed");
}

/// Where the three tests together take some milliseconds.
Degree quick_degree(const Field& field) {
  const auto bits = static_cast<Degree>(mpz_sizeinbase(field.order().get_mpz_t(), 2));
  return 4 + 400 / (8 + bits * field.degree());
}

/// The degrees at which the method applies, by their cost in the planner's model.
std::multimap<double, Degree> degrees_by_cost(const Field& field, const std::string& method) {
  std::multimap<double, Degree> degrees;
  for (Degree degree = method == "linear" ? 1 : 2; degree <= quick_degree(field); ++degree) {
    try {
      degrees.emplace(estimated_seconds(field, degree, method), degree);
    } catch (const NotApplicable&) {
      continue;
    }
  }
  return degrees;
}

constexpr double kQuickSeconds = 0.05;

/// One that is quick to build, or failing that the quickest.
Degree some_degree(const Field& field, const std::string& method) {
  std::set<Degree> quick;
  for (const auto& [seconds, degree] : degrees_by_cost(field, method)) {
    if (quick.empty() || seconds <= kQuickSeconds) quick.insert(degree);
  }
  return *one_of(std::vector(quick.begin(), quick.end())).as("degree");
}

Built built_by(const std::string& method, const Field& field, Degree degree, std::uint64_t seed,
               unsigned jobs = 1) {
  return build(field, degree, {seed, method, jobs, {}});
}

void assert_accepted_by_all(const Field& field, const Polynomial& f, Degree degree) {
  RC_ASSERT(f.size() == degree + 1);
  rc_assert_that(f, IsIrreducibleOver(field));
  RC_ASSERT(adapters::ntl_iter_irred_test(field.spec(), f));
  RC_ASSERT(adapters::flint_is_irreducible(field.spec(), f));
}

void assert_ours_accepted(const Field& field, const Polynomial& f, Degree degree) {
  assert_accepted_by_all(field, f, degree);
  RC_ASSERT(f.back() == 1);
}

bool has_step(const Step& step, const std::string& construction) {
  return step.construction == construction ||
         std::ranges::any_of(step.parts, [&](const Step& s) { return has_step(s, construction); });
}

class EveryConstruction : public testing::TestWithParam<std::string> {};

TEST_P(EveryConstruction, IsMonicHasTheDegreeAndIsAcceptedByBenOrNtlAndFlint) {
  const std::string& method = GetParam();
  std::vector<rc::Gen<Field>> fields;
  for (const auto& [name, orders] : orders_by_class()) {
    std::vector<Field> served;
    for (const Integer& order : orders) {
      const auto costs = degrees_by_cost(Field(order), method);
      if (costs.empty()) continue;
      if (served.empty() || costs.begin()->first <= kQuickSeconds) served.emplace_back(order);
    }
    if (!served.empty()) fields.push_back(gen::field({.fields = served}));
  }
  Classes classes;
  ASSERT_TRUE(rc::check([&] {
    const Field field = *rc::gen::join(one_of(fields)).as("field");
    const Degree degree = some_degree(field, method);
    const Built built = built_by(method, field, degree, *any_seed());
    assert_ours_accepted(field, built.polynomial, degree);
    RC_ASSERT(has_step(built.step, method));
    classes.judged(field);
  }));
  static const std::map<std::string, std::set<std::string>> impossible = {
      {"artin-schreier", {"multi-word-prime"}},
      {"kummer-quadratic", {"char-2"}},
      {"small-field-isogeny", {"multi-word-prime"}},
      {"subfield", {"word-prime", "multi-word-prime"}}};
  classes.expect_all_but(impossible.contains(method) ? impossible.at(method)
                                                     : std::set<std::string>());
}

std::string test_name(std::string text) {
  std::ranges::replace(text, '-', '_');
  return text;
}

INSTANTIATE_TEST_SUITE_P(Central, EveryConstruction, testing::ValuesIn(construction_names()),
                         [](const auto& instance) { return test_name(instance.param); });

/// The property must hold over the cross-check's own fields, and meet every class of them.
void expect_over_every_field(const std::function<void(const Field&)>& property) {
  Classes classes;
  ASSERT_TRUE(rc::check([&] {
    const Field field = *gen::field({.max_order = two_to(130)});
    property(field);
    classes.judged(field);
  }));
  classes.expect_all_but();
}

std::string some_method() { return *one_of<std::string>({"auto", "paper"}).as("method"); }

TEST(Central, ThePapersRouteAndTheCheapestAreAcceptedByAll) {
  expect_over_every_field([](const Field& field) {
    const std::string method = some_method();
    const Degree degree = some_degree(field, method);
    assert_ours_accepted(field, built_by(method, field, degree, *any_seed()).polynomial, degree);
  });
}

// The first symmetric function fails about once in q^(d-1), so only the least case shows a second.
TEST(Central, ADescentPastItsFirstSymmetricFunctionIsAcceptedByAll) {
  const Field field(2);
  bool went_past = false;
  ASSERT_TRUE(rc::check([&] {
    const Built built = built_by("base-change", field, 3, *any_seed());
    assert_ours_accepted(field, built.polynomial, 3);
    const Integer& k = built.step.values.at("k");
    RC_TAG("function " + k.get_str());
    went_past |= k > 1;
  }));
  EXPECT_TRUE(went_past);
}

TEST(Central, OurRandomPolynomialsAreAcceptedByAll) {
  expect_over_every_field([](const Field& field) {
    // Many draws at small degrees, as only there does one often fall in a subfield.
    const Degree degree = *rc::gen::oneOf(one_of<Degree>({2, 3, 4}),
                                          rc::gen::inRange<Degree>(1, quick_degree(field) + 1))
                               .as("degree");
    const Sampler sampler(field, degree, {*any_seed(), "auto", 1, {}});
    for (std::uint64_t index = 0; index <= 64 / degree; ++index) {
      assert_ours_accepted(field, sampler.draw(index).polynomial, degree);
    }
  });
}

TEST(Central, NtlsAndFlintsPolynomialsAreAcceptedByAll) {
  expect_over_every_field([](const Field& field) {
    const Degree degree = *rc::gen::inRange<Degree>(1, quick_degree(field) + 1).as("degree");
    const std::uint64_t seed = *any_seed();
    for (const auto make : {adapters::ntl_build_irred, adapters::flint_randtest_irreducible}) {
      assert_accepted_by_all(field, make(field.spec(), degree, seed), degree);
    }
  });
}

// Without this, a judge that accepted everything would pass the others.
TEST(Central, AllRejectAHardReducible) {
  expect_over_every_field([](const Field& field) {
    const Polynomial f = *gen::reducible(field, {.max_degree = quick_degree(field)});
    RC_ASSERT_FALSE(is_irreducible(field.spec(), f));
    RC_ASSERT_FALSE(adapters::ntl_iter_irred_test(field.spec(), f));
    RC_ASSERT_FALSE(adapters::flint_is_irreducible(field.spec(), f));
  });
}

TEST(Central, ASeedReproducesOnAnyNumberOfThreads) {
  expect_over_every_field([](const Field& field) {
    const std::string method = some_method();
    const Degree degree = some_degree(field, method);
    const std::uint64_t seed = *any_seed();
    const Polynomial first = built_by(method, field, degree, seed).polynomial;
    RC_ASSERT(built_by(method, field, degree, seed).polynomial == first);
    RC_ASSERT(built_by(method, field, degree, seed, 2).polynomial == first);
  });
}

// A wrong count only makes a search pass over a curve, which the properties above cannot see.
TEST(Central, ACurvesPointCountKillsItsPoints) {
  Classes classes;
  ASSERT_TRUE(rc::check([&] {
    const Field field = *gen::field({.max_order = two_to(20)});
    const auto a = *rc::gen::container<std::vector<Element>>(5, gen::element(field)).as("curve");
    const Curve curve{a[0], a[1], a[2], a[3], a[4]};
    RC_PRE(discriminant(field, curve) != 0);
    const Integer count = count_points(field, curve, Counter::kSchoof);
    RC_ASSERT(count == count_points(field, curve, Counter::kBabyGiantStep));
    Stream stream(*any_seed());
    RC_ASSERT_FALSE(multiply(field, curve, random_point(field, curve, stream), count).has_value());
    classes.judged(field);
  }));
  classes.expect_all_but({"multi-word-prime"});
}

/// A construction that changes algorithm past the reach of the three tests.
struct Route {
  std::string method;  ///< Or "random", for a draw.
  std::string order;
  Degree base;  ///< The degrees are its powers, or with 0 the primes.
  Degree most;
};

std::ostream& operator<<(std::ostream& out, const Route& route) {
  return out << test_name(route.method) << "_to_" << route.most << "_over_" << route.order;
}

class EveryLongRoute : public testing::TestWithParam<Route> {};

// RapidCheck's size ends at 100, where the degree is the largest, and only a few cases come near.
TEST_P(EveryLongRoute, IsAcceptedByBenOrOrHasAValidCertificate) {
  const Route& route = GetParam();
  const Field field{Integer(route.order)};
  const auto degree_at = [route](int size) {
    const double share = std::pow(std::min(size, 100) / 100.0, 4);
    const auto bound = static_cast<Degree>(std::llround(std::pow(route.most, share)));
    Integer degree = route.base == 0 ? bound + 12 : route.base * route.base;
    while (route.base == 0 && mpz_probab_prime_p(degree.get_mpz_t(), 25) == 0) ++degree;
    while (route.base > 0 && degree * route.base <= bound) degree *= route.base;
    return degree.get_ui();
  };
  const auto sizes = rc::gen::withSize([](int size) {
    return rc::gen::shrink(rc::gen::just(size), [](int n) { return rc::shrink::towards(n, 0); });
  });
  Degree largest = 0;
  ASSERT_TRUE(rc::check([&] {
    const Degree degree = *rc::gen::map(sizes, degree_at).as("degree");
    const std::uint64_t seed = *any_seed();
    const Built built = route.method == "random" ? Sampler(field, degree).draw(seed)
                                                 : built_by(route.method, field, degree, seed);
    RC_ASSERT(built.polynomial.size() == degree + 1);
    if (field.order() == 2) {  // There the reference is quicker than the checker.
      RC_ASSERT(is_irreducible(field.spec(), built.polynomial));
    } else {
      const auto verdict = certificate::verify({field.spec(), built.polynomial, built.step});
      if (!verdict.valid) RC_FAIL(verdict.failure());
    }
    largest = std::max(largest, degree);
  }));
  EXPECT_GE(largest, route.most);
}

INSTANTIATE_TEST_SUITE_P(Central, EveryLongRoute,
                         testing::Values(Route{"gauss-period", "2", 0, 20000},
                                         Route{"gauss-period", "7", 0, 6000},
                                         Route{"gauss-period", "2305843009213693951", 0, 1200},
                                         Route{"norm", "2", 11, 1331},
                                         Route{"random", "2", 3, 19683},
                                         Route{"kummer-descent", "2", 7, 16807}),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace irred

int main(int argc, char** argv) {
  // RapidCheck takes its settings from this variable alone. Of two values, the later stands.
  // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread so far.
  const char* given = std::getenv("RC_PARAMS");
  const std::string settings =
      "seed=1 max_success=60 " + std::string(given != nullptr ? given : "");
  setenv("RC_PARAMS", settings.c_str(), 1);
  // NOLINTEND(concurrency-mt-unsafe)
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
