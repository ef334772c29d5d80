// As l does not divide q - 1, the l-Sylow subgroup of each curve is cyclic, so each has exactly one
// rational subgroup of order l to divide by. Frobenius acts on the fibre over A as t -> lambda t +
// c modulo d with lambda = 1 mod l. That is one cycle exactly when l does not divide c: when A is
// not l times a rational point, or equally when the fibre of the last step has no root.
#include "impl/constructions/isogeny.hpp"

#include "impl/polynomials/roots.hpp"

namespace irred {
namespace detail {
namespace {

/// A generator of the l-Sylow subgroup of a curve with that many points.
Found<AffinePoint> sylow_generator(const Field& field, const Curve& curve, std::uint64_t ell,
                                   const Integer& count, const Stream& stream) {
  const Integer sylow = sylow_order(count, ell);
  return las_vegas(stream, "point", 2, [&](Stream& draws) -> Point {
    Point a = multiply(field, curve, random_point(field, curve, draws), count / sylow);
    return multiply(field, curve, a, sylow / ell) ? a : std::nullopt;
  });
}

Found<AffinePoint> point_with_rootless_fibre(const Field& field, const Isogeny& last,
                                             const Stream& stream) {
  return las_vegas(stream, "point", 2, [&](Stream& draws) -> Point {
    Point a = random_point(field, last.codomain, draws);
    if (!add(field, last.codomain, a, a)) return std::nullopt;
    const Polynomial fibre = fibre_polynomial(field, {last}, *a);
    const long roots =
        with_field(field, [&](const auto& k) { return deg(split_part(k, k.poly(fibre))); });
    return roots == 0 ? a : std::nullopt;
  });
}

/// Section 4.1.3. `first` is the first kernel point, if it is known.
Found<std::vector<Isogeny>> walk_chain(const Field& field, Curve curve, Point first,
                                       std::uint64_t ell, unsigned length,
                                       const std::optional<Integer>& count, const Task& task) {
  Found<std::vector<Isogeny>> chain{{}, 0};
  for (unsigned i = 0; i < length; ++i) {
    task.report("isogeny " + std::to_string(i + 1) + " of " + std::to_string(length));
    Point kernel = std::exchange(first, std::nullopt);
    if (!kernel && count) {
      const auto found =
          sylow_generator(field, curve, ell, *count, task.stream.derive("kernel", i));
      chain.attempts += found.attempts;
      kernel = multiply(field, curve, found.value, sylow_order(*count, ell) / ell);
    } else if (!kernel) {
      kernel = torsion_point(field, curve, ell);
    }
    if (!kernel) throw InternalError("a curve of the chain has no point of order l");
    curve = chain.value.emplace_back(velu(field, curve, *kernel, ell)).codomain;
  }
  return chain;
}

/// The root of X^2 - tX + q modulo a power of l that is 1 modulo l, by Newton's iteration.
Integer frobenius_eigenvalue(const Integer& q, const Integer& count, const Integer& modulus) {
  const Integer t = q + 1 - count;
  Integer lambda = 1;
  for (Integer value = count; value % modulus != 0; value = (lambda - t) * lambda + q) {
    lambda -= value * power_mod(2 * lambda - t, -1, modulus);
    mpz_mod(lambda.get_mpz_t(), lambda.get_mpz_t(), modulus.get_mpz_t());
  }
  return lambda;
}

}  // namespace

Fibre isogeny_fibre(const Field& field, const PrimePower& degree, const CurveRoute& route,
                    const Task& task) {
  const std::uint64_t ell = degree.ell;
  const Found<SuitableCurve> start = route.tate()
                                         ? find_tate_curve(field, ell, task)
                                         : find_curve(field, ell, route.test, route.trials, task);
  const Curve& curve = start.value.curve;
  std::optional<Integer> count;
  if (route.count) {
    task.report("counting points");
    count = start.value.count ? *start.value.count : count_points(field, curve);
  }
  const Point first = route.tate() ? Point(AffinePoint{0, 0}) : std::nullopt;
  const auto chain = walk_chain(field, curve, first, ell, degree.delta, count, task);
  const Isogeny& last = chain.value.back();
  const Stream stream = task.stream.derive("fibre");
  const Found<AffinePoint> point = count
                                       ? sylow_generator(field, last.codomain, ell, *count, stream)
                                       : point_with_rootless_fibre(field, last, stream);

  task.report("composing the isogenies");
  Fibre fibre{{fibre_polynomial(field, chain.value, point.value),
               make_step(route.construction, degree.value)},
              std::nullopt};
  Step& step = fibre.built.step;
  step.lists["curve"] = {curve.a1, curve.a2, curve.a3, curve.a4, curve.a6};
  for (const Isogeny& isogeny : chain.value) {
    step.lists["kernels"].push_back(isogeny.kernel.x);
    step.lists["kernels"].push_back(isogeny.kernel.y);
  }
  step.lists["point"] = {point.value.x, point.value.y};
  step.attempts = {{"curve", start.attempts}, {"point", point.attempts}};
  if (chain.attempts > 0) step.attempts["kernels"] = chain.attempts;
  if (count) {
    const Integer order = sylow_order(*count, ell) * degree.value;
    fibre.frobenius = {curve, frobenius_eigenvalue(field.order(), *count, order), order};
    step.notes["points"] = count->get_str();
    step.notes["lambda"] = fibre.frobenius->lambda.get_str();
  }
  return fibre;
}

}  // namespace detail

std::vector<Isogeny> isogeny_chain(const Field& field, const Curve& curve, std::uint64_t ell,
                                   unsigned length, std::uint64_t seed) {
  if (!detail::is_prime(ell)) throw InvalidInput(std::to_string(ell) + " is not a prime");
  detail::require_case(detail::kIsogeny, field, ell);
  const Integer count = count_points(field, curve);
  if (!detail::divides(ell, count)) {
    throw InvalidInput("the curve has no rational point of order " + std::to_string(ell));
  }
  return detail::walk_chain(field, curve, std::nullopt, ell, length, count, {Stream(seed)}).value;
}

}  // namespace irred
