#include "cli/search/shapes.hpp"

#include <algorithm>
#include <numeric>

#include "oracles/binary/sparse.hpp"

namespace irred::search {
namespace {

Integer choices_of(std::uint64_t n, std::uint64_t k) {
  Integer count;
  mpz_bin_uiui(count.get_mpz_t(), n, k);
  return count;
}

// Whether h(x^g) can be irreducible for an h of degree n/g. A root of h must be no l-th power for
// each prime l of g, and -1 a square if 4 divides g (Lidl and Niederreiter, "Finite Fields",
// theorem 3.75). The order of a root of h(x^g) divides g (q^(n/g) - 1), so it is not primitive.
bool may_lie_in_powers(const Integer& q, std::uint64_t n, std::uint64_t g, bool primitive) {
  if (g == 1) return true;
  if (primitive) return false;
  Integer order, power;
  mpz_powm_ui(order.get_mpz_t(), q.get_mpz_t(), n / g, Integer(g).get_mpz_t());
  mpz_powm_ui(power.get_mpz_t(), Integer(order - 1).get_mpz_t(), 64, Integer(g).get_mpz_t());
  return power == 0 && (g % 4 != 0 || order % 4 == 1);
}

// Whether x^n + a x^k + b has an even number of factors over GF(2^w), for all a and b other than 0.
// Up to squares, the discriminant of a lift is that of x^n + x^k + 1 modulo 8, unless n = 2k, or n
// is odd and the even one of k and n - k divides 2n. So Swan's theorem gives its class, and for an
// even w that is a square.
bool has_even_factors(std::uint64_t w, std::uint64_t n, std::uint64_t k) {
  const bool exception = n % 2 == 0 ? n == 2 * k : 2 * n % (k % 2 == 0 ? k : n - k) == 0;
  if (exception) return false;
  return w % 2 == 0 ? n % 2 == 0 : oracles::binary::swan_excludes(n, k);
}

// To the next list whose largest entry is the same, with the first entry moving fastest. After the
// last it gives the first of them again, and false.
bool advance_ranks(std::vector<std::size_t>& ranks) {
  const std::size_t largest = std::ranges::max(ranks);
  auto rank = ranks.begin();
  for (; rank != ranks.end() && *rank == largest; ++rank) *rank = 0;
  if (rank != ranks.end()) ++*rank;
  if (std::ranges::max(ranks) < largest) ranks[0] = largest;
  return rank != ranks.end();
}

}  // namespace

Polynomial Candidate::polynomial(std::uint64_t degree) const {
  Polynomial f(degree + 1);
  for (std::size_t i = 0; i < exponents.size(); ++i) f[exponents[i]] = coefficients[i];
  f.back() = 1;
  return f;
}

// The roots of a normal polynomial do not sum to zero, so it has a term in x^(degree - 1).
Supports::Supports(const FieldSpec& field, std::uint64_t degree, std::uint64_t terms,
                   bool primitive, bool normal)
    : degree_(degree), terms_(terms), normal_(normal) {
  const Integer q = field.order();
  if (terms == 2) {
    count_ = degree == 1 || (!normal && may_lie_in_powers(q, degree, degree, primitive)) ? 1 : 0;
  } else if (terms == 3) {
    for (std::uint64_t k = normal ? degree - 1 : 1; k < degree; ++k) {
      if (field.p == 2 && has_even_factors(field.degree(), degree, k)) continue;
      if (may_lie_in_powers(q, degree, std::gcd(degree, k), primitive)) middles_.push_back(k);
    }
    count_ = middles_.size();
  } else if (q != 2 || terms % 2 == 1) {  // Otherwise 1 is a root.
    count_ = normal ? choices_of(degree - 2, terms - 3) : choices_of(degree - 1, terms - 2);
  }
}

// The rank is that of the combinatorial number system.
Exponents Supports::at(Integer rank) const {
  if (terms_ == 2) return {0};
  if (terms_ == 3) return {0, middles_[rank.get_ui()]};
  Exponents exponents(terms_ - 1);
  std::uint64_t left = terms_ - 2;
  if (normal_) exponents[left--] = degree_ - 1;
  for (; left > 0; --left) {
    std::uint64_t low = left, high = degree_;
    while (high - low > 1) {
      const std::uint64_t middle = (low + high) / 2;
      (choices_of(middle - 1, left) <= rank ? low : high) = middle;
    }
    exponents[left] = low;
    rank -= choices_of(low - 1, left);
  }
  return exponents;
}

// A candidate's number has the rank of its support as its lowest digit, and its coefficients above.
// The order is a walk with a step prime to the count.
ShuffledCandidates::ShuffledCandidates(const Integer& q, Supports supports, Stream stream)
    : units_(q - 1), supports_(std::move(supports)) {
  mpz_pow_ui(count_.get_mpz_t(), units_.get_mpz_t(), supports_.at(0).size());
  count_ *= supports_.count();
  start_ = stream.below(count_);
  for (step_ = stream.below(count_); gcd(step_, count_) != 1;) ++step_;
}

std::optional<Candidate> ShuffledCandidates::next() {
  if (index_ == count_) return std::nullopt;
  Integer number = (start_ + step_ * index_) % count_;
  ++index_;
  Candidate candidate{supports_.at(number % supports_.count()), {}};
  number /= supports_.count();
  for (; candidate.coefficients.size() < candidate.exponents.size(); number /= units_) {
    candidate.coefficients.emplace_back(number % units_ + 1);
  }
  return candidate;
}

// The low coordinates alone may keep to a subfield, or to the elements of trace zero, for longer
// than any search. So after 1 and the generator, the highest take turns with the lowest.
SmallCandidates::SmallCandidates(FieldSpec field, Supports supports, std::uint64_t generator)
    : field_(std::move(field)),
      units_(field_.order() - 1),
      supports_(std::move(supports)),
      coordinates_(field_.degree()),
      coefficients_(supports_.at(0).size()) {
  const std::uint64_t w = field_.degree();
  const auto add = [&](std::uint64_t place) {
    mpz_pow_ui(weights_.emplace_back().get_mpz_t(), field_.p.get_mpz_t(), place);
  };
  add(0);
  if (w > 1) add(generator);
  for (std::uint64_t i = 0; i + 1 < w; ++i) {
    const std::uint64_t place = i % 2 == 0 ? w - 1 - i / 2 : 1 + i / 2;
    if (place != generator) add(place);
  }
  coordinates_[0] = 1;
  coefficients_[0] = field_.p == 2 && field_.degree() > 1 ? 1 : 0;
}

const Element& SmallCandidates::element(std::size_t rank) {
  while (elements_.size() <= rank) {
    Element& c = elements_.emplace_back(0);
    for (std::size_t i = 0; i < coordinates_.size(); ++i) {
      const std::size_t r = coordinates_[i];
      c += weights_[i] * (r % 2 == 0 ? Integer(r / 2) : Integer(field_.p - (r + 1) / 2));
    }
    if (!advance_ranks(coordinates_)) ++coordinates_[0];
  }
  return elements_[rank];
}

std::optional<Candidate> SmallCandidates::next() {
  if (coefficients_[0] == units_) return std::nullopt;
  Candidate candidate{supports_.at(support_), {}};
  for (const std::size_t rank : coefficients_) candidate.coefficients.push_back(element(rank));
  if (!advance_ranks(coefficients_) && ++support_ == supports_.count()) {
    support_ = 0;
    ++coefficients_[0];
  }
  return candidate;
}

}  // namespace irred::search
