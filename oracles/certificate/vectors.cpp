#include "oracles/certificate/vectors.hpp"

#include <algorithm>
#include <array>

namespace irred::certificate {
namespace {

constexpr long kPiece = Vectors::kPiece;
constexpr long kTile = 4;

long digits_below(const Integer& bound) {
  return (static_cast<long>(mpz_sizeinbase(bound.get_mpz_t(), 2)) - 1) / Vectors::kDigitBits + 1;
}

/// Adds the products of two pieces of a with four of b. Compilers make vector code of this loop.
[[gnu::always_inline]] inline void add_tile(const std::int16_t* a, const std::int16_t* b,
                                            std::uint64_t* sums, long stride) {
  std::array<std::array<std::int32_t, kTile>, 2> tile{};
  for (long n = 0; n < kPiece; ++n) {
#pragma GCC unroll 8
    for (long at = 0; at < 2 * kTile; ++at) {
      tile[at / kTile][at % kTile] += a[at / kTile * kPiece + n] * b[at % kTile * kPiece + n];
    }
  }
  for (long at = 0; at < 2 * kTile; ++at)
    sums[at / kTile * stride + at % kTile] += tile[at / kTile][at % kTile];
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void add_wide_tile(const std::int16_t* a, const std::int16_t* b,
                                           std::uint64_t* sums, long stride) {
  add_tile(a, b, sums, stride);
}
#endif

auto fastest_tile() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return add_wide_tile;
#endif
  return add_tile;
}

}  // namespace

Vectors::Vectors(long count, long length, const Integer& bound)
    : count_(count),
      digits_(digits_below(bound)),
      rows_((count * digits_ + kTile - 1) / kTile * kTile),
      pieces_((length + kPiece - 1) / kPiece),
      cells_(rows_ * pieces_ * kPiece) {}

long Vectors::most_held(long length, const Integer& bound) {
  return (1L << 28) / (length * digits_below(bound)) + 1;
}

void Vectors::set(long vector, long place, std::span<const mp_limb_t> limbs) {
  std::int16_t* cell = &cells_[index_of(vector, place)];
  __uint128_t window = 0;
  long held = 0;
  for (long digit = 0; digit < digits_; ++digit, window >>= kDigitBits, held -= kDigitBits) {
    if (held < kDigitBits && !limbs.empty()) {
      window |= __uint128_t{limbs.front()} << held;
      held += GMP_LIMB_BITS;
      limbs = limbs.subspan(1);
    }
    cell[digit * kPiece] = static_cast<std::int16_t>(window % (1 << kDigitBits));
  }
}

std::vector<Integer> Vectors::inner_products(const Vectors& b) const {
  const auto add = fastest_tile();
  std::vector<std::uint64_t> sums(rows_ * b.rows_);
  for (long piece = 0; piece < pieces_; ++piece) {
    for (long i = 0; i < rows_; i += 2) {
      for (long j = 0; j < b.rows_; j += kTile) {
        add(&cells_[(piece * rows_ + i) * kPiece], &b.cells_[(piece * b.rows_ + j) * kPiece],
            &sums[i * b.rows_ + j], b.rows_);
      }
    }
  }
  std::vector<Integer> products(count_ * b.count_);
  for (long at = 0; at < std::ssize(products); ++at) {
    const std::uint64_t* corner = &sums[(at / b.count_ * b.rows_ + at % b.count_) * digits_];
    for (long weight = 2 * digits_ - 2; weight >= 0; --weight) {
      std::uint64_t sum = 0;
      for (long i = std::max(0L, weight - digits_ + 1); i <= std::min(weight, digits_ - 1); ++i) {
        sum += corner[i * b.rows_ + weight - i];
      }
      (products[at] <<= kDigitBits) += sum;
    }
  }
  return products;
}

}  // namespace irred::certificate
