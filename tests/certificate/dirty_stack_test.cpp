// The checker's verdict does not depend on what the stack held before.
#include <array>

#include "tests/certificate/support.hpp"

namespace irred::test {
namespace {

/// Leaves words that FLINT would take for pointers to large integers.
[[gnu::noinline]] void soil_the_stack() {
  std::array<volatile std::uint64_t, 1 << 13> words;
  for (volatile std::uint64_t& word : words) word = 0x5A5A5A5A5A5A5A5A;
}

TEST(Checker, SetsUpEachKindOfFieldOnAUsedStack) {
  const Integer big = (Integer(1) << 89) - 1;
  for (const Integer& q : std::vector<Integer>{7, 49, big, big * big}) {
    const Certificate c = certified(Field(q), 2, "auto");
    soil_the_stack();
    EXPECT_TRUE(verdict_of(c).valid) << q;
  }
}

}  // namespace
}  // namespace irred::test
