// Factoring q^d - 1 and deciding primitivity, held against closed formulae and the reference.
#include <gtest/gtest.h>

#include <csignal>

#include "oracles/order/algebraic.hpp"
#include "oracles/order/apart.hpp"
#include "oracles/order/primitivity.hpp"
#include "oracles/order/second_opinion.hpp"
#include "oracles/order/small_factor.hpp"
#include "tests/cli/shell.hpp"
#include "tests/oracles/polynomials.hpp"

namespace irred::oracles {
namespace {

// 2^137 - 1 is their product.
constexpr const char* kSmaller = "32032215596496435569";
constexpr const char* kLarger = "5439042183600204290159";
const Polynomial kHard = with_exponents({137, 21, 0});
constexpr double kNoBudget = 0.001;

Candidates candidates_in(const std::string& text) {
  Candidates candidates;
  candidates.add_text(text);
  return candidates;
}

TEST(Algebraic, PartsCoverEveryPrime) {
  for (const int p : {2, 3, 5, 7, 11, 13}) {
    for (std::uint64_t n = 1; n <= 70; ++n) {
      const Parts parts = algebraic_parts(p, n);
      Integer rest = power_less_one(p, n);
      for (const Integer& part : parts.rest) {
        ASSERT_EQ(rest % part, 0) << p << "^" << n;
        rest /= part;
      }
      for (const Integer& prime : parts.primes) {
        EXPECT_NE(mpz_probab_prime_p(prime.get_mpz_t(), 20), 0) << prime;
        EXPECT_GT(mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t()), 0U);
      }
      for (const Integer& part : parts.rest) {
        while (gcd(rest, part) != 1) rest /= gcd(rest, part);
      }
      EXPECT_EQ(rest, 1) << p << "^" << n;
    }
  }
}

TEST(Algebraic, AurifeuilleHalvesTheLargestPart) {
  for (const auto& [p, n, totient] : {std::tuple(2, 4 * 101, 200),
                                      {3, 6 * 105, 144},
                                      {5, 5 * 33, 80},
                                      {7, 14 * 15, 48},
                                      {13, 13 * 9, 72},
                                      {23, 46, 22},
                                      {29, 29, 28}}) {
    // The parts of p^(n/2) - 1 may be as large, and have no such split.
    std::set<Integer> parts = algebraic_parts(p, n).rest;
    const Integer below = power_less_one(p, n / 2);
    std::erase_if(parts, [&](const Integer& part) { return below % part == 0; });
    ASSERT_FALSE(parts.empty());
    EXPECT_LT(*parts.rbegin(), power_less_one(p, totient / 2 + 4)) << p;
  }
}

TEST(Candidates, AreReadAsPeopleWriteThem) {
  const Integer n = power_less_one(2, 137);
  for (const char* text :
       {"M137 = 32032215596496435569 * P22", "[ 0, 1, 032032215596496435569 ],,",
        "3203221559\\\n6496435569", "3203221559\\\r\n    6496435569", "7\\\n32032215596496435569",
        "32,032,215,596,496,435,569", "32\u202f032\u202f215\u202f596\u202f496\u202f435\u202f569",
        "137,32032215596496435569,137", "96096646789489306707"}) {
    EXPECT_EQ(candidates_in(text).divisor_of(n), Integer(kSmaller)) << text;
  }
  for (const std::string& text : {std::string("0 1 3203221559\n6496435569"), n.get_str()}) {
    EXPECT_EQ(candidates_in(text).divisor_of(n), std::nullopt) << text;
  }
  std::string many;
  for (int i = 0; i < 5000; ++i) many += (i == 3000 ? kLarger : std::to_string(i)) + ";";
  EXPECT_EQ(candidates_in(many).divisor_of(n), Integer(kLarger));
}

TEST(Factoring, GivesPrimesThatMultiplyToTheNumber) {
  const Integer prime(kSmaller);
  std::vector<Integer> numbers{prime * prime * prime, (Integer(1) << 128) + 1, 12 * prime * prime};
  for (unsigned long n = 1; n < 300; ++n) numbers.emplace_back(n);
  for (unsigned long d = 2; d <= 140; ++d) numbers.emplace_back((Integer(1) << d) - 1);
  const FactorSources none;
  for (const Integer& n : numbers) {
    const Factors factors = factor_integer(n, 2, {none, 10});
    Integer product = 1;
    for (const auto& list : {factors.primes, factors.probable}) {
      for (const Integer& factor : list) {
        EXPECT_NE(mpz_probab_prime_p(factor.get_mpz_t(), 30), 0) << factor;
        product *= factor;
      }
    }
    EXPECT_EQ(product, n);
  }
}

TEST(Factoring, ProvesWhatItCanAfford) {
  const FactorSources none;
  const Integer large = ((Integer(1) << 701) + 1) / 3;
  EXPECT_EQ(prove_prime(large, {none, kNoBudget}).probable.size(), 1U);
  EXPECT_EQ(prove_prime(large, {none, 10}).primes.size(), 1U);
  EXPECT_EQ(prove_prime(power_less_one(2, 137), {none, 10}).unsplit.size(), 1U);
}

TEST(Apart, WorksInAFolderThatIsThenRemoved) {
  const auto folder = run_apart(
      [] {
        std::ofstream("scratch") << 1;
        return std::filesystem::current_path().string();
      },
      600, {});
  ASSERT_TRUE(folder);
  EXPECT_NE(folder, std::filesystem::current_path().string());
  EXPECT_FALSE(std::filesystem::exists(folder.value_or("/")));
}

TEST(Apart, SurvivesACrashAndCanBeCancelled) {
  EXPECT_EQ(run_apart([] { return std::to_string(std::raise(SIGKILL)); }, 600, {}), std::nullopt);
  EXPECT_THROW(run_apart([] { return std::to_string(pause()); }, 600, [] { return true; }),
               Cancelled);
}

TEST(Apart, StopsWorkThatNeverEndsAndRemovesTheSievesFile) {
  const test::Scratch scratch;
  const auto spin = [&] {
    const std::ofstream sieve(scratch.path() / "siqsABCDEF"), other(scratch.path() / "other");
    while (sieve.is_open() && other.is_open() && getpid() > 0) continue;
    return std::string("the files did not open");
  };
  EXPECT_EQ(run_apart(spin, 0.2, {}), std::nullopt);
  EXPECT_FALSE(std::filesystem::exists(scratch.path() / "siqsABCDEF"));
  EXPECT_TRUE(std::filesystem::exists(scratch.path() / "other"));
}

// There are phi(q^d - 1)/d monic primitive polynomials of degree d.
TEST(Primitivity, CountsMatchEulersFunctionAndTheSecondOpinionAgrees) {
  struct Row {
    FieldSpec field;
    unsigned long degree, expected;
  };
  Primitivity primitivity(10);
  for (const auto& [field, degree, expected] : std::vector<Row>{{kBinaryField, 1, 1},
                                                                {kBinaryField, 6, 6},
                                                                {kBinaryField, 12, 144},
                                                                {{3, {}}, 6, 48},
                                                                {{23, {}}, 1, 10},
                                                                {{23, {}}, 2, 80},
                                                                {{2, {1, 1, 1}}, 4, 32},
                                                                {{3, {1, 0, 1}}, 2, 16}}) {
    const unsigned long q = field.order().get_ui();
    const auto primes = primitivity.primes(field, degree).value_or(std::vector<Integer>{});
    unsigned long size = 1, count = 0;
    for (unsigned long i = 0; i < degree; ++i) size *= q;
    for (unsigned long number = size; number < 2 * size; ++number) {
      const Polynomial f = with_digits(number, q);
      const bool irreducible = ben_or(field, f).irreducible();
      ASSERT_EQ(confirm_irreducible(field, f), irreducible) << q << ", " << number;
      if (!irreducible) continue;
      const bool primitive = primitivity.decide(field, f) == Order::kPrimitive;
      ASSERT_EQ(is_primitive(field, f, primes), primitive) << q << ", " << number;
      if (primitive) ++count;
    }
    EXPECT_EQ(count, expected) << "q = " << q << ", d = " << degree;
  }
}

TEST(Primitivity, IsUndecidedOnlyWhenNoKnownDivisorSaysNo) {
  EXPECT_EQ(Primitivity(kNoBudget).decide(kBinaryField, kHard), Order::kUndecided);
  EXPECT_EQ(Primitivity(kNoBudget).decide(kBinaryField, with_exponents({1458, 729, 0})),
            Order::kShort);
  EXPECT_EQ(Primitivity(10).decide(kBinaryField, with_exponents({1279, 216, 0})),
            Order::kPrimitive);
  Primitivity primitivity(10);
  int polls = 0;
  EXPECT_THROW(primitivity.decide(kBinaryField, kHard, [&] { return ++polls > 2; }), Cancelled);
  EXPECT_EQ(primitivity.decide(kBinaryField, kHard), Order::kPrimitive);
}

TEST(Primitivity, TakesNoCandidateForAPrime) {
  const auto with = [](const std::string& text) {
    return Primitivity(kNoBudget, {candidates_in(text)}).decide(kBinaryField, kHard);
  };
  EXPECT_EQ(with(kLarger), Order::kPrimitive);
  EXPECT_EQ(with(power_less_one(2, 137).get_str() + " 32032215596496435567"), Order::kUndecided);
}

TEST(Primitivity, KeepsFactorsForTheNextRunAndDoesNotNeedTo) {
  const test::Scratch scratch;
  const auto decide = [&](double budget, const char* folder) {
    return Primitivity(budget, {.cache = scratch.path() / folder}).decide(kBinaryField, kHard);
  };
  EXPECT_EQ(decide(10, "cache"), Order::kPrimitive);
  EXPECT_EQ(decide(kNoBudget, "cache"), Order::kPrimitive);
  scratch.write("cache/2.txt", "3203221559649643");
  EXPECT_EQ(decide(kNoBudget, "cache"), Order::kUndecided);
  EXPECT_EQ(decide(10, "cache"), Order::kPrimitive);
  EXPECT_EQ(decide(kNoBudget, "cache"), Order::kPrimitive);
  EXPECT_EQ(decide(10, "cache/2.txt/not-a-folder"), Order::kPrimitive);
}

TEST(Progress, OfBenOrsTestRunsToItsEnd) {
  Polynomial f = with_exponents({243, 0});
  f[0] = 2;  // Irreducible, as -2 is no cube modulo 7.
  std::vector<double> shares;
  const Progress note = [&](std::string_view, double share) { shares.push_back(share); };
  ASSERT_TRUE(ben_or({7, {}}, f, {}, note).irreducible());
  ASSERT_TRUE(!shares.empty() && std::is_sorted(shares.begin(), shares.end()));
  EXPECT_NEAR(shares.back(), 0.98, 0.02);
}

TEST(SmallFactor, IsFoundInEveryTrinomialWithASmallAndALargeOne) {
  for (const FieldSpec& field : {FieldSpec{3, {}}, {2, {1, 1, 1}}, {65537, {}}}) {
    int found = 0;
    for (std::size_t k = 1; k < 71; k += 3) {
      Polynomial f = with_exponents({71, k, 0});
      f[k % 2 == 0 ? 71 : 0] = 2;
      const Polynomial factor = small_factor(field, f);
      if (factor.empty()) {
        std::set<bool> small;
        for (const FactorClass& each : factor_pattern(field, f)) small.insert(each.degree <= 32);
        EXPECT_EQ(small.size(), 1U) << k;
      } else {
        EXPECT_TRUE(factor.back() == 1 && is_proper_factor(field, factor, f)) << k;
        ++found;
      }
    }
    EXPECT_GT(found, 0);
  }
}

}  // namespace
}  // namespace irred::oracles
