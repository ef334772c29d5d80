// Long vectors of integers, and all the inner products of two sets of them. FLINT's matrices take
// longer to fill than this takes to multiply.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "irred/types.hpp"

namespace irred::certificate {

class Vectors {
 public:
  // A piece of a row has so few products of two digits that their sum stays below 2^31.
  static constexpr long kDigitBits = 11;
  static constexpr long kPiece = 512;

  /// That many zero vectors of that length, with entries below `bound`.
  Vectors(long count, long length, const Integer& bound);

  /// How many fit in half a gigabyte.
  static long most_held(long length, const Integer& bound);

  void set(long vector, long place, std::span<const mp_limb_t> limbs);
  /// For a bound below 2^11.
  void set(long vector, long place, std::int16_t value) { cells_[index_of(vector, place)] = value; }

  /// The inner product of our vector i with vector j of b is at i (b's count) + j. Both sets have
  /// the same length and bound.
  [[nodiscard]] std::vector<Integer> inner_products(const Vectors& b) const;

 private:
  [[nodiscard]] long index_of(long vector, long place) const {
    return (place / kPiece * rows_ + vector * digits_) * kPiece + place % kPiece;
  }

  long count_;
  long digits_;  // Of an entry. Each digit of a vector is a row.
  long rows_;    // With those that fill the last tile.
  long pieces_;  // Of a row. The first pieces of all rows come first, and so on.
  std::vector<std::int16_t> cells_;
};

}  // namespace irred::certificate
