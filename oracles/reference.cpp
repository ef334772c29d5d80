// Everything here rests on one fact: x^(q^s) - x is the product of the monic irreducibles whose
// degree divides s, each once. Modulo f, raising to the power q^s is the substitution of x^(q^s)
// for x, because it fixes the coefficients.
#include "oracles/reference.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <random>

#include "oracles/arithmetic/quotient_ring.hpp"
#include "oracles/binary/irreducibility.hpp"

namespace irred::oracles {
namespace {

/// For s >= 1, x^(q^s) and the trace r + r^q + ... + r^(q^(s - 1)).
struct FrobeniusPower {
  Flat image;
  Flat trace;
};

/// By doubling s (von zur Gathen and Shoup), from x_to_q = x^q.
FrobeniusPower frobenius_power(const QuotientRing& quotient, const Flat& x_to_q, std::size_t s,
                               const Flat& r = {}) {
  const PolynomialRing& ring = quotient.ring();
  const std::size_t uses = r.empty() ? 1 : 2;
  FrobeniusPower power{x_to_q, r};
  std::optional<Substitution> once;
  for (std::size_t bit = std::bit_width(s) - 1; bit-- > 0;) {
    const Substitution again(quotient, power.image, uses);
    power = {again(power.image), ring.add(power.trace, again(power.trace))};
    if ((s >> bit) % 2 == 0) continue;
    if (!once) once.emplace(quotient, x_to_q, uses * static_cast<std::size_t>(std::popcount(s)));
    power = {(*once)(power.image), ring.add(r, (*once)(power.trace))};
  }
  return power;
}

/// The polynomials that Ben-Or's test holds against f, for s up to n / 2. With l near the square
/// root of that, and s = l j - i for 0 <= i < l, term s is
///     x^(q^(l j)) - x^(q^i) = (x^(q^s) - x)^(q^i),
/// which has the same irreducible factors as x^(q^s) - x. So about 2 l powers of Frobenius serve
/// all the terms (Kaltofen and Shoup's baby steps and giant steps). They are made when first
/// needed.
class BenOrTerms {
 public:
  explicit BenOrTerms(const QuotientRing& quotient, Progress progress = {})
      : quotient_(quotient),
        progress_(std::move(progress)),
        l_(static_cast<std::size_t>(std::sqrt(static_cast<double>(quotient.degree()) / 2)) + 1),
        babies_{quotient.x(), quotient.power(quotient.x(), quotient.ring().q())} {}

  [[nodiscard]] const Flat& x_to_q() const { return babies_[1]; }

  /// The gcd of f and the product of the terms with low < s <= high.
  Flat common_factor(std::size_t low, std::size_t high) {
    return common_factor(quotient_.modulus(), low, high);
  }

  /// The same for a divisor of f.
  Flat common_factor(const Flat& divisor, std::size_t low, std::size_t high) {
    Flat product = term(high);
    for (std::size_t s = low + 1; s < high; ++s) {
      if (progress_) {
        progress_("Ben-Or's test",
                  2 * static_cast<double>(s) / static_cast<double>(quotient_.degree()));
      }
      product = quotient_.multiply(product, term(s));
    }
    return quotient_.ring().gcd(divisor, product);
  }

 private:
  Flat term(std::size_t s) {
    if (s <= l_) return quotient_.ring().subtract(baby(s), quotient_.x());
    const std::size_t j = (s + l_ - 1) / l_;
    Flat minuend = giant(j);
    return quotient_.ring().subtract(std::move(minuend), babies_[l_ * j - s]);
  }

  /// x^(q^i). A power costs about log q products, a substitution about sqrt(l) and a table.
  const Flat& baby(std::size_t i) {
    const Integer& q = quotient_.ring().q();
    const std::size_t bits = mpz_sizeinbase(q.get_mpz_t(), 2);
    const bool by_power = bits * bits <= 8 * l_;
    while (babies_.size() <= i) {
      if (!by_power && !baby_step_) baby_step_.emplace(quotient_, x_to_q(), l_);
      babies_.push_back(by_power ? quotient_.power(babies_.back(), q)
                                 : (*baby_step_)(babies_.back()));
    }
    return babies_[i];
  }

