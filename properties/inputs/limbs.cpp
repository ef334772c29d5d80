#include "properties/inputs/limbs.hpp"

#include <array>

#include "properties/inputs/integers.hpp"

namespace irred::properties {
namespace {

// Each stands as often as it is to be drawn.
constexpr std::array<std::uint64_t, 24> kRadices = {64, 64, 64, 64, 64, 64, 64, 64, 32, 32, 32, 32,
                                                    52, 52, 51, 51, 26, 28, 29, 30, 56, 62, 16, 8};

Integer bit_at(std::uint64_t place) { return Integer(1) << place; }

Integer modulo(const Integer& n, const Integer& modulus) {
  Integer rest;
  mpz_mod(rest.get_mpz_t(), n.get_mpz_t(), modulus.get_mpz_t());
  return rest;
}

Integer inverse_modulo(Integer n, const Integer& modulus) {
  mpz_invert(n.get_mpz_t(), n.get_mpz_t(), modulus.get_mpz_t());
  return n;
}

}  // namespace

LimbForm::LimbForm(Integer p, Stream& stream)
    : p_(std::move(p)),
      stream_(stream),
      bits_(bit_length(p_)),
      radix_(pick(kRadices, stream)),
      width_((bits_ + radix_ - 1) / radix_ * radix_) {
  if (p_ == 2 || one_in(2)) return;
  // Some libraries keep a spare limb.
  inverse_ = inverse_modulo(bit_at(width_ + (one_in(16) ? radix_ : 0)), p_);
}

Integer LimbForm::residue(const Integer& held) const { return modulo(held * inverse_, p_); }

Integer LimbForm::random_bits(std::uint64_t bits) { return stream_.below(bit_at(bits)); }

Integer LimbForm::small() { return one_in(4) ? random_bits(6) : random_bits(2); }

Integer LimbForm::limb(std::uint64_t index) {
  Integer ones = bit_at(radix_) - 1;
  const Integer own = p_ >> index * radix_;
  const std::uint64_t roll = stream_.below(std::uint64_t{16});
  if (roll < 4) return 0;
  if (roll < 9) return ones;
  if (roll == 9) return small();
  if (roll == 10) return ones - small();
  if (roll == 11) return bit_at(radix_ - 1) + stream_.next() % 3 - 1;
  if (roll == 12) {
    const Integer power = bit_at(one_in(2) ? radix_ / 2 : stream_.below(radix_));
    return ((one_in(2) ? power : -power) - stream_.next() % 2) & ones;
  }
  return ((roll == 13 ? -own : own) + stream_.next() % 3 - 1) & ones;
}

// Its product with the other falls just short of a power of 2, so that a carry into that runs on.
Integer LimbForm::cofactor_limb(const Integer& other) {
  if (other == 0) return random_bits(radix_);
  return (bit_at(bit_length(other) + radix_ - 1) - 1) / other % bit_at(radix_);
}

Integer LimbForm::pattern(std::uint64_t bits) {
  const Integer ones = bit_at(bits) - 1;
  const std::uint64_t roll = stream_.below(std::uint64_t{8});
  Integer n = 0;
  if (roll == 0) {  // Short, or short of a power of 2.
    n = random_bits(one_in(2) ? log_uniform(1, bits, stream_) : stream_.below(bits));
    return one_in(2) ? n : ones - n;
  }
  if (roll == 1) {  // Runs of bits.
    for (std::uint64_t end = bits; end > 0; end -= log_uniform(1, end, stream_))
      n ^= bit_at(end) - 1;
    return one_in(2) ? n : ones - n;
  }
  const std::uint64_t random_limbs = pick(std::array<std::uint64_t, 4>{0, 0, 1, 3}, stream_);
  Integer digit = limb(0);
  for (std::uint64_t index = 0; index * radix_ < bits; ++index) {
    if (index > 0 && !one_in(3)) digit = one_in(8) ? cofactor_limb(digit) : limb(index);
    n |= (stream_.below(std::uint64_t{6}) < random_limbs ? random_bits(radix_) : digit)
         << index * radix_;
  }
  return n & ones;
}

// A pattern past p stands for a result before its last subtraction.
Integer LimbForm::held_edge() {
  const std::uint64_t roll = stream_.below(std::uint64_t{16});
  const int sign = one_in(2) ? 1 : -1;
  if (roll < 2) return modulo(sign * small(), p_);
  if (roll == 2) return modulo(p_ / 2 + sign * small(), p_);
  if (roll == 3) {
    const Integer power = bit_at(one_in(2)   ? 1 + stream_.below(width_)
                                 : one_in(2) ? bits_
                                             : width_);
    const Integer multiple = one_in(2) ? power : power * small();
    return modulo(multiple + sign * small(), p_);
  }
  if (roll < 6) return modulo(sign * pattern(1 + stream_.below(bits_)), p_);
  if (roll == 6) {  // The high limbs of p.
    const std::uint64_t low = radix_ * (1 + stream_.below(width_ / radix_));
    return ((p_ >> low << low) + pattern(low)) % p_;
  }
  if (roll < 9) return pattern(one_in(2) ? bits_ : width_) % p_;
  const Integer n = pattern(bits_);
  return n < p_ ? n : one_in(2) ? n - bit_at(bits_ - 1) : modulo(n - bit_at(width_ - radix_), p_);
}

Integer LimbForm::edge() { return residue(held_edge()); }

Integer LimbForm::low_half(std::uint64_t bits) {
  const Integer chosen = pattern(bits);
  return one_in(3) ? modulo(-chosen * p_, bit_at(bits)) : chosen;
}

// It is below factor * p.
Integer LimbForm::high_half(const Integer& factor) {
  if (one_in(3)) return pattern(bit_length(factor)) % factor * p_;
  Integer product = pattern(bit_length(factor) + bits_);
  while (product >= factor * p_) mpz_clrbit(product.get_mpz_t(), bit_length(product) - 1);
  return product;
}

std::pair<Integer, Integer> LimbForm::low_half_factors() {
  const std::uint64_t bits =
      std::min(one_in(4) ? radix_ * (1 + stream_.below(width_ / radix_)) : width_, bits_ + 5);
  const Integer modulus = bit_at(bits);
  const Integer product = low_half(bits);
  for (int tries = 100;; --tries) {
    const Integer x = (one_in(4) ? held_edge() : stream_.below(p_)) | 1;
    Integer y = product * inverse_modulo(x, modulus) % modulus;
    y += modulus * stream_.below(Integer(p_ / modulus + 1));
    if ((x < p_ && y < p_) || tries == 0) return {residue(x), residue(y)};
  }
}

std::pair<Integer, Integer> LimbForm::high_half_factors() {
  Integer x = one_in(3) ? held_edge() : p_ - 1 - random_bits(one_in(2) ? bits_ - 1 : bits_ * 3 / 4);
  if (x <= 0) x = 1;
  const Integer product = high_half(x);
  return {residue(x), residue(product / x + stream_.next() % 2)};
}

Integer LimbForm::square_root_of_pattern() {
  if (one_in(2) || bits_ < 4) {
    const Integer root = sqrt(high_half(p_ - 1));
    return residue(root + stream_.next() % 2);
  }
  const std::uint64_t bits = std::min(width_, bits_ + 5);
  const Integer modulus = bit_at(bits);
  for (int tries = 30;; --tries) {
    // An odd square is 1 modulo 8. Newton's iteration finds the inverse of its root.
    const Integer square = low_half(bits) >> 3 << 3 | 1;
    Integer inverse = 1;
    for (std::uint64_t known = 3; known <= bits; known = 2 * known - 2)
      inverse = modulo(inverse * ((3 - square * inverse * inverse) / 2), modulus);
    const Integer root = square * inverse % (modulus / 2);
    const Integer least = std::min(root, Integer(modulus / 2 - root));
    if (least < p_ || tries == 0) return residue(least);
  }
}

}  // namespace irred::properties
