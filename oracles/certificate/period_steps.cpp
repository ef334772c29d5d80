// Baby steps and giant steps for any p. The giant steps are kept, and the baby steps pass by them a
// block at a time.
#include <bit>
#include <cmath>

#include "oracles/certificate/vectors.hpp"
// Last, as it brings in FLINT.
#include "oracles/certificate/period_traces.hpp"

namespace irred::certificate {
namespace {

/// The coordinates of an element, each in as many limbs as p has.
class Coordinates {
 public:
  explicit Coordinates(const Cosets& cosets)
      : cosets_(&cosets), size_(limbs_of(cosets.field.p)), limbs_((cosets.d + 1) * size_) {}

  static Coordinates one(const Cosets& cosets) {
    Coordinates a(cosets);
    const Integer minus_one = cosets.field.p - 1;
    for (long i = 0; i < cosets.d; ++i) a.set(i, minus_one);
    return a;
  }

  [[nodiscard]] std::span<const mp_limb_t> operator[](long i) const {
    return {&limbs_[i * size_], static_cast<std::size_t>(size_)};
  }

  void set(long i, const Integer& reduced) {
    for (long j = 0; j < size_; ++j) limbs_[i * size_ + j] = mpz_getlimbn(reduced.get_mpz_t(), j);
  }

  [[nodiscard]] Coordinates times_eta() const {
    cosets_->field.poll();
    const long k = cosets_->k;
    const mp_limb_t* p = mpz_limbs_read(cosets_->field.p.get_mpz_t());
    std::vector<mp_limb_t> constant(size_ + 1);  // k (p - a_0), as zeta^0 is minus the sum of all.
    mpn_sub_n(constant.data(), p, limbs_.data(), size_);
    mpn_mul_1(constant.data(), constant.data(), size_ + 1, k);
    Coordinates product(*cosets_);
    if (bits_of(cosets_->field.p) <= 32) {  // Half words stay in the cache.
      const std::vector<std::uint32_t> narrow(limbs_.begin(), limbs_.end());
      const int* source = cosets_->sources.data();
      for (long i = 0; i < cosets_->d; ++i, source += k) {
        std::uint64_t total = constant[0];
#pragma GCC unroll 4
        for (long j = 0; j < k; ++j) total += narrow[source[j]];
        product.limbs_[i] = total % *p;
      }
      return product;
    }
    std::vector<mp_limb_t> sum(size_ + 3);
    for (long i = 0; i < cosets_->d; ++i) {
      const std::span sources(&cosets_->sources[i * k], k);
      __uint128_t column = 0;
      for (long j = 0; j < size_; ++j, column >>= 64) {
        column += constant[j];
        for (const int source : sources) column += limbs_[source * size_ + j];
        sum[j] = static_cast<mp_limb_t>(column);
      }
      sum[size_] = static_cast<mp_limb_t>(column) + constant[size_];
      if (size_ == 1) {
        product.limbs_[i] = (__uint128_t{sum[1]} << 64 | sum[0]) % *p;
      } else {
        mpn_tdiv_qr(&sum[size_ + 1], &product.limbs_[i * size_], 0, sum.data(), size_ + 1, p,
                    size_);
      }
    }
    return product;
  }

 private:
  const Cosets* cosets_;
  long size_;
  std::vector<mp_limb_t> limbs_;
};

/// Modulo a prime that is 1 modulo r, zeta is a number. An element is then its d conjugates, and
/// (eta_C - k)/r is the dual basis.
class SplitPrime {
 public:
  using Words = std::vector<Transform::Word>;

  /// Coordinates come back divided by `others`, as the Chinese remainder theorem needs them.
  SplitPrime(const Cosets& cosets, Transform transform, const Integer& others)
      : d_(cosets.d), transform_(std::move(transform)) {
    const std::uint64_t prime = transform_.prime();
    Words periods = numerical_periods(cosets, transform_);
    periods_ = transform_.prepared(periods);
    const std::uint64_t scale =
        transform_.power(Integer(others * cosets.r % prime).get_ui(), prime - 2);
    for (std::uint64_t& period : periods)
      period = transform_.product(period + prime - cosets.k, scale);
    duals_ = transform_.prepared(periods);
  }

  [[nodiscard]] std::uint64_t prime() const { return transform_.prime(); }

  [[nodiscard]] Words conjugates(const Coordinates& a) const {
    const auto at = [&](long i) {
      return a[i].size() == 1 ? a[i][0] % prime()
                              : mpn_mod_1(a[i].data(), std::ssize(a[i]), prime());
    };
    return correlation(at, periods_);
  }

  [[nodiscard]] Words product(const Words& a, const Words& b) const {
    return correlation([&](long i) { return transform_.product(a[i], b[i]); }, duals_);
  }

 private:
  /// For each j, the sum over i of at(i) w_(i+j).
  [[nodiscard]] Words correlation(const auto& at, const std::vector<Transform::Factor>& w) const {
    Words sums(d_);
    for (long i = 0; i < d_; ++i) sums[d_ - 1 - i] = at(i);
    sums = transform_.cyclic_product(std::move(sums), w);
    Words result(d_);
    for (long j = 0; j < d_; ++j) {
      result[j] = sums[d_ - 1 + j] + (j > 0 ? sums[j - 1] : 0);
      if (result[j] >= prime()) result[j] -= prime();
    }
    return result;
  }