  /// x^(q^(l j)), for j >= 1.
  const Flat& giant(std::size_t j) {
    if (!giant_step_) {
      giants_.push_back(baby(l_));
      baby_step_.reset();
      giant_step_.emplace(quotient_, giants_.front(), l_);
    }
    while (giants_.size() < j) giants_.push_back((*giant_step_)(giants_.back()));
    return giants_[j - 1];
  }

  const QuotientRing& quotient_;
  Progress progress_;
  std::size_t l_;
  std::vector<Flat> babies_, giants_;
  std::optional<Substitution> baby_step_, giant_step_;
};

Flat random_residue(const QuotientRing& quotient, std::mt19937_64& generator) {
  const Integer& q = quotient.ring().q();
  std::vector<std::uint64_t> words(mpz_sizeinbase(q.get_mpz_t(), 2) / 64 + 2);
  Polynomial r(quotient.degree());
  for (Element& c : r) {
    for (std::uint64_t& word : words) word = generator();
    mpz_import(c.get_mpz_t(), words.size(), -1, sizeof(std::uint64_t), 0, 0, words.data());
    c %= q;
  }
  while (!r.empty() && r.back() == 0) r.pop_back();
  return quotient.ring().from_plain(r);
}

/// A polynomial in t that vanishes for about half of the t in K: the quadratic character less one,
/// or in characteristic 2 the trace to F_2.
Flat halving_map(const QuotientRing& quotient, const Flat& t) {
  const PolynomialRing& ring = quotient.ring();
  if (ring.residues().p() != 2) {
    return ring.subtract(quotient.power(t, (ring.q() - 1) / 2), ring.monomial(0));
  }
  Flat sum = t;
  for (std::size_t i = 1; i < ring.w(); ++i) sum = ring.add(quotient.multiply(sum, sum), t);
  return sum;
}

/// A proper factor of f, all of whose irreducible factors have degree s < n (Cantor and
/// Zassenhaus). Modulo each factor the trace of a random residue is an independent uniform element
/// of K, so an attempt succeeds with probability at least 4/9.
Flat split_equal_degree(const QuotientRing& quotient, const Flat& x_to_q, std::size_t s) {
  constexpr int kAttempts = 256;
  const PolynomialRing& ring = quotient.ring();
  const Flat& f = quotient.modulus();
  std::mt19937_64 generator(s);
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const auto [image, trace] =
        frobenius_power(quotient, x_to_q, s, random_residue(quotient, generator));
    // With a repeated factor, the gcd with x^(q^s) - x is already proper.
    const Flat candidate =
        image == quotient.x() ? halving_map(quotient, trace) : ring.subtract(image, quotient.x());
    Flat factor = ring.gcd(f, candidate);
    if (ring.length(factor) > 1 && factor != f) return factor;
  }
  throw InvalidInput("a polynomial would not split, so p is composite or the modulus reducible");
}

/// Given that f has no factor of degree `low` or less, and that `factor` is its non-trivial gcd
/// with the terms in (low, high], halves that range until the gcd is proper or one degree is left.
Flat isolate_factor(const QuotientRing& quotient, BenOrTerms& terms, Flat factor, std::size_t low,
                    std::size_t high) {
  while (factor == quotient.modulus()) {
    if (high == low + 1) return split_equal_degree(quotient, terms.x_to_q(), high);
    const std::size_t middle = (low + high) / 2;
    Flat lower = terms.common_factor(low, middle);
    if (quotient.ring().length(lower) == 1) {
      low = middle;
    } else {
      high = middle;
      factor = std::move(lower);
    }
  }
  return factor;
}

/// Moves the factors with degrees in (low, high] from `rest` to `pattern`. None has a lower degree.
void take_factors(const PolynomialRing& ring, BenOrTerms& terms, std::size_t low, std::size_t high,
                  Flat& rest, std::vector<FactorClass>& pattern) {
  if (ring.length(rest) <= 2 * (low + 1)) return;  // It is 1, or irreducible.
  Flat shared = terms.common_factor(rest, low, high);
  if (ring.length(shared) == 1) return;
  if (high > low + 1) {
    const std::size_t middle = (low + high) / 2;
    take_factors(ring, terms, low, middle, rest, pattern);
    take_factors(ring, terms, middle, high, rest, pattern);
    return;
  }
  // A term is a power, so its gcd may hold a factor more than once. That with x^(q^s) - x does not.
  const QuotientRing part(ring, shared);
  const Flat x_to_q = ring.divide(terms.x_to_q(), shared).remainder;
  shared = ring.gcd(shared, ring.subtract(frobenius_power(part, x_to_q, high).image, part.x()));
  for (std::size_t multiplicity = 1; ring.length(shared) > 1; ++multiplicity) {
    rest = ring.divide(std::move(rest), shared).quotient;
    Flat again = ring.gcd(rest, shared);
    const std::size_t count = (ring.length(shared) - ring.length(again)) / high;
    if (count > 0) pattern.push_back({high, multiplicity, count});
    shared = std::move(again);
  }
}

void check_prime_factors(Integer n, const std::vector<Integer>& primes) {
  const Integer whole = n;
  for (const Integer& prime : primes) {
    if (prime < 2 || whole % prime != 0 || mpz_probab_prime_p(prime.get_mpz_t(), 25) == 0) {
      throw InvalidInput(prime.get_str() + " is not a prime factor of q^d - 1");
    }
    mpz_remove(n.get_mpz_t(), n.get_mpz_t(), prime.get_mpz_t());
  }
  if (n != 1) throw InvalidInput("the prime factors of q^d - 1 are incomplete");
}

}  // namespace

