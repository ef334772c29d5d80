#include "bench/suites.hpp"

#include <algorithm>
#include <map>

#include "bench/peers.hpp"
#include "bench/sweep.hpp"
#include "bench/trials.hpp"
#include "cli/expression/expression.hpp"

namespace irred::bench {
namespace {

using Degrees = std::vector<std::uint64_t>;
using Side = Goal::Side;

constexpr const char* kPrime30 = "998244353";

Field field_named(const std::string& name) { return Field(expression::parse_order(name)); }

std::string place_of(const Row& row) {
  return "GF(" + row.field + "), degree " + std::to_string(row.degree);
}

std::optional<double> time_ratio(const Timing& a, const Timing& b) {
  if (!a.measured() || !b.measured()) return std::nullopt;
  return a.seconds / std::max(b.seconds, 1e-9);
}

/// How many times faster our timing, the row's first, is than the fastest of those from `first` on.
Goal speed_up(const Row& row, std::size_t first, const std::string& than, double target) {
  Goal goal{place_of(row) + ": times faster than " + than, {}, Side::kAtLeast, target};
  if (!row.timings[0].measured()) return goal;
  for (std::size_t i = first; i < row.timings.size(); ++i) {
    const Timing& peer = row.timings[i];
    if (!peer.measured() && peer.kind != Timing::Kind::kCapped) continue;
    const double ratio = peer.seconds / std::max(row.timings[0].seconds, 1e-9);
    if (goal.value && ratio >= *goal.value) continue;
    goal.value = ratio;
    goal.lower_bound = !peer.measured();
  }
  return goal;
}

/// The exponent of our timings in the rows from `first` on. None if one of them is missing.
std::optional<double> exponent_from(const Suite& suite, std::size_t first) {
  std::vector<std::pair<double, double>> points;
  for (std::size_t i = first; i < suite.rows.size(); ++i) {
    const Timing& ours = suite.rows[i].timings[0];
    if (!ours.measured()) return std::nullopt;
    points.emplace_back(suite.rows[i].degree, ours.seconds);
  }
  return fitted_exponent(points);
}

class Runner {
 public:
  Runner(const std::string& name, const Settings& settings)
      : suite_{name}, settings_(settings), effort_(settings.effort) {}

  Suite take() { return std::move(suite_); }

  void beside_peers(const std::string& name, const Field& field, std::uint64_t degree,
                    double target) {
    Row row{
        name,
        degree,
        {time_build(field, degree, "auto", effort_), time_build(field, degree, "paper", effort_)}};
    peers_.add_all(row, field.spec(), effort_);
    suite_.goals.push_back(speed_up(add(row), 2, "the fastest peer", target));
  }

  void targets() {
    const std::vector<std::tuple<const char*, std::uint64_t, double>> rows = {
        {kPrime30, 6561, 100}, {kPrime30, 10007, 100}, {"3", 15625, 100}, {"2^127-1", 15625, 100},
        {"2^8", 1024, 100},    {"3^5", 625, 100},      {"2", 10007, 10},  {"65537", 10007, 10},
        {"2^61-1", 4913, 10},  {"2", 1009, 1},         {"3", 1009, 1},    {"65537", 1009, 1},
        {"2^61-1", 1009, 1},   {"2^255-19", 1009, 1},  {"5", 3125, 1},    {kPrime30, 30030, 1},
        {"2^255-19", 625, 1}};
    for (const auto& [name, degree, target] : rows)
      beside_peers(name, field_named(name), degree, target);
  }

  void limit() {
    const std::vector<std::tuple<const char*, std::uint64_t, const char*>> rows = {
        {kPrime30, 1048576, "auto"}, {kPrime30, 1594323, "auto"}, {kPrime30, 1594323, "paper"},
        {kPrime30, 1953125, "auto"}, {kPrime30, 823543, "auto"},  {"2^60-93", 823543, "auto"},
        {"2^61-1", 823543, "auto"},  {"2^64-59", 823543, "auto"}, {"3", 1594323, "auto"},
        {"3", 823543, "auto"}};
    for (const auto& [name, degree, method] : rows) {
      const Field field = field_named(name);
      const Row& row = add(
          {name,
           degree,
           {time_build(field, degree, method, effort_), time_ntl_product(field, degree, effort_)}});
      const Timing& ours = row.timings[0];
      const std::string place = place_of(row) + ", " + method;
      suite_.goals.push_back(
          {place + ": products", time_ratio(ours, row.timings[1]), Side::kAtMost, 4});
      suite_.goals.push_back({place + ": MB", {}, Side::kAtMost, 400});
      if (ours.measured()) suite_.goals.back().value = static_cast<double>(ours.peak_bytes) / 1e6;
    }
  }

  void scaling() {
    const Degrees fives{15625, 78125, 390625, 1953125};
    const Degrees mixed{10800, 54000, 360000, 2025000};
    const std::vector<std::tuple<const char*, const char*, Degrees>> families = {
        {"Artin-Schreier", "2", {16384, 65536, 262144, 2097152}},
        {"Artin-Schreier", "3", {19683, 59049, 531441, 1594323}},
        {"isogeny", "2", fives},
        {"isogeny", "3", fives},
        {"isogeny", kPrime30, fives},
        {"mixed", "2", mixed},
        {"mixed", "3", mixed},
        {"mixed", kPrime30, mixed}};
    for (const auto& [kind, name, degrees] : families) {
      const std::size_t first = suite_.rows.size();
      for (const std::uint64_t degree : degrees) add_ours(name, degree, "auto", effort_);
      suite_.goals.push_back(
          {std::string("exponent in d, ") + kind + " degrees over GF(" + name + ")",
           exponent_from(suite_, first), Side::kAtMost, 1.15});
    }
    std::vector<std::pair<double, double>> points;
    for (const char* name : {"2^127-1", "2^255-19", "2^521-1", "2^1279-1"}) {
      const Timing& ours = add_ours(name, 2197, "auto", effort_).timings[0];
      const auto bits = mpz_sizeinbase(field_named(name).order().get_mpz_t(), 2);
      if (ours.measured()) points.emplace_back(bits, ours.seconds);
    }
    suite_.goals.push_back({"exponent in log q, degree 2197", fitted_exponent(points)});
  }

