// An audit on disk. report.json says what is audited and whether the work is finished, and
// records.jsonl grows by a line for each item, so a kill loses at most the line being written.
#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>

#include "cli/tables/backlog.hpp"
#include "cli/tables/printer.hpp"
#include "properties/reports/report.hpp"

namespace irred::tables {

/// The "kind" of an audit's report.json.
inline constexpr std::string_view kAuditKind = "check";
/// Format 2 added the claims to format 1, and format 3 each entry's source and what was unused.
inline constexpr int kAuditFormat = 3;

struct AuditReport {
  Presentation presentation;
  /// All that the records depend on, by name: the inputs' fingerprints and the options.
  std::map<std::string, std::string> identity;
  properties::Shard shard;
  std::optional<std::uint64_t> items;  ///< In all shards together. No value until finished.
  int format = kAuditFormat;
};

class AuditFolder {
 public:
  /// Makes the folder, or takes up the same audit where it stopped and passes `kept` each of its
  /// records. Throws InvalidInput if the folder holds other work or is in use. If it is of an older
  /// format, its records go to earlier() instead, as its table may now be read otherwise.
  AuditFolder(std::filesystem::path path, AuditReport report,
              const std::function<void(const Record&)>& kept);

  [[nodiscard]] std::uint64_t records_kept() const { return records_kept_; }
  [[nodiscard]] std::uint64_t records_found() const { return records_found_; }
  Backlog& earlier() { return earlier_; }

  /// These throw std::system_error if the disk takes no more.
  void append(const std::vector<Record>& records);
  void finish(std::uint64_t items);

 private:
  struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  std::filesystem::path path_;
  AuditReport report_;
  std::unique_ptr<std::FILE, Closer> records_;
  std::uint64_t records_kept_ = 0, records_found_ = 0;
  Backlog earlier_;
};

/// Prints what the single run prints, and leaves its folder in `into`. Throws InvalidInput, before
/// printing anything, if a shard is missing, repeated, unfinished, damaged or of another audit.
cli::ExitCode merge_audits(const std::vector<std::string>& paths,
                           const std::filesystem::path& into);

}  // namespace irred::tables
