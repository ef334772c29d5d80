// Only IEEE operations that are exactly rounded are used, so every machine ranks alike.
#include "impl/planner/frozen.hpp"

#include <algorithm>
#include <cmath>

#include "impl/constructions/norm.hpp"

namespace irred::detail {
namespace {

/// Ranks of the work over one field. They count its products, at nominal nanoseconds for each.
class Ranks {
 public:
  explicit Ranks(const FieldSize& size)
      : q_(size.q), w_(static_cast<double>(size.w)), bits_(static_cast<double>(bit_length(q_))) {
    const auto p_bits = static_cast<double>(bit_length(size.p));
    const double limbs = std::ceil(p_bits / 64);
    if (size.p == 2) {
      const double words = std::ceil(w_ / 64);
      element_ = size.w == 1 ? 2 : 60 + 20 * words * words;
      per_coefficient_ = size.w == 1 ? 0.5 : 8 + w_;
      return;
    }
    const bool word = p_bits <= 60;
    const double scalar = word ? 3 : 70 + 2 * limbs * limbs;
    per_coefficient_ = word ? 3 * std::ceil((2 * p_bits + 25) / 60) : 12 + 22 * limbs;
    element_ = scalar;
    if (size.w > 1) {
      element_ = 150 + std::min(w_ * w_ * (word ? 3 : scalar / 2), 3 * per_coefficient_ * w_ * 8) +
                 w_ * 3 * scalar;
      per_coefficient_ = per_coefficient_ * 2.5 * w_ + element_ / 20;
    }
  }

  [[nodiscard]] double fibre(const PrimePower& degree, const CurveRoute& route) const {
    const auto l = static_cast<double>(degree.ell);
    const auto d = static_cast<double>(degree.value);
    const double point = (w_ > 1 ? 40 : 4) * power() + 5000;
    const double kernel =
        route.count ? point + 30 * power() : point + roots(l * l / 2) + 3 * roots(l / 2);
    const double kernels = degree.delta - (route.tate() ? 1 : 0);
    const double velu = l * 20 * element_ + (4 + levels(l) / 4) * product(l / 2) + 4 * output(l);
    const double last = route.count ? point_count() + kernel : point + roots(l);
    const double tower = (degree.delta == 1 ? 0 : levels(l)) * product(d) + output(d);
    return (route.tate() ? 1.6 * roots(l * l / 12) : search(degree.ell, route.trials)) +
           kernels * kernel + degree.delta * velu + last + tower;
  }

  [[nodiscard]] double descent(const PrimePower& degree, double n, bool counted) const {
    const auto d = static_cast<double>(degree.value);
    const double modular = 3 * product(d);
    const double frobenius =
        counted ? 18 * (levels(d) + levels(static_cast<double>(degree.ell))) * modular
                : levels(d) / 2 * (2 * std::sqrt(d) * modular + d * d * element_ / 4);
    const double projection =
        5 * std::sqrt(d) * product(d) + 2 * d * d * (element_ / 4) + 2 * levels(d) * product(d);
    return w_ * w_ * (1000 + w_) + n * roots(1) * 4 + 2 * n * (frobenius + bits_ * modular) +
           projection + 4 * output(d);
  }

 private:
  static double levels(double n) { return std::ilogb(n + 1) + 1; }
  [[nodiscard]] double product(double n) const { return 50 + per_coefficient_ * n * levels(n); }
  [[nodiscard]] double output(double n) const { return n * (20 + 15 * w_); }
  [[nodiscard]] double power() const { return 1.5 * bits_ * element_; }
  [[nodiscard]] double roots(double n) const { return (2 * bits_ + 3 * levels(n)) * product(n); }

  /// Schoof's primes, then baby steps and giant steps among numbers that far apart. The number of
  /// steps may pass the range of a double, so its exponent is held apart.
  [[nodiscard]] double hasse_interval(double spacing) const {
    long exponent = 0;
    const Integer root = sqrt(4 * sqrt(q_));
    double steps = mpz_get_d_2exp(&exponent, root.get_mpz_t()) / std::sqrt(spacing);
    double rank = 0;
    for (std::uint64_t ell = 2;; ++ell) {
      if (!is_prime(ell)) continue;
      const auto l = static_cast<double>(ell);
      const double left = std::ldexp(steps, static_cast<int>(std::min(exponent, 100L)));
      if (left <= std::min(bits_ * l * l / 2, 4e6)) {
        return rank + (1.5 * left * 20 + 3 * bits_ * 26) * element_;
      }
      rank += (8 * bits_ + 40 * l) * product(l * l / 2);
      int shift = 0;
      steps = std::frexp(steps / std::sqrt(l), &shift);
      exponent += shift;
    }
  }

  [[nodiscard]] double point_count() const {
    return q_ <= 128 ? q_.get_d() * 20 * element_ : hasse_interval(1);
  }

  /// Of a random curve with a point of order ell.
  [[nodiscard]] double search(std::uint64_t ell, std::uint64_t trials) const {
    const auto l = static_cast<double>(ell);
    const Integer multiples = 4 * sqrt(q_) / ell;
    const double walk =
        multiples > 96 ? hasse_interval(l) : (bits_ * 26 + multiples.get_d() * 20) * element_;
    const double by_steps = 2 * (200 + 2 * power() + walk);
    const double by_division = roots(l * l / 2);
    return by_division < by_steps ? static_cast<double>(trials) * by_division
                                  : static_cast<double>(trials) * by_steps + point_count();
  }

  Integer q_;
  double w_, bits_;
  double element_;
  double per_coefficient_;
};

}  // namespace

double frozen_rank(const FieldSize& size, const Plan& route) {
  const Ranks ranks({size.p, size.w * route.parameter});
  if (route.construction == kNorm) return ranks.fibre(one_level_less(route.degree), route.route);
  const auto n = static_cast<double>(route.parameter);
  return ranks.fibre(route.degree, route.route) +
         (n > 1 ? ranks.descent(route.degree, n, route.route.count) : 0);
}

}  // namespace irred::detail
