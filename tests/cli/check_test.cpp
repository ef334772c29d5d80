// irred check, run as a program: its output, exit codes, libraries and shards.
#include <gtest/gtest.h>

#include "tests/cli/shell.hpp"

namespace irred::test {
namespace {

class Check : public testing::Test {
 protected:
  Outcome run(const std::string& script) {
    return scratch_.run("irred() { " + shell_quote(IRRED_PROGRAM) + " \"$@\"; }\n" + script);
  }

  void expect_ends(const std::string& script, int code, const std::string& words) {
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.code, code) << script << "\n" << outcome.err;
    EXPECT_NE((outcome.out + outcome.err).find(words), std::string::npos)
        << script << "\n"
        << outcome.out << outcome.err;
  }

  void write_trinomials() {
    std::string table = "Trinomials\n";
    for (int n = 2; n < 700; ++n) table += std::to_string(n) + (n == 50 ? ",?" : ",1") + ",0\n";
    scratch_.write("t", table);
  }

  Scratch scratch_;
};

TEST_F(Check, PrintsAVerdictForEachLineAndASummary) {
  scratch_.write("t", "# two\nx^4+x+1\nx^3+1\n");
  EXPECT_EQ(run("irred check --field 2 t").out,
            "line 2: irreducible, degree 4 over GF(2): x^4 + x + 1\n"
            "line 3: reducible, degree 3 over GF(2): x^3 + 1 has the factor x + 1 "
            "(column 1, written 'x^3+1')\n"
            "2 entries over GF(2): 1 irreducible, 1 reducible\nFAILED: line 3\n");
  EXPECT_EQ(
      run("irred check --field 2 --format json --primitive t").out,
      R"j({"column":1,"degree":4,"field":"GF(2)","file":"t","line":2,"polynomial":"x^4 + x + 1",)j"
      R"j("primitive":true,"text":"x^4+x+1","verdict":"irreducible"})j"
      "\n"
      R"j({"column":1,"degree":3,"factor":["1","1"],"field":"GF(2)","file":"t","line":3,)j"
      R"j("polynomial":"x^3 + 1","primitive":false,"text":"x^3+1","verdict":"reducible"})j"
      "\n");
  expect_ends("irred check --field 2 t - <t", 1, "standard input, line 3: reducible");
}

TEST_F(Check, ExitCodes) {
  expect_ends("irred check --field 7 --poly 'x^2+1'", 0, "passed");
  expect_ends("irred random --field 9 --degree 5 --count 9 --format json | irred check -", 0,
              "9 irreducible");
  expect_ends("irred check --field 7 --poly 3", 1, "constant");
  expect_ends("irred check --field 23 --primitive --poly 'x^2+12x+16'", 1,
              "irreducible, not primitive");
  expect_ends("printf 'x^2\\n?\\nx\\n' | irred check --field 2 -", 2, "line 3: irreducible");
  expect_ends("irred check --field 2 -", 2, "no polynomial");
  expect_ends("irred check --field 2 absent", 2, "cannot read 'absent'");
  expect_ends("irred check --poly 'x^2+1'", 2, "--field");
  expect_ends("irred check --poly 8,4,3,1,0", 2, "--input-format exponents");
  expect_ends("irred check --poly 0x11B", 2, "hex-koopman");
  expect_ends(
      "irred check --field 2 --primitive --factor-budget 0.001 --format json --poly 'x^137+x^21+1'",
      3, "\"primitive\":null");
  expect_ends("irred check --field 2 --timeout 0.01 --poly 'x^3188646+x^1594323+1'", 3,
              "1 undecided");
}

TEST_F(Check, StartsBySayingHowItRead) {
  scratch_.write("t", "name,n,poly,weight\nAES,8,0x1B,5\nold,8,0x07,4\n");
  EXPECT_EQ(
      run("irred check --input-format crc-normal t").err,
      "irred: note: t, line 1: skipped the header 'name,n,poly,weight'\n"
      "irred: note: line 2: used 'name' as the label, 'n' as the degree, 'poly' as the entry; "
      "ignored 'weight'; read as crc-normal (bits in radix 16, the top term implied); the degree "
      "is taken from the column 'n'; so '0x1B' is x^8 + x^4 + x^3 + x + 1 over GF(2)\n");
}

TEST_F(Check, AFailureSaysWhereItIsAndHowItWasWritten) {
  scratch_.write(
      "t", "/* é */ int a = 0x9, b = 0x15; // x^3 + 1 and x^4 + x^2 + 1\nc = 0x7 # x^2 + 1\n");
  const std::string check = "irred check --input-format hex-full t";
  expect_ends(check, 1, "has the factor x^2 + x + 1 ('b', column 26, written '0x15')\n");
  expect_ends(check, 1, "x^2 + x + 1; but its comment says x^2 + 1 ('c', column 5, written '0x7')");
  expect_ends(check, 1, "FAILED: line 1, column 17; line 1, column 26; line 2, column 5\n");
  expect_ends(check + " --format json", 1, R"("label":"a","line":1,"polynomial":"x^3 + 1")");
  expect_ends(check + " --format json", 1, R"("comment":"x^2 + 1")");
}

TEST_F(Check, WhatIsUnusedLeavesItUndecidedUnlessTheUserChose) {
  scratch_.write("t", "n,poly,other\n4,0x13,0x19\n5,0x25,0x31\n");
  const std::string check = "irred check --input-format hex-full t ";
  expect_ends(check, 3, "the column 'other' holds '0x19'");
  expect_ends(check + "--report r >/dev/null; irred merge r --report m", 3, "UNDECIDED");
  expect_ends(check + "--column poly", 0, "passed");
  expect_ends(check + "--column other", 1, "x^5 + x^4 + 1 has the factor");
  expect_ends(check + "--lines 1-2 --column 3", 0, "1 entry");
  expect_ends(check + "--lines 3-2", 2, "ends before it starts");
}

TEST_F(Check, TwoReadingsAreBothShown) {
  scratch_.write("t", "Field<8, 27>\n");
  const std::string check =
      R"(irred check t --match '(?P<degree>\d+), (?P<entry>\d+)' --input-format crc-normal )";
  expect_ends(check, 2,
              "--radix 10 (x^8 + x^4 + x^3 + x + 1), or --radix 16 (x^8 + x^5 + x^2 + x + 1)");
  expect_ends(check + "--radix 10", 0, "passed");
  expect_ends(check + "--radix 3", 2, "must be 2, 8, 10 or 16");
  expect_ends("printf 'p,q,poly\\n5,7,x^5-x-1\\n' | irred check -", 2,
              "the column 'p' says '5' and the column 'q' says '7'");
}

TEST_F(Check, MatchNeitherCutsNorDropsAnEntry) {
  const std::string check = "irred check --field 2 t --match ";
  scratch_.write("t", "a: x^4 + x\xa0+ 1\nJ\xf6rg: x^4 + 1\n");
  expect_ends(check + "'^.*: (?P<entry>.*)$'", 1, "GF(2): x^4 + x + 1\nline 2: reducible");
  expect_ends(check + R"('^\pL+: (?P<entry>.*)')", 1, "line 2: reducible");
  expect_ends(check + R"('^\w+: (?P<entry>.*)')", 2, "line 2: --match misses this line");
  expect_ends(check + R"('(?P<entry>x\^\d \+ x)')", 2, "--match stops within the entry");
  scratch_.write("t", "<x^2 +\n x + 1> or\n<x^3 + 1>\n");
  for (const char* const flags : {"(?s)", "(?ms)", "(?is)", "(?i)(?Us-U)"}) {
    expect_ends(check + shell_quote(std::string(flags).append("<(?P<entry>.*?)>")), 1,
                "1 irreducible, 1 reducible");
  }
  expect_ends(check + R"('<(?P<entry>[\s\S]*?)>')", 1, "1 irreducible, 1 reducible");
  scratch_.write("t", "x+1 and x^2+1\nor x^2\n");
  expect_ends(check + R"('(?P<entry>\S+) and (?P<entry>\S+)|or (?P<entry>.*)')", 1,
              "1 irreducible, 2 reducible");
  scratch_.write("t", "{AES, 0x11D}, // x^8 + x^4 + x^3 + x + 1\n");
  expect_ends(check + R"('(?P<label>\w+), (?P<entry>\w+)' --input-format hex-full)", 1,
              "its comment says x^8 + x^4 + x^3 + x + 1 ('AES', column 7");
}

TEST_F(Check, MatchRefusesAPartOfANumberOrASum) {
  for (const auto& [text, format, entry] : {std::tuple("0x13F", "hex-full", R"(0x[\da-f]+)"),
                                            {"0x13_00", "hex-full", R"(0x\d+)"},
                                            {"219", "decimal", R"(\d\d$)"},
                                            {"x^6 + x^4 + x + 1", "auto", R"(x\^\d \+ x \+ 1)"},
                                            {"x^2 + x + 1 - x", "auto", R"(x[x^\d+ ]+)"}}) {
    scratch_.write("t", text);
    expect_ends(std::string("irred check --field 2 t --input-format ") + format +
                    " --match '(?P<entry>" + entry + ")'",
                2, "--match stops within the entry");
  }
  scratch_.write("t", "0x13ULL");
  expect_ends(R"(irred check t --input-format hex-full --match '(?P<entry>0x\d+)')", 0, "passed");
}

TEST_F(Check, APatternMayHaveTheLookAlikesOfItsText) {
  scratch_.write("t", "a x+1\nb \u2013 x^2+1\n\u2022 x^2\n");
  expect_ends("irred check --field 2 t --match '(a|b \u2013|\u2022) (?P<entry>x.*)'", 1,
              "1 irreducible, 2 reducible");
}

TEST_F(Check, MatchComparesEachEntryWithItsOwnComment) {
  scratch_.write("t",
                 "typedef F<19> F4; // x^4 + x^3 + 1\n// x^4 + x^3 + 1\ntypedef F<19> G4;\n"
                 "F<19> /* x^4 + x + 1 */ F<25> /* x^4 + x + 1 */\nF<19> F<25> // x^4 + x + 1\n");
  for (const char* const flags : {"", "(?s)"}) {
    expect_ends(std::string("irred check t --input-format decimal --match '") + flags +
                    R"(F<(?P<entry>\d+)>')",
                1, "FAILED: line 1, column 11; line 3, column 11; line 4, column 27\n");
  }
}

TEST_F(Check, ReadsBackWhatTheOtherCommandsWrite) {
  const auto expect_same = [&](const std::string& field, const std::string& format,
                               const std::string& reading) {
    const std::string options = " --field " + field + " --degree 9 --seed 1 ";
    const std::string read = " | irred check - --format json --field " + field + " " + reading +
                             " | sed 's/.*\"polynomial\":\"//; s/\".*//'";
    const std::string built = run("irred build --certificate c" + options).out;
    EXPECT_EQ(run("irred build" + options + "--format " + format + read).out, built) << format;
    EXPECT_EQ(run("irred verify c --format " + format + read).out, built) << format;
    EXPECT_EQ(run("irred random --count 3" + options + "--format " + format + read).out,
              run("irred random --count 3" + options).out)
        << format;
  };
  for (const std::string format : {"taps", "hex-koopman --radix 2", "sobol", "luebeck"}) {
    expect_same("2", format, "--input-format " + format);
  }
  expect_same("2", "crc-normal", "--input-format crc-normal --width 9");
  for (const std::string field : {"7", "9", "2^64-2^32+1", "2^127-1"}) expect_same(field, "c", "");
  expect_ends("irred build --field 7 --degree 3 --format taps", 2, "taps is only for GF(2)");
  expect_ends("irred build --field 7 --degree 3 --radix 2", 2, "--radix needs");
}

TEST_F(Check, MatchFindsEntriesInAnyText) {
  scratch_.write("t", "use 5: 0x25 or 4: 0x13\nnothing\n9: 0x13\nwidth 8,\npoly 0x1b\n");
  const std::string hex = "irred check t --input-format hex-full --match ";
  expect_ends(hex + R"('(?P<entry>0x\d\d)')", 0, "--match: 3 matches on 2 of 5 lines");
  expect_ends(hex + R"('(?P<degree>\d+): (?P<entry>\w+)')", 2, "line 3: the row says degree '9'");
  expect_ends(hex + R"('nothing(?P<entry>\w*)')", 2, "line 2: the group `entry` matched nothing");
  expect_ends(hex + "'(?P<entry>absent)'", 2, "--match matches nothing");
  expect_ends(hex + "0x", 2, "no group (?P<entry>...)");
  expect_ends(hex + "'(?P<entry>'", 2, "RE2's syntax");
  expect_ends(hex + "'(?P<entry>.)' --column 1", 2, "give one");
  expect_ends(
      R"(irred check t --input-format crc-normal --match '(?P<degree>\d+),\npoly (?P<entry>\w+)')",
      0, "line 5: irreducible, degree 8 over GF(2): x^8 + x^4 + x^3 + x + 1");
}

// The text is longer than what is kept in memory of a pipe, and than the window of a pattern.
TEST_F(Check, ReadsALongPipeAgain) {
  const std::string table =
      "{ echo 2,1,0; seq 9000 | sed 's/.*/# & is a line that only takes up room/'; echo 3,1,0; "
      "echo 4,1,0; } | irred check - ";
  expect_ends(table, 0, "line 9003: irreducible, degree 4");
  expect_ends(table + "--report r", 0, "3 entries");
  expect_ends(table + R"(--input-format taps --match 'room\n(?P<entry>\d.*)')", 0,
              "line 9002: irreducible, degree 3");
}

TEST_F(Check, AnImpliedTermNeedsItsDegree) {
  const std::string check = "irred check --field 7 --leading-implied --poly 1,0 --input-format ";
  expect_ends(check + "coefficients-ascending", 0, "GF(7): x^2 + 1");
  expect_ends(check + "taps", 2, "nothing states the degree");
  expect_ends(check + "exponents --width 2", 1, "GF(7): x^2 + x + 1");
}

TEST_F(Check, LibrariesConfirmOrAreFoundOut) {
  expect_ends("irred check --field 2 --oracle all --primitive --poly 'x^4+x+1'", 0,
              "ntl: 1 confirmed");
  const auto with_reply = [&](const std::string& action) {
    scratch_.write(
        "irred-adapter-ntl",
        "#!/bin/sh\nread l; echo '{\"name\":\"n\",\"version\":\"1\",\"ops\":[\"test\"]}'\n"
        "while read l; do " +
            action + "; done\n");
    return "chmod +x irred-adapter-ntl; export IRRED_ADAPTER_DIR=$PWD\n"
           "irred check --field 2 --oracle ntl --poly x+1";
  };
  expect_ends(with_reply(R"(echo '{"irreducible":false}')"), 1, "ntl: wrongly says reducible");
  expect_ends(with_reply("exit 9"), 1, "ntl: crash");
  expect_ends(with_reply(R"(echo '{"unsupported":"no"}')"), 3, "ntl: 0 confirmed, 1 unsupported");
}

TEST_F(Check, MergedAndResumedShardsPrintWhatOneRunPrints) {
  write_trinomials();
  const std::string check = "irred check --input-format exponents t ";
  const Outcome whole = run(check + "--jobs 1");
  const auto expect_whole = [&](const std::string& script) {
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.code, 2);
    EXPECT_EQ(outcome.out, whole.out) << script;
    EXPECT_EQ(outcome.err, whole.err) << script;
  };
  expect_whole(check + "--jobs 5");
  run("for i in 1 2 3; do " + check + "--shard $i/3 --report s$i; done");
  expect_whole("irred merge s3 s1 s2 --report m");
  expect_whole("irred merge m --report again");

