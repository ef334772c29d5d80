// Integers, polynomials and fields in JSON, as the protocol and the stored formats write them. Each
// reader returns a value or throws ProtocolError, in which `key` names the value. A key whose value
// is null counts as absent.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "irred/field_model.hpp"

namespace irred::oracles {

/// A message breaks the protocol. The text names the key and is printable ASCII.
class ProtocolError : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// An adapter's bytes made fit for a message: printable ASCII, with \xNN for any other byte, and
/// cut to about `limit` characters.
std::string printable(std::string_view bytes, std::size_t limit);

[[noreturn]] void refuse_key(std::string_view key, std::string_view complaint);

/// With any bytes that are not UTF-8 replaced.
std::string one_line(const nlohmann::json& value);

/// Null if the key is absent.
const nlohmann::json* optional_key(const nlohmann::json& object, const char* key);
const nlohmann::json& required_key(const nlohmann::json& object, const char* key);
const nlohmann::json& as_list(const nlohmann::json& value, std::string_view key);
void check_reduced(const std::vector<Integer>& values, std::string_view key, const Integer& order);

/// A JSON object, nested no deeper than 64 levels.
nlohmann::json parse_object(std::string_view text);
/// Not negative: a decimal string, or a JSON integer of at most 2^53.
Integer read_integer(const nlohmann::json& value, std::string_view key);
/// A list of decimal strings.
nlohmann::json integers_json(const std::vector<Integer>& values);
std::vector<Integer> read_integers(const nlohmann::json& value, std::string_view key);
/// As read_integers, with each below `order` and the last not zero.
Polynomial read_polynomial(const nlohmann::json& value, std::string_view key, const Integer& order);
/// An object with `p`, and `modulus` or `tower` for an extension field.
nlohmann::json field_json(const FieldModel& field);
/// Checks the shape alone: not that p is prime, nor that the modulus is irreducible.
FieldModel read_field(const nlohmann::json& object);
/// The same for a field that a library or a user names, whose p must be a prime.
FieldModel read_named_field(const nlohmann::json& object);

}  // namespace irred::oracles
