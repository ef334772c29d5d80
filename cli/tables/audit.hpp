// Running an audit on several threads. Each thread reads the next item in its turn and judges it,
// and records are delivered in the order of the input. Only a bounded number wait in memory, which
// so does not grow with the table.
#pragma once

#include "cli/tables/auditor.hpp"
#include "cli/tables/backlog.hpp"
#include "cli/tables/input.hpp"
#include "properties/reports/report.hpp"

namespace irred::tables {

struct Audit {
  std::vector<Input> inputs{};
  ReadOptions reading{};
  Questions questions{};
  /// Shard I of N has the items whose index is I - 1 modulo N.
  properties::Shard shard{};
  std::uint64_t already_done = 0;  ///< Of the shard's items, which are passed over.
  /// The shard's records from a folder of an older format. One is used again if its item is still
  /// read as the same polynomial.
  Backlog* earlier = nullptr;
  unsigned jobs = 1;
};

/// Takes the records that are ready, and the share of the input that has been read, if known. It is
/// called by one thread at a time.
using Delivery = std::function<void(const std::vector<Record>&, std::optional<double> share)>;

/// Reads the entries of all shards into the index, before the audit itself.
void index_entries(Audit& audit, ConwayIndex& index);

/// Gives the number of items in all shards.
std::uint64_t run_audit(const Audit& audit, const Delivery& deliver);

}  // namespace irred::tables
