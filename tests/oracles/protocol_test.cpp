// Messages against their documented text, round trips, and what a reader must refuse.
#include "oracles/protocol.hpp"

#include <gtest/gtest.h>

#include "tests/oracles/requests.hpp"

namespace irred::oracles {
namespace {

TEST(Protocol, RequestsHaveTheDocumentedForm) {
  EXPECT_EQ(to_line(about("test", {7, {}}, "", {1, 0, 1})),
            R"({"coefficients":["1","0","1"],"op":"test","p":"7"})");
  EXPECT_EQ(to_line(to_build({2, {1, 1, 1}}, "fast", 12, 5)),
            R"({"degree":12,"modulus":["1","1","1"],"op":"build","p":"2","routine":"fast",)"
            R"("seed":"5"})");
  EXPECT_FALSE(parse_request(kHelloRequest));
}

// Any value that the parameter allows.
Value any_value(const Parameter& parameter, const Integer& order, gmp_randclass& random) {
  const auto below = [&](const Integer& bound) -> Integer { return random.get_z_range(bound); };
  const auto elements = [&](const Integer& length) {
    std::vector<Integer> list(length.get_ui());
    for (Integer& c : list) c = below(order);
    return list;
  };
  const auto polynomial = [&](unsigned least) {
    Polynomial f = elements(least + below(4));
    if (!f.empty()) f.back() = 1 + below(order - 1);
    return f;
  };
  if (parameter.is(Parameter::kNullable) && below(3) == 0) return {};
  switch (parameter.type) {
    case Type::kFlag:
      return below(2) == 0;
    case Type::kDegree:
      return Integer(1 + below(UINT32_MAX));
    case Type::kSeed:
      return below(Integer(1) << 64);
    case Type::kCount:
      return below(UINT32_MAX);
    case Type::kInteger:
    case Type::kExponent:
      return below(Integer(1) << below(200).get_ui());
    case Type::kElement:
      return parameter.is(Parameter::kNonZero) ? 1 + below(order - 1) : below(order);
    case Type::kElements:
      return elements(below(4));
    case Type::kCurve:
      return elements(5);
    case Type::kPolynomial:
      return polynomial(parameter.is(Parameter::kPositiveDegree) ? 2
                        : parameter.is(Parameter::kNonZero)      ? 1
                                                                 : 0);
    case Type::kFactors:
      break;
  }
  std::vector<Factor> factors(below(3).get_ui());
  for (Factor& factor : factors) factor = {polynomial(0), 1 + below(UINT64_MAX).get_ui()};
  return factors;
}

TEST(Protocol, EveryRequestAndReplyOfEveryOpSurvivesARoundTrip) {
  gmp_randclass random(gmp_randinit_default);
  const std::vector<FieldModel> fields = {{2, {}},
                                          {2, {1, 1, 1}},
                                          {7, {}, {{1, 0, 1}}},
                                          {7, {}, {{1, 0, 1}, {47, 0, 0, 1}}},
                                          {(Integer(1) << 127) - 1, {1, 0, 1}}};
  for (const Schema& schema : schemas()) {
    for (std::size_t i = 0; i < 120; ++i) {
      Request request(schema.op, fields[i % fields.size()], {}, i % 2 == 0 ? "" : "r");
      Reply reply;
      do {
        for (const Parameter& operand : schema.operands)
          request[operand.key] = any_value(operand, request.field.order(), random);
      } while (schema.broken_rule(request) != nullptr);
      for (const Parameter& result : schema.results)
        reply[result.key] = any_value(result, request.field.order(), random);
      if (i % 5 == 0) std::tie(reply.seconds, reply.peak_bytes) = std::pair(0.25, 9);
      if (i % 11 == 0)
        reply = Reply(i % 2 == 0 ? Reply::Status::kError : Reply::Status::kUnsupported,
                      "no \"zero\"\n");
      ASSERT_EQ(parse_request(to_line(request)), request) << to_line(request);
      ASSERT_EQ(parse_reply(to_line(reply, request.op), request), reply)
          << to_line(reply, request.op);
    }
  }
}

TEST(Protocol, HelloSurvivesARoundTrip) {
  const Hello hello{"lib",
                    "1.2",
                    {{"a", "test", false, false, true, Routine::Fields::kPrime, 2},
                     {.name = "b",
                      .op = "field_power",
                      .exact = {{5, {}}, {7, {}, {{1, 0, 1}}}},
                      .max_exponent = 255},
                     {"", "build", true, false}}};
  EXPECT_EQ(parse_hello(to_line(hello)), hello);
}

TEST(Protocol, ABasicHelloGivesOneUnnamedRoutineForEachKnownOp) {
  const Hello hello = parse_hello(
      R"({"name":"mylib","version":"1.2","ops":["test","later","build"],"seeded":true,"x":[]})");
  EXPECT_EQ(hello, (Hello{"mylib", "1.2", {{"", "test"}, {"", "build", true, false}}, {"later"}}));
}

TEST(Protocol, RoutinesInheritPromisesAndStateTheirFields) {
  const Hello hello = parse_hello(R"({"name":"m","ops":["build"],"seeded":true,"routines":[
      {"name":"a","op":"build","fields":"extension","max_p":"3"},
      {"name":"b","op":"build","seeded":false,"uniform":true}]})");
  ASSERT_EQ(hello.routines.size(), 2U);
  const Routine& a = hello.routines[0];
  EXPECT_TRUE(a.seeded && !a.uniform && !hello.routines[1].seeded && hello.routines[1].uniform);
  EXPECT_TRUE(a.serves({3, {1, 0, 1}}));
  EXPECT_FALSE(a.serves({3, {}}));
  EXPECT_FALSE(a.serves({7, {1, 0, 1}}));
}

