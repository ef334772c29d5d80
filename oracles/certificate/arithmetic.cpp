// The only file that calls FLINT, apart from the inline members of the header.
#include "oracles/certificate/arithmetic.hpp"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>

#include <cstdlib>

#include "oracles/certificate/verify.hpp"

namespace irred::certificate {
namespace {

struct FmpzPoly {
  explicit FmpzPoly(const Polynomial& f = {}) {
    fmpz_poly_init(raw);
    for (long i = std::ssize(f); i-- > 0;) fmpz_poly_set_coeff_fmpz(raw, i, Fmpz(f[i]).raw);
  }
  FmpzPoly(const FmpzPoly&) = delete;
  FmpzPoly& operator=(const FmpzPoly&) = delete;
  ~FmpzPoly() { fmpz_poly_clear(raw); }
  fmpz_poly_t raw;
};

void* (*allocation_filter)(void*) = nullptr;

}  // namespace

void filter_allocations(void* (*filter)(void*)) {
  allocation_filter = filter;
  __flint_set_memory_functions(
      [](std::size_t size) { return allocation_filter(std::malloc(size)); },
      [](std::size_t count, std::size_t size) {
        return allocation_filter(std::calloc(count, size));
      },
      [](void* block, std::size_t size) {
        return allocation_filter(std::realloc(block, std::max<std::size_t>(size, 1)));
      },
      std::free);
}

bool is_prime(const Integer& n, bool prove) {
  free_caches_with_thread();
  const Fmpz value(n);
  return n > 1 && fmpz_is_probabprime(value.raw) != 0 && (!prove || fmpz_is_prime(value.raw) == 1);
}

// The type is named so that FLINT builds no table of logarithms. A prime field gets the modulus z,
// which FLINT 2.9 does not alter as it does z + 1.
Gf::Gf(const FieldSpec& description, oracles::Cancel cancel_if)
    : spec(description),
      p(spec.p),
      q(spec.order()),
      w(static_cast<long>(spec.degree())),
      cancel(std::move(cancel_if)) {
  const bool word = bits_of(p) <= FLINT_BITS;
  const int prime_type = word ? FQ_DEFAULT_NMOD : FQ_DEFAULT_FMPZ_MOD;
  const int extension_type = word ? FQ_DEFAULT_FQ_NMOD : FQ_DEFAULT_FQ;
  const FmpzPoly integral(w == 1 ? Polynomial{0, 1} : spec.modulus);
  fmpz_mod_ctx_t residues;
  fmpz_mod_poly_t modulus;
  fmpz_mod_ctx_init(residues, Fmpz(p).raw);
  fmpz_mod_poly_init(modulus, residues);
  fmpz_mod_poly_set_fmpz_poly(modulus, integral.raw, residues);
  fq_default_ctx_init_modulus_type(ctx, modulus, residues, "z",
                                   w == 1 ? prime_type : extension_type);
  fmpz_mod_poly_clear(modulus, residues);
  fmpz_mod_ctx_clear(residues);
}

// FLINT 2.9's fq_default_set_si shifts an int by more than its width.
void Scalar::assign(long n) {
  fmpz_t value;
  fmpz_init_set_si(value, n);
  fq_default_set_fmpz(raw_, value, k_->ctx);
  fmpz_clear(value);
}

Scalar Scalar::decode(const Gf& k, const Element& code) {
  Scalar a(k);
  if (code < k.p || k.w == 1) {
    fq_default_set_fmpz(a.raw_, Fmpz(code).raw, k.ctx);
    return a;
  }
  Polynomial digits;
  for (Integer rest = code; rest > 0; rest /= k.p) digits.emplace_back(rest % k.p);
  return from_digits(k, digits);
}

Scalar Scalar::from_digits(const Gf& k, const Polynomial& digits) {
  Scalar a(k);
  fq_default_set_fmpz_poly(a.raw_, FmpzPoly(digits).raw, k.ctx);
  return a;
}

Polynomial Scalar::digits() const {
  FmpzPoly lifted;
  if (!is_zero()) fq_default_get_fmpz_poly(lifted.raw, raw_, k_->ctx);
  Polynomial digits(fmpz_poly_length(lifted.raw));
  for (long i = 0; i < std::ssize(digits); ++i) {
    fmpz_get_mpz(digits[i].get_mpz_t(), lifted.raw->coeffs + i);
    if (digits[i] < 0) digits[i] += k_->p;  // FLINT may lift to the least absolute value.
  }
  return digits;
}

Element Scalar::encode() const {
  Element code = 0;
  for (Polynomial rest = digits(); !rest.empty(); rest.pop_back())
    code = code * k_->p + rest.back();
  return code;
}

Scalar Scalar::power(const Integer& exponent) const {
  Scalar result(*k_);
  fq_default_pow(result.raw_, raw_, Fmpz(exponent).raw, k_->ctx);
  return result;
}

Scalar Scalar::inverse() const {
  Scalar result(*k_);
  if (!is_zero()) fq_default_inv(result.raw_, raw_, k_->ctx);
  return result;
}

bool Scalar::has_zero_trace() const {
  Fmpz trace;
  fq_default_trace(trace.raw, raw_, k_->ctx);
  return fmpz_is_zero(trace.raw) != 0;
}

Scalar operator+(Scalar a, const Scalar& b) { return std::move(a += b); }
Scalar operator-(Scalar a, const Scalar& b) { return std::move(a -= b); }
Scalar operator*(Scalar a, const Scalar& b) { return std::move(a *= b); }
Scalar operator*(long n, const Scalar& a) { return Scalar(a.field(), n) * a; }
Scalar operator-(const Scalar& a) { return Scalar(a.field()) - a; }

Poly::Poly(const Gf& k) : k_(&k) { fq_default_poly_init(raw_, k.ctx); }
Poly::Poly(const Scalar& c, long n) : Poly(c.field()) { set(n, c); }
Poly::Poly(const Poly& other) : Poly(*other.k_) { fq_default_poly_set(raw_, other.raw_, k_->ctx); }
Poly::Poly(Poly&& other) noexcept : Poly(*other.k_) { std::swap(raw_, other.raw_); }
Poly::~Poly() { fq_default_poly_clear(raw_, k_->ctx); }

Poly::Poly(const Gf& k, const std::vector<Scalar>& coefficients) : Poly(k) {
  for (long i = std::ssize(coefficients); i-- > 0;) set(i, coefficients[i]);
}

Poly& Poly::operator=(Poly other) noexcept {
  std::swap(k_, other.k_);
  std::swap(raw_, other.raw_);
  return *this;
}

Poly Poly::decode(const Gf& k, const Polynomial& codes) {
  Poly f(k);
  for (long i = std::ssize(codes); i-- > 0;) f.set(i, Scalar::decode(k, codes[i]));
  return f;
}

Polynomial Poly::encode() const {
  Polynomial codes;
  for (long i = 0; i <= degree(); ++i) codes.push_back((*this)[i].encode());
  return codes;
}

long Poly::degree() const { return fq_default_poly_degree(raw_, k_->ctx); }

Scalar Poly::operator[](long i) const {
  Scalar c(*k_);
  fq_default_poly_get_coeff(c.raw_, raw_, i, k_->ctx);
  return c;
}

// FLINT would fill the gap up to a zero past the end, and strip it again, at each call.
void Poly::set(long i, const Scalar& c) {
  if (i <= degree() || !c.is_zero()) fq_default_poly_set_coeff(raw_, i, c.raw_, k_->ctx);
}

std::vector<Scalar> Poly::coefficients(long count) const {
  std::vector<Scalar> result;
  result.reserve(count);
  for (long i = 0; i < count; ++i) result.push_back((*this)[i]);
  return result;
}

Poly Poly::result_of(auto operation, auto... arguments) const {
  Poly result(*k_);
  operation(result.raw_, raw_, arguments..., k_->ctx);
  return result;
}

bool Poly::operator==(const Poly& b) const {
  return fq_default_poly_equal(raw_, b.raw_, k_->ctx) != 0;
}

Poly Poly::operator+(const Poly& b) const { return result_of(fq_default_poly_add, b.raw_); }
Poly Poly::operator-(const Poly& b) const { return result_of(fq_default_poly_sub, b.raw_); }
Poly Poly::operator>>(long n) const { return result_of(fq_default_poly_shift_right, n); }
Poly Poly::series_inverse(long n) const { return result_of(fq_default_poly_inv_series, n); }
Poly Poly::reversed(long count) const { return result_of(fq_default_poly_reverse, count); }
Poly Poly::derivative() const { return result_of(fq_default_poly_derivative); }
Poly Poly::gcd(const Poly& b) const { return result_of(fq_default_poly_gcd, b.raw_); }
Poly Poly::monic() const { return degree() < 0 ? *this : *this * (*this)[degree()].inverse(); }

Poly Poly::operator*(const Scalar& c) const {
  return result_of(fq_default_poly_scalar_mul_fq_default, c.raw_);
}

Poly Poly::operator*(const Poly& b) const {
  k_->poll();
  return result_of(fq_default_poly_mul, b.raw_);
}

Poly Poly::low(long n) const {
  Poly result = *this;
  fq_default_poly_truncate(result.raw_, n, k_->ctx);
  return result;
}

// FLINT 2.9's own truncated product is slower than its whole one.
Poly Poly::low_product(const Poly& b, long n) const {
  if (degree() >= n) return low(n).low_product(b, n);
  if (b.degree() >= n) return low_product(b.low(n), n);
  Poly product = *this * b;
  fq_default_poly_truncate(product.raw_, n, k_->ctx);
  return product;
}

// The map is linear over F_p, so the powers of the image serve every coefficient.
Poly Poly::image(const Scalar& of_z) const {
  const Gf& l = of_z.field();
  std::vector<Scalar> powers{Scalar(l, 1)};
  while (std::ssize(powers) < k_->w) powers.push_back(powers.back() * of_z);
  Poly result(l);
  Scalar term(l);
  for (long i = degree(); i >= 0; --i) {
    k_->poll();
    const Scalar c = (*this)[i];
    if (c.is_zero()) continue;
    FmpzPoly digits;
    fq_default_get_fmpz_poly(digits.raw, c.raw_, k_->ctx);
    Scalar sum(l);
    for (long j = 0; j < fmpz_poly_length(digits.raw); ++j) {
      if (fmpz_is_zero(digits.raw->coeffs + j) != 0) continue;
      fq_default_mul_fmpz(term.raw_, powers[j].raw_, digits.raw->coeffs + j, l.ctx);
      sum += term;
    }
    result.set(i, sum);
  }
  return result;
}

Poly Poly::compose(const Poly& inner, const Poly& m) const {
  k_->poll();
  return result_of(fq_default_poly_compose_mod, inner.raw_, m.raw_);
}

}  // namespace irred::certificate
