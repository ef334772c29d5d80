// The other libraries' constructors, each in its adapter's process.
#pragma once

#include <map>
#include <optional>

#include "bench/isolate.hpp"
#include "oracles/worker.hpp"

namespace irred::bench {

/// "pari", "ntl" and "flint": the one that is usually fastest comes first.
const std::vector<std::string>& peer_names();

class Peers {
 public:
  /// PARI's ffinit, NTL's BuildIrred or FLINT's random monic irreducible, on the fitting type.
  /// Another library tests each distinct output.
  Timing time(const std::string& name, const FieldSpec& field, std::uint64_t degree,
              const Effort& effort);

  /// Adds a timing for each peer. Only the fastest matters, so each is capped a little above the
  /// best before it.
  void add_all(Row& row, const FieldSpec& field, Effort effort);

  /// The verdict of a library other than `maker`, given at most `cap` seconds.
  Check check(const std::string& maker, const FieldSpec& field, std::uint64_t degree,
              const Polynomial& f, double cap);

 private:
  /// Null for a library that is not installed.
  oracles::Worker* worker(const std::string& name);

  std::map<std::string, std::optional<oracles::Worker>> workers_;
  // A worker's cap is on the wall clock. On a busy machine it is stretched by this factor, so that
  // the peer still gets its CPU time.
  double stretch_ = 1.1;
};

}  // namespace irred::bench
