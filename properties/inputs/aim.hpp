// What a user has asked a run to keep to. An empty list is no limit.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "irred/field_model.hpp"

namespace irred::properties {

struct Aim {
  std::set<std::string> ops{};
  std::set<Integer> orders{};
  std::optional<std::uint64_t> max_degree{};
  std::set<FieldModel> models{};  ///< Fields given with their moduli, each as `up_to` gives it.

  [[nodiscard]] bool names_fields() const { return !orders.empty() || !models.empty(); }
  [[nodiscard]] bool takes(const std::string& op) const { return ops.empty() || ops.contains(op); }
  [[nodiscard]] bool takes(const FieldModel& field, std::uint64_t degree) const {
    return (!names_fields() || orders.contains(field.order()) ||
            models.contains(field.up_to(kMaxTowerHeight))) &&
           degree <= max_degree.value_or(degree);
  }
  bool operator==(const Aim&) const = default;
};

}  // namespace irred::properties
