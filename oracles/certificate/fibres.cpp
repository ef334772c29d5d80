// The steps whose polynomial is a fibre of a tower of rational maps: Artin-Schreier (section 2.1
// of the paper) and isogenies (section 4).
#include <span>

#include "oracles/certificate/claim.hpp"
#include "oracles/certificate/maps.hpp"

namespace irred::certificate {
namespace {

struct Xy {
  Scalar x, y;
};

/// y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6.
struct Cubic {
  Scalar a1, a2, a3, a4, a6;

  [[nodiscard]] Scalar b2() const { return a1 * a1 + 4 * a2; }

  [[nodiscard]] Scalar discriminant() const {
    const Scalar b4 = a1 * a3 + 2 * a4;
    const Scalar b6 = a3 * a3 + 4 * a6;
    const Scalar b8 = b2() * a6 - a1 * a3 * a4 + a2 * a3 * a3 - a4 * a4;
    return 9 * b2() * b4 * b6 - b2() * b2() * b8 - 8 * b4 * b4 * b4 - 27 * b6 * b6;
  }

  [[nodiscard]] bool contains(const Xy& a) const {
    return (a.y + a1 * a.x + a3) * a.y == ((a.x + a2) * a.x + a4) * a.x + a6;
  }

  /// The tangent at a has the slope rise/run. It is vertical exactly where 2a = O.
  [[nodiscard]] Scalar rise(const Xy& a) const { return (3 * a.x + 2 * a2) * a.x + a4 - a1 * a.y; }
  [[nodiscard]] Scalar run(const Xy& a) const { return 2 * a.y + a1 * a.x + a3; }

  /// No value stands for O.
  [[nodiscard]] std::optional<Xy> sum(const std::optional<Xy>& a, const Xy& b) const {
    if (!a) return b;
    const bool tangent = a->x == b.x;
    if (tangent && (a->y != b.y || run(b).is_zero())) return std::nullopt;
    const Scalar slope =
        tangent ? rise(b) * run(b).inverse() : (b.y - a->y) * (b.x - a->x).inverse();
    const Scalar x = (slope + a1) * slope - a2 - a->x - b.x;
    return Xy{x, slope * (b.x - x) - b.y - a1 * x - a3};
  }
};

/// What one pair of opposite kernel points adds to Velu's x-map: t/(X - x) + u/(X - x)^2.
struct Pole {
  Scalar x, t, u;
};

Ratio sum_of_poles(std::span<const Pole> poles) {
  if (poles.size() == 1) {
    const Pole& pole = poles[0];
    const Poly linear = Poly::monomial(pole.x.field(), 1) - Poly(pole.x);
    return {linear * pole.t + Poly(pole.u), linear * linear};
  }
  const Ratio a = sum_of_poles(poles.first(poles.size() / 2));
  const Ratio b = sum_of_poles(poles.subspan(poles.size() / 2));
  return {a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom};
}

/// The x-map of the quotient by a point of odd prime order. `curve` becomes the quotient.
Ratio quotient_map(const Claim& claim, Cubic& curve, const Xy& kernel, long ell) {
  std::vector<Pole> poles;
  std::optional<Xy> multiple = kernel;
  bool has_order_ell = false;
  while (multiple && std::ssize(poles) < ell / 2) {
    claim.k.poll();
    const Scalar run = curve.run(*multiple);
    poles.push_back({multiple->x, 2 * curve.rise(*multiple) + curve.a1 * run, run * run});
    std::optional<Xy> next = curve.sum(multiple, kernel);
    has_order_ell = std::ssize(poles) == ell / 2 && !curve.sum(next, *multiple);
    multiple = std::move(next);
  }
  claim.require("kernel-order", has_order_ell, "a kernel point does not have order l");
  const Scalar b2 = curve.b2();
  for (const Pole& pole : poles) {
    curve.a4 -= 5 * pole.t;
    curve.a6 -= b2 * pole.t + 7 * (pole.u + pole.x * pole.t);
  }
  const Ratio sum = sum_of_poles(poles);
  return {sum.top + sum.bottom * Poly::monomial(claim.k, 1), sum.bottom};
}

}  // namespace

// If I(b) = a, then 1/(1 - b) is a root of x^p - x - 1/a, and b and 1/b have the relative traces a
// and -a. So the two conditions hold again one level up.
Poly artin_schreier_rule(const Claim& claim) {
  const Gf& k = claim.k;
  const auto [ell, delta] = claim.prime_power();
  const Scalar a = claim.element("a", k);
  claim.require("characteristic", k.p == ell, "the degree is not a power of p");
  claim.require("trace", !a.has_zero_trace(), "a has trace 0");
  claim.require("inverse-trace", !a.inverse().has_zero_trace(), "1/a has trace 0");
  Ratio map{Poly::monomial(k, ell) - Poly::monomial(k, 0), Poly(k)};
  for (long i = ell - 1; i > 0; --i) map.bottom.set(i, Scalar(k, 1));
  return Fibre{std::vector(delta, map), a}.polynomial();
}

bool names_an_isogeny(std::string_view construction) {
  return construction == "isogeny" || construction == "tate-isogeny" ||
         construction == "sieved-isogeny" || construction == "division-isogeny" ||
         construction == "small-field-isogeny";
}

// No step undoes the one before, as the kernel of a dual is not rational. So the whole kernel is
// cyclic, and Frobenius acts on the fibre as t -> lambda t + c modulo d, with lambda = 1 modulo l.
// That is one cycle unless l divides c, when the last step's fibre would be rational.
Fibre isogeny_fibre(const Claim& claim) {
  const Gf& k = claim.k;
  const auto [ell, delta] = claim.prime_power();
  const std::vector<Scalar> a = claim.elements("curve", 5);
  const std::vector<Scalar> kernels = claim.elements("kernels", 2 * delta);
  const std::vector<Scalar> xy = claim.elements("point", 2);
  claim.require("cyclic-chain", k.q % ell > 1, "l divides p(q - 1)");
  Cubic curve{a[0], a[1], a[2], a[3], a[4]};
  claim.require("smooth", !curve.discriminant().is_zero(), "the curve is singular");

  std::vector<Ratio> maps;
  for (long i = 0; i < delta; ++i) {
    const Xy kernel{kernels[2 * i], kernels[2 * i + 1]};
    claim.require("kernel-on-curve", curve.contains(kernel),
                  "kernel point " + std::to_string(i + 1) + " is not on its curve");
    maps.push_back(quotient_map(claim, curve, kernel, ell));
  }

  const Xy point{xy[0], xy[1]};
  claim.require("point-on-curve", curve.contains(point), "the point is not on the last curve");
  claim.require("point-order", !curve.run(point).is_zero(), "the point has order 2");
  const Quotient last(maps.back().fibre(point.x));
  claim.require("inert-fibre", last.frobenius() != last.x,
                "the point is the image of a rational point");
  return {std::move(maps), point.x};
}

Poly isogeny_rule(const Claim& claim) { return isogeny_fibre(claim).polynomial(); }

}  // namespace irred::certificate
