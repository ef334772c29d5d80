// From an item of a table to its record: our verdict, which is proved, and what each library that
// was asked for says to it.
#pragma once

#include "cli/forecast.hpp"
#include "cli/tables/conway.hpp"
#include "cli/tables/entry.hpp"
#include "cli/tables/record.hpp"
#include "oracles/builtin.hpp"
#include "oracles/order/primitivity.hpp"

namespace irred::tables {

struct Questions {
  oracles::Primitivity* primitivity = nullptr;  ///< If that is asked.
  std::vector<oracles::Builtin> libraries{};
  std::optional<double> seconds{};      ///< For one entry, for us and for each library.
  const ConwayIndex* conway = nullptr;  ///< If that is asked. It needs `primitivity` too.
  bool minimal_weight = false;
  cli::Forecast::Show show_progress{};  ///< Of a long test, from any thread.
  bool normal = false;
  std::function<void(const Entry&)> on_entry{};  ///< Told of each before its test, from any thread.
};

/// Serves one thread, as it keeps a process for each library.
class Auditor {
 public:
  Auditor(const Questions& questions, oracles::Cancel stop)
      : questions_(questions), stop_(std::move(stop)) {}

  /// Leaves the index and the input to the caller. Throws Cancelled once `stop` returns true.
  /// An `earlier` record of the same polynomial keeps its verdicts.
  Record audit(const Item& item, const std::optional<Record>& earlier);

 private:
  void judge(const expression::NamedField& field, const Polynomial& f, Record& record) const;
  void consult_libraries(oracles::Request request, Record& record);

  const Questions& questions_;
  oracles::Cancel stop_;
  std::vector<oracles::Worker> workers_;
};

}  // namespace irred::tables
