// Polynomials to factor, to make square-free and to find the roots of. Each step of a factoring
// algorithm has kinds that lean on it: the p-th root, the split by degrees, and the split of one
// degree.
#include <algorithm>
#include <map>
#include <numeric>

#include "irred/algebra.hpp"
#include "oracles/algebra.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/kinds.hpp"
#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

using Degree = std::uint64_t;

// Spends a degree on factors.
class Product {
 public:
  Product(Field field, Degree degree, Stream& stream)
      : field_(std::move(field)), left_(degree), stream_(stream) {}

  [[nodiscard]] Degree left() const { return left_; }

  // Does nothing if there is no room.
  Product& times(const Polynomial& irreducible, Degree multiplicity = 1) {
    if (multiplicity == 0 || degree_of(irreducible) * multiplicity > left_) return *this;
    factors_[irreducible] += multiplicity;
    left_ -= degree_of(irreducible) * multiplicity;
    return *this;
  }

  Product& times_root(const Element& root, Degree multiplicity = 1) {
    return times({subtract(field_, 0, root), 1}, multiplicity);
  }

  // A new factor other than x, of that degree or, where those run out, a little more.
  Product& times_new(Degree degree, Degree multiplicity = 1) {
    Polynomial g = random_irreducible(field_, degree, stream_);
    for (int tries = 1; tries < 24 && (g[0] == 0 || factors_.contains(g)); ++tries) {
      if (tries % 8 == 0 && (degree + 1) * multiplicity <= left_) ++degree;
      g = random_irreducible(field_, degree, stream_);
    }
    return times(g, multiplicity);
  }

  // With a factor of small degree to that power, if there is room.
  Product& times_power(Degree multiplicity) {
    if (multiplicity > left_) return *this;
    return times_new(log_uniform(1, std::min<Degree>(left_ / multiplicity, 12), stream_),
                     multiplicity);
  }

  // The rest goes on a few factors, of degree `least` or more where that can be.
  Question done(Degree least = 1) {
    while (left_ > 0) {
      const bool last = left_ < 2 * least + 1 || stream_.next() % 2 == 0;
      times_new(last ? left_
                     : log_uniform(least, left_ - least - 1 + (least == 1 ? 1 : 0), stream_));
    }
    Question question;
    for (const auto& [g, multiplicity] : factors_) question.factors.push_back({g, multiplicity});
    const Polynomial f = oracles::Algebra(field_.spec()).product(question.factors);
    question.request = {"factor", field_.spec(), {{"coefficients", f}}};
    return question;
  }

 private:
  Field field_;
  Degree left_;
  Stream& stream_;
  std::map<Polynomial, Degree> factors_;
};

// Its factors are for the reference to check.
Question unfactored(const Field& field, Polynomial f) {
  return {.request = {"factor", field.spec(), {{"coefficients", std::move(f)}}}};
}

bool checkable(const FieldModel& field, Degree d) {
  return d > 0 && tier_of(field, d) <= Tier::kLarge;
}
bool holds_p(const FieldModel& field, Degree d) { return field.p <= d; }

Degree some_divisor(Degree n, Stream& stream) {
  Degree k = 2 + stream.below(n - 1);
  if (stream.next() % 2 == 0) k = log_uniform(2, n, stream);
  while (n % k != 0) ++k;
  return k;
}

Question one_degree(const Field& k, Degree d, Stream& s) {
  Degree degree = log_uniform(1, d / 2, s);
  while (count_irreducibles(k.spec(), degree) <= d / degree && 2 * (degree + 1) <= d) ++degree;
  Product product(k, d, s);
  while (product.left() >= degree) product.times_new(degree);
  return product.done();
}

Question few_of_one_degree(const Field& k, Degree d, Stream& s) {
  const Degree count = log_uniform(2, std::min<Degree>(d, 4), s);
  Product product(k, d, s);
  for (Degree n = 0; n < count; ++n) product.times_new(d / count);
  return product.done();
}

Question many_factors(const Field& k, Degree d, Stream& s) {
  Product product(k, d, s);
  for (Degree degree = 1; degree <= product.left(); ++degree) {
    Integer count = count_irreducibles(k.spec(), degree) * 3 / 4;
    if (count > d && s.next() % 2 == 0) count = d / 4 + 1;
    for (; count > 0 && degree <= product.left(); --count) product.times_new(degree);
  }
  return product.done();
}

