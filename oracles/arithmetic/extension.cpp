#include "oracles/arithmetic/extension.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include "oracles/arithmetic/polynomial_ring.hpp"

namespace irred::oracles {

std::shared_ptr<const Extension> Extension::of(const FieldModel& field) {
  constexpr std::size_t kMostRemembered = 512;
  static std::mutex mutex;
  static std::map<FieldModel, std::shared_ptr<const Extension>> remembered;
  std::unique_lock lock(mutex);
  if (const auto found = remembered.find(field); found != remembered.end()) return found->second;
  lock.unlock();
  auto made = std::make_shared<const Extension>(field);
  lock.lock();
  if (remembered.size() >= kMostRemembered) remembered.clear();
  return remembered[field] = made;
}

Extension::Extension(const FieldModel& field) : w_(field.degree()) {
  const std::vector<Polynomial> levels = field.levels();
  const std::size_t degree = levels.back().size() - 1;
  base_ = std::make_shared<const PolynomialRing>(field.up_to(levels.size() - 1));
  modulus_ = base_->from_plain(levels.back());
  width_ = base_->width() * (2 * degree - 1);
  if (levels.size() == 1) {
    reciprocal_ = base_->divide(base_->monomial(2 * w_ - 2), modulus_).quotient;
    return;
  }
  columns_ = {0};
  for (std::size_t level = 0, step = 1; level < levels.size(); ++level) {
    const std::size_t below = columns_.size();
    const std::size_t e = levels[level].size() - 1;
    for (std::size_t j = below; j < e * below; ++j) columns_.push_back(columns_[j - below] + step);
    step *= 2 * e - 1;
  }
  const Residues& residues = base_->residues();
  layout_ = residues.layout(width_, w_);
  for (std::size_t column = 0; column < width_; ++column) {
    Limbs lower(base_->width() * residues.limbs());
    lower[column % base_->width() * residues.limbs()] = 1;
    Flat monomial = base_->multiply(base_->monomial(column / base_->width()),
                                    base_->reduce_rows(std::move(lower)));
    monomial = base_->divide(std::move(monomial), modulus_).remainder;
    monomial.resize(w_ * residues.limbs());
    monomials_.push_back(residues.pack({monomial.data(), 1, w_, w_}, layout_));
  }
}

Grid Extension::spread(const Grid& elements, Limbs& room) const {
  if (columns_.empty()) return elements;
  const std::size_t limbs = base_->residues().limbs();
  const std::size_t columns = columns_.back() + 1;
  room.assign(elements.rows * columns * limbs, 0);
  for (std::size_t i = 0; i < elements.rows; ++i) {
    for (std::size_t j = 0; j < w_; ++j) {
      std::copy_n(elements.data + (i * elements.pitch + j) * limbs, limbs,
                  &room[(i * columns + columns_[j]) * limbs]);
    }
  }
  return {room.data(), elements.rows, columns, columns};
}

Limbs Extension::reduce(const Limbs& rows) const {
  const std::size_t count = rows.size() / (width_ * base_->residues().limbs());
  return columns_.empty() ? reduce_by_barrett(rows, count) : reduce_by_table(rows, count);
}

// This is exact for polynomials: a row c has the quotient ((c div z^w) * reciprocal) div z^(w - 2).
Limbs Extension::reduce_by_barrett(const Limbs& rows, std::size_t count) const {
  const Residues& residues = base_->residues();
  const std::size_t stride = w_ * residues.limbs();
  const Limbs quotients =
      residues.product({rows.data() + stride, count, w_ - 1, width_},
                       {reciprocal_.data(), 1, w_ - 1, 0}, {0, count, w_ - 2, w_ - 1});
  const Limbs multiples = residues.product({quotients.data(), count, w_ - 1, w_ - 1},
                                           {modulus_.data(), 1, w_, 0}, {0, count, 0, w_});
  Limbs reduced(count * stride);
  for (std::size_t i = 0; i < count; ++i)
    std::copy_n(&rows[i * width_ * residues.limbs()], stride, &reduced[i * stride]);
  residues.subtract(reduced.data(), multiples.data(), count * w_);
  return reduced;
}

Limbs Extension::reduce_by_table(const Limbs& rows, std::size_t count) const {
  const Residues& residues = base_->residues();
  const std::size_t limbs = residues.limbs();
  Limbs reduced;
  for (std::size_t i = 0; i < count; ++i) {
    Integer sum;
    for (std::size_t column = 0; column < width_; ++column) {
      mpz_t residue;
      mpz_roinit_n(residue, &rows[(i * width_ + column) * limbs], static_cast<mp_size_t>(limbs));
      mpz_addmul(sum.get_mpz_t(), monomials_[column].get_mpz_t(), residue);
    }
    const Limbs row = residues.unpack(sum, layout_, {0, 1, 0, w_});
    reduced.insert(reduced.end(), row.begin(), row.end());
  }
  return reduced;
}

}  // namespace irred::oracles
