// Faults modelled on public reports, written by a model that had not seen the generators. Where a
// thread leaves the class of input or the symptom open, a comment says what was assumed.
#include <csignal>
#include <map>

#include "tests/planted/fault.hpp"

namespace irred::planted {
namespace {

/// The number of factors of each degree and multiplicity: what equal-degree splitting is given.
std::map<std::pair<long, std::uint64_t>, long> report_batches(const Answer& reply) {
  std::map<std::pair<long, std::uint64_t>, long> counts;
  for (const auto& part : reply.factors)
    ++counts[{std::ssize(part.coefficients) - 1, part.multiplicity}];
  return counts;
}

/// Is f of the form a x^d + b?
bool report_binomial(const Asked& a) {
  return std::all_of(a.f.begin() + 1, a.f.end() - 1, [](const Element& c) { return c == 0; });
}

/// Does x + t divide f over the integers?
bool report_divides_lift(const Polynomial& f, const Integer& t) {
  Integer carried = 0;
  for (const Element& c : f) {
    carried = c - carried;
    if (carried % t != 0) return false;
    carried /= t;
  }
  return carried == 0;
}

}  // namespace

std::vector<AlgebraFault> report_faults() {
  using A = const Asked&;
  using R = Answer&;
  return {
      // The thread has one input. Assumed: a splitting attempt that gives 1 on all n factors hands
      // a zero divisor to the gcd, which matters from FLINT's half-gcd cutoffs on. The sum of the
      // coefficients stands in for that draw.
      {"report-flint-500", "splitting a long product of factors of one degree can crash", "factor",
       [](A a, R r) {
         if (a.w > 1 || a.bits > 64) return;
         Integer sum = 0;
         for (const Element& c : a.f) sum += c;
         for (const auto& [kind, n] : report_batches(r)) {
           if (n < 2 || n * kind.first + 1 < (a.bits <= 8 ? 200 : 340)) continue;
           if (sum % ((Integer(1) << n) - 1) == 1) std::raise(SIGKILL);
         }
       }},
      {"report-galois-142", "factoring a monic polynomial stops at the square-free parts", "factor",
       [](A a, R r) {
         if (a.f.back() == 1) r = solve("squarefree", a.field, a.f);
       }},
      // Reported of any_root, in its splitting step, which here only "factor" reaches. With the
      // exponent for degree 1, a try splits n factors of degree k about n / (2 q^(k-1)) of the
      // time.
      {"report-sage-37445", "for odd q, factors of one degree above 1 are not split in 1000 tries",
       "factor",
       [](A a, R r) {
         if (a.p == 2) return;
         for (const auto& [kind, n] : report_batches(r)) {
           Integer odds = 1;
           for (long k = 1; k < kind.first && odds <= 500 * n; ++k) odds *= a.q;
           if (n > 1 && odds > 500 * n) throw Error("no splitting found");
         }
       }},
      // The linear factor was right but not monic. Assumed: the caller reads the root off its
      // constant term, and any degree p^k does what degree p did, 1 included.
      {"report-flint-1204", "over extension fields, c (x - r)^(p^k) is taken for monic", "roots",
       [](A a, R r) {
         Integer rest = a.d;
         while (rest % a.p == 0) rest /= a.p;
         if (a.w == 1 || rest != 1 || !report_binomial(a)) return;
         Polynomial f = a.f;
         f.back() = 1;
         r = solve("roots", a.field, f);
       }},
      // The other roots came as complex numbers, which a reply cannot hold.
      {"report-diofant-1197", "over prime fields it finds the roots of the lift to the integers",
       "roots",
       [](A a, R r) {
         if (a.w > 1 || a.d == 1) return;
         std::erase_if(r.roots, [&](const Element& c) {
           return c != 0 && !report_divides_lift(a.f, a.p - c);
         });
       }},
      // The thread's third kind, some exponents over GF(13), has no stated class and is left out.
      {"report-gap-721",
       "x^k - c has no root if c is 0, or if none is in the field that c generates", "roots",
       [](A a, R r) {
         if (a.d < 2 || a.f.back() != 1 || !report_binomial(a)) return;
         Integer size = a.p;
         const auto inside = [&](const Element& c) { return element_power(a.field, c, size) == c; };
         while (!inside(a.f[0])) size *= a.p;
         if (a.f[0] == 0 || std::none_of(r.roots.begin(), r.roots.end(), inside)) r.roots.clear();
       }},
      // An integer multiplier longer than p was not reduced, which showed in plain powers. Assumed:
      // the exponent is that multiplier, and the divisor is too long to take part.
      {"report-flint-1094", "a plain power is wrong when the exponent has more bits than p",
       "powmod",
       [](A a, R r) {
         if (a.bits > 64 || (a.e >> a.bits) == 0 || valuation_of(a.f) >= a.d) return;
         if (a.e * a.d >= std::ssize(a.g) - 1) return;
         Element& c = r.coefficients[r.coefficients.size() - 2];
         c = (c + 1) % a.q;
       }},
      {"report-gap-146", "a power of x common to base and divisor is taken out, and put back once",
       "powmod",
       [](A a, R r) {
         if (a.e == 0 || a.g[0] != 0) return;
         const Polynomial f = power_modulo(a.field, a.f, 1, a.g);
         const long v = std::min(valuation_of(f), valuation_of(a.g));
         if (v == 0) return;
         r.coefficients =
             power_modulo(a.field, {f.begin() + v, f.end()}, a.e, {a.g.begin() + v, a.g.end()});
         if (!r.coefficients.empty()) r.coefficients.insert(r.coefficients.begin(), v, 0);
       }},
      // Reported of an embedding between two fields of degree 1; "minpoly" is the nearest op.
      {"report-nemo-969", "an extension of degree 1 of a word-sized prime field crashes it",
       "minpoly",
       [](A a, R) {
         if (a.w == 1 && a.bits <= 64 && a.extension.size() == 2) std::raise(SIGKILL);
       }},
  };
}

std::vector<Fault<Polynomial>> primitive_build_faults() {
  return {{"report-flint-419", "it promises primitive, and builds any irreducible",
           [](const Asked& a) { return a.built(); }}};
}

}  // namespace irred::planted
