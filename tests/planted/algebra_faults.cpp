// Invented faults of factoring, roots and arithmetic, written by a model that had not seen the
// generators. Each is a function of the request alone.
#include <bit>

#include "tests/planted/fault.hpp"

namespace irred::planted {

std::vector<AlgebraFault> algebra_faults() {
  using A = const Asked&;
  using R = Answer&;
  return {
      {"blind-last-pair",
       "a square-free input's last two factors stay joined if they alone have their degree, above "
       "1",
       "factor",
       [](A a, R r) {
         auto& parts = r.factors;
         const std::size_t n = parts.size();
         const auto length = [&](std::size_t back) { return parts[n - back].coefficients.size(); };
         if (n < 2 || length(1) < 3 || length(2) != length(1) || (n > 2 && length(3) == length(1)))
           return;
         for (const auto& part : parts) {
           if (part.multiplicity > 1) return;
         }
         parts[n - 2].coefficients =
             product_of(a.field, parts[n - 2].coefficients, parts[n - 1].coefficients);
         parts.pop_back();
       }},
      {"blind-prime-subfield", "input with all coefficients in F_p is factored over F_p", "factor",
       [](A a, R r) {
         if (a.w == 1 || *std::max_element(a.f.begin(), a.f.end()) >= a.p) return;
         r = solve("factor", {a.p, {}}, a.f);
       }},
      {"blind-64-factors", "the table of factors holds 64", "factor",
       [](A, R r) {
         if (r.factors.size() > 64) r.factors.resize(64);
       }},

      {"blind-pth-root", "the p-th root of a polynomial leaves its coefficients as they are",
       "squarefree",
       [](A a, R r) {
         if (a.w == 1) return;
         for (auto& part : r.factors) {
           const Integer m = part.multiplicity;
           if (m % a.p != 0) continue;
           Integer e = a.p;
           while (m % (e * a.p) == 0) e *= a.p;
           for (Element& c : part.coefficients) c = element_power(a.field, c, e);
         }
       }},
      {"blind-nested-roots", "after k p-th roots, multiplicities are scaled by k p and not p^k",
       "squarefree",
       [](A a, R r) {
         for (auto& part : r.factors) {
           Integer m = part.multiplicity;
           long k = 0;
           for (; m % a.p == 0; m /= a.p) ++k;
           if (k > 1) part.multiplicity = Integer(m * k * a.p).get_ui();
         }
       }},
      {"blind-unmerged-parts",
       "for odd p, a multiplicity above p is split into its residue and the rest", "squarefree",
       [](A a, R r) {
         for (std::size_t i = r.factors.size(); i-- > 0;) {
           const std::uint64_t m = r.factors[i].multiplicity;
           if (a.p == 2 || a.p >= m || m % a.p.get_ui() == 0) continue;
           r.factors[i].multiplicity %= a.p.get_ui();
           r.factors.push_back({r.factors[i].coefficients, m - r.factors[i].multiplicity});
         }
       }},

      {"blind-zero-twice", "x is divided out once, so a repeated root 0 is listed twice", "roots",
       [](A a, R r) {
         if (valuation_of(a.f) > 1) r.roots.emplace_back(0);
       }},
      {"blind-square-root", "the quadratic formula finds no square root when 2^16 divides q - 1",
       "roots",
       [](A a, R r) {
         if (a.d == 2 && r.roots.size() == 2 && a.q % 65536 == 1) r.roots.clear();
       }},
      {"blind-all-roots", "from q = 5, a multiple of x^q - x loses its last root", "roots",
       [](A a, R r) {
         if (a.q >= 5 && a.q == r.roots.size()) r.roots.pop_back();
       }},

      {"blind-zero-first", "the gcd of 0 and g, in that order, is 0", "gcd",
       [](A a, R r) {
         if (a.f.empty()) r.coefficients.clear();
       }},
      {"blind-degree-drop",
       "from degree 64, a first remainder below half the degree is taken for the gcd", "gcd",
       [](A a, R r) {
         const auto& [low, high] = std::minmax(
             a.f, a.g, [](const auto& f, const auto& g) { return f.size() < g.size(); });
         if (low.size() <= 64) return;
         const Polynomial rest = power_modulo(a.field, high, 1, low);
         if (!rest.empty() && 2 * rest.size() < low.size()) r.coefficients = rest;
       }},
      {"blind-common-x", "when x divides both, the first operand's power of x is put back", "gcd",
       [](A a, R r) {
         const long u = valuation_of(a.f), v = valuation_of(a.g);
         if (v > 0 && u > v) r.coefficients.insert(r.coefficients.begin(), u - v, 0);
       }},

      {"blind-transform-size",
       "from 32 terms each, a product of degree 2^k, 256 or more, loses its top", "multiply",
       [](A a, R r) {
         if (std::min(a.f.size(), a.g.size()) < 32) return;
         const std::size_t degree = r.coefficients.size() - 1;
         if (degree < 256 || !std::has_single_bit(degree)) return;
         r.coefficients.pop_back();
         trim(r.coefficients);
       }},
      {"blind-packing-bit",
       "over prime fields from 16 terms, the packed middle term is a bit too narrow", "multiply",
       [](A a, R r) {
         const std::size_t n = std::min(a.f.size(), a.g.size());
         if (a.w > 1 || n < 16) return;
         const Integer bound = (a.p - 1) * (a.p - 1) * n;
         Integer sum = 0;
         for (std::size_t i = 0; i < n; ++i) sum += a.f[i] * a.g[n - 1 - i];
         if ((sum >> (mpz_sizeinbase(bound.get_mpz_t(), 2) - 1)) == 0) return;
         r.coefficients[n] = (r.coefficients[n] + 1) % a.p;
         trim(r.coefficients);
       }},
      {"blind-binary-square",
       "for p = 2, squaring spreads the coefficients and does not square them", "multiply",
       [](A a, R r) {
         if (a.p != 2 || a.f != a.g) return;
         for (long i = 0; i <= a.d; ++i) r.coefficients[2 * i] = a.f[i];
       }},

      {"blind-zero-word", "a 64-bit word of the exponent that is zero is skipped", "powmod",
       [](A a, R r) {
         Integer e = 0;
         for (auto i = static_cast<long>(mpz_size(a.e.get_mpz_t())); i-- > 0;) {
           if (const auto word = mpz_getlimbn(a.e.get_mpz_t(), i)) e = (e << 64) + word;
         }
         if (e != a.e) r.coefficients = power_modulo(a.field, a.f, e, a.g);
       }},
      {"blind-first-power", "with exponent 1, a base of the divisor's degree is not reduced",
       "powmod",
       [](A a, R r) {
         if (a.e == 1 && a.f.size() == a.g.size()) r.coefficients = a.f;
       }},
      {"blind-group-order", "an exponent above q^d is reduced modulo q^d - 1, whatever the divisor",
       "powmod",
       [](A a, R r) {
         Integer size = 1;
         for (std::size_t i = 1; i < a.g.size() && size < a.e; ++i) size *= a.q;
         if (a.e > size)
           r.coefficients = power_modulo(a.field, a.f, (a.e - 1) % (size - 1) + 1, a.g);
       }},

      {"blind-subfield-element",
       "an element of an intermediate field gets its characteristic polynomial", "minpoly",
       [](A a, R r) {
         const Polynomial least = r.coefficients;
         while (least.size() > 2 && r.coefficients.size() < a.extension.size()) {
           r.coefficients = product_of(a.field, r.coefficients, least);
         }
       }},
      {"blind-linear-element", "the shortcut for x + b is taken for a x + b", "minpoly",
       [](A a, R r) {
         if (a.d != 1 || a.extension.size() < 4) return;
         r = solve({"minpoly",
                    a.field,
                    {{"coefficients", Polynomial{a.f[0], 1}}, {"extension", a.extension}}});
       }},
  };
}

}  // namespace irred::planted
