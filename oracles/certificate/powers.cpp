#include "oracles/certificate/powers.hpp"

#include <array>

namespace irred::certificate {
namespace {

class FlintPowers : public PowersOfX {
 public:
  FlintPowers(const Gf& k, const Polynomial& f) : frobenius_(Poly::decode(k, f)) {}

  bool is_one(const Integer& exponent) override {
    return ring().power(ring().x, exponent) == Poly::monomial(ring().f.field(), 0);
  }
  bool frobenius_fixes_x(long s) override { return frobenius_.of_x(s) == ring().x; }
  bool frobenius_less_x_is_a_unit(long s) override {
    return ring().f.gcd(frobenius_.of_x(s) - ring().x).degree() == 0;
  }

 private:
  [[nodiscard]] const Quotient& ring() const { return frobenius_.ring; }

  Frobenius frobenius_;
};

// A polynomial over GF(2) is its value at 2.
class BitPowers : public PowersOfX {
 public:
  // The exponents ascend.
  BitPowers(const Gf& k, std::vector<std::size_t> exponents)
      : lower_(std::move(exponents)), n_(lower_.back()), k_(k) {
    for (const std::size_t exponent : lower_) mpz_setbit(f_.get_mpz_t(), exponent);
    lower_.pop_back();
    for (unsigned byte = 1; byte < 256; ++byte) squares_[byte] = 4 * squares_[byte / 2] + byte % 2;
  }

  bool is_one(const Integer& exponent) override { return power(exponent) == 1; }
  bool frobenius_fixes_x(long s) override { return power(Integer(1) << s) == 2; }
  bool frobenius_less_x_is_a_unit(long s) override {
    Integer a = f_, b = power(Integer(1) << s) ^ 2, multiple;
    while (b != 0) {
      multiple = b << (bits_of(a) - bits_of(b));
      a ^= multiple;
      if (a < b) a.swap(b);
    }
    return a == 1;
  }

 private:
  [[nodiscard]] Integer power(const Integer& exponent) const {
    Integer a = 1, top, term;
    for (std::size_t bit = bits_of(exponent); bit-- > 0;) {
      if (bit % 64 == 0) k_.poll();
      const auto size = static_cast<mp_size_t>(mpz_size(a.get_mpz_t()));
      const mp_limb_t* const in = mpz_limbs_read(a.get_mpz_t());
      mp_limb_t* const out = mpz_limbs_write(top.get_mpz_t(), 2 * size + 1);
      const mp_limb_t* const square = squares_.data();
      for (mp_size_t i = 0; i < 2 * size; ++i) {
        const mp_limb_t half = in[i / 2] >> i % 2 * 32;
        out[i] = square[half & 255] | square[half >> 8 & 255] << 16 |
                 square[half >> 16 & 255] << 32 | square[half >> 24 & 255] << 48;
      }
      mpz_limbs_finish(top.get_mpz_t(), 2 * size);
      a = top << mpz_tstbit(exponent.get_mpz_t(), bit);
      while ((top = a >> n_) != 0) {
        mpz_fdiv_r_2exp(a.get_mpz_t(), a.get_mpz_t(), n_);
        for (const std::size_t lower : lower_) a ^= term = top << lower;
      }
    }
    return a;
  }

  std::vector<std::size_t> lower_;
  std::size_t n_;
  Integer f_;
  const Gf& k_;
  std::array<mp_limb_t, 256> squares_{};
};

}  // namespace

const Poly& Frobenius::of_x(long s) {
  if (const auto known = images_.find(s); known != images_.end()) return known->second;
  const long last = s % 2 == 0 ? s / 2 : 1;
  Poly image = s == 1 ? ring.power(ring.x, ring.f.field().q) : apply(of_x(s - last), last);
  return images_.emplace(s, std::move(image)).first->second;
}

// A power takes a product for each bit of q^s, and a composition about twice the root of d.
Poly Frobenius::apply(const Poly& a, long s) {
  const Integer& q = ring.f.field().q;
  const auto products = static_cast<long>(bits_of(q - 1)) * s;
  if (Integer(products) * products > 4 * ring.f.degree()) return a.compose(of_x(s), ring.f);
  Poly image = a;
  for (long i = 0; i < s; ++i) image = ring.power(image, q);
  return image;
}

// A reduction on bits takes a pass for each time that the gap below the top term fits in d.
std::unique_ptr<PowersOfX> powers_of_x(const Gf& k, const Polynomial& f) {
  constexpr std::size_t kMostShifts = 400;
  std::vector<std::size_t> exponents;
  for (std::size_t i = 0; i < f.size(); ++i) {
    if (f[i] != 0) exponents.push_back(i);
  }
  const std::size_t terms = exponents.size(), d = exponents.back();
  if (k.q == 2 && terms > 1 && terms * (d / (d - exponents[terms - 2])) <= kMostShifts) {
    return std::make_unique<BitPowers>(k, std::move(exponents));
  }
  return std::make_unique<FlintPowers>(k, f);
}

}  // namespace irred::certificate
