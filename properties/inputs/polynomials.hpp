// The polynomials and questions that every kind of input is made from.
#pragma once

#include <cstdint>

#include "irred/irred.hpp"
#include "irred/stream.hpp"
#include "properties/inputs/question.hpp"

namespace irred::properties {

/// Uniform among the monic irreducibles of a positive degree.
Polynomial random_irreducible(const Field& field, std::uint64_t degree, Stream& stream);

/// Monic, with uniform coefficients.
Polynomial random_monic(const FieldModel& field, std::uint64_t degree, Stream& stream);

/// Monic, with at most five terms. The constant term is not zero.
Polynomial few_terms(const Field& field, std::uint64_t degree, Stream& stream);

/// Within 8 of 0 or of q, and not 0.
Element small_element(const Field& field, Stream& stream);

/// f(x^k).
Polynomial inflated(const Polynomial& f, std::uint64_t k);

/// The question whether f is irreducible, with the reference's answer.
Question decided(const FieldModel& field, Polynomial f);

/// The monic polynomial of that degree whose other coefficients are the digits of `number`.
Polynomial numbered_polynomial(const Integer& base, std::uint64_t degree, Integer number);

/// An element other than 0, and other than 1 unless the field is GF(2).
Element random_scalar(const Integer& order, Stream& stream);
inline Element random_scalar(const Field& field, Stream& stream) {
  return random_scalar(field.order(), stream);
}

/// The same question about c f.
Question scaled(const Field& field, Question question, const Element& c);

/// A non-zero polynomial divided by its leading coefficient.
Polynomial monic(const Field& field, const Polynomial& f);

}  // namespace irred::properties
