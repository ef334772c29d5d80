// What a benchmark run yields, as plain values, and its three renderings.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace irred::bench {

/// What became of the outputs that were timed, from best to worst.
enum class Check { kNoOutput, kVerified, kUnverified, kWrong };

struct Timing {
  enum class Kind {
    kMeasured,
    kCapped,   ///< `seconds` is only a lower bound.
    kSkipped,  ///< Not run; `note` says why.
    kFailed
  };
  std::string name;
  Kind kind = Kind::kSkipped;
  double seconds = 0;  ///< CPU time, the median over the runs.
  int runs = 0;
  std::uint64_t peak_bytes = 0;
  Check check = Check::kNoOutput;
  double check_seconds = 0;  ///< The CPU time of the first check of a certificate.
  std::string note = {};     ///< The constructions used, or the reason for having no figure.

  [[nodiscard]] bool measured() const { return kind == Kind::kMeasured && check != Check::kWrong; }
};

/// The name of the timing that is a row's unit.
inline constexpr const char* kProductName = "ntl product";

struct Row {
  std::string field;
  std::uint64_t degree = 0;
  std::vector<Timing> timings;  ///< Ours comes first.
  std::uint64_t bits = 0;       ///< Of the field's order, where the row is a place on the map.

  /// A timing of the row in its unit, if there are both.
  [[nodiscard]] std::optional<double> products(const Timing& timing) const;
};

/// A figure, and the bound that it is held to if it has one.
struct Goal {
  enum class Side { kNone, kAtLeast, kAtMost };
  std::string what;
  std::optional<double> value;  ///< None when a timing is missing.
  Side side = Side::kNone;
  double bound = 0;
  bool lower_bound = false;  ///< The value comes from a capped peer; the true one is larger.

  /// "met", "missed", "undecided", or "" without a bound.
  [[nodiscard]] std::string outcome() const;
};

struct Suite {
  std::string name;
  std::vector<Row> rows = {};
  std::vector<Goal> goals = {};
};

/// The slope of log y against log x, by least squares. None for fewer than two distinct x.
std::optional<double> fitted_exponent(const std::vector<std::pair<double, double>>& points);

/// One line, for progress.
std::string describe(const Row& row);
/// Markdown tables.
std::string to_text(const Suite& suite);
std::string to_json(const std::vector<Suite>& suites);
/// Seconds against degree, log-log, with one line for each timing's name.
std::string to_svg(const Suite& suite);
/// The field's size against the degree, coloured by the first timing in products.
std::string to_map_svg(const Suite& suite);

}  // namespace irred::bench
