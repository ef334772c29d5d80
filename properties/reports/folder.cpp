#include "properties/reports/folder.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <sstream>

#include "properties/reports/forms.hpp"

namespace irred::properties {

namespace fs = std::filesystem;
using nlohmann::json;

fs::path report_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored) ? path / "report.json" : path;
}

Report load_report(const fs::path& path) {
  Report report;
  read_named(report_file(path), [&](const std::string& text) { report = parse_report(text); });
  return report;
}

std::string load_report_kind(const fs::path& path) {
  json kind;
  read_named(report_file(path), [&](const std::string& text) {
    kind = oracles::parse_object(text).value("kind", json());
    if (!kind.is_string()) throw InvalidInput("not a report: it has no \"kind\"");
  });
  return kind.get<std::string>();
}

std::string program_name() {
  std::error_code ignored;
  const fs::path program = fs::canonical("/proc/self/exe", ignored);
  const char* search = std::getenv("PATH");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
  std::istringstream folders(search == nullptr ? "" : search);
  for (std::string folder; std::getline(folders, folder, ':');) {
    const fs::path found = fs::canonical(fs::path(folder) / "irred", ignored);
    if (found.empty() || !fs::is_regular_file(found, ignored)) continue;
    if (found == program && folder.starts_with('/')) return "irred";
    break;
  }
  const std::string near = fs::relative(program, ignored).string();
  if (near.empty() || near.starts_with("..")) return program.empty() ? "irred" : program.string();
  return near.find('/') == std::string::npos ? "./" + near : near;
}

ReportFolder::ReportFolder(fs::path path, const std::set<Signature>& keep,
                           const std::string& program)
    : path_(std::move(path)), lock_(path_) {
  make_report_folder(path_ / "findings");
  const fs::path back = fs::relative(fs::current_path(), path_);
  const bool below = !fs::relative(path_).string().starts_with("..");
  where_ = {program, below ? back.string() : fs::current_path().string()};
  if (where_.program != "irred") where_.program = fs::path(where_.way_back) / where_.program;
  std::set<fs::path> kept;
  for (const Signature& signature : keep) kept.insert(file_name(signature));
  for (const fs::path& file : json_files(path_ / "findings")) {
    if (kept.contains(file.filename())) continue;
    make_report_folder(path_ / "earlier-findings");
    fs::rename(file, path_ / "earlier-findings" / file.filename());
  }
}

void ReportFolder::save(const Report& report) {
  std::map<std::string, std::string> current;
  for (const Finding& finding : report.findings) {
    current[file_name(finding.signature)] =
        finding_json(finding).dump(1, ' ', false, json::error_handler_t::replace) + "\n";
  }
  for (const auto& [name, text] : current) {
    if (written_[name] != text) write_whole(path_ / "findings" / name, text);
  }
  write_whole(path_ / "report.json", report_text(report));
  write_whole(path_ / "junit.xml", junit_text(report, where_));
  write_whole(path_ / "index.html", page_text(report, where_));
  for (const auto& [name, text] : written_) {
    if (!current.contains(name)) fs::remove(path_ / "findings" / name);
  }
  written_ = std::move(current);
}

}  // namespace irred::properties
