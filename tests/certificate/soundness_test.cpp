// Whatever the checker accepts is irreducible by Ben-Or's test, and each of its checks is needed.
#include <set>

#include "irred/algebra.hpp"
#include "tests/certificate/support.hpp"

namespace irred::test {
namespace {

// The statement may be true where these fail: they bound the work, keep one spelling for each
// element, and keep the proof to elliptic curves, though it would hold for a nodal cubic.
const std::set<std::string_view> kGuardsOfTrueStatements = {"limit", "element", "smooth"};

TEST(Forgeries, EachCheckAloneStopsOne) {
  for (const std::string_view check : certificate::kChecks) {
    const Certificate c = stored("forgeries", check);
    EXPECT_EQ(verdict_of(c).check, check);
    for (const std::string_view waived : certificate::kChecks) {
      EXPECT_EQ(verify_without(waived, c).valid, waived == check) << check << " without " << waived;
    }
    EXPECT_EQ(is_true(c), kGuardsOfTrueStatements.contains(check)) << check;
  }
}

/// If the proof passes, its polynomial must be accepted and irreducible. Returns whether it did.
bool proves_soundly(Certificate c) {
  const std::vector<Polynomial> factors = yield_without("", c.field, c.proof);
  if (factors.empty()) return false;
  c.coefficients = factors[0];
  for (std::size_t i = 1; i < factors.size(); ++i) {
    c.coefficients = composed_product(Field(c.field), c.coefficients, factors[i]);
  }
  EXPECT_TRUE(verdict_of(c).valid) << text_of(c);
  EXPECT_TRUE(is_true(c)) << text_of(c);
  return true;
}

void collect_numbers(Step& step, std::vector<Integer*>& numbers) {
  for (auto& [key, value] : step.values) numbers.push_back(&value);
  for (auto& [key, list] : step.lists) {
    for (Integer& entry : list) numbers.push_back(&entry);
  }
  for (Step& part : step.parts) collect_numbers(part, numbers);
}

/// Counts the settings of these numbers, each below the bound, that `accepts`.
int count_settings(const std::vector<Integer*>& numbers, int bound,
                   const std::function<bool()>& accepts) {
  for (Integer* number : numbers) *number = 0;
  for (int count = 0;;) {
    count += accepts() ? 1 : 0;
    std::size_t i = 0;
    while (i < numbers.size() && ++*numbers[i] == bound) *numbers[i++] = 0;
    if (i == numbers.size()) return count;
  }
}

/// Tries every proof of the shape of a sample, and counts those that pass.
int count_proofs(const char* shape, int q, int degree, int bound) {
  Certificate c{Field(q).spec(), {}, sample(shape).proof};
  c.proof.degree = degree;
  if (c.proof.lists.contains("kernels"))
    c.proof.lists["kernels"].resize(degree == 9 || degree == 25 ? 4 : 2);
  std::vector<Integer*> numbers;
  collect_numbers(c.proof, numbers);
  return count_settings(numbers, bound, [&] { return proves_soundly(c); });
}

TEST(Exhaustive, ClosedFormsPassAsOftenAsTheTheorySays) {
  for (const int q : {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27}) {
    for (const auto& [d, ell] : std::map<int, int>{
             {2, 2}, {3, 3}, {4, 2}, {5, 5}, {6, 0}, {7, 7}, {8, 2}, {9, 3}, {12, 0}, {25, 5}}) {
      SCOPED_TRACE(std::to_string(q) + ", degree " + std::to_string(d));
      const bool kummer = ell > 0 && q % ell == 1 && (d % 4 != 0 || q % 4 == 1);
      const bool torus = ell > 2 && (q + 1) % ell == 0;
      EXPECT_EQ(count_proofs("kummer", q, d, q), kummer ? (q - 1) / ell * (ell - 1) : 0);
      EXPECT_EQ(count_proofs("dickson", q, d, q), torus ? (q + 1) / ell * (ell - 1) / 2 : 0);
      EXPECT_EQ(count_proofs("artin-schreier", q, d, q) > 0, ell > 0 && q % ell == 0);
      if (q > 9) continue;
      const int generators = d == 2 ? q * q - q : (q * q - 1) / 2;
      EXPECT_EQ(count_proofs("kummer-quadratic", q, d, q),
                ell == 2 && q % 2 == 1 ? (q - 1) / 2 * generators : 0);
    }
  }
}

TEST(Exhaustive, GaussPeriods) {
  for (const int q : {2, 3, 4, 7}) {
    for (const int d : {2, 3, 4, 5, 6, 9}) {
      const bool possible = d != 6 && !(q == 4 && d % 2 == 0) && !(q == 2 && d == 4);
      EXPECT_EQ(count_proofs("gauss-period", q, d, 200) > 0, possible) << q << " " << d;
    }
  }
}

TEST(Exhaustive, CyclotomicPolynomials) {
  for (const int q : {2, 3, 4, 7, 8}) {
    for (int d = 2; d < 30; ++d) {
      EXPECT_EQ(count_proofs("cyclotomic", q, d, 1) > 0,
                oracles::ben_or(Field(q).spec(), Polynomial(d + 1, 1)).irreducible())
          << q << " " << d;
    }
  }
}

TEST(Exhaustive, Isogenies) {
  EXPECT_GT(count_proofs("isogeny", 2, 3, 2), 0);
  EXPECT_GT(count_proofs("isogeny", 2, 5, 2), 0);
  EXPECT_GT(count_proofs("isogeny", 2, 9, 2), 0);
  EXPECT_GT(count_proofs("isogeny", 2, 25, 2), 0);
  EXPECT_EQ(count_proofs("isogeny", 2, 7, 2), 0);  // Past Hasse's bound.
  EXPECT_EQ(count_proofs("isogeny", 2, 2, 2), 0);
  EXPECT_GT(count_proofs("isogeny", 3, 5, 3), 0);
  EXPECT_GT(count_proofs("isogeny", 3, 7, 3), 0);
}

TEST(Exhaustive, Descents) {
  Certificate c = certified(Field(8), 3, "kummer-descent");
  const std::vector<Integer*> numbers = {&c.proof.values.at("embedding"),
                                         &c.proof.parts[0].values.at("a")};
  // Three embeddings of GF(8), and 42 elements of GF(64) that are no cube.
  EXPECT_EQ(count_settings(numbers, 64, [&] { return proves_soundly(c); }), 3 * 42);
}

// In small characteristic, fewer than 2d power sums would let other polynomials through.
TEST(Exhaustive, ACompositumAdmitsOnePolynomial) {
  for (const auto& [q, d] : std::map<int, int>{{2, 12}, {3, 6}, {4, 6}}) {
    Certificate c = certified(Field(q), d, "compositum");
    std::vector<Integer*> numbers;
    numbers.reserve(d);
    for (int i = 0; i < d; ++i) numbers.push_back(&c.coefficients[i]);
    EXPECT_EQ(count_settings(numbers, q, [&] { return verdict_of(c).valid; }), 1);
  }
}

/// Calls `judge` after each of several changes to each part of a step, undoing each.
void mutate_step(Step& step, const std::function<void()>& judge) {
  std::vector<Step> mutants;
  const auto mutant = [&]() -> Step& { return mutants.emplace_back(step); };
  for (const std::string& name : construction_names()) mutant().construction = name;
  for (std::uint64_t d = 0; d <= 3 * step.degree; ++d) mutant().degree = d;
  for (const auto& [key, value] : step.values) mutant().values.erase(key);
  for (const auto& [key, list] : step.lists) {
    mutant().lists[key].pop_back();
    mutant().lists[key].emplace_back(1);
  }
  mutant().parts.push_back(step);
  if (!step.parts.empty()) {
    mutant().parts.pop_back();
    mutant().parts[0] = step.parts.back();
    mutants.push_back(step.parts[0]);
  }
  for (Step& changed : mutants) {
    std::swap(step, changed);
    judge();
    std::swap(step, changed);
  }
  for (Step& part : step.parts) mutate_step(part, judge);
}

TEST(Mutations, OfEveryFieldAreRefusedOrTrue) {
  int accepted = 0;
  int refused = 0;
  int new_proofs = 0;
  for (const std::string& name : construction_names()) {
    Certificate c = sample(name);
    const auto judge = [&] {
      const bool valid = certificate::verify(c.field, c.coefficients, c.proof, {64}).valid;
      ++(valid ? accepted : refused);
      EXPECT_TRUE(!valid || is_true(c)) << text_of(c);
      // A forger would also state the coefficients that the changed proof yields.
      if (!valid && c.field.p < 1000 && proves_soundly(c)) ++new_proofs;
    };
    mutate_step(c.proof, judge);
    std::vector<Integer*> numbers = {&c.field.p};
    for (Integer& entry : c.field.modulus) numbers.push_back(&entry);
    for (Integer& entry : c.coefficients) numbers.push_back(&entry);
    collect_numbers(c.proof, numbers);
    for (Integer* number : numbers) {
      const Integer old = *number;
      std::vector<Integer> values = {old - 1, old + 1, -old, old + c.field.order(), old << 64};
      for (int small = -1; small <= 31; ++small) values.emplace_back(small);
      for (const Integer& value : values) {
        *number = value;
        if (value != old) judge();
      }
      *number = old;
    }
  }
  EXPECT_GT(accepted, 0);
  EXPECT_GT(refused, 5000);
  EXPECT_GT(new_proofs, 100);
}

}  // namespace
}  // namespace irred::test
