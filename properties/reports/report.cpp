// Sums of reports, and the rule that says whether a run passed.
#include "properties/reports/report.hpp"

#include <algorithm>

#include "properties/judging/exchange.hpp"
#include "properties/reports/forms.hpp"

namespace irred::properties {
namespace {

void add_into(std::uint64_t& total, std::uint64_t part) { total += part; }
void add_into(Tally& total, const Tally& part) { total += part; }

void add_into(std::set<std::string>& total, const std::set<std::string>& part) {
  total.insert(part.begin(), part.end());
}

void add_into(PropertyTally& total, const PropertyTally& part) {
  total.cases += part.cases;
  total.skipped += part.skipped;
  total.failed += part.failed;
  total.unsupported += part.unsupported;
  total.slow += part.slow;
  total.outside += part.outside;
}

template <typename Value>
void add_into(std::map<std::string, Value>& total, const std::map<std::string, Value>& part) {
  for (const auto& [key, value] : part) add_into(total[key], value);
}

// How many of the planned cases belong to the report's shard.
std::uint64_t planned_cases(const Plan& plan) {
  const std::uint64_t cases = plan.cases.value_or(0);
  return cases / plan.shard.count + (plan.shard.number <= cases % plan.shard.count ? 1 : 0);
}

std::vector<std::string> missing_evidence(const std::string& name, const OracleReport& oracle) {
  std::vector<std::string> reasons;
  for (const auto& [routine, needs] : oracle.lacking) {
    for (const auto& [what, count] : needs) {
      if (entry_of(entry_of(oracle.evidence, routine), what) >= count) continue;
      reasons.push_back(
          std::string(name).append(" ").append(routine).append(" answered too few ").append(what));
    }
  }
  return reasons;
}

}  // namespace

double Plan::hang_seconds() const { return std::max(kHangSeconds, wait.value_or(0)); }

std::set<std::string> aim_parts(const Aim& some, const Aim& aim) {
  std::set<std::string> ops;
  std::set<std::string> fields;
  for (const std::string& op : some.ops) {
    if (aim.ops.contains(op)) ops.insert("--op " + op);
  }
  for (const Integer& order : some.orders) {
    if (aim.orders.contains(order)) fields.insert("--field " + order.get_str());
  }
  for (const FieldModel& field : some.models) {
    if (aim.models.contains(field)) fields.insert("--field " + describe_with_modulus(field));
  }
  std::set<std::string> parts = ops;
  parts.insert(fields.begin(), fields.end());
  // With one op or one field, the pairs say no more.
  if (aim.ops.size() < 2 || aim.orders.size() + aim.models.size() < 2) return parts;
  for (const std::string& op : ops) {
    for (const std::string& field : fields) parts.insert(std::string(op).append(" ").append(field));
  }
  return parts;
}

bool must_reach_everything(const Plan& plan) {
  return plan.scope == Scope::kEverything && !plan.cases && plan.shard.count == 1 &&
         plan.aim == Aim{} && plan.seconds >= kDefaultCampaignSeconds;
}

void Ranges::insert(std::uint64_t begin, std::uint64_t end) {
  if (begin >= end) return;
  auto next = ranges_.upper_bound(begin);
  if (next != ranges_.begin() && std::prev(next)->second >= begin) --next;
  while (next != ranges_.end() && next->first <= end) {
    begin = std::min(begin, next->first);
    end = std::max(end, next->second);
    next = ranges_.erase(next);
  }
  ranges_.emplace(begin, end);
}

bool Ranges::contains(std::uint64_t index) const {
  const auto next = ranges_.upper_bound(index);
  return next != ranges_.begin() && index < std::prev(next)->second;
}

Tally& Tally::operator+=(const Tally& other) {
  answered += other.answered;
  unsupported += other.unsupported;
  slow += other.slow;
  skipped += other.skipped;
  failed += other.failed;
  unjudged += other.unjudged;
  return *this;
}

Tally OracleReport::total() const {
  Tally sum;
  for (const auto& [name, tally] : routines) sum += tally;
  return sum;
}

std::string region_of(const Case& recipe) {
  return field_class(recipe.field) + "/" + degree_band(recipe.degree);
}

void locate_questions(Report& part, const Case& recipe) {
  const std::string region = region_of(recipe);
  for (auto& [name, oracle] : part.oracles) {
    for (const auto& [routine, tally] : oracle.routines) {
      const std::uint64_t unanswered =
          tally.unsupported + tally.slow + tally.skipped + tally.unjudged;
      if (tally.answered > 0) oracle.answered_in[routine][region] = tally.answered;
      if (unanswered > 0) oracle.unanswered_in[routine][region] = unanswered;
    }
  }
}

void add_counts(Report& total, const Report& part) {
  total.cases += part.cases;
  add_into(total.properties, part.properties);
  add_into(total.constructions, part.constructions);
  add_into(total.coverage, part.coverage);
  for (const auto& [name, oracle] : part.oracles) {
    const auto [entry, added] = total.oracles.try_emplace(name, oracle);
    if (added) continue;
    add_into(entry->second.routines, oracle.routines);
    add_into(entry->second.answered_in, oracle.answered_in);
    add_into(entry->second.unanswered_in, oracle.unanswered_in);
    add_into(entry->second.muted_in, oracle.muted_in);
    add_into(entry->second.evidence, oracle.evidence);
    add_into(entry->second.covered, oracle.covered);
    add_into(entry->second.too_slow, oracle.too_slow);
    add_into(entry->second.exhausted, oracle.exhausted);
    add_into(entry->second.not_exhausted, oracle.not_exhausted);
  }
  for (const Finding& finding : part.findings) add_finding(total.findings, finding);
  for (const Finding& finding : part.known) add_finding(total.known, finding);
  for (const Finding& finding : part.notes) add_finding(total.notes, finding);
}

void add_problem(Report& report, const std::string& opening, const std::string& rest) {
  const auto same = [&](const std::string& problem) { return problem.starts_with(opening); };
  if (std::ranges::none_of(report.problems, same)) report.problems.push_back(opening + rest);
}

void settle_signatures(Report& report) {
  const auto met = [&](const std::string& text) {
    const auto is_it = [&](const Finding& finding) { return finding.is(parse_signature(text)); };
    return std::ranges::any_of(report.findings, is_it) || std::ranges::any_of(report.known, is_it);
  };
  std::erase_if(report.gone, met);
  std::erase_if(report.unseen, [&](const std::string& text) {
    return met(text) || std::ranges::count(report.gone, text) > 0;
  });
}

std::vector<std::string> coverage_gaps(const Report& report) {
  std::vector<std::string> gaps;
  for (const auto& [name, classes] : report.constructions) {
    if (classes.empty()) gaps.push_back(name + " in any field");
    for (const auto& [field, count] : classes) {
      if (count == 0) gaps.push_back(std::string(name).append(" in ").append(field));
    }
  }
  return gaps;
}

std::vector<std::string> doubts(const Report& report) {
  std::vector<std::string> reasons = report.problems;
  const std::uint64_t planned = planned_cases(report.plan);
  if (report.plan.fail_fast && !report.findings.empty()) {
    reasons.emplace_back("the run stopped at its first finding");
    return reasons;
  }
  if (!report.finished) {
    reasons.emplace_back("the run was interrupted");
  } else if (report.cases < planned) {
    reasons.push_back("only " + std::to_string(report.cases) + " of " + std::to_string(planned) +
                      " cases were run");
  }
  const auto checked = [](const auto& entry) { return entry.second.checked() > 0; };
  if (std::ranges::none_of(report.properties, checked)) reasons.emplace_back("nothing was checked");
  for (const auto& [name, oracle] : report.oracles) {
    const Tally total = oracle.total();
    if (total.answered == 0) {
      reasons.push_back(name + " answered nothing");
    } else if (report.plan.scope == Scope::kSweep && total.slow + total.skipped > 0) {
      reasons.push_back(name + " did not judge the whole sweep in time");
    } else {
      std::ranges::copy(missing_evidence(name, oracle), std::back_inserter(reasons));
    }
  }
  for (const std::string& part : report.wanted) {
    const auto covers = [&](const auto& entry) { return entry.second.covered.contains(part); };
    if (std::ranges::none_of(report.oracles, covers))
      reasons.push_back("no library answered anything for " + part);
  }
  if (report.plan.needs_every_construction) {
    for (const std::string& gap : coverage_gaps(report)) reasons.push_back("not reached: " + gap);
  }
  return reasons;
}

Result result_of(const Report& report) {
  if (!report.findings.empty()) return Result::kFailed;
  return doubts(report).empty() ? Result::kPassed : Result::kUndecided;
}

std::string_view result_name(Result result) {
  if (result == Result::kPassed) return "passed";
  return result == Result::kFailed ? "failed" : "undecided";
}

}  // namespace irred::properties
