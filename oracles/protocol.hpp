// The adapter protocol of docs/adapters.md: hello, and the JSON of every message.
// Readers are strict about every key that they know and ignore the others. Whatever the bytes, they
// return a value or throw ProtocolError.
#pragma once

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "oracles/json_values.hpp"
#include "oracles/message.hpp"

namespace irred::oracles {

inline constexpr std::string_view kHelloRequest = R"({"op":"hello","protocol":1})";

/// One of a library's separate ways to answer an op.
struct Routine {
  enum class Fields { kAll, kPrime, kExtension };

  std::string name{};
  std::string op{};
  bool seeded = false;   ///< Equal requests build equal polynomials.
  bool uniform = false;  ///< All monic irreducibles are equally likely.
  bool may_err = false;  ///< A Monte Carlo test, which may accept a reducible polynomial.
  Fields fields = Fields::kAll;
  Integer max_p = 0;      ///< The largest characteristic that it serves; 0 for no bound.
  Integer max_order = 0;  ///< The same for q.
  std::uint64_t min_degree = 0;
  std::uint64_t max_degree = UINT64_MAX;
  bool monic_only = false;
  bool squarefree_only = false;
  bool primitive = false;           ///< A constructor builds primitive polynomials.
  std::vector<FieldModel> exact{};  ///< If there are any, it serves these fields alone.
  std::optional<Integer> max_exponent{};

  /// False where the routine has said in advance that it does not serve the field. A tower must be
  /// among its exact fields.
  [[nodiscard]] bool serves(const FieldModel& field) const;
  /// The same for a size. The bounds on degrees do not hold for an op that has none.
  [[nodiscard]] bool serves(const FieldModel& field, std::uint64_t degree) const;
  /// The same for a whole request, apart from `squarefree_only`.
  [[nodiscard]] bool serves(const Request& request) const;
  /// Of that, what concerns each operand by itself.
  [[nodiscard]] bool takes_operands(const Request& request) const;
  bool operator==(const Routine&) const = default;
};

struct Hello {
  std::string name;
  std::string version;
  /// Everything that the adapter offers. An op for which it lists no routines appears as one
  /// routine with an empty name and the adapter's overall promises and domain.
  std::vector<Routine> routines;
  std::set<std::string> unknown_ops{};  ///< Misspelt, or of a later protocol.

  bool operator==(const Hello&) const = default;
};

// Whole messages. A line has no newline.
std::string to_line(const Request& request);
std::string to_line(const Hello& hello);
std::string to_line(const Reply& reply, std::string_view op);
/// No value for the hello request.
std::optional<Request> parse_request(std::string_view line);
Hello parse_hello(std::string_view line);
Reply parse_reply(std::string_view line, const Request& request);

/// Whether the other side would accept it.
bool is_valid(const Request& request);

// For other formats that hold a request.
nlohmann::json request_json(const Request& request);
Request read_request(const nlohmann::json& object);

}  // namespace irred::oracles
