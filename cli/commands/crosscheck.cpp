// irred crosscheck: from the options to a campaign, and from its report to an exit code.
#include <atomic>
#include <csignal>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/conclusion.hpp"
#include "cli/console.hpp"
#include "cli/notation/expression.hpp"
#include "cli/options/field_options.hpp"
#include "cli/options/shared_options.hpp"
#include "irred/irred.hpp"
#include "properties/campaign/campaign.hpp"
#include "properties/campaign/sequence.hpp"
#include "properties/findings/passing.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {
namespace {

struct CrosscheckOptions {
  SeedOption seed;
  JobsOption jobs;
  std::optional<std::uint64_t> cases;
  std::optional<double> seconds;
  std::optional<double> wait;
  std::vector<std::string> oracles;
  std::vector<std::string> adapters;
  std::vector<std::string> known;
  std::vector<std::string> regress;
  std::optional<properties::Shard> shard;
  std::string report = "irred-report";
  bool strict = false;
  bool sweep = false;
  bool fail_fast = false;
  bool verbose = false;
  std::vector<std::string> ops;
  std::vector<std::string> fields;
  std::optional<std::uint64_t> max_degree;
};

std::atomic<bool> campaign_interrupted = false;  // NOLINT: a signal handler can reach nothing else.

// The first signal ends the run in good order, and the second at once.
void catch_interruptions() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action{};
    sigaction(number, nullptr, &action);
    if (number == SIGHUP && action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = [](int) { campaign_interrupted = true; };
    action.sa_flags = SA_RESTART | (number == SIGINT ? static_cast<int>(SA_RESETHAND) : 0);
    sigaction(number, &action, nullptr);
  }
}

std::vector<properties::Library> chosen_libraries(const CrosscheckOptions& options) {
  std::vector<properties::Library> libraries;
  std::set<std::string> named;
  for (const std::string& name : options.oracles) {
    if (named.insert(name).second) libraries.push_back(properties::builtin_library(name));
  }
  for (const std::string& command : options.adapters) {
    if (command.find_first_not_of(" \t") == std::string::npos) {
      throw InvalidInput("--adapter: the command is empty");
    }
    libraries.push_back(properties::adapter_library(command));
  }
  if (!libraries.empty()) return libraries;
  for (const std::string& name : default_libraries("testing")) {
    libraries.push_back(properties::builtin_library(name));
  }
  return libraries;
}

// Without its seed.
properties::Plan chosen_plan(const CrosscheckOptions& options) {
  using properties::Scope;
  const bool named = !options.oracles.empty() || !options.adapters.empty();
  properties::Plan plan{
      .scope = named ? Scope::kLibraries : Scope::kEverything,
      .cases = options.cases,
      .seconds = options.seconds,
      .shard = options.shard.value_or(properties::Shard{}),
      .strict = options.strict,
      .aim = {.ops = {options.ops.begin(), options.ops.end()}, .max_degree = options.max_degree},
      .fail_fast = options.fail_fast,
      .wait = options.wait};
  for (const std::string& text : options.fields) {
    if (const std::optional<expression::NamedField> field = field_with_moduli(text)) {
      plan.aim.models.insert(*field);
      continue;
    }
    read_option("--field", text,
                [&] { plan.aim.orders.insert(Field(expression::parse_order(text)).order()); });
  }
  if (options.sweep) {
    if (plan.aim != properties::Aim{})
      throw InvalidInput("--sweep is fixed, and takes no --op, --field or --max-degree");
    plan.scope = Scope::kSweep;
    plan.cases = plan.cases.value_or(properties::sweep_size());
  }
  if (!plan.cases && !plan.seconds) plan.seconds = properties::kDefaultCampaignSeconds;
  plan.needs_every_construction = properties::must_reach_everything(plan);
  if (plan.shard.count > 1 && !options.seed.given()) {
    throw InvalidInput("--shard needs --seed, so that all shards divide the same cases");
  }
  return plan;
}

// A finding is saved anew by running it under --regress, which collects its passing requests.
std::string resave_warning(const CrosscheckOptions& options, const std::string& path,
                           std::size_t count) {
  using properties::shell_word;
  std::string command = shell_word(properties::program_name()) + " crosscheck";
  for (const std::string& name : options.oracles) command += " --oracle " + shell_word(name);
  for (const std::string& line : options.adapters) command += " --adapter " + shell_word(line);
  return path + " has " + properties::counted(count, "finding") +
         " with no passing requests, muted by signature alone. To save " +
         (count == 1 ? "it" : "them") + " anew in saved-anew/findings: " + command + " --regress " +
         shell_word(path) + " --cases 1 --report saved-anew";
}

