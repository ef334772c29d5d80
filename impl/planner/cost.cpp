#include "impl/planner/cost.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "impl/constructions/norm.hpp"
#include "impl/periods/traces.hpp"
#include "impl/polynomials/frobenius.hpp"

namespace irred::detail {
namespace {

double doublings(double n) { return std::ilogb(n + 1) + 1; }

double degree_of(const std::vector<PrimePower>& factors) {
  double degree = 1;
  for (const PrimePower& factor : factors) degree *= static_cast<double>(factor.value);
  return degree;
}

// Field products for one bit of a ladder, and for one baby or giant step.
constexpr double kLadderBit = 26;
constexpr double kStep = 20;

}  // namespace

CostModel::CostModel(const FieldSize& size)
    : size_(size), bits_(static_cast<double>(bit_length(size.q))) {
  const auto w = static_cast<double>(size.w);
  const auto p_bits = static_cast<double>(bit_length(size.p));
  const double limbs = std::ceil(p_bits / 64);
  const bool word = p_bits <= 60;
  output_ = size.w == 1 ? 60 : w * (word ? 35 : 100 + 15 * limbs);
  if (size.p == 2) {
    const double words = std::ceil(w / 64);
    element_ = size.w == 1 ? 2 : 100 + 28 * words * std::sqrt(words);
    return;
  }
  const double scalar = word ? 5 : 80 + 1.7 * limbs * limbs + 12 * limbs;
  // The vector product serves up to about 600 bits.
  per_coefficient_ =
      word ? 2.4 * std::ceil((2 * p_bits + 16) / 30) : (p_bits <= 600 ? 17 : 32) * limbs;
  element_ = scalar;
  if (size.w > 1) {
    element_ = 130 +
               std::min(w * w * (word ? 3 : scalar), 7 * per_coefficient_ * w * doublings(w)) +
               2 * w * scalar;
    per_coefficient_ = 2 * w * per_coefficient_ + element_ / 10;
  }
}

// gf2x takes a transform only for millions of bits.
double CostModel::product(double n) const {
  if (size_.p != 2) return 50 + per_coefficient_ * std::max(n, 2.0) * std::max(doublings(n), 7.0);
  const double bits = n * static_cast<double>(2 * size_.w - 1);
  return 50 + bits * std::max(1.6 * std::sqrt(std::sqrt(bits)) - 6, 2.0) +
         (size_.w > 1 ? n * element_ : 0);
}

double CostModel::output(double n) const { return n * output_; }

double CostModel::tower(const PrimePower& degree) const {
  const auto d = static_cast<double>(degree.value);
  const double levels = degree.delta == 1 ? 0 : doublings(static_cast<double>(degree.ell));
  return levels * product(d) + output(d);
}

double CostModel::from_power_sums(double degree) const {
  return (size_.p > degree ? 5 : 10 + 4 * doublings(degree) / size_.p.get_d()) * product(degree) +
         output(degree);
}

double CostModel::compositum(double degree, double deflated) const {
  // The work is modulo p, or modulo a power of p near the degree.
  const CostModel ring = size_.p > deflated ? *this : CostModel({Integer(4 * deflated), size_.w});
  return 8 * ring.product(deflated) + output(degree);
}

double CostModel::embedding(double v, double degree) const {
  const auto w = static_cast<double>(size_.w);
  const double products = v * bits_ / w + 5 * doublings(w / v) * std::sqrt(w) + 2 * v;
  const double distinct =
      std::min(degree, std::ldexp(1, static_cast<int>(std::min(v * bits_ / w, 30.0))));
  return products * element_ + distinct * v * output_ / 10 + output(distinct) + 100 * degree;
}

// One in d is irreducible, and one in i has no factor up to degree i.
double CostModel::irreducible_by_trials(double degree) const {
  return degree * doublings(degree) * (bits_ / 2 + 2) * modular_product(degree);
}

// These are NTL's own, and so are slower beside our products.
double CostModel::modular_product(double degree) const {
  const bool word = bit_length(size_.p) <= 60;
  return (size_.p == 2 ? 3 : size_.w > 1 ? 6.5 : word ? 4.5 : 2.5) * product(degree);
}

double CostModel::power_projection(double degree) const {
  const double multiply_add = size_.q == 2 ? 0.03 : element_ / 4;
  return 1.7 * std::sqrt(degree) * modular_product(degree) + degree * degree * multiply_add +
         2 * doublings(degree) * product(degree);
}

// At each level a determinant, whose entries are reduced in every variable, and the expansion that
// gives its entries. A variable that waits doubles the size.
double CostModel::tower_norms(const std::vector<PrimePower>& towers) const {
  const double d = degree_of(towers);
  double size = d;
  double variables = 0;
  double cost = 2 * doublings(d) * product(d);
  for (auto tower = towers.rbegin(); tower != towers.rend(); ++tower) {
    const auto l = static_cast<double>(tower->ell);
    const double products = l <= 5 ? std::ldexp(l, static_cast<int>(l) - 1) - l : 3 * l * l;
    const double reductions = l <= 5 ? std::ldexp(1, static_cast<int>(l)) - l - 1 : 2 * l * l;
    ++variables;
    cost += tower->delta * ((products + 2 * variables * reductions) * product(size) +
                            3 * doublings(d) * product(d));
    size *= 2 - 1 / static_cast<double>(tower->value);
  }
  return cost;
}

double CostModel::minimal_polynomial(const std::vector<PrimePower>& towers) const {
  return std::min(tower_norms(towers), power_projection(degree_of(towers)));
}

bool CostModel::norms_are_faster(const std::vector<PrimePower>& towers) const {
  return tower_norms(towers) < power_projection(degree_of(towers));
}

double CostModel::norm_field(const PrimePower& degree) const {
  const CostModel upper({size_.p, size_.w * degree.ell});
  const auto w = static_cast<double>(upper.size_.w);
  return w * w * (1000 + w) + upper.tower_norms({one_level_less(degree)}) +
         3 * upper.norm(static_cast<double>(degree.value));
}

bool CostModel::norm_field_is_faster(const PrimePower& degree) const {
  return norm_field(degree) < power_projection(static_cast<double>(degree.value));
}

double CostModel::norm(double degree) const {
  return 1.5 * product(degree) + degree * element_ + output(degree);
}

double CostModel::period_by_traces(std::uint64_t degree, std::uint64_t conductor) const {
  const std::uint64_t length = size_.p > degree ? degree + 1 : 2 * degree;
  return period_traces_cost(size_.p, conductor, degree, length) +
         from_power_sums(static_cast<double>(degree));
}

// Over an extension field only the power p is taken by squaring.
double CostModel::root_finding(double degree) const {
  const auto w = static_cast<double>(size_.w);
  const double compositions = 1.5 * (doublings(w) - 2) * composition_products(degree, w);
  const double squarings = std::min(bits_, bits_ / w + compositions);
  return (squarings + doublings(degree)) * modular_product(degree) * 2 / 3;
}

// Baby steps and giant steps take up to 44 bits of the interval, or fewer over a small field.
// Schoof's primes up to l take 1.4 l bits of it.
double CostModel::search_hasse_interval(double spacing) const {
  const double bits = bits_ / 2 + 3 - doublings(spacing);
  const double stepped = std::min({bits, 44.0, 16 + bits / 4});
  const double l = (bits - stepped) / 1.3 + 3;
  const double schoof = (1 + l / doublings(l) / 2) * (8 * bits_ + 40 * l) * product(l * l / 2);
  const double steps = std::sqrt(std::ldexp(1, static_cast<int>(stepped)));
  return (bits > stepped ? schoof : 0) + (1.5 * steps * kStep + 3 * bits_ * kLadderBit) * element_;
}

double CostModel::point_count() const {
  return size_.q <= 128 ? size_.q.get_d() * 20 * element_ : search_hasse_interval(1);
}

double CostModel::curve_test(std::uint64_t ell, CurveTest test) const {
  const auto l = static_cast<double>(ell);
  if (test == CurveTest::kDivision) return root_finding(l * l / 2);
  const Integer multiples = 4 * sqrt(size_.q) / ell;
  const double search = multiples > 96
                            ? search_hasse_interval(l)
                            : (bits_ * kLadderBit + multiples.get_d() * kStep) * element_;
  return 2 * (200 + 2 * exponentiation() + search);
}

double CostModel::isogeny_fibre(const PrimePower& degree, const CurveRoute& route) const {
  const auto l = static_cast<double>(degree.ell);
  const double search =
      route.tate() ? 1.6 * root_finding(l * l / 12)
                   : static_cast<double>(route.trials) * curve_test(degree.ell, route.test) +
                         (route.test == CurveTest::kSteps ? point_count() : 0);
  // A random point takes a square root, and a multiple takes an inversion for each bit.
  const double point = (size_.w > 1 ? 40 : 4) * exponentiation() + 5000;
  const double kernel = route.count ? point + 30 * exponentiation()
                                    : point + root_finding(l * l / 2) + 3 * root_finding(l / 2);
  const double kernels = degree.delta - (route.tate() ? 1 : 0);
  const double velu =
      l * kStep * element_ + (4 + doublings(l) / 4) * product(l / 2) + 4 * output(l);
  const double last = route.count ? point_count() + kernel : point + root_finding(l);
  return search + kernels * kernel + degree.delta * velu + last + tower(degree);
}

double CostModel::descent(const PrimePower& degree, std::uint64_t n, Conjugates way) const {
  const auto d = static_cast<double>(degree.value);
  const auto w = static_cast<double>(size_.w);
  const auto count = static_cast<double>(n);
  const double models = w * w * (1000 + w) + count * root_finding(1) * 4;
  const double modular = modular_product(d);
  const double conjugates =
      way == Conjugates::kMonomials ? count * doublings(d) * modular
      : way == Conjugates::kByLadder
          ? (8 * count * doublings(d) + 80) * modular
          : (count + 1.5 * doublings(d)) * (2 * std::sqrt(d) * modular + d * d * element_ / 4);
  return models + conjugates + 1.5 * bits_ * modular + minimal_polynomial({degree}) + 4 * output(d);
}

}  // namespace irred::detail