Question around_p(const Field& k, Degree d, Stream& s) {
  const Degree p = k.characteristic().get_ui();
  std::vector<Degree> powers = {p - 1, 2 * p, 2 * p + 1, 3 * p - 1};
  for (Degree power = p; power <= d + 1; power *= p) {
    powers.insert(powers.end(), {power - 1, power, power, power + 1, power + p, power + p + 1});
  }
  std::erase_if(powers, [d](Degree m) { return m > d; });
  Product product(k, d, s);
  product.times_power(std::max(pick(powers, s), pick(powers, s)));
  for (Degree more = s.below(Degree{4}); more > 0; --more) product.times_power(pick(powers, s));
  return product.done();
}

Question pth_power(const Field& k, Degree d, Stream& s) {
  const Degree p = k.characteristic().get_ui();
  Degree power = p;
  while (d % (power * p) == 0 && s.next() % 3 != 0) power *= p;
  Product root(k, d / power, s);
  if (s.next() % 2 == 0) root.times_power(2);
  Product product(k, d, s);
  for (const auto& [g, multiplicity] : root.done().factors) product.times(g, power * multiplicity);
  return product.done();
}

Question with_x(const Field& k, Degree d, Stream& s) {
  Product product(k, d, s);
  product.times({0, 1}, s.next() % 2 == 0 ? 1 : s.next() % 4 == 0 ? d : log_uniform(1, d, s));
  if (s.next() % 3 == 0) product.times_power(2);
  return product.done();
}

// The k for which d = q^k, or 0.
Degree logarithm(const FieldModel& field, Degree d) {
  Degree k = 0;
  for (; d > 1 && Integer(d) % field.order() == 0; ++k) d /= field.order().get_ui();
  return d == 1 ? k : 0;
}

Question field_polynomial(const Field& k, Degree d, Stream& /*stream*/) {
  const Degree shift = logarithm(k.spec(), d) > 0 ? 1 : 0;
  Polynomial f(d + 1);
  f[shift] = k.characteristic() - 1;
  f[d] = 1;
  return unfactored(k, f);
}

Question cyclotomic(const Field& k, Degree d, Stream& s) {
  const Polynomial constants = {k.characteristic() - 1, k.characteristic() - 1, 1,
                                random_scalar(k, s)};
  Polynomial f(d + 1, s.next() % 5 == 0 ? 1 : 0);
  if (f[0] == 0) f[0] = pick(constants, s);
  f[d] = 1;
  return unfactored(k, f);
}

Question deflatable(const Field& k, Degree d, Stream& s) {
  const Degree shift = d > 2 && s.next() % 4 == 0 ? log_uniform(1, d - 2, s) : 0;
  const Degree step = some_divisor(d - shift, s);
  Product inner(k, (d - shift) / step, s);
  if (s.next() % 3 == 0) inner.times_power(2);
  Polynomial f = inflated(inner.done().request.polynomial(), step);
  f.insert(f.begin(), shift, 0);
  return unfactored(k, f);
}

Field some_subfield(const Field& k, Stream& s) {
  return field_of(default_field(k.characteristic(), k.degree() / some_divisor(k.degree(), s)));
}

Question over_subfield(const Field& k, Degree d, Stream& s) {
  const Field subfield = some_subfield(k, s);
  Product product(subfield, d, s);
  const Degree index = k.degree() / subfield.degree();
  if (index <= d) product.times_new(index * log_uniform(1, d / index, s), 1);
  if (s.next() % 3 == 0) product.times_power(2);
  return unfactored(k, embed(subfield, k, product.done().request.polynomial()));
}

Question subfield_roots(const Field& k, Degree d, Stream& s) {
  const Field subfield = some_subfield(k, s);
  Polynomial roots(log_uniform(1, d, s));
  for (Element& root : roots) root = s.below(subfield.order());
  std::ranges::sort(roots);
  roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
  Product product(k, d, s);
  for (const Element& root : embed(subfield, k, roots)) product.times_root(root);
  return product.done(2);
}

Question every_element(const Field& k, Degree d, Stream& s) {
  Product product(k, d, s);
  for (Element root = s.next() % 4 == 0 ? 1 : 0; root < k.order(); ++root) product.times_root(root);
  return product.done();
}

Question edge_roots(const Field& k, Degree d, Stream& s) {
  Product product(k, d, s);
  for (const Element& root :
       {Element(k.characteristic() - 1), Element(1), Element(0), Element(k.order() - 1),
        Element(k.order() / 2), small_element(k, s)}) {
    if (s.next() % 2 == 0) product.times_root(root);
  }
  return product.done(2);
}