Verdict quickest_test(const FieldModel& field, const Polynomial& f, const Cancel& cancel) {
  return quickest_test(field, f, cancel, {});
}

Verdict quickest_test(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
                      const Progress& progress) {
  return field == FieldModel{2, {}} ? binary::test(f, cancel, binary::fastest_kernels(), progress)
                                    : ben_or(field, f, cancel, progress);
}

Verdict ben_or(const FieldModel& field, const Polynomial& f, const Cancel& cancel) {
  return ben_or(field, f, cancel, {});
}

Verdict ben_or(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
               const Progress& progress) {
  const PolynomialRing ring(field, cancel);
  const Flat flat = ring.from_plain(f);
  if (f.size() < 2) return {Verdict::Kind::kConstant, {}};
  if (f.size() == 2) return {Verdict::Kind::kIrreducible, {}};
  const QuotientRing quotient(ring, flat);
  BenOrTerms terms(quotient, progress);
  // A gcd costs many products, so one serves a batch of terms, and the batches grow.
  const std::size_t last = quotient.degree() / 2;
  for (std::size_t low = 0, high = 1; low < last; low = high, high = std::min(4 * high, last)) {
    Flat factor = terms.common_factor(low, high);
    if (ring.length(factor) == 1) continue;
    factor = isolate_factor(quotient, terms, std::move(factor), low, high);
    if (!ring.divide(flat, factor).remainder.empty()) {
      throw InternalError("Ben-Or's test found a factor that does not divide");
    }
    return {Verdict::Kind::kReducible, ring.to_plain(factor)};
  }
  return {Verdict::Kind::kIrreducible, {}};
}

