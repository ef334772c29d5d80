// Residues that are aimed at a library's limbs. A carry is lost where a limb of an operand, of a
// result or of a value between them is all ones or all zeros, which a random input does once in
// 2^64. So the value is chosen first, and the operands are solved for.
#pragma once

#include <utility>

#include "irred/stream.hpp"

namespace irred::properties {

/// One guess at how a library holds the residue a modulo p: in limbs of some radix, as a itself or
/// in Montgomery's form a R. Every result is a, and not what is held.
class LimbForm {
 public:
  LimbForm(Integer p, Stream& stream);

  /// An integer below 2^bits, with limbs or runs of bits that are all ones or all zeros.
  Integer pattern(std::uint64_t bits);
  /// It is held as such a pattern, or beside 0, p / 2, p or a power of 2.
  Integer edge();
  /// The integer product of what is held has a pattern as its low half, or as the multiple of p
  /// that Montgomery's reduction adds.
  std::pair<Integer, Integer> low_half_factors();
  /// The same for its high half, or for its quotient by p.
  std::pair<Integer, Integer> high_half_factors();
  /// The integer square of what is held is as one of those products.
  Integer square_root_of_pattern();

 private:
  bool one_in(std::uint64_t n) { return stream_.below(n) == 0; }
  Integer random_bits(std::uint64_t bits);
  Integer small();
  Integer limb(std::uint64_t index);
  Integer cofactor_limb(const Integer& other);
  Integer held_edge();
  Integer low_half(std::uint64_t bits);
  Integer high_half(const Integer& factor);
  [[nodiscard]] Integer residue(const Integer& held) const;

  Integer p_;
  Stream& stream_;
  std::uint64_t bits_;   // Of p.
  std::uint64_t radix_;  // The bits in a limb.
  std::uint64_t width_;  // The bits in all the limbs.
  Integer inverse_ = 1;  // Of R, or 1 for the plain form.
};

}  // namespace irred::properties
