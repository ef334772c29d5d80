// The five worked examples. Each value that the paper prints is recomputed in a tiny field, and
// shown beside it. The last of each comes from the library, which is given the paper's choices.
#include <algorithm>

#include "irred/constructions.hpp"
#include "properties/claims/numbers.hpp"
#include "properties/claims/paper.hpp"
#include "properties/claims/velu_sums.hpp"

namespace irred::claims {
namespace {

/// Integer coefficients, from the highest power down as they are printed.
TinyPoly as_printed(const TinyField& k, std::initializer_list<long> coefficients) {
  TinyPoly f = k(0);
  for (const long c : coefficients) f = f * TinyPoly::x(k) + k(c);
  return f;
}

/// Writes values as the example does: over a quadratic field, in terms of its own generator.
class Example {
 public:
  Example(Trial& t, Scalar generator, std::string letter = "")
      : trial_(t), generator_(generator), letter_(std::move(letter)) {}

  template <class T>
  void compare(const std::string& name, const T& ours, const T& printed) const {
    trial_.compare({name, text(printed), text(ours)}, ours == printed);
  }

  /// For the printed f, whose coefficients are in `base`.
  void conclude(const TinyField& base, const TinyPoly& f, const std::optional<Built>& built) const {
    trial_.check(is_irreducible_of_degree(base.spec(), f.plain(), f.degree()), f, " is reducible");
    compare("f, by the library",
            TinyPoly::from_plain(f.field(), built ? built->polynomial : Polynomial()), f);
  }

 private:
  template <class T>
  [[nodiscard]] std::string text(const T& value) const {
    return join(value);
  }

  [[nodiscard]] std::string text(Scalar a) const {
    const TinyField& k = *a.field;
    long multiple = 0;
    while ((a - multiple * generator_).index >= k.p()) ++multiple;
    const Scalar constant = a - multiple * generator_;
    if (multiple == 0) return join(constant);
    return (is_zero(constant) ? "" : join(constant, " + ")) +
           (multiple == 1 ? "" : join(multiple)) + letter_;
  }

  [[nodiscard]] std::string text(const TinyPoly& f) const {
    std::string sum;
    for (long i = f.degree(); i >= 0; --i) {
      if (is_zero(f[i])) continue;
      std::string term = text(f[i]);
      if (i > 0 && term == "1") term.clear();
      if (i > 0 && term.find('+') != std::string::npos) term = join("(", term, ")");
      sum += join(sum.empty() ? "" : " + ", term, i > 0 ? "x" : "", i > 1 ? join("^", i) : "");
    }
    return sum.empty() ? "0" : sum;
  }

  [[nodiscard]] std::string text(const CurveFunction& f) const {
    return join(f.v == f.v.field()(1) ? "" : text(f.v), "y + ", text(f.u));
  }

  [[nodiscard]] static std::string text(const TinyCurve& e) {
    return join("[a1, a2, a3, a4, a6] = [", e.a1, ", ", e.a2, ", ", e.a3, ", ", e.a4, ", ", e.a6,
                "]");
  }

  [[nodiscard]] static std::string text(const TinyPoints& points) {
    std::string list;
    for (const TinyPoint& a : points) list += join(list.empty() ? "" : ", ", a);
    return list;
  }

