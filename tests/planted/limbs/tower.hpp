// The tower of a pairing over Fp: u^2 = -1, v^3 = xi = K + u, and w^2 = v.
#pragma once

#include "prime.hpp"

namespace limbs {

// What all levels share. F is the level itself, and has N coordinates in the level below.
template <class F, class Below, size_t N>
struct Extension {  // NOLINT(bugprone-crtp-constructor-accessibility): it is an aggregate.
  static constexpr size_t kDegree = N * Below::kDegree;

  std::array<Below, N> c{};

  static mpz_class characteristic() { return Below::characteristic(); }
  static mpz_class radix() {
    mpz_class q = characteristic();
    mpz_pow_ui(q.get_mpz_t(), q.get_mpz_t(), Below::kDegree);
    return q;
  }
  static F of(const std::array<Below, N>& coordinates) { return {{coordinates}}; }
  static F one() { return of({Below::one()}); }
  static F from(mpz_class n) {
    F r;
    for (size_t i = 0; i < N; ++i, n /= radix()) r.c[i] = Below::from(n % radix());
    return r;
  }
  mpz_class integer() const {
    mpz_class n;
    for (size_t i = N; i-- > 0;) n = n * radix() + c[i].integer();
    return n;
  }

  bool is_zero() const { return c == std::array<Below, N>{}; }
  F operator+(F b) const {
    for (size_t i = 0; i < N; ++i) b.c[i] = c[i] + b.c[i];
    return b;
  }
  F operator-(F b) const {
    for (size_t i = 0; i < N; ++i) b.c[i] = c[i] - b.c[i];
    return b;
  }
  F scaled(const Below& k) const {
    F r;
    for (size_t i = 0; i < N; ++i) r.c[i] = c[i] * k;
    return r;
  }
};

template <class Fp, unsigned K>
struct Fp2 : Extension<Fp2<Fp, K>, Fp, 2> {
  using Base = Extension<Fp2, Fp, 2>;
  using Base::c, Base::of;

  bool operator==(const Fp2& b) const { return c == b.c; }

  // Karatsuba's method with lazy reduction. The sums fit because p leaves two bits spare.
  Fp2 operator*(const Fp2& b) const {
    auto left = c[0].v, right = b.c[0].v;
    add(left, c[1].v);
    add(right, b.c[1].v);
    auto real = wide_product(c[0].v, b.c[0].v), cross = wide_product(left, right);
    const auto high = wide_product(c[1].v, b.c[1].v);
    subtract(cross, real);
    subtract(cross, high);
    // Rare: the top limbs of the two products are equal less than once in 2^50.
    const bool negative = planted(Fault::kLazySign) ? real.back() < high.back() : less(real, high);
    subtract(real, high);
    if (negative) add(real, Fp::kP);
    return of({Fp::reduce(real), Fp::reduce(cross)});
  }
  Fp2 square() const { return of({(c[0] + c[1]) * (c[0] - c[1]), (c[0] + c[0]) * c[1]}); }
  Fp2 times_xi() const { return of({c[0].times(K) - c[1], c[1].times(K) + c[0]}); }
  Fp norm() const { return c[0].square() + c[1].square(); }
  Fp2 frobenius(u64 times) const { return of({c[0], times % 2 == 0 ? c[1] : Fp{} - c[1]}); }
  Fp2 inverse() const { return frobenius(1).scaled(norm().inverse()); }

  // The complex method. An element of Fp has a root in Fp or in u Fp.
  std::optional<Fp2> sqrt() const {
    if (c[1] == Fp{}) {
      if (const auto x = c[0].sqrt()) return of({*x, Fp{}});
      // Rare: one element in p lies in Fp.
      if (planted(Fault::kRealRoot)) return std::nullopt;
      return of({Fp{}, (Fp{} - c[0]).sqrt().value()});
    }
    const auto n = norm().sqrt();
    if (!n) return std::nullopt;
    auto x = (c[0] + *n).half().sqrt();
    if (!x) x = (c[0] - *n).half().sqrt();
    return of({x.value(), c[1].half() * x.value().inverse()});
  }

  // Entry k is w^(p^k - 1), which is xi^((p^k - 1) / 6).
  static const std::array<Fp2, 12>& twists() {
    static const auto table = without_fault([] {
      const Fp2 first = power(Base::one().times_xi(), to_exponent(Fp::characteristic() / 6));
      std::array<Fp2, 12> t{Base::one()};
      for (size_t k = 1; k < 12; ++k) t[k] = t[k - 1].frobenius(1) * first;
      return t;
    });
    return table;
  }
};

template <class F2>
struct Fp6 : Extension<Fp6<F2>, F2, 3> {
  using Base = Extension<Fp6, F2, 3>;
  using Base::c, Base::of;

  Fp6 operator*(const Fp6& b) const {
    const std::array t{c[0] * b.c[0], c[1] * b.c[1], c[2] * b.c[2]};
    const auto cross = [&](size_t i, size_t j) {
      return (c[i] + c[j]) * (b.c[i] + b.c[j]) - t[i] - t[j];
    };
    return of({t[0] + cross(1, 2).times_xi(), cross(0, 1) + t[2].times_xi(), cross(0, 2) + t[1]});
  }
  Fp6 square() const { return *this * *this; }
  Fp6 times_v() const { return of({c[2].times_xi(), c[0], c[1]}); }

  Fp6 inverse() const {
    // Rare: a coordinate is zero once in p^2.
    if (c[1].is_zero() && (c[2].is_zero() || planted(Fault::kSubfieldInverse))) {
      return of({c[0].inverse()});
    }
    const F2 x = c[0].square() - (c[1] * c[2]).times_xi();
    const F2 y = c[2].square().times_xi() - c[0] * c[1];
    const F2 z = c[1].square() - c[0] * c[2];
    return of({x, y, z}).scaled((c[0] * x + (c[2] * y + c[1] * z).times_xi()).inverse());
  }

  Fp6 frobenius(u64 times) const {
    static const auto table = without_fault([] {
      std::array<std::array<F2, 2>, 6> t{};
      for (size_t k = 0; k < 6; ++k) t[k] = {F2::twists()[k].square(), power(F2::twists()[k], {4})};
      return t;
    });
    const u64 k = times % 6;
    const F2& last = table[planted(Fault::kFrobeniusEntry) && k == 5 ? 4 : k][1];
    return of({c[0].frobenius(k), c[1].frobenius(k) * table[k][0], c[2].frobenius(k) * last});
  }
};

template <class F2>
struct Fp12 : Extension<Fp12<F2>, Fp6<F2>, 2> {
  using Base = Extension<Fp12, Fp6<F2>, 2>;
  using Base::c, Base::of;

  Fp12 operator*(const Fp12& b) const {
    const auto low = c[0] * b.c[0], high = c[1] * b.c[1];
    return of({low + high.times_v(), (c[0] + c[1]) * (b.c[0] + b.c[1]) - low - high});
  }
  Fp12 square() const {
    const auto t = c[0] * c[1];
    return of({(c[0] + c[1]) * (c[0] + c[1].times_v()) - t - t.times_v(), t + t});
  }
  Fp12 inverse() const {
    return of({c[0], Fp6<F2>{} - c[1]}).scaled((c[0].square() - c[1].square().times_v()).inverse());
  }
  Fp12 frobenius(u64 times) const {
    const u64 k = times % (planted(Fault::kFrobeniusPeriod) ? 6 : 12);
    return of({c[0].frobenius(k), c[1].frobenius(k).scaled(F2::twists()[k])});
  }
};

}  // namespace limbs
