// Merging and resuming, through the built program, held against the single run.
#include "properties/reports/shards.hpp"

#include "properties/reports/folder.hpp"
#include "tests/reports/support.hpp"

namespace irred::properties {
namespace {

std::string timeless(const std::filesystem::path& folder) {
  Report report = load_report(folder);
  report.seconds = 0;
  return report_text(report);
}

Report example_shard(std::uint64_t number, std::uint64_t count) {
  Report report = example_report();
  report.plan.shard = {number, count};
  return report;
}

// Saves them as the folders 0, 1, ... and merges those.
Report merged(const std::vector<Report>& reports) {
  const test::Scratch scratch;
  std::vector<std::string> paths;
  for (const Report& report : reports) {
    paths.push_back(scratch.path() / std::to_string(paths.size()));
    ReportFolder(paths.back()).save(report);
  }
  return merge_shards(paths);
}

std::string refusal(const std::vector<Report>& reports) try {
  merged(reports);
  return "merged";
} catch (const InvalidInput& error) {
  return error.what();
}

TEST(Merge, EqualsTheSingleRun) {
  const test::Scratch scratch;
  const test::Outcome outcome = run_with_program(scratch, R"(export FAULT=1
campaign --report single
for i in 1 2 3; do campaign --shard $i/3 --report s$i; done
irred merge s3 s1/report.json s2 --report whole)");
  EXPECT_EQ(outcome.code, 1) << outcome.err;
  EXPECT_EQ(timeless(scratch.path() / "whole"), timeless(scratch.path() / "single"));
  EXPECT_EQ(scratch.run("diff -r single/findings whole/findings").code, 0);
  EXPECT_TRUE(says(scratch.read("whole/index.html"), "Failed: 1 finding<"));
  EXPECT_TRUE(says(scratch.read("whole/junit.xml"), "<failure"));

  const test::Outcome onto = run_with_program(scratch, "irred merge s1 s2 s3 --report ./s2/");
  EXPECT_EQ(onto.code, 2);
  EXPECT_TRUE(says(onto.err, "would overwrite"));
}

TEST(Merge, TakesShardsWithNothingToDo) {
  const test::Scratch scratch;
  const test::Outcome outcome = run_with_program(scratch, R"(
few() { irred crosscheck --seed 1 --cases 2 --oracle ben-or "$@"; }
few --report single
for i in 1 2 3; do few --shard $i/3 --report s$i; done
irred merge s? --report whole)");
  EXPECT_EQ(outcome.code, 0) << outcome.err;
  EXPECT_EQ(timeless(scratch.path() / "whole"), timeless(scratch.path() / "single"));
}

TEST(Merge, NeedsEachShardOnce) {
  const Report first = example_shard(1, 3);
  EXPECT_TRUE(says(refusal({first}), "2 shards missing: 2/3, 3/3"));
  EXPECT_TRUE(says(refusal({example_shard(2, 1'000'000)}), "21/1000000, ..."));
  EXPECT_TRUE(says(refusal({first, first, example_shard(3, 3)}), "shard 1/3 is repeated"));
}

TEST(Merge, NamesTheSettingThatDiffers) {
  const std::vector<std::pair<const char*, void (*)(Report&)>> edits = {
      {"merged", [](Report&) {}},
      {"is unfinished", [](Report& r) { r.finished = false; }},
      {"--seed is 1 in", [](Report& r) { r.plan.seed = 2; }},
      {"--cases is 10", [](Report& r) { r.plan.cases = 11; }},
      {"--time is absent", [](Report& r) { r.plan.seconds = 1; }},
      {"--strict", [](Report& r) { r.plan.strict = true; }},
      {"--sweep", [](Report& r) { r.plan.scope = Scope::kSweep; }},
      {"--oracle", [](Report& r) { r.plan.scope = Scope::kEverything; }},
      {"--known", [](Report& r) { r.plan.saved = "1"; }},
      {"number of shards", [](Report& r) { r.plan.shard.count = 3; }},
      {"version of irred", [](Report& r) { r.version = "9"; }},
      {"list of oracles", [](Report& r) { r.oracles["more"]; }},
      {"version of lib", [](Report& r) { r.oracles["lib"].version = "2"; }},
      {"adapter of lib", [](Report& r) { r.oracles["lib"].adapter = "./other"; }}};
  for (const auto& [words, edit] : edits) {
    Report second = example_shard(2, 2);
    edit(second);
    EXPECT_TRUE(says(refusal({example_shard(1, 2), second}), words));
  }
}

TEST(Merge, JudgesTheWholeAfresh) {
  std::vector<Report> parts = {example_shard(1, 2), example_shard(2, 2)};
  parts[0].unseen = {to_string(example_finding().signature), "a:b:c", "a:b:d"};
  parts[1].unseen = {"a:b:d"};
  parts[1].gone = {"a:b:c"};
  parts[1].known = {example_finding()};
  for (Report& part : parts) {
    part.plan = {.seconds = kDefaultCampaignSeconds, .shard = part.plan.shard};
    part.constructions["kummer"]["char-3"] = 0;
  }
  parts[1].done.insert(10, 20);
  const Report whole = merged(parts);
  EXPECT_EQ(whole.unseen, std::vector<std::string>{"a:b:d"});
  EXPECT_EQ(whole.gone, std::vector<std::string>{"a:b:c"});
  EXPECT_EQ(whole.done, parts[0].done);
  EXPECT_EQ(doubts(whole), std::vector<std::string>{"not reached: kummer in char-3"});
}

TEST(Resume, InterruptedAndKilledEqualsUndisturbed) {
  const test::Scratch scratch;
  const auto run = [&](const std::string& settings, const std::string& options = "") {
    return run_with_program(scratch,
                            settings + " CASES=160 campaign --shard 2/2 --report part " + options);
  };
  EXPECT_EQ(run("SIGNAL=15").code, 3);
  const Report stopped = load_report(scratch.path() / "part");
  ASSERT_FALSE(stopped.finished);
  ASSERT_GT(stopped.cases, 0U);

  for (const test::Outcome& other : {run("VERSION=2"), run("", "--strict")}) {
    EXPECT_EQ(other.code, 2);
    EXPECT_TRUE(says(other.err, "cannot resume"));
  }
  EXPECT_EQ(load_report(scratch.path() / "part"), stopped);

  const test::Outcome killed = run("SIGNAL=9");
  EXPECT_EQ(killed.code, 128 + 9);
  EXPECT_TRUE(says(killed.err, "resuming after " + std::to_string(stopped.cases) + " cases"));
  EXPECT_EQ(run("").code, 0);
  const std::string resumed = timeless(scratch.path() / "part");
  EXPECT_FALSE(says(run("").err, "resuming"));  // A finished shard is run afresh.
  EXPECT_EQ(timeless(scratch.path() / "part"), resumed);
}

TEST(Resume, FinishesAFindingThatWasBeingShrunk) {
  const test::Scratch scratch;
  const test::Outcome outcome = run_with_program(scratch, R"(export FAULT=1
campaign --report single
for signal in 9 15; do
  SIGNAL=$signal SIGN=:unshrunk WATCH=$signal/report.json campaign --shard 1/1 --report $signal
  grep -q :unshrunk $signal/findings/* || exit 9
  campaign --shard 1/1 --report $signal
  diff -r single/findings $signal/findings >&2 || exit 8
done)");
  EXPECT_EQ(outcome.code, 0) << outcome.err;
  for (const char* folder : {"9", "15"}) {
    EXPECT_EQ(timeless(scratch.path() / folder), timeless(scratch.path() / "single"));
  }
}

}  // namespace
}  // namespace irred::properties
