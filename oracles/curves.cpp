// The chord and tangent law for the general Weierstrass equation, in affine coordinates.
#include "oracles/curves.hpp"

#include <optional>

#include "oracles/arithmetic/polynomial_ring.hpp"

namespace irred::oracles {
namespace {

// An element of the field, with the operators that the formulas are written in.
struct Scalar {
  const PolynomialRing* ring;
  Flat value;

  Scalar operator+(const Scalar& b) const { return {ring, ring->add(value, b.value)}; }
  Scalar operator-(const Scalar& b) const { return {ring, ring->subtract(value, b.value)}; }
  Scalar operator*(const Scalar& b) const { return {ring, ring->multiply(value, b.value)}; }
  Scalar operator/(const Scalar& b) const { return {ring, ring->divide(value, b.value).quotient}; }
  bool operator==(const Scalar&) const = default;
};

class Weierstrass {
 public:
  using Point = std::optional<std::pair<Scalar, Scalar>>;

  Weierstrass(const FieldModel& field, const CurveCoefficients& a)
      : ring_(field), a1_(of(a[0])), a2_(of(a[1])), a3_(of(a[2])), a4_(of(a[3])), a6_(of(a[4])) {}

  [[nodiscard]] Scalar of(const Element& c) const {
    return {&ring_, c == 0 ? Flat{} : ring_.from_plain({c})};
  }
  [[nodiscard]] Scalar cubic(const Scalar& x) const { return ((x + a2_) * x + a4_) * x + a6_; }
  [[nodiscard]] Scalar linear(const Scalar& x) const { return a1_ * x + a3_; }

  [[nodiscard]] Point sum(const Point& a, const Point& b) const {
    if (!a || !b) return a ? a : b;
    const auto& [x1, y1] = *a;
    const auto& [x2, y2] = *b;
    const Scalar across = y1 + y2 + linear(x1);
    if (x1 == x2 && across == of(0)) return std::nullopt;
    const Scalar slope = x1 == x2 ? ((x1 + x1 + x1 + a2_ + a2_) * x1 + a4_ - a1_ * y1) / across
                                  : (y2 - y1) / (x2 - x1);
    const Scalar x = (slope + a1_) * slope - a2_ - x1 - x2;
    return std::pair(x, slope * (x1 - x) - y1 - linear(x));
  }

 private:
  PolynomialRing ring_;
  Scalar a1_, a2_, a3_, a4_, a6_;
};

}  // namespace

Integer count_by_trial(const FieldModel& field, const CurveCoefficients& curve) {
  const Weierstrass equation(field, curve);
  std::vector<Scalar> elements;
  for (Element c = 0; c < field.order(); ++c) elements.push_back(equation.of(c));
  Integer points = 1;
  for (const Scalar& x : elements) {
    const Scalar linear = equation.linear(x);
    const Scalar cubic = equation.cubic(x);
    for (const Scalar& y : elements) {
      if (y * (y + linear) == cubic) ++points;
    }
  }
  return points;
}

bool survives(const FieldModel& field, const CurveCoefficients& curve, const Element& x,
              const Element& y, const Integer& multiple) {
  const Weierstrass equation(field, curve);
  const std::pair point(equation.of(x), equation.of(y));
  if (point.second * (point.second + equation.linear(point.first)) != equation.cubic(point.first))
    throw InvalidInput("the point is not on the curve");
  Weierstrass::Point total;
  for (std::size_t bit = mpz_sizeinbase(multiple.get_mpz_t(), 2); bit-- > 0;) {
    total = equation.sum(total, total);
    if (mpz_tstbit(multiple.get_mpz_t(), bit) != 0) total = equation.sum(total, point);
  }
  return total.has_value();
}

}  // namespace irred::oracles
