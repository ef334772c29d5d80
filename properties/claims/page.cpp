#include "properties/claims/page.hpp"

#include <algorithm>
#include <array>
#include <iomanip>
#include <map>
#include <nlohmann/json.hpp>

#include "properties/claims/confidence.hpp"
#include "properties/claims/counterexamples.hpp"

namespace irred::claims {
namespace {

struct StatusName {
  const char* key;
  const char* words;
};

/// In the order of Status.
constexpr std::array<StatusName, 5> kStatusNames = {{{"holds", "holds"},
                                                     {"corrected", "holds once corrected"},
                                                     {"fails", "FAILS"},
                                                     {"undecided", "UNDECIDED"},
                                                     {"not-tested", "not tested"}}};

const StatusName& name_of(const Row& row) {
  return kStatusNames.at(static_cast<std::size_t>(row.status));
}

long rows_with(const std::vector<Row>& rows, Status status) {
  return std::ranges::count(rows, status, &Row::status);
}

std::string totals(const std::vector<Row>& rows) {
  return join(rows.size(), " claims: ", rows_with(rows, Status::kHolds), " hold, ",
              rows_with(rows, Status::kCorrected), " hold once corrected, ",
              rows_with(rows, Status::kFails), " fail, ", rows_with(rows, Status::kUndecided),
              " undecided, ", rows_with(rows, Status::kNotTested), " not tested.");
}

std::string case_counts(const Row& row) {
  const Evidence& evidence = row.evidence;
  std::string text = join(evidence.printed.cases);
  if (evidence.printed.failures > 0) text += join(" (", evidence.printed.failures, " false)");
  if (evidence.corrected.cases > 0) text += join("; ", evidence.corrected.cases, " as corrected");
  if (evidence.vacuous > 0) text += join("; ", evidence.vacuous, " vacuous left out");
  return text;
}

/// The name in a report folder of the claim's GP script, if it has one.
std::string script_name(const Row& row) {
  return counterexample_script(row.claim.id).empty() ? "" : row.claim.id + ".gp";
}

/// The sentences that follow a verdict.
std::vector<std::string> remarks(const Row& row) {
  const Evidence& evidence = row.evidence;
  std::vector<std::string> lines;
  if (evidence.printed.failures > 0) {
    lines.push_back("Counterexample: " + evidence.printed.counterexample + ".");
  }
  if (!row.claim.correction.empty() &&
      evidence.printed.failures + evidence.corrected.failures > 0) {
    lines.push_back("Correction: " + row.claim.correction);
  }
  if (!script_name(row).empty()) {
    lines.push_back("--report writes a counterexample for GP, " + script_name(row) + ".");
  }
  if (evidence.corrected.failures > 0) {
    lines.push_back("Counterexample to the correction: " + evidence.corrected.counterexample + ".");
  }
  if (!row.problem.empty()) lines.push_back("Reason: " + row.problem + ".");
  for (const std::string& measurement : evidence.measurements) lines.push_back(measurement + ".");
  return lines;
}

long width_of(const std::string& text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

/// With spaces after it, and at least two.
std::string padded(const std::string& text, long width) {
  return text + std::string(std::max(width - width_of(text), 0L) + 2, ' ');
}

/// The values of a worked example, in three indented columns.
std::string value_columns(std::vector<Comparison> values) {
  if (values.empty()) return "";
  values.insert(values.begin(), {"Value", "The paper", "irred"});
  long names = 0;
  long printed = 0;
  for (const Comparison& value : values) {
    names = std::max(names, width_of(value.name));
    printed = std::max(printed, width_of(value.paper));
  }
  std::string lines;
  for (const auto& [name, paper, ours] : values) {
    lines += join("\n         ", padded(name, names), padded(paper, printed), ours);
  }
  return lines;
}

/// Indented, and broken at spaces.
std::string wrapped(const std::string& text) {
  constexpr long kWidth = 92;
  std::istringstream words(text);
  std::string lines;
  long column = kWidth;
  for (std::string word; words >> word;) {
    const long width = width_of(word);
    const bool fits = column + 1 + width <= kWidth;
    lines.append(fits ? " " : "\n       ").append(word);
    column = fits ? column + 1 + width : width;
  }
  return lines;
}

std::string table_cell(const std::string& text) {
  std::string cell;
  for (const char c : text) {
    if (std::string_view("\\|*<&[").find(c) != std::string_view::npos) cell += '\\';
    cell += c == '\n' ? ' ' : c;
  }
  return cell;
}

/// Nothing if no row has one of the statuses.
std::string markdown_table(const std::string& title, const std::vector<Row>& rows,
                           std::initializer_list<Status> statuses) {
  std::string body;
  for (const Row& row : rows) {
    if (std::ranges::count(statuses, row.status) == 0) continue;
    body += join("| ", row.claim.section, " | `", row.claim.id,
                 "`: ", table_cell(row.claim.statement), " | ", table_cell(row.claim.method), " | ",
                 case_counts(row), " | **", name_of(row).words, "**");
    for (const std::string& remark : remarks(row)) body.append("<br>").append(table_cell(remark));
    body += " |\n";
  }
  if (body.empty()) return "";
  return join("\n## ", title, "\n\n| Section | Statement | Test | Cases | Verdict |\n",
              "|---|---|---|---|---|\n", body);
}

std::string example_tables(const std::vector<Row>& rows) {
  std::string text;
  for (const Row& row : rows) {
    if (row.evidence.values.empty()) continue;
    text += join("\n## The example of section ", row.claim.section,
                 "\n\n| Value | The paper | irred |\n|---|---|---|\n");
    for (const auto& [name, paper, ours] : row.evidence.values) {
      text +=
          join("| ", table_cell(name), " | ", table_cell(paper), " | ", table_cell(ours), " |\n");
    }
  }
  return text;
}

std::string correction_table(const std::vector<Row>& rows) {
  std::string body;
  for (const Row& row : rows) {
    if (row.status != Status::kCorrected) continue;
    body +=
        join("| ", row.claim.section, " `", row.claim.id, "` | ", table_cell(row.claim.statement),
             " | ", table_cell(row.evidence.printed.counterexample), " | ",
             table_cell(row.claim.correction), " |\n");
  }
  if (body.empty()) return "";
  return "\n## Corrections\n\n| Claim | As printed | Counterexample | Correction |\n"
         "|---|---|---|---|\n" +
         body;
}

/// The names of the rows with that status, by section.
std::string name_table(const std::string& title, const std::vector<Row>& rows, Status status) {
  std::map<std::string, std::string> sections;
  for (const Row& row : rows) {
    if (row.status != status) continue;
    std::string& names = sections[row.claim.section];
    names += join(names.empty() ? "`" : ", `", row.claim.id, "`");
  }
  if (sections.empty()) return "";
  std::string text = join("\n## ", title, "\n\n| Section | Claims |\n|---|---|\n");
  for (const auto& [section, names] : sections) text += join("| ", section, " | ", names, " |\n");
  return text;
}

constexpr const char* kPageOpening = R"(# The paper's claims

The statements of Jean-Marc Couveignes and Reynald Lercier, *Fast construction of irreducible
polynomials over finite fields* (the text of 28 July 2011), in our own words.
)";

constexpr const char* kReadingGuide = R"(
## Reading a verdict

- K has q = p^w elements, d = ℓ^δ, and L is an extension with Q = q^n elements. Other symbols are the
  paper's. In a counterexample, the element c0 + c1 z + … is the integer c0 + c1 p + …, for the
  primitive modulus z^w − c with the least such c.
- "Holds" means that no case refuted the statement. It is evidence, not proof. A case on which a
  statement says nothing is vacuous and is not counted, and a claim with no case is undecided.
- "Holds once corrected" means that this run computed a counterexample, and none to the correction.
- No finite run decides an asymptotic claim. `irred bench --suite claims` measures the exponents.
- The judges are fields of logarithm tables in `properties/claims/` and Ben-Or's test in `oracles/`.
  Neither shares arithmetic with the library.
- A sampled rate is given as a confidence interval, from Chernoff's bound, that misses the true rate
  with probability at most 10^−12. The claim holds if that meets the paper's rate, so a wide interval
  says little. A whole run raises a false alarm less than once in 10^9 seeds.
- The test suite gives every claim a false variant of its statement, which must fail.

## The command

`irred claims` exits with 1 if a claim fails, with 3 if one is undecided or none was tested, and
otherwise with 0. `--jobs` does not change a result, and `--only` does not change that of the claims it picks.

| `--report DIR` writes | Contents |
|---|---|
| `claims.md` | Every statement with its test, cases and measurements, the values of the worked examples, irred's version and the seed |
| `summary.md` | The corrections, and the names of the other claims |
| `NAME.gp` | For each correction, a GP script that computes a counterexample and prints `verified` |
| `claims.json` | The keys `format` (1), `version`, `seed`, `result`, `interval_risk` and `claims` |

In JSON each claim has `id`, `section`, `statement`, `method`, `verdict` (`holds`, `corrected`, `fails`,
`undecided` or `not-tested`), `cases`, `failures`, `vacuous` and `measurements`. Where they apply it has
`counterexample`, `problem`, `values` (each with `name`, `paper` and `ours`) and `correction`, an object with its
own `statement`, `cases`, `failures`, `counterexample` and `script`.
)";

nlohmann::ordered_json tally_json(const Tally& tally) {
  nlohmann::ordered_json value = {{"cases", tally.cases}, {"failures", tally.failures}};
  if (tally.failures > 0) value["counterexample"] = tally.counterexample;
  return value;
}

}  // namespace

