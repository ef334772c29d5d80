#include "bench/results.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <nlohmann/json.hpp>

namespace irred::bench {
namespace {

constexpr std::array kKindNames = {"measured", "capped", "skipped", "failed"};
constexpr std::array kCheckNames = {"no output", "verified", "unverified", "wrong"};

std::string figure(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), std::abs(value) >= 100 ? "%.0f" : "%.3g", value);
  return text.data();
}

std::string cell(const Timing& timing) {
  if (timing.kind == Timing::Kind::kSkipped) return timing.note;
  if (timing.kind == Timing::Kind::kFailed) return "failed: " + timing.note;
  if (timing.kind == Timing::Kind::kCapped) return "> " + figure(1000 * timing.seconds);
  const char* mark = timing.check == Check::kWrong        ? " WRONG"
                     : timing.check == Check::kUnverified ? " ?"
                                                          : "";
  return figure(1000 * timing.seconds) + mark;
}

std::string table_line(const std::vector<std::string>& cells) {
  std::string line = "|";
  for (const std::string& text : cells) line += " " + text + " |";
  return line + "\n";
}

std::string table_head(const std::vector<std::string>& cells) {
  return table_line(cells) + table_line(std::vector<std::string>(cells.size(), "---"));
}

std::string rows_table(const std::vector<Row>& rows) {
  std::vector<std::string> head{"Field", "Degree", "Route", "MB"};
  const std::size_t fixed = head.size();
  for (const Row& row : rows) {
    for (const Timing& timing : row.timings) {
      if (std::find(head.begin(), head.end(), timing.name) == head.end())
        head.push_back(timing.name);
    }
  }
  std::string text = table_head(head);
  for (const Row& row : rows) {
    const Timing& ours = row.timings.front();
    std::vector<std::string> cells{row.field, std::to_string(row.degree),
                                   ours.measured() ? ours.note : "",
                                   std::to_string(ours.peak_bytes / 1000000)};
    cells.resize(head.size());
    for (const Timing& timing : row.timings) {
      cells[std::find(head.begin() + fixed, head.end(), timing.name) - head.begin()] = cell(timing);
    }
    text += table_line(cells);
  }
  return text + "\nMilliseconds of CPU time. \">\" is a cap; \"?\" is an output that no test " +
         "confirmed within --check-cap.\n";
}

}  // namespace

std::optional<double> Row::products(const Timing& timing) const {
  const auto unit = std::ranges::find(timings, kProductName, &Timing::name);
  const bool timed = timing.measured() || timing.kind == Timing::Kind::kCapped;
  if (!timed || unit == timings.end() || !unit->measured()) return std::nullopt;
  return timing.seconds / std::max(unit->seconds, 1e-9);
}

std::string Goal::outcome() const {
  if (side == Side::kNone) return "";
  if (!value) return "undecided";
  if (side == Side::kAtMost) return *value <= bound ? "met" : "missed";
  return *value >= bound ? "met" : lower_bound ? "undecided" : "missed";
}

std::optional<double> fitted_exponent(const std::vector<std::pair<double, double>>& points) {
  double mean = 0;
  for (const auto& point : points)
    mean += std::log(point.first) / static_cast<double>(points.size());
  double variance = 0;
  double covariance = 0;
  for (const auto& [x, y] : points) {
    variance += (std::log(x) - mean) * (std::log(x) - mean);
    covariance += (std::log(x) - mean) * std::log(y);
  }
  if (variance < 1e-12) return std::nullopt;
  return covariance / variance;
}

std::string describe(const Row& row) {
  std::string line = "GF(" + row.field + "), degree " + std::to_string(row.degree) + " (ms):";
  for (const Timing& timing : row.timings) line += "  " + timing.name + " " + cell(timing);
  return line;
}

std::string to_text(const Suite& suite) {
  std::string text = "## " + suite.name + "\n\n";
  if (!suite.rows.empty()) text += rows_table(suite.rows) + "\n";
  if (suite.goals.empty()) return text;
  text += table_head({"Figure", "Measured", "Target", "Outcome"});
  for (const Goal& goal : suite.goals) {
    const char* side = goal.side == Goal::Side::kAtLeast ? "at least " : "at most ";
    text += table_line(
        {goal.what, goal.value ? (goal.lower_bound ? "> " : "") + figure(*goal.value) : "none",
         goal.side == Goal::Side::kNone ? "" : side + figure(goal.bound), goal.outcome()});
  }
  return text + "\n";
}

std::string to_json(const std::vector<Suite>& suites) {
  using Json = nlohmann::ordered_json;
  Json all = Json::object();
  for (const Suite& suite : suites) {
    Json rows = Json::array();
    for (const Row& row : suite.rows) {
      Json timings = Json::object();
      for (const Timing& t : row.timings) {
        timings[t.name] = {{"kind", kKindNames.at(static_cast<int>(t.kind))},
                           {"seconds", t.seconds},
                           {"runs", t.runs},
                           {"peak_bytes", t.peak_bytes},
                           {"output", kCheckNames.at(static_cast<int>(t.check))},
                           {"note", t.note}};
        if (const auto products = row.products(t)) timings[t.name]["products"] = *products;
      }
      rows.push_back({{"field", row.field}, {"degree", row.degree}, {"timings", timings}});
    }
    Json goals = Json::array();
    for (const Goal& goal : suite.goals) {
      Json entry = {{"what", goal.what},
                    {"value", goal.value ? Json(*goal.value) : Json()},
                    {"value_is_lower_bound", goal.lower_bound}};
      if (goal.side != Goal::Side::kNone) {
        entry[goal.side == Goal::Side::kAtLeast ? "at_least" : "at_most"] = goal.bound;
        entry["outcome"] = goal.outcome();
      }
      goals.push_back(entry);
    }
    all[suite.name] = {{"rows", rows}, {"goals", goals}};
  }
  return Json{{"format", 1}, {"suites", all}}.dump(1, ' ', false, Json::error_handler_t::replace) +
         "\n";
}

}  // namespace irred::bench
