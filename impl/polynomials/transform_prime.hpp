// Cyclic convolution modulo one prime P below 2^30, eight coefficients to an AVX2 vector.
//
// x^n - 1 is split in halves, x^2m - w^2 = (x^m - w)(x^m + w), depth first so that the work stays
// in the cache. It stops at degree 8, where one vector holds a whole residue, so no butterfly
// crosses lanes, and n may be eight times the largest power of 2 in P - 1. The butterflies are
// Harvey's ("Faster arithmetic for number-theoretic transforms"): values stay below 4P going down,
// and below 2P coming up.
#pragma once

#include <NTL/ZZ.h>
#include <immintrin.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace irred::detail {

using U32 = std::uint32_t;
using U64 = std::uint64_t;

/// A constant factor with Shoup's quotient, floor(2^32 value / P).
struct Twiddle {
  U32 value, quotient;
};

class TransformPrime {
 public:
  /// For residues of `size` coefficients.
  TransformPrime(U32 p, std::size_t size) : p_(p) {
    for (int i = 0; i < 5; ++i) minus_inverse_ *= 2 + p_ * minus_inverse_;
    long non_square = 2;
    while (NTL::PowerMod(non_square, p_ / 2, p_) == 1) ++non_square;
    const long root = NTL::PowerMod(non_square, p_ >> two_adicity(), p_);
    roots_ = bit_reversed_powers(root, size / 16);
    inverse_roots_ = bit_reversed_powers(NTL::InvMod(root, p_), size / 16);
  }

  /// a times b modulo x^size - w^2, where w is the root of that block, left in a and multiplied by
  /// size / 2^35. b is overwritten, and may be a.
  [[gnu::target("avx2")]] void convolve(U32* a, U32* b, std::size_t size, std::size_t block) const {
    const std::size_t half = size / 2;
    const Twiddle root = twiddle(roots_[block]);
    split(a, half, root);
    if (b != a) split(b, half, root);
    if (half == 8) {
      multiply_residues(a, b, root);
      multiply_residues(a + 8, b + 8, {p_ - root.value, ~root.quotient});
    } else {
      convolve(a, b, half, 2 * block);
      convolve(a + half, b + half, half, 2 * block + 1);
    }
    join(a, half, twiddle(inverse_roots_[block]));
  }

  /// values = (values - subtrahend) * factor, fully reduced. The subtrahend may be null.
  [[gnu::target("avx2")]] void scale(std::span<U32> values, const U32* subtrahend,
                                     long factor) const {
    const Twiddle w = twiddle(to_montgomery(factor));
    for (std::size_t i = 0; i < values.size(); i += 8) {
      __m256i x = load(&values[i]);
      if (subtrahend != nullptr) x = difference(x, load(subtrahend + i));
      store(&values[i], below(times(x, w), p_));
    }
  }

  /// values += digits * factor, both below 2P. The digits are any words.
  [[gnu::target("avx2")]] void accumulate(std::span<U32> values, const U32* digits,
                                          long factor) const {
    const Twiddle w = twiddle(to_montgomery(factor));
    for (std::size_t i = 0; i < values.size(); i += 8) {
      const __m256i sum = _mm256_add_epi32(load(&values[i]), times(load(digits + i), w));
      store(&values[i], below(sum, 2 * p_));
    }
  }

 private:
  [[nodiscard]] int two_adicity() const { return std::countr_zero(p_ - 1); }

  [[nodiscard]] U32 to_montgomery(U64 a) const { return (a << 32) % p_; }

  [[nodiscard]] U32 reduce(U64 a) const {
    const U32 r = (a + U64{static_cast<U32>(a) * minus_inverse_} * p_) >> 32;
    return std::min(r, r - p_);
  }

  [[nodiscard]] Twiddle twiddle(U32 montgomery) const {
    return {reduce(montgomery), montgomery * minus_inverse_};
  }

  /// Entry 2b is a square root of entry b, and entry 2b + 1 of its negative.
  [[nodiscard]] std::vector<U32> bit_reversed_powers(long root, std::size_t count) const {
    std::vector<U32> table(count, to_montgomery(1));
    for (int level = 0; std::size_t{1} << level < count; ++level) {
      const U64 step = to_montgomery(NTL::PowerMod(root, 1L << (two_adicity() - 2 - level), p_));
      const std::size_t done = std::size_t{1} << level;
      for (std::size_t b = 0; b < done; ++b) table[done + b] = reduce(table[b] * step);
    }
    return table;
  }

