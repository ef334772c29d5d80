#include <functional>

// Last, as it brings in FLINT.
#include "oracles/certificate/maps.hpp"

namespace irred::certificate {
namespace {

/// `known` holds the first power at least.
const Poly& kept_power(std::map<long, Poly>& known, long n) {
  if (!known.contains(n)) known.emplace(n, kept_power(known, n / 2) * kept_power(known, n - n / 2));
  return known.at(n);
}

/// Puts N/D for x in polynomials, and clears the denominator.
class Substitution {
 public:
  explicit Substitution(const Ratio& inner) : tops_{{1, inner.top}}, bottoms_{{1, inner.bottom}} {}

  /// The sum of f[first + i] N^i D^(count - 1 - i) over i < count.
  Poly operator()(const Poly& f, long first, long count) {
    if (count == 1) return Poly(f[first]);
    const long half = count / 2;
    return (*this)(f, first, half) * kept_power(bottoms_, count - half) +
           (*this)(f, first + half, count - half) * kept_power(tops_, half);
  }

 private:
  std::map<long, Poly> tops_;
  std::map<long, Poly> bottoms_;
};

/// A polynomial in t, by its coefficients.
using InT = std::vector<Poly>;

/// The norm from K(x) to K(u), where u = N(x)/D(x) has a minimal polynomial of degree m.
class Level {
 public:
  Level(const Ratio& map, const Poly& lower)
      : map_(map),
        ell_(map.top.degree()),
        lower_(lower),
        stride_(2 * lower.degree() - 1),
        tops_{{1, map.top}},
        bottoms_{{0, Poly::monomial(lower.field(), 0)}, {1, map.bottom}} {}

  /// The determinant of the multiplication by p, expanded by one column after another.
  /// minors[rows] is that on those rows and as many of the first columns.
  InT norm(const Quotient& upper, const InT& p) {
    const Poly zero(upper.f.field());
    const long m = lower_.f.degree();
    std::vector<InT> column(ell_, InT(p.size(), zero));
    for (std::size_t j = 0; j < p.size(); ++j) {
      expand(upper.product(p[j], kept_power(bottoms_, m - 1)), m,
             [&](long i, long k, const Scalar& c) { column[i][j].set(k, c); });
    }
    std::map<unsigned, Poly> minors{{0, Poly::monomial(zero.field(), 0)}};
    for (long count = 0; count < ell_; ++count, multiply_by_x(column)) {
      std::map<unsigned, Poly> larger;
      for (long i = 0; i < ell_; ++i) {
        const Poly entry = packed(column[i]);
        for (const auto& [rows, minor] : minors) {
          if ((rows >> i) % 2 == 1) continue;
          Poly& sum = larger.try_emplace(rows | 1U << i, zero).first->second;
          sum = std::popcount(rows >> i) % 2 == 0 ? sum + entry * minor : sum - entry * minor;
        }
      }
      for (auto& entry : larger) entry.second = packed(reduced(entry.second));
      minors = std::move(larger);
    }
    return reduced(minors.begin()->second);
  }

 private:
  using Sink = std::function<void(long i, long k, const Scalar& c)>;

  /// Writes a, of degree below l length, as the sum of c x^i N^k D^(length - 1 - k) with i < l.
  void expand(const Poly& a, long length, const Sink& sink, long first = 0) {
    if (length == 1) {
      for (long i = 0; i <= a.degree(); ++i) sink(i, first, a[i]);
      return;
    }
    const long half = (length + 1) / 2;
    const Poly& cofactor = kept_power(bottoms_, length - half);
    if (!splits_.contains(length)) {
      const Quotient ring(kept_power(tops_, half));
      splits_.emplace(length, std::pair(ring, ring.inverse(cofactor)));
    }
    const auto& [ring, inverse] = splits_.at(length);
    const Poly low = ring.product(ring.reduced(a), inverse);
    expand(ring.quotient(a - low * cofactor), length - half, sink, first + half);
    expand(low, half, sink, first);
  }

  /// Modulo N(x) - u D(x).
  void multiply_by_x(std::vector<InT>& column) const {
    for (std::size_t j = 0; j < column[0].size(); ++j) {
      const Poly top = column.back()[j];
      const Poly top_u = lower_.product(top, lower_.x);
      for (long i = ell_ - 1; i >= 0; --i) {
        column[i][j] = top_u * map_.bottom[i] - top * map_.top[i];
        if (i > 0) column[i][j] = column[i][j] + column[i - 1][j];
      }
    }
  }

  /// With u^stride for t, so that products keep the powers of t apart.
  [[nodiscard]] Poly packed(const InT& p) const {
    Poly result(lower_.f.field());
    for (long j = std::ssize(p) - 1; j >= 0; --j) {
      for (long i = p[j].degree(); i >= 0; --i) result.set(j * stride_ + i, p[j][i]);
    }
    return result;
  }

  [[nodiscard]] InT reduced(const Poly& packed) const {
    InT p;
    for (long start = 0; start <= packed.degree(); start += stride_) {
      Poly c(packed.field());
      for (long i = stride_ - 1; i >= 0; --i) c.set(i, packed[start + i]);
      p.push_back(lower_.reduced(c));
    }
    return p;
  }

  const Ratio& map_;
  long ell_;
  Quotient lower_;
  long stride_;
  std::map<long, Poly> tops_, bottoms_;
  std::map<long, std::pair<Quotient, Poly>> splits_;  // Modulo N^half, with an inverse power of D.
};

}  // namespace

Poly Fibre::polynomial(std::size_t first) const {
  if (first == maps.size()) return Poly::monomial(value.field(), 1) - Poly(value);
  Poly last = maps.back().fibre(value);
  if (first + 1 == maps.size()) return last;
  Ratio inner = maps[first];
  for (std::size_t i = first + 1; i + 1 < maps.size(); ++i) {
    Substitution substitute(inner);
    const long count = maps[i].top.degree() + 1;
    inner = {substitute(maps[i].top, 0, count), substitute(maps[i].bottom, 0, count)};
  }
  return Substitution(inner)(last, 0, last.degree() + 1);
}

// It is the norm of t - theta.
Poly characteristic_polynomial(const Fibre& fibre, const Poly& theta) {
  const Gf& k = theta.field();
  InT p{Poly(k) - theta, Poly::monomial(k, 0)};
  Poly upper = fibre.polynomial();
  for (std::size_t i = 0; i < fibre.maps.size(); ++i) {
    Poly lower = fibre.polynomial(i + 1);
    p = Level(fibre.maps[i], lower).norm(Quotient(upper), p);
    upper = std::move(lower);
  }
  Poly result(k);
  for (long j = std::ssize(p) - 1; j >= 0; --j) result.set(j, p[j][0]);
  return result;
}

}  // namespace irred::certificate
