// The result comes last, where a reader of a log looks first.
#include "properties/reports/forms.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <sstream>

namespace irred::properties {
namespace {

using Row = std::vector<std::string>;

// The first column is set left and the others right.
std::string table_text(const std::vector<Row>& rows) {
  if (rows.size() < 2) return "";
  std::vector<std::size_t> widths(rows[0].size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const Row& row : rows) {
    text += printable(row[0]) + std::string(widths[0] - row[0].size(), ' ');
    for (std::size_t i = 1; i < row.size(); ++i) {
      text += std::string(2 + widths[i] - row[i].size(), ' ') + printable(row[i]);
    }
    text += '\n';
  }
  return text + '\n';
}

std::string detailed_tables(const Report& report) {
  using std::to_string;
  std::vector<Row> properties = {
      {"property", "checked", "unsupported", "slow", "skipped", "outside", "failed"}};
  for (const auto& [name, tally] : report.properties) {
    properties.push_back({name, to_string(tally.checked()), to_string(tally.unsupported),
                          to_string(tally.slow), to_string(tally.skipped), to_string(tally.outside),
                          to_string(tally.failed)});
  }
  std::vector<Row> constructions = {{"construction"}};
  constructions[0].insert(constructions[0].end(), kFieldClasses.begin(), kFieldClasses.end());
  for (const auto& [name, classes] : report.constructions) {
    Row& row = constructions.emplace_back(Row{name});
    for (const std::string_view field : kFieldClasses) {
      const auto count = classes.find(std::string(field));
      row.push_back(count == classes.end() ? "-" : to_string(count->second));
    }
  }
  return table_text(properties) + table_text(constructions);
}

std::string libraries_table(const Report& report) {
  using std::to_string;
  std::vector<Row> rows = {
      {"library", "version", "answered", "unsupported", "slow", "skipped", "unjudged", "failed"}};
  for (const auto& [name, oracle] : report.oracles) {
    const Tally total = oracle.total();
    rows.push_back({name, oracle.version, to_string(total.answered), to_string(total.unsupported),
                    to_string(total.slow), to_string(total.skipped), to_string(total.unjudged),
                    to_string(total.failed)});
  }
  return table_text(rows);
}

std::vector<std::string> coverage_lines(const Report& report) {
  Counts ops;
  for (const auto& [name, oracle] : report.oracles) {
    for (const auto& [routine, tally] : oracle.routines)
      ops[routine.substr(0, routine.find('/'))] += tally.answered;
  }
  std::vector<std::string> lines;
  for (const auto& [op, answers] : ops) {
    if (lines.empty() || lines.back().size() > 80)
      lines.emplace_back(lines.empty() ? "answers by op:" : " ");
    lines.back() +=
        " " + op + " " + std::to_string(answers) + (op == ops.rbegin()->first ? "" : ",");
  }
  for (const auto& [name, oracle] : report.oracles) {
    const auto on = [&library = name](const auto& routines) {
      return ", on " + counted(routines.size(), "routine") + " of " + library;
    };
    for (const auto& [field, routines] : oracle.exhausted)
      lines.push_back("every element and every pair of " + field + " was tried" + on(routines));
    for (const auto& [field, routines] : oracle.not_exhausted)
      lines.push_back("trying all of " + field + " was cut short" + on(routines));
  }
  if (!report.constructions.empty() && coverage_gaps(report).empty())
    lines.push_back("irred's own polynomials were checked for " +
                    counted(report.constructions.size(), "construction"));
  return lines;
}

// What does not fail the run, in groups. A short summary shows the first few of each.
std::vector<std::vector<std::string>> remarks(const Report& report, bool verbose) {
  std::vector<std::string> notes;
  std::vector<std::string> known;
  for (const auto& [name, oracle] : report.oracles) {
    for (const std::string& part : report.wanted) {
      if (!oracle.covered.contains(part))
        notes.push_back(("note: " + name).append(" answered nothing for ").append(part));
    }
  }
  // One line for each library and symptom, since a library's routines tend to agree.
  std::set<std::string> noted;
  for (const Finding& note : report.notes) {
    if (!noted.insert(note.oracle + note.symptom).second && !verbose) continue;
    notes.push_back(
        "note: " + note.summary +
        (note.symptom != "false-irreducible" ? ", by convention" : ", as a Monte Carlo test may"));
  }
  for (const Finding& fault : report.known) {
    known.push_back("known, and still there: " + to_string(fault.signature));
    if (verbose) known.push_back("  " + fault.summary);
  }
  return {slow_lines(report), notes, known};
}

}  // namespace

std::string stderr_text(const std::string& standard_error) {
  constexpr std::size_t kMostLines = 20;
  std::deque<std::string> lines;
  std::istringstream stream(standard_error);
  for (std::string line; std::getline(stream, line);) {
    lines.push_back("  | " + printable(line.substr(0, 300)) + "\n");
    if (lines.size() > kMostLines) lines.pop_front();
  }
  return std::accumulate(lines.begin(), lines.end(), std::string());
}

std::string summary_text(const Report& report, const std::filesystem::path& folder,
                         const std::string& program, bool verbose) {
  std::string text = (verbose ? detailed_tables(report) : "") + libraries_table(report);
  const auto line = [&](const std::string& words) { text += printable(words) + '\n'; };
  std::ranges::for_each(coverage_lines(report), line);
  std::size_t left_out = 0;
  for (std::vector<std::string> lines : remarks(report, verbose)) {
    const std::size_t shown = verbose ? lines.size() : std::min<std::size_t>(lines.size(), 2);
    left_out += lines.size() - shown;
    lines.resize(shown);
    std::ranges::for_each(lines, line);
  }
  if (left_out > 0)
    line("and " + counted(left_out, "more such line") + ", in the report and with --verbose");
  if (verbose) {
    std::ranges::for_each(domain_lines(report), line);
    std::ranges::for_each(muted_lines(report), line);
  }
  for (const std::string& warning : report.warnings) line("warning: " + warning);
  for (const std::string& signature : report.gone) line("gone (it now passes): " + signature);
  for (const std::string& signature : report.unseen) {
    line("known, but not seen in this run, and perhaps gone: " + signature);
  }
  for (const Finding& finding : report.findings) {
    line("FINDING " + to_string(finding.signature));
    line("  " + finding.summary);
    line("  proof:  " + finding.proof);
    text += stderr_text(finding.standard_error);
    for (const Signature& other : finding.also) line("  also:   " + to_string(other));
    if (!finding.shrunk)
      line("  not fully shrunk: a smaller input may fail, under another signature");
    line("  replay: " +
         replay_command(finding, folder / "findings" / file_name(finding.signature), {program}));
  }
  for (const std::string& doubt : doubts(report)) line("undecided: " + doubt);
  line(std::string(result_name(result_of(report))) + ": " +
       counted(report.findings.size(), "finding") + " in " + counted(report.cases, "case") + ", " +
       std::to_string(std::lround(report.seconds)) + " s, seed " +
       std::to_string(report.plan.seed) + "; see " + (folder / "index.html").string());
  return text;
}

}  // namespace irred::properties
