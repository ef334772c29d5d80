// The butterflies are Harvey's ("Faster arithmetic for number-theoretic transforms"), which keep
// each value below twice the prime and no lower.
#include "oracles/certificate/transform.hpp"

#include <algorithm>

namespace irred::certificate {
namespace {

using Word = Transform::Word;

/// For any word a. The result is below twice the prime.
Word times(Word a, const Transform::Factor& b, Word prime) {
  return a * b.value - static_cast<Word>(__uint128_t{a} * b.quotient >> 64) * prime;
}

/// For a below twice the bound.
Word below(Word a, Word bound) { return std::min(a, a - bound); }

}  // namespace

Transform::Transform(Word prime, long size) : prime_(prime), size_(size), roots_(size) {
  const Word root = root_of_unity(size, 2);
  Word value = 1;
  for (long i = size / 2; i < size; ++i, value = product(value, root)) roots_[i] = factor_of(value);
  for (long i = size / 2 - 1; i > 0; --i) roots_[i] = roots_[2 * i];
}

Word Transform::power(Word a, Word exponent) const {
  Word result = 1;
  for (; exponent > 0; exponent /= 2, a = product(a, a)) {
    if (exponent % 2 == 1) result = product(result, a);
  }
  return result;
}

Word Transform::root_of_unity(Word order, Word ell) const {
  Word base = 2;
  while (power(base, (prime_ - 1) / ell) == 1) ++base;
  return power(base, (prime_ - 1) / order);
}

Transform::Factor Transform::factor_of(Word a) const {
  return {a, static_cast<Word>((__uint128_t{a} << 64) / prime_)};
}

// The values come out in the order of reversed bits, and `backward` takes them so.
void Transform::forward(Word* a, long length) const {
  const Word prime = prime_;
  // A long run is halved first, so that the rest of its work stays in the cache.
  const long last = length > 1024 ? length / 2 : 1;
  for (long half = length / 2; half >= last; half /= 2) {
    const Factor* roots = &roots_[half];
    for (Word* low = a; low < a + length; low += 2 * half) {
      for (long i = 0; i < half; ++i) {
        const Word u = low[i];
        const Word v = low[half + i];
        low[i] = below(u + v, 2 * prime);
        low[half + i] = times(u + 2 * prime - v, roots[i], prime);
      }
    }
  }
  for (long start = 0; last > 1 && start < length; start += last) forward(a + start, last);
}

// It uses the same roots, so it gives the coefficient of x^-i at place i, times the size.
void Transform::backward(Word* a, long length) const {
  const Word prime = prime_;
  const long first = length > 1024 ? length / 2 : 1;
  for (long start = 0; first > 1 && start < length; start += first) backward(a + start, first);
  for (long half = first; half < length; half *= 2) {
    const Factor* roots = &roots_[half];
    for (Word* low = a; low < a + length; low += 2 * half) {
      for (long i = 0; i < half; ++i) {
        const Word u = low[i];
        const Word v = times(low[half + i], roots[i], prime);
        low[i] = below(u + v, 2 * prime);
        low[half + i] = below(u + 2 * prime - v, 2 * prime);
      }
    }
  }
}

std::vector<Transform::Factor> Transform::prepared(std::vector<Word> factor) const {
  factor.resize(size_);
  forward(factor.data(), size_);
  const Word scale = power(size_, prime_ - 2);
  std::vector<Factor> values(size_);
  std::ranges::transform(factor, values.begin(),
                         [&](Word a) { return factor_of(product(a, scale)); });
  return values;
}

std::vector<Word> Transform::cyclic_product(std::vector<Word> a,
                                            const std::vector<Factor>& b) const {
  a.resize(size_);
  forward(a.data(), size_);
  for (long i = 0; i < size_; ++i) a[i] = times(a[i], b[i], prime_);
  backward(a.data(), size_);
  std::reverse(a.begin() + 1, a.end());
  for (Word& c : a) c = below(c, prime_);
  return a;
}

}  // namespace irred::certificate
