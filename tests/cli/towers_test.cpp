// Towers as --field of build, random and check, and in stored records.
#include "tests/cli/program.hpp"

namespace irred::cli {
namespace {

const std::string kBls =
    "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffff"
    "aaab";
const std::string kTower = "--field '7[u]/(u^2+1)[v]/(v^3-(2+u))' ";

void expect_ends(const std::string& arguments, int code, const std::string& words) {
  const Outcome outcome = run_irred(arguments);
  EXPECT_EQ(outcome.code, code) << arguments << "\n" << outcome.err;
  EXPECT_TRUE(has(outcome.out + outcome.err, words)) << arguments;
}

TEST(TowerOption, ChecksAPairingTowerLevelByLevel) {
  const std::string fp2 = kBls + "[u]/(u^2+1)", fp6 = fp2 + "[v]/(v^3-(1+u))";
  expect_ends("check --field " + kBls + " --poly 'u^2+1'", 0, ": irreducible");
  expect_ends("check --field '" + fp2 + "' --poly 'v^3-(1+u)'", 0, ": irreducible");
  expect_ends("check --field '" + fp6 + "' --poly 'w^2-v'", 0, ": irreducible");
  expect_ends("check --field '" + fp6 + "' --poly 'w^2-u'", 1, "has the factor");
  expect_ends("check --field '" + fp6 + "' --poly 'w^2-v^2'", 1, "x^2 - v^2 has the factor");
}

TEST(TowerOption, WhatIsBuiltOrDrawnIsIrreducibleInTheTower) {
  for (const std::string command : {"build", "build --primitive", "random --count 8"}) {
    for (const std::string format : {"text", "json"}) {
      std::string script = "set -e; for d in 1 2 3 6 7; do \"$irred\" ";
      script.append(command).append(" ").append(kTower).append("--format ").append(format);
      script.append(" --seed 1 --degree $d; done >t; \"$irred\" check t ");
      script.append(format == "text" ? kTower : "");
      script.append(command.ends_with("primitive") ? "--primitive" : "");
      const Outcome outcome = run_script(script);
      EXPECT_EQ(outcome.code, 0) << script << "\n" << outcome.out << outcome.err;
      EXPECT_TRUE(has(outcome.out, "GF(7^6) = GF(7)[u]/(u^2 + 1)[v]/(v^3 + (6*u + 5))"));
    }
  }
}

TEST(TowerOption, OutputKeepsTheLettersSoThatItReadsBack) {
  for (const std::string field : {"5[v]/(v^2+2)[u]/(u^2-v)", "7[a]/(a^2+1)"}) {
    const Outcome outcome = run_script("f='" + field + R"('
      "$irred" random --field "$f" --degree 3 --count 10 --seed 1 >t && "$irred" check --field "$f" t)");
    EXPECT_EQ(outcome.code, 0) << field << "\n" << outcome.out << outcome.err;
  }
  expect_ends("check --field '7[a]/(a^2+1)[b]/(b^3-a-2)' --poly 'x^2-b^2'", 1, "x^2 - b^2");
  expect_ends("random --field '7[a]/(a^2+1)' --degree 9 --seed 1 --format gp", 0, "*z");
}

TEST(TowerOption, ARecordIsReadOverItsTower) {
  expect_ends("check " + test::shell_quote(IRRED_SOURCE_DIR "/tests/samples/record-2.json"), 1,
              "reducible, degree 2 over GF(7^6)");
  expect_ends(R"(check --poly '{"p":"7","tower":[["1","0","1"]],"coefficients":["1","0","1"]}')", 1,
              "reducible, degree 2 over GF(7^2)");
  expect_ends("build --degree 2 --format json " + kTower, 0, R"({"format": 2, "p": "7", "tower")");
}

TEST(TowerOption, RefusesWithTheCause) {
  expect_ends("build --field '7[u]/(u^2+1)[v]/(v^2+1)' --degree 2", 2, "divisible by");
  expect_ends("check --field '7[u]/(u^2+1)[v]/(v^2+1)' --poly x", 2, "divisible by");
  expect_ends("check --field '5[a]/(a^2+2)[b]/(a^2-b)' --poly x", 2, "must be monic in b");
  expect_ends(R"(check --field '{"p":"7","Tower":[["1","0","1"]]}' --poly x)", 2, "not 'Tower'");
  expect_ends("random --degree 2 --format gp " + kTower, 2, "has no form for a tower");
}

}  // namespace
}  // namespace irred::cli
