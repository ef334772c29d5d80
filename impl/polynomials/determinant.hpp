// Determinants of matrices of polynomials in t over K[u]/(f).
#pragma once

#include <array>
#include <bit>
#include <map>
#include <vector>

#include "impl/polynomials/multivariate.hpp"

namespace irred::detail {

/// Of the Toeplitz matrix of order l with entries[l - 1 + j - i] in row i and column j, by
/// Laplace's expansion: about l 2^(l-1) products. minors[rows] is the minor on that set of rows and
/// on as many of the first columns.
template <class E>
Poly<E> laplace_determinant(const Multivariate<E>& ring, const std::vector<Poly<E>>& entries) {
  const long ell = std::ssize(entries) / 2 + 1;
  std::map<unsigned, Poly<E>> minors;
  for (long i = 0; i < ell; ++i) minors[1U << i] = entries[ell - 1 - i];
  for (long j = 1; j < ell; ++j) {
    std::map<unsigned, Poly<E>> larger;
    for (const auto& [rows, minor] : minors) {
      for (long i = 0; i < ell; ++i) {
        if ((rows >> i) % 2 == 1) continue;
        const Poly<E> term = product(entries[ell - 1 + j - i], minor);
        Poly<E>& sum = larger[rows | 1U << i];
        sum = std::popcount(rows >> i) % 2 == 0 ? sum + term : sum - term;
      }
    }
    for (auto& entry : larger) entry.second = ring.reduced(entry.second);
    minors = std::move(larger);
  }
  return minors.begin()->second;
}

/// The same by Schur's elimination without fractions: about 6 l^2 products. The entries have at
/// most that degree in t, and each leading minor is 1 modulo t, so the exact divisions are of
/// series.
template <class E>
Poly<E> schur_determinant(const Multivariate<E>& ring, const std::vector<Poly<E>>& entries,
                          long degree) {
  using Row = std::vector<Poly<E>>;
  const long ell = std::ssize(entries) / 2 + 1;
  // For each side of the diagonal, from it outwards: what is left of the first row and of the last.
  // The one has the pivot at its start, and the other the entry that is cleared next.
  struct Side {
    Row first, last;
  };
  const auto middle = entries.begin() + ell - 1;
  const auto reversed = entries.rbegin() + ell - 1;
  std::array sides{Side{Row(middle, entries.end() - 1), Row(middle + 1, entries.end())},
                   Side{Row(reversed, entries.rend() - 1), Row(reversed + 1, entries.rend())}};
  Poly<E> previous(1);
  Poly<E> pivot = *middle;
  for (long order = 2; order <= ell; ++order) {
    const long terms = order * degree + 1;
    const Poly<E> inverse = ring.inverse(previous, terms);
    const auto eliminated = [&](const Poly<E>& a, const Poly<E>& factor, const Poly<E>& b) {
      const Poly<E> both = ring.reduced(ring.low(pivot, a, terms) - ring.low(factor, b, terms));
      return IsOne(inverse) ? both : ring.reduced(ring.low(both, inverse, terms));
    };
    Poly<E> next = eliminated(pivot, sides[0].last[0], sides[1].last[0]);
    std::array<Side, 2> after;
    for (const int s : {0, 1}) {
      const auto& [first, last] = sides.at(s);
      for (long j = 0; j < ell - order; ++j) {
        after.at(s).first.push_back(
            j == 0 ? next : eliminated(first[j], sides.at(1 - s).last[0], last[j]));
        after.at(s).last.push_back(eliminated(last[j + 1], last[0], first[j + 1]));
      }
    }
    sides = std::move(after);
    previous = std::exchange(pivot, std::move(next));
  }
  return pivot;
}

}  // namespace irred::detail
