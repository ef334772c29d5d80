// The checker's own fast paths, against impl/ and against plain arithmetic.
#include <gtest/gtest.h>

#include "irred/algebra.hpp"
#include "irred/stream.hpp"
#include "oracles/certificate/transform.hpp"
#include "oracles/certificate/vectors.hpp"
// Last, as it brings in FLINT.
#include "oracles/certificate/maps.hpp"

namespace irred::certificate {
namespace {

TEST(CheckerArithmetic, TakesNormsDownAChainOfIsogenies) {
  for (const auto& [q, d] : {std::pair(32, 81), {1009, 125}, {27, 49}, {1000003, 25}}) {
    const Field field(q);
    const Built built = build(field, d, {1, "isogeny", 1, {}});
    Stream stream(1);
    Polynomial theta(d);
    for (Element& c : theta) c = stream.below(field.order());
    const Gf k(field.spec(), {});
    const Fibre fibre = isogeny_fibre({k, built.step, "proof", ""});
    EXPECT_EQ(characteristic_polynomial(fibre, Poly::decode(k, theta)).encode(),
              irred::minimal_polynomial(field, theta, built.polynomial))
        << q;
  }
}

TEST(CheckerArithmetic, SumsTheLargestEntriesWithoutOverflow) {
  for (const int bits : {1, 11, 12, 64, 65, 300}) {
    const Integer largest = (Integer(1) << bits) - 1;
    Vectors vectors(3, 1500, largest + 1);
    for (long place = 0; place < 1500; ++place) {
      vectors.set(1, place, {mpz_limbs_read(largest.get_mpz_t()), mpz_size(largest.get_mpz_t())});
    }
    std::vector<Integer> expected(9);
    expected[4] = 1500 * largest * largest;
    EXPECT_EQ(vectors.inner_products(vectors), expected) << bits;
  }
}

TEST(CheckerArithmetic, MultipliesCyclicallyOnBothSidesOfTheSplit) {
  const std::uint64_t prime = 4179340454199820289;  // 29 * 2^57 + 1.
  for (const long size : {2, 64, 4096}) {
    const Transform transform(prime, size);
    Stream stream(size);
    std::vector<std::uint64_t> a(size);
    for (std::uint64_t& c : a) c = stream.below(prime);
    std::vector<std::uint64_t> expected(size);
    for (long i = 0; i < size; ++i)
      expected[i] = (prime - a[i] + 2 * a[(i + size - 1) % size]) % prime;
    EXPECT_EQ(transform.cyclic_product(a, transform.prepared({prime - 1, 2})), expected) << size;
  }
}

}  // namespace
}  // namespace irred::certificate
