// The claims of format 2 hold for exactly the polynomials that have them.
#include <set>

#include "irred/algebra.hpp"
#include "tests/certificate/support.hpp"

namespace irred::test {
namespace {

Certificate tested(const FieldSpec& field, const Polynomial& f) {
  return {field, f, certificate::plain_step(certificate::kRabin, f.size() - 1)};
}

/// By the definition: the span of the conjugates of x has q^d elements.
bool roots_span(const Field& field, const Polynomial& f) {
  std::set<Polynomial> span = {{}};
  Polynomial root = remainder(field, {0, 1}, f);
  std::size_t size = 1;
  for (std::size_t i = 1; i < f.size(); ++i, size *= field.order().get_ui()) {
    Polynomial next = {1};
    const std::set<Polynomial> before = span;
    for (Element c = 0; c < field.order(); ++c) {
      next = remainder(field, multiply(field, next, root), f);
      if (c == 0) continue;
      const Polynomial multiple = multiply(field, {c}, root);
      for (const Polynomial& g : before) span.insert(add(field, g, multiple));
    }
    root = next;
  }
  return span.size() == size;
}

TEST(Exhaustive, IrreduciblePrimitiveAndNormal) {
  for (const auto& [q, most] : std::map<int, int>{{2, 8}, {3, 4}, {4, 3}, {7, 3}, {9, 2}}) {
    const Field field(q);
    for (int d = 1, size = q; d <= most; ++d, size *= q) {
      const auto factors = oracles::Primitivity(1).primes(field.spec(), d).value_or(Polynomial());
      const std::set<Integer> primes(factors.begin(), factors.end());
      for (int number = size; number < (q > 3 ? 2 : q) * size; ++number) {
        Polynomial f;
        for (int rest = number; rest > 0; rest /= q) f.emplace_back(rest % q);
        Certificate c = tested(field.spec(), f);
        ASSERT_EQ(verdict_of(c).valid, is_true(c)) << text_of(c);
        if (!is_true(c)) continue;
        c.primes.emplace(primes.begin(), primes.end());
        ASSERT_EQ(verdict_of(c).valid, is_true(c)) << text_of(c);
        c.primes.reset();
        c.normal = true;
        ASSERT_EQ(verdict_of(c).valid, is_true(c)) << text_of(c);
        ASSERT_EQ(is_true(c), roots_span(field, f)) << text_of(c);
      }
    }
  }
}

TEST(Checker, TestsDegreesThatTakeCompositionsAndGiantSteps) {
  std::set<bool> normal;
  for (const auto& [q, d] : std::map<int, int>{{2, 105}, {3, 52}, {4, 45}, {65537, 30}}) {
    const Field field(q);
    const Sampler sampler(field, d), half(field, d / 2);
    for (int i = 0; i < 6; ++i) {
      Certificate c = tested(field.spec(), sampler.draw(i).polynomial);
      EXPECT_TRUE(verdict_of(c).valid) << text_of(c);
      c.normal = true;
      EXPECT_EQ(verdict_of(c).valid, is_true(c)) << text_of(c);
      normal.insert(is_true(c));
    }
    const Polynomial product = multiply(field, half.draw(0).polynomial, half.draw(1).polynomial);
    EXPECT_EQ(verdict_of(tested(field.spec(), product)).check, "frobenius-gcd");
  }
  EXPECT_EQ(normal.size(), 2);
}

TEST(Mutations, OfTheSamplesOfFormatTwoAreRefusedOrTrue) {
  for (const char* name : {"rabin", "tower"}) {
    Certificate c = sample(name);
    ASSERT_TRUE(verdict_of(c).valid && is_true(c)) << name;
    std::vector<Polynomial*> lists = {&c.coefficients, &c.field.modulus};
    if (c.primes) lists.push_back(&*c.primes);
    if (c.tower) {
      lists.push_back(&c.tower->generators);
      for (Polynomial& modulus : c.tower->moduli) lists.push_back(&modulus);
    }
    for (Polynomial* list : lists) {
      const Polynomial old = *list;
      for (std::size_t i = 0; i < old.size(); ++i) {
        for (const Integer& value : Polynomial{-1, 0, 1, 2, old[i] + 1, c.field.order()}) {
          (*list)[i] = value;
          EXPECT_TRUE(!verdict_of(c).valid || is_true(c)) << text_of(c);
        }
        list->erase(list->begin() + static_cast<std::ptrdiff_t>(i));
        EXPECT_FALSE(verdict_of(c).valid) << text_of(c);
        *list = old;
      }
    }
  }
}

}  // namespace
}  // namespace irred::test
