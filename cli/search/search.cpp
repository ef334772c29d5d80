#include "cli/search/search.hpp"

#include <algorithm>
#include <memory>
#include <numeric>
#include <set>

#include "cli/search/cost.hpp"
#include "cli/search/proof.hpp"
#include "cli/search/shapes.hpp"
#include "cli/search/trial.hpp"
#include "irred/algebra.hpp"
#include "oracles/binary/sparse.hpp"
#include "oracles/normal.hpp"

namespace irred::search {
namespace {

// A number of terms is given up after this many times the tries that should find one, and no
// sooner than this many seconds of work.
constexpr double kPatience = 10;
constexpr double kLeastSeconds = 2;
// With an answer over the prime field in hand, fewer terms are sought only if that is this quick.
constexpr double kMostSecondsForFewer = 3;

std::uint64_t terms_in(const Polynomial& f) { return f.size() - std::ranges::count(f, 0); }

// In characteristic 2 and even degree, the derivative of a quadrinomial with fewer than two odd
// exponents is a monomial. As in Swan's theorem, most of those have an even number of factors.
bool has_two_odd(const Exponents& exponents) {
  return std::ranges::count_if(exponents, [](std::uint64_t e) { return e % 2 == 1; }) >= 2;
}

class Search {
 public:
  Search(const Field& field, std::uint64_t degree, const Wanted& wanted, const Options& options,
         const Reports& reports)
      : field_(field),
        spec_(field.spec()),
        degree_(degree),
        wanted_(wanted),
        options_(options),
        reports_(reports) {}

  Found run() {
    if (wanted_.primitive()) {
      primes_ = unit_primes(*wanted_.primitivity, spec_, degree_, reports_.progress);
    }
    Polynomial f = wanted_.few_terms() ? lightest() : first_draw();
    if (f.size() != degree_ + 1 || f.back() != 1) throw InternalError("a search went astray");
    Found found{{spec_, {}, proof_of(field_, f)}, rests_on_probable_prime_, account_, weight_of(f)};
    found.certificate.coefficients = std::move(f);
    if (wanted_.primitive()) found.certificate.primes = primes_;
    found.certificate.normal = wanted_.normal;
    found.certificate.with_signs = wanted_.small && spec_.p > 2;

    report("confirming", 0);
    const auto verdict = certificate::verify(found.certificate, {0, heartbeat_});
    if (!verdict.valid) {
      throw InternalError("the checker does not confirm what was found: " + verdict.failure());
    }
    return found;
  }

 private:
  void report(const std::string& stage, double share) {
    stage_ = stage;
    share_ = share;
    heartbeat_();
  }

  // How many irreducibles are met for each that is wanted. A constant term that `allows` has
  // already dealt with the primes of q - 1.
  [[nodiscard]] double irreducibles_needed() const {
    double count = wanted_.normal ? 1 + 4 / std::min(field_.order(), Integer(64)).get_d() : 1;
    for (const Integer& prime : primes_) {
      const bool sifted = wanted_.few_terms() && field_.order() % prime == 1;
      if (!sifted && prime < 1000) count *= prime.get_d() / (prime.get_d() - 1);
    }
    return count;
  }

  // Judging the irreducibles that are met, and confirming the last.
  [[nodiscard]] double judging_seconds() const {
    const double primes = static_cast<double>(primes_.size());
    return (irreducibles_needed() + 1) * (wanted_.normal ? normal_seconds(spec_, degree_) : 0) +
           (wanted_.primitive() ? 2 * irreducibles_needed() + primes : 0) *
               power_seconds(spec_, degree_) +
           rabin_seconds(spec_, degree_);
  }

  // For an irreducible.
  bool is_wanted(const Polynomial& f) {
    using oracles::Order;
    if (wanted_.normal && !oracles::is_normal(spec_, f, heartbeat_)) return false;
    if (!wanted_.primitive()) return true;
    const Order order = wanted_.primitivity->decide(spec_, f, heartbeat_);
    if (order == Order::kUndecided) throw Error("cannot decide whether a candidate is primitive");
    rests_on_probable_prime_ = order == Order::kProbablyPrimitive;
    return order != Order::kShort;
  }

