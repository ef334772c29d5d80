// What irred check says of a table beyond irreducibility, and the searches of irred build.
#include "cli/forecast.hpp"
#include "cli/tables/backlog.hpp"
#include "tests/cli/program.hpp"

namespace irred::cli {
namespace {

void expect_script(const std::string& script, int code, const std::vector<std::string>& parts) {
  const Outcome outcome =
      run_script("export IRRED_FACTOR_TABLES=; irred() { \"$irred\" \"$@\"; }\n" + script);
  EXPECT_EQ(outcome.code, code) << script << "\n" << outcome.err;
  for (const std::string& part : parts) EXPECT_TRUE(has(outcome.out + outcome.err, part)) << script;
}

const std::string kBinary = "irred check --input-format exponents ";
const std::string kHardEntry = kBinary + "--primitive --poly 137,21,0 ";
const std::string kHardAndPoor = kHardEntry + "--factor-budget 0.001 ";
const std::string kFactorFile = "mkdir -p d/e; echo 32032215596496435569 | gzip >d/e/brfac2.gz\n";

TEST(Factors, ComeFromFilesFoldersTablesAndTheCache) {
  expect_script(kHardAndPoor, 3,
                {"primitivity undecided",
                 "cannot factor 174224571863520493293247799005065324265471 (42 digits)"});
  expect_script(kFactorFile + kHardAndPoor + "--factors d", 0, {"1 primitive"});
  expect_script(kFactorFile + "zcat d/e/* | iconv -t utf-16 >f\n" + kHardAndPoor + "--factors f", 0,
                {});
  expect_script(kFactorFile + "IRRED_FACTOR_TABLES=d/e\n" + kHardEntry + "--factor-budget 0.011", 0,
                {});
  expect_script(kHardEntry + "& " + kHardEntry + "; wait; ls .cache/irred/factors\n" + kHardAndPoor,
                0, {"2.txt"});
}

// Before FLINT 3.6 the sieve never returns on a divisor of q - 1. Later ones may decide it.
TEST(Factors, TheBudgetStopsASieveThatDoesNotReturn) {
  expect_script(
      "ulimit -t 30; irred check --field 128000000000000000000000000000000000000053787777 "
      "--primitive "
      "--factor-budget 1 --poly 'x - 3' | grep -E 'cannot factor [0-9]+|irreducible, (not "
      ")?primitive'",
      0, {});
}

TEST(Factors, BadFilesAreNamed) {
  expect_script(kHardAndPoor + "--factors absent", 2, {"--factors: cannot read 'absent'"});
  expect_script(kFactorFile + "head -c 20 d/e/* >f\n" + kHardAndPoor + "--factors f", 2,
                {"cut short"});
  expect_script("printf 'PK\\3\\4' >f\n" + kHardAndPoor + "--factors f", 2, {"not by gzip"});
  expect_script("echo none >f\n" + kHardAndPoor + "--factors f", 3, {"holds no integer"});
  expect_script(kBinary + "--poly 3,1,0 --factors f", 2, {"needs --primitive"});
}

// (3^541 - 1)/2 is a prime of 857 bits.
TEST(Factors, AProbablePrimeIsOwnedUpTo) {
  expect_script(
      "irred build --field 3 --degree 541 --primitive --seed 1 --factor-budget 0.1 >t\n"
      "irred check --field 3 --primitive --factor-budget 0.1 t --report r >/dev/null\n"
      "irred merge r --report m",
      0, {"warning: that it is primitive rests on", "1 verdict rests on a probable prime"});
}

TEST(Conway, HoldsEachEntryAgainstItsSubfieldsInAnyOrder) {
  const std::string rest = " 3,1,0 2,1,0 1,0 4,1,0 2,1,0 | " + kBinary + "--conway -";
  expect_script("printf '%s\\n' 6,4,3,1,0" + rest, 0,
                {"6 compatible, 0 not\n", "does not check that an entry is the least"});
  expect_script("printf '%s\\n' 6,1,0" + rest, 1,
                {"x^9 is no root of x^3 + x + 1 (line 2)", "FAILED: line 1\n"});
  expect_script("printf '%s\\n' 4,3,0" + rest, 1,
                {"x is no root of x^4 + x + 1 (line 5)", "FAILED: line 1; line 5\n"});
  expect_script("printf '%s\\n' 6,3,0" + rest, 1, {"not primitive"});
  expect_script("irred check --conway --poly '[5,2,[2,4,1]]' --poly '[7,1,[4,1]]'", 0,
                {"no entry of degree 1", "1 with a subfield that has no entry"});
  expect_script("irred check --conway --poly '[5,2,[2,4,1]]' --poly '[5,1,[2,1]]' --format json", 1,
                {R"("conway":{"counterexample":["2","1"],"holds":false)"});
  expect_script("irred check --conway --field 5 --poly '2*x+1'", 1, {"not monic"});
  expect_script(kHardAndPoor + "--conway", 3, {"UNDECIDED"});
  expect_script(kHardAndPoor + "--conway --format json", 3, {R"("conway":{"holds":null)"});
}

TEST(Conway, AShardSeesTheEntriesOfTheOthers) {
  const std::string shards = "printf '%s\\n' 6,1,0 3,1,0 >t\nfor i in 1 2; do " + kBinary +
                             "t --conway --shard $i/2 --report s$i >/dev/null; done\n";
  expect_script(shards + "irred merge s1 s2 --report m", 1,
                {"x^9 is no root", "1 compatible, 1 not"});
  expect_script(shards + kBinary + "t --primitive --shard 1/2 --report s1", 2,
                {"differs in --conway"});
}

TEST(MinimalWeight, FailsWithALighterPolynomial) {
  const std::string check = kBinary + "--minimal-weight ";
  expect_script(check + "--poly 8,4,3,1,0 --poly 7,6,0", 0, {"2 of minimal weight, 0 not"});
  expect_script(check + "--poly 12,6,4,1,0", 1, {"x^12 + x^3 + 1 is irreducible"});
  expect_script(check + "--poly 12,6,4,1,0 --primitive", 0, {"primitive, of minimal weight"});
  expect_script(check + "--poly 8,7,6,5,2,1,0 --primitive", 1,
                {"x^8 + x^4 + x^3 + x^2 + 1 is primitive"});
  expect_script(check + "--poly 4,2,0 --format json", 1, {R"("minimal_weight":{"holds":false})"});
  expect_script("irred check --minimal-weight --field 3 --poly x^2+1", 2, {"is for GF(2)"});
  expect_script(
      "irred build --field 2 --degree 137 --seed 1 | irred check --field 2 - --primitive "
      "--minimal-weight --factor-budget 0.001",
      3, {"x^137 + x^21 + 1 may be primitive", "0 not, 1 undecided"});
}

TEST(StoredAudits, OfEveryFormatAreTakenUp) {
  const std::string samples = test::shell_quote(IRRED_SOURCE_DIR "/tests/samples");
  expect_script("cp -r " + samples +
                    "/audit-1 s; printf 'Binary\\nx^4+x+1\\nx^3+1\\n' >table.txt\n"
                    "irred check --field 2 --primitive table.txt --report s",
                1, {"resuming: 3"});
  expect_script("cp -r " + samples + "/audit-2 s; irred merge s --report m", 1,
                {"x^9 is no root of x^3 + x + 1", "x^5 + x^2 + 1 is primitive"});
  expect_script("cp -r " + samples + "/audit-3 s; irred merge s --report m", 1,
                {"('old', column 7, written '0x15')", "the column 'spare' holds '0x19'"});
}

// The verdict on line 2 is changed, to show that it is kept. Line 3 is made out to have been
// misread.
TEST(StoredAudits, OfAnOlderFormatKeepOnlyWhatIsStillReadTheSame) {
  expect_script("cp -r " + test::shell_quote(IRRED_SOURCE_DIR "/tests/samples/audit-1") + R"( s
printf 'Binary\nx^4+x+1\nx^3+1\n' >table.txt
sed -i 's/"primitive":true/"primitive":false/; s/"x^3 + 1"/"x^3"/' s/records.jsonl
irred check --field 2 --primitive table.txt --report s >/dev/null
grep '"format"' s/report.json; irred merge s --report m)",
                1,
                {"\"format\": 3", "not primitive, degree 4",
                 "x^3 + 1 has the factor x + 1 (column 1", "2 entries"});
}

TEST(HugeEntries, GiveUpTheirLeastFactor) {
  expect_script(kBinary + "--poly 100003,99644,0", 1, {"has the factor x^2 + x + 1 ("});
  expect_script("irred check --field 3 --poly 'x^100000+x^2+2'", 1, {"has the factor"});
}

TEST(Search, FindsWhatCheckAccepts) {
  for (const char* field : {"2", "3", "4", "2^61-1"}) {
    expect_script(
        std::string("for d in 1 2 8; do for how in --primitive '--primitive --sparse'; do\n"
                    "irred build --degree $d $how --seed 1 --format json --field ") +
            field + "; done; done | irred check --primitive -",
        0, {"6 primitive"});
  }
  expect_script(
      "for d in $(seq 70) 2050; do irred build --field 2 --degree $d --sparse --seed 1; done | "
      "irred check --field 2 --minimal-weight -",
      0, {"71 of minimal weight"});
  expect_script("irred build --field 2 --degree 163 --sparse", 0,
                {"x^163 + x^7 + x^6 + x^3 + 1\n"});
  expect_script("irred build --field 7 --degree 9 --sparse --explain", 0,
                {"with 2 terms; none has fewer"});
  expect_script("irred build --field 7 --degree 4 --sparse --explain", 0,
                {"with 3 terms; none has fewer"});
  expect_script("irred build --field 2^8 --degree 8 --sparse --explain --seed 1", 0,
                {"with 4 terms; none has fewer"});
}

TEST(Search, FollowsItsSeed) {
  for (const char* how : {"--primitive", "--sparse"}) {
    expect_script(
        std::string(
            "for s in 1 2 1; do irred build --field 65537 --degree 6 --seed $s --jobs $s ") +
            how + "; done | sort | uniq -c",
        0, {" 1 x^6", " 2 x^6"});
  }
}

TEST(Search, SaysWhatItCannotDo) {
  const std::string build = "irred build --field 2 --degree 137 ";
  expect_script(build + "--primitive --factor-budget 0.001", 3, {"cannot factor q^137 - 1"});
  expect_script(kFactorFile + build + "--primitive --sparse --factor-budget 0.001 --factors d", 0,
                {"x^137 + x^21 + 1"});
  expect_script(build + "--sparse --method paper", 2, {"--sparse uses none"});
}

TEST(Search, FindsAndCertifiesTheModuliInUse) {
  for (const auto& [request, modulus] : std::vector<std::pair<std::string, std::string>>{
           {"2^64-2^32+1 --degree 5", "x^5 - 3"},
           {"2^31-2^27+1 --degree 4", "x^4 - 11"},
           {"0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47 --degree 2",
            "x^2 + 1"},
           {"2 --degree 571", "x^571 + x^10 + x^5 + x^2 + 1"},
           {"2^12 --degree 64", "x^64 + x^3 + x + z"},
           {"49 --degree 3", "x^3 - (z + 1)"}}) {
    expect_script("irred build --small --certificate c --field " + request +
                      " && irred verify c --format text",
                  0, {std::string(modulus).append("\n").append(modulus), ": proved least"});
  }
}

TEST(Search, SaysWhatItLeftUntriedAndWhatWillBeSlow) {
  expect_script("irred build --field 2^13 --degree 1024 --sparse", 0,
                {"weight 5: not proved least", "lies in the prime field"});
  expect_script(
      "mkfifo e; \"$irred\" build --field 2^64 --degree 4096 --sparse --seed 1 2>e &\n"
      "grep -m1 'may take' e; kill $!",
      0, {"this search may take about"});
}

TEST(Search, LeavesTheLowerLevelsOfATowerAtOnce) {
  for (const std::string field : {"2[u]/(u^64+u^4+u^3+u+1)[v]/(v^2+v+u^61)",
                                  "2[a]/(a^2+a+1)[b]/(b^2+a*b+1)[c]/(c^2+b*c+1)[d]/(d^2+c*d+1)[e]/"
                                  "(e^2+d*e+1)[f]/(f^2+e*f+1)"}) {
    for (const std::string degree : {"2", "4", "6"}) {
      std::string script = "irred build --small --seed 1 --field '";
      script.append(field).append("' --degree ").append(degree);
      expect_script(script, 0, {"weight "});
    }
  }
}

TEST(LongWork, IsAnnouncedBeforeItStarts) {
  for (const std::string command :
       {"build --field 2^61-1 --degree 1000003", "random --field 3 --degree 1000003",
        "random --field 7 --degree 5000 --count 100000"}) {
    expect_script("mkfifo e; \"$irred\" " + command +
                      " --seed 1 >/dev/null 2>e &\ngrep -m1 'may take' e; kill $!",
                  0, {"this may take about"});
  }
}

TEST(Certificates, ComeFromEachCommandOverEachKindOfField) {
  for (const std::string field : {"2", "9", "2^127-1", "'7[u]/(u^2+1)[v]/(v^3-(2+u))'"}) {
    for (const std::string command : {"build", "build --sparse", "random", "build --normal"}) {
      std::string script = "set -e; run() { irred ";
      script.append(command).append(" --degree 6 --seed 1 --field ").append(field);
      script.append(
          " \"$@\"; }\nrun >f; run --certificate - | irred verify - --format text | cmp f\n");
      script.append("irred check f --certificate - --field ").append(field);
      script.append(" >c; irred verify c --format text | cmp f; irred check c; test ! -e ./-");
      expect_script(script, 0, {"valid: irreducible of degree 6"});
    }
  }
}

TEST(Certificates, HoldWhatCheckProvedAndNoMore) {
  const std::string check = "irred check --field 2 --certificate c --poly ";
  expect_script(check + "x^4+x^3+1 --primitive --normal && irred verify c", 0,
                {"by rabin; primitive; normal; p is"});
  expect_script(check + "x^4+x+1 --normal || { ls c; exit 9; }", 9,
                {"not normal", "no certificate was written", "No such file"});
  expect_script(check + "x^127+x+1 --primitive && irred verify c --prove-bits 64", 0,
                {"primitive, which rests on a probable prime"});
  expect_script(check + "x^2+x+1 --poly x+1", 2, {"one polynomial"});
  expect_script("irred random --field 2 --degree 8 --count 2 --certificate c", 2, {"--count 1"});
  expect_script(
      "irred check --field 7 --poly 3*x^2+3 --certificate - | irred verify - --format text", 0,
      {"3*x^2 + 3\n"});
}

TEST(Signs, AreEchoedAsWritten) {
  for (const std::string entry : {"x^2 - 5", "x^3 + 5*x - 1", "-x^2 - 1", "x^2 + 4"}) {
    const Outcome outcome = run_irred("check --field 7 --poly='" + entry + "'");
    EXPECT_TRUE(has(outcome.out, "GF(7): " + entry));
  }
  expect_script("irred check --field 2^64-2^32+1 --poly 'x^5−3'", 0, {"): x^5 - 3\n"});
}

TEST(Backlog, KeepsItsOrderThroughTheDisk) {
  tables::Backlog backlog;
  std::uint64_t pushed = 0, popped = 0;
  for (const auto& [pushes, pops] : {std::pair(500, 200), {100, 400}, {300, 300}}) {
    for (int i = 0; i < pushes; ++i, ++pushed) {
      tables::Record record{.index = pushed, .verdict = "note", .text = std::to_string(pushed)};
      ASSERT_TRUE(backlog.push(record));
    }
    for (int i = 0; i < pops; ++i, ++popped) {
      ASSERT_FALSE(backlog.pop(popped + 1));
      ASSERT_EQ(backlog.pop(popped).value_or(tables::Record{}).text, std::to_string(popped));
    }
  }
  EXPECT_FALSE(backlog.pop(popped));
}

TEST(Forecast, EstimatesEachStageFromItsOwnPace) {
  Forecast forecast("line 1", {});
  EXPECT_EQ(forecast.words("first", 0, 0), std::nullopt);
  EXPECT_EQ(forecast.words("first", 0.25, 10), "line 1: first, 25%, up to 30 s left");
  EXPECT_EQ(forecast.words("second", 0, 20), "line 1: second, 0%");
  EXPECT_EQ(forecast.words("second", 0.1, 80), "line 1: second, 10%, up to 9 min left");
  EXPECT_EQ(forecast.words("second", 0.05, 90), "line 1: second, 5%");
}

}  // namespace
}  // namespace irred::cli