  // As a kill leaves it: unfinished, and in the middle of a line.
  run("truncate -s 5000 s2/records.jsonl");
  expect_ends("irred merge s1 s2 s3 --report n", 2, "cut short");
  run(R"(sed -i 's/"items": [0-9]*/"items": null/' s2/report.json)");
  expect_ends("irred merge s1 s2 s3 --report n", 2, "finish");
  expect_ends(check + "--shard 2/3 --report s2", 2, "resuming");
  expect_whole("irred merge s1 s2 s3 --report n");
}

TEST_F(Check, TheRecipesTakeAShardWithABadLineForDone) {
  write_trinomials();
  const std::string step = "IRRED=" + shell_quote(IRRED_PROGRAM) + " " +
                           shell_quote(IRRED_SOURCE_DIR "/ci/recipes/step");
  expect_ends(step + " prepare run 1 check --input-format exponents t && " + step + " shard run 1",
              0, "BAD INPUT");
  EXPECT_EQ(run(step + " shard run 1").out, "");
  expect_ends(step + " merge run", 2, "line 50");
  expect_ends(step + " prepare other 1 check absent && " + step + " shard other 1", 2, "absent");
}

TEST_F(Check, RefusesShardsThatDoNotBelongTogether) {
  scratch_.write("t", "x\nx+1\nx^2+1\n");
  run("for i in 1 2; do irred check --field 2 - --shard $i/2 --report s$i <t; done\n"
      "irred check --field 3 t --shard 2/2 --report field\n"
      "tr 2 3 <t | irred check --field 2 - --shard 2/2 --report input");
  expect_ends("irred merge s1 s2 --report whole", 1, "3 entries");
  expect_ends("irred merge s1 --report m", 2, "missing");
  expect_ends("irred merge s1 s2 s2 --report m", 2, "repeated");
  expect_ends("irred merge s1 field --report m", 2, "differ in --field");
  expect_ends("irred merge s1 input --report m", 2, "differ in the input");
  expect_ends("irred check --field 3 t --shard 1/2 --report s1", 2, "holds another audit");
  expect_ends("irred check --field 2 t --shard 1/2", 2, "--report");
}

TEST_F(Check, OpensTheStoredSampleAndRefusesANewerFormat) {
  const std::string copy =
      "cp -r " + shell_quote(IRRED_SOURCE_DIR "/tests/samples/audit-1") + " s\n";
  expect_ends(copy + "irred merge s --report m", 1, "x^3 + 1 has the factor x + 1");
  expect_ends(R"(sed -i 's/"format": 1/"format": 2/' s/report.json; irred merge s --report n)", 2,
              "newer");
}

}  // namespace
}  // namespace irred::test
