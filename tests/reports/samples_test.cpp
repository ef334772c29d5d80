// Files as each format wrote them, which every later release must open whole. Never regenerate one:
// a new format adds a sample.
#include <nlohmann/json.hpp>

#include "oracles/reference.hpp"
#include "properties/campaign/vectors.hpp"
#include "properties/findings/saved.hpp"
#include "properties/reports/folder.hpp"
#include "tests/reports/support.hpp"

namespace irred::properties {
namespace {

using nlohmann::json;

std::filesystem::path sample(const char* name) {
  return std::filesystem::path(IRRED_SOURCE_DIR) / "tests" / "samples" / name;
}

Saved saved_in(const std::filesystem::path& path) {
  Saved saved;
  load_saved(path, saved);
  return saved;
}

// Writing what was read may add keys, but may not drop or change a value.
void expect_nothing_lost(const char* name, const json& rewritten) {
  for (const json& change : json::diff(json::parse(read_whole(sample(name))), rewritten)) {
    const bool adds = change.at("op") == "add";
    EXPECT_TRUE(adds || change.at("path").get<std::string>().ends_with("/format")) << change.dump();
  }
}

TEST(Samples, Report) {
  const Report report = load_report(sample("report-1.json"));
  EXPECT_EQ(result_of(report), Result::kFailed);
  expect_nothing_lost("report-1.json", json::parse(report_text(report)));
  EXPECT_EQ(saved_in(sample("report-1.json")).findings.size(),
            report.findings.size() + report.known.size());
}

TEST(Samples, ReportWithConstructions) {
  const Report report = load_report(sample("report-sweep-1.json"));
  EXPECT_EQ(report.constructions.at("linear").at("char-2"), 12U);
  expect_nothing_lost("report-sweep-1.json", json::parse(report_text(report)));
}

TEST(Samples, Finding) {
  const Finding finding = load_finding(sample("finding-1.json"));
  EXPECT_EQ(finding.question.request.polynomial(), (Polynomial{1, 1, 0, 0, 1, 0, 1}));
  expect_nothing_lost("finding-1.json", finding_json(finding));
  const test::Outcome replayed = run_with_program(
      {}, "irred replay --oracle ben-or " + test::shell_quote(sample("finding-1.json")));
  EXPECT_EQ(replayed.code, 0) << replayed.err;
}

TEST(Samples, FindingWithASurvey) {
  const Finding finding = load_finding(sample("finding-survey-1.json"));
  EXPECT_TRUE(finding.passing.empty());
  expect_nothing_lost("finding-survey-1.json", finding_json(finding));
}

TEST(Samples, FindingAndReportWithPassingRequests) {
  const Finding finding = load_finding(sample("finding-2.json"));
  EXPECT_FALSE(finding.passing.empty());
  expect_nothing_lost("finding-2.json", finding_json(finding));
  const Report report = load_report(sample("report-2.json"));
  EXPECT_EQ(report.findings, std::vector{finding});
  expect_nothing_lost("report-2.json", json::parse(report_text(report)));
}

TEST(Samples, KnownFaults) {
  std::set<std::string> texts;
  for (const auto& [written, meant] : saved_in(sample("known-1.txt")).signatures)
    texts.insert(to_string(written));
  EXPECT_EQ(texts, (std::set<std::string>{"givaro:test/is_irreducible2:false-reducible:p2:degree1",
                                          "mylib#2:build:wrong-degree:p3:degree9"}));
}

TEST(Samples, Vectors) {
  const json file = json::parse(read_whole(sample("vectors-1.json")));
  std::set<std::string> verdicts;
  std::set<std::string> keys;
  for (const json& vector : file.at("vectors")) {
    const FieldModel field = oracles::read_field(vector);
    const auto polynomial = [&](const char* key) {
      return oracles::read_polynomial(vector.at(key), key, field.order());
    };
    const Polynomial f = polynomial("coefficients");
    const std::string verdict = vector.at("verdict");
    verdicts.insert(verdict);
    EXPECT_EQ(verdict == "irreducible", oracles::ben_or(field, f).irreducible()) << vector.dump();
    if (verdict == "reducible") {
      EXPECT_TRUE(oracles::is_proper_factor(field, polynomial("factor"), f)) << vector.dump();
    }
    for (const auto& entry : vector.items()) keys.insert(entry.key());
  }
  EXPECT_TRUE(verdicts.contains("irreducible") && verdicts.contains("reducible"));

  // Other people's programs read these files, so today's must still have each key.
  std::string text;
  write_vectors(1, 40, [&](std::string_view piece) { text += piece; });
  for (const auto& entry : file.items()) keys.insert(entry.key());
  for (const std::string& key : keys) EXPECT_TRUE(says(text, '"' + key + "\":"));
}

TEST(Samples, ANewerFormatIsRefused) {
  const test::Scratch scratch;
  for (const auto& [name, command] : {std::pair("report-1.json", "compare newer newer"),
                                      std::pair("report-1.json", "merge newer --report out"),
                                      std::pair("finding-1.json", "replay newer")}) {
    json newer = json::parse(read_whole(sample(name)));
    newer["format"] = 1000;
    scratch.write("newer", newer.dump());
    const test::Outcome outcome = run_with_program(scratch, std::string("irred ") + command);
    EXPECT_EQ(outcome.code, 2);
    EXPECT_TRUE(says(outcome.err, "use a newer irred"));
  }
}

}  // namespace
}  // namespace irred::properties