bool rabin(const FieldModel& field, const Polynomial& f, const Cancel& cancel) {
  const PolynomialRing ring(field, cancel);
  const Flat flat = ring.from_plain(f);
  if (f.size() <= 2) return f.size() == 2;
  const QuotientRing quotient(ring, flat);
  const std::size_t n = quotient.degree();
  const Flat x_to_q = quotient.power(quotient.x(), ring.q());
  if (frobenius_power(quotient, x_to_q, n).image != quotient.x()) return false;
  for (std::size_t prime = 2, rest = n; rest > 1; ++prime) {
    if (rest % prime != 0) continue;
    while (rest % prime == 0) rest /= prime;
    const Flat image = frobenius_power(quotient, x_to_q, n / prime).image;
    if (ring.length(ring.gcd(flat, ring.subtract(image, quotient.x()))) != 1) return false;
  }
  return true;
}

bool splits_in_degree(const FieldModel& field, const Polynomial& f, std::size_t s,
                      const Cancel& cancel) {
  if (s == 0) throw InvalidInput("an extension must have degree at least 1");
  const PolynomialRing ring(field, cancel);
  const Flat flat = ring.from_plain(f);
  if (f.size() <= 2) return f.size() == 2;
  const QuotientRing quotient(ring, flat);
  return frobenius_power(quotient, quotient.power(quotient.x(), ring.q()), s).image == quotient.x();
}

std::vector<FactorClass> factor_pattern(const FieldModel& field, const Polynomial& f,
                                        const Cancel& cancel) {
  const PolynomialRing ring(field, cancel);
  Flat rest = ring.from_plain(f);
  std::vector<FactorClass> pattern;
  if (f.size() > 2) {
    const QuotientRing quotient(ring, rest);
    BenOrTerms terms(quotient);
    for (std::size_t low = 0; 2 * (low + 1) < ring.length(rest);) {
      const std::size_t high = std::min(4 * low + 1, (ring.length(rest) - 1) / 2);
      take_factors(ring, terms, low, high, rest, pattern);
      low = high;
    }
  }
  if (ring.length(rest) > 1) pattern.push_back({ring.length(rest) - 1, 1, 1});
  return pattern;
}

std::optional<ReducibleLevel> reducible_level(const FieldModel& field, const Cancel& cancel) {
  const std::vector<Polynomial> levels = field.levels();
  for (std::size_t height = 0; height < levels.size(); ++height) {
    const FieldModel below = field.up_to(height);
    const Verdict verdict = quickest_test(below, levels[height], cancel);
    if (!verdict.irreducible()) return ReducibleLevel{below, levels[height], verdict.factor};
  }
  return std::nullopt;
}

bool is_proper_factor(const FieldModel& field, const Polynomial& factor, const Polynomial& f) {
  const PolynomialRing ring(field);
  const Flat divisor = ring.from_plain(factor);
  const Flat dividend = ring.from_plain(f);
  return factor.size() > 1 && factor.size() < f.size() &&
         ring.divide(dividend, divisor).remainder.empty();
}

bool is_root(const FieldModel& field, const Polynomial& f, const Polynomial& extension,
             const Polynomial& root, const Cancel& cancel) {
  if (extension.size() < 2) throw InvalidInput("the extension must have degree at least 1");
  const PolynomialRing ring(field, cancel);
  const QuotientRing quotient(ring, ring.from_plain(extension));
  const Flat reduced = ring.divide(ring.from_plain(root), quotient.modulus()).remainder;
  return Substitution(quotient, reduced, 1)(ring.from_plain(f)).empty();
}

bool is_primitive(const FieldModel& field, const Polynomial& f, const std::vector<Integer>& primes,
                  const Cancel& cancel) {
  const PolynomialRing ring(field, cancel);
  const Flat flat = ring.from_plain(f);
  if (f.size() < 2) return false;
  Integer units;
  mpz_pow_ui(units.get_mpz_t(), ring.q().get_mpz_t(), f.size() - 1);
  units -= 1;
  check_prime_factors(units, primes);
  if (f.front() == 0 || !ben_or(field, f, cancel).irreducible()) return false;
  const QuotientRing quotient(ring, flat);
  return std::none_of(primes.begin(), primes.end(), [&](const Integer& prime) {
    return quotient.power(quotient.x(), units / prime) == ring.monomial(0);
  });
}

}  // namespace irred::oracles
