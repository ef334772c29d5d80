#include "cli/tables/printer.hpp"

#include "cli/console.hpp"
#include "cli/notation/expression.hpp"
#include "cli/tables/cells.hpp"
#include "oracles/json_values.hpp"

namespace irred::tables {
namespace {

constexpr std::uint64_t kFailuresListed = 10;
constexpr std::size_t kLongestName = 4096;

std::string and_if_any(std::uint64_t n, const std::string& what) {
  return n == 0 ? "" : ", " + std::to_string(n) + " " + what;
}

// Only an entry that has not failed already is held to the further claims.
bool faces_claims(const Record& record) {
  return record.verdict == "irreducible" && record.primitive != false;
}

std::string claim_words(const std::string& name, std::optional<bool> holds) {
  if (name == kConway)
    return !holds ? "compatibility undecided" : *holds ? "compatible" : "not compatible";
  if (name == kNormal) return !holds ? "normality undecided" : *holds ? "normal" : "not normal";
  return !holds ? "weight undecided" : *holds ? "of minimal weight" : "not of minimal weight";
}

}  // namespace

void Printer::write(std::string_view lines) const {
  if (to_output_) return cli::write_output(lines);
  cli::print_note(lines.substr(0, lines.size() - 1));
}

bool Printer::count_claims(const Record& record) {
  bool fails = false;
  for (const std::string& name : presentation_.claims) {
    const Claim claim = record.claim(name);
    ClaimTotals& totals = claims_[name];
    ++(!claim.holds ? totals.undecided : *claim.holds ? totals.held : totals.failed);
    if (claim.holds == true && !claim.remark.empty()) ++totals.held_in_part;
    fails |= claim.holds == false;
  }
  return fails;
}

std::string Printer::claims_summary() const {
  std::string summary;
  for (const auto& [name, totals] : claims_) {
    summary += std::to_string(totals.held) + " " + claim_words(name, true) + ", " +
               std::to_string(totals.failed) + " not" + and_if_any(totals.undecided, "undecided") +
               and_if_any(totals.held_in_part, "with a subfield that has no entry") + "\n";
    if (name == kConway) {
      summary += "--conway does not check that an entry is the least such polynomial\n";
    }
  }
  return summary;
}

std::uint64_t Printer::total(const std::string& verdict) const {
  const auto found = verdicts_.find(verdict);
  return found == verdicts_.end() ? 0 : found->second;
}

std::string Printer::place(const Record& record) const {
  std::string line = "line " + std::to_string(record.line);
  if (presentation_.inputs.size() == 1 && record.is_entry()) return line;
  const std::string name = oracles::printable(presentation_.inputs.at(record.input), kLongestName);
  return record.line == 0 ? name : name + ", " + line;
}

bool Printer::count(const Record& record) {
  ++verdicts_[record.verdict];
  if (!record.is_entry()) return false;
  field_ = entries_++ == 0 || field_ == record.field ? record.field : "several fields";
  bool fails = record.verdict != "irreducible" && record.verdict != "undecided";
  if (presentation_.primitive && record.verdict == "irreducible") {
    ++(!record.primitive ? primitivity_undecided_ : *record.primitive ? primitive_ : imprimitive_);
    fails = record.primitive == false;
    if (record.probable) ++probable_;
  }
  fails |= !record.source.comment.empty();
  if (faces_claims(record)) fails |= count_claims(record);
  for (const auto& [name, answer] : record.oracles) {
    LibraryTotals& library = libraries_[name];
    if (answer == kAgrees) {
      ++library.agreed;
    } else if (answer == kUnsupported) {
      ++library.unsupported;
    } else if (answer == kTimedOut) {
      ++library.timed_out;
    } else {
      ++library.findings;
      fails = true;
    }
  }
  if (fails && failed_++ < kFailuresListed) {
    first_failures_ += (failed_ == 1 ? "" : "; ") + place(record);
    if (record.source.column > 1)
      first_failures_ += ", column " + std::to_string(record.source.column);
  }
  return fails;
}

std::string Printer::text_line(const Record& record, bool fails) const {
  std::string line = place(record) + ": " + record.verdict;
  if (presentation_.primitive && record.verdict == "irreducible") {
    line += !record.primitive   ? ", primitivity undecided"
            : *record.primitive ? ", primitive"
                                : ", not primitive";
    if (record.probable) line += " (rests on a probable prime)";
  }
  std::string remarks;
  for (const std::string& name : presentation_.claims) {
    if (!faces_claims(record)) break;
    const Claim claim = record.claim(name);
    line.append(", ").append(claim_words(name, claim.holds));
    if (!claim.remark.empty()) remarks.append("; ").append(claim.remark);
  }
  if (record.verdict != "constant") line += ", degree " + std::to_string(record.degree);
  line += " over " + record.field.substr(0, record.field.find(" =")) + ": " + record.text + remarks;
  if (!record.factor.empty()) line += " has the factor " + record.factor_text;
  for (const auto& [name, answer] : record.oracles) {
    if (answer != kAgrees) line.append(" [").append(name).append(": ").append(answer) += ']';
  }
  const Source& source = record.source;
  if (!source.comment.empty()) line += "; but its comment says " + source.comment;
  if (!record.unfactored.empty()) line += "; cannot factor " + record.unfactored;
  if (fails && source.column != 0) {
    line += " (" + (source.label.empty() ? "" : expression::quote(source.label) + ", ") +
            "column " + std::to_string(source.column) + ", written " +
            expression::quote(source.text) + ")";
  }
  return line;
}

void Printer::print(const Record& record) {
  const bool fails = count(record);
  if (!record.source.reading.empty()) {
    cli::flush_output();
    cli::print_error("note: " + place(record) + ": " + record.source.reading + "; so " +
                     expression::quote(record.source.text) + " is " + record.text + " over " +
                     record.field);
  }
  if (record.is_entry()) {
    const std::string& file = presentation_.inputs.at(record.input);
    write((presentation_.json
               ? printed_json(record, file, presentation_.primitive, presentation_.claims)
               : text_line(record, fails)) +
          "\n");
    return;
  }
  if (record.verdict == kNoteLine && record.line == 0) {
    input_totals_ +=
        (presentation_.inputs.size() > 1 ? place(record) + ": " : "") + record.text + "\n";
    return;
  }
  cli::flush_output();  // The two streams may be one file.
  cli::print_error((record.verdict == kBadLine ? "" : record.verdict + ": ") + place(record) +
                   ": " + record.text);
}

std::string Printer::totals() const {
  return counted(entries_, "entry", "entries") + (entries_ == 0 ? "" : " over " + field_) + ": " +
         std::to_string(total("irreducible")) + " irreducible, " +
         std::to_string(total("reducible")) + " reducible" +
         and_if_any(total("constant"), "constant") + and_if_any(total("undecided"), "undecided");
}

cli::ExitCode Printer::conclude() const {
  std::string summary = input_totals_ + totals() + "\n";
  bool undecided = total("undecided") + primitivity_undecided_ > 0;
  if (presentation_.primitive) {
    summary += "of the irreducible: " + std::to_string(primitive_) + " primitive, " +
               std::to_string(imprimitive_) + " not primitive" +
               and_if_any(primitivity_undecided_, "undecided (see --factors and --factor-budget)") +
               "\n";
  }
  if (probable_ > 0) {
    summary += counted(probable_, "verdict rests", "verdicts rest") +
               " on a probable prime (--factor-budget allows longer proofs)\n";
  }
  summary += claims_summary();
  for (const auto& [name, totals] : claims_) undecided |= totals.undecided > 0;
  for (const auto& [name, library] : libraries_) {
    summary += name + ": " + std::to_string(library.agreed) + " confirmed" +
               and_if_any(library.findings, "wrong or failed") +
               and_if_any(library.unsupported, "unsupported") +
               and_if_any(library.timed_out, "timed out") + "\n";
    // A name with a space is a library's second question, on primitivity.
    undecided |= library.agreed + library.findings == 0 && name.find(' ') == std::string::npos;
  }
  if (const std::uint64_t unused = total(std::string(kUnusedLine)); unused > 0) {
    summary +=
        "NOT USED: " + counted(unused, "place", "places") + " that may hold entries or degrees\n";
    undecided = true;
  }
  if (failed_ > 0) {
    summary += "FAILED: " + first_failures_ +
               (failed_ > kFailuresListed
                    ? "; and " + std::to_string(failed_ - kFailuresListed) + " more\n"
                    : "\n");
  }
  const std::uint64_t bad = total(std::string(kBadLine));
  if (bad > 0) summary += "BAD INPUT: " + counted(bad, "place", "places") + " could not be read\n";
  if (bad + failed_ == 0) {
    summary += undecided       ? "UNDECIDED\n"
               : entries_ == 0 ? "this shard has no entries\n"
                               : "passed\n";
  }
  if (!presentation_.json) write(summary);
  cli::flush_output();
  if (presentation_.json) cli::print_note(summary.substr(0, summary.size() - 1));
  if (bad > 0) return cli::ExitCode::kBadInput;
  if (failed_ > 0) return cli::ExitCode::kFinding;
  return undecided ? cli::ExitCode::kUndecided : cli::ExitCode::kOk;
}

}  // namespace irred::tables
