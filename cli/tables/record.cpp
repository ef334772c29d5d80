#include "cli/tables/record.hpp"

#include <nlohmann/json.hpp>

#include "oracles/json_values.hpp"

namespace irred::tables {
namespace {

using nlohmann::json;

json json_or_null(const std::optional<bool>& value) { return value ? json(*value) : json(); }

}  // namespace

std::string stored_line(const Record& record) {
  json object{{"index", record.index},
              {"input", record.input},
              {"line", record.line},
              {"verdict", record.verdict},
              {"text", record.text}};
  if (record.is_entry()) {
    object["field"] = record.field;
    object["degree"] = record.degree;
    object["factor"] = oracles::integers_json(record.factor);
    object["factor_text"] = record.factor_text;
    object["primitive"] = json_or_null(record.primitive);
    object["oracles"] = record.oracles;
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
    if (!object.at("primitive").is_null()) record.primitive = object["primitive"].get<bool>();
    object.at("oracles").get_to(record.oracles);
    return record;
  } catch (const json::exception& error) {
    throw InvalidInput(oracles::printable(error.what(), 200));
  }
}

std::string printed_json(const Record& record, const std::string& file, bool primitive) {
  json object{{"file", file},
              {"line", record.line},
              {"field", record.field},
              {"degree", record.degree},
              {"verdict", record.verdict}};
  if (!record.factor.empty()) object["factor"] = oracles::integers_json(record.factor);
  if (primitive) object["primitive"] = json_or_null(record.primitive);
  if (!record.oracles.empty()) object["oracles"] = record.oracles;
  return oracles::one_line(object);
}

}  // namespace irred::tables
