#include "oracles/order/primitivity.hpp"

#include <algorithm>
#include <span>

#include "oracles/arithmetic/quotient_ring.hpp"
#include "oracles/binary/irreducibility.hpp"
#include "oracles/order/algebraic.hpp"

namespace irred::oracles {
namespace {

constexpr std::size_t kMostRemembered = 2048;
// Past this, q^d - 1 is not worth writing down: one power of x would take years.
constexpr std::uint64_t kMostBits = std::uint64_t{1} << 26;

bool is_out_of_reach(const FieldModel& field, std::uint64_t degree) {
  return degree * mpz_sizeinbase(field.order().get_mpz_t(), 2) > kMostBits;
}

Integer product_of(std::span<const Integer> numbers) {
  Integer product = 1;
  for (const Integer& n : numbers) product *= n;
  return product;
}

class PowersOfX {
 public:
  PowersOfX(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
            const Progress& progress)
      : f_(f),
        cancel_(cancel),
        progress_(progress),
        ring_(field, cancel),
        units_(power_less_one(ring_.q(), f.size() - 1)) {
    if (ring_.q() != 2) quotient_.emplace(ring_, ring_.from_plain(f));
  }

  // Whether x^((q^d - 1)/c) = 1 for one of them. Their product divides q^d - 1.
  [[nodiscard]] bool shortened_by(std::span<const Integer> divisors) const {
    if (divisors.empty()) return false;
    if (quotient_) return any_is_one(quotient_->x(), units_ / product_of(divisors), divisors);
    for (const Integer& divisor : divisors) {
      if (binary::power_of_x_is_one(f_, units_ / divisor, cancel_, progress_)) return true;
    }
    return false;
  }

 private:
  // The same of base^exponent, raised to all of the divisors but one. The halves share their
  // powers.
  [[nodiscard]] bool any_is_one(const Flat& base, const Integer& exponent,
                                std::span<const Integer> divisors) const {
    const Flat power = quotient_->power(base, exponent);
    if (divisors.size() == 1) return power == ring_.monomial(0);
    const auto low = divisors.first(divisors.size() / 2), high = divisors.subspan(low.size());
    return any_is_one(power, product_of(high), low) || any_is_one(power, product_of(low), high);
  }

  const Polynomial& f_;
  const Cancel& cancel_;
  const Progress& progress_;
  PolynomialRing ring_;
  Integer units_;
  std::optional<QuotientRing> quotient_;
};

void append_all(std::vector<Integer>& list, const std::vector<Integer>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

std::string resisting_text(const Integer& n) {
  constexpr std::size_t kInFull = 400, kEnd = 20;
  const std::string digits = n.get_str();
  const std::string shown = digits.size() <= kInFull ? digits
                                                     : digits.substr(0, kEnd) + "..." +
                                                           digits.substr(digits.size() - kEnd);
  return shown + " (" + std::to_string(digits.size()) + " digits)";
}

Factors Primitivity::remembered(Work work, const Integer& n, const Integer& p, const Cancel& cancel,
                                const Progress& progress) {
  FactoringEffort effort{sources_, budget_, work == Work::kSearch, cancel, progress};
  if (n.fits_ulong_p()) return factor_integer(n, p, effort);
  const std::pair key(work, n);
  std::unique_lock lock(mutex_);
  for (auto known = results_.find(key); known != results_.end(); known = results_.find(key)) {
    if (const std::optional<Factors>& factors = known->second.factors) return *factors;
    settled_.wait_for(lock, std::chrono::milliseconds(50));
    if (cancel && cancel()) throw Cancelled();
  }
  for (const bool costly_too : {false, true}) {
    if (results_.size() < (costly_too ? kMostRemembered / 2 : kMostRemembered)) break;
    std::erase_if(results_, [&](const auto& entry) {
      return entry.second.factors && (costly_too || !entry.second.costly);
    });
  }
  results_.try_emplace(key);
  lock.unlock();
  try {
    Factors factors = work == Work::kProof ? prove_prime(n, effort) : factor_integer(n, p, effort);
    lock.lock();
    // A search that succeeded is in the cache.
    results_[key] = {factors,
                     work == Work::kProof ? mpz_size(n.get_mpz_t()) > 4 : !factors.unsplit.empty()};
    settled_.notify_all();
    return factors;
  } catch (...) {
    if (!lock) lock.lock();
    results_.erase(key);
    throw;
  }
}

Order Primitivity::decide(const FieldModel& field, const Polynomial& f, const Cancel& cancel,
                          const Progress& progress, Integer* resisting) {
  if (f.size() < 2 || f.front() == 0) return Order::kShort;
  if (is_out_of_reach(field, f.size() - 1)) return Order::kUndecided;
  const PowersOfX powers(field, f, cancel, progress);
  const Parts parts = algebraic_parts(field.p, field.degree() * (f.size() - 1));
  std::vector<Integer> untried(parts.primes.begin(), parts.primes.end()), probable;
  std::optional<Integer> resisted;
  for (const Integer& part : parts.rest) {
    // What is known is tried before any search, as it may make the search needless.
    if (!part.fits_ulong_p() && powers.shortened_by(std::exchange(untried, {})))
      return Order::kShort;
    const Factors factors =
        remembered(resisted ? Work::kLookUp : Work::kSearch, part, field.p, cancel, progress);
    for (const auto* list : {&factors.primes, &factors.probable, &factors.unsplit}) {
      append_all(untried, *list);
    }
    append_all(probable, factors.probable);
    if (!resisted && !factors.unsplit.empty()) resisted = factors.unsplit.front();
  }
  if (powers.shortened_by(untried)) return Order::kShort;
  if (resisted && resisting != nullptr) *resisting = *resisted;
  if (resisted) return Order::kUndecided;
  Order order = Order::kPrimitive;
  for (const Integer& prime : probable) {
    const Factors proof = remembered(Work::kProof, prime, field.p, cancel, progress);
    if (!proof.unsplit.empty()) return Order::kUndecided;
    if (proof.primes.empty()) order = Order::kProbablyPrimitive;
  }
  return order;
}

std::optional<std::vector<Integer>> Primitivity::primes(const FieldModel& field,
                                                        std::uint64_t degree,
                                                        const Progress& progress,
                                                        Integer* resisting) {
  if (is_out_of_reach(field, degree)) return std::nullopt;
  const Parts parts = algebraic_parts(field.p, field.degree() * degree);
  std::vector<Integer> all(parts.primes.begin(), parts.primes.end());
  for (const Integer& part : parts.rest) {
    const Factors factors = remembered(Work::kSearch, part, field.p, {}, progress);
    if (!factors.unsplit.empty()) {
      if (resisting != nullptr) *resisting = factors.unsplit.front();
      return std::nullopt;
    }
    append_all(all, factors.primes);
    append_all(all, factors.probable);
  }
  return all;
}

}  // namespace irred::oracles