  Trial& trial_;
  Scalar generator_;
  std::string letter_;
};

/// A square root of r in the quadratic extension, outside the prime field as the example claims.
Scalar root_of_non_square(Trial& t, const TinyField& l, long r) {
  const Scalar c = l.solve_quadratic(l(0), l(r)).values[0];
  t.check(degree_over(c, l.p()) == 2, r, " is a square modulo ", l.p());
  return c;
}

void test_artin_schreier_example(Trial& t) {
  const TinyField& k = TinyField::of(4);
  const Scalar a = k.exp(1);
  const Example example(t, a, "z");
  example.compare("z^2 + z + 1", a * a + a + k(1), k(0));
  example.compare("I(a)", (a * a - k(1)) / a, k(1));
  t.check(!is_zero(trace(a, 2, 2)) && !is_zero(trace(k.inverse(a), 2, 2)), "a is not in A_2");
  const TinyFraction map{as_printed(k, {1, 0, -1}), TinyPoly::x(k)};
  const TinyFraction twice = substitute(map, map);
  const TinyPoly numerator = as_printed(k, {1, 0, t.stated(1, 0), 0, 1});
  const TinyPoly denominator = as_printed(k, {1, 0, 1, 0});
  example.compare("the numerator of I(I(x))", twice.numerator, numerator);
  example.compare("its denominator", twice.denominator, denominator);
  example.conclude(k, numerator - a * denominator, artin_schreier(k.library(), 4));
}

void test_kummer_example(Trial& t) {
  const TinyField& k = TinyField::of(5);
  const Scalar a = k(t.stated(2, 4));
  const Example example(t, k(1));
  example.compare("2^e", prime_part(k.order() - 1, 2), 4L);
  example.compare("a^4", pow(a, 4), k(1));
  example.compare("a^2", pow(a, 2), k(-1));
  example.conclude(k, pow(TinyPoly::x(k), 8) - a, kummer(k.library(), 8, a.index));
}

void test_quadratic_example(Trial& t) {
  const TinyField& l = TinyField::of(49);
  const Scalar c = root_of_non_square(t, l, 3);
  const Example example(t, c, "c");
  example.compare("2^e", prime_part(l.order() - 1, 2), 16L);
  const Scalar a = pow(l(1) + c, 3);
  example.compare("a = (1 + c)^3", a, l(3) - c);
  example.compare("a^16", pow(a, 16), l(1));
  example.compare("a^8", pow(a, 8), l(-1));
  example.compare("a^7", pow(a, 7), l(3) + c);
  const TinyPoly x4 = pow(TinyPoly::x(l), 4);
  const TinyPoly f = as_printed(l, {1, 0, 0, 0, 1, 0, 0, 0, t.stated(-1, 1)});
  example.compare("f = (x^4 - a)(x^4 - a^7)", (x4 - a) * (x4 - pow(a, 7)), f);
  example.conclude(TinyField::of(7), f, kummer_quadratic(Field(7), 8, 3, {1, 1}));
}

void test_descent_example(Trial& t) {
  const TinyField& l = TinyField::of(25);
  const Scalar c = root_of_non_square(t, l, 2);
  const Example example(t, c, "c");
  example.compare("3^e", prime_part(l.order() - 1, 3), 3L);
  const Scalar a = pow(l(1) + c, 8);
  example.compare("a = (1 + c)^8", a, l(2) + 3 * c);
  example.compare("the order of a", order_of(a), 3L);
  const TinyPoly b = TinyPoly::x(l);
  const TinyPoly modulus = pow(b, 9) - a;
  const TinyPoly one = l(1);
  example.compare("b^27", pow(b, 27, modulus), one);
  example.compare("5^9", raised(5, 9), 1953125L);
  example.compare("5^9 modulo 27", raised(5, 9) % 27, 26L);
  const TinyPoly conjugate = pow(b, big_power(5, 9), modulus);
  example.compare("the conjugate of b", conjugate, 2 * (c + l(1)) * pow(b, 8));
  example.compare("Σ2(b)", b * conjugate % modulus, one);
  const TinyPoly f = as_printed(l, {1, 0, 1, 0, 2, 0, 0, 0, t.stated(4, 3), 1});
  example.compare("f(b + 1/b)", substitute({f, one}, {b + conjugate, one}).numerator % modulus,
                  TinyPoly(l(0)));
  example.conclude(TinyField::of(5), f, kummer_descent(Field(5), 9, {3, 0, 1}, {1, 1}));
}

void test_velu_example(Trial& t) {
  const TinyField& k = TinyField::of(7);
  const Example example(t, k(1));
  const auto poly = [&](std::initializer_list<long> c) { return as_printed(k, c); };
  const TinyCurve e{k(0), k(0), k(0), k(1), k(4)};
  example.compare("#E", std::ssize(e.points()), std::ptrdiff_t{10});
  const TinyPoint generator{k(6), k(4)};
  const TinyPoints kernel = {{}, generator, {k(4), k(4)}, {k(4), k(3)}, {k(6), k(3)}};
  example.compare("the multiples of T", e.multiples(generator), kernel);
  const TinyCurve image = TinyIsogeny{e, kernel}.codomain();
  example.compare("E'", image, {k(0), k(0), k(0), k(3), k(4)});

  const std::vector<CurveFunction> terms = {{poly({6, 2, 0}), k(1)},
                                            {poly({4, 3, 5}), k(1)},
                                            {poly({4, 3, 5}), k(6)},
                                            {poly({6, 2, 0}), k(6)}};
  for (std::size_t i = 1; i < kernel.size(); ++i) {
    example.compare(join("the numerator of x_", i), translation_by_minus(e, kernel[i]).x,
                    terms[i - 1]);
  }
  const VeluSums sums = velu_sums(e, generator);
  const TinyPoly first = pow(poly({1, 1}), 2);
  const TinyPoly second = pow(poly({1, 3}), 2);
  example.compare("ψ²", sums.psi * sums.psi, first * second);
  example.compare("φ, from partial fractions", sums.phi,
                  poly({1, 0}) * first * second + poly({1, 2}) * second + first);
  example.compare("φ", sums.phi, poly({1, 1, 2, 5, 4, 5}));

  const TinyPoint a{k(1), k(1)};
  t.check(std::ranges::count(image.points(), a) == 1, "A is not on E'");
  example.compare("the order of A", image.order(a), t.stated(5L, 10L));
  const TinyPoly f = poly({1, 0, 1, 4, 1, 3});
  example.compare("f", sums.fibre(a), f);
  const Isogeny isogeny = velu(k.library(), e.plain(), generator.plain(), 5);
  example.conclude(k, f, Built{fibre_polynomial(k.library(), {isogeny}, a.plain()), {}});
}

}  // namespace

Claims example_claims() {
  const std::string method =
      "Each printed value beside ours, with residues from 0 to p − 1; Ben-Or's test on f.";
  return {
      {"example-artin-schreier", "2.1", "Example: x^4 + x² + 1 − z(x³ + x) over GF(4).", method,
       test_artin_schreier_example},
      {"example-kummer", "2.2", "Example: x^8 − 2 over GF(5).", method, test_kummer_example},
      {"example-quadratic", "2.3", "Example: x^8 + x^4 − 1 over GF(7).", method,
       test_quadratic_example},
      {"example-descent", "2.4", "Example: x^9 + x^7 + 2x^5 + 4x + 1 over GF(5).", method,
       test_descent_example},
      {"example-velu", "4.1.1", "Example: x^5 + x³ + 4x² + x + 3 over GF(7).", method,
       test_velu_example},
  };
}

}  // namespace irred::claims
