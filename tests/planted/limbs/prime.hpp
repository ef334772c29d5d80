// A prime field in full limbs, always reduced. The modulus M supplies the reduction of a product.
#pragma once

#include "powers.hpp"

namespace limbs {

template <class M>
struct Prime {
  using Limbs = std::remove_const_t<decltype(M::kP)>;
  using Word = typename Limbs::value_type;
  static constexpr Limbs kP = M::kP;
  static constexpr size_t kDegree = 1;

  Limbs v{};

  // Montgomery form has a way in and a way out. Other forms hold the residue itself.
  static Limbs enter(const Limbs& a) {
    if constexpr (requires { M::enter(a); }) return M::enter(a);
    return a;
  }
  mpz_class integer() const {
    if constexpr (requires { M::leave(v); }) return to_integer(M::leave(v));
    return to_integer(v);
  }
  static Prime from(const mpz_class& n) { return {enter(to_limbs<Limbs>(n))}; }
  static Prime one() { return {enter({1})}; }
  static mpz_class characteristic() { return to_integer(kP); }
  static Prime reduce(const std::array<Word, 2 * kP.size()>& t) { return {M::reduce(t)}; }

  bool operator==(const Prime&) const = default;
  Prime operator+(Prime b) const {
    const Word carry = add(b.v, v);
    return {reduce_once(b.v, carry, kP)};
  }
  Prime operator-(const Prime& b) const {
    Limbs r = v;
    if (subtract(r, b.v) != 0) add(r, kP);
    return {r};
  }
  Prime operator*(const Prime& b) const { return reduce(wide_product(v, b.v)); }
  Prime square() const { return reduce(wide_square(v)); }
  Prime frobenius(u64) const { return *this; }
  std::optional<Prime> sqrt() const { return prime_sqrt(*this); }

  Prime half() const {
    Limbs r = v;
    const Word carry = (r[0] & 1) != 0 ? add(r, kP) : 0;
    halve(r, carry);
    return {r};
  }

  // A small multiple, summed first and reduced afterwards.
  Prime times(unsigned k) const {
    Limbs r{};
    Word top = 0;
    for (unsigned i = 0; i < k; ++i) top += add(r, v);
    if (planted(Fault::kLazyOverflow)) top = 0;
    while (top != 0 || !less(r, kP)) top -= subtract(r, kP);
    return {r};
  }

  // A binary gcd with a fixed number of steps. Each takes a bit from a or b until a is zero.
  Prime inverse() const {
    constexpr size_t kWidth = 8 * sizeof(Limbs);
    // Rare: at 254 bits the steps needed average 356, and 448 is over nine deviations more.
    const size_t steps = planted(Fault::kGcdSteps) ? 7 * kWidth / 4 : 2 * kWidth;
    Limbs a = v, b = kP;
    Prime x{enter(one().v)}, y;
    for (size_t i = 0; i < steps; ++i) {
      if ((a[0] & 1) != 0) {
        if (less(a, b)) {
          std::swap(a, b);
          std::swap(x, y);
        }
        subtract(a, b);
        x = x - y;
      }
      halve(a, Word{0});
      x = x.half();
    }
    return y;
  }
};

}  // namespace limbs
