// What a user has asked a run to keep to. An empty list is no limit.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "irred/types.hpp"

namespace irred::properties {

struct Aim {
  std::set<std::string> ops{};
  std::set<Integer> orders{};
  std::optional<std::uint64_t> max_degree{};

  [[nodiscard]] bool takes(const std::string& op) const { return ops.empty() || ops.contains(op); }
  [[nodiscard]] bool takes(const FieldSpec& field, std::uint64_t degree) const {
    return (orders.empty() || orders.contains(field.order())) &&
           degree <= max_degree.value_or(degree);
  }
  bool operator==(const Aim&) const = default;
};

}  // namespace irred::properties
