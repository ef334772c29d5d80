// Characteristic polynomials in quasi-linear time, in an extension that is a tower of fibres.
//
// A level is K(x) over K(u), with u = N(x)/D(x) of small degree l. The norm of 1 - t beta is taken
// one level at a time. At each, the degree in t grows by the factor l and the field shrinks by it,
// so the size stays d.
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
  /// N must be monic and of higher degree than D. `lower` is the minimal polynomial of u.
  TowerLevel(RationalMap<E> map, const Poly<E>& lower)
      : map_(std::move(map)),
        ell_(map_.degree()),
        lower_(lower),
        scale_(power(map_.denominator, deg(lower) - 1)),
        radical_(IsOne(map_.denominator) && IsZero(trunc(map_.numerator, ell_))) {
    if (!radical_) prepare(deg(lower));
  }

  [[nodiscard]] const Bivariate<E>& lower() const { return lower_; }

  /// The norm of a polynomial in t over K(x), of at most that degree and with constant term 1.
  ///
  /// The coefficients of x^(l-1) in P, xP, x^2 P, ... are the entries of a Toeplitz matrix whose
  /// determinant is the norm of P. For P = 1 it is triangular, with 1 on its diagonal.
  [[nodiscard]] Poly<E> norm(const Bivariate<E>& upper, const Poly<E>& p, long degree) const {
    const Poly<E> scaled = IsOne(scale_) ? p : upper.reduced(product(p, scale_));
    std::vector<Poly<E>> column(ell_);
    for (Poly<E>& entry : column) entry.SetLength((degree + 1) * lower_.stride());
    for (long j = 0; j <= degree; ++j) {
      const auto at = [&](long i) { return coeff(scaled, j * upper.stride() + i); };
      expand(tabulate<E>(upper.degree(), at), lower_.degree(), j * lower_.stride(), column);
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
    if (length == 1 || radical_) {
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
  Bivariate<E> lower_;
  Poly<E> scale_;  // The power of D that `expand` divides by.
  bool radical_;   // u = x^l.
  std::map<long, Split> splits_;
};

/// The extension that a tower's fibre defines.
template <class E>
class TowerNorm {
 public:
  TowerNorm(const Gf<E>& k, const Tower& tower, const Poly<E>& fibre) : top_(fibre) {
    const std::vector<RationalMap<E>> all = import_maps(k, tower);
    const E a = k.element(tower.value);
    for (std::span<const RationalMap<E>> maps = all; !maps.empty(); maps = maps.subspan(1)) {
      levels_.emplace_back(maps[0],
                           maps.size() == 1 ? variable<E>() - a : tower_fibre(maps.subspan(1), a));
    }
  }

  /// Of a reduced element.
  [[nodiscard]] Poly<E> characteristic_polynomial(const Poly<E>& element) const {
    Poly<E> norm = 1 - (element << top_.stride());
    const Bivariate<E>* upper = &top_;
    for (const TowerLevel<E>& level : levels_) {
      norm = level.norm(*upper, norm, top_.degree() / upper->degree());
      upper = &level.lower();
    }
    return reverse(norm, top_.degree());
  }

 private:
  Bivariate<E> top_;
  std::vector<TowerLevel<E>> levels_;
};

/// For the polynomial of a step. No value unless it is a fibre, and norms are the faster way.
template <class E>
std::optional<TowerNorm<E>> tower_norm(const Gf<E>& k, const Step& step, const Poly<E>& f) {
  if (!norms_are_faster(k.field().order(), step.degree)) return std::nullopt;
  const std::optional<Tower> tower = tower_of(k.field(), step);
  return tower ? std::optional(TowerNorm<E>(k, *tower, f)) : std::nullopt;
}

}  // namespace irred::detail