void load_saved_findings(const CrosscheckOptions& options, properties::Campaign& campaign) {
  properties::Saved& known = campaign.known;
  for (const std::string& path : options.known) {
    const auto before = std::ssize(known.findings);
    properties::load_saved(path, known);
    const auto bare = std::count_if(known.findings.begin() + before, known.findings.end(),
                                    [](const properties::Finding& finding) {
                                      return finding.passing.empty() && can_have_passing(finding);
                                    });
    if (bare > 0) campaign.warnings.insert(resave_warning(options, path, bare));
  }
  for (const std::string& path : options.regress) {
    properties::Saved mended;
    for (const auto& file : properties::finding_files(path)) properties::load_saved(file, mended);
    for (const auto& entry : mended.signatures) {
      const properties::Signature& signature = entry.first;
      const auto is_it = [&](const properties::Finding& finding) { return finding.is(signature); };
      if (std::ranges::none_of(mended.findings, is_it))
        throw InvalidInput("--regress: " + path + " has signatures without the requests to replay");
      if (known.signatures.erase(signature) == 0) continue;
      std::erase_if(known.findings, [&](const properties::Finding& finding) {
        return finding.signature == signature;
      });
      campaign.warnings.insert(to_string(signature) +
                               " is under both --known and --regress, and is not muted");
    }
    // The report of a clean run is a fair thing to compare with, but anything else empty is a slip.
    if (mended.findings.empty() && !mended.has_report)
      campaign.problems.push_back("--regress " + path + " holds no finding to run");
    std::ranges::copy(mended.findings, std::back_inserter(campaign.regress));
  }
}

ExitCode run_crosscheck(CrosscheckOptions& options) {
  properties::Campaign campaign{.plan = chosen_plan(options),
                                .libraries = chosen_libraries(options),
                                .jobs = options.jobs.value()};
  load_saved_findings(options, campaign);
  campaign.plan.saved = properties::saved_digest(campaign);
  std::set<properties::Signature> keep;
  for (const auto& [signature, meant] : campaign.known.signatures) keep.insert(signature);
  for (const properties::Finding& finding : campaign.regress) keep.insert(finding.signature);
  if (options.shard && options.seed.given()) {
    campaign.plan.seed = options.seed.value();
    campaign.earlier = properties::interrupted_run(options.report, campaign);
  }
  if (campaign.earlier) {
    print_note("resuming after " + std::to_string(campaign.earlier->cases) + " cases");
    for (const properties::Finding& found : campaign.earlier->findings)
      keep.insert(found.signature);
  }
  properties::ReportFolder folder(options.report, keep, properties::program_name());
  campaign.plan.seed = options.seed.value();
  if (options.seed.given()) print_note("seed: " + std::to_string(campaign.plan.seed));

  catch_interruptions();
  campaign.stop = [] { return campaign_interrupted.load(); };
  campaign.checkpoint = [&](const properties::Report& so_far) { folder.save(so_far); };
  const properties::Report report = [&] {
    ProgressLine line("starting");
    campaign.progress = [&](const std::string& status) { line.update(status); };
    return properties::run_campaign(campaign);
  }();
  return conclude(report, folder, options.verbose);
}

}  // namespace

Command crosscheck_command() {
  auto options = std::make_shared<CrosscheckOptions>();
  Option ops = list_option("--op", "NAME", "Spend the run on this op", options->ops);
  ops.choices = oracles::op_names();
  return {
      .name = "crosscheck",
      .help = "Test libraries and our constructions against each other",
      .options =
          {options->seed.option(),
           number_option("--cases", "N", "Run exactly this many cases, reproducibly",
                         options->cases, {.least = 1, .most = std::uint64_t{1} << 53}),
           seconds_option("--time", "Stop after this long (default 55, unless --cases is given)",
                          options->seconds),
           seconds_option(
               "--wait",
               "Wait this long for each reply (default 1 to 3, or 10 or more with --cases)",
               options->wait),
           options->jobs.option(),
           list_option("--oracle", "NAME",
                       "Test this built-in library: ben-or, ntl, flint, pari, sympy, gap, "
                       "givaro, singular, bouncy-castle, sage or galois",
                       options->oracles),
           list_option("--adapter", "COMMAND", "Test the library behind this shell command",
                       options->adapters),
           list_option("--known", "FILE", "Mute these accepted faults, and say if one has gone",
                       options->known),
           list_option("--regress", "FILE", "Run these saved findings first", options->regress),
           ops,
           list_option("--field", "F", "Spend the run on this field, such as 7, 2^8 or a tower",
                       options->fields),
           number_option("--max-degree", "D", "Ask about no larger degree", options->max_degree,
                         {.least = 1}),
           flag_option("--fail-fast", "Stop once the first finding is shrunk and saved",
                       options->fail_fast),
           flag_option("--strict", "Make conventions, such as on constants, findings",
                       options->strict),
           flag_option("--sweep", "Build every q <= 64 and degree <= 48, by auto and paper",
                       options->sweep),
           flag_option("--verbose", "Also print each property, construction and muted fault",
                       options->verbose),
           shard_option(options->shard),
           text_option("--report", "DIR", "Where to write the report (default irred-report)",
                       options->report)},
      .run = [options] { return run_crosscheck(*options); },
      .examples = {"irred crosscheck", "irred crosscheck --adapter 'python3 mine.py'",
                   "irred crosscheck --oracle flint --seed 7 --cases 2000"}};
}

}  // namespace irred::cli
