// One suite for the run, one for the properties, one for the constructions, and one a library.
#include "properties/reports/forms.hpp"

#include <algorithm>

#include "properties/reports/markup.hpp"

namespace irred::properties {
namespace {

constexpr std::string_view kPass = "system-out";
constexpr std::string_view kFailure = "failure";
constexpr std::string_view kError = "error";
constexpr std::string_view kSkipped = "skipped";

struct TestCase {
  std::string name;
  std::string_view outcome;  // The name of the element that says it.
  std::string message;
  std::string type{};
  std::string detail{};
};

struct TestSuite {
  std::vector<TestCase> tests{};
  std::string output{};
};

using TestSuites = std::map<std::string, TestSuite>;

TestSuite& library_suite(TestSuites& suites, const std::string& name) {
  return suites["irred.library." + name];
}

void add_run_tests(const Report& report, TestSuite& suite) {
  const std::vector<std::string> reasons = doubts(report);
  if (reasons.empty()) suite.tests.push_back({"complete", kPass, counted(report.cases, "case")});
  for (const std::string& reason : reasons) {
    suite.tests.push_back({"undecided: " + reason, kError, reason, "undecided"});
  }
  for (const std::string& signature : report.gone) {
    suite.tests.push_back({signature, kPass, "gone: it now passes"});
  }
  for (const std::string& signature : report.unseen) {
    suite.tests.push_back({signature, kSkipped, "known, but not seen in this run"});
  }
}

// Work that showed a finding is no passed test. The finding's own test stands for it.
void add_work(TestSuite& suite, const std::string& name, std::uint64_t judged, std::uint64_t failed,
              bool has_finding, const std::string& left_out) {
  const std::string account =
      grouped(judged) + " checked" +
      (failed == 0 ? ""
                   : ", " + grouped(failed) + " with a " + (has_finding ? "" : "known ") + "fault");
  if (has_finding) {
    suite.output += name + ": " + account + "\n";
  } else if (judged > 0) {
    suite.tests.push_back({name, kPass, account});
  }
  if (left_out.empty()) return;
  suite.tests.push_back(
      {name + (judged > 0 ? " (in part)" : ""), kSkipped, left_out + "; " + account});
}

void add_finding_tests(const std::vector<Finding>& findings, std::string_view outcome,
                       const std::string& opening, TestSuites& suites,
                       const ReplayContext* where = nullptr) {
  for (const Finding& finding : findings) {
    std::string detail;
    for (const Fact& fact : finding_facts(finding, where)) {
      detail += fact.label + ": " + fact.text + "\n";
    }
    library_suite(suites, finding.oracle)
        .tests.push_back({to_string(finding.signature), outcome, opening + finding.summary,
                          outcome == kFailure ? finding.symptom : "", detail});
  }
}

TestSuites test_suites(const Report& report, const ReplayContext& where) {
  TestSuites suites;
  add_run_tests(report, suites["irred.campaign"]);
  add_finding_tests(report.findings, kFailure, "", suites, &where);
  add_finding_tests(report.known, kSkipped, "known fault: ", suites);
  add_finding_tests(report.notes, kSkipped, "note: ", suites);
  for (const auto& [name, tally] : report.properties) {
    add_work(suites["irred.properties"], name, tally.checked(), tally.failed,
             tally.failed > 0 && !report.findings.empty(),
             unanswered_text({0, tally.unsupported, tally.slow, tally.skipped}));
  }
  for (const auto& [name, classes] : report.constructions) {
    for (const auto& [field, count] : classes) {
      suites["irred.constructions"].tests.push_back(
          {std::string(name).append(" reached in ").append(field), count > 0 ? kPass : kSkipped,
           count > 0 ? counted(count, "case") : "not reached"});
    }
  }
  for (const auto& [name, oracle] : report.oracles) {
    for (const auto& [routine, tally] : oracle.routines) {
      const auto at_fault = [&library = name, &key = routine](const Finding& finding) {
        return finding.oracle == library && routine_of(finding) == key;
      };
      add_work(library_suite(suites, name), routine, tally.answered, tally.failed,
               std::ranges::any_of(report.findings, at_fault), unanswered_text(tally));
    }
  }
  return suites;
}

Attributes totals(const std::string& name, const std::vector<TestCase>& tests) {
  const auto count = [&](std::string_view outcome) {
    return std::to_string(std::ranges::count(tests, outcome, &TestCase::outcome));
  };
  return {{"name", name},
          {"tests", std::to_string(tests.size())},
          {"failures", count(kFailure)},
          {"errors", count(kError)},
          {"skipped", count(kSkipped)}};
}

Markup test_markup(const std::string& suite, const TestCase& test) {
  Attributes attributes = {{"message", test.message}};
  if (!test.type.empty()) attributes.emplace_back("type", test.type);
  return block("testcase", {{"classname", suite}, {"name", test.name}, {"time", "0"}},
               test.outcome == kPass ? tag(kPass, test.message)
                                     : tag(test.outcome, attributes, test.detail));
}

Markup settings_markup(const Report& report) {
  Markup list = "\n";
  const auto add = [&](const std::string& name, const std::string& value) {
    list += block("property", {{"name", name}, {"value", value}}, {});
  };
  add("result", std::string(result_name(result_of(report))));
  add("seed", std::to_string(report.plan.seed));
  add("shard", shard_text(report.plan.shard));
  add("version", report.version);
  for (const auto& [name, oracle] : report.oracles) add("version." + name, oracle.version);
  return block("properties", list);
}

}  // namespace

std::string junit_text(const Report& report, const ReplayContext& where) {
  const std::string seconds = std::to_string(report.seconds);
  const std::string time = seconds.substr(0, seconds.find('.') + 4);
  std::vector<TestCase> all;
  Markup body = "\n";
  for (const auto& [name, suite] : test_suites(report, where)) {
    const bool first = all.empty();
    Markup content = "\n";
    if (first) content += settings_markup(report);
    for (const TestCase& test : suite.tests) content += test_markup(name, test);
    if (!suite.output.empty()) content += block("system-out", suite.output);
    Attributes attributes = totals(name, suite.tests);
    attributes.emplace_back("time", first ? time : "0");
    body += block("testsuite", attributes, content);
    all.insert(all.end(), suite.tests.begin(), suite.tests.end());
  }
  Attributes attributes = totals("irred crosscheck", all);
  attributes.back() = {"time", time};  // The common schema allows no "skipped" here.
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         block("testsuites", attributes, body).source();
}

}  // namespace irred::properties
