// For a small p, sixteen powers of eta are multiplied by it at once. As eta^(pn) is eta^n turned by
// one place, they start from turns of the first sixteen, and the giant steps are turns too.
#include <array>
#include <bit>

#include "oracles/certificate/vectors.hpp"
// Last, as it brings in FLINT.
#include "oracles/certificate/period_traces.hpp"

namespace irred::certificate {
namespace {

constexpr long kLanes = 16;
using Cell [[gnu::vector_size(kLanes)]] = std::uint8_t;
using Cells = std::vector<Cell>;

Cells lanes_times_eta(const Cosets& cosets, const Cells& a) {
  cosets.field.poll();
  const long p = cosets.field.p.get_si();
  std::array<std::uint8_t, 256> residues{};
  for (long n = 0; n < 256; ++n) residues[n] = n % p;
  Cell constant{};  // k (p - a_0), as zeta^0 is minus the sum of all.
  for (long lane = 0; lane < kLanes; ++lane) constant[lane] = cosets.k * (p - a[0][lane]) % p;
  const long at_once = 255 / (p - 1) - 1;  // So many terms fit in a byte beside a residue.
  Cells product(a.size());
  const int* source = cosets.sources.data();
  for (long i = 0; i < cosets.d; ++i) {
    product[i] = constant;
    for (long left = cosets.k; left > 0; left -= at_once) {
      Cell sum = product[i];
      for (const int* end = source + std::min(left, at_once); source != end; ++source)
        sum += a[*source];
      const auto bytes = std::bit_cast<std::array<std::uint8_t, kLanes>>(sum);
      for (long lane = 0; lane < kLanes; ++lane) product[i][lane] = residues[bytes[lane]];
    }
  }
  return product;
}

/// Lane i of step j holds eta^(i span + j), for j < span. That covers the exponents below `count`.
struct Powers {
  Powers(const Cosets& cosets, long count) : cells(cosets.d + 1) {
    const long p = cosets.field.p.get_si();
    long turns = 0;
    for (; span * kLanes < count; span *= p) ++turns;
    lanes = (count - 1) / span + 1;
    Cells power(cosets.d + 1);
    for (long c = 0; c < cosets.d; ++c) power[c][0] = p - 1;
    for (long lane = 0; lane < lanes; ++lane, power = lanes_times_eta(cosets, power)) {
      for (long c = 0; c < cosets.d; ++c) cells[(c + turns) % cosets.d][lane] = power[c][0];
    }
  }

  /// Sets a vector to a lane, after so many turns.
  void write(long lane, long turns, Vectors& vectors, long index) const {
    const long d = std::ssize(cells) - 1;
    for (long c = 0, place = turns % d; c < d; ++c, place = place + 1 < d ? place + 1 : 0) {
      vectors.set(index, place, cells[c][lane]);
    }
  }

  long span = 1, lanes;
  Cells cells;
};

}  // namespace

StepProducts lane_step_products(const Cosets& cosets, long count) {
  const Integer& p = cosets.field.p;
  long m = 1;
  long turns = 0;
  for (; m * m * p < count || count / m >= Vectors::most_held(cosets.d, p); m *= p.get_si())
    ++turns;
  const long giant_count = (count - 1) / m + 1;
  Vectors giants(giant_count, cosets.d, p);
  Powers powers(cosets, giant_count);
  for (long j = 0; j < powers.span; ++j, powers.cells = lanes_times_eta(cosets, powers.cells)) {
    for (long n = j; n < giant_count; n += powers.span)
      powers.write(n / powers.span, turns, giants, n);
  }

  StepProducts result{m, std::vector<Integer>(count)};
  powers = Powers(cosets, m);
  Vectors babies(powers.lanes, cosets.d, p);
  for (long j = 0; j < powers.span; ++j, powers.cells = lanes_times_eta(cosets, powers.cells)) {
    for (long lane = 0; lane < powers.lanes; ++lane) powers.write(lane, 0, babies, lane);
    const std::vector<Integer> products = giants.inner_products(babies);
    for (long at = 0; at < std::ssize(products); ++at) {
      const long n = at / powers.lanes * m + at % powers.lanes * powers.span + j;
      if (n < count) result.products[n] = products[at] % p;
    }
  }
  return result;
}

}  // namespace irred::certificate
