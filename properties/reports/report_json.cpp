// report.json. Totals and the result are written for other programs and recomputed on reading.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "properties/reports/report.hpp"

namespace irred::properties {

// NOLINTBEGIN(misc-use-internal-linkage): nlohmann-json finds these by their arguments' namespace.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Tally, answered, unsupported, slow, skipped, failed,
                                                unjudged)
void to_json(nlohmann::json& object, const PropertyTally& tally) {
  object = {
      {"cases", tally.cases},  {"checked", tally.checked()}, {"unsupported", tally.unsupported},
      {"slow", tally.slow},    {"skipped", tally.skipped},   {"outside", tally.outside},
      {"failed", tally.failed}};
}
void from_json(const nlohmann::json& object, PropertyTally& tally) {
  constexpr std::uint64_t kNone = 0;
  tally = {object.at("cases"),          object.at("skipped"),
           object.at("failed"),         object.value("unsupported", kNone),
           object.value("slow", kNone), object.value("outside", kNone)};
}
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, number, count)
// NOLINTEND(misc-use-internal-linkage)

namespace {

using nlohmann::json;

constexpr const char* kOtherKind = "not a report of irred crosscheck";
constexpr std::array<std::string_view, 3> kScopeNames = {"everything", "libraries", "sweep"};
constexpr std::array kOptionalCounts = {std::pair("muted_in", &OracleReport::muted_in),
                                        std::pair("lacking", &OracleReport::lacking),
                                        std::pair("evidence", &OracleReport::evidence)};
constexpr std::array kOptionalSets = {std::pair("exhausted", &OracleReport::exhausted),
                                      std::pair("not_exhausted", &OracleReport::not_exhausted)};

json plan_json(const Plan& plan) {
  json object = {{"scope", kScopeNames.at(static_cast<std::size_t>(plan.scope))},
                 {"shard", plan.shard},
                 {"strict", plan.strict},
                 {"gated", plan.needs_every_construction}};
  if (!plan.saved.empty()) object["saved"] = plan.saved;
  if (plan.fail_fast) object["fail_fast"] = true;
  if (!plan.aim.ops.empty()) object["ops"] = plan.aim.ops;
  for (const Integer& order : plan.aim.orders) object["fields"].push_back(order.get_str());
  for (const FieldModel& field : plan.aim.models)
    object["fields"].push_back(oracles::field_json(field));
  if (plan.aim.max_degree) object["max_degree"] = *plan.aim.max_degree;
  if (plan.cases) object["cases"] = *plan.cases;
  if (plan.wait) object["wait"] = *plan.wait;
  if (plan.seconds) object["seconds"] = *plan.seconds;
  return object;
}

Plan read_plan(const json& report) {
  const json& object = report.at("plan");
  const auto* const scope = std::ranges::find(kScopeNames, object.at("scope").get<std::string>());
  if (scope == kScopeNames.end()) throw InvalidInput("malformed report: unknown \"scope\"");
  const Integer seed = oracles::read_integer(report.at("seed"), "seed");
  if (!seed.fits_ulong_p()) throw InvalidInput("malformed report: \"seed\" is past 2^64");
  Plan plan{.seed = seed.get_ui(),
            .scope = static_cast<Scope>(scope - kScopeNames.begin()),
            .shard = object.at("shard").get<Shard>(),
            .strict = object.at("strict"),
            .needs_every_construction = object.at("gated"),
            .saved = object.value("saved", ""),
            .aim = {.ops = object.value("ops", std::set<std::string>())},
            .fail_fast = object.value("fail_fast", false)};
  for (const json& field : object.value("fields", json::array())) {
    if (field.is_object()) plan.aim.models.insert(oracles::read_field(field));
    if (!field.is_object()) plan.aim.orders.insert(oracles::read_integer(field, "fields"));
  }
  if (object.contains("max_degree"))
    plan.aim.max_degree = object.at("max_degree").get<std::uint64_t>();
  if (plan.shard.number < 1 || plan.shard.number > plan.shard.count) {
    throw InvalidInput("malformed report: no such \"shard\"");
  }
  if (object.contains("cases")) plan.cases = object.at("cases").get<std::uint64_t>();
  if (object.contains("seconds")) plan.seconds = object.at("seconds").get<double>();
  if (object.contains("wait")) plan.wait = object.at("wait").get<double>();
  return plan;
}

json findings_json(const std::vector<Finding>& findings) {
  json list = json::array();
  for (const Finding& finding : findings) list.push_back(finding_json(finding));
  return list;
}

std::vector<Finding> read_findings(const json& list) {
  if (!list.is_array()) throw InvalidInput("malformed report: findings must be a list");
  std::vector<Finding> findings;
  for (const json& object : list) findings.push_back(read_finding(object));
  return findings;
}

// The parser takes -1 or 0.5 for a count, and would wrap or round it.
void require_counts(const json& value) {
  if (value.is_number() && !value.is_number_unsigned()) {
    throw InvalidInput("malformed report: " + value.dump() + " is not a count");
  }
  if (value.is_structured()) std::for_each(value.begin(), value.end(), require_counts);
}

}  // namespace

