#include "oracles/certificate/series.hpp"

#include <array>
#include <numeric>

namespace irred::certificate {
namespace {

template <class T>
using Two = std::array<T, 2>;

/// A basis of the rows (u, v) with u a + v b = 0 modulo x^order, whose degrees are least. It adds
/// to `degrees` the number of times that each row was multiplied by x (Beckermann and Labahn).
Two<Two<Poly>> order_basis(const Two<Poly>& ab, long order, Two<long>& degrees) {
  const Gf& k = ab[0].field();
  Two<Two<Poly>> basis{{{Poly(k), Poly(k)}, {Poly(k), Poly(k)}}};
  if (order == 1) {
    const int pivot = ab[0][0].is_zero() || (!ab[1][0].is_zero() && degrees[1] < degrees[0]);
    const int other = 1 - pivot;
    basis[pivot][pivot] = Poly::monomial(k, 1);
    basis[other][other] = Poly::monomial(k, 0);
    basis[other][pivot] = Poly(-ab[other][0] * ab[pivot][0].inverse());
    ++degrees[pivot];
    return basis;
  }
  const long half = order / 2;
  const auto first = order_basis({ab[0].low(half), ab[1].low(half)}, half, degrees);
  const auto rest = [&](const Two<Poly>& row) {
    return (row[0] * ab[0] + row[1] * ab[1]).low(order) >> half;
  };
  const auto second = order_basis({rest(first[0]), rest(first[1])}, order - half, degrees);
  for (const int i : {0, 1}) {
    for (const int j : {0, 1})
      basis[i][j] = second[i][0] * first[0][j] + second[i][1] * first[1][j];
  }
  return basis;
}

/// The largest m for which f, of positive degree, is a polynomial in x^m.
long exponent_gcd(const Poly& f) {
  long m = f.degree();
  for (long i = m - 1; i > 0 && m > 1; --i) {
    if (i % m != 0 && !f[i].is_zero()) m = std::gcd(m, i);
  }
  return m;
}

/// Every m-th coefficient.
Poly deflated(const Poly& f, long m) {
  if (m == 1) return f;
  Poly result(f.field());
  for (long i = f.degree() / m; i >= 0; --i) result.set(i, f[i * m]);
  return result;
}

}  // namespace

Quotient::Quotient(Poly modulus)
    : f(std::move(modulus)),
      x(Poly::monomial(f.field(), 1)),
      reciprocal_(f.reversed(f.degree() + 1).series_inverse(f.degree())) {}

Poly Quotient::quotient(const Poly& c) const {
  const long excess = std::max(c.degree() + 1 - f.degree(), 0L);
  return (c >> f.degree()).reversed(excess).low_product(reciprocal_, excess).reversed(excess);
}

Poly Quotient::reduced(Poly c) const {
  const long d = f.degree();
  if (c.degree() < d) return c;
  return c.low(d) - quotient(c).low_product(f, d);
}

// u a + v f is a constant exactly when its reverse, to the degree 2d - 2, vanishes below that.
Poly Quotient::inverse(const Poly& a) const {
  const long d = f.degree();
  Two<long> degrees{0, 1};
  const auto basis = order_basis({a.reversed(d), f.reversed(d + 1)}, 2 * d - 2, degrees);
  const int least = degrees[1] < degrees[0];
  const Poly u = basis[least][0].reversed(degrees[least] + 1);
  return u * product(u, a)[0].inverse();
}

Poly Quotient::power(const Poly& a, const Integer& exponent) const {
  Poly result = Poly::monomial(f.field(), 0);
  for (auto bit = bits_of(exponent); bit-- > 0;) {
    result = product(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) result = product(result, a);
  }
  return result;
}

// The power p^i is a ring homomorphism, so it follows from the images of z and x, and i can be
// doubled at each step. For a short exponent, squaring is the cheaper way.
Poly Quotient::frobenius() const {
  const Gf& k = f.field();
  Poly known = power(x, k.p);
  Integer exponent = k.p;
  for (const bool bit : lower_bits(k.w)) {
    known = std::cmp_less(bits_of(exponent), 2 * f.degree() + k.w / 16)
                ? power(known, exponent)
                : known.image(Scalar::decode(k, k.p).power(exponent)).compose(known, f);
    exponent *= exponent;
    if (bit) {
      known = power(known, k.p);
      exponent *= k.p;
    }
  }
  return known;
}

// Long division, a block of terms at a time.
Poly expansion(const Poly& g, const Poly& f, long count) {
  const long d = f.degree();
  const long block = std::min(count, std::max(d, 256L));
  const Poly divisor = f.reversed(d + 1);
  const Poly reciprocal = divisor.series_inverse(block);
  Poly remainder = g.reversed(d);
  Poly terms(f.field());
  for (long start = 0; start < count; start += block) {
    const Poly next = remainder.low_product(reciprocal, std::min(block, count - start));
    for (long i = 0; i <= next.degree(); ++i) terms.set(start + i, next[i]);
    if (start + block < count) remainder = (remainder - next * divisor) >> block;
  }
  return terms;
}

// The series is -v/u, and the recurrence is u reversed to the degree max(deg u, deg v + 1).
Poly least_recurrence(const Poly& sequence, long count) {
  Two<long> degrees{0, 1};
  const auto basis = order_basis({sequence, Poly::monomial(sequence.field(), 0)}, count, degrees);
  const int least = degrees[1] < degrees[0];
  return basis[least][0].reversed(degrees[least] + 1).monic();
}

// Let H be the irreducible one. For p > d, d + 1 power sums determine a monic polynomial. For any
// p, 2d of them show that h'/h = H'/H, which is in lowest terms, so that H divides h.
long power_sums_needed(const Gf& k, long degree) { return k.p > degree ? degree + 1 : 2 * degree; }

bool has_power_sums(const Poly& h, const Poly& sums) {
  const long d = h.degree();
  return sums.low_product(h.reversed(d + 1), power_sums_needed(h.field(), d)) ==
         h.derivative().reversed(d);
}

// The power sums of a composed product are the products of the factors'. If those are F_j(x^(m_j)),
// it is H(x^m) for the product m of the m_j, and the roots of F_j enter H to the power m/m_j.
bool is_composed_product(const Poly& h, const std::vector<Poly>& factors) {
  // The degrees are coprime, unless a test has waived that check.
  const auto m_of = [&](const Poly& f) {
    return std::gcd(f.degree(), h.degree() / f.degree()) == 1 ? exponent_gcd(f) : 1;
  };
  long m = 1;
  for (const Poly& f : factors) m *= m_of(f);
  if (exponent_gcd(h) % m != 0) return false;
  const Gf& k = h.field();
  const long count = power_sums_needed(k, h.degree() / m);
  std::optional<Poly> sums;
  for (const Poly& factor : factors) {
    const Poly f = deflated(factor, m_of(factor));
    const long step = m / m_of(factor);
    const Poly more =
        f.degree() == 1
            ? expansion(f.derivative(), Poly::monomial(k, 1) - Poly((-f[0]).power(step)), count)
            : deflated(expansion(f.derivative(), f, (count - 1) * step + 1), step);
    for (long n = 0; sums && n < count; ++n) sums->set(n, (*sums)[n] * more[n]);
    if (!sums) sums = more;
  }
  return has_power_sums(deflated(h, m), sums.value_or(Poly(k)));
}

}  // namespace irred::certificate
