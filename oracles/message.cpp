#include "oracles/message.hpp"

#include <algorithm>

namespace irred::oracles {

const Value& Values::at(std::string_view key) const {
  const auto found = values_.find(key);
  if (found == values_.end()) throw InternalError("no value is named " + std::string(key));
  return found->second;
}

bool Values::has(std::string_view key) const {
  const auto found = values_.find(key);
  return found != values_.end() && !std::holds_alternative<std::monostate>(found->second);
}

std::uint64_t Request::degree() const {
  std::uint64_t most = word("degree");
  for (const Parameter& operand : schema().operands) {
    const bool listed = operand.type == Type::kPolynomial || operand.type == Type::kElements;
    if (!listed || list(operand.key).empty()) continue;
    most = std::max<std::uint64_t>(most, list(operand.key).size() - 1);
  }
  return most;
}

std::uint64_t Request::length() const {
  std::uint64_t total = word("degree");
  for (const Parameter& operand : schema().operands) {
    const bool several = operand.type != Type::kSeed &&
                         std::holds_alternative<std::vector<Integer>>(at(operand.key));
    total += several ? list(operand.key).size() : 1;
  }
  return total;
}

}  // namespace irred::oracles
