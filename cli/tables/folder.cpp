#include "cli/tables/folder.hpp"

#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <nlohmann/json.hpp>
#include <system_error>

#include "oracles/json_values.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/shards.hpp"

namespace irred::tables {
namespace {

namespace fs = std::filesystem;

constexpr const char* kRecordsFile = "records.jsonl";

void save_audit_report(const fs::path& folder, const AuditReport& report) {
  using nlohmann::json;
  const std::vector<std::string>& claims = report.presentation.claims;
  json object{{"format", report.format},
              {"kind", kAuditKind},
              {"inputs", report.presentation.inputs},
              {"json", report.presentation.json},
              {"primitive", report.presentation.primitive},
              {"identity", report.identity},
              {"shard", report.shard.number},
              {"shards", report.shard.count},
              {"finished", report.items.has_value()},
              {"items", report.items ? json(*report.items) : json()}};
  if (!claims.empty()) object["claims"] = claims;
  properties::write_whole(folder / "report.json",
                          object.dump(2, ' ', false, json::error_handler_t::replace) + "\n");
}

AuditReport load_audit_report(const fs::path& file) {
  const std::string text = properties::read_whole(file);
  try {
    const nlohmann::json object = oracles::parse_object(text);
    if (object.value("kind", "") != kAuditKind) throw InvalidInput("not a report of irred check");
    const int format = object.at("format");
    if (format != kAuditFormat && format != (object.contains("claims") ? 2 : 1)) {
      throw InvalidInput("its format is unknown, so it needs a newer irred");
    }
    AuditReport report{{object.at("inputs"), object.at("json"), object.at("primitive")},
                       object.at("identity"),
                       {object.at("shard"), object.at("shards")},
                       std::nullopt,
                       format};
    if (object.contains("claims")) object["claims"].get_to(report.presentation.claims);
    for (const std::string& name : report.presentation.claims) {
      if (std::ranges::count(kClaimNames, name) == 0) {
        throw InvalidInput("it has an unknown claim, so it needs a newer irred");
      }
    }
    if (!object.at("items").is_null()) report.items = object["items"].get<std::uint64_t>();
    if (report.shard.number < 1 || report.shard.number > report.shard.count) {
      throw InvalidInput("there is no such shard");
    }
    return report;
  } catch (const std::exception& error) {
    throw InvalidInput(file.string() + ": " + oracles::printable(error.what(), 200));
  }
}

// The name of something in which two audits differ, or nothing.
std::string audit_difference(const AuditReport& a, const AuditReport& b) {
  for (const auto& [name, value] : a.identity) {
    const auto other = b.identity.find(name);
    if (other == b.identity.end() || other->second != value) return oracles::printable(name, 40);
  }
  for (const auto& [name, value] : b.identity) {
    if (!a.identity.contains(name)) return oracles::printable(name, 40);
  }
  return "";
}

// A shard's records, as far as they are whole and in their order.
class StoredRecords {
 public:
  StoredRecords(const fs::path& folder, const AuditReport& report)
      : path_(folder / kRecordsFile),
        inputs_(report.presentation.inputs.size()),
        index_(report.shard.number - 1),
        step_(report.shard.count) {}

  // The file is closed in between, as there may be more shards than descriptors.
  std::optional<Record> next() {
    std::ifstream file(path_, std::ios::binary);
    file.seekg(static_cast<std::streamoff>(good_bytes_));
    std::string line;
    if (!std::getline(file, line) || file.eof()) return std::nullopt;
    try {
      Record record = parse_stored_line(line);
      if (record.index != index_ || record.input >= inputs_) return std::nullopt;
      index_ += step_;
      good_bytes_ += line.size() + 1;
      return record;
    } catch (const InvalidInput&) {
      return std::nullopt;
    }
  }

  [[nodiscard]] std::uint64_t good_bytes() const { return good_bytes_; }

