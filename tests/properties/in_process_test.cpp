// An op's cases and judge on a plain function, with nothing else of the engine.
#include <gtest/gtest.h>

#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// The symptoms that a multiplication shows on the op's fixed questions over GF(7).
std::set<std::string> symptoms_of(const InProcessExecutor::Function& function) {
  const Operation multiply = multiply_operation();
  InProcessExecutor executor({"mine", "1", {{.op = "multiply"}}}, function);
  std::set<std::string> symptoms;
  std::uint64_t asked = 0;
  any_candidate(multiply, {{7, {}}, 5}, {"", true, kAllTraits}, [&](const Question& question) {
    symptoms.insert(examine(multiply, executor, question, {}).symptom);
    return ++asked == 100;
  });
  EXPECT_EQ(executor.sent(), asked);
  return symptoms;
}

oracles::Reply schoolbook(const oracles::Request& request, unsigned modulus) {
  const Polynomial& f = request.polynomial();
  const Polynomial& g = request.polynomial("other");
  Polynomial h(f.empty() || g.empty() ? 0 : f.size() + g.size() - 1);
  for (std::size_t i = 0; i < f.size(); ++i) {
    for (std::size_t j = 0; j < g.size(); ++j) h[i + j] = (h[i + j] + f[i] * g[j]) % modulus;
  }
  return {{"coefficients", h}};
}

TEST(InProcess, AFunctionIsJudgedAsAnAdapterIs) {
  using Asked = const oracles::Request&;
  EXPECT_EQ(symptoms_of([](Asked r) { return schoolbook(r, 7); }), std::set<std::string>{""});
  EXPECT_TRUE(symptoms_of([](Asked r) { return schoolbook(r, 5); }).contains("wrong-product"));
  EXPECT_TRUE(symptoms_of([](Asked r) { return schoolbook(r, 1000); }).contains("malformed"));
  EXPECT_EQ(symptoms_of([](Asked) -> oracles::Reply { throw std::runtime_error("no"); }),
            std::set<std::string>{"error"});
}

}  // namespace
}  // namespace irred::properties
