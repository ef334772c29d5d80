// irred bench: our constructions timed beside the other libraries', in one run.
#include <algorithm>
#include <memory>

#include "bench/suites.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/options/field_options.hpp"
#include "properties/files.hpp"

namespace irred::cli {
namespace {

struct BenchRequest {
  std::vector<std::string> suites;
  FieldOptions field;
  std::vector<std::uint64_t> degrees;
  std::uint64_t seeds = 5;
  bench::Settings settings;
  std::string format = "text";
  std::optional<std::string> report;
};

bool has_fault(const bench::Suite& suite) {
  for (const bench::Row& row : suite.rows) {
    for (const bench::Timing& timing : row.timings) {
      if (timing.check == bench::Check::kWrong || timing.kind == bench::Timing::Kind::kFailed) {
        return true;
      }
    }
  }
  return false;
}

std::string order_text(const Field& field) {
  return field.characteristic().get_str() +
         (field.degree() > 1 ? "^" + std::to_string(field.degree()) : "");
}

// No progress line here: the timings are taken in forked children, so no thread may be running.
ExitCode run_bench(BenchRequest& request) {
  if (request.field.field_given() == request.degrees.empty()) {
    throw InvalidInput("--field and --degree go together");
  }
  for (const std::uint64_t degree : request.degrees)
    estimated_seconds(request.field.order(), degree);
  if (request.suites.empty() && request.degrees.empty()) request.suites = {"targets", "plot"};
  request.settings.effort.seeds = static_cast<int>(request.seeds);
  request.settings.on_row = [](const bench::Row& row) { print_note(describe(row)); };

  std::vector<bench::Suite> suites;
  const auto save = [&](const char* name, const std::string& text) {
    if (request.report)
      properties::write_whole(std::filesystem::path(*request.report) / name, text);
  };
  if (request.report) properties::make_report_folder(*request.report);
  const auto finish = [&](bench::Suite suite) {
    if (request.format == "text") write_output(to_text(suite));
    flush_output();
    if (suite.name == "plot" || suite.name == "custom") save("plot.svg", to_svg(suite));
    if (suite.name == "survey") save("map.svg", to_map_svg(suite));
    suites.push_back(std::move(suite));
    save("bench.json", to_json(suites));
  };
  if (!request.degrees.empty()) {
    const Field field(request.field.field().spec());
    finish(run_custom(order_text(field), field, request.degrees, request.settings));
  }
  for (const std::string& name : request.suites) finish(run_suite(name, request.settings));
  if (request.format == "json") write_output(to_json(suites));
  return std::any_of(suites.begin(), suites.end(), has_fault) ? ExitCode::kFinding : ExitCode::kOk;
}

}  // namespace

Command bench_command() {
  auto request = std::make_shared<BenchRequest>();
  Option suite = list_option("--suite", "NAME", "What to measure (default: targets and plot)",
                             request->suites);
  suite.choices = bench::suite_names();
  const Option degree{
      "--degree", "D", "With --field, a degree of your own; may be repeated",
      [&degrees = request->degrees](const std::string& text) {
        number_option("", "", "", degrees.emplace_back(), {1, kMaxDegree}).store(text);
      },
      Option::Arity::kMany};
  return {
      .name = "bench",
      .help = "Time the constructions beside the other libraries",
      .options = {suite, request->field.field_option(), request->field.modulus_option(), degree,
                  number_option("--seeds", "N", "Runs for each median (default 5)", request->seeds,
                                {1, 99}),
                  seconds_option("--cap", "Give up on one run after this long (default 10)",
                                 request->settings.effort.cap),
                  seconds_option("--check-cap",
                                 "Give up on testing a peer's output after this long (default 600)",
                                 request->settings.effort.check_cap),
                  number_option("--sweep-step", "N", "Sweep only every Nth degree",
                                request->settings.sweep_step, {1, 2000}),
                  text_option("--baseline", "PROGRAM",
                              "Another release of irred, for the suites descents and primes",
                              request->settings.baseline),
                  choice_option("--format", "X", "How to print the results", {"text", "json"},
                                request->format),
                  text_option("--report", "DIR", "Write bench.json and the plots there",
                              request->report)},
      .run = [request] { return run_bench(*request); },
      .examples = {"irred bench --report figures",
                   "irred bench --field 2^61-1 --degree 289 --degree 4913"}};
}

}  // namespace irred::cli