std::string version_and_seed(std::uint64_t seed) {
  return join("irred " IRRED_VERSION ", seed ", seed);
}

std::string claims_list(const Claims& claims) {
  long width = 0;
  for (const Claim& claim : claims) width = std::max(width, width_of(claim.id));
  std::string text;
  for (const Claim& claim : claims) {
    text += join(padded(claim.id, width), padded(claim.section, 5), claim.statement, "\n");
  }
  return text;
}

std::string claims_text(const std::vector<Row>& rows) {
  std::ostringstream text;
  for (const Row& row : rows) {
    text << std::left << std::setw(7) << row.claim.section << row.claim.id << ": "
         << name_of(row).words << wrapped(row.claim.statement);
    text << wrapped((row.claim.test ? "Test: " : "") + row.claim.method);
    if (row.claim.test) text << wrapped("Cases: " + case_counts(row) + ".");
    for (const std::string& remark : remarks(row)) text << wrapped(remark);
    text << value_columns(row.evidence.values) << "\n\n";
  }
  for (const Row& row : rows) {
    if (row.status == Status::kHolds || row.status == Status::kNotTested) continue;
    text << std::setw(7) << row.claim.section << row.claim.id << ": " << name_of(row).words << "\n";
  }
  return text.str() + totals(rows) + "\n";
}

