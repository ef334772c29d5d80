// The certificate as a file: the reader, and the two commands of the program.
#include "tests/certificate/support.hpp"
#include "tests/cli/shell.hpp"

namespace irred::test {
namespace {

const std::string kTyped = R"({ "coefficients": [4, "0", "0", 1], "comment": ["é", {"a": null}],
  "proof": {"a": 3, "degree": "3", "construction": "kummer"}, "p": 7, "format": 1 })";

/// The certificate as we would write it, or why it cannot be read.
std::string reading_of(const std::string& text) {
  std::istringstream input(text);
  try {
    return text_of(certificate::read_certificate(input));
  } catch (const InvalidInput& error) {
    return error.what();
  }
}

std::string typed_with(const std::string& old, const std::string& replacement) {
  return std::string(kTyped).replace(kTyped.find(old), old.size(), replacement);
}

bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

TEST(CertificateFile, IsReadInAnyOrderSpellingAndEncoding) {
  const std::string plain =
      R"({"format":1,"p":"7","proof":{"construction":"kummer","degree":3,"a":"3"},)"
      R"("coefficients":["4","0","0","1"]})"
      "\n";
  std::string little;
  std::string big;
  for (const char c : kTyped + "\r\n") {
    little += {c, 0};
    big += {0, c};
  }
  for (const std::string& text : {plain, kTyped, "\xef\xbb\xbf" + kTyped, little, big,
                                  "\xff\xfe" + little, "\xfe\xff" + big}) {
    EXPECT_EQ(reading_of(text), plain);
  }
  const std::string digits = "170141183460469231731687303715884105727";
  EXPECT_TRUE(mentions(reading_of(typed_with("7", digits)), '"' + digits + '"'));
}

TEST(CertificateFile, ThatCannotBeReadSaysWhy) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "empty"},
           {"[]", "JSON object"},
           {kTyped.substr(0, 80), "line 2"},
           {kTyped + kTyped, "end of input"},
           {kTyped + std::string("\0{", 2), "zero byte"},
           {R"({"coefficients": [[1], "x"], "format": 3})", "newer"},
           {typed_with("format", "form"), "no \"format\""},
           {typed_with("proof", "seed"), "no \"proof\""},
           {typed_with("comment", "coefficients"), "twice"},
           {typed_with("4", "4.0"), "coefficients[0]"},
           {typed_with("4", "[4]"), "coefficients[0]"},
           {typed_with("\"0\"", "\"0 0\""), "coefficients[1]"},
           {typed_with("\"a\": 3", "\"a\": [1, null]"), "proof.a[1]"},
           {typed_with("\"3\"", "-3"), "proof.degree"},
           {typed_with("7", '"' + std::string(3000, '7') + '"'), "digits"},
           {typed_with("null", '"' + std::string(1 << 21, 'x') + '"'), "megabyte"},
           {std::string(100000, '['), "nested"}}) {
    EXPECT_TRUE(mentions(reading_of(text), cause)) << cause << ": " << reading_of(text);
  }
}

TEST(CertificateFile, OfFormatOneClaimsNothingByTheNewerKeys) {
  const std::string keys = R"("normal": true, "primitive": {"primes": [2, 3, 19]}, "format": )";
  EXPECT_EQ(reading_of(typed_with("\"format\": ", keys)), reading_of(kTyped));
  EXPECT_TRUE(mentions(reading_of(typed_with("\"format\": 1", keys + "2")),
                       R"("primitive":{"primes":["2","3","19"]},"normal":true)"));
  EXPECT_TRUE(mentions(reading_of(typed_with("\"format\": 1", R"("normal": 1, "format": 2)")),
                       "true or false"));
}

// What is kept is bounded, so what passes that bound was not kept.
TEST(CertificateFile, DropsWhatItIgnoresAndBoundsTheRest) {
  std::string strings;
  for (int i = 0; i < 17; ++i) strings += '"' + std::string(1'000'000, 'x') + "\",";
  EXPECT_EQ(reading_of(typed_with("null", "[" + strings + "0]")), reading_of(kTyped));
  EXPECT_TRUE(
      mentions(reading_of(typed_with("\"a\": 3", "\"a\": [" + strings + "0]")), "16 megabytes"));
}

