// irred compare: what changed between two reports, with the result last.
#include "properties/reports/compare.hpp"

#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {
namespace {

struct CompareOptions {
  std::string older;
  std::string newer;
};

void write_compared_line(const std::string& text) {
  write_output(properties::printable(text) + "\n");
}

std::string run_description(const properties::Report& report) {
  std::string text =
      properties::counted(report.cases, "case") + ", seed " + std::to_string(report.plan.seed);
  for (const auto& [name, oracle] : report.oracles) text += ", " + name + " " + oracle.version;
  return text;
}

std::filesystem::path report_folder_of(const std::filesystem::path& path) {
  return std::filesystem::is_directory(path) ? path : path.parent_path();
}

void write_changes(const std::string& word, const std::vector<properties::Change>& changes) {
  for (const auto& [finding, reason] : changes) {
    write_compared_line(word + ": " + to_string(finding.signature));
    write_compared_line("  " + (reason.empty() ? finding.summary : reason));
  }
}

ExitCode run_compare(const CompareOptions& options) {
  const properties::Report older = properties::load_report(options.older);
  const properties::Report newer = properties::load_report(options.newer);
  const properties::Comparison comparison = properties::compare_reports(older, newer);
  write_compared_line("from " + options.older + ": " + run_description(older));
  write_compared_line("to   " + options.newer + ": " + run_description(newer));
  write_compared_line("");
  for (const std::string& line : comparison.lost) write_compared_line("lost coverage: " + line);
  write_changes("fixed", comparison.fixed);
  write_changes("not rechecked", comparison.unchecked);
  if (!comparison.unchecked.empty()) {
    write_compared_line("  (to settle these, give the old report to --regress in the new run)");
  }
  write_changes("lasting", comparison.lasting);
  write_changes("known", comparison.muted);
  for (const properties::Change& change : comparison.fresh) {
    const auto file =
        report_folder_of(options.newer) / "findings" / file_name(change.finding.signature);
    write_changes("NEW", {change});
    write_compared_line("  proof:  " + change.finding.proof);
    write_compared_line("  replay: " + properties::replay_command(change.finding, file));
  }
  const std::vector<std::string> doubts = properties::doubts(newer);
  for (const std::string& doubt : doubts)
    write_compared_line("undecided: in the new run, " + doubt);
  using std::to_string;
  write_compared_line(to_string(comparison.fresh.size()) + " new, " +
                      to_string(comparison.fixed.size()) + " fixed, " +
                      to_string(comparison.lasting.size()) + " lasting, " +
                      to_string(comparison.unchecked.size()) + " not rechecked; coverage lost in " +
                      properties::counted(comparison.lost.size(), "place"));
  if (!comparison.fresh.empty()) return ExitCode::kFinding;
  return doubts.empty() ? ExitCode::kOk : ExitCode::kUndecided;
}

}  // namespace

Command compare_command() {
  auto options = std::make_shared<CompareOptions>();
  return {.name = "compare",
          .help = "Show new, fixed and lasting findings, and lost coverage; exit 1 on new findings",
          .options = {required(text_option("OLD", "FILE",
                                           "The earlier report: a folder or its report.json",
                                           options->older)),
                      required(text_option("NEW", "FILE", "The later report", options->newer))},
          .run = [options] { return run_compare(*options); },
          .examples = {"irred compare before after"}};
}

}  // namespace irred::cli
