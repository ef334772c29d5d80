// impl/ computes over a field of one modulus. So what is wanted over a tower is made over an
// isomorphic field, and carried across. No verdict rests on that: the judges compute in the tower.
#pragma once

#include <memory>

#include "irred/algebra.hpp"
#include "oracles/reference.hpp"

namespace irred::properties {

/// As oracles::reducible_level, but remembered.
std::optional<oracles::ReducibleLevel> reducible_level_of(const FieldModel& field);

/// Throws InvalidInput, with the cause, unless that is a field.
void require_field(const FieldModel& field);

/// A field of one modulus, and an isomorphism from it. Where the model is no taller, that is the
/// identity.
class Flattened {
 public:
  /// Remembered for a while. Throws as require_field does.
  static std::shared_ptr<const Flattened> of(const FieldModel& model);

  explicit Flattened(const FieldModel& model);

  [[nodiscard]] const Field& field() const { return field_; }
  [[nodiscard]] std::vector<Element> to_model(const std::vector<Element>& elements) const;
  [[nodiscard]] std::vector<Element> from_model(const std::vector<Element>& elements) const;

 private:
  // These two are set only for several levels.
  std::shared_ptr<const Flattened> below_;
  std::optional<Isomorphism> top_;
  Field field_;
};

}  // namespace irred::properties
