#include "oracles/algebra.hpp"

#include <algorithm>
#include <map>

#include "oracles/arithmetic/quotient_ring.hpp"

namespace irred::oracles {

Algebra::Algebra(FieldModel field, Cancel cancel)
    : field_(std::move(field)), cancel_(std::move(cancel)), ring_(field_, cancel_) {}

Polynomial Algebra::sum(const Polynomial& f, const Polynomial& g) const {
  return ring_.to_plain(ring_.add(ring_.from_plain(f), ring_.from_plain(g)));
}

Polynomial Algebra::difference(const Polynomial& f, const Polynomial& g) const {
  return ring_.to_plain(ring_.subtract(ring_.from_plain(f), ring_.from_plain(g)));
}

Polynomial Algebra::product(const Polynomial& f, const Polynomial& g) const {
  return ring_.to_plain(ring_.multiply(ring_.from_plain(f), ring_.from_plain(g)));
}

// Pairs go to the back of the queue, so the products are balanced.
Flat Algebra::product_of(std::vector<Flat> factors) const {
  if (factors.empty()) return ring_.monomial(0);
  for (std::size_t i = 0; i + 1 < factors.size(); i += 2) {
    Flat pair = ring_.multiply(std::exchange(factors[i], {}), std::exchange(factors[i + 1], {}));
    factors.push_back(std::move(pair));
  }
  return std::move(factors.back());
}

Polynomial Algebra::product(const std::vector<Factor>& factors) const {
  std::vector<Flat> squares;
  for (const auto& [f, multiplicity] : factors) {
    Flat square = ring_.from_plain(f);
    for (std::uint64_t rest = multiplicity; rest > 0; rest /= 2) {
      if (rest % 2 == 1) squares.push_back(square);
      if (rest > 1) square = ring_.multiply(square, square);
    }
  }
  return ring_.to_plain(product_of(std::move(squares)));
}

Polynomial Algebra::with_roots(const std::vector<Element>& roots) const {
  std::vector<Flat> linears;
  linears.reserve(roots.size());
  for (const Element& r : roots) {
    linears.push_back(ring_.subtract(ring_.monomial(1), r == 0 ? Flat{} : ring_.from_plain({r})));
  }
  return ring_.to_plain(product_of(std::move(linears)));
}

// Modulo the product of x - c over half of the points, f has the same values there and is shorter.
std::vector<Element> Algebra::values(const Polynomial& f,
                                     const std::vector<Element>& points) const {
  if (f.size() <= 1 || points.empty())
    return std::vector<Element>(points.size(), f.empty() ? 0 : f[0]);
  const auto middle = points.begin() + std::ssize(points) / 2;
  std::vector<Element> all;
  for (const std::vector<Element>& half :
       {std::vector(points.begin(), middle), std::vector(middle, points.end())}) {
    const Flat rest =
        ring_.divide(ring_.from_plain(f), ring_.from_plain(with_roots(half))).remainder;
    std::ranges::move(values(ring_.to_plain(rest), half), std::back_inserter(all));
  }
  return all;
}

Element Algebra::root_of(const Polynomial& linear) const {
  const Flat root = ring_.subtract(ring_.monomial(1), ring_.monic(ring_.from_plain(linear)));
  return root.empty() ? Element(0) : ring_.to_plain(root)[0];
}

bool Algebra::divides(const Polynomial& divisor, const Polynomial& f) const {
  if (divisor.empty()) return f.empty();
  return ring_.divide(ring_.from_plain(f), ring_.from_plain(divisor)).remainder.empty();
}

Polynomial Algebra::quotient(const Polynomial& f, const Polynomial& divisor) const {
  return ring_.to_plain(ring_.divide(ring_.from_plain(f), ring_.from_plain(divisor)).quotient);
}

Polynomial Algebra::monic(const Polynomial& f) const {
  return f.empty() || f.back() == 1 ? f : ring_.to_plain(ring_.monic(ring_.from_plain(f)));
}

Polynomial Algebra::derivative(const Polynomial& f) const {
  return ring_.to_plain(ring_.derivative(ring_.from_plain(f)));
}

Polynomial Algebra::gcd(const Polynomial& f, const Polynomial& g) const {
  if (f.empty() && g.empty()) return {};
  return ring_.to_plain(ring_.gcd(ring_.from_plain(f), ring_.from_plain(g)));
}

Polynomial Algebra::power(const Polynomial& base, const Integer& exponent,
                          const Polynomial& divisor) const {
  if (exponent == 0) return {1};
  const QuotientRing quotient(ring_, ring_.from_plain(divisor));
  const Flat reduced = ring_.divide(ring_.from_plain(base), quotient.modulus()).remainder;
  return ring_.to_plain(quotient.power(reduced, exponent));
}

Polynomial Algebra::composition(const Polynomial& f, const Polynomial& inner,
                                const Polynomial& divisor) const {
  const QuotientRing quotient(ring_, ring_.from_plain(divisor));
  const Flat reduced = ring_.divide(ring_.from_plain(inner), quotient.modulus()).remainder;
  return ring_.to_plain(Substitution(quotient, reduced, 1)(ring_.from_plain(f)));
}

Polynomial Algebra::root_part(const Polynomial& f) const {
  const QuotientRing quotient(ring_, ring_.from_plain(f));
  const Flat moved = ring_.subtract(quotient.power(quotient.x(), ring_.q()), quotient.x());
  return ring_.to_plain(ring_.gcd(quotient.modulus(), moved));
}

std::vector<Factor> Algebra::factorise(const Polynomial& f) const {
  std::vector<Factor> factors;
  for (std::vector<Polynomial> parts = {f}; !parts.empty();) {
    const Polynomial part = std::move(parts.back());
    parts.pop_back();
    const Verdict verdict = quickest_test(field_, part, cancel_);
    if (verdict.factor.empty()) {
      factors.push_back({part});
    } else {
      parts.insert(parts.end(), {verdict.factor, quotient(part, verdict.factor)});
    }
  }
  return tidied(factors);
}

Polynomial Algebra::minimal_polynomial(const Polynomial& element,
                                       const Polynomial& extension) const {
  const QuotientRing field(ring_, ring_.from_plain(extension));
  const Flat first = ring_.divide(ring_.from_plain(element), field.modulus()).remainder;
  std::vector<Flat> coefficients = {ring_.monomial(0)};
  Flat conjugate = first;
  do {
    if (coefficients.size() > field.degree()) throw InvalidInput("the extension is reducible");
    coefficients.insert(coefficients.begin(), Flat{});
    for (std::size_t i = 0; i + 1 < coefficients.size(); ++i) {
      coefficients[i] =
          ring_.subtract(coefficients[i], field.multiply(conjugate, coefficients[i + 1]));
    }
    conjugate = field.power(conjugate, ring_.q());
  } while (conjugate != first);
  Polynomial f;
  for (const Flat& c : coefficients) {
    if (ring_.length(c) > 1) throw InvalidInput("the extension is reducible");
    f.push_back(c.empty() ? Element(0) : ring_.to_plain(c)[0]);
  }
  return f;
}

std::vector<Factor> Algebra::tidied(const std::vector<Factor>& factors) const {
  std::map<std::pair<std::size_t, Polynomial>, std::uint64_t> counts;
  for (const auto& [f, multiplicity] : factors) {
    if (f.size() == 1) continue;
    std::uint64_t& count = counts[{f.size(), monic(f)}];
    count += std::min(multiplicity, UINT64_MAX - count);
  }
  std::vector<Factor> tidy;
  tidy.reserve(counts.size());
  for (const auto& [f, multiplicity] : counts) tidy.push_back({f.second, multiplicity});
  return tidy;
}

}  // namespace irred::oracles
