// FLINT is among the libraries that are judged, so it only proposes factors. GMP does each division
// and the Baillie-PSW test, which is exact for one word. FLINT's proof can add to that test, and
// never overrule a failure of it.
#include "oracles/order/factoring.hpp"

#include <cmath>
#include <utility>

#include "oracles/certificate/arithmetic.hpp"
#include "oracles/order/apart.hpp"

// After the standard headers, which FLINT 2.9's macro `ulong` would break.
#include <flint/fmpz_factor.h>
#include <flint/qsieve.h>
#include <flint/ulong_extras.h>

namespace irred::oracles {
namespace {

using certificate::bits_of;
using certificate::Fmpz;

// Prices, fitted to FLINT 2.9.
constexpr double kTrifle = 0.02;  // Not worth refusing a test for, or keeping a result.
constexpr double kMoment = 0.25;  // Need not be interrupted.
constexpr double kTablePrice = 0.01;

double size_in_bits(const Integer& n) { return static_cast<double>(bits_of(n)); }

double product_price(const Integer& n) {
  return 1e-9 * (35 + 5 * std::pow(static_cast<double>(mpz_size(n.get_mpz_t())), 1.6));
}

double sieve_price(const Integer& n) { return 0.04 * (1 + std::exp2(size_in_bits(n) / 10.5 - 13)); }

// Far past the price of a test for primes, on any machine: only one that has gone astray is
// stopped.
double time_allowed(double price) { return 60 + 100 * price; }

Integer from_flint(const fmpz* n) {
  Integer value;
  fmpz_get_mpz(value.get_mpz_t(), n);
  return value;
}

struct CurveChoice {
#if __FLINT_RELEASE >= 30200
  CurveChoice() { flint_rand_init(state); }
  ~CurveChoice() { flint_rand_clear(state); }
#else
  CurveChoice() { flint_randinit(state); }
  ~CurveChoice() { flint_randclear(state); }
#endif
  CurveChoice(const CurveChoice&) = delete;
  CurveChoice& operator=(const CurveChoice&) = delete;
  flint_rand_t state;
};

// From GMP 6.2 on, up to 24 rounds mean just that test.
bool passes_baillie_psw(const Integer& n) { return mpz_probab_prime_p(n.get_mpz_t(), 24) != 0; }

// No value if the test could not be run.
std::optional<bool> test_prime(const Integer& n, bool prove, double price, const Cancel& cancel) {
  const auto test = [&] {
    return passes_baillie_psw(n) && (!prove || certificate::is_prime(n, true));
  };
  if (price <= kMoment) return test();
  const std::optional<std::string> answer =
      run_apart([&] { return test() ? "prime" : "composite"; }, time_allowed(price), cancel);
  return answer ? std::optional(*answer == "prime") : std::nullopt;
}

// Some factors of a composite that is no perfect power, in decimal.
std::string sieve_factors(const Integer& n) {
  fmpz_factor_t factors;
  fmpz_factor_init(factors);
  qsieve_factor(factors, Fmpz(n).raw);
  std::string numbers;
  for (slong i = 0; i < factors->num; ++i) numbers += from_flint(factors->p + i).get_str() + ";";
  fmpz_factor_clear(factors);
  return numbers;
}

class Factoring {
 public:
  Factoring(const Integer& p, const FactoringEffort& effort) : p_(p), effort_(effort) {
    certificate::free_caches_with_thread();
  }

  Factors run(const Integer& n) {
    for (std::vector<Integer> waiting{n}; !waiting.empty();) {
      const Integer part = std::move(waiting.back());
      waiting.pop_back();
      if (settle(part)) continue;
      std::optional<Integer> divisor = look_up(part);
      if (!divisor && effort_.search) divisor = search(part);
      if (!divisor) {
        factors_.unsplit.push_back(part);
        continue;
      }
      const Integer cofactor = part / *divisor;
      waiting.push_back(std::max(*divisor, cofactor));
      waiting.push_back(std::min(*divisor, cofactor));
    }
    return std::move(factors_);
  }

 private:
  void poll() const {
    if (effort_.cancel && effort_.cancel()) throw Cancelled();
  }

  bool pay(double price) {
    poll();
    if (spent_ + price > effort_.budget) return false;
    if (effort_.progress) effort_.progress("factoring q^d - 1", spent_ / effort_.budget);
    spent_ += price;
    return true;
  }

  void settle_word(Integer n) {
    n_factor_t word;
    n_factor_init(&word);
    if (n > 1) n_factor(&word, n.get_ui(), 1);
    for (int i = 0; i < word.num; ++i) {
      const Integer prime(word.p[i]);
      if (!passes_baillie_psw(prime)) continue;
      for (; n % prime == 0; n /= prime) factors_.primes.push_back(prime);
    }
    if (n > 1) factors_.unsplit.push_back(n);
  }