 private:
  fs::path path_;
  std::uint64_t inputs_, index_, step_;
  std::uint64_t good_bytes_ = 0;
};

struct StoredShard {
  fs::path folder;
  AuditReport report;
};

void for_each_merged(const std::vector<StoredShard>& shards, std::uint64_t items,
                     const std::function<void(const Record&)>& take) {
  std::vector<StoredRecords> records;
  records.reserve(shards.size());
  for (const StoredShard& shard : shards) records.emplace_back(shard.folder, shard.report);
  for (std::uint64_t index = 0; index < items; ++index) {
    const std::optional<Record> record = records[index % shards.size()].next();
    if (!record) {
      throw InvalidInput((shards[index % shards.size()].folder / kRecordsFile).string() +
                         " is damaged or cut short; run that shard again");
    }
    take(*record);
  }
}

[[noreturn]] void fail_to_write(const fs::path& folder) {
  throw std::system_error(errno, std::generic_category(),
                          "cannot write " + (folder / kRecordsFile).string());
}

}  // namespace

AuditFolder::AuditFolder(fs::path path, AuditReport report,
                         const std::function<void(const Record&)>& kept)
    : path_(std::move(path)), report_(std::move(report)) {
  std::error_code error;
  fs::create_directories(path_, error);
  const bool resumed = !error && fs::exists(path_ / "report.json", error);
  bool migrates = false;
  if (resumed) {
    const AuditReport earlier = load_audit_report(path_ / "report.json");
    migrates = earlier.format != report_.format;
    const std::string difference =
        earlier.shard == report_.shard ? audit_difference(earlier, report_) : "--shard";
    if (!difference.empty()) {
      throw InvalidInput(path_.string() + " holds another audit, which differs in " + difference +
                         "; remove it, or give --report another folder");
    }
  }
  records_.reset(std::fopen((path_ / kRecordsFile).c_str(), "ae"));
  if (!records_) {
    throw InvalidInput("cannot write in " + path_.string() + ": " +
                       std::generic_category().message(errno));
  }
  if (flock(fileno(records_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw InvalidInput(path_.string() + " is in use by another run");
  }
  StoredRecords stored(path_, report_);
  for (std::optional<Record> record; resumed && (record = stored.next()); ++records_found_) {
    if (!migrates) {
      kept(*record);
    } else if (!earlier_.push(*record)) {
      break;
    }
  }
  records_kept_ = migrates ? 0 : records_found_;
  fs::resize_file(path_ / kRecordsFile, migrates ? 0 : stored.good_bytes());
  report_.items.reset();
  save_audit_report(path_, report_);
}

void AuditFolder::append(const std::vector<Record>& records) {
  for (const Record& record : records) {
    if (std::fputs((stored_line(record) + "\n").c_str(), records_.get()) < 0) fail_to_write(path_);
  }
  if (std::fflush(records_.get()) != 0) fail_to_write(path_);
}

void AuditFolder::finish(std::uint64_t items) {
  if (fsync(fileno(records_.get())) != 0 && errno != EINVAL) fail_to_write(path_);
  report_.items = items;
  save_audit_report(path_, report_);
}

cli::ExitCode merge_audits(const std::vector<std::string>& paths, const fs::path& into) {
  std::vector<StoredShard> shards;
  std::vector<properties::ShardStatus> statuses;
  for (const std::string& path : paths) {
    const fs::path file = properties::report_file(path);
    shards.push_back({file.parent_path(), load_audit_report(file)});
    const AuditReport& report = shards.back().report;
    const AuditReport& first = shards.front().report;
    std::string difference = audit_difference(first, report);
    if (difference.empty() && first.format != report.format) {
      difference = "format; to update the older one, run its command again";
    }
    if (difference.empty() && first.items && report.items && first.items != report.items) {
      difference = "the number of entries";
    }
    if (!difference.empty()) {
      std::string message = "mismatched shards: " + paths[0];
      throw InvalidInput(
          message.append(" and ").append(path).append(" differ in ").append(difference));
    }
    statuses.push_back({path, report.shard, report.items.has_value()});
  }
  properties::require_every_shard(statuses);
  std::ranges::sort(shards, {}, [](const StoredShard& shard) { return shard.report.shard.number; });
  AuditReport whole = shards.front().report;
  whole.shard = {};
  const std::uint64_t items = whole.items.value_or(0);
  if (items == 0) throw InvalidInput("the shards hold no entries");
  for_each_merged(shards, items, [](const Record&) {});

  AuditFolder folder(into, whole, [](const Record&) {});
  Printer printer(whole.presentation);
  for_each_merged(shards, items, [&](const Record& record) {
    if (record.index >= folder.records_kept()) folder.append({record});
    printer.print(record);
  });
  folder.finish(items);
  return printer.conclude();
}

}  // namespace irred::tables
