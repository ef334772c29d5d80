// Reading and writing reports, findings and lists of known faults.
#include "properties/store.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>
#include <system_error>

#include "properties/reports/junit.hpp"
#include "properties/reports/page.hpp"

namespace irred::properties {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

// For text that was meant as JSON and is not, where it goes wrong.
std::string place_of_syntax_error(const std::string& text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return "";
  try {
    const json parsed = json::parse(text);
  } catch (const json::parse_error& error) {
    const std::string_view before = std::string_view(text).substr(0, error.byte - 1);
    return "line " + std::to_string(std::ranges::count(before, '\n') + 1) +
           " is not valid JSON in UTF-8";
  } catch (const json::exception&) {
    return "";
  }
  return "";
}

template <typename Read>
auto naming(const fs::path& path, const Read& read) {
  const std::string text = read_whole(path);
  try {
    return read(text);
  } catch (const InvalidInput& error) {
    const std::string place = place_of_syntax_error(text);
    throw InvalidInput(path.string() + ": " + (place.empty() ? error.what() : place));
  }
}

std::vector<fs::path> json_files(const fs::path& folder) {
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const bool hidden = entry.path().filename().string().starts_with('.');
    if (entry.path().extension() == ".json" && !hidden) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

void add_saved_json(const json& value, Saved& saved) {
  if (value.is_string()) {
    saved.signatures.insert(value.get<std::string>());
  } else if (value.is_array()) {
    for (const json& entry : value) add_saved_json(entry, saved);
  } else if (value.is_object() && value.contains("findings")) {
    require_format(value, kReportFormat, "report");
    add_saved_json(value.at("findings"), saved);
    if (value.contains("known")) add_saved_json(value.at("known"), saved);
  } else if (value.is_object() && value.contains("signature")) {
    if (value.contains("request")) saved.findings.push_back(read_finding(value));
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
    saved.signatures.insert(line);
  }
}

}  // namespace

Finding load_finding(const fs::path& path) {
  return naming(path,
                [](const std::string& text) { return read_finding(oracles::parse_object(text)); });
}

fs::path report_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored) ? path / "report.json" : path;
}

Report load_report(const fs::path& path) { return naming(report_file(path), parse_report); }

std::string load_report_kind(const fs::path& path) {
  return naming(report_file(path), [](const std::string& text) {
    const json kind = oracles::parse_object(text).value("kind", json());
    if (!kind.is_string()) throw InvalidInput("not a report: it has no \"kind\"");
    return kind.get<std::string>();
  });
}

Saved load_saved(const fs::path& path) {
  std::error_code ignored;
  std::vector<fs::path> files = {path};
  if (fs::is_directory(path, ignored)) {
    files = fs::exists(path / "report.json") ? std::vector{path / "report.json"} : json_files(path);
  }
  Saved saved;
  for (const fs::path& file : files) {
    naming(file, [&](const std::string& text) { add_saved_text(text, saved); });
  }
  return saved;
}

ReportFolder::ReportFolder(fs::path path, const std::set<std::string>& keep)
    : path_(std::move(path)) {
  make_report_folder(path_);
  make_report_folder(path_ / "findings");
  std::set<fs::path> kept;
  for (const std::string& signature : keep) kept.insert(file_name({.signature = signature}));
  for (const fs::path& file : json_files(path_ / "findings")) {
    if (kept.contains(file.filename())) continue;
    make_report_folder(path_ / "earlier-findings");
    fs::rename(file, path_ / "earlier-findings" / file.filename());
  }
}

void ReportFolder::save(const Report& report) {
  std::map<std::string, std::string> current;
  for (const Finding& finding : report.findings) {
    current[file_name(finding)] =
        finding_json(finding).dump(1, ' ', false, json::error_handler_t::replace) + "\n";
  }
  for (const auto& [name, text] : current) {
    if (written_[name] != text) write_whole(path_ / "findings" / name, text);
  }
  write_whole(path_ / "report.json", report_text(report));
  write_whole(path_ / "junit.xml", junit_text(report));
  write_whole(path_ / "index.html", page_text(report));
  for (const auto& [name, text] : written_) {
    if (!current.contains(name)) fs::remove(path_ / "findings" / name);
  }
  written_ = std::move(current);
}

}  // namespace irred::properties