  void large() {
    for (const char* name : {kPrime30, "2"})
      add_ours(name, 10'000'000, "auto", {1, 12 * effort_.cap});
  }

  void certificates() {
    const Field field = field_named(kPrime30);
    for (const char* method : {"auto", "paper"}) {
      const Row& row = add(
          with_verification({kPrime30, 1594323, {time_build(field, 1594323, method, effort_)}}));
      suite_.goals.push_back({place_of(row) + ", " + method + ": verification over build",
                              time_ratio(row.timings[1], row.timings[0]), Side::kAtMost, 10});
    }
    Row row = with_verification({kPrime30, 10007, {time_build(field, 10007, "auto", effort_)}});
    row.timings.push_back(time_ntl_test(field, 10007, {1, 3 * effort_.cap}));
    add(row);
    row.timings.erase(row.timings.begin());
    suite_.goals.push_back(speed_up(row, 1, "DetIrredTest, to verify", 20));
  }

  void random() {
    const std::vector<std::pair<const char*, Degrees>> towers = {
        {kPrime30, {8192, 32768, 262144}}, {kPrime30, {6561, 19683, 177147}},
        {kPrime30, {15625, 78125}},        {kPrime30, {16807, 117649}},
        {"3", {6561, 19683, 177147}},      {"2", {8192, 32768, 262144}}};
    for (const auto& [name, degrees] : towers) {
      const std::size_t first = suite_.rows.size();
      for (const std::uint64_t degree : degrees) {
        add({name, degree, {time_random(field_named(name), degree, true, {1, 6 * effort_.cap})}});
      }
      suite_.goals.push_back({"exponent from " + place_of(suite_.rows[first]) + " to " +
                                  std::to_string(degrees.back()),
                              exponent_from(suite_, first), Side::kAtMost, 1.3});
    }
  }

  /// Both sides are given the extension field.
  void draws() {
    for (const auto& [name, degree] :
         {std::pair("2", 4001), {"3", 2000}, {kPrime30, 2000}, {"2^255-19", 300}}) {
      const Field field = field_named(name);
      const Row& row = add(
          {name,
           static_cast<std::uint64_t>(degree),
           {time_random(field, degree, false, effort_), time_ntl_random(field, degree, effort_)}});
      suite_.goals.push_back(speed_up(row, 1, "BuildRandomIrred", 1));
    }
  }

  void plot() {
    const Field field = field_named(kPrime30);
    std::vector<std::string> running = peer_names();
    for (std::uint64_t degree = 25; degree <= 2'000'000; degree *= 5) {
      Row row{kPrime30,
              degree,
              {time_build(field, degree, "auto", effort_),
               time_build(field, degree, "paper", effort_)}};
      std::erase_if(running, [&](const std::string& name) {
        return !row.timings.emplace_back(peers_.time(name, field.spec(), degree, effort_))
                    .measured();
      });
      add(row);
    }
  }

  void sweep() {
    for (const char* name : {"2", "3", "2^8", kPrime30, "2^64-59", "2^255-19"}) {
      sweep_field(name, field_named(name), settings_, peers_, suite_);
    }
  }

 private:
  const Row& add(const Row& row) {
    settings_.on_row(row);
    return suite_.rows.emplace_back(row);
  }

  const Row& add_ours(const std::string& name, std::uint64_t degree, const char* method,
                      const Effort& effort) {
    return add({name, degree, {time_build(field_named(name), degree, method, effort)}});
  }

  static Row with_verification(Row row) {
    Timing verification = row.timings[0];
    verification.name = "verify";
    verification.seconds = verification.check_seconds;
    verification.runs = 1;
    row.timings.push_back(verification);
    return row;
  }

  Suite suite_;
  const Settings& settings_;
  Effort effort_;
  Peers peers_;
};

const std::vector<std::pair<std::string, void (Runner::*)()>>& suite_table() {
  static const std::vector<std::pair<std::string, void (Runner::*)()>> kSuites = {
      {"targets", &Runner::targets}, {"limit", &Runner::limit},
      {"scaling", &Runner::scaling}, {"large", &Runner::large},
      {"sweep", &Runner::sweep},     {"certificates", &Runner::certificates},
      {"random", &Runner::random},   {"draws", &Runner::draws},
      {"plot", &Runner::plot}};
  return kSuites;
}

}  // namespace

const std::vector<std::string>& suite_names() {
  static const std::vector<std::string> kNames = [] {
    std::vector<std::string> names;
    for (const auto& entry : suite_table()) names.push_back(entry.first);
    return names;
  }();
  return kNames;
}

Suite run_suite(const std::string& name, const Settings& settings) {
  for (const auto& [known, run] : suite_table()) {
    if (known != name) continue;
    Runner runner(name, settings);
    (runner.*run)();
    return runner.take();
  }
  throw InvalidInput("unknown suite '" + name + "'");
}

Suite run_custom(const std::string& field_name, const Field& field, const Degrees& degrees,
                 const Settings& settings) {
  Runner runner("custom", settings);
  for (const std::uint64_t degree : degrees) runner.beside_peers(field_name, field, degree, 1);
  Suite suite = runner.take();
  if (degrees.size() > 1) suite.goals.push_back({"exponent in d", exponent_from(suite, 0)});
  return suite;
}

}  // namespace irred::bench
