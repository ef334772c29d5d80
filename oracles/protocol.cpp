// Each message is read through the same few checked accessors, so no exception of the JSON library
// gets out. The keys of each op come from its schema.
#include "oracles/protocol.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

namespace irred::oracles {
namespace {

using Json = nlohmann::json;

constexpr std::array<std::string_view, 3> kFieldsNames{"all", "prime", "extension"};
constexpr std::size_t kMaxNameLength = 200;
constexpr std::size_t kMaxExactFields = 256;

std::string as_text(const Json& value, std::string_view key) {
  if (!value.is_string()) refuse_key(key, "must be a string");
  return value.get<std::string>();
}

std::string name_at(const Json& object, const char* key) {
  std::string name = as_text(required_key(object, key), key);
  if (name.empty() || name.size() > kMaxNameLength) refuse_key(key, "must have 1 to 200 bytes");
  if (std::any_of(name.begin(), name.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; })) {
    refuse_key(key, "must have no control characters");
  }
  return name;
}

bool flag_at(const Json& object, const char* key, std::optional<bool> fallback = std::nullopt) {
  if (fallback && optional_key(object, key) == nullptr) return *fallback;
  const Json& value = required_key(object, key);
  if (!value.is_boolean()) refuse_key(key, "must be true or false");
  return value.get<bool>();
}

std::uint64_t word_at(const Json& object, const char* key) {
  const Integer n = read_integer(required_key(object, key), key);
  if (mpz_sizeinbase(n.get_mpz_t(), 2) > 64) refuse_key(key, "must be below 2^64");
  return std::stoull(n.get_str());
}

Json value_json(Type type, const Value& value) {
  if (const bool* flag = std::get_if<bool>(&value)) return *flag;
  if (const Integer* n = std::get_if<Integer>(&value))
    return type == Type::kDegree || type == Type::kCount ? Json(n->get_ui()) : Json(n->get_str());
  if (const auto* list = std::get_if<std::vector<Integer>>(&value)) return integers_json(*list);
  if (std::holds_alternative<std::monostate>(value)) return nullptr;
  Json list = Json::array();
  for (const auto& [f, multiplicity] : std::get<std::vector<Factor>>(value)) {
    // A JSON integer is exact only up to 2^53.
    const Json count =
        multiplicity >> 53 == 0 ? Json(multiplicity) : Json(std::to_string(multiplicity));
    list.push_back({{"coefficients", integers_json(f)}, {"multiplicity", count}});
  }
  return list;
}

void write_values(const std::vector<Parameter>& parameters, const Values& values, Json& object) {
  for (const auto& [key, type, rules] : parameters) {
    object[key] =
        value_json(type, type == Type::kSeed ? Integer(values.word(key)) : values.at(key));
  }
}

std::vector<Factor> read_factors(const Json& list, const char* key, const Integer& order) {
  std::vector<Factor> factors;
  for (const Json& entry : as_list(list, key)) {
    if (!entry.is_object()) refuse_key(key, "must hold objects");
    factors.push_back({read_polynomial(required_key(entry, "coefficients"), "coefficients", order),
                       word_at(entry, "multiplicity")});
    if (factors.back().multiplicity == 0) refuse_key("multiplicity", "must be at least 1");
  }
  return factors;
}

/// `order` is that of the request's field.
Value read_value(const Json& object, const Parameter& parameter, const Integer& order) {
  const auto& [key, type, rules] = parameter;
  if (parameter.is(Parameter::kNullable) && object.contains(key) && object[key].is_null())
    return {};
  if (type == Type::kSeed)
    return Integer(optional_key(object, key) != nullptr ? word_at(object, key) : 0);
  if (type == Type::kFlag) return flag_at(object, key);
  const Json& value = required_key(object, key);
  if (type == Type::kFactors) return read_factors(value, key, order);
  if (type == Type::kPolynomial) {
    Polynomial f = read_polynomial(value, key, order);
    if (parameter.is(Parameter::kPositiveDegree) && f.size() < 2)
      refuse_key(key, "must have degree at least 1");
    if (parameter.is(Parameter::kNonZero) && f.empty()) refuse_key(key, "must not be zero");
    return f;
  }
  if (type == Type::kElements || type == Type::kCurve) {
    std::vector<Integer> list = read_integers(value, key);
    if (type == Type::kCurve && list.size() != 5) refuse_key(key, "must be a1, a2, a3, a4 and a6");
    check_reduced(list, key, order);
    return list;
  }
  Integer n = read_integer(value, key);
  if (type == Type::kElement && n >= order)
    refuse_key(key, "is not reduced: " + printable(n.get_str(), 200));
  if (parameter.is(Parameter::kNonZero) && n == 0) refuse_key(key, "must not be zero");
  if (type == Type::kCount && (n >> 32) != 0) refuse_key(key, "must be below 2^32");
  if (type == Type::kDegree && (n == 0 || (n >> 32) != 0))
    refuse_key(key, "must be at least 1 and below 2^32");
  return n;
}

void read_values(const Json& object, const std::vector<Parameter>& parameters,
                 const FieldModel& field, Values& values) {
  const Integer order = field.order();
  for (const Parameter& parameter : parameters)
    values[parameter.key] = read_value(object, parameter, order);
}

void read_fields(const Json& fields, Routine& routine) {
  routine.exact.clear();
  routine.fields = Routine::Fields::kAll;
  if (!fields.is_array()) {
    const auto* found =
        std::ranges::find(kFieldsNames, fields.is_string() ? fields.get<std::string>() : "");
    if (found == kFieldsNames.end())
      refuse_key("fields", "must be all, prime or extension, or a list of fields");
    routine.fields = static_cast<Routine::Fields>(found - kFieldsNames.begin());
    return;
  }
  if (fields.empty() || fields.size() > kMaxExactFields)
    refuse_key("fields", "must list 1 to " + std::to_string(kMaxExactFields) + " fields");
  for (std::size_t i = 0; i < fields.size(); ++i) {
    try {
      const FieldModel field = read_named_field(fields[i]);
      if (std::ranges::count(routine.exact, field) == 0) routine.exact.push_back(field);
    } catch (const ProtocolError& error) {
      refuse_key("fields", "at index " + std::to_string(i) + ": " + error.what());
    }
  }
}

/// The keys that may stand in hello, for every routine, or in one routine.
Routine with_terms(Routine routine, const Json& object) {
  routine.seeded = flag_at(object, "seeded", routine.seeded);
  routine.uniform = flag_at(object, "uniform", routine.uniform);
  routine.primitive = flag_at(object, "primitive", routine.primitive);
  routine.may_err = flag_at(object, "may_err", routine.may_err);
  routine.monic_only = flag_at(object, "monic_only", routine.monic_only);
  routine.squarefree_only = flag_at(object, "squarefree_only", routine.squarefree_only);
  if (const Json* fields = optional_key(object, "fields")) read_fields(*fields, routine);
  if (const Json* bound = optional_key(object, "max_exponent"))
    routine.max_exponent = read_integer(*bound, "max_exponent");
  for (const auto& [key, bound] :
       {std::pair("max_p", &routine.max_p), std::pair("max_order", &routine.max_order)}) {
    if (const Json* value = optional_key(object, key)) *bound = read_integer(*value, key);
  }
  for (const auto& [key, bound] : {std::pair("min_degree", &routine.min_degree),
                                   std::pair("max_degree", &routine.max_degree)}) {
    if (optional_key(object, key) != nullptr) *bound = word_at(object, key);
  }
  if (routine.min_degree > routine.max_degree) refuse_key("min_degree", "is above \"max_degree\"");
  return routine;
}

Json terms_json(const Routine& routine) {
  Json object = Json::object();
  if (routine.op == "build") object = {{"seeded", routine.seeded}, {"uniform", routine.uniform}};
  if (routine.fields != Routine::Fields::kAll || !routine.name.empty())
    object["fields"] = kFieldsNames.at(static_cast<std::size_t>(routine.fields));
  if (!routine.exact.empty()) object["fields"] = Json::array();
  for (const FieldModel& field : routine.exact) object["fields"].push_back(field_json(field));
  if (routine.max_exponent) object["max_exponent"] = routine.max_exponent->get_str();
  if (routine.primitive) object["primitive"] = true;
  if (routine.may_err) object["may_err"] = true;
  if (routine.monic_only) object["monic_only"] = true;
  if (routine.squarefree_only) object["squarefree_only"] = true;
  if (routine.max_p != 0) object["max_p"] = routine.max_p.get_str();
  if (routine.max_order != 0) object["max_order"] = routine.max_order.get_str();
  if (routine.min_degree != 0) object["min_degree"] = routine.min_degree;
  if (routine.max_degree != UINT64_MAX) object["max_degree"] = routine.max_degree;
  return object;
}

/// Only a constructor makes promises.
Routine named(Routine terms, std::string name, const std::string& op) {
  terms.name = std::move(name);
  terms.op = op;
  if (op != "build") terms.seeded = terms.uniform = terms.primitive = false;
  return terms;
}

Json reply_json(const Reply& reply, std::string_view op) {
  if (reply.status == Reply::Status::kUnsupported) return {{"unsupported", reply.message}};
  if (reply.status == Reply::Status::kError) return {{"error", reply.message}};
  Json object = Json::object();
  write_values(schema_of(op).results, reply, object);
  if (reply.seconds) object["seconds"] = *reply.seconds;
  if (reply.peak_bytes) object["peak_bytes"] = *reply.peak_bytes;
  return object;
}

}  // namespace

