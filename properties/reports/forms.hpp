// The forms of a report for people, and what they all say in the same words.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "properties/reports/report.hpp"

namespace irred::properties {

/// For a terminal: what each library answered, the findings, and the result. A pass fits in twenty
/// lines, unless it is `verbose`.
std::string summary_text(const Report& report, const std::filesystem::path& folder,
                         const std::string& program = "irred", bool verbose = false);

/// The end of a library's standard error, such as a traceback, as indented lines.
std::string stderr_text(const std::string& standard_error);

/// One HTML page, with no script and nothing to fetch: the verdict, the findings, the known faults
/// and notes, and then what was covered.
std::string page_text(const Report& report, const ReplayContext& where = {});

/// JUnit XML. Each finding is one failure, and each reason why the run is undecided is one error.
/// Known faults, notes and work that was not done are skipped tests.
std::string junit_text(const Report& report, const ReplayContext& where = {});

struct Fact {
  std::string label;
  std::string text;
  bool literal = false;  ///< Mathematics or a machine's words, not a sentence.
};

/// The input, the reply, the proof and the replay command, as seen from the report folder. A
/// finding that is muted has no file to replay, and is given no `where`.
std::vector<Fact> finding_facts(const Finding& finding, const ReplayContext* where);

/// The finding as Markdown for a bug tracker. It assumes no knowledge of irred.
std::string finding_markdown(const Finding& finding);

/// How many wrong answers of each routine were muted, and where.
std::vector<std::string> muted_lines(const Report& report);
/// What the opening probe learnt of the routines' domains.
std::vector<std::string> domain_lines(const Report& report);
/// Each request that was too slow, and so lowered a limit on degrees.
std::vector<std::string> slow_lines(const Report& report);

/// The text with each control character as '?', so that what a library wrote stays text.
std::string printable(std::string text);
/// "1,234".
std::string grouped(std::uint64_t count);
/// "1 case", "2 cases".
std::string counted(std::uint64_t count, const std::string& noun);
/// "2/8".
std::string shard_text(const Shard& shard);
/// "3 unsupported, 1 slow", or nothing if every question was answered.
std::string unanswered_text(const Tally& tally);

/// The entry of a map, or a value of zeros.
template <typename Map>
const typename Map::mapped_type& entry_of(const Map& map, const typename Map::key_type& key) {
  static const typename Map::mapped_type none{};
  const auto found = map.find(key);
  return found == map.end() ? none : found->second;
}

}  // namespace irred::properties
