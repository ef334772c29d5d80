#include "oracles/certificate/conjugates.hpp"

namespace irred::certificate {
namespace {

/// The multiples of the point B of a curve whose abscissa is x, by their abscissae X/Z alone.
class Line {
 public:
  struct Abscissa {
    Poly x, z;
  };

  /// For multiples of up to that many bits.
  Line(const Quotient& m, const std::vector<Scalar>& a, std::uint64_t bits)
      : m_(m),
        one_(Poly::monomial(m.f.field(), 0)),
        b2_(a[0] * a[0] + 4 * a[1]),
        b4_(a[0] * a[2] + 2 * a[3]),
        b6_(a[2] * a[2] + 4 * a[4]),
        b8_(b2_ * a[4] - a[0] * a[2] * a[3] + a[1] * a[2] * a[2] - a[3] * a[3]) {
    std::vector<Abscissa> doublings{{m.x, one_}};
    while (doublings.size() < bits) doublings.push_back(twice(doublings.back()));
    doublings_ = affine(doublings);
  }

  /// For n > 0, from its lowest bit. With U + V = 2^i B, a set bit adds 2^i B to U, and a clear one
  /// adds it to V. The result may be 0/0 if a lesser multiple is O.
  [[nodiscard]] Abscissa multiple(const Integer& n) const {
    const auto lowest = mpz_scan1(n.get_mpz_t(), 0);
    Abscissa u{doublings_[lowest], one_};
    Abscissa v = u;
    for (auto bit = lowest + 1; bit < bits_of(n); ++bit) {
      const bool set = mpz_tstbit(n.get_mpz_t(), bit) != 0;
      (set ? u : v) = sum(doublings_[bit], set ? u : v, set ? v : u);
    }
    return u;
  }

  /// One inversion serves all: each numerator is first multiplied by the denominators before it.
  [[nodiscard]] std::vector<Poly> affine(const std::vector<Abscissa>& points) const {
    std::vector<Poly> values;
    Poly all = one_;
    for (const auto& [x, z] : points) {
      values.push_back(m_.product(x, all));
      all = m_.product(all, z);
    }
    all = m_.inverse(all);
    for (std::size_t i = points.size(); i-- > 0;) {
      values[i] = m_.product(values[i], all);
      all = m_.product(all, points[i].z);
    }
    return values;
  }

 private:
  [[nodiscard]] Abscissa twice(const Abscissa& a) const {
    const Poly xx = m_.product(a.x, a.x);
    const Poly zz = m_.product(a.z, a.z);
    const Poly xz = m_.product(a.x, a.z) * Scalar(m_.f.field(), 2);
    return {m_.reduced(xx * xx - zz * (xx * b4_ + xz * b6_ + zz * b8_)),
            m_.reduced(xx * (xz + xz) + zz * (xx * b2_ + xz * b4_ + zz * b6_))};
  }

  /// By the formula for x(P + Q) + x(P - Q), where P has the abscissa a.
  [[nodiscard]] Abscissa sum(const Poly& a, const Abscissa& b, const Abscissa& difference) const {
    const Poly xx = m_.product(a, b.x);
    const Poly xz = m_.product(a, b.z);
    const Poly z = m_.product(xz - b.x, xz - b.x);
    const Poly both = m_.reduced((xz + b.x) * (xx + xx + b.z * b4_) + b.z * (xx * b2_ + b.z * b6_));
    return {m_.reduced(both * difference.z - z * difference.x), m_.product(z, difference.z)};
  }

  const Quotient& m_;
  Poly one_;
  Scalar b2_, b4_, b6_, b8_;
  std::vector<Poly> doublings_;
};

/// The hint [lambda, N] says that N kills B and that Frobenius multiplies it by lambda. It is used
/// only if that is so.
std::optional<std::vector<Poly>> by_eigenvalue(const Claim& claim, const Claim& part,
                                               const Quotient& m, const Poly& frobenius,
                                               const Integer& s, long n) {
  const auto hint = claim.step.lists.find("eigenvalue");
  if (hint == claim.step.lists.end() || hint->second.size() != 2) return std::nullopt;
  const Integer& lambda = hint->second[0];
  const Integer& order = hint->second[1];
  if (lambda < 1 || order <= lambda || order > 4 * part.k.q * claim.d) return std::nullopt;
  const Line line(m, part.elements("curve", 5), bits_of(order));
  const Line::Abscissa image = line.multiple(lambda);
  const Line::Abscissa origin = line.multiple(order);
  if (origin.z.degree() >= 0 || origin.x.degree() < 0 || image.z.degree() < 0 ||
      m.product(frobenius, image.z) != image.x) {
    return std::nullopt;
  }
  std::vector<Line::Abscissa> multiples;
  for (long r = 0; r < n; ++r) {
    const Integer factor = modular_power(lambda, r * s, order);
    if (factor == 0) return std::nullopt;
    multiples.push_back(line.multiple(std::min<Integer>(factor, order - factor)));
    if (multiples.back().z.degree() < 0) return std::nullopt;
  }
  return line.affine(multiples);
}

}  // namespace

std::vector<Poly> frobenius_images(const Claim& claim, const Claim& part, const Quotient& m,
                                   const Integer& s, long n) {
  const Integer& order = part.k.q;
  std::vector<Poly> images{m.x};
  if (part.step.construction == "kummer") {  // x^d is in L.
    for (long r = 1; r < n; ++r) {
      part.k.poll();
      const Integer e = modular_power(order, r * s, claim.d * (order - 1));
      images.emplace_back((-m.f[0]).power(e / claim.d), Integer(e % claim.d).get_si());
    }
    return images;
  }
  const Poly frobenius = m.frobenius();
  if (auto multiples = by_eigenvalue(claim, part, m, frobenius, s, n)) return std::move(*multiples);
  Poly step = frobenius;
  for (const bool bit : lower_bits(s.get_ui())) {
    step = step.compose(step, m.f);
    if (bit) step = step.compose(frobenius, m.f);
  }
  while (std::ssize(images) < n) images.push_back(images.back().compose(step, m.f));
  return images;
}

}  // namespace irred::certificate
