// What users have saved: findings, and the signatures of faults that they accept.
#pragma once

#include <filesystem>
#include <map>

#include "properties/findings/finding.hpp"

namespace irred::properties {

/// Throws InvalidInput with the file's name.
Finding load_finding(const std::filesystem::path& path);

/// What --known and --regress name.
struct Saved {
  /// Each signature as it was written, and what it stands for.
  std::map<Signature, Signature> signatures{};
  std::vector<Finding> findings{};  ///< Those of the signatures that came with a request.
  bool has_report = false;

  void add(const Finding& finding);
  /// The signature, as it was written, that covers this one.
  [[nodiscard]] std::optional<Signature> cover(const Signature& met) const;
  /// Whether one might, wherever the failure shrinks to.
  [[nodiscard]] bool may_cover(const Signature& met) const;
};

/// Adds a finding, a report, a JSON list of findings or signatures, a folder of findings, a report
/// folder, or text with one signature a line and comments after '#'.
void load_saved(const std::filesystem::path& path, Saved& saved);

/// The path, or if it is a folder the JSON files in it and below it. A report folder gives its
/// report.
std::vector<std::filesystem::path> finding_files(const std::filesystem::path& path);

}  // namespace irred::properties
