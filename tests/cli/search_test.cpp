// The searches of irred build, against trying every polynomial.
#include "cli/search/search.hpp"

#include <gtest/gtest.h>

#include <set>

#include "cli/search/proof.hpp"
#include "cli/search/shapes.hpp"
#include "cli/search/trial.hpp"
#include "oracles/normal.hpp"

namespace irred::search {
namespace {

/// The number of terms, and the largest coordinate by absolute value.
std::pair<long, long> size_of(const Polynomial& f, long p) {
  std::pair<long, long> size;
  for (const Element& c : f) {
    if (c != 0) ++size.first;
    for (long rest = c.get_si(); rest > 0; rest /= p) {
      size.second = std::max(size.second, std::min(rest % p, p - rest % p));
    }
  }
  return size;
}

TEST(Search, FindsTheLeastOfAllThatFit) {
  oracles::Primitivity primitivity(1);
  const Reports silent{[](std::string_view, double) {}, [](double) {}};
  for (const auto& [q, most] :
       std::map<int, int>{{2, 10}, {3, 6}, {4, 5}, {5, 4}, {8, 4}, {9, 3}, {13, 3}, {25, 2}}) {
    const Field field(q);
    const long p = field.characteristic().get_si();
    for (int d = 1, count = q; d <= most; ++d, count *= q) {
      std::map<std::pair<bool, bool>, std::set<std::pair<long, long>>> sizes;
      for (int number = count; number < 2 * count; ++number) {
        Polynomial f;
        for (int rest = number; rest > 0; rest /= q) f.emplace_back(rest % q);
        if (!oracles::ben_or(field.spec(), f).irreducible()) continue;
        const bool primitive = primitivity.decide(field.spec(), f) == oracles::Order::kPrimitive;
        const bool normal = oracles::is_normal(field.spec(), f);
        for (const bool a : {false, primitive}) {
          for (const bool b : {false, normal}) sizes[{a, b}].insert(size_of(f, p));
        }
      }
      ASSERT_EQ(sizes.size(), 4);  // By the primitive normal basis theorem.
      for (const auto& [asked, met] : sizes) {
        SCOPED_TRACE(testing::Message() << q << " " << d << " " << asked.first << asked.second);
        Wanted wanted{true, false, asked.second, asked.first ? &primitivity : nullptr};
        const Found sparse = find(field, d, wanted, {}, silent);
        EXPECT_EQ(size_of(sparse.certificate.coefficients, p).first, met.begin()->first);
        EXPECT_TRUE(sparse.weight.ends_with(": proved least")) << sparse.weight;
        wanted.small = true;
        EXPECT_EQ(size_of(find(field, d, wanted, {}, silent).certificate.coefficients, p),
                  *met.begin());
      }
    }
  }
}

TEST(Search, LeavesOutNoIrreducibleTrinomial) {
  int left_out = 0;
  for (const int q : {3, 4, 5, 8, 16}) {
    const FieldSpec field = Field(q).spec();
    for (std::uint64_t d = 2; d <= (q == 16 ? 12 : 26); ++d) {
      const Supports supports(field, d, 3, false, false);
      std::set<std::uint64_t> kept;
      for (Integer rank = 0; rank < supports.count(); ++rank) kept.insert(supports.at(rank)[1]);
      for (std::uint64_t k = 1; k < d; ++k) {
        if (kept.contains(k)) continue;
        ++left_out;
        for (int i = 0; i < (q - 1) * (q - 1); ++i) {
          const Candidate c{{0, k}, {1 + i % (q - 1), 1 + i / (q - 1)}};
          ASSERT_FALSE(passes_ben_or(field, c.polynomial(d), [] {})) << q << " " << d << " " << k;
        }
      }
    }
  }
  EXPECT_GT(left_out, 300);
}

TEST(Search, TriesEachCandidateOnce) {
  const FieldSpec field = Field(9).spec();
  for (const bool normal : {false, true}) {
    const Supports supports(field, 6, 4, false, normal);
    ShuffledCandidates shuffled(9, supports, Stream(1));
    SmallCandidates small(field, supports);
    for (Candidates* candidates : std::vector<Candidates*>{&shuffled, &small}) {
      std::set<Polynomial> seen;
      while (const std::optional<Candidate> candidate = candidates->next()) {
        const Polynomial f = candidate->polynomial(6);
        ASSERT_TRUE(f[0] != 0 && size_of(f, 3).first == 4 && (f[5] != 0 || !normal));
        ASSERT_TRUE(seen.insert(f).second);
      }
      EXPECT_EQ(seen.size(), 512 * (normal ? 4 : 10));
    }
  }
}

TEST(Search, SiftsAsBenOrDoesOnEachTypeOfField) {
  const Integer large = (Integer(1) << 61) - 1;
  for (const Integer& q : std::vector<Integer>{3, 256, 243, 998244353, large, large * large}) {
    const FieldSpec field = Field(q).spec();
    ShuffledCandidates candidates(q, Supports(field, 9, 4, false, false), Stream(1));
    std::set<bool> met;
    for (int i = 0; i < 50; ++i) {
      const Polynomial f = candidates.next().value_or(Candidate()).polynomial(9);
      const bool passes = passes_ben_or(field, f, [] {});
      EXPECT_EQ(passes, oracles::ben_or(field, f).irreducible()) << q << " " << i;
      met.insert(passes);
    }
    EXPECT_EQ(met.size(), 2) << q;
  }
}

TEST(Search, ProvesABinomialOfAnyDegreeByKummerSteps) {
  const Field field(61);
  Polynomial f(181);
  f[0] = 59;
  f[180] = 1;
  const Step proof = proof_of(field, f);
  EXPECT_EQ(proof.parts.size(), 3);
  EXPECT_TRUE(certificate::verify(field.spec(), f, proof).valid);
}

}  // namespace
}  // namespace irred::search
