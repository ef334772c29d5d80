// The candidates of a search: the monic polynomials of one degree that have a constant term and a
// given number of terms, in the seed's order or from the smallest coefficients up.
#pragma once

#include <optional>

#include "irred/stream.hpp"

namespace irred::search {

using Exponents = std::vector<std::uint64_t>;

/// The terms below the top one, ascending from the constant term.
struct Candidate {
  Exponents exponents;
  std::vector<Element> coefficients;

  [[nodiscard]] Polynomial polynomial(std::uint64_t degree) const;
};

/// The exponents that a candidate may have, lowest first. Of binomials and trinomials it leaves out
/// those that a theorem shows to fail whatever their coefficients.
class Supports {
 public:
  /// For 2 <= terms <= degree + 1.
  Supports(const FieldSpec& field, std::uint64_t degree, std::uint64_t terms, bool primitive,
           bool normal);

  [[nodiscard]] const Integer& count() const { return count_; }
  [[nodiscard]] Exponents at(Integer rank) const;

 private:
  std::uint64_t degree_, terms_;
  bool normal_;
  Exponents middles_;  // Of the trinomials.
  Integer count_;
};

class Candidates {
 public:
  virtual ~Candidates() = default;
  /// Each comes once. No value after the last.
  virtual std::optional<Candidate> next() = 0;
};

class ShuffledCandidates : public Candidates {
 public:
  /// There must be at least one support.
  ShuffledCandidates(const Integer& q, Supports supports, Stream stream);
  std::optional<Candidate> next() override;

 private:
  Integer units_;
  Supports supports_;
  Integer count_, start_, step_, index_ = 0;
};

/// By the largest coefficient, then by the exponents. Residues come in the order -1, 1, -2, 2, ...,
/// and the elements of an extension by the largest of their coordinates.
class SmallCandidates : public Candidates {
 public:
  /// There must be at least one support. Over an extension of GF(2), those that lie over GF(2) are
  /// left out. `generator` is the coordinate of the top level's generator.
  SmallCandidates(FieldSpec field, Supports supports, std::uint64_t generator = 1);
  std::optional<Candidate> next() override;

 private:
  using Ranks = std::vector<std::size_t>;
  const Element& element(std::size_t rank);

  FieldSpec field_;
  Integer units_;
  Supports supports_;
  std::vector<Element> elements_;  // The first few that are not zero.
  Ranks coordinates_;              // Of the next of them, from the one that moves fastest.
  std::vector<Integer> weights_;   // The power of p at which each stands.
  Integer support_ = 0;
  Ranks coefficients_;
};

}  // namespace irred::search
