// The order of the page is that of a reader's questions: did it pass, what failed, what was tried.
#include "properties/reports/forms.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "properties/properties.hpp"
#include "properties/reports/markup.hpp"
#include "properties/reports/page_style.hpp"

namespace irred::properties {
namespace {

constexpr const char* kPageOpening = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
)";

Markup folded(const Markup& label, const Markup& content) {
  return block("details", joined({tag("summary", label), content}));
}

Markup remark(const std::string& text) { return block("p", {{"class", "faint"}}, text); }

Markup bullet_list(const std::vector<std::string>& lines, const char* opening = "") {
  Markup items;
  for (const std::string& line : lines) items += block("li", opening + line);
  return items.empty() ? items : block("ul", items);
}

// The pictures are tables, so that they reflow, can be searched, and read aloud.

using Grid = std::map<std::string, Counts>;  // By row and column.
using Labels = std::span<const std::string_view>;

Markup table_markup(const char* style, const Markup& head, const Markup& rows) {
  return block("div", {{"class", "scroll"}},
               tag("table", {{"class", style}},
                   joined({block("thead", tag("tr", head)), block("tbody", rows)})));
}

Markup row_heading(const Markup& label) { return tag("th", {{"scope", "row"}}, label); }

// The usual labels in their order, then any others that the report holds.
std::vector<std::string> with_others(Labels usual, const std::vector<std::string>& present) {
  std::vector<std::string> labels(usual.begin(), usual.end());
  for (const std::string& label : present) {
    if (std::ranges::count(labels, label) == 0) labels.push_back(label);
  }
  return labels;
}

Markup heat_cell(const Counts& row, const std::string& column, std::uint64_t most,
                 const char* absent) {
  const auto found = row.find(column);
  if (found == row.end()) return tag("td", {{"class", "none"}}, absent);
  if (found->second == 0) return tag("td", {{"class", "gap"}}, "0");
  const double level = 10 + 55 * std::log(found->second) / std::log1p(most);
  return tag("td", {{"style", "--level:" + std::to_string(std::lround(level)) + "%"}},
             grouped(found->second));
}

Markup heat_map(const char* corner, const Grid& grid, Labels usual_rows, Labels usual_columns,
                const char* absent = "0") {
  std::vector<std::string> rows;
  std::vector<std::string> columns;
  std::uint64_t most = 1;
  for (const auto& [row, cells] : grid) {
    rows.push_back(row);
    for (const auto& [column, count] : cells) {
      columns.push_back(column);
      most = std::max(most, count);
    }
  }
  columns = with_others(usual_columns, columns);
  Markup head = tag("th", corner);
  for (const std::string& column : columns) head += tag("th", column);
  Markup body;
  for (const std::string& row : with_others(usual_rows, rows)) {
    Markup cells = row_heading(row);
    for (const std::string& column : columns) {
      cells += heat_cell(entry_of(grid, row), column, most, absent);
    }
    body += block("tr", cells);
  }
  return table_markup("heat", head, body);
}

Markup count_cell(std::uint64_t count, const char* style = "") {
  return tag("td", {{"class", count == 0 ? "faint" : style}}, grouped(count));
}

using Shares = std::vector<std::pair<std::string, std::uint64_t>>;  // A style and a count.

Markup tally_row(const Markup& label, const Shares& shares, std::uint64_t failed,
                 const char* failed_style) {
  Markup bar;
  Markup cells;
  for (const auto& [style, count] : shares) {
    cells += count_cell(count);
    if (count == 0) continue;
    bar += tag("span", {{"class", style}, {"style", "flex:" + std::to_string(count)}}, {});
  }
  return block("tr", joined({row_heading(label),
                             tag("td", {{"class", "share"}}, tag("div", {{"class", "bar"}}, bar)),
                             cells, count_cell(failed, failed_style)}));
}

// A column is a style and a heading.
Markup tally_table(const char* corner, const Attributes& columns, const Markup& rows) {
  Markup head = joined({tag("th", corner), tag("th", {{"class", "share"}}, {})});
  for (const auto& [style, heading] : columns) {
    head += tag("th", {{"class", "key " + std::string(style)}}, heading);
  }
  return table_markup("tally", head += tag("th", "failed"), rows);
}

Markup question_row(const Markup& label, const Tally& tally, const char* failed_style) {
  return tally_row(label,
                   {{"answered", tally.answered},
                    {"unsupported", tally.unsupported},
                    {"slow", tally.slow},
                    {"skipped", tally.skipped},
                    {"unjudged", tally.unjudged}},
                   tally.failed, failed_style);
}

Markup question_table(const char* corner, const Markup& rows) {
  Attributes columns;
  for (const char* word : {"answered", "unsupported", "slow", "skipped", "unjudged"}) {
    columns.emplace_back(word, word);
  }
  return tally_table(corner, columns, rows);
}

// Failures are red only where some are not accepted.
const char* fault_style(const Report& report) {
  return report.findings.empty() ? "undecided" : "failed";
}

Markup answers_map(const OracleReport& oracle) {
  Grid grid;
  for (const auto& [routine, regions] : oracle.answered_in) {
    for (const auto& [region, count] : regions) {
      const std::size_t slash = region.find('/');
      grid[region.substr(0, slash)][region.substr(slash + 1)] += count;
    }
  }
  return heat_map(R"(field \ degree)", grid, kFieldClasses, kDegreeBands);
}

Markup coverage_tables(const Report& report) {
  Grid by_field;
  Grid kind_by_degree;
  Grid kind_by_field;
  for (const auto& [field, bands] : report.coverage) {
    for (const auto& [band, kinds] : bands) {
      for (const auto& [kind, count] : kinds) {
        by_field[field][band] += count;
        kind_by_degree[kind][band] += count;
        kind_by_field[kind][field] += count;
      }
    }
  }
  const auto panel = [](const char* title, const Markup& content) {
    return block("div", joined({block("h3", title), content}));
  };
  Markup panels = panel("By field and degree",
                        heat_map(R"(field \ degree)", by_field, kFieldClasses, kDegreeBands));
  if (!report.constructions.empty()) {
    panels += panel("By construction and field",
                    heat_map("", report.constructions, {}, kFieldClasses, "–") += remark(
                        "A dash: it does not apply. A framed 0: it applies, and was not reached."));
  }
  const Markup kinds = joined({heat_map(R"(kind \ degree)", kind_by_degree, {}, kDegreeBands),
                               heat_map(R"(kind \ field)", kind_by_field, {}, kFieldClasses)});
  return joined({remark("Cases in which something was checked. Shading is logarithmic."),
                 block("div", {{"class", "pair"}}, panels),
                 folded("By kind of input (" + counted(kind_by_field.size(), "kind") + ")",
                        block("div", {{"class", "pair"}}, kinds))});
}

Markup library_tables(const Report& report) {
  Markup rows;
  Markup parts;
  for (const auto& [name, oracle] : report.oracles) {
    rows += question_row(joined({name, " ", tag("span", {{"class", "faint"}}, oracle.version)}),
                         oracle.total(), fault_style(report));
    Markup routines;
    for (const auto& [key, tally] : oracle.routines) {
      routines += question_row(key, tally, fault_style(report));
    }
    const Markup command = oracle.adapter.empty() ? Markup() : block("pre", oracle.adapter);
    parts +=
        folded(name + ": where it answered, and its " + counted(oracle.routines.size(), "routine"),
               joined({command, answers_map(oracle), question_table("routine", routines)}));
  }
  return joined({remark("Questions within each library's declared domain. Only those answered were "
                        "judged. Unsupported: asked, and declined. Slow: no "
                        "reply in time. Skipped: not sent, to share the time or as like ones were "
                        "slow. Unjudged: too large for the reference to confirm. Failed: answers "
                        "that showed a fault, known or not."),
                 question_table("library", rows), bullet_list(domain_lines(report)),
                 bullet_list(slow_lines(report)), parts});
}

Markup property_table(const Report& report) {
  Markup rows;
  for (const auto& [name, tally] : report.properties) {
    Markup label = name;
    const auto known = std::ranges::find(all_properties(), name, &Property::name);
    if (known != all_properties().end()) {
      label += tag("div", {{"class", "faint"}}, known->statement);
    }
    rows += tally_row(label,
                      {{"answered", tally.checked()},
                       {"unsupported", tally.unsupported},
                       {"slow", tally.slow},
                       {"skipped", tally.skipped},
                       {"outside", tally.outside}},
                      tally.failed, fault_style(report));
  }
  return tally_table("property",
                     {{"answered", "checked"},
                      {"unsupported", "unsupported"},
                      {"slow", "slow"},
                      {"skipped", "skipped"},
                      {"outside", "outside"}},
                     rows);
}

// The verdict and the findings.

std::string verdict_words(const Report& report) {
  const Result result = result_of(report);
  if (result == Result::kFailed) return "Failed: " + counted(report.findings.size(), "finding");
  if (result == Result::kUndecided) return "Undecided";
  return report.known.empty() ? "Passed"
                              : "Passed, with " + counted(report.known.size(), "known fault");
}

std::string headline(const Report& report) {
  const Shard& shard = report.plan.shard;
  return verdict_words(report) + (shard.count > 1 ? " (shard " + shard_text(shard) + " only)" : "");
}

Markup verdict_markup(const Report& report) {
  Tally total;
  std::string libraries;
  for (const auto& [name, oracle] : report.oracles) {
    total += oracle.total();
    libraries += (libraries.empty() ? ", from " : ", ") + name + " " + oracle.version;
  }
  const std::string unanswered = unanswered_text(total);
  const std::string work = "Cases run: " + grouped(report.cases) +
                           ". Answers judged: " + grouped(total.answered) + libraries + "." +
                           (unanswered.empty() ? "" : " Not judged: " + unanswered + ".");
  const Plan& plan = report.plan;
  const std::string settings =
      "irred " + report.version + " crosscheck" + (plan.scope == Scope::kSweep ? " --sweep" : "") +
      (plan.strict ? " --strict" : "") + " · seed " + std::to_string(plan.seed) + " · " +
      std::to_string(std::lround(report.seconds)) + " s";
  const std::vector<std::string> reasons = doubts(report);
  const std::size_t gaps = plan.needs_every_construction ? 0 : coverage_gaps(report).size();
  const Markup unreached =
      gaps == 0
          ? Markup()
          : block("p", joined({"Not reached: ",
                               tag("a", {{"href", "#coverage"}},
                                   counted(gaps, "pair") + " of construction and field"),
                               ". Only a whole run of the default length must reach them all."}));
  const Markup open =
      reasons.empty() ? Markup() : block("p", tag("b", "This run is not a full check:"));
  return block("header", {{"class", std::string(result_name(result_of(report)))}},
               joined({block("h1", headline(report)), open, bullet_list(reasons), block("p", work),
                       bullet_list({report.warnings.begin(), report.warnings.end()}), unreached,
                       remark(settings)}));
}

Markup facts_markup(const Finding& finding, const ReplayContext* where = nullptr) {
  const bool has_file = where != nullptr;
  Markup list;
  for (const Fact& fact : finding_facts(finding, where)) {
    const Attributes style = fact.label == "Proof" || fact.label == "Replay"
                                 ? Attributes{{"class", fact.label}}
                                 : Attributes{};
    list += tag("dt", fact.label);
    list += block("dd", style, fact.literal ? tag("pre", fact.text) : Markup(fact.text));
  }
  const Markup signature = tag("code", to_string(finding.signature));
  list += tag("dt", "Signature");
  list += block(
      "dd", has_file ? tag("a", {{"href", "findings/" + file_name(finding.signature)}}, signature)
                     : signature);
  return block("dl", list);
}

Markup findings_markup(const Report& report, const ReplayContext& where) {
  if (report.findings.empty()) return {};
  Markup cards = remark("Run the replay commands in the folder of this page.");
  for (const Finding& finding : report.findings) {
    cards +=
        block("article", {{"class", "failed"}},
              joined({block("h3", finding.summary), facts_markup(finding, &where),
                      folded("Markdown for a bug report", tag("pre", finding_markdown(finding)))}));
  }
  return cards;
}

Markup known_markup(const Report& report) {
  Markup content;
  if (!report.known.empty()) content += remark("Accepted faults that are still there.");
  for (const Finding& finding : report.known) {
    content += folded(finding.summary, block("article", facts_markup(finding)));
  }
  content += bullet_list(muted_lines(report));
  content += bullet_list(report.gone, "Gone, as it now passes: ");
  return content += bullet_list(report.unseen, "Not seen in this run: ");
}

// One entry for each library and symptom, since a library's routines tend to agree.
Markup notes_markup(const Report& report) {
  if (report.notes.empty()) return {};
  std::map<std::pair<std::string, std::string>, std::vector<const Finding*>> groups;
  for (const Finding& note : report.notes) groups[{note.oracle, note.symptom}].push_back(&note);
  Markup content = remark(
      "Conventions on which libraries differ, and errors that a Monte Carlo test is allowed. With "
      "--strict they are findings.");
  for (const auto& [key, alike] : groups) {
    Markup cards;
    for (const Finding* note : alike) cards += block("article", facts_markup(*note));
    const std::string others =
        alike.size() > 1 ? " (and " + counted(alike.size() - 1, "other routine") + ")" : "";
    content += folded(alike[0]->summary + others, cards);
  }
  return content;
}

}  // namespace

std::string page_text(const Report& report, const ReplayContext& where) {
  Markup links;
  Markup sections;
  const auto section = [&](const std::string& id, const char* title, const Markup& content) {
    if (content.empty()) return;
    links += block("a", {{"href", "#" + id}}, title);
    sections += block("section", {{"id", id}}, joined({block("h2", title), content}));
  };
  section("findings", "Findings", findings_markup(report, where));
  section("known", "Known faults", known_markup(report));
  section("notes", "Notes", notes_markup(report));
  section("coverage", "Coverage", coverage_tables(report));
  section("libraries", "Libraries", library_tables(report));
  section("properties", "Properties", property_table(report));
  return joined({Markup::verbatim(kPageOpening), block("title", headline(report) + " · irred"),
                 block("style", Markup::verbatim(kPageStyle)), Markup::verbatim("</head>\n"),
                 block("body", joined({verdict_markup(report), block("nav", links),
                                       block("main", sections)})),
                 Markup::verbatim("</html>\n")})
      .source();
}

}  // namespace irred::properties
