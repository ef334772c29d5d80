#include "properties/findings/saved.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "properties/files.hpp"

namespace irred::properties {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

void add_saved_json(const json& value, Saved& saved) {
  if (value.is_string()) {
    saved.signatures.emplace(parse_signature(value), parse_signature(value));
  } else if (value.is_array()) {
    for (const json& entry : value) add_saved_json(entry, saved);
  } else if (value.is_object() && value.contains("findings")) {
    require_format(value, kReportFormat, "report");
    saved.has_report = saved.has_report || value.contains("result");
    add_saved_json(value.at("findings"), saved);
    if (value.contains("known")) add_saved_json(value.at("known"), saved);
  } else if (value.is_object() && value.contains("signature") && value.contains("request")) {
    saved.add(read_finding(value));
  } else if (value.is_object() && value.contains("signature")) {
    add_saved_json(value.at("signature"), saved);
  } else {
    throw InvalidInput(
        "expected a finding with its \"signature\", a report, or a list of findings");
  }
}

void add_saved_text(const std::string& text, Saved& saved) {
  constexpr const char* kBlank = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kBlank);
  if (first != std::string::npos && (text[first] == '{' || text[first] == '[')) {
    const bool list = text[first] == '[';
    add_saved_json(oracles::parse_object(list ? "{\"findings\":" + text + "}" : text), saved);
    return;
  }
  std::string lines = text;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i] == '\r' && lines[i + 1] != '\n') lines[i] = '\n';
  }
  std::istringstream stream(lines);
  std::uint64_t number = 0;
  for (std::string line; std::getline(stream, line);) {
    ++number;
    std::ranges::replace(line, '\t', ' ');
    line.insert(0, " ");
    line.resize(std::min(line.find(" #"), line.size()));
    line.erase(line.find_last_not_of(kBlank) + 1);
    line.erase(0, line.find_first_not_of(kBlank));
    if (line.empty()) continue;
    if (std::ranges::count(line, ':') < 2) {
      throw InvalidInput("line " + std::to_string(number) +
                         " is not a signature, which has the form library:routine:symptom...");
    }
    add_saved_json(line, saved);
  }
}

}  // namespace

Finding load_finding(const fs::path& path) {
  Finding finding;
  read_named(path,
             [&](const std::string& text) { finding = read_finding(oracles::parse_object(text)); });
  return finding;
}

void Saved::add(const Finding& finding) {
  findings.push_back(finding);
  signatures[finding.signature] = full_signature(finding);
  for (const Signature& other : finding.also) signatures.emplace(other, other);
}

std::optional<Signature> Saved::cover(const Signature& met) const {
  if (signatures.contains(met)) return met;
  for (const auto& [written, meant] : signatures) {
    if (covers(meant, met)) return written;
  }
  return std::nullopt;
}

bool Saved::may_cover(const Signature& met) const {
  return std::ranges::any_of(signatures, [&](const auto& entry) {
    Signature known = entry.second;
    if (known.symptom == kInverted) known.symptom = met.symptom;
    if (known.words == kItsInput) known.words.clear();
    return properties::may_cover(known, met);
  });
}

void load_saved(const fs::path& path, Saved& saved) {
  std::error_code ignored;
  std::vector<fs::path> files = {path};
  if (fs::is_directory(path, ignored)) {
    files = fs::exists(path / "report.json") ? std::vector{path / "report.json"} : json_files(path);
  }
  for (const fs::path& file : files) {
    read_named(file, [&](const std::string& text) { add_saved_text(text, saved); });
  }
}

std::vector<fs::path> finding_files(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_directory(path, ignored)) return {path};
  if (fs::exists(path / "report.json", ignored)) return {path / "report.json"};
  std::vector<fs::path> files = json_files(path);
  for (const fs::path& below : std::set<fs::path>(fs::directory_iterator(path), {})) {
    if (fs::is_directory(below, ignored) && !below.filename().string().starts_with('.'))
      std::ranges::copy(finding_files(below), std::back_inserter(files));
  }
  return files;
}

}  // namespace irred::properties
