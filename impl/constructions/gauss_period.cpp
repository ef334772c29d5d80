#include "impl/constructions/gauss_period.hpp"

#include "impl/periods/integral.hpp"
#include "impl/periods/traces.hpp"
#include "impl/planner/cost.hpp"
#include "impl/polynomials/power_sums.hpp"
#include "irred/constructions.hpp"

namespace irred {
namespace detail {
namespace {

constexpr std::uint64_t kConductorLimit = std::uint64_t{1} << 32;

// The certificate checker takes a conductor above this times the degree only if it is the least.
constexpr std::uint64_t kCofactorLimit = 1024;

/// The checker holds that many elements in one polynomial.
std::uint64_t max_conductor(const Integer& p) {
  return (std::uint64_t{1} << 28) / element_weight({p});
}

bool is_conductor(const Integer& p, const PrimePower& degree, std::uint64_t r) {
  return r % degree.value == 1 && is_prime(r) && power_mod(p, (r - 1) / degree.ell, r) > 1;
}

Polynomial polynomial_by_traces(const Field& field, const PeriodTable& table, const Task& task) {
  const auto d = static_cast<long>(table.d);
  // 0 unless p is small enough for sections to pay.
  const long p = table.p > 2 && 8 * table.p < d ? table.p.get_si() : 0;
  const long length = with_ntl([&] { return power_sums_needed(to_zz(table.p), d); }) + 2 * p;
  const Polynomial traces = period_traces(table, length, task);
  return with_prime_field(field, [&]<class E>(const Gf<E>& k) {
    const Poly<E> sums = k.poly(traces);
    return k.plain(p > 0 ? by_sections<E>(sums, p, d) : from_power_sums(k, sums, d));
  });
}

}  // namespace

std::optional<std::uint64_t> least_conductor(const Integer& p, const PrimePower& degree) {
  const std::uint64_t most = max_conductor(p);
  for (std::uint64_t r = 2 * degree.value + 1; r <= most; r += 2 * degree.value) {
    if (is_conductor(p, degree, r)) return r;
  }
  return std::nullopt;
}

Built period_polynomial(const Field& field, std::uint64_t degree, std::uint64_t conductor,
                        const Task& task) {
  const Integer& p = field.characteristic();
  const PeriodTable table(p, conductor, degree);
  Built built{{}, make_step(kGaussPeriod, degree)};
  if (integral_period_cost(conductor, degree) <
      CostModel({p}).period_by_traces(degree, conductor)) {
    built.polynomial = integral_period_polynomial(table, task);
  } else {
    built.polynomial = polynomial_by_traces(field, table, task);
  }
  built.step.values["conductor"] = conductor;
  return built;
}

}  // namespace detail

std::optional<Built> gauss_period(const Field& field, std::uint64_t degree,
                                  std::uint64_t conductor) {
  const detail::PrimePower d = detail::require_case(detail::kGaussPeriod, field, degree);
  if (conductor >= detail::kConductorLimit) throw InvalidInput("a conductor must be below 2^32");
  const Integer& p = field.characteristic();
  if (!detail::is_conductor(p, d, conductor)) return std::nullopt;
  if (const std::uint64_t most = detail::max_conductor(p); conductor > most) {
    throw InvalidInput("the conductor is past the limit, which is " + std::to_string(most) +
                       " over this field");
  }
  if (conductor > detail::kCofactorLimit * degree + 1 &&
      conductor != detail::least_conductor(p, d)) {
    throw InvalidInput("a conductor above " + std::to_string(detail::kCofactorLimit * degree + 1) +
                       " must be the least that serves");
  }
  return detail::period_polynomial(field, degree, conductor, {Stream(0)});
}

}  // namespace irred
