// A finding is fixed if its saved request now passes, or if the case that met it was run again and
// the routine's counts in that region of fields and degrees show that it was answered.
#include "properties/reports/compare.hpp"

#include <algorithm>

#include "properties/reports/forms.hpp"

namespace irred::properties {
namespace {

std::vector<Finding> faults_of(const Report& report) {
  std::vector<Finding> faults = report.findings;
  for (const Finding& known : report.known) add_finding(faults, known);
  return faults;
}

bool lists(const std::vector<Finding>& findings, const Finding& finding) {
  return std::ranges::any_of(findings, [&](const Finding& other) {
    const Signature a = full_signature(finding);
    const Signature b = full_signature(other);
    return other.is(finding.signature) || finding.is(other.signature) || covers(a, b) ||
           covers(b, a);
  });
}

bool same_sequence(const Report& a, const Report& b) {
  return a.plan.seed == b.plan.seed && a.plan.scope == b.plan.scope && a.version == b.version &&
         a.sequence == b.sequence && a.sequence != "mixed";
}

bool ran_index(const Report& report, std::uint64_t index) {
  const Shard& shard = report.plan.shard;
  return index % shard.count == shard.number - 1 && report.done.contains(index);
}

bool same_cases(const Report& a, const Report& b) {
  return same_sequence(a, b) && a.plan.shard == b.plan.shard && a.done == b.done;
}

// Each of these gives the reason why the newer run does not show the finding fixed, or nothing.

std::string doubt_from_others(const Finding& finding, const Report& older, const Report& newer) {
  const std::vector<Finding> before = faults_of(older);
  for (const Finding& other : faults_of(newer)) {
    if (other.oracle != finding.oracle || routine_of(other) != routine_of(finding)) continue;
    if (other.symptom == finding.symptom || !lists(before, other)) {
      return "it may be hidden by " + to_string(other.signature);
    }
  }
  return "";
}

std::string doubt_from_counts(const Finding& finding, const Case& origin, const Report& older,
                              const Report& newer) {
  if (finding.oracle == kOurName) {
    const PropertyTally& tally = entry_of(newer.properties, origin.property);
    const bool all_checked = tally.checked() == tally.cases;
    const auto asked = [&](const auto& entry) { return newer.oracles.contains(entry.first); };
    if (!std::ranges::all_of(older.oracles, asked)) return "the new run lacks one of the judges";
    return all_checked ? "" : "the new run skipped cases of " + origin.property;
  }
  const OracleReport& was = entry_of(older.oracles, finding.oracle);
  const OracleReport& now = entry_of(newer.oracles, finding.oracle);
  // A case draws some of a library's routines, so another list of them gives another draw.
  const auto same_name = [](const auto& a, const auto& b) { return a.first == b.first; };
  const auto of_its_op = [&](std::map<std::string, Tally> routines) {
    const std::string_view op = finding.question.request.op;
    std::erase_if(routines, [&](const auto& entry) { return !entry.first.starts_with(op); });
    return routines;
  };
  if (!std::ranges::equal(of_its_op(was.routines), of_its_op(now.routines), same_name)) {
    return "the two runs asked different routines";
  }
  const std::string region = region_of(origin);
  const auto count = [&](const std::map<std::string, Counts>& counts) {
    return entry_of(entry_of(counts, routine_of(finding)), region);
  };
  const bool all = count(now.unanswered_in) == 0;
  const bool as_many = same_cases(older, newer) &&
                       count(now.answered_in) >= count(was.answered_in) &&
                       count(now.unanswered_in) <= count(was.unanswered_in);
  if (count(now.answered_in) > 0 && (all || as_many)) return "";
  return "in " + region + " the routine answered " + counted(count(now.answered_in), "question") +
         " and left " + grouped(count(now.unanswered_in)) + " unanswered";
}

std::string doubt_of_fix(const Finding& finding, const Report& older, const Report& newer) {
  if (finding.oracle != kOurName) {
    if (!newer.oracles.contains(finding.oracle)) return "the new run did not test this library";
    if (entry_of(newer.oracles.at(finding.oracle).routines, routine_of(finding)).answered == 0) {
      return "the routine answered nothing in the new run";
    }
  }
  if (older.plan.strict && !newer.plan.strict) return "only the old run was --strict";
  if (!finding.index || !finding.origin || !same_sequence(older, newer) ||
      !ran_index(newer, *finding.index)) {
    return "the new run did not include the case that showed it";
  }
  const Signature::Label label = finding.signature.label;
  if (label == Signature::Label::kFlaky || label == Signature::Label::kSporadic)
    return "it did not fail every time";
  const std::string hidden = doubt_from_others(finding, older, newer);
  return hidden.empty() ? doubt_from_counts(finding, *finding.origin, older, newer) : hidden;
}

// How much was checked of each thing. A thing is a path, and is part of those that its path
// extends.
std::map<std::vector<std::string>, std::uint64_t> things_checked(const Report& report) {
  std::map<std::vector<std::string>, std::uint64_t> things;
  const auto add = [&](std::vector<std::string> path, std::uint64_t count) {
    for (; !path.empty(); path.pop_back()) things[path] += count;
  };
  for (const auto& [name, tally] : report.properties) {
    add({"property " + name}, tally.checked());
  }
  for (const auto& [name, classes] : report.constructions) {
    for (const auto& [field, count] : classes) add({"construction " + name, field}, count);
  }
  for (const auto& [field, bands] : report.coverage) {
    for (const auto& [band, kinds] : bands) {
      for (const auto& [kind, count] : kinds) {
        add({"field " + field, "degree " + band}, count);
        if (!report.properties.contains(kind)) add({"input " + kind}, count);
      }
    }
  }
  for (const auto& [name, oracle] : report.oracles) {
    for (const auto& [routine, tally] : oracle.routines) {
      add({"library " + name, "routine " + routine}, tally.answered);
      for (const auto& [region, count] : entry_of(oracle.answered_in, routine)) {
        const std::size_t slash = region.find('/');
        const std::string field = "field " + region.substr(0, slash);
        things[{"library " + name, field}] += count;
        things[{"library " + name, field, "degree " + region.substr(slash + 1)}] += count;
      }
    }
  }
  return things;
}

// Only the widest thing lost is named. On the same cases, a routine that answers fewer has lost
// too.
std::vector<std::string> lost_coverage(const Report& older, const Report& newer) {
  const auto now = things_checked(newer);
  std::vector<std::string> lost;
  for (const auto& [path, before] : things_checked(older)) {
    const std::uint64_t after = entry_of(now, path);
    const bool exact = same_cases(older, newer) && path.back().starts_with("routine ");
    if (after >= before || (after > 0 && !exact)) continue;
    if (path.size() > 1 && entry_of(now, {path.begin(), path.end() - 1}) == 0) continue;
    std::string name;
    for (const std::string& part : path) name += (name.empty() ? "" : ", ") + part;
    lost.push_back(name + ": " + grouped(before) + " checked before, " +
                   (after == 0 ? "none" : grouped(after)) + " now");
  }
  // A run aims at what is served, so its counts do not show what a routine has begun to decline.
  for (const auto& [name, oracle] : newer.oracles) {
    const OracleReport& was = entry_of(older.oracles, name);
    for (const auto& [routine, serves] : oracle.serves) {
      if (!was.routines.contains(routine) || older.sequence.empty()) continue;
      const std::string& before = entry_of(was.serves, routine);
      if (before == serves) continue;
      lost.push_back(("library " + name)
                         .append(", routine ")
                         .append(routine)
                         .append(": served ")
                         .append(before.empty() ? "all that it declares" : before)
                         .append("; now ")
                         .append(serves));
    }
  }
  return lost;
}

}  // namespace

Comparison compare_reports(const Report& older, const Report& newer) {
  Comparison comparison{.lost = lost_coverage(older, newer)};
  const std::vector<Finding> before = faults_of(older);
  const std::vector<Finding> after = faults_of(newer);
  for (const Finding& finding : after) {
    const bool muted = !lists(newer.findings, finding);
    if (lists(before, finding)) {
      comparison.lasting.push_back({finding, muted ? "a known fault" : ""});
    } else {
      (muted ? comparison.muted : comparison.fresh).push_back({finding});
    }
  }
  for (const Finding& finding : before) {
    if (lists(after, finding)) continue;
    if (std::ranges::count(newer.gone, to_string(finding.signature)) > 0) {
      comparison.fixed.push_back({finding, "its saved request now passes"});
    } else if (const std::string doubt = doubt_of_fix(finding, older, newer); doubt.empty()) {
      comparison.fixed.push_back({finding, "the case that showed it was run again, and passes"});
    } else {
      comparison.unchecked.push_back({finding, doubt});
    }
  }
  return comparison;
}

}  // namespace irred::properties
