// Polynomials whose answer is known by construction. Random polynomials are nearly all easy, since
// most have a small factor; each kind here is one that some weakened test gets wrong.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "irred/irred.hpp"
#include "irred/stream.hpp"
#include "oracles/elements.hpp"
#include "properties/inputs/question.hpp"

namespace irred::properties {

struct Kind {
  std::string_view name;
  std::string_view reason;  ///< Why it is worth asking.
  /// The answer for the whole kind. With no value the reference decides each polynomial.
  std::optional<bool> irreducible;
  /// Whether the kind has a polynomial of that degree, at a reasonable cost.
  bool (*fits)(const FieldModel& field, std::uint64_t degree);
  /// A question with its answer, where `fits` holds.
  Question (*make)(const Field& field, std::uint64_t degree, Stream& stream);
  /// In place of `make`: operands that are chosen in the field's own coordinates.
  std::function<oracles::Values(const oracles::Elements&, Stream&)> operands{};
};

/// A question of that kind for the op, over any model of a field.
Question make_question(const std::string& op, const Kind& kind, const FieldModel& field,
                       std::uint64_t degree, Stream& stream);

template <std::uint64_t kLeast>
bool from_degree(const FieldModel& /*field*/, std::uint64_t degree) {
  return degree >= kLeast;
}

/// For a test of irreducibility.
const std::vector<Kind>& input_kinds();
/// Monic polynomials to factor, most of them with their factors. In products.cpp.
const std::vector<Kind>& product_kinds();
/// Null for an unknown name.
const Kind* find_kind(std::string_view name, const std::vector<Kind>& kinds = input_kinds());

}  // namespace irred::properties