bool Routine::serves(const FieldModel& field) const {
  const bool listed = exact.empty() ? field.tower.empty() : std::ranges::count(exact, field) > 0;
  return listed && (max_p == 0 || field.p <= max_p) &&
         (max_order == 0 || field.order() <= max_order) &&
         (fields == Fields::kAll || (fields == Fields::kPrime) == (field.degree() == 1));
}

bool Routine::serves(const FieldModel& field, std::uint64_t degree) const {
  return serves(field) &&
         (!schema_of(op).has_degree() || (min_degree <= degree && degree <= max_degree));
}

bool Routine::serves(const Request& request) const {
  return serves(request.field, request.degree()) && takes_operands(request);
}

bool Routine::takes_operands(const Request& request) const {
  const auto has_its_shape = [&](const Parameter& operand) {
    if (operand.type == Type::kExponent)
      return !max_exponent || request.integer(operand.key) <= *max_exponent;
    if (operand.type != Type::kPolynomial || operand.is(Parameter::kAnyShape)) return true;
    const Polynomial& f = request.polynomial(operand.key);
    return f.empty() ? min_degree == 0 : f.size() > min_degree && (!monic_only || f.back() == 1);
  };
  return std::ranges::all_of(request.schema().operands, has_its_shape);
}

Json request_json(const Request& request) {
  Json object = field_json(request.field);
  object["op"] = request.op;
  if (!request.routine.empty()) object["routine"] = request.routine;
  write_values(request.schema().operands, request, object);
  return object;
}

