#include "cli/tables/record.hpp"

#include <nlohmann/json.hpp>

#include "oracles/json_values.hpp"

namespace irred::tables {
namespace {

using nlohmann::json;

json json_or_null(const std::optional<bool>& value) { return value ? json(*value) : json(); }

std::optional<bool> bool_or_none(const json& value) {
  return value.is_null() ? std::nullopt : std::optional(value.get<bool>());
}

json claim_json(const Claim& claim) {
  json object;
  object["holds"] = json_or_null(claim.holds);
  if (!claim.remark.empty()) object["remark"] = claim.remark;
  if (!claim.counterexample.empty()) {
    object["counterexample"] = oracles::integers_json(claim.counterexample);
  }
  return object;
}

Claim read_claim(const json& object) {
  Claim claim{bool_or_none(object.at("holds"))};
  if (object.contains("remark")) claim.remark = object["remark"];
  if (object.contains("counterexample")) {
    claim.counterexample = oracles::read_integers(object["counterexample"], "counterexample");
  }
  return claim;
}

// What is stored and printed under the same keys.
json shared_json(const Record& record, bool stored) {
  json object{{"line", record.line},
              {"verdict", record.verdict},
              {"field", record.field},
              {"degree", record.degree}};
  const Source& source = record.source;
  if (source.column != 0) object["column"] = source.column;
  for (const auto& [key, text] : {std::pair(stored ? "written" : "text", &source.text),
                                  {"polynomial", &source.polynomial},
                                  {"label", &source.label},
                                  {"comment", &source.comment},
                                  {"unfactored", &record.unfactored}}) {
    if (!text->empty()) object[key] = *text;
  }
  if (record.probable) object["probable"] = true;
  return object;
}

}  // namespace

Claim Record::claim(const std::string& name) const {
  if (const auto found = claims.find(name); found != claims.end()) return found->second;
  const bool failed = (verdict != "irreducible" && verdict != "undecided") || primitive == false;
  return failed ? Claim{false} : Claim{};
}

std::string stored_line(const Record& record) {
  json object = record.is_entry() ? shared_json(record, true)
                                  : json{{"line", record.line}, {"verdict", record.verdict}};
  object.update({{"index", record.index}, {"input", record.input}, {"text", record.text}});
  if (record.is_entry()) {
    object["factor"] = oracles::integers_json(record.factor);
    object["factor_text"] = record.factor_text;
    object["primitive"] = json_or_null(record.primitive);
    object["oracles"] = record.oracles;
    if (!record.source.reading.empty()) object["reading"] = record.source.reading;
    for (const auto& [name, claim] : record.claims) object[name] = claim_json(claim);
  }
  return oracles::one_line(object);
}

Record parse_stored_line(std::string_view line) {
  const json object = oracles::parse_object(line);
  try {
    Record record{object.at("index"), object.at("input"), object.at("line"), object.at("verdict"),
                  object.at("text")};
    if (!record.is_entry()) return record;
    record.field = object.at("field");
    record.degree = object.at("degree");
    record.factor = oracles::read_integers(object.at("factor"), "factor");
    record.factor_text = object.at("factor_text");
    record.primitive = bool_or_none(object.at("primitive"));
    record.probable = object.value("probable", false);
    record.unfactored = object.value("unfactored", "");
    record.source = {object.value("column", std::uint64_t{0}),
                     object.value("written", ""),
                     object.value("label", ""),
                     object.value("polynomial", ""),
                     object.value("comment", ""),
                     object.value("reading", "")};
    for (const char* name : kClaimNames) {
      if (object.contains(name)) record.claims[name] = read_claim(object[name]);
    }
    object.at("oracles").get_to(record.oracles);
    return record;
  } catch (const json::exception& error) {
    throw InvalidInput(oracles::printable(error.what(), 200));
  }
}

std::string printed_json(const Record& record, const std::string& file, bool primitive,
                         const std::vector<std::string>& claims) {
  json object = shared_json(record, false);
  object["file"] = file;
  if (!record.factor.empty()) object["factor"] = oracles::integers_json(record.factor);
  if (primitive) object["primitive"] = json_or_null(record.primitive);
  for (const std::string& name : claims) {
    Claim claim = record.claim(name);
    // Compatibility is only half of that claim.
    if (name == kConway && claim.holds == true && !record.primitive) claim.holds.reset();
    object[name] = claim_json(claim);
  }
  if (!record.oracles.empty()) object["oracles"] = record.oracles;
  return oracles::one_line(object);
}

}  // namespace irred::tables
