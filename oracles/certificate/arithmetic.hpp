// Value types over FLINT's fq_default, which serves every finite field behind one interface. Each
// value points to its field, which must outlive it. Nothing here lets FLINT divide by zero.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "irred/types.hpp"
#include "oracles/reference.hpp"

// After gmp.h, which FLINT 3.2 no longer includes, and after the standard headers, which FLINT
// 2.9's macro `ulong` would break.
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>

namespace irred::certificate {

/// The number of binary digits of a positive integer.
inline std::uint64_t bits_of(const Integer& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

inline long limbs_of(const Integer& n) { return static_cast<long>(mpz_size(n.get_mpz_t())); }

inline Integer modular_power(const Integer& base, const Integer& exponent, const Integer& modulus) {
  Integer result;
  mpz_powm(result.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
  return result;
}

/// The bits of n after the leading one, from the top.
inline std::vector<bool> lower_bits(unsigned long n) {
  std::vector<bool> bits;
  for (auto i = std::bit_width(n) - 1; i-- > 0;) bits.push_back((n >> i) % 2 == 1);
  return bits;
}

/// FLINT keeps caches for each thread, which it frees only when asked.
inline void free_caches_with_thread() {
  struct Caches {
    ~Caches() { flint_cleanup(); }
  };
  thread_local const Caches caches;
}

struct Fmpz {
  explicit Fmpz(const Integer& n = 0) {
    fmpz_init(raw);
    fmpz_set_mpz(raw, n.get_mpz_t());
  }
  Fmpz(const Fmpz&) = delete;
  Fmpz& operator=(const Fmpz&) = delete;
  ~Fmpz() { fmpz_clear(raw); }
  fmpz_t raw;
};

/// With `prove`, never wrong. Without, the Baillie-PSW test.
bool is_prime(const Integer& n, bool prove);

/// The field of a description whose p is prime and whose modulus is monic and irreducible.
class Gf {
 public:
  Gf(const FieldSpec& description, oracles::Cancel cancel_if);
  Gf(const Gf&) = delete;
  Gf& operator=(const Gf&) = delete;
  ~Gf() { fq_default_ctx_clear(ctx); }

  /// Throws oracles::Cancelled if the caller has given up. Every product of polynomials asks.
  void poll() const {
    if (cancel && cancel()) throw oracles::Cancelled();
  }

  const FieldSpec spec;
  const Integer p;
  const Integer q;
  const long w;
  const oracles::Cancel cancel;
  /// Zeroed first: for a large prime, FLINT 2.9 assigns to an integer in it that it never set up.
  fq_default_ctx_t ctx{};
};

class Scalar {
 public:
  /// The image of the integer n.
  explicit Scalar(const Gf& k, long n = 0) : k_(&k) {
    fq_default_init(raw_, k.ctx);
    fq_default_zero(raw_, k.ctx);
    if (n != 0) assign(n);
  }
  Scalar(const Scalar& other) : Scalar(*other.k_) { fq_default_set(raw_, other.raw_, k_->ctx); }
  Scalar(Scalar&& other) noexcept : Scalar(*other.k_) { std::swap(raw_, other.raw_); }
  Scalar& operator=(Scalar other) noexcept {
    std::swap(k_, other.k_);
    std::swap(raw_, other.raw_);
    return *this;
  }
  ~Scalar() { fq_default_clear(raw_, k_->ctx); }

  /// From and to the integer c0 + c1 p + ... that stands for c0 + c1 z + ...
  static Scalar decode(const Gf& k, const Element& code);
  [[nodiscard]] Element encode() const;
  /// c0, c1, ...
  [[nodiscard]] Polynomial digits() const;
  /// For any number of them, of any size.
  static Scalar from_digits(const Gf& k, const Polynomial& digits);

  [[nodiscard]] const Gf& field() const { return *k_; }
  [[nodiscard]] Scalar power(const Integer& exponent) const;
  /// Zero for zero.
  [[nodiscard]] Scalar inverse() const;
  [[nodiscard]] bool has_zero_trace() const;
  [[nodiscard]] bool is_zero() const { return fq_default_is_zero(raw_, k_->ctx) != 0; }
  bool operator==(const Scalar& b) const { return fq_default_equal(raw_, b.raw_, k_->ctx) != 0; }
  bool operator==(long n) const { return *this == Scalar(*k_, n); }

  Scalar& operator+=(const Scalar& b) { return apply(fq_default_add, b); }
  Scalar& operator-=(const Scalar& b) { return apply(fq_default_sub, b); }
  Scalar& operator*=(const Scalar& b) { return apply(fq_default_mul, b); }

 private:
  friend class Poly;
  void assign(long n);
  Scalar& apply(auto operation, const Scalar& b) {
    operation(raw_, raw_, b.raw_, k_->ctx);
    return *this;
  }
  const Gf* k_;
  fq_default_t raw_;
};

Scalar operator+(Scalar a, const Scalar& b);
Scalar operator-(Scalar a, const Scalar& b);
Scalar operator*(Scalar a, const Scalar& b);
Scalar operator*(long n, const Scalar& a);
Scalar operator-(const Scalar& a);

class Poly {
 public:
  explicit Poly(const Gf& k);
  /// c x^n.
  explicit Poly(const Scalar& c, long n = 0);
  Poly(const Gf& k, const std::vector<Scalar>& coefficients);
  Poly(const Poly& other);
  Poly(Poly&& other) noexcept;
  Poly& operator=(Poly other) noexcept;
  ~Poly();

  static Poly monomial(const Gf& k, long n) { return Poly(Scalar(k, 1), n); }
  static Poly decode(const Gf& k, const Polynomial& codes);
  [[nodiscard]] Polynomial encode() const;

  [[nodiscard]] const Gf& field() const { return *k_; }
  /// -1 for zero.
  [[nodiscard]] long degree() const;
  /// Zero past the degree.
  Scalar operator[](long i) const;
  void set(long i, const Scalar& c);
  [[nodiscard]] std::vector<Scalar> coefficients(long count) const;

  bool operator==(const Poly& b) const;
  Poly operator+(const Poly& b) const;
  Poly operator-(const Poly& b) const;
  Poly operator*(const Poly& b) const;
  Poly operator*(const Scalar& c) const;
  /// The quotient by x^n.
  Poly operator>>(long n) const;
  /// This, and its product with b, modulo x^n.
  [[nodiscard]] Poly low(long n) const;
  [[nodiscard]] Poly low_product(const Poly& b, long n) const;
  /// 1/f modulo x^n, for f(0) != 0 and n > 0.
  [[nodiscard]] Poly series_inverse(long n) const;
  /// The first `count` coefficients in the opposite order.
  [[nodiscard]] Poly reversed(long count) const;
  [[nodiscard]] Poly derivative() const;
  [[nodiscard]] Poly monic() const;
  [[nodiscard]] Poly gcd(const Poly& b) const;
  /// Under the homomorphism of fields with that image of z.
  [[nodiscard]] Poly image(const Scalar& of_z) const;
  /// f(inner) modulo m, for f and `inner` of lower degree than m.
  [[nodiscard]] Poly compose(const Poly& inner, const Poly& m) const;

 private:
  Poly result_of(auto operation, auto... arguments) const;
  const Gf* k_;
  fq_default_poly_t raw_;
};

}  // namespace irred::certificate