Request read_request(const Json& object) {
  const Schema* schema = &schema_of(as_text(required_key(object, "op"), "op"));
  Request request(schema->op, read_field(object));
  if (optional_key(object, "routine") != nullptr) request.routine = name_at(object, "routine");
  read_values(object, schema->operands, request.field, request);
  if (const char* broken = schema->broken_rule(request)) throw ProtocolError(broken);
  return request;
}

bool is_valid(const Request& request) try {
  read_request(request_json(request));
  return true;
} catch (const ProtocolError&) {
  return false;
}

std::string to_line(const Request& request) { return one_line(request_json(request)); }

std::string to_line(const Reply& reply, std::string_view op) {
  return one_line(reply_json(reply, op));
}

std::string to_line(const Hello& hello) {
  Json object{{"name", hello.name}, {"version", hello.version}, {"ops", Json::array()}};
  std::set<std::string> ops;
  for (const std::string& op : hello.unknown_ops) object["ops"].push_back(op);
  for (const Routine& routine : hello.routines) {
    if (ops.insert(routine.op).second) object["ops"].push_back(routine.op);
    Json entry = terms_json(routine);
    if (routine.name.empty()) {
      object.update(entry);
      continue;
    }
    entry["name"] = routine.name;
    entry["op"] = routine.op;
    object["routines"].push_back(entry);
  }
  return one_line(object);
}

