#include "cli/conclusion.hpp"

#include "cli/console.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {

ExitCode conclude(const properties::Report& report, properties::ReportFolder& folder,
                  bool verbose) {
  folder.save(report);
  for (const std::string& problem : report.problems) print_error(properties::printable(problem));
  write_output(
      properties::summary_text(report, folder.path(), properties::program_name(), verbose));
  const properties::Result result = properties::result_of(report);
  if (result == properties::Result::kPassed) return ExitCode::kOk;
  return result == properties::Result::kFailed ? ExitCode::kFinding : ExitCode::kUndecided;
}

}  // namespace irred::cli