  Polynomial first_draw() {
    reports_.estimate(judging_seconds());
    const Sampler sampler(field_, degree_, options_);
    for (std::uint64_t draws = 0;; ++draws) {
      const auto drawn = static_cast<double>(draws);
      report("drawing", drawn / (drawn + 3 * irreducibles_needed()));
      Polynomial f = sampler.draw(draws).polynomial;
      if (!is_wanted(f)) continue;
      account_ =
          "search: random irreducible " + std::to_string(draws + 1) + " is the first that fits";
      return f;
    }
  }

  Polynomial lightest() {
    if (degree_ == 1 && !wanted_.primitive() && !wanted_.normal) {
      account_ = "search: x has one term";
      return {0, 1};
    }
    if (field_.order() == 2 && !wanted_.normal) return least_binary();
    const std::optional<Polynomial> known = lightest_over_prime_field();
    for (std::uint64_t terms = 2; terms <= degree_ + 1; ++terms) {
      if (known && terms == terms_in(*known)) return *known;
      if (std::optional<Polynomial> f = with_terms(terms, known.has_value())) return *f;
    }
    throw Error("the search found nothing within its bounds; try another --seed");
  }

  Polynomial least_binary() {
    const auto powers = static_cast<double>(primes_.size()) * irreducibles_needed();
    reports_.estimate(binary_search_seconds(degree_) *
                      (irreducibles_needed() + powers / static_cast<double>(degree_)));
    account_ = "search: none has fewer terms, and this is the least with as many";
    const auto accept = [this](const Polynomial& f) { return is_wanted(f); };
    return oracles::binary::lightest(degree_, degree_ + 1, accept, {}, reports_.progress)
        .value_or(Polynomial{});
  }

  // Over an extension whose degree is prime to its own, a polynomial stays irreducible, and normal
  // if it was. It is never primitive there.
  [[nodiscard]] bool prime_field_serves() const {
    return std::gcd(degree_, field_.degree()) == 1 && !wanted_.primitive();
  }

  // The prime field is far cheaper to search. Only up to GF(3) are its coefficients sure to be the
  // least.
  std::optional<Polynomial> lightest_over_prime_field() {
    if (field_.degree() == 1 || !prime_field_serves() || (wanted_.small && spec_.p > 3)) return {};
    const Wanted wanted{wanted_.sparse, wanted_.small, wanted_.normal};
    Search below(field_.prime_field(), degree_, wanted, options_, reports_);
    Polynomial f = below.lightest();
    account_ = "search: found over the prime field";
    untried_ = below.untried_;
    return f;
  }

  // The norm of a root is the constant term up to its sign, and generates if the root does. A
  // binomial x^d - a on a possible support is irreducible if a is no l-th power for any l in d.
  [[nodiscard]] bool allows(const Element& constant, std::uint64_t terms) const {
    const Integer units = field_.order() - 1;
    const Element negated = subtract(field_, 0, constant);
    const auto is_power = [&](const Element& a, const Integer& ell) {
      return units % ell == 0 && power(field_, a, units / ell) == 1;
    };
    for (const Integer& prime : primes_) {
      if (is_power(degree_ % 2 == 0 ? constant : negated, prime)) return false;
    }
    return terms > 2 || std::ranges::none_of(primes_of(degree_), [&](std::uint64_t ell) {
             return is_power(negated, ell);
           });
  }

  [[nodiscard]] std::unique_ptr<Candidates> candidates_on(const Supports& supports,
                                                          std::uint64_t terms) const {
    if (wanted_.small) return std::make_unique<SmallCandidates>(spec_, supports, wanted_.generator);
    const Stream stream = Stream(options_.seed).derive("sparse").derive("terms", terms);
    return std::make_unique<ShuffledCandidates>(field_.order(), supports, stream);
  }

