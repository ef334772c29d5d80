#include "impl/curves/search.hpp"

#include <algorithm>

#include "impl/curves/division.hpp"
#include "impl/curves/schoof.hpp"
#include "impl/integers.hpp"

namespace irred::detail {
namespace {

// With at most this many multiples of l, trying each is faster than building a table.
constexpr long kWalkLimit = 96;

/// Never false when ell divides the count. `multiples` are those of ell in Hasse's interval.
template <class E>
bool may_divide_count(const Gf<E>& k, const Weierstrass<E>& curve, const Progression& multiples,
                      Stream& stream) {
  const std::optional<E> x = draw_abscissa(k, curve, stream);
  if (!x) return false;
  if (multiples.count > kWalkLimit) {
    const Progression left = schoof_sieve(k.field(), export_curve(k, curve), multiples, true);
    return !killing_terms(k, curve, {*x, E(1)}, left, 1).empty();
  }
  const Abscissa<E> point = x_multiple<E>(curve, {*x, E(1)}, multiples.step);
  XWalk<E> walk(curve, x_ladder(curve, point, multiples.first / multiples.step), point);
  for (long left = NTL::conv<long>(multiples.count); left > 0; --left) {
    if (walk.next().is_origin()) return true;
  }
  return false;
}

std::optional<Found<SuitableCurve>> try_curves(const Field& field, std::uint64_t ell,
                                               CurveTest test, const Stream& stream,
                                               std::uint64_t begin, std::uint64_t end) {
  return with_field(field, [&]<class E>(const Gf<E>& k) -> std::optional<Found<SuitableCurve>> {
    const ZZ prime(static_cast<long>(ell));
    const Progression multiples = Progression::in_hasse_interval(k.q(), ZZ(0), prime);

    for (std::uint64_t i = begin; i < end; ++i) {
      Stream draws = stream.derive("curve", i);
      const Weierstrass<E> curve = draw_curve(k, draws);
      if (test == CurveTest::kSteps && !may_divide_count(k, curve, multiples, draws)) continue;
      SuitableCurve candidate{export_curve(k, curve), {}};
      if (test == CurveTest::kSteps) candidate.count = count_points(field, candidate.curve);
      const bool found = candidate.count ? divides(ell, *candidate.count)
                                         : torsion_point(field, candidate.curve, ell).has_value();
      if (found) return Found<SuitableCurve>{std::move(candidate), i + 1};
    }
    return std::nullopt;
  });
}

template <class E>
std::optional<SuitableCurve> solve_tate_form(const Gf<E>& k, const E& b, long ell) {
  if (IsZero(b)) return std::nullopt;
  const Weierstrass<Poly<E>> family{1 - variable<E>(), constant(-b), constant(-b), {}, {}};
  for (const E& c : find_roots(k, DivisionValues<E>(family, {}).at(ell))) {
    const Weierstrass<E> curve = family.over([&](const Poly<E>& a) { return value_at(a, c); });
    if (!IsZero(curve.discriminant())) return SuitableCurve{export_curve(k, curve), {}};
  }
  return std::nullopt;
}

}  // namespace

// Threads take consecutive blocks of trials and the earliest success wins, so the result is the
// one that a single thread finds.
Found<SuitableCurve> find_curve(const Field& field, std::uint64_t ell, CurveTest test,
                                std::uint64_t expected, const Task& task) {
  const std::uint64_t block = std::clamp<std::uint64_t>(expected / 16, 1, 2048);
  const unsigned jobs = expected < 16 && bit_length(field.order()) < 64 ? 1 : task.jobs;
  for (std::uint64_t begin = 0; begin < kPatience * expected; begin += jobs * block) {
    task.report("looking for a curve with a point of order " + std::to_string(ell) + ": " +
                std::to_string(begin) + " tried");
    std::vector<std::optional<Found<SuitableCurve>>> results(jobs);
    parallel_for(jobs, jobs, [&](std::size_t i) {
      results[i] =
          try_curves(field, ell, test, task.stream, begin + i * block, begin + (i + 1) * block);
    });
    for (auto& result : results) {
      if (result) return std::move(*result);
    }
  }
  give_up("curve");
}

Found<SuitableCurve> find_tate_curve(const Field& field, std::uint64_t ell, const Task& task) {
  // Over a large field most b serve. Over a small one it may be a single b, and then l > sqrt(q).
  return las_vegas(task.stream, "curve", ell * ell, [&](Stream& draws) {
    task.report("solving for a curve with a point of order " + std::to_string(ell));
    return with_field(field, [&](const auto& k) {
      return solve_tate_form(k, k.random(draws), static_cast<long>(ell));
    });
  });
}

Point torsion_point(const Field& field, const Curve& curve, std::uint64_t ell) {
  return with_field(field, [&](const auto& k) {
    return export_point(k,
                        rational_torsion_point(k, import_curve(k, curve), static_cast<long>(ell)));
  });
}

}  // namespace irred::detail
