// Products go through one integer product, and all their coefficients are then reduced at
// once. A long quotient comes from Newton's iteration, and the rest is schoolbook.
#include "oracles/arithmetic/polynomial_ring.hpp"

#include <algorithm>
#include <utility>

namespace irred::oracles {
namespace {

const Integer& checked_characteristic(const FieldModel& field) {
  if (field.p < 2) throw InvalidInput("the characteristic must be at least 2");
  for (const Polynomial& modulus : field.levels()) {
    if (modulus.size() < 3 || modulus.back() != 1)
      throw InvalidInput("the modulus must be monic, of degree at least 2");
  }
  return field.p;
}

Integer integer_of_limbs(const mp_limb_t* limbs, std::size_t count) {
  Integer n;
  mpz_import(n.get_mpz_t(), count, -1, sizeof(mp_limb_t), 0, 0, limbs);
  return n;
}

void store_limbs(const Integer& n, mp_limb_t* limbs) {
  std::copy_n(mpz_limbs_read(n.get_mpz_t()), mpz_size(n.get_mpz_t()), limbs);
}

}  // namespace

PolynomialRing::PolynomialRing(const FieldModel& field, Cancel cancel)
    : residues_(checked_characteristic(field)),
      w_(field.degree()),
      stride_(w_ * residues_.limbs()),
      q_(field.order()),
      cancel_(std::move(cancel)),
      extension_(w_ == 1 ? nullptr : Extension::of(field)) {}

Flat PolynomialRing::from_plain(const Polynomial& f) const {
  if (!f.empty() && f.back() == 0) throw InvalidInput("the leading coefficient is zero");
  Flat flat(f.size() * stride_);
  Integer rest;
  Integer digit;
  for (std::size_t i = 0; i < f.size(); ++i) {
    if (f[i] < 0 || f[i] >= q_) {
      throw InvalidInput("the coefficient of degree " + std::to_string(i) + " is outside [0, q)");
    }
    if (w_ == 1) {
      store_limbs(f[i], &flat[i * stride_]);
      continue;
    }
    rest = f[i];
    for (std::size_t j = 0; rest != 0; ++j) {
      mpz_tdiv_qr(rest.get_mpz_t(), digit.get_mpz_t(), rest.get_mpz_t(), residues_.p().get_mpz_t());
      store_limbs(digit, &flat[i * stride_ + j * residues_.limbs()]);
    }
  }
  return flat;
}

Polynomial PolynomialRing::to_plain(const Flat& f) const {
  const std::size_t limbs = residues_.limbs();
  Polynomial plain(length(f));
  for (std::size_t i = 0; i < plain.size(); ++i) {
    for (std::size_t j = w_; j-- > 0;) {
      mpz_t digit;
      mpz_roinit_n(digit, &f[i * stride_ + j * limbs], static_cast<mp_size_t>(limbs));
      if (plain[i] != 0) plain[i] *= residues_.p();
      mpz_add(plain[i].get_mpz_t(), plain[i].get_mpz_t(), digit);
    }
  }
  return plain;
}

Flat PolynomialRing::trimmed(Flat f) const {
  std::size_t used = f.size();
  while (used > 0 && f[used - 1] == 0) --used;
  f.resize((used + stride_ - 1) / stride_ * stride_);
  return f;
}

Flat PolynomialRing::monomial(std::size_t degree) const {
  Flat f((degree + 1) * stride_);
  f[degree * stride_] = 1;
  return f;
}

Grid PolynomialRing::grid(const Flat& f, std::size_t first, std::size_t count) const {
  first = std::min(first, length(f));
  return {f.data() + first * stride_, std::min(count, length(f) - first), w_, w_};
}

Flat PolynomialRing::slice(const Flat& f, std::size_t first, std::size_t count) const {
  const Grid part = grid(f, first, count);
  return trimmed(Flat(part.data, part.data + part.rows * stride_));
}

Flat PolynomialRing::add(Flat f, const Flat& g) const {
  f.resize(std::max(f.size(), g.size()));
  residues_.add(f.data(), g.data(), length(g) * w_);
  return trimmed(std::move(f));
}

Flat PolynomialRing::subtract(Flat f, const Flat& g) const {
  f.resize(std::max(f.size(), g.size()));
  residues_.subtract(f.data(), g.data(), length(g) * w_);
  return trimmed(std::move(f));
}

Integer PolynomialRing::pack(const Flat& f, std::size_t first, std::size_t count,
                             const Layout& layout) const {
  Limbs room;
  return residues_.pack(spread(grid(f, first, count), room), layout);
}

Flat PolynomialRing::reduce_rows(Limbs rows) const {
  return trimmed(extension_ && !rows.empty() ? extension_->reduce(rows) : std::move(rows));
}

Flat PolynomialRing::multiply(const Flat& f, const Flat& g, std::size_t first,
                              std::size_t count) const {
  if (cancel_ && cancel_()) throw Cancelled();
  if (f.empty() || g.empty() || first >= length(f) + length(g) - 1) return {};
  count = std::min(count, length(f) + length(g) - 1 - first);
  Limbs f_room;
  Limbs g_room;
  return reduce_rows(residues_.product(spread(grid(f, 0, first + count), f_room),
                                       spread(grid(g, 0, first + count), g_room),
                                       {first, count, 0, width()}));
}

Flat PolynomialRing::multiply(const Flat& f, const Flat& g) const {
  return multiply(f, g, 0, length(f) + length(g));
}

Flat PolynomialRing::invert_leading(const Flat& f) const {
  Flat element = slice(f, length(f) - 1, 1);
  if (element == monomial(0)) return element;
  if (w_ == 1) {
    Integer n = integer_of_limbs(element.data(), stride_);
    if (mpz_invert(n.get_mpz_t(), n.get_mpz_t(), q_.get_mpz_t()) == 0) {
      throw InvalidInput("the characteristic is not prime");
    }
    return from_plain({n});
  }
  // Euclid's algorithm over the level below, keeping r = s * element and next_r = next_s * element
  // modulo m.
  const PolynomialRing& base = extension_->base();
  Flat r = extension_->modulus();
  Flat s;
  Flat next_r = base.trimmed(std::move(element));
  Flat next_s = base.monomial(0);
  while (!next_r.empty()) {
    Division step = base.divide(std::move(r), next_r);
    r = std::exchange(next_r, std::move(step.remainder));
    s = std::exchange(next_s, base.subtract(s, base.multiply(step.quotient, next_s)));
  }
  if (base.length(r) != 1) throw InvalidInput("the modulus is reducible");
  Flat inverse = base.multiply(s, base.invert_leading(r));
  inverse.resize(stride_);
  return inverse;
}

Flat PolynomialRing::reversed(const Flat& f, std::size_t length) const {
  Flat g(length * stride_);
  for (std::size_t at = 0; at < f.size(); at += stride_) {
    std::copy_n(&f[at], stride_, &g[g.size() - stride_ - at]);
  }
  return trimmed(std::move(g));
}

// Reversed, the quotient is the start of a quotient of power series.
PolynomialRing::Division PolynomialRing::divide_by_series(Flat f, const Flat& divisor) const {
  const std::size_t terms = length(f) - length(divisor) + 1;
  const Flat series = reversed(divisor, length(divisor));
  Flat inverse = invert_leading(divisor);
  for (std::size_t known = 2; known < 2 * terms; known *= 2) {
    const Flat error = subtract(monomial(0), multiply(series, inverse, 0, known));
    inverse = add(multiply(inverse, error, 0, known), inverse);
  }
  Flat quotient = reversed(multiply(reversed(f, length(f)), inverse, 0, terms), terms);
  f = subtract(std::move(f), multiply(quotient, divisor));
  if (length(f) >= length(divisor)) throw InternalError("a remainder is as long as its divisor");
  return {std::move(quotient), std::move(f)};
}

PolynomialRing::Division PolynomialRing::divide(Flat f, const Flat& divisor) const {
  if (length(f) < length(divisor)) return {{}, std::move(f)};
  if (length(f) > length(divisor) + 32) return divide_by_series(std::move(f), divisor);
  const Flat inverse = invert_leading(divisor);
  Flat quotient(f.size() - divisor.size() + stride_);
  while (length(f) >= length(divisor)) {
    const std::size_t offset = f.size() - divisor.size();
    const Flat term = multiply(slice(f, length(f) - 1, 1), inverse);
    std::copy(term.begin(), term.end(), &quotient[offset]);
    const Flat multiple = multiply(divisor, term);
    residues_.subtract(&f[offset], multiple.data(), length(multiple) * w_);
    f = trimmed(std::move(f));
  }
  return {std::move(quotient), std::move(f)};
}

Flat PolynomialRing::derivative(const Flat& f) const {
  const std::size_t limbs = residues_.limbs();
  Flat slope(f.size() - std::min(f.size(), stride_));
  for (std::size_t at = 0; at < slope.size(); at += limbs) {
    store_limbs(integer_of_limbs(&f[at + stride_], limbs) * (at / stride_ + 1) % residues_.p(),
                &slope[at]);
  }
  return trimmed(std::move(slope));
}

Flat PolynomialRing::monic(const Flat& f) const { return multiply(f, invert_leading(f)); }

Flat PolynomialRing::gcd(Flat f, Flat g) const {
  while (!g.empty()) {
    f = divide(std::move(f), g).remainder;
    f.swap(g);
  }
  return monic(f);
}

}  // namespace irred::oracles
