// JUnit and HTML, read back by Python's XML parser, and the comparison of two reports.
#include "properties/reports/compare.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/markup.hpp"
#include "tests/reports/support.hpp"

namespace irred::properties {
namespace {

using namespace std::string_literals;

// Saves the report, and prints an expression in the roots `junit` and `page`.
std::string evaluate(const Report& report, const std::string& expression) {
  const test::Scratch scratch;
  ReportFolder(scratch.path()).save(report);
  scratch.write("read.py", R"(from xml.etree.ElementTree import parse
junit, page = (parse(name).getroot() for name in ("junit.xml", "index.html"))
for suite in junit:
    for key, name in dict(tests="testcase", failures="failure", errors="error",
                          skipped="skipped").items():
        assert int(suite.get(key)) == len(list(suite.iter(name))), key
def tests(outcome):
    return [case.get("name") for case in junit.iter("testcase") if case[0].tag == outcome]
def text(path):
    return "".join(page.find(path).itertext())
print()" + expression + ", end='')");
  const test::Outcome outcome = scratch.run("python3 read.py");
  EXPECT_EQ(outcome.code, 0) << outcome.err;
  return outcome.out;
}

TEST(Markup, KeepsTextAndEscapesTheRest) {
  EXPECT_EQ(Markup("<a b=\"c\">&]]>").source(), "&lt;a b=&quot;c&quot;&gt;&amp;]]&gt;");
  EXPECT_EQ(Markup("é 𝔽 ℓ\t\n").source(), "é 𝔽 ℓ\t\n");
  EXPECT_EQ(Markup("\0\x1b\x7f"s).source(), R"(\x00\x1b\x7f)");
  EXPECT_EQ(Markup("\xc0\xbc").source(), R"(\xc0\xbc)");                  // An overlong '<'.
  EXPECT_EQ(Markup("\xed\xa0\x80").source(), R"(\xed\xa0\x80)");          // A surrogate.
  EXPECT_EQ(Markup("\xef\xbf\xbf").source(), R"(\xef\xbf\xbf)");          // U+FFFF.
  EXPECT_EQ(Markup("\xf4\x90\x80\x80").source(), R"(\xf4\x90\x80\x80)");  // Past U+10FFFF.
  EXPECT_EQ(Markup("\xe2\x84<\xe2").source(), R"(\xe2\x84&lt;\xe2)");     // Cut short.
}

TEST(Reports, AnyBytesStayText) {
  std::string bytes = "\"'><script>x</script><!--]]>&#0;";
  for (int lead = 0; lead < 256; ++lead) {
    bytes += {static_cast<char>(lead), '\xbf', '\xbe', '\x80'};
  }
  Report report = example_report();
  Finding finding = example_finding();
  finding.signature = {};
  for (std::string* text :
       {&finding.signature.library, &finding.oracle, &finding.version, &finding.adapter,
        &finding.symptom, &finding.summary, &finding.reply, &finding.proof, &finding.standard_error,
        &finding.question.request.routine}) {
    *text = bytes;
  }
  finding.question.request.routine = "\x01<script/>";  // It comes from JSON, and so is UTF-8.
  report.findings = report.known = report.notes = {finding};
  report.gone = report.unseen = report.problems = {bytes};
  report.version = bytes;
  report.warnings = {bytes};
  report.oracles[bytes] = {bytes, bytes, {{bytes, {1, 1, 1, 1, 1}}}, {{bytes, {{bytes, 1}}}}};
  report.properties[bytes] = {2, 1, 0};
  report.constructions[bytes][bytes] = 1;
  report.coverage[bytes][bytes][bytes] = 1;
  EXPECT_EQ(evaluate(report,
                     "junit.get('failures'), page.findall('.//script'), "
                     "tests('failure')[0][:21], text('.//article/h3')[:21]"),
            "1 [] \"'><script>x</script> \"'><script>x</script>");
}

TEST(Reports, FindingsComeWithProofAndReplay) {
  Report report = example_report();
  report.findings = {example_finding()};
  report.known = {example_finding("crash")};
  EXPECT_EQ(
      evaluate(report, "tests('failure'), tests('skipped'), text('body/header/h1')"),
      "['lib:test:false-irreducible:p2:small'] ['lib:test:crash:p2:small'] Failed: 1 finding");
  for (const char* place : {"junit.find('.//failure').text", "text('.//article')"}) {
    const std::string text = evaluate(report, place);
    EXPECT_TRUE(says(text, "it is divisible by x + 1"));
    EXPECT_TRUE(says(text, "irred replay findings/" + file_name(report.findings[0].signature)));
  }
}

TEST(Reports, WorkNotDoneIsShown) {
  const std::string outline = "tests('error'), tests('skipped'), text('body/header/h1')";
  Report report = example_report();
  EXPECT_EQ(evaluate(report, outline), "[] [] Passed");
  report.oracles["lib"].routines["test"].slow = 1234;
  report.oracles["lib"].routines["build"].unsupported = 2;
  report.constructions["kummer"]["char-3"] = 0;
  report.finished = false;
  EXPECT_EQ(evaluate(report, outline),
            "['undecided: the run was interrupted'] "
            "['kummer reached in char-3', 'build', 'test (in part)'] Undecided");
  const std::string header = evaluate(report, "text('body/header')");
  for (const char* words : {"2 unsupported, 1,234 slow", "interrupted", "Not reached: 1 pair"}) {
    EXPECT_TRUE(says(header, words));
  }
}

Report failed_report() {
  Report report = example_report();
  report.findings = {example_finding()};
  return report;
}

TEST(Compare, SortsFindings) {
  Report older = failed_report();
  Report newer = example_report();
  EXPECT_EQ(compare_reports(older, newer).fixed.size(), 1U);
  EXPECT_EQ(compare_reports(newer, older).fresh.size(), 1U);
  EXPECT_EQ(compare_reports(older, older).lasting.size(), 1U);
  newer.known = older.findings;  // Muting a fault does not fix it.
  EXPECT_EQ(compare_reports(older, newer).lasting.size(), 1U);
  EXPECT_TRUE(compare_reports(older, newer).fixed.empty());
  EXPECT_EQ(compare_reports(example_report(), newer).muted.size(), 1U);
  EXPECT_TRUE(compare_reports(example_report(), newer).fresh.empty());
}

TEST(Compare, WhatWasNotAskedAgainIsNotFixed) {
  using Edit = void (*)(Report& older, Report& newer);
  const std::vector<std::pair<const char*, Edit>> edits = {
      {"did not include", [](Report&, Report& r) { r.plan.seed = 2; }},
      {"did not include", [](Report&, Report& r) { r.plan.scope = Scope::kSweep; }},
      {"did not include", [](Report&, Report& r) { r.version = "9"; }},
      {"did not include", [](Report&, Report& r) { r.plan.shard = {1, 2}; }},
      {"did not include", [](Report&, Report& r) { (r.done = {}).insert(0, 7); }},
      {"did not include", [](Report& r, Report&) { r.findings[0].index.reset(); }},
      {"this library", [](Report&, Report& r) { r.oracles.clear(); }},
      {"answered nothing", [](Report&, Report& r) { r.oracles["lib"].routines.clear(); }},
      {"different routines", [](Report&, Report& r) { r.oracles["lib"].routines["test/b"]; }},
      {"answered 0", [](Report&, Report& r) { r.oracles["lib"].answered_in.clear(); }},
      {"left 1",
       [](Report&, Report& r) { r.oracles["lib"].unanswered_in["test"]["char-2/2-8"] = 1; }},
      {"--strict", [](Report& r, Report&) { r.plan.strict = true; }},
      {"every time",
       [](Report& r, Report&) { r.findings[0].signature.label = Signature::Label::kFlaky; }},
      {"hidden by", [](Report&, Report& r) { r.findings = {example_finding("crash")}; }}};
  for (const auto& [reason, edit] : edits) {
    Report older = failed_report();
    Report newer = example_report();
    edit(older, newer);
    const Comparison comparison = compare_reports(older, newer);
    EXPECT_TRUE(comparison.fixed.empty()) << reason;
    ASSERT_EQ(comparison.unchecked.size(), 1U) << reason;
    EXPECT_TRUE(says(comparison.unchecked[0].reason, reason));
    newer.gone = {to_string(older.findings[0].signature)};
    EXPECT_EQ(compare_reports(older, newer).fixed.size(), 1U) << reason;
  }
}

TEST(Compare, NamesTheWidestCoverageLost) {
  Report older = example_report();
  EXPECT_TRUE(compare_reports(older, older).lost.empty());
  older.oracles["other"] = older.oracles["lib"];
  older.oracles["lib"].routines["test"].answered = 12;
  older.oracles["lib"].answered_in["test"]["extension/1"] = 2;
  older.constructions["kummer"] = {{"char-2", 0}, {"char-3", 3}};
  older.coverage["char-2"]["1025+"]["square"] = 4;
  EXPECT_EQ(compare_reports(older, example_report()).lost,
            (std::vector<std::string>{"construction kummer: 3 checked before, none now",
                                      "field char-2, degree 1025+: 4 checked before, none now",
                                      "library lib, field extension: 2 checked before, none now",
                                      "library lib, routine test: 12 checked before, 10 now",
                                      "library other: 10 checked before, none now"}));
  EXPECT_TRUE(compare_reports(example_report(), older).lost.empty());
}

TEST(Compare, FollowsAFaultThroughRealRuns) {
  const test::Scratch scratch;
  const auto run = [&](const std::string& script, int code, const std::string& words) {
    const test::Outcome outcome = run_with_program(scratch, script);
    EXPECT_EQ(outcome.code, code) << script << outcome.err;
    EXPECT_TRUE(says(outcome.out + outcome.err, words)) << script;
  };
  run("FAULT=1 campaign --report bad", 1, "FINDING");
  run("campaign --report good", 0, "passed");
  run("REFUSE=1 campaign --report shy", 0, "passed");
  run("irred compare good bad/report.json", 1, "replay: irred replay bad/findings/");
  run("irred compare bad bad", 0, "0 new, 0 fixed, 1 lasting");
  run("irred compare bad good", 0, "0 new, 1 fixed, 0 lasting");
  run("irred compare bad shy", 0, "0 fixed, 0 lasting, 1 not rechecked");
  run("irred compare good shy", 0, "lost coverage: library bent, routine test");
  run("irred crosscheck --cases 9 --adapter false --report dead; irred compare good dead", 3,
      "undecided: in the new run");
  run("irred compare good nowhere", 2, "cannot read nowhere");
}

}  // namespace
}  // namespace irred::properties
