// Maps of polynomials that keep the verdict, whatever it is.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "irred/stream.hpp"
#include "properties/inputs/question.hpp"

namespace irred::properties {

/// f(x + c); f(c x); x^d f(1/x); p-th powers of the coefficients; the same field by another
/// modulus; an extension whose degree is prime to d.
inline constexpr std::array<std::string_view, 6> kRelations = {
    "shift", "scaling", "reversal", "frobenius", "change-of-modulus", "coprime-extension"};

/// Whether the relation exists, and is more than the identity, for that field and degree.
bool relation_fits(std::string_view relation, const FieldModel& field, std::uint64_t degree);

/// The image of a test question, with its answer and the image of its factor. For a reversal the
/// constant term must not be zero.
Question related(std::string_view relation, const Question& question, Stream& stream);

}  // namespace irred::properties
