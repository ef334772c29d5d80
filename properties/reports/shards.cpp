// Merging and resuming both add up work done at other times, so both ask the same of it: that every
// setting which bears on a case or on its verdict is equal.
#include "properties/reports/shards.hpp"

#include <algorithm>
#include <set>
#include <sstream>

#include "properties/reports/folder.hpp"
#include "properties/reports/forms.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kMostShardsNamed = 20;

using Settings = std::vector<std::pair<std::string, std::string>>;  // A name and a value.

Settings settings_of(const Report& report) {
  const Plan& plan = report.plan;
  const auto seconds = [](const std::optional<double>& value) {
    std::ostringstream text;
    if (value) text << *value;
    return text.str();
  };
  std::string names;
  for (const auto& [name, oracle] : report.oracles) names += (names.empty() ? "" : ", ") + name;
  std::string ops;
  for (const std::string& op : plan.aim.ops) ops += (ops.empty() ? "" : ", ") + op;
  std::string orders;
  for (const Integer& q : plan.aim.orders) orders += (orders.empty() ? "" : ", ") + q.get_str();
  for (const FieldModel& field : plan.aim.models)
    orders += (orders.empty() ? "" : ", ") + describe_with_modulus(field);
  Settings settings = {
      {"the version of irred", report.version},
      {"--seed", std::to_string(plan.seed)},
      {"the number of shards", std::to_string(plan.shard.count)},
      {"--cases", plan.cases ? std::to_string(*plan.cases) : ""},
      {"--time", seconds(plan.seconds)},
      {"--wait", seconds(plan.wait)},
      {"--strict", plan.strict ? "given" : ""},
      {"--op", ops},
      {"--field", orders},
      {"--max-degree", plan.aim.max_degree ? std::to_string(*plan.aim.max_degree) : ""},
      {"--fail-fast", plan.fail_fast ? "given" : ""},
      {"--sweep", plan.scope == Scope::kSweep ? "given" : ""},
      {"the list of oracles", names},
      {"--oracle or --adapter", plan.scope == Scope::kLibraries ? "given" : ""},
      {"the digest of --known and --regress", plan.saved}};
  for (const auto& [name, oracle] : report.oracles) {
    settings.emplace_back("the version of " + name, oracle.version);
    settings.emplace_back("the adapter of " + name, oracle.adapter);
  }
  return settings;
}

// The first setting that differs, in words, or nothing.
std::string difference(const Settings& a, const std::string& in_a, const Settings& b,
                       const std::string& in_b) {
  const auto [first, second] = std::ranges::mismatch(a, b);
  if (first == a.end() || second == b.end()) return "";
  const auto value = [](const std::string& text) { return text.empty() ? "absent" : text; };
  return printable(first->first + " is " + value(first->second) + " " + in_a + ", but " +
                   value(second->second) + " " + in_b);
}

Ranges intersection(const Ranges& a, const Ranges& b) {
  Ranges both;
  auto i = a.ranges().begin();
  auto j = b.ranges().begin();
  while (i != a.ranges().end() && j != b.ranges().end()) {
    both.insert(std::max(i->first, j->first), std::min(i->second, j->second));
    ++(i->second < j->second ? i : j);
  }
  return both;
}

// A shard past the last case has nothing to do, and so has done it all.
Ranges done_by(const Report& part) {
  Ranges done = part.done;
  if (part.plan.cases && *part.plan.cases < part.plan.shard.number)
    done.insert(0, *part.plan.cases);
  return done;
}

void add_lines(std::vector<std::string>& lines, const std::vector<std::string>& more) {
  for (const std::string& line : more) {
    if (std::ranges::count(lines, line) == 0) lines.push_back(line);
  }
}

void add_shard(Report& whole, const Report& part) {
  add_counts(whole, part);
  if (whole.sequence != part.sequence) whole.sequence = "mixed";
  whole.done = intersection(whole.done, done_by(part));
  whole.seconds += part.seconds;
  add_lines(whole.gone, part.gone);
  add_lines(whole.unseen, part.unseen);
  add_lines(whole.problems, part.problems);
  whole.warnings.insert(part.warnings.begin(), part.warnings.end());
}

}  // namespace

void require_every_shard(const std::vector<ShardStatus>& shards) {
  if (shards.empty()) throw InvalidInput("there are no shards to merge");
  const std::uint64_t count = shards[0].shard.count;
  std::map<std::uint64_t, std::string> sources;
  for (const auto& [source, shard, finished] : shards) {
    if (shard.count != count) {
      throw InvalidInput("mismatched shards: " + shards[0].source + " is one of " +
                         std::to_string(count) + ", but " + source + " is " + shard_text(shard));
    }
    if (const auto [entry, added] = sources.emplace(shard.number, source); !added) {
      throw InvalidInput("shard " + shard_text(shard) + " is repeated: in " + entry->second +
                         " and in " + source);
    }
    if (!finished) {
      throw InvalidInput("shard " + shard_text(shard) + " in " + source +
                         " is unfinished; run its command again, and it will resume");
    }
  }
  const std::uint64_t missing = count - sources.size();
  if (missing == 0) return;
  std::string names;
  for (std::uint64_t number = 1, named = 0;
       named < std::min<std::uint64_t>(missing, kMostShardsNamed); ++number) {
    if (!sources.contains(number))
      names += (named++ == 0 ? "" : ", ") + shard_text({number, count});
  }
  throw InvalidInput(counted(missing, "shard") + " missing: " + names +
                     (missing > kMostShardsNamed ? ", ..." : ""));
}

Report merge_shards(const std::vector<std::string>& paths) {
  // Read twice, to hold one report at a time and yet add them in an order that is not the user's.
  std::vector<ShardStatus> shards;
  Settings first;
  for (const std::string& path : paths) {
    const Report part = load_report(path);
    if (shards.empty()) first = settings_of(part);
    const std::string differs =
        difference(first, "in " + paths[0], settings_of(part), "in " + path);
    if (!differs.empty()) throw InvalidInput("mismatched shards: " + differs);
    shards.push_back({path, part.plan.shard, part.finished});
  }
  require_every_shard(shards);
  std::ranges::sort(shards, {}, [](const ShardStatus& status) { return status.shard.number; });
  Report whole = load_report(shards[0].source);
  for (std::size_t i = 1; i < shards.size(); ++i) add_shard(whole, load_report(shards[i].source));
  whole.plan.shard = {};
  whole.plan.needs_every_construction = must_reach_everything(whole.plan);
  settle_signatures(whole);
  return whole;
}

std::string changed_setting(const Report& earlier, const Report& now) {
  const auto with_shard = [](const Report& report) {
    Settings settings = settings_of(report);
    settings.insert(settings.begin(), {"--shard", shard_text(report.plan.shard)});
    return settings;
  };
  return difference(with_shard(earlier), "there", with_shard(now), "now");
}

}  // namespace irred::properties
