// Each message is read through the same few checked accessors, so no exception of the JSON library
// gets out. The keys of each op stand in one table.
#include "oracles/protocol.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

namespace irred::oracles {
namespace {

using Json = nlohmann::json;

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

/// One key of a request or a reply. `order` is that of the request's field.
template <class Message>
struct Key {
  const char* name;
  Json (*write)(const Message& message);
  void (*read)(const Json& object, const char* key, const Integer& order, Message& message);
};

template <class Message, Polynomial Message::* kMember, std::size_t kLeastSize = 0>
Key<Message> polynomial_key(const char* name) {
  return {name, [](const Message& message) { return integers_json(message.*kMember); },
          [](const Json& object, const char* key, const Integer& order, Message& message) {
            message.*kMember = read_polynomial(required_key(object, key), key, order);
            if ((message.*kMember).size() < kLeastSize)
              refuse_key(key, "must have degree at least 1");
          }};
}

template <bool Reply::* kMember>
Key<Reply> verdict_key(const char* name) {
  return {name, [](const Reply& reply) { return Json(reply.*kMember); },
          [](const Json& object, const char* key, const Integer&, Reply& reply) {
            reply.*kMember = flag_at(object, key);
          }};
}

void read_degree(const Json& object, const char* key, const Integer& /*order*/, Request& request) {
  request.degree = word_at(object, key);
  if (request.degree == 0 || request.degree >> 32 != 0)
    refuse_key(key, "must be at least 1 and below 2^32");
}

void read_seed(const Json& object, const char* key, const Integer& /*order*/, Request& request) {
  if (optional_key(object, key) != nullptr) request.seed = word_at(object, key);
}

void read_curve(const Json& object, const char* key, const Integer& order, Request& request) {
  const std::vector<Integer> curve = read_integers(required_key(object, key), key);
  if (curve.size() != request.curve.size()) refuse_key(key, "must be a1, a2, a3, a4 and a6");
  check_reduced(curve, key, order);
  std::copy(curve.begin(), curve.end(), request.curve.begin());
}

void read_count(const Json& object, const char* key, const Integer& /*order*/, Reply& reply) {
  reply.count = read_integer(required_key(object, key), key);
}

void read_root(const Json& object, const char* key, const Integer& order, Reply& reply) {
  if (!object.contains(key)) refuse_key(key, "is missing");
  if (!object[key].is_null()) reply.root = read_polynomial(object[key], key, order);
}

void read_exponent(const Json& object, const char* key, const Integer& /*order*/,
                   Request& request) {
  request.exponent = read_integer(required_key(object, key), key);
}

void read_roots(const Json& object, const char* key, const Integer& order, Reply& reply) {
  reply.roots = read_integers(required_key(object, key), key);
  check_reduced(reply.roots, key, order);
}

Json write_factors(const Reply& reply) {
  Json list = Json::array();
  for (const auto& [f, multiplicity] : reply.factors) {
    list.push_back({{"coefficients", integers_json(f)}, {"multiplicity", multiplicity}});
  }
  return list;
}

void read_factors(const Json& object, const char* key, const Integer& order, Reply& reply) {
  for (const Json& entry : as_list(required_key(object, key), key)) {
    if (!entry.is_object()) refuse_key(key, "must hold objects");
    reply.factors.push_back(
        {read_polynomial(required_key(entry, "coefficients"), "coefficients", order),
         word_at(entry, "multiplicity")});
    if (reply.factors.back().multiplicity == 0) refuse_key("multiplicity", "must be at least 1");
  }
}

struct OpRow {
  std::string_view name;
  std::vector<Key<Request>> request;
  Key<Reply> answer;
};

/// In the order of Op.
const std::vector<OpRow>& op_table() {
  using Asked = const Request&;
  using Said = const Reply&;
  static const auto given = polynomial_key<Request, &Request::coefficients>("coefficients");
  static const auto extension = polynomial_key<Request, &Request::extension, 2>("extension");
  static const auto proper = polynomial_key<Request, &Request::coefficients, 2>("coefficients");
  static const auto other = polynomial_key<Request, &Request::other>("other");
  static const Key<Reply> factors = {"factors", write_factors, read_factors};
  static const auto made = polynomial_key<Reply, &Reply::coefficients>("coefficients");
  static const std::vector<OpRow> table = {
      {"test", {given}, verdict_key<&Reply::irreducible>("irreducible")},
      {"build",
       {{"degree", [](Asked r) { return Json(r.degree); }, read_degree},
        {"seed", [](Asked r) { return Json(std::to_string(r.seed)); }, read_seed}},
       made},
      {"count",
       {{"curve", [](Asked r) { return integers_json({r.curve.begin(), r.curve.end()}); },
         read_curve}},
       {"count", [](Said r) { return Json(r.count.get_str()); }, read_count}},
      {"root",
       {given, extension},
       {"root", [](Said r) { return r.root ? integers_json(*r.root) : Json(); }, read_root}},
      {"primitive", {given}, verdict_key<&Reply::primitive>("primitive")},
      {"factor", {proper}, factors},
      {"squarefree", {proper}, factors},
      {"roots", {proper}, {"roots", [](Said r) { return integers_json(r.roots); }, read_roots}},
      {"gcd", {given, other}, made},
      {"multiply", {given, other}, made},
      {"powmod",
       {given,
        {"exponent", [](Asked r) { return Json(r.exponent.get_str()); }, read_exponent},
        polynomial_key<Request, &Request::other, 2>("other")},
       made},
      {"minpoly", {given, extension}, made}};
  return table;
}

const OpRow& row_of(Op op) { return op_table().at(static_cast<std::size_t>(op)); }

/// The keys that may stand in hello, for every routine, or in one routine.
Routine with_terms(Routine routine, const Json& object) {
  routine.seeded = flag_at(object, "seeded", routine.seeded);
  routine.uniform = flag_at(object, "uniform", routine.uniform);
  routine.primitive = flag_at(object, "primitive", routine.primitive);
  routine.may_err = flag_at(object, "may_err", routine.may_err);
  routine.monic_only = flag_at(object, "monic_only", routine.monic_only);
  routine.squarefree_only = flag_at(object, "squarefree_only", routine.squarefree_only);
  if (const Json* fields = optional_key(object, "fields")) {
    const auto* found =
        std::find(kFieldsNames.begin(), kFieldsNames.end(), as_text(*fields, "fields"));
    if (found == kFieldsNames.end()) refuse_key("fields", "must be all, prime or extension");
    routine.fields = static_cast<Routine::Fields>(found - kFieldsNames.begin());
  }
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
  if (routine.op == Op::kBuild) object = {{"seeded", routine.seeded}, {"uniform", routine.uniform}};
  if (routine.fields != Routine::Fields::kAll || !routine.name.empty())
    object["fields"] = kFieldsNames.at(static_cast<std::size_t>(routine.fields));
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
Routine named(Routine terms, std::string name, Op op) {
  terms.name = std::move(name);
  terms.op = op;
  if (op != Op::kBuild) terms.seeded = terms.uniform = terms.primitive = false;
  return terms;
}

Json reply_json(const Reply& reply, Op op) {
  if (reply.status == Reply::Status::kUnsupported) return {{"unsupported", reply.message}};
  if (reply.status == Reply::Status::kError) return {{"error", reply.message}};
  Json object = Json::object();
  object[row_of(op).answer.name] = row_of(op).answer.write(reply);
  if (reply.seconds) object["seconds"] = *reply.seconds;
  if (reply.peak_bytes) object["peak_bytes"] = *reply.peak_bytes;
  return object;
}

}  // namespace

std::string_view op_name(Op op) { return row_of(op).name; }

std::vector<std::string> op_names() {
  std::vector<std::string> names;
  for (const OpRow& row : op_table()) names.emplace_back(row.name);
  return names;
}

std::optional<Op> find_op(std::string_view name) {
  const auto found = std::ranges::find(op_table(), name, &OpRow::name);
  if (found == op_table().end()) return std::nullopt;
  return static_cast<Op>(found - op_table().begin());
}

Json request_json(const Request& request) {
  Json object = field_json(request.field);
  object["op"] = op_name(request.op);
  if (!request.routine.empty()) object["routine"] = request.routine;
  for (const auto& key : row_of(request.op).request) object[key.name] = key.write(request);
  return object;
}

Request read_request(const Json& object) {
  const std::optional<Op> op = find_op(as_text(required_key(object, "op"), "op"));
  if (!op) refuse_key("op", "names no op of the protocol");
  Request request{*op, read_field(object)};
  if (optional_key(object, "routine") != nullptr) request.routine = name_at(object, "routine");
  for (const auto& key : row_of(*op).request)
    key.read(object, key.name, request.field.order(), request);
  return request;
}

std::string to_line(const Request& request) { return one_line(request_json(request)); }

std::string to_line(const Reply& reply, Op op) { return one_line(reply_json(reply, op)); }

std::string to_line(const Hello& hello) {
  Json object{{"name", hello.name}, {"version", hello.version}, {"ops", Json::array()}};
  std::set<Op> ops;
  for (const Routine& routine : hello.routines) {
    if (ops.insert(routine.op).second) object["ops"].push_back(op_name(routine.op));
    Json entry = terms_json(routine);
    if (routine.name.empty()) {
      object.update(entry);
      continue;
    }
    entry["name"] = routine.name;
    entry["op"] = op_name(routine.op);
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
  std::set<std::pair<Op, std::string>> names;
  std::set<Op> ops;
  if (const Json* routines = optional_key(object, "routines")) {
    for (const Json& entry : as_list(*routines, "routines")) {
      if (!entry.is_object()) refuse_key("routines", "must hold objects");
      const std::optional<Op> op = find_op(as_text(required_key(entry, "op"), "op"));
      if (!op) continue;  // It is of a later protocol.
      const std::string name = name_at(entry, "name");
      if (!names.emplace(*op, name).second) {
        refuse_key("routines", "lists " + printable(name, kMaxNameLength) + " twice");
      }
      ops.insert(*op);
      hello.routines.push_back(named(with_terms(overall, entry), name, *op));
    }
  }
  for (const Json& name : as_list(required_key(object, "ops"), "ops")) {
    const std::optional<Op> op = find_op(as_text(name, "ops"));
    if (op && ops.insert(*op).second) hello.routines.push_back(named(overall, "", *op));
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
  const Key<Reply>& answer = row_of(request.op).answer;
  answer.read(object, answer.name, request.field.order(), reply);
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