std::string report_text(const Report& report) {
  json object = {{"format", kReportFormat},
                 {"kind", kCampaignKind},
                 {"version", report.version},
                 {"result", result_name(result_of(report))},
                 {"doubts", doubts(report)},
                 {"seed", std::to_string(report.plan.seed)},
                 {"plan", plan_json(report.plan)},
                 {"done", report.done.ranges()},
                 {"cases", report.cases},
                 {"properties", report.properties},
                 {"constructions", json::object()},
                 {"constructions_by_field", report.constructions},
                 {"coverage", report.coverage},
                 {"oracles", json::object()},
                 {"findings", findings_json(report.findings)},
                 {"known", findings_json(report.known)},
                 {"notes", findings_json(report.notes)},
                 {"gone", report.gone},
                 {"unseen", report.unseen},
                 {"problems", report.problems},
                 {"warnings", report.warnings},
                 {"wanted", report.wanted},
                 {"finished", report.finished},
                 {"seconds", report.seconds}};
  if (!report.sequence.empty()) object["sequence"] = report.sequence;
  for (const auto& [name, classes] : report.constructions) {
    std::uint64_t total = 0;
    for (const auto& [field, count] : classes) total += count;
    object["constructions"][name] = total;
  }
  for (const auto& [name, oracle] : report.oracles) {
    json& entry = object["oracles"][name] = oracle.total();
    entry["version"] = oracle.version;
    entry["routines"] = oracle.routines;
    entry["answered_in"] = oracle.answered_in;
    entry["unanswered_in"] = oracle.unanswered_in;
    for (const auto& [key, member] : kOptionalCounts) {
      if (!(oracle.*member).empty()) entry[key] = oracle.*member;
    }
    entry["covered"] = oracle.covered;
    entry["too_slow"] = oracle.too_slow;
    for (const auto& [key, member] : kOptionalSets) {
      if (!(oracle.*member).empty()) entry[key] = oracle.*member;
    }
    if (!oracle.serves.empty()) entry["serves"] = oracle.serves;
    if (!oracle.adapter.empty()) entry["adapter"] = oracle.adapter;
  }
  return object.dump(1, ' ', false, json::error_handler_t::replace) + "\n";
}

Report parse_report(std::string_view text) try {
  const json object = oracles::parse_object(text);
  if (object.value("kind", std::string(kCampaignKind)) != kCampaignKind)
    throw InvalidInput(kOtherKind);
  require_format(object, kReportFormat, "report");
  if (!object.contains("plan")) throw InvalidInput(kOtherKind);
  for (const char* key : {"cases", "done", "properties", "constructions_by_field", "coverage"}) {
    require_counts(object.at(key));
  }
  require_counts(object.at("oracles"));
  Report report{.plan = read_plan(object),
                .version = object.at("version"),
                .sequence = object.value("sequence", "")};
  for (const json& range : object.at("done")) report.done.insert(range.at(0), range.at(1));
  object.at("cases").get_to(report.cases);
  object.at("properties").get_to(report.properties);
  // Format 1 had another name for this property.
  if (auto old = report.properties.extract("ladders")) report.properties["grid"] = old.mapped();
  object.at("constructions_by_field").get_to(report.constructions);
  object.at("coverage").get_to(report.coverage);
  for (const auto& [name, entry] : object.at("oracles").items()) {
    OracleReport& oracle = report.oracles[name];
    entry.at("version").get_to(oracle.version);
    entry.at("routines").get_to(oracle.routines);
    entry.at("answered_in").get_to(oracle.answered_in);
    entry.at("unanswered_in").get_to(oracle.unanswered_in);
    for (const auto& [key, member] : kOptionalCounts)
      oracle.*member = entry.value(key, oracle.*member);
    for (const auto& [key, member] : kOptionalSets)
      oracle.*member = entry.value(key, oracle.*member);
    oracle.serves = entry.value("serves", oracle.serves);
    oracle.covered = entry.value("covered", oracle.covered);
    oracle.too_slow = entry.value("too_slow", oracle.too_slow);
    oracle.adapter = entry.value("adapter", "");
  }
  report.findings = read_findings(object.at("findings"));
  report.known = read_findings(object.at("known"));
  report.notes = read_findings(object.at("notes"));
  object.at("gone").get_to(report.gone);
  object.at("unseen").get_to(report.unseen);
  object.at("problems").get_to(report.problems);
  report.warnings = object.value("warnings", report.warnings);
  report.wanted = object.value("wanted", report.wanted);
  object.at("finished").get_to(report.finished);
  object.at("seconds").get_to(report.seconds);
  return report;
} catch (const json::exception& error) {
  throw InvalidInput(std::string("malformed report: ") + error.what());
}

}  // namespace irred::properties
