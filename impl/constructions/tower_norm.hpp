// Characteristic polynomials in quasi-linear time, in an extension that is a tower of fibres.
//
// A level is K(x) over K(u), with u = N(x)/D(x) of small degree l. The norm of 1 - t beta is taken
// one level at a time. At each, the degree in t grows by the factor l and the field shrinks by it,
// so the size stays d.
//
// A compositum is the tensor product of its parts, with a variable for each. Their towers are taken
// one after the other. Each variable that waits doubles the size of a product, so the parts with
// the cheapest levels should come first.
#pragma once

#include "impl/constructions/towers.hpp"
#include "impl/polynomials/determinant.hpp"
#include "impl/polynomials/fraction.hpp"

namespace irred::detail {

template <class E>
std::vector<RationalMap<E>> import_maps(const Gf<E>& k, const Tower& tower) {
  std::vector<RationalMap<E>> maps;
  maps.reserve(tower.maps.size());
  for (const Fraction& map : tower.maps) maps.push_back(import_fraction(k, map));
  return maps;
}

template <class E>
class TowerLevel {
 public:
  /// N must be monic and of higher degree than D. `lower` is the minimal polynomial of u, and
  /// `further` are those of the parts that wait.
  TowerLevel(RationalMap<E> map, const Poly<E>& lower, std::span<const Poly<E>> further)
      : map_(std::move(map)),
        ell_(map_.degree()),
        upper_(Substitution<E>(map_)(lower, deg(lower)), {}),
        lower_(lower, further),
        scale_(power(map_.denominator, deg(lower) - 1)),
        radical_(IsOne(map_.denominator) && IsZero(trunc(map_.numerator, ell_))) {
    if (!radical_) prepare(deg(lower));
  }

  [[nodiscard]] long degree() const { return ell_; }

  /// The norm of a polynomial in t over K(x), of at most that degree and with constant term 1.
  ///
  /// The coefficients of x^(l-1) in P, xP, x^2 P, ... are the entries of a Toeplitz matrix whose
  /// determinant is the norm of P. For P = 1 it is triangular, with 1 on its diagonal.
  [[nodiscard]] Poly<E> norm(const Poly<E>& p, long degree) const {
    const Poly<E> scaled = IsOne(scale_) ? p : upper_.reduced(product(p, scale_));
    std::vector<Poly<E>> column(ell_);
    for (Poly<E>& entry : column) entry.SetLength((degree + 1) * lower_.stride());
    for (long j = 0; j * upper_.width() <= deg(scaled); ++j) {
      const auto at = [&](long i) { return coeff(scaled, j * upper_.width() + i); };
      expand(tabulate<E>(upper_.degree(), at), lower_.degree(), j * lower_.width(), column);
    }
    for (Poly<E>& entry : column) entry.normalize();
    std::vector<Poly<E>> entries{column.back()};
    while (std::ssize(entries) < 2 * ell_ - 1) {
      advance(column);
      entries.push_back(column.back());
    }
    return ell_ <= 5 ? laplace_determinant(lower_, entries)
                     : schur_determinant(lower_, entries, degree);
  }

 private:
  /// For a = low D^(length - half) + high N^half.
  struct Split {
    Divisor<E> numerator_power;
    Poly<E> denominator_power;
    Poly<E> denominator_inverse;
  };

  void prepare(long length) {
    if (length == 1 || splits_.contains(length)) return;
    const long half = length / 2;
    const Divisor<E> modulus(power(map_.numerator, half), ell_ * (length - half));
    const Poly<E> cofactor = power(map_.denominator, length - half);
    splits_.emplace(length,
                    Split{modulus, cofactor, InvMod(cofactor % modulus.value, modulus.value)});
    prepare(half);
    prepare(length - half);
  }

  /// Writes a, of degree below l length, as the sum of c_k(x) N^k D^(length - 1 - k) with each c_k
  /// of degree below l. That is D^(length - 1) times the sum of c_k(x) u^k. The coefficient of x^i
  /// in c_k goes to entry i at place + k.
  void expand(const Poly<E>& a, long length, long place, std::vector<Poly<E>>& entries) const {
    if (length == 1 || radical_ || IsZero(a)) {
      for (long i = 0; i <= deg(a); ++i) entries[i % ell_][place + i / ell_] = coeff(a, i);
      return;
    }
    const Split& split = splits_.at(length);
    const Divisor<E>& modulus = split.numerator_power;
    Poly<E> high = modulus.quotient(a);
    Poly<E> low = a - product(high, modulus.value);
    if (!IsOne(map_.denominator)) {
      low = modulus.remainder(product(low, split.denominator_inverse));
      high -= modulus.quotient(product(low, split.denominator_power));
    }
    expand(low, length / 2, place, entries);
    expand(high, length - length / 2, place + length / 2, entries);
  }

  /// Multiplication by x, modulo N(x) - u D(x).
  void advance(std::vector<Poly<E>>& column) const {
    const Poly<E> top = column.back();
    const Poly<E> top_u = lower_.times_u(top);
    for (long i = ell_ - 1; i >= 0; --i) {
      column[i] = top_u * coeff(map_.denominator, i) - top * coeff(map_.numerator, i);
      if (i > 0) column[i] += column[i - 1];
    }
  }

  RationalMap<E> map_;
  long ell_;
  Multivariate<E> upper_;
  Multivariate<E> lower_;
  Poly<E> scale_;  // The power of D that `expand` divides by.
  bool radical_;   // u = x^l.
  std::map<long, Split> splits_;
};

/// The compositum of the extensions that the fibres of some towers define.
template <class E>
class TowerNorm {
 public:
  TowerNorm(const Gf<E>& k, const std::vector<Tower>& towers) {
    for (const Tower& tower : towers) {
      fibres_.push_back(tower_fibre<E>(import_maps(k, tower), k.element(tower.value)));
    }
    for (std::size_t i = 0; i < towers.size(); ++i) {
      const std::vector<RationalMap<E>> all = import_maps(k, towers[i]);
      const E a = k.element(towers[i].value);
      for (std::span<const RationalMap<E>> maps = all; !maps.empty(); maps = maps.subspan(1)) {
        levels_.emplace_back(maps[0],
                             maps.size() == 1 ? variable<E>() - a : tower_fibre(maps.subspan(1), a),
                             std::span(fibres_).subspan(i + 1));
      }
    }
  }

  [[nodiscard]] const std::vector<Poly<E>>& fibres() const { return fibres_; }

  /// The element is given by its coordinates on the products of the powers of the fibres' roots.
  /// The exponent of the first root varies fastest.
  [[nodiscard]] Poly<E> characteristic_polynomial(const Poly<E>& element) const {
    const auto place = [&](long index) {
      long sum = 0;
      long step = 1;
      for (const Poly<E>& f : fibres_) {
        sum += index % deg(f) * step;
        index /= deg(f);
        step *= 2 * deg(f) - 1;
      }
      return sum + step;
    };
    Poly<E> norm(1);
    for (long i = deg(element); i >= 0; --i) SetCoeff(norm, place(i), -element[i]);
    long degree = 1;
    for (const TowerLevel<E>& level : levels_) {
      norm = level.norm(norm, degree);
      degree *= level.degree();
    }
    return reverse(norm, degree);
  }

 private:
  std::vector<Poly<E>> fibres_;
  std::vector<TowerLevel<E>> levels_;
};

}  // namespace irred::detail
