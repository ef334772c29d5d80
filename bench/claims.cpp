// The exponents of the running times that the paper states, fitted on a few sizes each.
#include <cmath>
#include <numeric>

#include "bench/goals.hpp"
#include "bench/trials.hpp"
#include "impl/integers.hpp"
#include "impl/polynomials/small_moduli.hpp"
#include "irred/algebra.hpp"

namespace irred::bench {
namespace {

using Work = std::function<Timing(const Field&, std::uint64_t, const Effort&)>;

/// For work whose output the tests judge, and the benchmark does not.
Work unchecked(const char* name, void (*work)(const Field&, std::uint64_t, Stream&, Stopwatch&)) {
  return [=](const Field& field, std::uint64_t degree, const Effort& effort) {
    return isolate(name, effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
      Stream stream(seed);
      work(field, degree, stream, stopwatch);
    });
  };
}

Polynomial any_monic(const Field& field, std::uint64_t degree, Stream& stream) {
  Polynomial f = detail::random_elements(field, degree, stream);
  f.emplace_back(1);
  return f;
}

// The number of draws varies widely, so each run has several searches.
void draw_and_test(const Field& field, std::uint64_t degree, Stream& stream, Stopwatch& stopwatch) {
  stopwatch.time([&] {
    for (int i = 0; i < 8; ++i) detail::random_modulus(field, degree, stream.derive("search", i));
  });
}

void compose_fractions(const Field& field, std::uint64_t degree, Stream& stream,
                       Stopwatch& stopwatch) {
  std::array<Fraction, 2> maps;
  const auto each = static_cast<std::uint64_t>(std::lround(std::sqrt(degree)));
  for (Fraction& map : maps) {
    map.numerator = any_monic(field, each, stream);
    map.denominator = any_monic(field, each - 1, stream);
  }
  stopwatch.time([&] { compose(field, maps[0], maps[1]); });
}

void project_powers(const Field& field, std::uint64_t degree, Stream& stream,
                    Stopwatch& stopwatch) {
  const Polynomial f = build(field, degree).polynomial;
  const Polynomial element = any_monic(field, degree - 1, stream);
  stopwatch.time([&] { minimal_polynomial(field, element, f); });
}

/// The least primes of those sizes that are `residue` modulo 15.
std::vector<Integer> primes_of(const Degrees& sizes, unsigned residue) {
  std::vector<Integer> primes;
  for (const std::uint64_t bits : sizes) {
    Integer& p = primes.emplace_back(Integer(1) << (bits - 1));
    while (p % 15 != residue || !detail::is_prime(p)) ++p;
  }
  return primes;
}

/// For q = 2, the largest n of section 5 among 200 primes l from each power of 2, against log l.
std::optional<double> exponent_of_extension() {
  std::vector<std::pair<double, double>> points;
  for (unsigned bits = 16; bits <= 256; bits *= 2) {
    Integer ell = Integer(1) << bits;
    std::uint64_t most = 0;
    for (int i = 0; i < 200; ++i) {
      mpz_nextprime(ell.get_mpz_t(), ell.get_mpz_t());
      std::uint64_t n = detail::bit_length(detail::integer_power(4 * ell, 4));
      while (gcd(ell * (ell - 1), n) != 1) ++n;
      most = std::max(most, n);
    }
    points.emplace_back(bits, most);
  }
  return fitted_exponent(points);
}

}  // namespace

void claims_suite(Suite& suite, const Settings& settings) {
  // One of the two lists has a single entry.
  const auto fit = [&](const std::string& claim, const char* printed, const Work& work,
                       const std::vector<Integer>& orders, const Degrees& degrees) {
    std::vector<std::pair<double, double>> points;
    for (const Integer& q : orders) {
      const std::uint64_t bits = detail::bit_length(q - 1);
      for (const std::uint64_t degree : degrees) {
        const std::string name = bits <= 32 ? q.get_str() : std::to_string(bits) + " bits";
        const Row row = {name, degree, {work(Field(q), degree, settings.effort)}};
        add_row(suite, settings, row);
        if (row.timings[0].measured()) {
          points.emplace_back(orders.size() > 1 ? bits : degree, row.timings[0].seconds);
        }
      }
    }
    const bool whole = points.size() == orders.size() * degrees.size();
    suite.goals.push_back(
        {claim + ": exponent of " + (orders.size() > 1 ? "log q" : "d") + ", printed as " + printed,
         whole ? fitted_exponent(points) : std::nullopt});
  };
  const Work paper = [](const Field& field, std::uint64_t degree, const Effort& effort) {
    return time_build(field, degree, "paper", effort);
  };
  const Work draw = [](const Field& field, std::uint64_t degree, const Effort& effort) {
    return time_random(field, degree, false, effort);
  };
  const Work search = unchecked("draw and test", draw_and_test);
  const Integer p = kPrime30.field().order();
  const Integer one = 1;
  fit("Drawing and testing", "2", search, {p}, {16, 32, 64});
  fit("Drawing and testing", "2", search, primes_of({128, 256, 512}, 1), {6});
  fit("Lemma 1", "1", paper, {2}, {4096, 32768, 262144});
  fit("Lemma 1", "4 and 1", paper, {one << 64, one << 128, one << 256}, {256});
  fit("Lemma 2", "1", paper, {p}, {16384, 131072, 1048576});
  fit("Lemma 2", "2 and 1", paper, primes_of({512, 1024, 2048}, 1), {3});
  fit("Lemma 4", "1", paper, {p}, {10800, 54000, 360000});
  fit("Corollary 1", "1", unchecked("compose", compose_fractions), {p}, {4096, 65536, 262144});
  fit("Theorem 2", "1", unchecked("minimal polynomial", project_powers), {p}, {1024, 4096, 16384});
  fit("Lemma 6", "1", paper, {p}, {19683, 59049, 531441});
  fit("Lemma 6", "5 and 2", paper, primes_of({64, 96, 128}, 2), {5});
  suite.goals.push_back({"Iwaniec: exponent of log l in n, printed as 2", exponent_of_extension()});
  fit("Lemma 7", "1", paper, {2}, {81, 243, 729});
  fit("Random draws", "1", draw, {p}, {2187, 6561, 19683});
  fit("Random draws", "1", draw, primes_of({128, 256, 512}, 1), {1024});
}

}  // namespace irred::bench