std::string claims_markdown(const std::vector<Row>& rows, std::uint64_t seed) {
  return join(kPageOpening, "Tested by ", version_and_seed(seed), ".\n\n**", totals(rows), "**\n",
              markdown_table("Failed or undecided", rows, {Status::kFails, Status::kUndecided}),
              markdown_table("Corrections", rows, {Status::kCorrected}),
              markdown_table("As printed", rows, {Status::kHolds}), example_tables(rows),
              markdown_table("Not tested", rows, {Status::kNotTested}), kReadingGuide);
}

// It leaves out the version, so that the manual's copy lasts until a verdict changes.
std::string claims_summary(const std::vector<Row>& rows, std::uint64_t seed) {
  return join(kPageOpening,
              "This is the `summary.md` of `irred claims --report DIR`, with the seed ", seed,
              ".\n`irred claims --only NAME` shows a claim in full.\n\n**", totals(rows), "**\n",
              markdown_table("Failed or undecided", rows, {Status::kFails, Status::kUndecided}),
              correction_table(rows), name_table("As printed", rows, Status::kHolds),
              name_table("Not tested", rows, Status::kNotTested), kReadingGuide);
}

std::string claims_json(const std::vector<Row>& rows, std::uint64_t seed) {
  using nlohmann::ordered_json;
  ordered_json report = {{"format", kClaimsFormat},
                         {"version", IRRED_VERSION},
                         {"seed", std::to_string(seed)},
                         {"result", kStatusNames.at(static_cast<std::size_t>(overall(rows))).key},
                         {"interval_risk", kIntervalRisk},
                         {"claims", ordered_json::array()}};
  for (const Row& row : rows) {
    ordered_json entry = {{"id", row.claim.id},
                          {"section", row.claim.section},
                          {"statement", row.claim.statement},
                          {"method", row.claim.method},
                          {"verdict", name_of(row).key}};
    entry.update(tally_json(row.evidence.printed));
    entry["vacuous"] = row.evidence.vacuous;
    entry["measurements"] = row.evidence.measurements;
    for (const auto& [name, paper, ours] : row.evidence.values) {
      entry["values"].push_back({{"name", name}, {"paper", paper}, {"ours", ours}});
    }
    if (!row.claim.correction.empty()) {
      entry["correction"] = tally_json(row.evidence.corrected);
      entry["correction"]["statement"] = row.claim.correction;
      if (!script_name(row).empty()) entry["correction"]["script"] = script_name(row);
    }
    if (!row.problem.empty()) entry["problem"] = row.problem;
    report["claims"].push_back(std::move(entry));
  }
  return report.dump(2, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace irred::claims
