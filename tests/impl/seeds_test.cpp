// What a seed promises. A change to a pinned value changes users' polynomials: see docs/seeds.md.
#include "impl/planner/plan.hpp"
#include "tests/impl/support.hpp"

namespace irred::testing {
namespace {

std::uint64_t fingerprint(const Polynomial& f) {
  Integer value;
  for (const Element& c : f) value = (value * 1000003 + c) % mersenne(61);
  return value.get_ui();
}

TEST(Stream, DerivesFromThePathAndNotFromWhatWasDrawn) {
  Stream used(1);
  used.next();
  EXPECT_EQ(used.derive("a", 1).next(), Stream(1).derive("a", 1).next());
  const std::set<std::uint64_t> distinct{
      Stream(1).next(), Stream(1).derive("a").next(), Stream(1).derive("a", 1).next(),
      Stream(1).derive("b").next(), Stream(2).derive("a").next()};
  EXPECT_EQ(distinct.size(), 5U);
}

TEST(Stream, StaysBelowItsBoundAndReachesTheTop) {
  Stream stream(1);
  for (const Integer& bound : {Integer(1), Integer(3), mersenne(64), Integer(mersenne(64) + 1),
                               Integer(Integer(3) << 100)}) {
    Integer largest;
    for (int i = 0; i < 200; ++i) largest = std::max(largest, stream.below(bound));
    EXPECT_LT(largest, bound);
    EXPECT_GE(10 * (largest + 1), 9 * bound);
  }
  EXPECT_THROW(stream.below(0), InvalidInput);
}

// Each named method takes the route that it took in release 0.3, whatever the estimates say.
TEST(Seeds, FreezeTheRoutesOfNamedMethods) {
  Polynomial choices;
  for (const Integer& p :
       std::vector<Integer>{2, 3, 7, 251, 65537, 998244353, mersenne(61), mersenne(127)}) {
    for (const std::uint64_t w : {1, 2, 5, 13}) {
      for (const std::uint64_t d : {3, 5, 7, 9, 25, 31, 49, 121, 343, 1009, 2197}) {
        for (const char* method :
             {"isogeny", "tate-isogeny", "base-change", "least-base-change", "norm"}) {
          try {
            const detail::Plan whole = detail::make_plan({p, w}, d, method);
            const detail::Plan& plan = whole.parts.empty() ? whole : whole.parts[0];
            choices.emplace_back(4 * plan.parameter + (plan.route.tate() ? 2 : 0) +
                                 (plan.route.count ? 1 : 0));
          } catch (const NotApplicable&) {
            choices.emplace_back(0);
          }
        }
      }
    }
  }
  EXPECT_EQ(fingerprint(choices), 1423177160807341533U);
}

TEST(Seeds, GiveThePinnedPolynomials) {
  struct Pin {
    Integer q;
    std::uint64_t degree;
    const char* method;
    std::uint64_t fingerprint;
  };
  const std::vector<Pin> pins = {
      {2, 45, "paper", 2117506768304415196},
      {27, 84, "paper", 2223510280673450883},
      {998244353, 2430, "paper", 1791412907947357269},
      {mersenne(61), 68, "paper", 2244891914089394673},
      {2, 1009, "auto", 2124949728591885591},
      {256, 360, "auto", 462573052669829360},
      {243, 625, "auto", 1165104290994779522},
      {998244353, 10007, "auto", 1050717087521935932},
      {998244353, 30030, "auto", 771592833136569388},
      {mersenne(127), 250, "auto", 1787096241710428022},
      {mersenne(127), 25, "isogeny", 1412750607354351025},
      {9, 49, "base-change", 1365428518374951208},
      {4, 49, "kummer-descent", 1264925646648805970},
      {1000003, 121, "tate-isogeny", 867123457997020342},
      {2, 343, "norm", 1191258309173230475},
      {1000003, 1, "auto", 386689160065},
  };
  for (const Pin& pin : pins) {
    const Field field(pin.q);
    EXPECT_EQ(fingerprint(build_by(field, pin.degree, pin.method, 7).polynomial), pin.fingerprint)
        << name_of(field) << ' ' << pin.degree << ' ' << pin.method;
  }
  EXPECT_EQ(fingerprint(Sampler(Field(9), 20, {7, "auto", 1, {}}).draw(3).polynomial),
            2048149756246877608U);
}

}  // namespace
}  // namespace irred::testing
