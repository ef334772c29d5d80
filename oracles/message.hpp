// Requests and replies as named, typed values. schema.hpp says which each op has.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "irred/field_model.hpp"
#include "oracles/schema.hpp"

namespace irred::oracles {

struct Factor {
  Polynomial coefficients{};
  std::uint64_t multiplicity = 1;

  bool operator==(const Factor&) const = default;
};

/// Null; a flag; an integer or an element; a polynomial or a list of elements; or factors.
using Value =
    std::variant<std::monostate, bool, Integer, std::vector<Integer>, std::vector<Factor>>;

/// Each reader throws for a key that is absent, or of another type.
class Values {
 public:
  Values() = default;
  Values(std::initializer_list<std::pair<const std::string, Value>> values) : values_(values) {}

  Value& operator[](const std::string& key) { return values_[key]; }
  [[nodiscard]] const Value& at(std::string_view key) const;
  /// Whether it is there, and not null.
  [[nodiscard]] bool has(std::string_view key) const;

  [[nodiscard]] bool flag(std::string_view key) const { return std::get<bool>(at(key)); }
  [[nodiscard]] const Integer& integer(std::string_view key) const {
    return std::get<Integer>(at(key));
  }
  /// A degree or a seed. It is 0 if it is absent.
  [[nodiscard]] std::uint64_t word(std::string_view key) const {
    return has(key) ? integer(key).get_ui() : 0;
  }
  [[nodiscard]] const std::vector<Integer>& list(std::string_view key) const {
    return std::get<std::vector<Integer>>(at(key));
  }
  [[nodiscard]] const Polynomial& polynomial(std::string_view key = "coefficients") const {
    return list(key);
  }
  [[nodiscard]] const std::vector<Factor>& factors() const {
    return std::get<std::vector<Factor>>(at("factors"));
  }

  bool operator==(const Values&) const = default;

 private:
  std::map<std::string, Value, std::less<>> values_;
};

struct Request : Values {
  Request() = default;
  Request(std::string_view name, FieldModel over, Values operands = {}, std::string to = "")
      : Values(std::move(operands)), op(name), field(std::move(over)), routine(std::move(to)) {}

  [[nodiscard]] const Schema& schema() const { return schema_of(op); }
  /// The largest degree that it gives or asks for, or 0. A list of d + 1 elements has degree d.
  [[nodiscard]] std::uint64_t degree() const;
  /// The number of integers in it and in the polynomial that it asks for.
  [[nodiscard]] std::uint64_t length() const;

  bool operator==(const Request&) const = default;

  std::string op;
  FieldModel field{};
  std::string routine;  ///< Empty leaves the choice to the adapter.
};

struct Reply : Values {
  enum class Status { kAnswer, kUnsupported, kError };

  using Values::Values;
  Reply(Status how, std::string why) : status(how), message(std::move(why)) {}

  bool operator==(const Reply&) const = default;

  Status status = Status::kAnswer;
  std::string message;                      ///< Why it is unsupported, or what went wrong.
  std::optional<double> seconds;            ///< CPU time of the library's call alone.
  std::optional<std::uint64_t> peak_bytes;  ///< The adapter's largest resident set so far.
};

}  // namespace irred::oracles
