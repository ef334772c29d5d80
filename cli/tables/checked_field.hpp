// The field of an entry. Unlike impl's Field, it may be a tower.
#pragma once

#include <memory>

#include "cli/notation/expression.hpp"

namespace irred::tables {

/// Copies are cheap.
class CheckedField {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): a Field has been checked already.
  CheckedField(const Field& field);
  /// Throws InvalidInput, with the cause, unless that is a field.
  explicit CheckedField(const expression::NamedField& named);

  [[nodiscard]] const expression::NamedField& model() const { return data_->named; }
  [[nodiscard]] const Integer& characteristic() const { return model().p; }
  [[nodiscard]] std::uint64_t degree() const { return model().degree(); }
  [[nodiscard]] const Integer& order() const { return data_->order; }
  /// Of a polynomial over it.
  [[nodiscard]] std::uint64_t max_degree() const { return data_->max_degree; }

 private:
  struct Data {
    expression::NamedField named;
    Integer order;
    std::uint64_t max_degree = 0;
  };
  std::shared_ptr<const Data> data_;
};

}  // namespace irred::tables
