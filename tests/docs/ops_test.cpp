// The manual's table of ops is generated from their schemas.
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>
#include <string>

#include "oracles/schema.hpp"

namespace irred::oracles {
namespace {

std::string described(const Parameter& parameter) {
  const char* remark = parameter.is(Parameter::kIrreducible)      ? " (irreducible)"
                       : parameter.is(Parameter::kPositiveDegree) ? " (not constant)"
                       : parameter.is(Parameter::kNonZero)        ? " (not zero)"
                       : parameter.is(Parameter::kNullable)       ? " or null"
                                                                  : "";
  return std::string("`") + parameter.key + "`" + remark;
}

std::string row(const Schema& schema) {
  std::string request(schema.phrase);
  for (const Parameter& operand : schema.operands) {
    const std::string place = std::string("{") + operand.key + "}";
    const std::size_t at = request.find(place);
    if (at == std::string::npos) {
      request += ", with " + described(operand);
    } else {
      request.replace(at, place.size(), described(operand));
    }
  }
  std::string reply;
  for (const Parameter& result : schema.results)
    reply += (reply.empty() ? "" : ", ") + described(result);
  return "| `" + std::string(schema.op) + "` | " + request + " | " + reply + " |\n";
}

TEST(Manual, ListsEveryOpWithItsKeys) {
  std::string table = "| Op | irred asks | Reply |\n|---|---|---|\n";
  for (const Schema& schema : schemas()) table += row(schema);
  std::ostringstream page;
  page << std::ifstream(IRRED_SOURCE_DIR "/docs/adapters.md").rdbuf();
  EXPECT_NE(page.str().find("\n\n" + table + "\n"), std::string::npos)
      << "Put this table in docs/adapters.md:\n"
      << table;
}

}  // namespace
}  // namespace irred::oracles