  // About one candidate in d is irreducible, unless something rules out all with that many terms.
  // With every term present there is nothing to move on to, so that search has no bound.
  std::optional<Polynomial> with_terms(std::uint64_t terms, bool has_answer) {
    const Supports supports(spec_, degree_, terms, wanted_.primitive(), wanted_.normal);
    if (supports.count() == 0) return std::nullopt;
    const double expected = static_cast<double>(degree_) * irreducibles_needed();
    const double each = trial_seconds(spec_, degree_);
    const double bound = std::max(kPatience * expected, kLeastSeconds / each);
    if (terms > 2) {
      if (has_answer && expected * each > kMostSecondsForFewer) return give_up(terms);
      reports_.estimate(expected * each + judging_seconds());
    }
    const Integer units = field_.order() - 1;
    const bool selective = spec_.p == 2 && degree_ % 2 == 0 && terms == 4 &&
                           supports.count() * units * units * units > bound;
    const std::string stage = "trying " + std::to_string(terms) + " terms";
    const std::unique_ptr<Candidates> candidates = candidates_on(supports, terms);
    std::uint64_t tries = 0;
    while (std::optional<Candidate> candidate = candidates->next()) {
      const double share = static_cast<double>(tries) / bound;
      if (share >= 1 && terms <= degree_) return give_up(terms);
      report(stage, std::min(share, 0.99));
      if (selective && !has_two_odd(candidate->exponents)) continue;
      std::vector<Element>& coefficients = candidate->coefficients;
      const bool below = field_.degree() > 1 && lies_over_prime_field(spec_, coefficients);
      if (below && !prime_field_serves()) continue;
      if (wanted_.from_model) coefficients = wanted_.from_model(coefficients);
      if ((terms == 2 || wanted_.primitive()) && !allows(coefficients[0], terms)) continue;
      ++tries;
      Polynomial f = candidate->polynomial(degree_);
      const FieldSpec& least_field = below ? FieldSpec{spec_.p, {}} : spec_;
      if ((terms > 2 && !passes_ben_or(least_field, f, heartbeat_)) || !is_wanted(f)) continue;
      account_ = "search: candidate " + std::to_string(tries) + " with " + std::to_string(terms) +
                 " terms; " +
                 (is_least(terms) ? "none has fewer" : "not all with fewer were tried");
      return f;
    }
    return selective ? give_up(terms) : std::nullopt;
  }

  std::nullopt_t give_up(std::uint64_t terms) {
    untried_.insert(terms);
    return std::nullopt;
  }

  [[nodiscard]] bool is_least(std::uint64_t terms) const {
    return untried_.empty() || *untried_.begin() >= terms;
  }

  [[nodiscard]] std::string weight_of(const Polynomial& f) const {
    if (!wanted_.few_terms()) return "";
    const std::uint64_t terms = terms_in(f);
    const std::string start = "weight " + std::to_string(terms) + ": ";
    if (is_least(terms)) return start + "proved least";
    return start + "not proved least, as not every polynomial of weight " +
           std::to_string(*untried_.begin()) + " was tried";
  }

  const Field field_;
  const FieldSpec spec_;
  const std::uint64_t degree_;
  const Wanted& wanted_;
  const Options& options_;
  const Reports& reports_;
  std::vector<Integer> primes_;
  std::set<std::uint64_t> untried_;  // The numbers of terms that were given up.
  bool rests_on_probable_prime_ = false;
  std::string account_, stage_;
  double share_ = 0;
  // Never cancels. Long work calls it often, so it keeps the progress line alive.
  const oracles::Cancel heartbeat_ = [this] {
    reports_.progress(stage_, share_);
    return false;
  };
};

}  // namespace

Found find(const Field& field, std::uint64_t degree, const Wanted& wanted, const Options& options,
           const Reports& reports) {
  return Search(field, degree, wanted, options, reports).run();
}

std::vector<Integer> unit_primes(oracles::Primitivity& primitivity, const FieldSpec& field,
                                 std::uint64_t degree, const oracles::Progress& progress) {
  Integer resisting;
  const auto primes = primitivity.primes(field, degree, progress, &resisting);
  if (!primes) {
    const std::string part =
        resisting == 0 ? "" : ", which has the divisor " + oracles::resisting_text(resisting);
    throw Error("cannot factor q^" + std::to_string(degree) + " - 1" + part +
                ", so no polynomial can be shown to be primitive; give its factors with "
                "--factors, or allow more work with --factor-budget");
  }
  const std::set<Integer> distinct(primes->begin(), primes->end());
  return {distinct.begin(), distinct.end()};
}

}  // namespace irred::search