Question repeated_roots(const Field& k, Degree d, Stream& s) {
  Product product(k, d, s);
  do {
    const Element root = s.below(k.order());
    product.times_root(root, log_uniform(2, product.left(), s));
  } while (product.left() >= 2 && s.next() % 3 != 0);
  if (s.next() % 2 == 0) product.times_root(s.below(k.order()));
  return product.done(2);
}

// Any kind that is made for a test.
Question input_of_a_test(const Field& k, Degree d, Stream& s) {
  for (;;) {
    const Kind& kind = pick(input_kinds(), s);
    if (kind.fits(k.spec(), d))
      return unfactored(k, monic(k, kind.make(k, d, s).request.polynomial()));
  }
}

}  // namespace

const std::vector<Kind>& product_kinds() {
  using K = const Field&;
  using S = const FieldModel&;
  static const std::vector<Kind> kinds = {
      {"some-roots",
       "a few roots, and a few other factors",
       {},
       from_degree<1>,
       [](K k, Degree d, Stream& s) {
         Product product(k, d, s);
         for (Degree n = log_uniform(1, (d + 1) / 2, s); n > 0 && product.left() > 0; --n)
           product.times_new(1);
         return product.done();
       }},
      {"no-root",
       "no factor of degree 1, and perhaps only one factor",
       {},
       from_degree<2>,
       [](K k, Degree d, Stream& s) {
         return Product(k, d, s).done(std::max<Degree>(2, log_uniform(1, d, s)));
       }},
      {"multiplicities",
       "factors to several powers, some of them equal",
       {},
       from_degree<2>,
       [](K k, Degree d, Stream& s) {
         Product product(k, d, s);
         for (Degree n = log_uniform(1, 8, s); n > 0 && product.left() > 1; --n) {
           product.times_power(log_uniform(2, std::min<Degree>(product.left(), 9), s));
         }
         return product.done();
       }},
      {"one-degree",
       "many factors of one degree, which only a random split parts",
       {},
       from_degree<2>,
       one_degree},
      {"around-p", "multiplicities at and beside p and its powers", {}, holds_p, around_p},
      {"many-factors",
       "as many distinct factors as the degree holds",
       {},
       from_degree<3>,
       many_factors},
      {"pth-power",
       "a p-th power, whose root needs the p-th root of each coefficient",
       {},
       [](S k, Degree d) { return d > 0 && Integer(d) % k.p == 0; },
       pth_power},
      {"power-of-x", "x divides it, so zero is a root", {}, from_degree<1>, with_x},
      {"high-power",
       "one small factor to a high power",
       {},
       from_degree<2>,
       [](K k, Degree d, Stream& s) {
         const Degree degree = log_uniform(1, std::min<Degree>(d / 2, 5), s);
         return Product(k, d, s).times_new(degree, d / degree).done();
       }},
      {"deflatable",
       "g(x^k), perhaps times a power of x, which tempts a library to deflate it",
       {},
       [](S k, Degree d) { return d > 1 && checkable(k, d); },
       deflatable},
      {"cyclotomic", "x^d - 1 and its relatives", {}, checkable, cyclotomic},
      {"field-polynomial",
       "x^(q^k) - x, or that over x: every irreducible whose degree divides k",
       {},
       [](S k, Degree d) { return checkable(k, d) && logarithm(k, d) + logarithm(k, d + 1) > 0; },
       field_polynomial},
      {"over-subfield",
       "coefficients in a subfield, over which it splits less far",
       {},
       [](S k, Degree d) { return k.degree() > 1 && checkable(k, d); },
       over_subfield},
      {"all-linear",
       "distinct roots and nothing else",
       {},
       [](S k, Degree d) { return d > 0 && k.order() > d; },
       [](K k, Degree d, Stream& s) {
         Product product(k, d, s);
         while (product.left() > 0) product.times_new(1);
         return product.done();
       }},
      {"every-element",
       "every element is a root, or every unit",
       {},
       [](S k, Degree d) { return k.order() <= d; },
       every_element},
      {"repeated-roots", "roots with multiplicities", {}, from_degree<2>, repeated_roots},
      {"subfield-roots",
       "roots that lie in a subfield, on which a trace may vanish",
       {},
       [](S k, Degree d) { return k.degree() > 1 && d > 0; },
       subfield_roots},
      {"edge-roots",
       "roots such as 0, 1 and -1, at the ends of a search",
       {},
       from_degree<1>,
       edge_roots},
      {"for-a-test",
       "one of the inputs made for a test of irreducibility",
       {},
       checkable,
       input_of_a_test},
      {"few-of-one-degree",
       "two to four factors of one degree, each as long as can be",
       {},
       from_degree<2>,
       few_of_one_degree}};
  return kinds;
}

}  // namespace irred::properties
