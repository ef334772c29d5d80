// irred replay: runs saved findings again.
#include "properties/findings/replay.hpp"

#include <algorithm>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/options/shared_options.hpp"
#include "properties/findings/saved.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {
namespace {

using Status = properties::Replayed::Status;

struct ReplayOptions {
  std::vector<std::string> paths;
  std::optional<std::string> adapter;
  std::optional<std::string> oracle;
  std::optional<double> wait;
};

// A finding may come from anyone, so the command saved in it is shown and never run.
properties::Library replay_library(const ReplayOptions& options, const properties::Finding& saved,
                                   const std::string& path) {
  if (options.adapter) return properties::adapter_library(*options.adapter);
  if (options.oracle) return properties::builtin_library(*options.oracle);
  if (!saved.adapter.empty()) {
    throw InvalidInput(properties::printable(
        "this finding needs --adapter, since a command in a file is never run; it was made for: " +
        properties::replay_command(saved, path)));
  }
  if (saved.oracle.empty()) {
    throw InvalidInput("this finding names no library: give --adapter or --oracle");
  }
  return properties::builtin_library(saved.oracle);
}

// Each finding meets a fresh process.
properties::Replayed replay_finding(const ReplayOptions& options, const properties::Finding& saved,
                                    const std::string& path) {
  const ProgressLine line("replaying");
  const bool ours = saved.oracle == properties::kOurName;
  if (ours && !options.adapter && !options.oracle) return properties::replay_ours(saved);
  const auto executor = replay_library(options, saved, path).start({});
  return ours ? properties::replay_ours(saved, {executor.get()})
              : properties::replay(saved, *executor, {},
                                   options.wait.value_or(properties::kHangSeconds));
}

// All are read before any is run, so that a bad file is refused at once.
std::vector<std::pair<std::string, properties::Finding>> load_findings(
    const std::vector<std::string>& paths) {
  std::vector<std::pair<std::string, properties::Finding>> findings;
  for (const std::string& path : paths) {
    const std::size_t before = findings.size();
    for (const std::filesystem::path& file : properties::finding_files(path)) {
      properties::Saved saved;
      if (file.filename() == "report.json") {
        properties::load_saved(file, saved);
      } else {
        saved.add(properties::load_finding(file));
      }
      for (const properties::Finding& finding : saved.findings)
        findings.emplace_back(file, finding);
    }
    if (findings.size() == before) throw InvalidInput(path + " holds no finding to replay");
  }
  return findings;
}

ExitCode run_replay(const ReplayOptions& options) {
  if (options.adapter && options.oracle) throw InvalidInput("give --adapter or --oracle, not both");
  const auto findings = load_findings(options.paths);
  std::set<Status> results;
  for (const auto& [path, saved] : findings) {
    const properties::Replayed replayed = replay_finding(options, saved, path);
    results.insert(replayed.status);
    write_output(replayed.status == Status::kFails    ? "still fails: "
                 : replayed.status == Status::kPasses ? "passes: "
                                                      : "undecided: ");
    write_output(properties::printable((findings.size() > 1 ? path + ": " : "") + replayed.text) +
                 "\n" + properties::stderr_text(replayed.seen.standard_error));
    flush_output();
  }
  if (results.contains(Status::kFails)) return ExitCode::kFinding;
  return results.contains(Status::kUndecided) ? ExitCode::kUndecided : ExitCode::kOk;
}

}  // namespace

Command replay_command() {
  auto options = std::make_shared<ReplayOptions>();
  return {
      .name = "replay",
      .help = "Run saved findings again; exit 1 while any still fails",
      .options = {required(list_option("FINDING", "FILE", "A finding's file, or a folder of them",
                                       options->paths)),
                  text_option("--adapter", "COMMAND", "Ask the library behind this command",
                              options->adapter),
                  text_option("--oracle", "NAME", "Ask this built-in library", options->oracle),
                  seconds_option("--wait", "Call it a hang after this long (default 10)",
                                 options->wait)},
      .run = [options] { return run_replay(*options); },
      .examples = {"irred replay finding.json --adapter 'python3 mine.py'"}};
}

}  // namespace irred::cli