  long d_;
  Transform transform_;
  std::vector<Transform::Factor> periods_, duals_;
};

/// Products of elements, taken over the integers.
class Conjugates {
 public:
  using Values = std::vector<SplitPrime::Words>;

  // A coordinate of a product is below r p^2 in size.
  explicit Conjugates(const Cosets& cosets) : cosets_(cosets) {
    const auto size = static_cast<long>(std::bit_ceil(2UL * cosets.d));
    const Integer& p = cosets.field.p;
    const std::vector<long> primes = splitting_primes(size * cosets.r, 2 * cosets.r * p * p);
    for (const long prime : primes) all_ *= prime;
    for (const long prime : primes) {
      primes_.emplace_back(cosets, Transform(prime, size), others_.emplace_back(all_ / prime));
    }
  }

  [[nodiscard]] Values of(const Coordinates& a) const {
    Values values;
    for (const SplitPrime& prime : primes_) values.push_back(prime.conjugates(a));
    return values;
  }

  [[nodiscard]] Coordinates product(Values a, const Values& b) const {
    for (std::size_t t = 0; t < primes_.size(); ++t) {
      cosets_.field.poll();
      a[t] = primes_[t].product(a[t], b[t]);
    }
    Coordinates result(cosets_);
    const Integer half = all_ / 2;
    Integer sum;
    for (long i = 0; i < cosets_.d; ++i) {
      sum = 0;
      for (std::size_t t = 0; t < primes_.size(); ++t) {
        mpz_addmul_ui(sum.get_mpz_t(), others_[t].get_mpz_t(), a[t][i]);
      }
      while (sum > half) sum -= all_;
      mpz_mod(sum.get_mpz_t(), sum.get_mpz_t(), cosets_.field.p.get_mpz_t());
      result.set(i, sum);
    }
    return result;
  }

 private:
  const Cosets& cosets_;
  Integer all_ = 1;              // The product of the primes,
  std::vector<Integer> others_;  // and for each that of the others.
  std::vector<SplitPrime> primes_;
};

/// With m = p^turns, eta^(mi) is eta^i turned. No turns stand for whole products.
struct Stride {
  long m;
  long turns = 0;
};

Stride cheapest_stride(const Cosets& cosets, long count) {
  const Integer& p = cosets.field.p;
  // A whole product, in products by eta.
  const long slower = (bits_of(p) <= 18 ? 300 : 600) / (cosets.k + 15) + 1;
  if (count < 16 * slower) return {count};
  const long least = count / Vectors::most_held(cosets.d, p) + 1;
  Stride best{std::max(std::lround(std::sqrt(count * slower)), least)};
  long steps = best.m + slower * count / best.m;
  long turns = 1;
  for (Integer m = p; m < count; m *= p, ++turns) {
    if (m < least || m + count / m >= steps) continue;
    best = {m.get_si(), turns};
    steps = best.m + count / best.m;
  }
  return best;
}

Vectors giant_steps(const Cosets& cosets, const Stride& stride, long count) {
  Vectors giants(count, cosets.d, cosets.field.p);
  Coordinates giant = Coordinates::one(cosets);
  std::optional<Conjugates> conjugates;
  Conjugates::Values step;
  if (count > 1 && stride.turns == 0) {
    conjugates.emplace(cosets);
    step = conjugates->of(giant.times_eta());
    for (const bool bit : lower_bits(stride.m)) {
      const Coordinates square = conjugates->product(step, step);
      step = conjugates->of(bit ? square.times_eta() : square);
    }
  }
  for (long i = 0; i < count; ++i) {
    if (i > 0)
      giant = conjugates ? conjugates->product(conjugates->of(giant), step) : giant.times_eta();
    for (long c = 0; c < cosets.d; ++c) giants.set(i, (c + stride.turns) % cosets.d, giant[c]);
  }
  return giants;
}

}  // namespace

StepProducts step_products(const Cosets& cosets, long count) {
  const Integer& p = cosets.field.p;
  const Stride stride = cheapest_stride(cosets, count);
  const Vectors giants = giant_steps(cosets, stride, (count - 1) / stride.m + 1);
  const long block = std::min(32 / limbs_of(p) + 4, Vectors::most_held(cosets.d, p));

  StepProducts result{stride.m, std::vector<Integer>(count)};
  Coordinates baby = Coordinates::one(cosets);
  for (long first = 0; first < std::min(stride.m, count); first += block) {
    const long some = std::min(block, std::min(stride.m, count) - first);
    Vectors babies(some, cosets.d, p);
    for (long j = 0; j < some; ++j, baby = baby.times_eta()) {
      for (long c = 0; c < cosets.d; ++c) babies.set(j, c, baby[c]);
    }
    const std::vector<Integer> products = giants.inner_products(babies);
    for (long j = 0; j < some; ++j) {
      for (long n = first + j; n < count; n += stride.m) {
        result.products[n] = products[n / stride.m * some + j] % p;
      }
    }
  }
  return result;
}

}  // namespace irred::certificate
