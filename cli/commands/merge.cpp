// irred merge: joins the shards of one job. The "kind" in their reports says which command made
// them.
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/conclusion.hpp"
#include "cli/tables/folder.hpp"
#include "properties/reports/forms.hpp"
#include "properties/reports/shards.hpp"

namespace irred::cli {
namespace {

struct MergeOptions {
  std::vector<std::string> shards;
  std::string report;
};

ExitCode merge_campaigns(const MergeOptions& options) {
  const properties::Report report = properties::merge_shards(options.shards);
  std::set<properties::Signature> keep;
  for (const properties::Finding& finding : report.findings) keep.insert(finding.signature);
  properties::ReportFolder folder(options.report, keep, properties::program_name());
  return conclude(report, folder);
}

ExitCode run_merge(const MergeOptions& options) {
  const auto origin = [](const std::string& shard, const std::string& command) {
    return shard + " is from irred " + command;
  };
  const std::string kind = properties::load_report_kind(options.shards.at(0));
  for (const std::string& shard : options.shards) {
    if (const std::string other = properties::load_report_kind(shard); other != kind) {
      std::string text = "mismatched shards: " + origin(options.shards[0], kind);
      throw InvalidInput(properties::printable(text.append(", but ").append(origin(shard, other))));
    }
    std::error_code ignored;
    if (std::filesystem::equivalent(properties::report_file(shard),
                                    std::filesystem::path(options.report) / "report.json",
                                    ignored)) {
      throw InvalidInput("--report would overwrite the shard " + shard + "; give another folder");
    }
  }
  if (kind == properties::kCampaignKind) return merge_campaigns(options);
  if (kind == tables::kAuditKind) return tables::merge_audits(options.shards, options.report);
  throw InvalidInput("cannot merge reports of the kind \"" + properties::printable(kind) + "\"");
}

}  // namespace

Command merge_command() {
  auto options = std::make_shared<MergeOptions>();
  return {.name = "merge",
          .help = "Join the shards of one run into its report",
          .options = {required(list_option("SHARD", "DIR", "The report folder of every shard",
                                           options->shards)),
                      required(text_option("--report", "DIR", "Where to write the joined report",
                                           options->report))},
          .run = [options] { return run_merge(*options); },
          .examples = {"irred merge shard-1 shard-2 shard-3 --report whole"}};
}

}  // namespace irred::cli