TEST(Protocol, RepliesMayUseSmallNumbersNullsAndUnknownKeys) {
  const Request build = to_build({11, {}}, "", 2);
  EXPECT_EQ(parse_reply("{\"coefficients\":[3,\"010\",1],\"error\":null,\"x\":{}}\r", build),
            (Reply{{"coefficients", Polynomial{3, 10, 1}}}));
}

TEST(Protocol, RefusesMalformedReplies) {
  const Request test("test", {7, {}});
  const std::string deep = std::string(100000, '[') + std::string(100000, ']');
  for (const std::string& line : std::vector<std::string>{
           "", "true", "[]", "{}", R"({"irreducible":1})", R"({"irreducible":"true"})",
           R"({"irreducible":True})", R"({"irreducible":true} x)", R"({"error":3})",
           R"({"irreducible":true,"seconds":-1})", R"({"irreducible":true,"seconds":1e999})",
           "{\"error\":\"\xff\"}", std::string(R"({"irreducible":true})") + '\0',
           R"({"irreducible":true,"x":)" + deep + "}"}) {
    EXPECT_THROW(parse_reply(line, test), ProtocolError) << printable(line, 60);
  }
  const Request build = to_build({7, {}}, "", 1);
  for (const std::string list : {R"("11")", R"(["7","1"])", R"(["1","0"])", R"(["-1","1"])",
                                 "[-1,1]", "[1.0,1]", R"([" 1"])", R"([""])", R"(["0x1"])"}) {
    EXPECT_THROW(parse_reply(R"({"coefficients":)" + list + "}", build), ProtocolError) << list;
  }
  for (const std::string rounded : {"9007199254740993", "18446744073709551615"}) {
    EXPECT_THROW(parse_reply(R"({"count":)" + rounded + "}", {"count", {7, {}}}), ProtocolError);
  }
}

TEST(Protocol, RefusesMalformedHellosAndRequests) {
  for (
      const char* line :
      {R"({"ops":[]})", R"({"name":"a"})", R"({"name":"","ops":[]})", R"({"error":"no"})",
       R"({"name":"a\nb","ops":[]})", R"({"name":"a","ops":"test"})",
       R"({"name":"a","ops":[],"seeded":1})", R"({"name":"a","ops":[],"routines":["r"]})",
       R"({"name":"a","ops":[],"routines":[{"name":"r","op":"test"},{"name":"r","op":"test"}]})"}) {
    EXPECT_THROW(parse_hello(line), ProtocolError) << line;
  }
  for (const char* line :
       {R"({"op":"guess","p":"2"})", R"({"op":"test","p":"1","coefficients":[]})",
        R"({"op":"test","p":"3","modulus":["1","0","2"],"coefficients":[]})",
        R"({"op":"build","p":"3","degree":0})",
        R"({"op":"build","p":"3","degree":1,"seed":"18446744073709551616"})",
        R"({"op":"count","p":"3","curve":["1","1"]})",
        R"({"op":"root","p":"3","coefficients":[],"extension":["1"]})"}) {
    EXPECT_THROW(parse_request(line), ProtocolError) << line;
  }
}

}  // namespace
}  // namespace irred::oracles
