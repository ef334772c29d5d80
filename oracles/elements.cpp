#include "oracles/elements.hpp"

namespace irred::oracles {
namespace {

std::uint64_t binary_product(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  std::uint64_t product = 0;
  for (; b != 0; b >>= 1) {
    if (b % 2 == 1) product ^= a;
    a = std::min(a << 1, a << 1 ^ modulus);  // The lesser lacks the modulus's top bit.
  }
  return product;
}

// For a positive exponent.
template <class Value, class Product>
Value square_and_multiply(const Value& a, const Integer& exponent, const Product& product) {
  Value power = a;
  for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2) - 1; bit-- > 0;) {
    power = product(power, power);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) power = product(power, a);
  }
  return power;
}

}  // namespace

Elements::Elements(FieldModel field) : field_(std::move(field)), ring_(field_) {
  if (field_.p == 2 && !field_.is_tall() && ring_.w() < 64)
    binary_modulus_ = element(field_.spec().modulus).get_ui();
}

Flat Elements::constant(const Element& a) const { return a == 0 ? Flat{} : ring_.from_plain({a}); }

Element Elements::value(const Flat& constant) const {
  return constant.empty() ? Element(0) : ring_.to_plain(constant)[0];
}

std::vector<Integer> Elements::coordinates(Element a) const {
  std::vector<Integer> digits(ring_.w());
  for (Integer& digit : digits)
    mpz_tdiv_qr(a.get_mpz_t(), digit.get_mpz_t(), a.get_mpz_t(), field_.p.get_mpz_t());
  return digits;
}

Element Elements::element(const std::vector<Integer>& coordinates) const {
  Element a = 0;
  for (std::size_t i = coordinates.size(); i-- > 0;) a = a * field_.p + coordinates[i];
  return a;
}

Element Elements::sum(const Element& a, const Element& b) const {
  if (field_.p == 2) return a ^ b;
  return ring_.w() == 1 ? Element((a + b) % field_.p) : value(ring_.add(constant(a), constant(b)));
}

Element Elements::difference(const Element& a, const Element& b) const {
  if (field_.p == 2) return a ^ b;
  if (ring_.w() == 1) return (a + field_.p - b) % field_.p;
  return value(ring_.subtract(constant(a), constant(b)));
}

Element Elements::product(const Element& a, const Element& b) const {
  if (ring_.w() == 1) return a * b % field_.p;
  if (binary_modulus_ != 0) return binary_product(a.get_ui(), b.get_ui(), binary_modulus_);
  return value(ring_.multiply(constant(a), constant(b)));
}

Element Elements::inverse(const Element& a) const {
  if (a == 0) throw InvalidInput("zero has no inverse");
  if (binary_modulus_ != 0) return power(a, order() - 2);
  return value(ring_.divide(constant(1), constant(a)).quotient);
}

Element Elements::power(const Element& a, const Integer& exponent) const {
  if (a == 0) return exponent == 0 ? 1 : 0;
  Integer n = exponent % (order() - 1);
  if (n == 0) return 1;
  if (ring_.w() == 1) {
    mpz_powm(n.get_mpz_t(), a.get_mpz_t(), n.get_mpz_t(), field_.p.get_mpz_t());
    return n;
  }
  if (binary_modulus_ != 0) {
    return square_and_multiply(a.get_ui(), n, [this](std::uint64_t x, std::uint64_t y) {
      return binary_product(x, y, binary_modulus_);
    });
  }
  return value(square_and_multiply(
      constant(a), n, [this](const Flat& x, const Flat& y) { return ring_.multiply(x, y); }));
}

// The map is linear over F_p, so for a large p the images of the basis are worked out once.
Element Elements::frobenius(Element a, std::uint64_t times) const {
  times %= ring_.w();
  if (times == 0 || field_.p < 1024) {
    Integer exponent;
    mpz_pow_ui(exponent.get_mpz_t(), field_.p.get_mpz_t(), times);
    return power(a, exponent);
  }
  std::call_once(mapped_, [this] {
    for (Element basis = 1; basis < order(); basis *= field_.p)
      images_.push_back(coordinates(power(basis, field_.p)));
  });
  std::vector<Integer> digits = coordinates(std::move(a));
  for (; times > 0; --times) {
    std::vector<Integer> image(digits.size());
    for (std::size_t j = 0; j < image.size(); ++j) {
      for (std::size_t i = 0; i < digits.size(); ++i) image[j] += digits[i] * images_[i][j];
      image[j] %= field_.p;
    }
    digits = std::move(image);
  }
  return element(digits);
}

// An element is a square just if its norm is one in F_p, as a^((q - 1)/2) = N(a)^((p - 1)/2).
bool Elements::is_square(const Element& a) const {
  if (field_.p == 2) return true;
  Element norm = a;
  Element conjugate = a;
  for (std::size_t i = 1; i < ring_.w(); ++i) {
    conjugate = frobenius(conjugate, 1);
    norm = product(norm, conjugate);
  }
  return mpz_legendre(norm.get_mpz_t(), field_.p.get_mpz_t()) >= 0;
}

}  // namespace irred::oracles
