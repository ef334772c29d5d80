// Each op's inputs, its judge, its vectors and its scripts for GP.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "irred/curves.hpp"
#include "oracles/algebra.hpp"
#include "oracles/curves.hpp"
#include "properties/campaign/vectors.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/properties.hpp"
#include "tests/cli/shell.hpp"

namespace irred::properties {
namespace {

using nlohmann::json;

Judgement judged(const json& request, const json& reply, Question question = {}) {
  question.request = oracles::read_request(request);
  InProcessExecutor library(
      {"lib", "1", {{.op = question.request.op, .primitive = true}}},
      [&](const oracles::Request& asked) { return oracles::parse_reply(reply.dump(), asked); });
  return examine(library, question, {});
}

TEST(Operations, EachRowOfTheSchemaHasOne) {
  std::vector<std::string> ops;
  for (const Operation& operation : all_operations()) ops.push_back(operation.op);
  EXPECT_EQ(ops, oracles::op_names());
}

TEST(Operations, EveryKindHasTheDegreeAndTheAnswerThatItClaims) {
  for (const Operation& operation : all_operations()) {
    if (operation.op == "test") continue;
    for (const Kind& kind : operation.kinds) {
      int made = 0;
      for (const unsigned q : {2, 3, 4, 9, 101}) {
        for (const std::uint64_t degree : {0, 1, 2, 3, 4, 6, 9, 16}) {
          if (!kind.fits(Field(q).spec(), degree)) continue;
          Stream stream(q * degree);
          const Question question =
              make_question(operation.op, kind, Field(q).spec(), degree, stream);
          ASSERT_EQ(question.request.degree(), question.request.schema().has_degree() ? degree : 0)
              << kind.name;
          ASSERT_EQ(oracles::parse_request(oracles::to_line(question.request)), question.request);
          if (!question.factors.empty()) {
            const oracles::Algebra algebra(Field(q).spec());
            EXPECT_EQ(algebra.tidied(question.factors),
                      algebra.factorise(question.request.polynomial()))
                << kind.name;
          }
          ++made;
        }
      }
      EXPECT_GT(made, 0) << kind.name;
    }
  }
}

TEST(Operations, ALogarithmIsAskedJustWhereThereIsOne) {
  for (const unsigned q : {2, 13, 16, 25}) {
    const oracles::Elements k(Field(q).spec());
    for (Element b = 1; b < q; ++b) {
      std::set<Element> powers;
      for (unsigned n = 0; n < q; ++n) powers.insert(k.power(b, n));
      for (Element a = 1; a < q; ++a) {
        EXPECT_NE(
            operation_of("field_log").undefined({"field_log", k.field(), {{"a", a}, {"b", b}}}),
            powers.contains(a));
      }
    }
  }
}

TEST(Operations, TheLeastOperandsAreAmongTheFirstCases) {
  for (const char* name : {"interpolations", "gcds", "products"}) {
    int constant = 0;
    for (std::uint64_t turn = 0; turn < 30; ++turn)
      constant += generate_case(find_property(name), turn, Stream(turn)).degree == 0 ? 1 : 0;
    EXPECT_GT(constant, 0) << name;
  }
}

TEST(Operations, NoJudgeTakesABeliefOnTrust) {
  const auto symptom = [](const std::string& op, const char* reply, const Question& beliefs) {
    return judged({{"op", op}, {"p", 2}, {"coefficients", {1, 0, 1}}, {"other", {1, 1}}},
                  json::parse(reply), beliefs)
        .symptom;
  };
  const Question whole = {.factors = {{{1, 0, 1}}}};
  const char* unsplit = R"({"factors":[{"coefficients":[1,0,1],"multiplicity":1}]})";
  EXPECT_EQ(symptom("factor", unsplit, whole), "reducible-factor");
  EXPECT_EQ(symptom("squarefree", unsplit, whole), "not-square-free");
  EXPECT_EQ(symptom("roots", R"({"roots":[]})", whole), "missed-root");
  EXPECT_EQ(symptom("gcd", R"({"coefficients":[1]})", {.cofactors = {{1}, {1}}}), "wrong-gcd");
}

// Each op must be asked about fields, or orders q^d, past these many bits.
TEST(Operations, EachIsAskedPastEveryWordSize) {
  for (const Operation& operation : all_operations()) {
    std::set<std::ptrdiff_t> sizes;
    for (const Property& property : operation.properties) {
      for (std::uint64_t turn = 0; turn < 120; ++turn) {
        const Case recipe = generate_case(property, turn, Stream(turn));
        const std::array<std::uint64_t, 4> words = {32, 53, 64, 128};
        const std::uint64_t bits = bit_length(
            integer_power(recipe.field.order(), operation.op == "primitive" ? recipe.degree : 1));
        sizes.insert(std::ranges::lower_bound(words, bits) - words.begin());
      }
    }
    EXPECT_EQ(sizes.size(), 5U) << operation.op;
  }
}

struct Example {
  const char* request;  // Over GF(5).
  const char* reply;
  const char* symptom;
  const char* printed;  // By its script, for a wrong reply.
};

const std::vector<Example>& examples() {
  // 2 x (x + 1)^2 (x^2 + 2) is [0, 4, 3, 1, 4, 2].
  static const std::vector<Example> all = {
      {R"("op":"factor","coefficients":[0,4,3,1,4,2])",
       R"("factors":[{"coefficients":[2,2],"multiplicity":1},{"coefficients":[3],"multiplicity":9},{"coefficients":[2,0,1],"multiplicity":1},{"coefficients":[0,1],"multiplicity":1},{"coefficients":[1,1],"multiplicity":1}])",
       "", ""},
      {R"("op":"factor","coefficients":[0,1,1])",
       R"("factors":[{"coefficients":[0,1,1],"multiplicity":1}])", "reducible-factor", "x + 1, 1"},
      {R"("op":"factor","coefficients":[0,0,1])",
       R"("factors":[{"coefficients":[0,1],"multiplicity":"18446744073709551615"},{"coefficients":[0,1],"multiplicity":3}])",
       "wrong-product", "x, 2"},
      {R"("op":"factor","coefficients":[0,1])",
       R"("factors":[{"coefficients":[0,1],"multiplicity":1},{"coefficients":[],"multiplicity":1}])",
       "wrong-product", "x, 1"},
      {R"("op":"squarefree","coefficients":[0,4,3,1,4,2])",
       R"("factors":[{"coefficients":[0,2,0,1],"multiplicity":1},{"coefficients":[1,1],"multiplicity":2}])",
       "", ""},
      {R"("op":"squarefree","coefficients":[0,0,1,1])",
       R"("factors":[{"coefficients":[0,1,1],"multiplicity":1},{"coefficients":[0,1],"multiplicity":1}])",
       "not-square-free", "x, 2"},
      {R"("op":"squarefree","coefficients":[0,0,0,1])",
       R"("factors":[{"coefficients":[0,1],"multiplicity":1},{"coefficients":[0,2],"multiplicity":2}])",
       "not-square-free", "x, 3"},
      {R"("op":"squarefree","coefficients":[1,0,0,0,0,1])",
       R"("factors":[{"coefficients":[1,0,0,0,0,1],"multiplicity":1}])", "not-square-free",
       "x + 1, 5"},
      {R"("op":"roots","coefficients":[0,4,3,1,4,2])", R"("roots":[4,0])", "", ""},
      {R"("op":"roots","coefficients":[0,4,3,1,4,2])", R"("roots":[4])", "missed-root", "[0, 4]"},
      {R"("op":"roots","coefficients":[0,4,3,1,4,2])", R"("roots":[0,4,4])", "repeated-root",
       "[0, 4]"},
      {R"("op":"roots","coefficients":[0,4,3,1,4,2])", R"("roots":[0,1])", "wrong-root", "[0, 4]"},
      {R"("op":"gcd","coefficients":[4,0,1],"other":[3,3])", R"("coefficients":[2,2])", "", ""},
      {R"("op":"gcd","coefficients":[4,0,1],"other":[3,3])", R"("coefficients":[1])", "wrong-gcd",
       "is x + 1"},
      {R"("op":"gcd","coefficients":[],"other":[3,3])", R"("coefficients":[])", "wrong-gcd",
       "is x + 1"},
      {R"("op":"multiply","coefficients":[1,2],"other":[])", R"("coefficients":[])", "", ""},
      {R"("op":"multiply","coefficients":[1,2],"other":[3])", R"("coefficients":[1,2])",
       "wrong-product", "= x + 3"},
      {R"("op":"divrem","coefficients":[1,0,1],"other":[1,2])",
       R"("quotient":[1,3],"remainder":[])", "", ""},
      {R"("op":"divrem","coefficients":[2,0,1],"other":[1,2])",
       R"("quotient":[0,3],"remainder":[2,2])", "wrong-division", "[3*x + 1, 1]"},
      {R"("op":"powmod","coefficients":[0,1],"exponent":"18446744073709551616","other":[4,0,2])",
       R"("coefficients":[1])", "", ""},
      {R"("op":"powmod","coefficients":[0,0,0,1],"exponent":"1","other":[2,0,1])",
       R"("coefficients":[0,0,0,1])", "wrong-power", "is 3*x"},
      {R"("op":"minpoly","coefficients":[3],"extension":[2,0,1])", R"("coefficients":[4,2])", "",
       ""},
      {R"("op":"minpoly","coefficients":[3],"extension":[2,0,1])", R"("coefficients":[4,4,1])",
       "wrong-minpoly", "is x + 2"},
      {R"("op":"root","coefficients":[3,0,1],"extension":[2,0,1])", R"("root":null)", "no-root",
       "f are [2]"},
      {R"("op":"root","coefficients":[3,0,1],"extension":[2,0,1])", R"("root":[1,1])", "wrong-root",
       "is 2*x + 2"},
      {R"("op":"xgcd","coefficients":[4,0,1],"other":[3,3])",
       R"("coefficients":[1,1],"s":[],"t":[2])", "", ""},
      {R"("op":"xgcd","coefficients":[4,0,1],"other":[3,3])",
       R"("coefficients":[1,1],"s":[],"t":[1])", "wrong-cofactors", "a gcd are"},
      {R"("op":"xgcd","coefficients":[4,0,1],"other":[3,3])",
       R"("coefficients":[4,0,1],"s":[1],"t":[])", "wrong-gcd", "a gcd are"},
      {R"("op":"compose","coefficients":[1,0,1],"inner":[1,1],"other":[0,0,1])",
       R"("coefficients":[2,2])", "", ""},
      {R"("op":"compose","coefficients":[1,0,1],"inner":[1,1],"other":[0,0,1])",
       R"("coefficients":[2,2,1])", "wrong-composition", "is 2*x + 2"},
      {R"("op":"evaluate","coefficients":[1,0,1],"points":[2,0,2])", R"("values":[0,1,0])", "", ""},
      {R"("op":"evaluate","coefficients":[1,0,1],"points":[2,0,2])", R"("values":[0,1])",
       "wrong-value", "[0, 1, 0]"},
      {R"("op":"interpolate","points":[0,1,2],"values":[1,2,3])", R"("coefficients":[1,1])", "",
       ""},
      {R"("op":"interpolate","points":[0,1,2],"values":[1,2,4])", R"("coefficients":[1,1])",
       "wrong-value", "3*x^2 + 3*x + 1"},
      {R"("op":"interpolate","points":[0],"values":[1])", R"("coefficients":[1,1])", "wrong-degree",
       "is 1"},
      {R"("op":"field_add","a":3,"b":4)", R"("element":3)", "wrong-sum", "= 2"},
      {R"("op":"field_subtract","a":3,"b":4)", R"("element":1)", "wrong-difference", "= 4"},
      {R"("op":"field_multiply","modulus":[2,0,1],"a":5,"b":5)", R"("element":2)", "wrong-product",
       "= 3"},
      {R"("op":"field_square","a":3)", R"("element":1)", "wrong-square", "= 4"},
      {R"("op":"field_inverse","a":3)", R"("element":3)", "wrong-inverse", "= 2"},
      {R"("op":"field_power","a":0,"exponent":4)", R"("element":1)", "wrong-power", "= 0"},
      {R"("op":"field_frobenius","modulus":[2,0,1],"a":5,"times":3)", R"("element":5)",
       "wrong-conjugate", "= 4*z"},
      {R"("op":"field_sqrt","a":4)", R"("element":3)", "", ""},
      {R"("op":"field_sqrt","a":2)", R"("element":null)", "", ""},
      {R"("op":"field_sqrt","a":4)", R"("element":4)", "wrong-root", "[2, 3]"},
      {R"("op":"field_sqrt","a":0)", R"("element":null)", "no-root", "[0]"},
      {R"("op":"field_sqrt","modulus":[2,0,1],"a":3)", R"("element":null)", "no-root", "[z, 4*z]"},
      {R"("op":"field_log","a":3,"b":2)", R"("exponent":7)", "", ""},
      {R"("op":"field_log","a":3,"b":2)", R"("exponent":2)", "wrong-logarithm", "is 3"},
      {R"("op":"field_log","modulus":[2,0,1],"a":3,"b":5)", R"("exponent":0)", "wrong-logarithm",
       "is 2"},
      {R"("op":"count","curve":[0,0,0,1,0])", R"("count":6)", "wrong-count", "is 4"},
      {R"("op":"primitive","coefficients":[2,0,1])", R"("primitive":true)", "false-primitive",
       "k = 8"},
      {R"("op":"primitive","coefficients":[1,0,1])", R"("primitive":true)", "false-primitive",
       "it is reducible"},
      {R"("op":"primitive","coefficients":[0,1])", R"("primitive":false)", "", ""},
      {R"("op":"primitive","coefficients":[4,2,2])", R"("primitive":false)", "false-imprimitive",
       "k = 24"},
      {R"("op":"build","degree":2)", R"("coefficients":[2,1,1])", "", ""},
      {R"("op":"build","degree":2)", R"("coefficients":[2,0,1])", "imprimitive-output", "k = 8"},
      {R"("op":"test","modulus":[2,0,1],"coefficients":[2,0,1])", R"("irreducible":true)",
       "false-irreducible", "f modulo h is 0"}};
  return all;
}

json request_of(const Example& example) {
  return json::parse(std::string(R"({"p":"5",)") + example.request + "}");
}
json reply_of(const Example& example) {
  return json::parse(std::string("{") + example.reply + "}");
}

TEST(Operations, EachJudgeTakesEveryRightFormAndRefutesTheWrong) {
  for (const Example& example : examples()) {
    EXPECT_EQ(judged(request_of(example), reply_of(example)).symptom, example.symptom)
        << example.request << example.reply;
  }
}

// PARI 2.13.3 fails on this curve, y^2 = x^3 + 3zx + 5z over GF(41^16).
TEST(Operations, ACountIsJudgedPastTheFieldsThatImplCountsIn) {
  const json request = {{"op", "count"},
                        {"p", 41},
                        {"modulus", std::vector<int>(17, 1)},
                        {"curve", {0, 0, 0, 3 * 41, 5 * 41}}};
  EXPECT_EQ(judged(request, {{"count", "63759030914646839612634984"}}).symptom, "");
  EXPECT_EQ(judged(request, {{"count", "63759030914646839612634986"}}).symptom, "wrong-count");
}

TEST(Operations, EachScriptGivesTheProofAndThenWhatPariComputes) {
  const test::Scratch scratch;
  if (scratch.run("command -v gp").code != 0) GTEST_SKIP() << "gp is not installed";
  for (const Example& example : examples()) {
    if (*example.symptom == '\0') continue;
    const oracles::Request request = oracles::read_request(request_of(example));
    scratch.write("s.gp", gp_script(operation_of(request.op), request,
                                    judged(request_of(example), reply_of(example))));
    const test::Outcome run = scratch.run("gp -q -f s.gp </dev/null");
    EXPECT_EQ(run.err, "") << example.request;
    const std::size_t pari =
        run.out.find("PARI, which has faults of its own", run.out.find("by irred's reference"));
    EXPECT_NE(run.out.find(example.printed, pari), std::string::npos) << example.request << run.out;
  }
}

TEST(Operations, TheJudgesAcceptTheirOwnVectors) {
  for (const Operation& operation : all_operations()) {
    if (!operation.vector || operation.op == "test" || operation.op == "root") continue;
    std::string text;
    write_vectors(1, 5, [&](std::string_view part) { text += part; }, {operation.op});
    const json vectors = json::parse(text).at("vectors");
    ASSERT_EQ(vectors.size(), 5U);
    for (const json& vector : vectors) {
      EXPECT_EQ(judged(vector, vector.at("answer")).status, Judgement::Status::kRight)
          << vector.at("kind");
    }
  }
  EXPECT_THROW(write_vectors(1, 1, [](std::string_view) {}, {"build"}), InvalidInput);
}

TEST(Reference, LongQuotientsAndMinimalPolynomialsAgreeWithImpl) {
  Stream stream(1);
  for (const Field& field : {Field(2), Field(27), Field(integer_power(2, 89) - 1)}) {
    const oracles::Algebra algebra(field.spec());
    for (const std::uint64_t degree : {1, 5, 40}) {
      const Polynomial g = random_irreducible(field, degree, stream);
      const Polynomial scale{random_scalar(field, stream)};
      const Polynomial quotient =
          multiply(field, random_monic(field.spec(), 64 + degree, stream), scale);
      const Polynomial rest = random_monic(field.spec(), degree - 1, stream);
      EXPECT_EQ(algebra.quotient(add(field, multiply(field, g, quotient), rest), g), quotient);
      EXPECT_EQ(algebra.minimal_polynomial(rest, g), minimal_polynomial(field, rest, g));
    }
  }
}

TEST(Reference, ACountKillsEachPointAndTheNextNumberDoesNot) {
  Stream stream(1);
  for (const unsigned q : {2, 16, 27, 101}) {
    const Field field(q);
    const Curve c = random_curve(field, stream);
    const oracles::CurveCoefficients a = {c.a1, c.a2, c.a3, c.a4, c.a6};
    const Integer count = oracles::count_by_trial(field.spec(), a);
    EXPECT_EQ(count, count_points(field, c));
    for (int tries = 0; tries < 8; ++tries) {
      const Point point = random_point(field, c, stream);
      if (!point) continue;
      EXPECT_FALSE(oracles::survives(field.spec(), a, point->x, point->y, count));
      EXPECT_TRUE(oracles::survives(field.spec(), a, point->x, point->y, count + 1));
    }
  }
}

}  // namespace
}  // namespace irred::properties
