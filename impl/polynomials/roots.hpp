// Between a polynomial and its roots in the field.
#pragma once

#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <algorithm>
#include <span>
#include <vector>

#include "impl/polynomials/frobenius.hpp"
#include "impl/polynomials/product.hpp"

namespace irred::detail {

template <class P>
P monic(const P& f) {
  return f * inv(LeadCoeff(f));
}

template <class E>
E value_at(const Poly<E>& f, const E& x) {
  E value;
  for (long i = deg(f); i >= 0; --i) value = value * x + coeff(f, i);
  return value;
}

/// The product of x - r over the distinct roots r of a non-zero f.
template <class E>
Poly<E> split_part(const Gf<E>& k, const Poly<E>& f) {
  Poly<E> g = monic(f);
  if (deg(g) <= 1) return g;
  if constexpr (ExtensionType<E>) {
    return GCD(Frobenius<E>(k, g).of_variable() - variable<E>(), g);
  } else {
    return GCD(PowerXMod(k.q(), Modulus<E>(g)) - variable<E>(), g);
  }
}

/// The roots of a monic product of distinct linear factors, in any order. Over an extension field
/// the roots r are parted by the trace of ar + b, for random a and b: by whether it is zero, or for
/// odd p a square.
template <class E>
std::vector<E> split_roots(const Gf<E>& k, const Poly<E>& f) {
  if (deg(f) <= 1) return std::vector<E>(deg(f), -ConstTerm(f));
  if constexpr (std::is_same_v<E, NTL::GF2>) {
    return {E(0), E(1)};
  } else if constexpr (ExtensionType<E>) {
    const Frobenius<E> frobenius(k, f);
    for (Stream stream(deg(f));;) {
      const Poly<E> trace = frobenius.trace(k.random(stream, 2));
      const Poly<E> part = GCD(PowerMod(trace, k.p() / 2, frobenius.modulus()) - 1, f);
      if (deg(part) == 0 || deg(part) == deg(f)) continue;
      std::vector<E> roots = split_roots(k, part);
      for (const E& root : split_roots(k, f / part)) roots.push_back(root);
      return roots;
    }
  } else {
    const auto roots = FindRoots(f);
    return {roots.begin(), roots.end()};
  }
}

/// The distinct roots of a non-zero f, ascending as integers.
template <class E>
std::vector<E> find_roots(const Gf<E>& k, const Poly<E>& f) {
  std::vector<Element> values;
  for (const E& root : split_roots(k, split_part(k, f))) values.push_back(k.plain(root));
  std::sort(values.begin(), values.end());
  std::vector<E> roots;
  roots.reserve(values.size());
  for (const Element& value : values) roots.push_back(k.element(value));
  return roots;
}

/// The product of x - r over a non-empty list, by divide and conquer.
template <class E>
Poly<E> from_roots(std::span<const E> roots) {
  if (roots.size() == 1) return variable<E>() - roots[0];
  const std::size_t half = roots.size() / 2;
  return product(from_roots(roots.first(half)), from_roots(roots.subspan(half)));
}

}  // namespace irred::detail
