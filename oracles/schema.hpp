// What each op of the protocol takes and gives. Encoding, validation, domains, sizes, shrinking and
// printing all follow from this one table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace irred::oracles {

enum class Type {
  kFlag,
  kDegree,  ///< From 1 to 2^32 - 1, as a JSON integer.
  kSeed,    ///< Below 2^64, and 0 if it is absent.
  kCount,   ///< Below 2^32, as a JSON integer.
  kInteger,
  kExponent,  ///< An integer that a routine's `max_exponent` bounds.
  kElement,
  kElements,
  kCurve,  ///< The elements a1, a2, a3, a4 and a6.
  kPolynomial,
  kFactors
};

/// One operand or result.
struct Parameter {
  enum Rule : unsigned {
    kNonZero = 1,
    kPositiveDegree = 2,
    kIrreducible = 4,  ///< Whoever sends it vouches for that.
    kNullable = 8,
    kAnyShape = 16  ///< A routine's `min_degree` and `monic_only` do not speak of it.
  };

  const char* key;
  Type type;
  unsigned rules = 0;

  [[nodiscard]] bool is(Rule rule) const { return (rules & rule) != 0; }
};

class Values;

struct Schema {
  std::string_view op;
  std::string_view phrase;  ///< It follows "asked", and has operands' keys in braces.
  std::vector<Parameter> operands;
  std::vector<Parameter> results;
  /// What is wrong between operands that are each valid, or null.
  const char* (*broken_rule)(const Values&) = [](const Values&) -> const char* { return nullptr; };

  /// The number of operands of that type.
  [[nodiscard]] std::size_t count(Type type) const;
  /// Whether a request has a degree. One that has none is as large as its field.
  [[nodiscard]] bool has_degree() const {
    return count(Type::kPolynomial) + count(Type::kDegree) + count(Type::kElements) > 0;
  }
};

const std::vector<Schema>& schemas();
std::vector<std::string> op_names();
/// Null for an unknown op.
const Schema* find_schema(std::string_view op);
/// Throws ProtocolError for an unknown op.
const Schema& schema_of(std::string_view op);

}  // namespace irred::oracles
