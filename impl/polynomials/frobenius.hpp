// The powers p^i on K[x]/(f), for K = F_p[z]/(m) of degree w. Such a power is a ring homomorphism,
// so it follows from the images of z and x by composition, and i can be doubled at each step
// (Kaltofen and Shoup, "Fast polynomial factorization over high algebraic extensions of finite
// fields"). That takes log w compositions in place of w log p squarings.
#pragma once

#include <bit>
#include <cmath>
#include <vector>

#include "impl/fields/representation.hpp"

namespace irred::detail {

/// A composition, in products modulo a polynomial of degree n over a field of degree w.
inline double composition_products(double n, double w) {
  return 2 * std::sqrt(n) + n / 8 + std::sqrt(w);
}

template <ExtensionType E>
class Frobenius {
 public:
  /// For a monic f of degree at least 2.
  Frobenius(const Gf<E>& k, const Poly<E>& f) : k_(k), f_(f) {
    const E z = k.element(k.field().characteristic());
    powers_.push_back({1, power(z, k.p()), PowerXMod(k.p(), f_)});
    while (powers_.back().i < k.w()) {
      const Power& last = powers_.back();
      const Power& step = is_doubled(last.i) ? last : powers_.front();
      powers_.push_back({last.i + step.i, image(step, last.z), image(step, last.x)});
    }
  }

  /// x^q.
  [[nodiscard]] const Poly<E>& of_variable() const { return powers_.back().x; }

  /// a + a^p + ... + a^(q/p).
  [[nodiscard]] Poly<E> trace(const Poly<E>& a) const {
    Poly<E> sum = a;
    for (auto known = powers_.begin(); known->i < k_.w(); ++known) {
      sum = is_doubled(known->i) ? sum + image(*known, sum) : a + image(powers_.front(), sum);
    }
    return sum;
  }

  [[nodiscard]] const Modulus<E>& modulus() const { return f_; }

 private:
  /// z and x to the power p^i.
  struct Power {
    long i;
    E z;
    Poly<E> x;
  };

  /// Whether i is the leading bits of w. If not, it is one less.
  [[nodiscard]] bool is_doubled(unsigned long i) const {
    const auto w = static_cast<unsigned long>(k_.w());
    return w >> (std::bit_width(w) - std::bit_width(i)) == i;
  }

  static E image(const Power& by, const E& a) {
    return NTL::conv<E>(CompMod(rep(a), rep(by.z), E::modulus()));
  }

  [[nodiscard]] Poly<E> image(const Power& by, const Poly<E>& a) const {
    const ZZ exponent = power(k_.p(), by.i);
    if (NumBits(exponent) < composition_products(deg(f_), k_.w())) return PowerMod(a, exponent, f_);
    return CompMod(tabulate<E>(deg(a) + 1, [&](long j) { return image(by, a[j]); }), by.x, f_);
  }

  const Gf<E>& k_;
  Modulus<E> f_;
  std::vector<Power> powers_;  // From i = 1 to w, by doubling and adding 1.
};

}  // namespace irred::detail
