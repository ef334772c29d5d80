// The Gauss periods' ways to their traces, against the definition and against each other.
#include "impl/constructions/gauss_period.hpp"
#include "impl/periods/integral.hpp"
#include "impl/periods/kernels.hpp"
#include "impl/periods/normal_product.hpp"
#include "impl/periods/traces.hpp"
#include "tests/impl/support.hpp"

namespace irred::testing {
namespace {

detail::PeriodTable table_of(const Integer& p, std::uint64_t d) {
  return {p, detail::least_conductor(p, detail::factor_degree(d).front()).value_or(0), d};
}

TEST(Periods, HaveTheSamePolynomialOverTheIntegersAsByTraces) {
  for (const Integer& p : {Integer(2), Integer(3), Integer(65537)}) {
    for (const std::uint64_t d : {243, 331, 625}) {
      EXPECT_EQ(detail::integral_period_polynomial(table_of(p, d), {Stream(0)}),
                build_by(Field(p), d, "gauss-period").polynomial)
          << p << ' ' << d;
    }
  }
}

TEST(GaussPeriod, EveryWayToTheTracesGivesAnIrreduciblePolynomial) {
  for (const Integer& p : {Integer(2), Integer(3), Integer(13), Integer(17), Integer(101),
                           Integer(4294967311), mersenne(127), mersenne(521)}) {
    for (const std::uint64_t d : {3, 25, 103}) {
      if (p > mersenne(127) && d > 25) continue;
      EXPECT_TRUE(
          is_monic_irreducible(Field(p), build_by(Field(p), d, "gauss-period").polynomial, d));
    }
  }
}

// With few terms there is one giant step, and with many there are several runs of them.
TEST(GaussPeriod, TheTracesDoNotDependOnTheStepsOrTheThreads) {
  for (const Integer& p :
       {Integer(2), Integer(3), Integer(5), Integer(13), Integer(17), Integer(65537),
        Integer(mersenne(64) - 58), Integer(mersenne(64) + 14), mersenne(127)}) {
    const detail::PeriodTable table = table_of(p, 331);
    const auto many = detail::period_traces(table, 20000, {Stream(0), 3});
    const auto some = detail::period_traces(table, 3000, {Stream(0)});
    const auto few = detail::period_traces(table, 30, {Stream(0)});
    EXPECT_TRUE(std::equal(some.begin(), some.end(), many.begin())) << p;
    EXPECT_TRUE(std::equal(few.begin(), few.end(), many.begin())) << p;
  }
}

TEST(GaussPeriod, AProductInTheNormalBasisIsThatOfTheGroupRing) {
  Stream stream(11);
  for (const Integer& p : {Integer(17), Integer(mersenne(64) - 58), mersenne(521)}) {
    const detail::PeriodTable table = table_of(p, 25);
    const std::size_t limbs = mpz_size(p.get_mpz_t());
    const auto in_limbs = [&](const Polynomial& a) {
      detail::Coordinates all(26 * limbs);
      for (std::size_t i = 0; i < 25 * limbs; ++i) {
        all[i] = mpz_getlimbn(a[i / limbs].get_mpz_t(), static_cast<mp_size_t>(i % limbs));
      }
      return all;
    };
    Polynomial a = random_monic(Field(p), 25, stream);
    Polynomial b(26, p - 1);
    a.back() = b.back() = b[3] = 0;
    Polynomial product(26);
    for (std::uint64_t x = 0; x < table.r; ++x) {
      Integer& sum = product[table.coset_of(x)] = 0;
      for (std::uint64_t y = 0; y < table.r; ++y) {
        sum += a[table.coset_of(y)] * b[table.coset_of((x + table.r - y) % table.r)];
      }
    }
    for (Integer& c : product) c = ((c - product.back()) % p + p) % p;
    const detail::NormalProduct ring(table);
    EXPECT_EQ(ring.product(ring.conjugates(in_limbs(a)), ring.conjugates(in_limbs(b))),
              in_limbs(product))
        << p;
  }
}

template <class Lane>
void expect_exact_tile(detail::TileKernel<Lane> kernel, std::uint64_t bound, std::size_t depth) {
  constexpr std::size_t kColumns = detail::kTileColumns<Lane>;
  Stream stream(bound);
  std::vector<Lane> a(depth * detail::kTileRows);
  std::vector<Lane> b(depth * kColumns);
  for (auto* side : {&a, &b}) {
    for (Lane& x : *side) x = static_cast<Lane>(bound - stream.below(std::uint64_t{2}));
  }
  std::vector<std::uint64_t> sums(detail::kTileRows * kColumns, 5);
  std::vector<std::uint64_t> expected = sums;
  kernel(a.data(), b.data(), depth, sums.data(), kColumns);
  for (std::size_t at = 0; at < sums.size(); ++at) {
    for (std::size_t n = 0; n < depth; ++n) {
      expected[at] += static_cast<std::uint64_t>(a[n * detail::kTileRows + at / kColumns]) *
                      static_cast<std::uint64_t>(b[n * kColumns + at % kColumns]);
    }
  }
  EXPECT_EQ(sums, expected);
}

TEST(GaussPeriod, BothSetsOfKernelsAreExact) {
  for (const auto* kernels : {&detail::portable_period_kernels(), &detail::period_kernels()}) {
    expect_exact_tile(kernels->short_tile, 12, 455);
    expect_exact_tile(kernels->double_tile, (1 << 22) - 1, 256);

    std::vector<detail::LaneGroup> rows(3);
    for (int i = 0; i < 3; ++i) rows[i].bytes.fill(12 - 3 * i);
    const std::vector<std::uint32_t> indices{0, 0, 1, 2};
    std::vector<detail::LaneGroup> out(2);
    kernels->add_rows(indices.data(), 2, 2, 13, 1, &rows[1], rows.data(), out.data());
    EXPECT_EQ(out[0].bytes[31], (9 + 12 + 12) % 13);
    EXPECT_EQ(out[1].bytes[0], (9 + 9 + 6) % 13);
    kernels->add_rows(indices.data(), 2, 2, 2, 1, rows.data(), rows.data(), out.data());
    EXPECT_EQ(out[1].bytes[7], 12 ^ 9 ^ 6);
    const std::vector<std::uint8_t> keys{1, 7, 0, 7, 1};
    out = std::vector<detail::LaneGroup>(2);
    kernels->add_to_buckets(keys.data(), 2, 3, 1, rows.data(), out.data());
    EXPECT_EQ(out[0].bytes[5], 9);
    EXPECT_EQ(out[1].bytes[5], 12 ^ 6);
  }
}

}  // namespace
}  // namespace irred::testing
