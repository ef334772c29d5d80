// Reports on disk. A file appears whole or not at all.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "properties/files.hpp"
#include "properties/reports/report.hpp"

namespace irred::properties {

/// Throws InvalidInput with the file's name. A report may be named by its folder.
Report load_report(const std::filesystem::path& path);

/// The "kind" of any command's report.
std::string load_report_kind(const std::filesystem::path& path);

/// The path itself, or the report.json in it if it is a folder.
std::filesystem::path report_file(const std::filesystem::path& path);

/// How a shell in the working folder names the running program.
std::string program_name();

class ReportFolder {
 public:
  /// Makes the folder. Files of an earlier run's findings move to earlier-findings/, except those
  /// with a signature in `keep`. Throws InvalidInput if the folder cannot be written, or another
  /// run has it. Replay commands start with `program`.
  explicit ReportFolder(std::filesystem::path path, const std::set<Signature>& keep = {},
                        const std::string& program = "irred");

  /// Writes the findings that changed, then report.json, junit.xml and index.html.
  void save(const Report& report);

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
  FolderLock lock_;
  ReplayContext where_;
  std::map<std::string, std::string> written_;  // The text of each finding's file, by its name.
};

}  // namespace irred::properties
