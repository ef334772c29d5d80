// The formula that bounds a search uses no logarithm of the C library, which may round differently
// on another machine.
#include "cli/search/cost.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace irred::search {
namespace {

struct Sizes {
  Sizes(const FieldSpec& field, std::uint64_t degree)
      : d(static_cast<double>(degree)),
        log_d(static_cast<double>(std::bit_width(degree))),
        w(static_cast<double>(field.degree())),
        log_p(static_cast<double>(mpz_sizeinbase(Integer(field.p - 1).get_mpz_t(), 2))),
        log_q(w * log_p) {}

  /// A product modulo a dense polynomial, by Kronecker's substitution.
  [[nodiscard]] double product() const {
    const double bits = d * (2 * w - 1) * (2 * log_p + log_d);
    return 2e-6 + 3e-9 * bits * std::sqrt(std::sqrt(bits / 1000));
  }

  double d, log_d, w, log_p, log_q;
};

}  // namespace

double trial_seconds(const FieldSpec& field, std::uint64_t degree) {
  const Sizes n(field, degree);
  constexpr double kSetUp = 2e-5;
  if (field.order() == 2) return kSetUp + 1e-9 * n.d * n.d;
  if (field.p == 2) {
    const double words = std::ceil(n.w / 64);
    return kSetUp + 5e-8 * words * n.d * n.log_d * (4 * n.w + std::min(n.d / 2, 250.0));
  }
  const double words = n.log_p <= 60 ? 1 : 4 * std::ceil(n.log_p / 64);
  const double product = 1e-8 * words * (n.w == 1 ? 1 : 3 * n.w) * n.d * n.log_d;
  return kSetUp + product * (n.log_q + n.log_d * std::min(n.log_q + 4, 4 * std::sqrt(n.d)));
}

double binary_search_seconds(std::uint64_t degree) {
  const auto d = static_cast<double>(degree);
  return 1e-12 * d * d * d;
}

double rabin_seconds(const FieldSpec& field, std::uint64_t degree) {
  const Sizes n(field, degree);
  return n.product() * (n.log_q + 4 * n.log_d * std::sqrt(n.d));
}

double power_seconds(const FieldSpec& field, std::uint64_t degree) {
  const Sizes n(field, degree);
  return n.product() * n.d * n.log_q;
}

double normal_seconds(const FieldSpec& field, std::uint64_t degree) {
  const Sizes n(field, degree);
  return n.product() * (n.log_q + 3 * n.d);
}

}  // namespace irred::search
