#include "oracles/json_values.hpp"

#include <nlohmann/json.hpp>

namespace irred::oracles {
namespace {

using Json = nlohmann::json;

constexpr int kMaxDepth = 64;
constexpr std::size_t kMaxFieldBits = std::size_t{1} << 20;  // Bounds the cost of computing q.
// Those of impl/, which makes the polynomials that are asked about.
constexpr std::size_t kMaxNamedBits = 8192;
constexpr std::size_t kMaxNamedDegree = 2048;

/// Copying and printing JSON recurse, and the parser takes a zero byte for the end of its input.
void check_nesting(std::string_view text) {
  if (text.find('\0') != std::string_view::npos) throw ProtocolError("not JSON: a zero byte");
  std::int64_t depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') quoted = !quoted;
    if (quoted && c == '\\') ++i;
    if (quoted) continue;
    if (c == ']' || c == '}') --depth;
    if ((c == '[' || c == '{') && ++depth > kMaxDepth) throw ProtocolError("nested too deeply");
  }
}

}  // namespace

void refuse_key(std::string_view key, std::string_view complaint) {
  throw ProtocolError('"' + std::string(key) + "\" " + std::string(complaint));
}

std::string one_line(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

const Json* optional_key(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

const Json& required_key(const Json& object, const char* key) {
  const Json* value = optional_key(object, key);
  if (value == nullptr) refuse_key(key, "is missing");
  return *value;
}

const Json& as_list(const Json& value, std::string_view key) {
  if (!value.is_array()) refuse_key(key, "must be a list");
  return value;
}

void check_reduced(const std::vector<Integer>& values, std::string_view key, const Integer& order) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i] >= order) refuse_key(key, "is not reduced at index " + std::to_string(i));
  }
}

std::string printable(std::string_view bytes, std::size_t limit) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string text;
  for (const char c : bytes) {
    if (text.size() >= limit) return text + "...";
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= ' ' && byte < 0x7f) {
      text += c;
    } else {
      text += {'\\', 'x', kHex[byte / 16], kHex[byte % 16]};
    }
  }
  return text;
}

Json parse_object(std::string_view text) {
  check_nesting(text);
  Json object = Json::parse(text, nullptr, false);
  if (!object.is_object()) throw ProtocolError("not a JSON object: " + printable(text, 80));
  return object;
}

Integer read_integer(const Json& value, std::string_view key) {
  if (value.is_number_integer() && value >= 0 &&
      value.get<std::uint64_t>() <= std::uint64_t{1} << 53) {
    return Integer(value.dump(), 10);
  }
  const auto* text = value.get_ptr<const std::string*>();
  if (text == nullptr || text->empty() ||
      text->find_first_not_of("0123456789") != std::string::npos) {
    refuse_key(key, "needs decimal strings without a sign, not " + printable(one_line(value), 40));
  }
  return Integer(*text, 10);
}

Json integers_json(const std::vector<Integer>& values) {
  Json list = Json::array();
  for (const Integer& value : values) list.push_back(value.get_str());
  return list;
}

std::vector<Integer> read_integers(const Json& value, std::string_view key) {
  std::vector<Integer> values;
  values.reserve(value.size());
  for (const Json& entry : as_list(value, key)) values.push_back(read_integer(entry, key));
  return values;
}

Polynomial read_polynomial(const Json& value, std::string_view key, const Integer& order) {
  Polynomial f = read_integers(value, key);
  check_reduced(f, key, order);
  if (!f.empty() && f.back() == 0) refuse_key(key, "must not end in zero");
  return f;
}

Json field_json(const FieldModel& field) {
  Json object{{"p", field.p.get_str()}};
  if (!field.modulus.empty()) object["modulus"] = integers_json(field.modulus);
  for (const Polynomial& level : field.tower) object["tower"].push_back(integers_json(level));
  return object;
}

FieldModel read_field(const Json& object) {
  FieldModel field{read_integer(required_key(object, "p"), "p"), {}};
  if (field.p < 2) refuse_key("p", "must be at least 2");
  const auto require_small = [&] {
    if (mpz_sizeinbase(field.p.get_mpz_t(), 2) * field.degree() > kMaxFieldBits)
      refuse_key("p", "and the modulus give a field of more than 2^20 bits");
  };
  const auto read_modulus = [&](const Json& value, const char* key) {
    require_small();
    Polynomial modulus = read_polynomial(value, key, field.order());
    if (modulus.size() < 3 || modulus.back() != 1)
      refuse_key(key, "must be monic, of degree at least 2");
    return modulus;
  };
  if (const Json* modulus = optional_key(object, "modulus"))
    field.modulus = read_modulus(*modulus, "modulus");
  if (const Json* tower = optional_key(object, "tower")) {
    if (!field.modulus.empty()) refuse_key("tower", "cannot stand beside \"modulus\"");
    if (as_list(*tower, "tower").empty() || tower->size() > kMaxTowerHeight)
      refuse_key("tower", "must have 1 to " + std::to_string(kMaxTowerHeight) + " levels");
    for (const Json& level : *tower) field.tower.push_back(read_modulus(level, "tower"));
    if (field.is_tall() && field.degree() > kMaxTowerDegree)
      refuse_key("tower",
                 "must have degree at most " + std::to_string(kMaxTowerDegree) + " over F_p");
  }
  require_small();
  return field;
}

FieldModel read_named_field(const Json& object) {
  if (!object.is_object()) throw ProtocolError("a field must be an object with \"p\"");
  FieldModel field = read_field(object);
  if (mpz_sizeinbase(field.order().get_mpz_t(), 2) > kMaxNamedBits ||
      field.degree() > kMaxNamedDegree)
    refuse_key("p", "and the modulus must give q below 2^8192, and a degree of at most 2048");
  if (mpz_probab_prime_p(field.p.get_mpz_t(), 25) == 0)
    refuse_key("p", "must be a prime, and " + printable(field.p.get_str(), 80) + " is composite");
  return field;
}

}  // namespace irred::oracles
