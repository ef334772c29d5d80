// Checking a field's description, and the default modulus.
#include <algorithm>
#include <utility>

#include "impl/fields/equations.hpp"
#include "impl/integers.hpp"
#include "impl/polynomials/small_moduli.hpp"

namespace irred {
namespace detail {
namespace {

void check_field_size(std::uint64_t bits, std::uint64_t w) {
  if (bits > kMaxOrderBits) {
    throw InvalidInput("the field is too large: its order must be below 2^" +
                       std::to_string(kMaxOrderBits));
  }
  if (w > kMaxExtensionDegree) {
    throw InvalidInput("the field has degree " + std::to_string(w) +
                       " over its prime field; the limit is " +
                       std::to_string(kMaxExtensionDegree));
  }
}

/// Stickelberger's theorem, for odd p: the discriminant of an irreducible polynomial is a square
/// exactly when its degree is odd. That is quick to see for one with a short tail.
bool fails_stickelberger(const Field& prime_field, const Polynomial& m) {
  return with_prime_field(prime_field, [&]<class E>(const Gf<E>& k) {
    if constexpr (std::is_same_v<E, NTL::GF2>) {
      return false;
    } else {
      const Poly<E> f = k.poly(m);
      const E discriminant = resultant(f, diff(f)) * (deg(f) % 4 < 2 ? 1 : -1);
      return IsZero(discriminant) || is_square(k, discriminant) != (deg(f) % 2 == 1);
    }
  });
}

/// Bounding the coefficients first, and not the value in base p, keeps the search short where no
/// binomial is irreducible.
Polynomial default_modulus(const Integer& p, std::uint64_t w) {
  const Field prime_field = FieldData::trusted({p, {}});
  for (Integer height = 1; height < p; ++height) {
    const Integer base = height + 1;
    const Integer end = integer_power(base, w);
    for (Integer low = 1; low < end; ++low) {
      Polynomial m = to_digits(low, base, w);
      m.emplace_back(1);
      if (m[0] == 0 || *std::max_element(m.begin(), m.end()) != height) continue;
      if (!fails_stickelberger(prime_field, m) && is_irreducible_modulus(prime_field, m)) return m;
    }
  }
  throw InternalError("no irreducible modulus was found");
}

Field default_field(const Integer& order) {
  auto [p, w] = split_order(order);
  return FieldData::trusted({p, w == 1 ? Polynomial{} : default_modulus(p, w)});
}

Field field_with_modulus(const Integer& order, Polynomial m) {
  auto [p, w] = split_order(order);
  for (Integer& c : m) mpz_mod(c.get_mpz_t(), c.get_mpz_t(), p.get_mpz_t());
  while (!m.empty() && m.back() == 0) m.pop_back();
  if (m.size() != w + 1) {
    throw InvalidInput("the modulus " +
                       (m.empty() ? "is zero" : "has degree " + std::to_string(m.size() - 1)) +
                       " modulo " + abbreviate(p) + ", but a field of order " + abbreviate(order) +
                       " needs degree " + std::to_string(w));
  }
  Field prime_field = FieldData::trusted({p, {}});
  if (w == 1) return prime_field;
  const Integer scale = power_mod(m.back(), -1, p);
  for (Integer& c : m) c = c * scale % p;
  if (!is_irreducible_modulus(prime_field, m)) {
    throw InvalidInput("the modulus is reducible over GF(" + abbreviate(p) + ")");
  }
  return FieldData::trusted({p, std::move(m)});
}

Field described_field(const FieldSpec& spec) {
  check_field_size((bit_length(spec.p) - 1) * spec.degree() + 1, spec.degree());
  if (!is_prime(spec.p)) {
    throw InvalidInput("the characteristic " + abbreviate(spec.p) + " is not a prime");
  }
  if (spec.modulus.empty()) return FieldData::trusted(spec);
  if (spec.modulus.size() == 1) throw InvalidInput("the modulus is a constant");
  return field_with_modulus(spec.order(), spec.modulus);
}

}  // namespace
}  // namespace detail

std::pair<Integer, std::uint64_t> split_order(const Integer& order) {
  detail::check_field_size(detail::bit_length(order), 1);
  Integer p = order;
  std::uint64_t w = 1;
  for (std::uint64_t e = 2; p > 1 && mpz_perfect_power_p(p.get_mpz_t()) != 0; ++e) {
    for (Integer root; mpz_root(root.get_mpz_t(), p.get_mpz_t(), e) != 0; w *= e) p = root;
  }
  if (!detail::is_prime(p)) {
    throw InvalidInput("no field has order " + detail::abbreviate(order) +
                       ": it is not a prime power");
  }
  detail::check_field_size(1, w);
  return {p, w};
}

Field::Field(std::shared_ptr<const detail::FieldData> data) : data_(std::move(data)) {}

Field::Field(const Integer& order) : Field(detail::default_field(order)) {}

Field::Field(const Integer& order, const std::vector<Integer>& modulus)
    : Field(detail::field_with_modulus(order, modulus)) {}

Field::Field(const FieldSpec& spec) : Field(detail::described_field(spec)) {}

const FieldSpec& Field::spec() const { return data_->spec; }

const Integer& Field::order() const { return data_->order; }

Field Field::prime_field() const {
  return degree() == 1 ? *this : detail::FieldData::trusted({spec().p, {}});
}

}  // namespace irred
