// Each message is read through the same few checked accessors, so no exception of the JSON library
// gets out.
#include "oracles/protocol.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

namespace irred::oracles {
namespace {

using Json = nlohmann::json;

constexpr std::array<std::string_view, 5> kOpNames{"test", "build", "count", "root", "primitive"};
constexpr std::array<std::string_view, 3> kFieldsNames{"all", "prime", "extension"};
constexpr std::size_t kMaxNameLength = 200;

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

Polynomial polynomial_at(const Json& object, const char* key, const FieldSpec& field) {
  return read_polynomial(required_key(object, key), key, field.order());
}

/// No value for an op of a later protocol.
std::optional<Routine> read_routine(const Json& object, const Routine& overall) {
  if (!object.is_object()) refuse_key("routines", "must hold objects");
  const std::optional<Op> op = find_op(as_text(required_key(object, "op"), "op"));
  if (!op) return std::nullopt;
  Routine routine{name_at(object, "name"), *op};
  routine.seeded = flag_at(object, "seeded", overall.seeded) && *op == Op::kBuild;
  routine.uniform = flag_at(object, "uniform", overall.uniform) && *op == Op::kBuild;
  routine.may_err = flag_at(object, "may_err", false);
  if (const Json* fields = optional_key(object, "fields")) {
    const auto* found =
        std::find(kFieldsNames.begin(), kFieldsNames.end(), as_text(*fields, "fields"));
    if (found == kFieldsNames.end()) refuse_key("fields", "must be all, prime or extension");
    routine.fields = static_cast<Routine::Fields>(found - kFieldsNames.begin());
  }
  if (const Json* bound = optional_key(object, "max_p")) {
    routine.max_p = read_integer(*bound, "max_p");
  }
  return routine;
}

void read_answer(const Json& object, const Request& request, Reply& reply) {
  switch (request.op) {
    case Op::kTest:
      reply.irreducible = flag_at(object, "irreducible");
      break;
    case Op::kBuild:
      reply.coefficients = polynomial_at(object, "coefficients", request.field);
      break;
    case Op::kCount:
      reply.count = read_integer(required_key(object, "count"), "count");
      break;
    case Op::kRoot:
      if (!object.contains("root")) refuse_key("root", "is missing");
      if (!object["root"].is_null()) reply.root = polynomial_at(object, "root", request.field);
      break;
    case Op::kPrimitive:
      reply.primitive = flag_at(object, "primitive");
      break;
  }
}

Json reply_json(const Reply& reply, Op op) {
  if (reply.status == Reply::Status::kUnsupported) return {{"unsupported", reply.message}};
  if (reply.status == Reply::Status::kError) return {{"error", reply.message}};
  Json object = Json::object();
  if (op == Op::kTest) object["irreducible"] = reply.irreducible;
  if (op == Op::kBuild) object["coefficients"] = integers_json(reply.coefficients);
  if (op == Op::kCount) object["count"] = reply.count.get_str();
  if (op == Op::kRoot) object["root"] = reply.root ? integers_json(*reply.root) : Json();
  if (op == Op::kPrimitive) object["primitive"] = reply.primitive;
  if (reply.seconds) object["seconds"] = *reply.seconds;
  if (reply.peak_bytes) object["peak_bytes"] = *reply.peak_bytes;
  return object;
}

}  // namespace

std::string_view op_name(Op op) { return kOpNames.at(static_cast<std::size_t>(op)); }

std::optional<Op> find_op(std::string_view name) {
  const auto* found = std::find(kOpNames.begin(), kOpNames.end(), name);
  if (found == kOpNames.end()) return std::nullopt;
  return static_cast<Op>(found - kOpNames.begin());
}

Json request_json(const Request& request) {
  Json object = field_json(request.field);
  object["op"] = op_name(request.op);
  if (!request.routine.empty()) object["routine"] = request.routine;
  if (request.op == Op::kBuild) {
    object["degree"] = request.degree;
    object["seed"] = std::to_string(request.seed);
  } else if (request.op == Op::kCount) {
    object["curve"] = integers_json({request.curve.begin(), request.curve.end()});
  } else {
    object["coefficients"] = integers_json(request.coefficients);
    if (request.op == Op::kRoot) object["extension"] = integers_json(request.extension);
  }
  return object;
}

Request read_request(const Json& object) {
  const std::optional<Op> op = find_op(as_text(required_key(object, "op"), "op"));
  if (!op) refuse_key("op", "must be test, build, count, root or primitive");
  Request request{*op, read_field(object)};
  if (optional_key(object, "routine") != nullptr) request.routine = name_at(object, "routine");
  if (*op == Op::kBuild) {
    request.degree = word_at(object, "degree");
    if (request.degree == 0 || request.degree >> 32 != 0) {
      refuse_key("degree", "must be at least 1 and below 2^32");
    }
    if (optional_key(object, "seed") != nullptr) request.seed = word_at(object, "seed");
  } else if (*op == Op::kCount) {
    const std::vector<Integer> curve = read_integers(required_key(object, "curve"), "curve");
    if (curve.size() != request.curve.size()) refuse_key("curve", "must be a1, a2, a3, a4 and a6");
    check_reduced(curve, "curve", request.field.order());
    std::copy(curve.begin(), curve.end(), request.curve.begin());
  } else {
    request.coefficients = polynomial_at(object, "coefficients", request.field);
  }
  if (*op == Op::kRoot) {
    request.extension = polynomial_at(object, "extension", request.field);
    if (request.extension.size() < 2) refuse_key("extension", "must have degree at least 1");
  }
  return request;
}

std::string to_line(const Request& request) { return one_line(request_json(request)); }

std::string to_line(const Reply& reply, Op op) { return one_line(reply_json(reply, op)); }

std::string to_line(const Hello& hello) {
  Json object{{"name", hello.name}, {"version", hello.version}, {"ops", Json::array()}};
  std::set<Op> ops;
  for (const Routine& routine : hello.routines) {
    if (ops.insert(routine.op).second) object["ops"].push_back(op_name(routine.op));
    Json entry = Json::object();
    if (routine.op == Op::kBuild)
      entry = {{"seeded", routine.seeded}, {"uniform", routine.uniform}};
    if (routine.name.empty()) {
      object.update(entry);
      continue;
    }
    entry["name"] = routine.name;
    entry["op"] = op_name(routine.op);
    entry["fields"] = kFieldsNames.at(static_cast<std::size_t>(routine.fields));
    if (routine.may_err) entry["may_err"] = true;
    if (routine.max_p != 0) entry["max_p"] = routine.max_p.get_str();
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
  const Routine overall{"", Op::kBuild, flag_at(object, "seeded", false),
                        flag_at(object, "uniform", false)};
  std::set<std::pair<Op, std::string>> names;
  std::set<Op> ops;
  if (const Json* routines = optional_key(object, "routines")) {
    for (const Json& entry : as_list(*routines, "routines")) {
      const std::optional<Routine> routine = read_routine(entry, overall);
      if (!routine) continue;
      if (!names.emplace(routine->op, routine->name).second) {
        refuse_key("routines", "lists " + printable(routine->name, kMaxNameLength) + " twice");
      }
      ops.insert(routine->op);
      hello.routines.push_back(*routine);
    }
  }
  for (const Json& name : as_list(required_key(object, "ops"), "ops")) {
    const std::optional<Op> op = find_op(as_text(name, "ops"));
    if (op && ops.insert(*op).second) {
      hello.routines.push_back(*op == Op::kBuild ? overall : Routine{"", *op});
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
  read_answer(object, request, reply);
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
