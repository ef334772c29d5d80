// Printing an audit's records as they come, and its summary and exit code from their totals.
#pragma once

#include <vector>

#include "cli/options/command.hpp"
#include "cli/tables/record.hpp"

namespace irred::tables {

struct Presentation {
  std::vector<std::string> inputs;  ///< Their names.
  bool json = false;
  bool primitive = false;
  std::vector<std::string> claims{};  ///< Those of Record::claims that are asked.
};

class Printer {
 public:
  /// Without `to_output`, everything goes to standard error.
  explicit Printer(Presentation presentation, bool to_output = true)
      : presentation_(std::move(presentation)), to_output_(to_output) {}

  /// Entries go to standard output; notes and bad lines go to standard error.
  void print(const Record& record);

  /// The totals so far, on one line.
  [[nodiscard]] std::string totals() const;

  /// Prints the summary, to standard error if the output is JSON. Bad input outranks a finding,
  /// which outranks what is undecided.
  cli::ExitCode conclude() const;

 private:
  struct LibraryTotals {
    std::uint64_t agreed = 0, findings = 0, unsupported = 0, timed_out = 0;
  };

  struct ClaimTotals {
    std::uint64_t held = 0, failed = 0, undecided = 0, held_in_part = 0;
  };

  void write(std::string_view lines) const;
  /// Both say whether the record fails.
  bool count(const Record& record);
  bool count_claims(const Record& record);
  [[nodiscard]] std::string claims_summary() const;
  [[nodiscard]] std::uint64_t total(const std::string& verdict) const;
  [[nodiscard]] std::string place(const Record& record) const;
  [[nodiscard]] std::string text_line(const Record& record, bool fails) const;

  Presentation presentation_;
  bool to_output_;
  std::uint64_t entries_ = 0, failed_ = 0;
  std::uint64_t primitive_ = 0, imprimitive_ = 0, primitivity_undecided_ = 0, probable_ = 0;
  std::map<std::string, ClaimTotals> claims_;
  std::map<std::string, std::uint64_t> verdicts_;
  std::map<std::string, LibraryTotals> libraries_;
  std::string field_;
  std::string first_failures_;
  std::string input_totals_;  // Notes on an input as a whole.
};

}  // namespace irred::tables
