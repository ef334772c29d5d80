#include "cli/notation/sparse_ring.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "cli/notation/grammar.hpp"
#include "oracles/elements.hpp"

namespace irred::expression {
namespace {

constexpr std::uint64_t kWorkForOneStep = 1 << 20;
constexpr std::uint64_t kWorkPerCharacter = 256;
constexpr std::uint64_t kLimbsPerUnit = 8;

std::uint64_t weight(const Integer& a) { return 1 + mpz_size(a.get_mpz_t()) / kLimbsPerUnit; }

std::uint64_t weight(const SparseRing::Value& a) {
  std::uint64_t total = 0;
  for (const auto& term : a) total += weight(term.coefficient);
  return total;
}

}  // namespace

Budget::Budget(std::size_t text_length)
    : largest_step_(kWorkForOneStep + text_length),
      left_(2 * kWorkForOneStep + kWorkPerCharacter * text_length) {}

void Budget::spend(std::uint64_t work) {
  if (work > std::min(left_, largest_step_)) {
    throw Refusal("the expression is too large to multiply out; write it as a sum of terms");
  }
  left_ -= work;
}

SparseRing::Value SparseRing::element(Integer encoded) {
  Value a;
  for (std::uint64_t k = 0; encoded != 0; ++k, encoded /= field_.p) {
    a.push_back({0, k, encoded % field_.p});
  }
  budget_.spend(a.size());
  return a;
}

void SparseRing::negate(Value& a) {
  budget_.spend(a.size());
  for (Monomial& term : a) term.coefficient = -term.coefficient;
}

void SparseRing::add(Value& a, Value b) {
  if (a.size() < b.size()) a.swap(b);
  budget_.spend(b.size());
  std::ranges::move(b, std::back_inserter(a));
}

void SparseRing::multiply(Value& a, Value b) {
  budget_.spend(a.size() + b.size());
  collect(a);
  collect(b);
  if (a.empty() || b.empty()) return a.clear();
  check_degree(a.back().x + b.back().x);
  budget_.spend(weight(a) * weight(b));
  Value product;
  product.reserve(a.size() * b.size());
  for (const Monomial& s : a) {
    for (const Monomial& t : b) {
      if (field_.is_tall() && s.z > 0 && t.z > 0) {
        append_product(s, t, product);
      } else {
        product.push_back({s.x + t.x, s.z + t.z, s.coefficient * t.coefficient});
      }
    }
  }
  collect(product);
  reduce(product);
  a = std::move(product);
}

void SparseRing::append_product(const Monomial& s, const Monomial& t, Value& product) {
  budget_.spend(field_.degree() * field_.degree() * weight(field_.p));
  const oracles::Elements elements(field_);
  const auto value = [&](const Monomial& term) {
    return to_terms({{0, term.z, term.coefficient}})[0].coefficient;
  };
  for (Monomial& term : element(elements.product(value(s), value(t))))
    product.push_back({s.x + t.x, term.z, std::move(term.coefficient)});
}

void SparseRing::divide(Value& a, Value b) {
  collect(b);
  if (b.empty()) throw Refusal("division by zero in this field");
  if (b.back().x > 0 || b.back().z > 0) throw Refusal("only a number can be a divisor");
  mpz_ptr divisor = b[0].coefficient.get_mpz_t();
  if (mpz_invert(divisor, divisor, field_.p.get_mpz_t()) == 0) {
    throw Refusal("the divisor has no inverse");
  }
  multiply(a, std::move(b));
}

void SparseRing::power(Value& a, const Integer& exponent) {
  if (exponent == 0) {
    a = {{0, 0, 1}};
    return;
  }
  collect(a);
  if (a.empty()) return;
  check_degree(exponent * a.back().x);
  if (a.size() == 1 && a[0].coefficient == 1 &&
      exponent * a[0].z < (field_.is_tall() ? 1 : field_.degree())) {
    a[0].x *= exponent.get_ui();
    a[0].z *= exponent.get_ui();
    return;
  }
  const Value base = a;
  for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2) - 1; bit-- > 0;) {
    budget_.spend(1);
    multiply(a, a);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) multiply(a, base);
  }
}

SparsePolynomial SparseRing::to_terms(Value a) const {
  collect(a);
  SparsePolynomial terms;
  Integer place;
  for (Monomial& term : a) {
    if (term.z > 0) {
      mpz_pow_ui(place.get_mpz_t(), field_.p.get_mpz_t(), term.z);
      term.coefficient *= place;
    }
    if (!terms.empty() && terms.back().exponent == term.x) {
      terms.back().coefficient += term.coefficient;
    } else {
      terms.push_back({term.x, std::move(term.coefficient)});
    }
  }
  return terms;
}

void SparseRing::collect(Value& a) const {
  const auto before = [](const Monomial& s, const Monomial& t) {
    return s.x != t.x ? s.x < t.x : s.z < t.z;
  };
  // A long sum is nearly always written in order, one way or the other.
  if (!a.empty() && before(a.back(), a.front())) std::ranges::reverse(a);
  if (!std::ranges::is_sorted(a, before)) std::ranges::sort(a, before);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < a.size();) {
    Monomial& first = a[i];
    for (++i; i < a.size() && !before(first, a[i]); ++i) first.coefficient += a[i].coefficient;
    mpz_mod(first.coefficient.get_mpz_t(), first.coefficient.get_mpz_t(), field_.p.get_mpz_t());
    if (first.coefficient != 0) std::swap(a[kept++], first);
  }
  a.resize(kept);
}

void SparseRing::reduce(Value& a) {
  const std::uint64_t w = field_.degree();
  if (std::ranges::all_of(a, [w](const Monomial& term) { return term.z < w; })) return;
  const Polynomial modulus = field_.spec().modulus;
  Value reduced;
  for (std::size_t i = 0; i < a.size();) {
    const std::uint64_t x = a[i].x;
    budget_.spend(w);
    std::vector<Integer> dense(2 * w);
    for (; i < a.size() && a[i].x == x; ++i) dense[a[i].z] = std::move(a[i].coefficient);
    for (std::uint64_t top = 2 * w - 1; top >= w; --top) {
      const Integer lead = dense[top] % field_.p;
      if (lead == 0) continue;
      budget_.spend(w * weight(lead) * weight(field_.p));
      for (std::uint64_t k = 0; k < w; ++k) dense[top - w + k] -= lead * modulus[k];
    }
    for (std::uint64_t k = 0; k < w; ++k) {
      if (dense[k] != 0) reduced.push_back({x, k, std::move(dense[k])});
    }
  }
  collect(reduced);
  a = std::move(reduced);
}

void SparseRing::check_degree(const Integer& degree) const {
  if (degree > max_degree_) {
    throw Refusal("the degree is too large: the limit is " + std::to_string(max_degree_));
  }
}

}  // namespace irred::expression