std::optional<Request> parse_request(std::string_view line) {
  const Json object = parse_object(line);
  if (as_text(required_key(object, "op"), "op") == "hello") return std::nullopt;
  return read_request(object);
}

Hello parse_hello(std::string_view line) {
  const Json object = parse_object(line);
  for (const char* key : {"error", "unsupported"}) {
    if (const Json* why = optional_key(object, key)) {
      refuse_key(key, "in reply to hello: " + printable(as_text(*why, key), 200));
    }
  }
  Hello hello{name_at(object, "name"), "", {}};
  if (const Json* version = optional_key(object, "version")) {
    hello.version = printable(as_text(*version, "version"), kMaxNameLength);
  }
  const Routine overall = with_terms({}, object);
  std::set<std::pair<std::string, std::string>> names;
  std::set<std::string> ops;
  const auto is_known = [&](const std::string& op) {
    if (find_schema(op) == nullptr) hello.unknown_ops.insert(printable(op, kMaxNameLength));
    return find_schema(op) != nullptr;
  };
  if (const Json* routines = optional_key(object, "routines")) {
    for (const Json& entry : as_list(*routines, "routines")) {
      if (!entry.is_object()) refuse_key("routines", "must hold objects");
      const std::string op = as_text(required_key(entry, "op"), "op");
      if (!is_known(op)) continue;
      const std::string name = name_at(entry, "name");
      if (!names.emplace(op, name).second) {
        refuse_key("routines", "lists " + printable(name, kMaxNameLength) + " twice");
      }
      ops.insert(op);
      hello.routines.push_back(named(with_terms(overall, entry), name, op));
    }
  }
  for (const Json& name : as_list(required_key(object, "ops"), "ops")) {
    const std::string op = as_text(name, "ops");
    if (is_known(op) && ops.insert(op).second) hello.routines.push_back(named(overall, "", op));
  }
  for (const Routine& routine : hello.routines) {
    for (const FieldModel& field : routine.exact) {
      const auto serves = [&](const Routine& any) { return any.serves(field); };
      if (!serves(routine) && std::ranges::none_of(hello.routines, serves))
        refuse_key("fields", "lists one of order " + printable(field.order().get_str(), 80) +
                                 ", past \"max_p\" or \"max_order\"");
    }
  }
  return hello;
}

Reply parse_reply(std::string_view line, const Request& request) {
  const Json object = parse_object(line);
  if (const Json* what = optional_key(object, "error")) {
    return {Reply::Status::kError, as_text(*what, "error")};
  }
  if (const Json* why = optional_key(object, "unsupported")) {
    return {Reply::Status::kUnsupported, as_text(*why, "unsupported")};
  }
  Reply reply;
  read_values(object, request.schema().results, request.field, reply);
  if (const Json* seconds = optional_key(object, "seconds")) {
    if (!seconds->is_number() || seconds->get<double>() < 0) {
      refuse_key("seconds", "must be a number that is not negative");
    }
    reply.seconds = seconds->get<double>();
  }
  if (optional_key(object, "peak_bytes") != nullptr) {
    reply.peak_bytes = word_at(object, "peak_bytes");
  }
  return reply;
}

}  // namespace irred::oracles