  // Whether n is one word or a prime, and so is done with.
  bool settle(const Integer& n) {
    if (n.fits_ulong_p()) {
      settle_word(n);
      return true;
    }
    const bool mersenne = mpz_popcount(n.get_mpz_t()) == bits_of(n);
    const double price = (mersenne ? 0.25 : 3) * size_in_bits(n) * product_price(n);
    if (price > kTrifle && !pay(price)) return false;
    if (mersenne ? !passes_lucas_lehmer(n) : test_prime(n, false, price, effort_.cancel) != true) {
      return false;
    }
    (mersenne ? factors_.primes : factors_.probable).push_back(n);
    return true;
  }

  [[nodiscard]] bool passes_lucas_lehmer(const Integer& n) const {
    const std::size_t bits = bits_of(n);
    Integer s = 4;
    for (std::size_t i = 2; i < bits; ++i) {
      poll();
      if (effort_.progress && i % 256 == 0) {
        effort_.progress("Lucas and Lehmer's test", static_cast<double>(i) / size_in_bits(n));
      }
      s = s * s + n - 2;
      while (s > n) s = (s & n) + (s >> bits);  // 2^bits = 1 spares the division.
    }
    return s % n == 0;
  }

  std::optional<Integer> look_up(const Integer& n) {
    if (!looked_up_) {
      effort_.sources.read_cache(p_, known_);
      if (pay(kTablePrice)) effort_.sources.read_table(p_, known_);
      looked_up_ = true;
    }
    if (auto divisor = known_.divisor_of(n)) return divisor;
    // These serve every base, so there may be far more of them.
    if (auto divisor = effort_.sources.given.divisor_of(n)) return divisor;
    if (mpz_perfect_power_p(n.get_mpz_t()) == 0) return std::nullopt;
    Integer root;
    for (unsigned long k = 2; mpz_root(root.get_mpz_t(), n.get_mpz_t(), k) == 0;) ++k;
    return root;
  }

  // Curves get a fifth of what the sieve would cost. Where the sieve is out of reach they get half
  // of the budget, and the rest is left to sieve a cofactor.
  std::optional<Integer> search(const Integer& n) {
    const double price = sieve_price(n);
    const double spare = effort_.budget - price;
    std::optional<Integer> divisor =
        try_curves(n, spent_ <= spare ? std::min(spent_ + price / 5, spare) : effort_.budget / 2);
    if (!divisor && spent_ <= spare && pay(price)) divisor = try_sieve(n, price);
    return divisor ? divisor : try_curves(n, effort_.budget / 2);
  }

  // The sieve may never return, so it is stopped by the clock: at the end of the budget, or sooner
  // if it is far past its price. Then it is charged for all the time that it was allowed.
  std::optional<Integer> try_sieve(const Integer& n, double price) {
    const double overrun = std::min(effort_.budget - spent_, 1 + 10 * price);
    const std::optional<std::string> factors =
        run_apart([&] { return sieve_factors(n); }, price + overrun, effort_.cancel);
    if (!factors) spent_ += overrun;
    return learn(n, factors);
  }

  // Until that much is spent. The bounds grow, and carry on from one cofactor to the next.
  std::optional<Integer> try_curves(const Integer& n, double until) {
    for (;;) {
      const unsigned long bound = 200 + 50 * curves_;
      const double price = 42 * static_cast<double>(bound) * product_price(n);
      // FLINT sets up its tables once for a call.
      const unsigned long curves = price < kTrifle ? 4 : 1;
      const double batch = price * static_cast<double>(curves);
      if (spent_ + batch > until || !pay(batch)) return std::nullopt;
      curves_ += curves;
      Fmpz found;
      if (fmpz_factor_ecm(found.raw, curves, bound, 50 * bound, choice_.state, Fmpz(n).raw) != 0) {
        if (auto divisor = learn(n, from_flint(found.raw).get_str() + ";")) return divisor;
      }
    }
  }

  // FLINT's factors are candidates like any other.
  std::optional<Integer> learn(const Integer& n, const std::optional<std::string>& numbers) {
    if (!numbers) return std::nullopt;
    known_.add_text(*numbers);
    unkept_ += *numbers;
    if (spent_ > kTablePrice + kTrifle) effort_.sources.keep(p_, std::exchange(unkept_, {}));
    return known_.divisor_of(n);
  }

  const Integer& p_;
  const FactoringEffort& effort_;
  Factors factors_;
  Candidates known_;
  bool looked_up_ = false;
  std::string unkept_;
  double spent_ = 0;
  unsigned long curves_ = 0;
  CurveChoice choice_;
};

}  // namespace

Factors factor_integer(const Integer& n, const Integer& p, const FactoringEffort& effort) {
  if (n < 1) throw InvalidInput("only a positive integer can be factored");
  return Factoring(p, effort).run(n);
}

Factors prove_prime(const Integer& n, const FactoringEffort& effort) {
  const double price = 2 * std::pow(size_in_bits(n) / 1000, 3.5);
  if (price > std::max(effort.budget, kTrifle)) return {.probable = {n}};
  const std::optional<bool> prime = test_prime(n, true, price, effort.cancel);
  if (!prime) return {.probable = {n}};
  return *prime ? Factors{.primes = {n}} : Factors{.unsplit = {n}};
}

}  // namespace irred::oracles
