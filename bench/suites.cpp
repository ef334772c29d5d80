#include "bench/suites.hpp"

#include <algorithm>
#include <map>

#include "bench/goals.hpp"
#include "bench/peers.hpp"
#include "bench/survey.hpp"
#include "bench/sweep.hpp"
#include "bench/trials.hpp"

namespace irred::bench {
namespace {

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
    const std::vector<std::tuple<Named, std::uint64_t, double>> rows = {
        {kPrime30, 6561, 100},   {kPrime30, 10007, 100}, {kThree, 15625, 100},
        {kPrime127, 15625, 100}, {kByte, 1024, 100},     {Named{3, 5}, 625, 100},
        {kTwo, 10007, 10},       {kFermat, 10007, 10},   {kPrime61, 4913, 10},
        {kTwo, 1009, 1},         {kThree, 1009, 1},      {kFermat, 1009, 1},
        {kPrime61, 1009, 1},     {kPrime255, 1009, 1},   {Named{5}, 3125, 1},
        {kPrime30, 30030, 1},    {kPrime255, 625, 1}};
    for (const auto& [named, degree, target] : rows)
      beside_peers(named.name(), named.field(), degree, target);
  }

  void limit() {
    const std::vector<std::tuple<Named, std::uint64_t, const char*>> rows = {
        {kPrime30, 1048576, "auto"},  {kPrime30, 1594323, "auto"},
        {kPrime30, 1594323, "paper"}, {kPrime30, 1953125, "auto"},
        {kPrime30, 823543, "auto"},   {Named{2, 60, 93}, 823543, "auto"},
        {kPrime61, 823543, "auto"},   {kPrime64, 823543, "auto"},
        {kThree, 1594323, "auto"},    {kThree, 823543, "auto"}};
    for (const auto& [named, degree, method] : rows) {
      const Field field = named.field();
      const Row& row = add(
          {named.name(),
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
    const std::vector<std::tuple<const char*, Named, Degrees>> families = {
        {"Artin-Schreier", kTwo, {16384, 65536, 262144, 2097152}},
        {"Artin-Schreier", kThree, {19683, 59049, 531441, 1594323}},
        {"isogeny", kTwo, fives},
        {"isogeny", kThree, fives},
        {"isogeny", kPrime30, fives},
        {"mixed", kTwo, mixed},
        {"mixed", kThree, mixed},
        {"mixed", kPrime30, mixed}};
    for (const auto& [kind, named, degrees] : families) {
      const std::size_t first = suite_.rows.size();
      for (const std::uint64_t degree : degrees) add_ours(named, degree, "auto", effort_);
      suite_.goals.push_back(
          {std::string("exponent in d, ") + kind + " degrees over GF(" + named.name() + ")",
           exponent_from(suite_, first), Side::kAtMost, 1.15});
    }
    std::vector<std::pair<double, double>> points;
    for (const Named& named : {kPrime127, kPrime255, Named{2, 521, 1}, Named{2, 1279, 1}}) {
      const Timing& ours = add_ours(named, 2197, "auto", effort_).timings[0];
      const auto bits = mpz_sizeinbase(named.field().order().get_mpz_t(), 2);
      if (ours.measured()) points.emplace_back(bits, ours.seconds);
    }
    suite_.goals.push_back({"exponent in log q, degree 2197", fitted_exponent(points)});
  }

  /// The powers of each small prime, from 10^4 to two million.
  void ladders() {
    for (const Named& named : {kTwo, kThree, Named{5}, kPrime61}) {
      for (const std::uint64_t ell : {2, 3, 5, 7, 11, 13}) {
        const std::size_t first = suite_.rows.size();
        for (std::uint64_t degree = ell; degree <= 2'100'000; degree *= ell == 2 ? 4 : ell) {
          if (degree >= 10'000) add_ours(named, degree, "auto", {effort_.seeds, 6 * effort_.cap});
        }
        suite_.goals.push_back(
            {"exponent on the powers of " + std::to_string(ell) + " over GF(" + named.name() + ")",
             exponent_from(suite_, first), Side::kAtMost, 1.25});
      }
    }
  }

  void large() {
    for (const Named& named : {kPrime30, kTwo})
      add_ours(named, 10'000'000, "auto", {1, 12 * effort_.cap});
  }

  void certificates() {
    const Field field = kPrime30.field();
    for (const char* method : {"auto", "paper"}) {
      const Row& row = add(with_verification(
          {kPrime30.name(), 1594323, {time_build(field, 1594323, method, effort_)}}));
      suite_.goals.push_back(verification_goal(place_of(row) + ", " + method, row));
    }
    Row row =
        with_verification({kPrime30.name(), 10007, {time_build(field, 10007, "auto", effort_)}});
    row.timings.push_back(time_ntl_test(field, 10007, {1, 3 * effort_.cap}));
    add(row);
    row.timings.erase(row.timings.begin());
    suite_.goals.push_back(speed_up(row, 1, "DetIrredTest, to verify", 20));
  }

  void random() {
    const std::vector<std::pair<Named, Degrees>> towers = {
        {kPrime30, {8192, 32768, 262144}}, {kPrime30, {6561, 19683, 177147}},
        {kPrime30, {15625, 78125}},        {kPrime30, {16807, 117649}},
        {kThree, {6561, 19683, 177147}},   {kTwo, {8192, 32768, 262144}}};
    for (const auto& [named, degrees] : towers) add_draws(named, degrees);
  }

  /// Draws at degrees with several small primes, each beside a power of its largest prime.
  void smooth() {
    const std::vector<std::tuple<Named, Degrees, std::uint64_t>> families = {
        {kPrime30, {5184, 20736, 124416}, 177147}, {kPrime30, {7200, 27000, 108000}, 78125},
        {kThree, {7168, 28672, 114688}, 117649},   {kTwo, {20736, 124416, 746496}, 531441},
        {kFermat, {7020, 30030, 120120}, 28561},   {Named{13, 2}, {3072, 12288, 49152}, 59049}};
    for (const auto& [named, degrees, power] : families) {
      add_draws(named, degrees);
      const Row mixed = suite_.rows.back();
      std::optional<double> ratio = time_ratio(mixed.timings[0], add_draw(named, power).timings[0]);
      if (ratio) *ratio *= static_cast<double>(power) / static_cast<double>(mixed.degree);
      suite_.goals.push_back(
          {place_of(mixed) + ": cost of a coefficient over that at degree " + std::to_string(power),
           ratio, Side::kAtMost, 3});
    }
  }

  /// Both sides are given the extension field.
  void draws() {
    for (const auto& [named, degree] :
         {std::pair(kTwo, 4001), {kThree, 2000}, {kPrime30, 2000}, {kPrime255, 300}}) {
      const Field field = named.field();
      const Row& row = add(
          {named.name(),
           static_cast<std::uint64_t>(degree),
           {time_random(field, degree, false, effort_), time_ntl_random(field, degree, effort_)}});
      suite_.goals.push_back(speed_up(row, 1, "BuildRandomIrred", 1));
    }
  }

  /// Runs of neighbouring degrees, as the work depends on how soon a degree has its polynomial.
  void sparse() {
    for (const std::uint64_t first : {2049, 5000, 10000}) {
      for (std::uint64_t degree = first; degree < first + 4; ++degree) {
        const Row& row = add({kTwo.name(),
                              degree,
                              {time_sparse(degree, effort_), time_ntl_sparse(degree, effort_)}});
        suite_.goals.push_back(speed_up(row, 1, "BuildSparseIrred", 1));
      }
    }
  }

  void plot() {
    const Field field = kPrime30.field();
    std::vector<std::string> running = peer_names();
    for (std::uint64_t degree = 25; degree <= 2'000'000; degree *= 5) {
      Row row{kPrime30.name(),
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
    for (const Named& named : {kTwo, kThree, kByte, kPrime30, kPrime64, kPrime255}) {
      sweep_field(named.name(), named.field(), settings_, peers_, suite_);
    }
  }

  void survey() { survey_suite(suite_, settings_, survey_sample()); }
  void routes() { routes_suite(suite_, settings_, survey_sample(), 150); }
  void descents() { descents_suite(suite_, settings_); }
  void primes() { primes_suite(suite_, settings_); }
  void claims() { claims_suite(suite_, settings_); }

 private:
  const Row& add(const Row& row) { return add_row(suite_, settings_, row); }

  const Row& add_ours(const Named& named, std::uint64_t degree, const char* method,
                      const Effort& effort) {
    return add({named.name(), degree, {time_build(named.field(), degree, method, effort)}});
  }

  const Row& add_draw(const Named& named, std::uint64_t degree) {
    const Effort effort{1, 6 * effort_.cap, effort_.check_cap};
    return add({named.name(), degree, {time_random(named.field(), degree, true, effort)}});
  }

  void add_draws(const Named& named, const Degrees& degrees) {
    const std::size_t first = suite_.rows.size();
    for (const std::uint64_t degree : degrees) add_draw(named, degree);
    suite_.goals.push_back(
        {"exponent from " + place_of(suite_.rows[first]) + " to " + std::to_string(degrees.back()),
         exponent_from(suite_, first), Side::kAtMost, 1.3});
  }

  Suite suite_;
  const Settings& settings_;
  Effort effort_;
  Peers peers_;
};

const std::vector<std::pair<std::string, void (Runner::*)()>>& suite_table() {
  static const std::vector<std::pair<std::string, void (Runner::*)()>> kSuites = {
      {"targets", &Runner::targets},   {"limit", &Runner::limit},
      {"scaling", &Runner::scaling},   {"large", &Runner::large},
      {"sweep", &Runner::sweep},       {"certificates", &Runner::certificates},
      {"random", &Runner::random},     {"draws", &Runner::draws},
      {"sparse", &Runner::sparse},     {"plot", &Runner::plot},
      {"descents", &Runner::descents}, {"primes", &Runner::primes},
      {"claims", &Runner::claims},     {"survey", &Runner::survey},
      {"routes", &Runner::routes},     {"ladders", &Runner::ladders},
      {"smooth", &Runner::smooth}};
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
