// crosscheck, replay and vectors as a user runs them: exit codes, files, and interruptions.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "oracles/builtin.hpp"
#include "oracles/reference.hpp"
#include "properties/campaign/campaign.hpp"
#include "properties/reports/folder.hpp"
#include "tests/cli/shell.hpp"

namespace irred::properties {
namespace {

using nlohmann::json;

class Crosscheck : public testing::Test {
 protected:
  // An adapter that calls everything reducible, and one with the reference's answers.
  Crosscheck() {
    scratch.write("never.sh", R"(read -r line; echo '{"name":"never","version":"3","ops":["test"]}'
while read -r line; do echo '{"irreducible":false}'; done)");
    scratch.write(
        "right.sh",
        "exec " + test::shell_quote(oracles::find_builtin("ben-or").command.value().argv[0]));
  }

  [[nodiscard]] test::Outcome run(const std::string& script) const {
    return scratch.run("IRRED=" + test::shell_quote(IRRED_PROGRAM) +
                       "\nirred() { \"$IRRED\" \"$@\"; }\n" + script);
  }

  test::Scratch scratch;
};

TEST_F(Crosscheck, AFindingIsSavedReplayedAndMuted) {
  const std::string campaign = "irred crosscheck --adapter 'sh never.sh' --cases 40 ";
  const test::Outcome found = run(campaign + "--seed 1 --report r");
  ASSERT_EQ(found.code, 1) << found.err;
  EXPECT_TRUE(found.err.starts_with("seed: 1\n"));
  const json report = json::parse(scratch.read("r/report.json"));
  EXPECT_EQ(report["cases"], 40);
  EXPECT_EQ(report["oracles"]["never"]["version"], "3");
  ASSERT_EQ(report["findings"].size(), 1U);
  EXPECT_EQ(report["findings"][0]["request"],
            json::parse(R"({"op":"test","p":"2","coefficients":["0","1"]})"));

  EXPECT_EQ(
      run("cd r; cp ../never.sh .; " + report["findings"][0]["replay"].get<std::string>()).code, 1);
  EXPECT_EQ(run("irred replay r/findings/*.json --adapter 'sh right.sh'").code, 0);
  EXPECT_EQ(run("irred replay r/findings/*.json").code, 2);

  scratch.write("known.txt", "\xEF\xBB\xBF# accepted\r\n" +
                                 report["findings"][0]["signature"].get<std::string>() +
                                 "  # why\r\n");
  for (const std::string known : {"known.txt", "r", "r/findings", "r/findings/*.json"}) {
    EXPECT_EQ(run((campaign + "--seed 2 --report s --known ").append(known)).code, 0) << known;
  }
}

TEST_F(Crosscheck, ThePagesCommandWorksFromThePagesFolder) {
  ASSERT_EQ(run("irred crosscheck --adapter 'sh never.sh' --fail-fast --seed 1 --report a/b").code,
            1);
  const test::Outcome replayed = scratch.run(
      R"sh(cd a/b; eval "$(sed -n 's/.*<pre>\(.* replay findings.*\)<.pre>.*/\1/p' index.html | sed "s/&#39;/'/g; s/&apos;/'/g")")sh");
  EXPECT_EQ(replayed.code, 1) << replayed.err;
  EXPECT_TRUE(replayed.out.starts_with("still fails"));
}

TEST_F(Crosscheck, TryShowsAWrongReplyAndPassesARightAdapter) {
  const test::Outcome wrong = run("irred try --adapter 'sh never.sh'");
  EXPECT_EQ(wrong.code, 1);
  EXPECT_NE(wrong.out.find(R"(got:   {"irreducible":false})"), std::string::npos) << wrong.out;
  EXPECT_EQ(run("irred try --adapter 'sh right.sh'").code, 0);
  EXPECT_EQ(run("sed -i 's/irreducible\":false/unsupported\":\"no\"/' never.sh; irred try "
                "--adapter 'sh never.sh'")
                .code,
            3);
  EXPECT_EQ(run("irred try --adapter false").code, 3);
}

TEST_F(Crosscheck, ANewRunKeepsTheOldFindingsAside) {
  ASSERT_EQ(run("irred crosscheck --adapter 'sh never.sh' --cases 40 --seed 1").code, 1);
  ASSERT_EQ(run("irred crosscheck --adapter 'sh right.sh' --cases 20 --seed 1").code, 0);
  EXPECT_EQ(run("ls irred-report/findings").out, "");
  EXPECT_NE(run("ls irred-report/earlier-findings").out, "");
}

TEST_F(Crosscheck, AKillOrAnInterruptKeepsTheFindings) {
  for (const std::string signal : {"TERM", "KILL"}) {
    const test::Outcome ended = run(
        "rm -rf r; \"$IRRED\" crosscheck --adapter 'sh never.sh' --time 600 --report r & pid=$!\n"
        "until grep -q false-reducible r/report.json; do kill -0 $pid || exit 9; sleep 0.05; done\n"
        "kill -" +
        signal + " $pid; wait $pid");
    EXPECT_EQ(ended.code, signal == "TERM" ? 1 : 137);
    const Report report = load_report(scratch.path() / "r");
    EXPECT_FALSE(report.finished);
    ASSERT_FALSE(report.findings.empty());
    EXPECT_EQ(run("irred replay r/findings/" + file_name(report.findings[0].signature) +
                  " --adapter 'sh never.sh'")
                  .code,
              1);
  }
}

TEST_F(Crosscheck, NothingCheckedIsNeverAPass) {
  EXPECT_EQ(run("irred crosscheck --adapter false --oracle ben-or --cases 5").code, 3);
  EXPECT_EQ(run("irred crosscheck --oracle ben-or --cases 1 --shard 2/2 --seed 1").code, 3);
}

TEST_F(Crosscheck, BadInputIsRefusedWithItsCause) {
  scratch.write("new.json", R"({"format":99,"request":{}})");
  scratch.write("ring.json", R"({"request":{"op":"test","p":"15","coefficients":["1","1"]}})");
  scratch.write("comma.json", "{\n\"request\": {},\n}");
  scratch.write("words.txt", "# fine\nnot a signature\n");
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"crosscheck --oracle nobody", "nobody"},
      {"crosscheck --seed 1 --shard 0/2", "--shard"},
      {"crosscheck --seed 1 --shard 3/2", "--shard"},
      {"crosscheck --shard 1/2", "--seed"},
      {"crosscheck --field 6", "--field"},
      {"crosscheck --op divide", "divide"},
      {"crosscheck --sweep --max-degree 3", "--sweep"},
      {"crosscheck --known absent.json", "absent.json"},
      {"crosscheck --known words.txt", "line 2"},
      {"crosscheck --report never.sh", "never.sh"},
      {"replay new.json", "format 99"},
      {"replay comma.json", "line 3"},
      {"replay never.sh", "never.sh"},
      {"replay ring.json --oracle ben-or", "15"}};
  for (const auto& [arguments, cause] : refusals) {
    const test::Outcome refused = run("irred " + arguments);
    EXPECT_EQ(refused.code, 2) << arguments;
    EXPECT_NE(refused.err.find(cause), std::string::npos) << refused.err;
  }
}

TEST_F(Crosscheck, VectorsHaveRightAnswersAndReasons) {
  const json file = json::parse(run("irred vectors --seed 3 --count 60").out);
  EXPECT_EQ(file["format"], 1);
  ASSERT_EQ(file["vectors"].size(), 60U);
  for (const json& vector : file["vectors"]) {
    const FieldModel field = oracles::read_field(vector);
    const Polynomial f = oracles::read_integers(vector["coefficients"], "coefficients");
    EXPECT_EQ(vector["verdict"] == "irreducible", oracles::rabin(field, f));
    EXPECT_EQ(vector["verdict"] == "reducible",
              vector.contains("factor") &&
                  oracles::is_proper_factor(field,
                                            oracles::read_integers(vector["factor"], "factor"), f));
    EXPECT_NE(vector["reason"], "");
  }
}

}  // namespace
}  // namespace irred::properties
