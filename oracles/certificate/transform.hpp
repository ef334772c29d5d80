// Number-theoretic transforms modulo a prime of one word. FLINT 2.9 has none, and its products
// through GMP take several times as long.
#pragma once

#include <cstdint>
#include <vector>

namespace irred::certificate {

class Transform {
 public:
  using Word = std::uint64_t;

  /// The size is a power of 2 that divides prime - 1, and the prime is below 2^62.
  Transform(Word prime, long size);

  [[nodiscard]] Word prime() const { return prime_; }
  [[nodiscard]] Word product(Word a, Word b) const { return __uint128_t{a} * b % prime_; }
  [[nodiscard]] Word power(Word a, Word exponent) const;
  /// An element of that order, which is a power of the prime ell and divides prime - 1.
  [[nodiscard]] Word root_of_unity(Word order, Word ell) const;

  /// A reduced factor that is used many times, with the quotient of Shoup's product.
  struct Factor {
    Word value, quotient;
  };
  [[nodiscard]] std::vector<Factor> prepared(std::vector<Word> factor) const;
  /// The product modulo x^size - 1, reduced. The coefficients of `a` are reduced too.
  [[nodiscard]] std::vector<Word> cyclic_product(std::vector<Word> a,
                                                 const std::vector<Factor>& b) const;

 private:
  [[nodiscard]] Factor factor_of(Word a) const;
  void forward(Word* a, long length) const;
  void backward(Word* a, long length) const;

  Word prime_;
  long size_;
  std::vector<Factor> roots_;  // From place n on, the first n powers of a root of order 2n.
};

}  // namespace irred::certificate
