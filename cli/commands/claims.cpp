// irred claims: tests the paper's own statements.
#include "cli/commands/claims.hpp"

#include <algorithm>
#include <filesystem>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/options/field_options.hpp"
#include "cli/options/shared_options.hpp"
#include "properties/claims/counterexamples.hpp"
#include "properties/claims/measured_rate.hpp"
#include "properties/claims/page.hpp"
#include "properties/claims/paper.hpp"
#include "properties/files.hpp"
#include "properties/inputs/towers.hpp"

namespace irred::cli {
namespace {

struct ClaimsOptions {
  bool list = false;
  std::vector<std::string> only;
  FieldOptions field;
  std::optional<std::uint64_t> degree;
  std::optional<std::uint64_t> runs;
  SeedOption seed;
  JobsOption jobs;
  std::optional<std::string> report;
};

// What --field, --degree and --runs ask for, if anything.
std::optional<claims::Workload> workload_of(const ClaimsOptions& options) {
  const bool has_field = options.field.field_given() || options.field.modulus_given();
  if (!has_field && !options.degree && !options.runs) return std::nullopt;
  if (!has_field || !options.degree) {
    throw InvalidInput("measuring the Las Vegas claims needs both --field and --degree");
  }
  const Field field = properties::Flattened::of(options.field.field())->field();
  const std::uint64_t usual = claims::default_runs(field, *options.degree);
  return claims::Workload{field, *options.degree, options.runs.value_or(usual)};
}

claims::Claims chosen_claims(claims::Claims list, const std::vector<std::string>& only,
                             bool measured) {
  for (const std::string& name : only) {
    read_option("--only", name, [&] {
      const auto claim = std::ranges::find(list, name, &claims::Claim::id);
      if (claim == list.end()) throw InvalidInput("there is no such claim; --list names them");
      if (measured && !claims::is_measurable(*claim)) {
        throw InvalidInput("this is no Las Vegas claim, so it takes no --field");
      }
    });
  }
  std::erase_if(list, [&](const claims::Claim& claim) {
    if (!only.empty()) return std::ranges::count(only, claim.id) == 0;
    return measured && !claims::is_measurable(claim);
  });
  return list;
}

void warn_of_long_runs(const claims::Workload& workload) {
  constexpr double kLongWait = 60;
  const double seconds = estimated_seconds(workload.field, workload.degree, "paper") *
                         static_cast<double>(workload.runs);
  if (seconds <= kLongWait) return;
  print_warning(claims::join(workload.runs, " runs may take about ", describe_seconds(seconds),
                             " on one core; see --runs"));
}

std::vector<claims::Row> run_with_progress(claims::Claims list,
                                           std::optional<claims::Workload> workload,
                                           claims::Settings settings) {
  if (workload) warn_of_long_runs(*workload);
  ProgressLine line;
  if (workload) {
    workload->progress = [&](const std::string& words) { line.update(words); };
    list = claims::measure_rates(std::move(list), *workload, settings);
  }
  settings.progress = [&](std::size_t index, const claims::Claim& claim) {
    line.update(claims::join("claim ", index + 1, " of ", list.size(), ": ", claim.id));
  };
  return claims::test_claims(list, settings);
}

void write_claims_report(const std::filesystem::path& folder, const std::vector<claims::Row>& rows,
                         std::uint64_t seed) {
  properties::write_whole(folder / "claims.json", claims::claims_json(rows, seed));
  properties::write_whole(folder / "claims.md", claims::claims_markdown(rows, seed));
  properties::write_whole(folder / "summary.md", claims::claims_summary(rows, seed));
  for (const claims::Row& row : rows) {
    const std::string script = claims::counterexample_script(row.claim.id);
    if (!script.empty()) properties::write_whole(folder / (row.claim.id + ".gp"), script);
  }
}

ExitCode run_claims(ClaimsOptions& options, const claims::Claims& all) {
  const std::optional<claims::Workload> workload = workload_of(options);
  const claims::Claims list = chosen_claims(all, options.only, workload.has_value());
  const std::optional<std::string> report = options.report;
  if (options.list) {
    if (report) throw InvalidInput("--list tests nothing, so it writes no --report");
    write_output(claims::claims_list(list));
    return ExitCode::kOk;
  }
  if (report) read_option("--report", *report, [&] { properties::make_report_folder(*report); });
  const std::uint64_t seed = options.seed.value();
  const std::vector<claims::Row> rows =
      run_with_progress(list, workload, {.seed = seed, .jobs = options.jobs.value()});

  if (report) write_claims_report(*report, rows, seed);
  write_output(claims::version_and_seed(seed) + "\n\n" + claims::claims_text(rows));
  const claims::Status result = claims::overall(rows);
  if (result == claims::Status::kHolds) return ExitCode::kOk;
  return result == claims::Status::kFails ? ExitCode::kFinding : ExitCode::kUndecided;
}

}  // namespace

Command claims_command_for(const std::function<claims::Claims()>& list) {
  constexpr std::uint64_t kMostRuns = 1'000'000'000;
  auto options = std::make_shared<ClaimsOptions>();
  return {
      .name = "claims",
      .help = "Test the statements of Couveignes and Lercier's paper",
      .options = {flag_option("--list", "Name each claim, and test none", options->list),
                  list_option("--only", "NAME", "Test only this claim; may be repeated",
                              options->only),
                  options->field.field_option(), options->field.modulus_option(),
                  number_option("--degree", "D", "With --field, measure the Las Vegas claims there",
                                options->degree, {1, kMaxDegree}),
                  number_option("--runs", "N", "Runs to measure (default: about 20 s of them)",
                                options->runs, {claims::kLeastRuns, kMostRuns}),
                  text_option("--report", "DIR",
                              "Also write the report there, and the counterexamples for GP",
                              options->report),
                  options->seed.option(), options->jobs.option()},
      .run = [options, list] { return run_claims(*options, list()); },
      .examples = {"irred claims --seed 1 --report paper", "irred claims --only example-velu",
                   "irred claims --field 1000003 --degree 10"}};
}

Command claims_command() { return claims_command_for(claims::paper_claims); }

}  // namespace irred::cli
