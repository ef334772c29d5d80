// Each fast path against the plain one that it stands in for.
#include "impl/constructions/norm.hpp"
#include "impl/constructions/tower_norm.hpp"
#include "impl/integers.hpp"
#include "impl/planner/table.hpp"
#include "impl/polynomials/power_basis.hpp"
#include "impl/polynomials/trace_projection.hpp"
#include "tests/impl/support.hpp"

namespace irred::testing {
namespace {

TEST(VectorProduct, MatchesNtlForEveryNumberOfPrimes) {
  if (!detail::has_vector_product()) GTEST_SKIP() << "this processor has no AVX2";
  NTL::SetSeed(NTL::ZZ(1));
  for (int bits = 2; bits <= 60; ++bits) {
    const NTL::zz_pPush push((1L << bits) - 1);
    for (const auto& [m, n] : {std::pair(1, 1), {8, 9}, {9, 9}, {1023, 1026}, {3, 700}}) {
      const NTL::zz_pX a = NTL::random_zz_pX(m - 1) + NTL::zz_pX(NTL::INIT_MONO, m - 1);
      const NTL::zz_pX b = NTL::random_zz_pX(n - 1) + NTL::zz_pX(NTL::INIT_MONO, n - 1);
      const auto largest = detail::tabulate<NTL::zz_p>(m, [](long) { return NTL::zz_p(-1); });
      EXPECT_TRUE(detail::vector_product(a, b) == a * b) << bits << ' ' << m;
      EXPECT_TRUE(detail::vector_product(largest, largest) == sqr(largest)) << bits << ' ' << m;
    }
  }
}

TEST(VectorProduct, MatchesNtlForEveryWidthThatItServes) {
  if (!detail::has_vector_product()) GTEST_SKIP() << "this processor has no AVX2";
  NTL::SetSeed(NTL::ZZ(1));
  int widest = 0;
  for (int bits = 2; bits <= 700; bits += bits % 64 < 2 || bits % 64 > 56 ? 1 : 5) {
    const NTL::ZZ_pPush push((NTL::ZZ(1) << bits) - 1);
    for (const auto& [m, n] : {std::pair(1, 1), {8, 9}, {3, 70}, {255, 258}}) {
      const NTL::ZZ_pX a = NTL::random_ZZ_pX(m - 1) + NTL::ZZ_pX(NTL::INIT_MONO, m - 1);
      const NTL::ZZ_pX b = NTL::random_ZZ_pX(n - 1) + NTL::ZZ_pX(NTL::INIT_MONO, n - 1);
      const auto largest = detail::tabulate<NTL::ZZ_p>(m, [](long) { return NTL::ZZ_p(-1); });
      EXPECT_TRUE(detail::low_product(a, b, n - 1) == MulTrunc(a, b, n - 1)) << bits << ' ' << m;
      if (!detail::vector_product_serves(a, b)) continue;
      widest = bits;
      EXPECT_TRUE(detail::vector_product(a, b) == a * b) << bits << ' ' << m;
      EXPECT_TRUE(detail::vector_product(largest, largest) == sqr(largest)) << bits << ' ' << m;
    }
  }
  EXPECT_GT(widest, 600);
  EXPECT_LT(widest, 650);
}

TEST(VectorProduct, MatchesNtlPastTheTabulatedSize) {
  const NTL::ZZ_pPush push((NTL::ZZ(1) << 127) - 1);
  const NTL::ZZ_pX a = NTL::random_ZZ_pX(40000);
  const NTL::ZZ_pX b = NTL::random_ZZ_pX(30000);
  EXPECT_TRUE(detail::product(a, b) == a * b);
}

TEST(Product, MatchesNtlOverExtensionsWithSparseAndDenseModuli) {
  const Field sparse(detail::integer_power(3, 40));
  const Field dense(FieldSpec{101, Sampler(Field(101), 30).draw(0).polynomial});
  for (const Field& field : {Field(9), sparse, dense, Field(mersenne(89) * mersenne(89))}) {
    detail::with_extension_field(field, [&](const auto& k) {
      Stream stream(1);
      for (const auto& [m, n] : {std::pair(0, 3), {1, 4}, {2, 2}, {70, 90}}) {
        const auto a = k.random(stream, m);
        const auto b = k.random(stream, n);
        EXPECT_TRUE(detail::product(a, b) == a * b) << name_of(field) << ' ' << m;
        EXPECT_TRUE(detail::square(b) == sqr(b)) << name_of(field) << ' ' << m;
        EXPECT_TRUE(detail::low_product(a, b, n - 1) == MulTrunc(a, b, n - 1)) << name_of(field);
      }
    });
  }
}

TEST(PowerSums, GiveThePolynomialBackBySections) {
  for (const int p : {3, 5, 13}) {
    for (const long degree : {13, 14, 27, 40, 65}) {
      const Sampler sampler(Field(p), degree);
      for (int i = 0; i < 40; ++i) {
        detail::with_prime_field(Field(p), [&]<class E>(const detail::Gf<E>& k) {
          const auto f = k.poly(sampler.draw(i).polynomial);
          const auto sums = detail::power_sums<E>(f, 2 * degree + 2 * p);
          EXPECT_TRUE(detail::by_sections<E>(sums, p, degree) == f)
              << p << ' ' << degree << ' ' << i;
        });
      }
    }
  }
}

TEST(Frobenius, MatchesPowersForEveryPatternOfBitsInTheDegree) {
  for (const auto& [p, w] : {std::pair(2, 2), {2, 45}, {3, 7}, {3, 26}, {65537, 6}, {251, 11}}) {
    detail::with_extension_field(
        Field(detail::integer_power(p, w)), [&]<class E>(const detail::Gf<E>& k) {
          Stream stream(1);
          const auto f = k.poly(random_monic(k.field(), 6, stream));
          const detail::Frobenius<E> frobenius(k, f);
          EXPECT_TRUE(frobenius.of_variable() == PowerXMod(k.q(), frobenius.modulus())) << k.q();
          const auto a = k.random(stream, 6);
          auto sum = a;
          for (long i = 1; i < k.w(); ++i) sum = a + PowerMod(sum, k.p(), frobenius.modulus());
          EXPECT_TRUE(frobenius.trace(a) == sum) << k.q();
        });
  }
}

TEST(Compositum, MatchesAMinimalPolynomialWhenAFactorIsSparse) {
  // The composed product of x^m - a and g has the roots whose m-th powers are those a b^m.
  for (const Integer& q :
       std::vector<Integer>{4, 13, 16, 25, 343, Integer(1) << 30, mersenne(127)}) {
    const Field field(q);
    for (const std::uint64_t m : {3, 9}) {
      for (const std::uint64_t n : {2, 8, 35}) {
        const Polynomial f = build_by(field, m, "kummer").polynomial;
        const Polynomial g = build_by(field, n, "auto").polynomial;
        Polynomial element(m + 1);
        element.back() = subtract(field, 0, f[0]);
        const Polynomial deflated = minimal_polynomial(field, element, g);
        Polynomial expected(m * n + 1);
        for (std::size_t i = 0; i < deflated.size(); ++i) expected[i * m] = deflated[i];
        EXPECT_EQ(composed_product(field, f, g), expected) << q << ' ' << m << ' ' << n;
        EXPECT_EQ(composed_product(field, g, f), expected) << q << ' ' << m << ' ' << n;
      }
    }
  }
}

TEST(TraceProjection, MatchesPowerProjectionOnEveryElementOfSmallExtensions) {
  for (const auto& [q, degree] :
       {std::pair(2, 1), {2, 2}, {2, 9}, {2, 10}, {3, 1}, {3, 3}, {3, 6}, {4, 4}, {5, 4}, {9, 3}}) {
    const Field field(q);
    const Polynomial f = build(field, degree).polynomial;
    detail::with_field(field, [&, q = q, degree = degree](const auto& k) {
      const detail::TraceProjection projection(k, k.poly(f));
      for (Integer n = 0; n < detail::integer_power(q, degree); ++n) {
        const auto element = k.poly(detail::to_digits(n, q, degree));
        Polynomial expected = minimal_polynomial(field, k.plain(element), f);
        if (std::ssize(expected) != degree + 1) expected.clear();
        const auto found = projection.of_generator(k, element);
        EXPECT_EQ(found ? k.plain(*found) : Polynomial(), expected) << q << ' ' << n;
      }
    });
  }
}

TEST(TraceProjection, MatchesPowerProjectionOverEveryKindOfField) {
  for (const Field& field : sample_fields()) {
    for (const std::uint64_t degree : {1, 2, 30, 132}) {
      const auto [drawn, root] = Sampler(field, degree).draw_with_root(0);
      EXPECT_EQ(drawn.polynomial, minimal_polynomial(field, root, build(field, degree).polynomial))
          << name_of(field) << ' ' << degree;
    }
  }
}

TEST(TowerNorm, MatchesPowerProjectionOnEveryKindOfTower) {
  std::set<std::string> kinds;
  for (const Field& field : sample_fields()) {
    for (const std::uint64_t degree : {2, 32, 27, 25, 49, 11}) {
      const char* method = "auto";
      if (field.order() == 27 && degree == 49) method = "isogeny";
      if (field.order() == 256 && degree == 27) method = "subfield";
      const Built built = build_by(field, degree, method);
      const bool below = built.step.construction == "subfield";
      const Step& step = below ? built.step.parts[0] : built.step;
      const auto tower_of = detail::construction_named(step.construction).tower;
      if (tower_of == nullptr) continue;
      const detail::Tower tower = tower_of(below ? field.prime_field() : field, step);
      kinds.insert(built.step.construction);
      Stream stream(degree);
      const Polynomial element = random_monic(field, degree - 1, stream);
      const Polynomial expected = minimal_polynomial(field, element, built.polynomial);
      if (expected.size() != degree + 1) continue;
      const Polynomial found = detail::with_field(field, [&](const auto& k) {
        return k.plain(detail::TowerNorm(k, {tower}).characteristic_polynomial(k.poly(element)));
      });
      EXPECT_EQ(found, expected) << name_of(field) << ' ' << degree;
    }
  }
  for (const char* kind :
       {"artin-schreier", "kummer", "kummer-quadratic", "dickson", "isogeny", "subfield"}) {
    EXPECT_TRUE(kinds.contains(kind)) << kind;
  }
}

TEST(TowerNorm, MatchesPowerProjectionInACompositum) {
  const std::vector<std::vector<std::uint64_t>> shapes = {{8, 9}, {4, 3, 5}, {2, 3, 7}, {7, 4}};
  int compared = 0;
  for (const Field& field : sample_fields()) {
    for (const std::vector<std::uint64_t>& degrees : shapes) {
      std::vector<detail::Tower> towers;
      Polynomial f;
      for (const std::uint64_t degree : degrees) {
        const Built part = build_by(field, degree, "auto");
        const auto tower_of = detail::construction_named(part.step.construction).tower;
        towers.push_back(tower_of ? tower_of(field, part.step)
                                  : detail::Tower{{{part.polynomial, {1}}}, 0});
        f = f.empty() ? part.polynomial : composed_product(field, f, part.polynomial);
      }
      Stream stream(f.size());
      detail::with_field(field, [&]<class E>(const detail::Gf<E>& k) {
        const detail::TowerNorm norms(k, towers);
        const auto element = k.random(stream, std::ssize(f) - 1);
        const auto root = detail::in_power_basis<E>(element, norms.fibres(), k.poly(f));
        const Polynomial expected = minimal_polynomial(field, k.plain(root), f);
        if (expected.size() != f.size()) return;
        ++compared;
        EXPECT_EQ(k.plain(norms.characteristic_polynomial(element)), expected)
            << name_of(field) << ' ' << f.size() - 1;
      });
    }
  }
  EXPECT_GT(compared, 3 * std::ssize(sample_fields()));
}

TEST(TowerNorm, GivesIrreduciblesAboveTheCrossover) {
  const Field field(3);
  const Sampler sampler(field, 2187);
  const auto [drawn, root] = sampler.draw_with_root(0);
  EXPECT_TRUE(is_monic_irreducible(field, drawn.polynomial, 2187));
  EXPECT_EQ(drawn.polynomial, sampler.draw(0).polynomial);
  EXPECT_EQ(drawn.polynomial, minimal_polynomial(field, root, build(field, 2187).polynomial));
}

TEST(TowerNorm, ServesTheDrawsOfSmoothDegrees) {
  // The last has its towers over GF(9), inside the field.
  for (const auto& [p, w, degree] : {std::tuple(998244353, 1, 5184), {3, 1, 7168}, {3, 10, 1024}}) {
    const Field field(detail::integer_power(p, w));
    const Built built = build(field, degree);
    EXPECT_FALSE(detail::towers_for_norms(field, built.step).empty()) << degree;
    const auto [drawn, root] = Sampler(field, degree).draw_with_root(0);
    EXPECT_EQ(drawn.polynomial, minimal_polynomial(field, root, built.polynomial)) << degree;
  }
}

// Bits are packed, so only a long tower meets the ends of words.
TEST(TowerNorm, ServesTheDrawsOverGf2) {
  const Field field(2);
  for (const std::uint64_t degree : {8192, 15625, 19683}) {
    const auto [drawn, root] = Sampler(field, degree).draw_with_root(0);
    EXPECT_EQ(drawn.polynomial, minimal_polynomial(field, root, build(field, degree).polynomial));
  }
}

TEST(TowerNorm, ServesTheDrawsFromANormOverEveryFieldThatKeepsItIrreducible) {
  for (const auto& [p, w, degree] : {std::tuple(2, 1, 81), {2, 2, 121}, {2, 3, 125}, {3, 2, 49}}) {
    const Field field(detail::integer_power(p, w));
    const Built built = build_by(field.prime_field(), degree, "norm");
    Stream stream(degree);
    const Polynomial element = random_monic(field, degree - 1, stream);
    EXPECT_EQ(detail::NormField(field, built.step).characteristic_polynomial(element),
              minimal_polynomial(field, element, built.polynomial))
        << name_of(field);
  }
  const Field field(3);
  const auto [drawn, root] = Sampler(field, 15625, {3, "norm", 1, {}}).draw_with_root(0);
  EXPECT_EQ(drawn.polynomial,
            minimal_polynomial(field, root, build_by(field, 15625, "norm", 3).polynomial));
}

TEST(Dickson, TheClosedFormMatchesTheRecurrence) {
  for (const int p : {2, 3, 7, 101}) {
    const Field field(p);
    Polynomial before = p == 2 ? Polynomial{} : Polynomial{2};
    Polynomial current{0, 1};
    for (std::uint64_t n = 1; n < 60; ++n) {
      EXPECT_EQ(detail::dickson_polynomial(field, n), current) << p << ' ' << n;
      before =
          add(field, multiply(field, current, {0, 1}), multiply(field, before, Polynomial{p - 1}));
      before.swap(current);
    }
  }
}

}  // namespace
}  // namespace irred::testing
