#include "cli/search/search.hpp"

#include "cli/search/shapes.hpp"
#include "oracles/binary/sparse.hpp"
#include "oracles/order/second_opinion.hpp"

namespace irred::search {
namespace {

// Lidl and Niederreiter, "Finite Fields", theorem 3.75: whether some x^n - a is irreducible.
bool has_irreducible_binomial(const Integer& q, std::uint64_t n) {
  Integer power;
  mpz_powm_ui(power.get_mpz_t(), Integer(q - 1).get_mpz_t(), 64, Integer(n).get_mpz_t());
  return power == 0 && (n % 4 != 0 || q % 4 == 1);
}

class Search {
 public:
  Search(const Field& field, std::uint64_t degree, const Wanted& wanted,
         const oracles::Progress& progress)
      : field_(field), spec_(field.spec()), degree_(degree), wanted_(wanted), progress_(progress) {}

  Found run(const Options& options) {
    if (wanted_.primitivity != nullptr) find_primes();
    if (!wanted_.sparse) {
      draw_until_primitive(options);
    } else if (spec_.order() == 2) {
      take_least_binary();
    } else {
      try_more_and_more_terms(Stream(options.seed).derive("sparse"));
    }
    if (options.progress) options.progress("confirming");
    const Polynomial& f = found_.polynomial;
    if (f.size() != degree_ + 1 || f.back() != 1 ||
        !(wanted_.sparse ? oracles::confirm_irreducible(spec_, f) : judged_irreducible(f)) ||
        (wanted_.primitivity != nullptr && !oracles::confirm_primitive(spec_, f, primes_))) {
      throw InternalError("the judges do not confirm what the search found");
    }
    return std::move(found_);
  }

 private:
  void find_primes() {
    Integer resisting;
    auto primes = wanted_.primitivity->primes(spec_, degree_, progress_, &resisting);
    if (!primes) {
      const std::string part =
          resisting == 0 ? "" : ", which has the divisor " + oracles::resisting_text(resisting);
      throw Error("cannot factor q^" + std::to_string(degree_) + " - 1" + part +
                  ", so no polynomial can be shown to be primitive; give its factors with "
                  "--factors, or allow more work with --factor-budget");
    }
    primes_ = std::move(*primes);
  }

  [[nodiscard]] bool judged_irreducible(const Polynomial& f) const {
    return oracles::quickest_test(spec_, f).irreducible();
  }

  // For an irreducible.
  bool has_order_wanted(const Polynomial& f) {
    using oracles::Order;
    if (wanted_.primitivity == nullptr) return true;
    const Order order = wanted_.primitivity->decide(spec_, f);
    if (order == Order::kUndecided) throw Error("cannot decide whether a candidate is primitive");
    found_.rests_on_probable_prime = order == Order::kProbablyPrimitive;
    return order != Order::kShort;
  }

  void draw_until_primitive(const Options& options) {
    const Sampler sampler(field_, degree_, options);
    std::uint64_t draws = 0;
    do {
      found_.polynomial = sampler.draw(draws++).polynomial;
    } while (!has_order_wanted(found_.polynomial));
    found_.account =
        "search: random irreducible " + std::to_string(draws) + " is the first primitive one";
  }

  void take_least_binary() {
    found_.polynomial =
        oracles::binary::lightest(
            degree_, degree_ + 1, [this](const Polynomial& f) { return has_order_wanted(f); }, {},
            progress_)
            .value_or(Polynomial{});
    found_.account = "search: none has fewer terms, and this is the least with as many";
  }

  // About one candidate in d is irreducible, unless something rules out all with that many terms,
  // and seldom fewer than one irreducible in 8 is primitive.
  void try_more_and_more_terms(const Stream& stream) {
    const Integer q = spec_.order();
    const bool primitive = wanted_.primitivity != nullptr;
    const std::uint64_t bound = (20 * degree_ + 200) * (primitive ? 8 : 1);
    if (degree_ == 1 && !primitive) {
      found_ = {{0, 1}, false, "search: x has one term"};
      return;
    }
    // The root of x^n - a has an order that divides n (q - 1).
    const bool binomials = degree_ == 1 || (!primitive && has_irreducible_binomial(q, degree_));
    bool exhaustive = true;
    for (std::uint64_t terms = binomials ? 2 : 3; terms <= degree_ + 1; ++terms) {
      const Shapes shapes(q, degree_, terms, stream.derive("terms", terms));
      const std::uint64_t tries = shapes.count() < bound ? shapes.count().get_ui() : bound;
      const std::string stage = "trying " + std::to_string(terms) + " terms";
      for (std::uint64_t i = 0; i < tries; ++i) {
        if (progress_) progress_(stage, static_cast<double>(i) / static_cast<double>(tries));
        found_.polynomial = shapes.at(i);
        if (!judged_irreducible(found_.polynomial) || !has_order_wanted(found_.polynomial))
          continue;
        found_.account = "search: candidate " + std::to_string(i + 1) + " with " +
                         std::to_string(terms) + " terms; " +
                         (exhaustive ? "none has fewer" : "not all with fewer were tried");
        return;
      }
      exhaustive &= tries == shapes.count();
    }
    throw Error("the search found nothing within its bounds; try another --seed");
  }

  const Field& field_;
  FieldSpec spec_;
  std::uint64_t degree_;
  const Wanted& wanted_;
  const oracles::Progress& progress_;
  std::vector<Integer> primes_;
  Found found_;
};

}  // namespace

Found find(const Field& field, std::uint64_t degree, const Wanted& wanted, const Options& options,
           const oracles::Progress& progress) {
  return Search(field, degree, wanted, progress).run(options);
}

}  // namespace irred::search