  [[gnu::target("avx2")]] static __m256i load(const U32* at) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(at));
  }
  [[gnu::target("avx2")]] static void store(U32* at, __m256i x) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(at), x);
  }
  [[gnu::target("avx2")]] static __m256i all(U32 x) {
    return _mm256_set1_epi32(static_cast<int>(x));
  }
  [[gnu::target("avx2")]] static __m256i odd_lanes(__m256i x) { return _mm256_srli_epi64(x, 32); }
  [[gnu::target("avx2")]] static __m256i high_halves(__m256i even, __m256i odd) {
    return _mm256_blend_epi32(odd_lanes(even), odd, 0xaa);
  }

  /// From below twice the bound to below it.
  [[gnu::target("avx2")]] static __m256i below(__m256i x, U32 bound) {
    return _mm256_min_epu32(x, _mm256_sub_epi32(x, all(bound)));
  }

  /// x - y + 2P.
  [[nodiscard, gnu::target("avx2")]] __m256i difference(__m256i x, __m256i y) const {
    return _mm256_sub_epi32(_mm256_add_epi32(x, all(2 * p_)), y);
  }

  /// Below 2P, for any x.
  [[nodiscard, gnu::target("avx2")]] __m256i times(__m256i x, Twiddle w) const {
    const __m256i q = high_halves(_mm256_mul_epu32(x, all(w.quotient)),
                                  _mm256_mul_epu32(odd_lanes(x), all(w.quotient)));
    return _mm256_sub_epi32(_mm256_mullo_epi32(x, all(w.value)), _mm256_mullo_epi32(q, all(p_)));
  }

  [[gnu::target("avx2")]] void split(U32* a, std::size_t half, Twiddle w) const {
    for (std::size_t i = 0; i < half; i += 8) {
      const __m256i x = below(load(a + i), 2 * p_);
      const __m256i y = times(load(a + half + i), w);
      store(a + i, _mm256_add_epi32(x, y));
      store(a + half + i, difference(x, y));
    }
  }

  [[gnu::target("avx2")]] void join(U32* a, std::size_t half, Twiddle w) const {
    for (std::size_t i = 0; i < half; i += 8) {
      const __m256i x = load(a + i);
      const __m256i y = load(a + half + i);
      store(a + i, below(_mm256_add_epi32(x, y), 2 * p_));
      store(a + half + i, times(difference(x, y), w));
    }
  }

  /// A multiple of P added, so that the low halves vanish.
  [[nodiscard, gnu::target("avx2")]] __m256i cleared(__m256i x) const {
    return _mm256_add_epi64(x, _mm256_mul_epu32(_mm256_mul_epu32(x, all(minus_inverse_)), all(p_)));
  }

  /// a = a b / 2^32 modulo x^8 - w. Eight products of reduced values stay below 2^63.
  [[gnu::target("avx2")]] void multiply_residues(U32* a, const U32* b, Twiddle w) const {
    const __m256i x = below(below(load(a), 2 * p_), p_);
    const __m256i y = below(below(load(b), 2 * p_), p_);
    const __m256i wrapped = below(times(x, w), p_);
    const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
    __m256i even = _mm256_setzero_si256();
    __m256i odd = even;
#pragma GCC unroll 8
    for (U32 i = 0; i < 8; ++i) {
      const __m256i shifted = _mm256_permutevar8x32_epi32(
          _mm256_blendv_epi8(x, wrapped, _mm256_cmpgt_epi32(lanes, all(7 - i))),
          _mm256_sub_epi32(lanes, all(i)));
      const __m256i factor = _mm256_permutevar8x32_epi32(y, all(i));
      even = _mm256_add_epi64(even, _mm256_mul_epu32(shifted, factor));
      odd = _mm256_add_epi64(odd, _mm256_mul_epu32(odd_lanes(shifted), factor));
    }
    store(a, below(high_halves(cleared(even), cleared(odd)), 2 * p_));
  }

  U32 p_;
  U32 minus_inverse_ = 1;   // -1/P modulo 2^32.
  std::vector<U32> roots_;  // In Montgomery's form.
  std::vector<U32> inverse_roots_;
};

}  // namespace irred::detail