TEST(CertificateFile, IsWrittenInSmallPieces) {
  const Certificate c = certified(Field(5), 1 << 17, "auto");
  std::size_t largest = 0;
  certificate::write_certificate(
      [&](std::string_view piece) { largest = std::max(largest, piece.size()); }, c.field,
      c.coefficients, c.proof);
  EXPECT_LT(largest, 70000);
  EXPECT_TRUE(reading_of(text_of(c)) == text_of(c));
}

const std::string kIrred = shell_quote(IRRED_PROGRAM);
const std::string kBuildTo = kIrred + " build --field 9 --seed 1 --certificate ";

TEST(CertificateCommands, VerifyAcceptsWhatBuildWrites) {
  const Scratch folder;
  folder.write("old.json", "old");
  const Outcome built =
      folder.run("ln -s old.json c.json; " + kBuildTo + "c.json --degree 30 --format json");
  ASSERT_EQ(built.code, 0) << built.err;
  const std::string text = folder.read("old.json");
  EXPECT_TRUE(mentions(text, "\"seed\":\"1\""));
  std::istringstream input(text);
  const Certificate c = certificate::read_certificate(input);
  EXPECT_EQ(reading_of("{\"proof\":{\"construction\":\"\",\"degree\":0}," + built.out.substr(1)),
            text_of({c.field, c.coefficients, {}}));
  for (const char* source : {"c.json", "- <c.json"}) {
    const Outcome checked = folder.run(kIrred + " verify " + source);
    EXPECT_EQ(checked.code, 0);
    EXPECT_EQ(checked.out,
              "valid: irreducible of degree 30 over GF(3^2), by compositum; p is proved prime\n");
  }
}

TEST(CertificateCommands, VerifyHasAnExitCodeForEachOutcome) {
  const Scratch folder;
  folder.write("newer.json", "{\"format\": 3}");
  const std::string samples = shell_quote(kSampleFolder);
  for (const auto& [arguments, code, words] :
       std::vector<std::tuple<std::string, int, std::string>>{
           {samples + "certificates/tate-isogeny.json --prove-bits 64", 0, "probable prime"},
           {samples + "forgeries/generator.json", 1, "parts[1] (base-change): check 'generator'"},
           {"newer.json", 2, "newer.json: its format is 3"},
           {"missing.json", 2, "missing.json"},
           {".", 2, "cannot read ."},
           {samples + "certificates/isogeny.json --time 0.000000001", 3, "undecided"}}) {
    const Outcome outcome = folder.run((kIrred + " verify ").append(arguments));
    EXPECT_EQ(outcome.code, code) << arguments;
    EXPECT_TRUE(mentions(outcome.out + outcome.err, words)) << outcome.out << outcome.err;
  }
}

TEST(CertificateCommands, TheTimeCoversAFileThatNeverEnds) {
  const Outcome outcome = Scratch().run("mkfifo pipe; exec 3<>pipe; echo '{' >&3; timeout 60 " +
                                        kIrred + " verify pipe --time 0.05");
  EXPECT_EQ(outcome.code, 3);
  EXPECT_EQ(outcome.out, "undecided: the time ran out\n");
}

TEST(CertificateCommands, BuildChecksThePathBeforeAnyWork) {
  const Scratch folder;
  for (const char* path : {"missing/c.json", ".", "''", "pipe"}) {
    const Outcome outcome = folder.run("mkfifo pipe; " + kBuildTo + path + " --degree 100003");
    EXPECT_EQ(outcome.code, 2) << path;
    EXPECT_TRUE(mentions(outcome.err, "--certificate: cannot write")) << outcome.err;
    EXPECT_FALSE(mentions(outcome.err, "seed")) << outcome.err;
  }
}

TEST(CertificateCommands, AFailedBuildOrWriteKeepsTheOldFile) {
  const Scratch folder;
  folder.write("c.json", "old");
  EXPECT_EQ(folder.run(kBuildTo + "c.json --degree 5 --method kummer").code, 2);
  EXPECT_EQ(folder.run("ulimit -f 8; " + kBuildTo + "c.json --degree 2^14").code, 3);
  EXPECT_EQ(folder.read("c.json"), "old");
  EXPECT_EQ(folder.run("ls -A | grep irred").out, "");
}

}  // namespace
}  // namespace irred::test
