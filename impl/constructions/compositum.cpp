// Section 3.1.2: the composed product and the composed sum, through power sums, after Bostan,
// Flajolet, Salvy and Schost, "Fast computation of special resultants".
#include <numeric>

#include "impl/constructions/cases.hpp"
#include "impl/polynomials/galois_ring.hpp"
#include "impl/polynomials/roots.hpp"
#include "irred/algebra.hpp"

namespace irred {
namespace detail {
namespace {

/// The terms sum over i of C(n, i) a_i b_(n-i), for n < length, in any characteristic.
///
/// Write n! = p^v(n) u(n). Modulo p, C(n, i) is u(n) / (u(i) u(n-i)) if v(n) = v(i) + v(n-i), and
/// zero otherwise. The difference counts the carries of an addition in base p, so it is less than
/// the number L of digits, and v matters only modulo L. One product in two variables then does.
template <class E>
Poly<E> binomial_convolution(const Gf<E>& k, const Poly<E>& a, const Poly<E>& b, long length) {
  const long p = k.p() < length ? NTL::conv<long>(k.p()) : length;
  long digits = 1;
  for (long n = length - 1; n >= p; n /= p) ++digits;
  const long stride = 2 * digits - 1;
  check_degree(FieldSize::of(k.field()), stride * length);

  std::vector<E> units(length, E(1));
  std::vector<long> grades(length);
  for (long n = 1; n < length; ++n) {
    long unit = n;
    long grade = grades[n - 1];
    for (; unit % p == 0; unit /= p) ++grade;
    units[n] = units[n - 1] * unit;
    grades[n] = grade % digits;
  }
  std::vector<E> inverses = units;
  invert_all(inverses);
  const auto spread = [&](const Poly<E>& s) {
    return tabulate<E>(length * stride, [&](long i) {
      const long n = i / stride;
      return i % stride == grades[n] ? coeff(s, n) * inverses[n] : E();
    });
  };
  const Poly<E> c = product(spread(a), spread(b));
  return tabulate<E>(length, [&](long n) {
    E sum = coeff(c, n * stride + grades[n]);
    if (grades[n] + digits < stride) sum += coeff(c, n * stride + grades[n] + digits);
    return sum * units[n];
  });
}

/// f(x) as F(x^m), with the largest m. For Kummer's binomials m is the whole degree.
template <class E>
struct Deflated {
  Poly<E> polynomial;
  long step = 0;

  static Deflated of(const Poly<E>& f) {
    long m = 0;
    for (long i = deg(f); i > 0 && m != 1; --i) {
      if (!IsZero(coeff(f, i))) m = std::gcd(m, i);
    }
    return {tabulate<E>(deg(f) / m + 1, [&](long i) { return coeff(f, i * m); }), m};
  }
};

/// The composed product of F(x^m) and G(x^n) is H(x^mn), where the roots of H are the A^n B^m for
/// the roots A of F and B of G. These are the power sums of H.
template <class E>
Poly<E> product_sums(const Deflated<E>& f, const Deflated<E>& g, long length) {
  const Poly<E> first = power_sums<E>(f.polynomial, length, g.step);
  const Poly<E> second = power_sums<E>(g.polynomial, length, f.step);
  return tabulate<E>(length, [&](long i) { return coeff(first, i) * coeff(second, i); });
}

template <class E>
Poly<E> lifted_product(const Gf<E>& k, const Deflated<E>& f, const Deflated<E>& g, long degree) {
  return from_lifted_sums(k, degree, [&] {
    return product_sums<Lifted<E>>({coefficientwise<Lifted<E>>(f.polynomial), f.step},
                                   {coefficientwise<Lifted<E>>(g.polynomial), g.step}, degree + 1);
  });
}

template <class E>
Poly<E> irreducible_from_sums(const Gf<E>& k, const Poly<E>& sums, long degree) {
  Poly<E> result = from_power_sums(k, sums, degree);
  if (deg(result) != degree) throw InvalidInput("a compositum needs irreducible polynomials");
  return result;
}

template <class E>
Poly<E> product_of_roots(const Gf<E>& k, const Poly<E>& first, const Poly<E>& second) {
  const auto f = Deflated<E>::of(first);
  const auto g = Deflated<E>::of(second);
  const long degree = deg(f.polynomial) * deg(g.polynomial);
  Poly<E> h = [&] {
    if constexpr (!std::is_same_v<E, NTL::ZZ_p> && !std::is_same_v<E, NTL::ZZ_pE>) {
      if (k.p() <= degree) return lifted_product(k, f, g, degree);
    }
    return irreducible_from_sums(k, product_sums(f, g, power_sums_needed(k.p(), degree)), degree);
  }();
  const long step = f.step * g.step;
  if (step == 1) return h;
  return tabulate<E>(degree * step + 1,
                     [&](long i) { return i % step == 0 ? E(coeff(h, i / step)) : E(); });
}

template <class E>
Poly<E> sum_of_roots(const Gf<E>& k, const Poly<E>& f, const Poly<E>& g) {
  const long degree = deg(f) * deg(g);
  const long length = power_sums_needed(k.p(), degree);
  return irreducible_from_sums(
      k, binomial_convolution(k, power_sums<E>(f, length), power_sums<E>(g, length), length),
      degree);
}

enum class Composition { kSum, kProduct };

Polynomial composed(const Field& field, const Polynomial& f, const Polynomial& g, Composition by) {
  return with_field(field, [&]<class E>(const Gf<E>& k) {
    Poly<E> first = k.poly(f);
    Poly<E> second = k.poly(g);
    if (deg(first) < 1 || deg(second) < 1 || std::gcd(deg(first), deg(second)) != 1) {
      throw InvalidInput("a compositum needs positive, coprime degrees");
    }
    if (by == Composition::kProduct && (IsZero(ConstTerm(first)) || IsZero(ConstTerm(second)))) {
      throw InvalidInput("a composed product needs non-zero roots");
    }
    first = monic(first);
    second = monic(second);
    check_degree(FieldSize::of(field), deg(first) * deg(second));
    return k.plain(by == Composition::kProduct ? product_of_roots(k, first, second)
                                               : sum_of_roots(k, first, second));
  });
}

}  // namespace
}  // namespace detail

Polynomial composed_sum(const Field& field, const Polynomial& f, const Polynomial& g) {
  return detail::composed(field, f, g, detail::Composition::kSum);
}

Polynomial composed_product(const Field& field, const Polynomial& f, const Polynomial& g) {
  return detail::composed(field, f, g, detail::Composition::kProduct);
}

}  // namespace irred
