// Under a memory cap, a full disk or a closed pipe, the program ends with a message and exit code
// 3, and keeps what it had saved. A limit on the size of files stands in for the full disk.
#include "tests/cli/program.hpp"

namespace irred::cli {
namespace {

constexpr const char* kAudit = R"("$irred" check --input-format exponents t )";

TEST(Resources, AFailedWriteEndsWithAMessage) {
  const std::string endless = R"("$irred" random --field 7 --degree 3 --seed 1 --count 10^18)";
  for (const std::string& script :
       {std::string(R"("$irred" build --field 7 --degree 3 --seed 1 >/dev/full)"), endless + " >&-",
        "ulimit -f 8; " + endless + " >file",
        "{ " + endless + "; echo $? >code; } | head -n 1; exit $(cat code)"}) {
    const Outcome outcome = run_script(script);
    EXPECT_EQ(outcome.code, 3) << script;
    EXPECT_TRUE(has(outcome.err, "cannot write to standard output")) << script;
  }
}

TEST(Resources, RunningOutOfMemoryEndsWithAMessage) {
  const std::string capped = R"(ulimit -v 120000; "$irred" )";
  if (run_script(capped + "--version").code != 0) {
    GTEST_SKIP() << "the program cannot start under a cap, as when it is built with a sanitizer";
  }
  for (const char* size : {"998244353 --degree 3^14", "2^255-19 --degree 7^7"}) {
    const Outcome outcome = run_script(capped + "build --seed 1 --jobs 1 --field " + size);
    EXPECT_EQ(outcome.code, 3) << size;
    EXPECT_TRUE(has(outcome.err, "out of memory")) << size;
  }
}

TEST(Resources, EveryCommandMindsAFullStandardOutput) {
  for (const char* command :
       {"check --field 2 --poly x+1", "verify c", "vectors --seed 1 --count 3",
        "crosscheck --oracle ben-or --seed 1 --cases 5", "--help"}) {
    const Outcome outcome = run_script(
        std::string(R"("$irred" build --field 7 --degree 3 --seed 1 --certificate c; "$irred" )") +
        command + " >/dev/full");
    EXPECT_EQ(outcome.code, 3) << command;
    EXPECT_TRUE(has(outcome.err, "cannot write to standard output")) << command;
  }
}

TEST(Resources, AFullDiskLeavesTheOldCertificateAndReportWhole) {
  const Outcome outcome = run_script(R"(
build() { "$irred" build --field 65537 --seed 1 --certificate c "$@" >/dev/null; }
campaign() { "$irred" crosscheck --oracle ben-or --seed 1 --cases 60 --shard 1/1 --report r; }
build --degree 3
(ulimit -f 4; build --degree 4096); echo "build $?"
"$irred" verify c
(ulimit -f 24; campaign >/dev/null); echo "campaign $?"
ls -A r
"$irred" compare r r)");
  for (const char* part :
       {"build 3\nvalid: irreducible of degree 3", "campaign 3\nfindings\n", "from r: "}) {
    EXPECT_TRUE(has(outcome.out, part));
  }
  for (const char* part : {"cannot write c: ", "cannot write r/"}) {
    EXPECT_TRUE(has(outcome.err, part));
  }
}

TEST(Resources, AnAuditResumesAfterAFullDiskAClosedPipeAndAKill) {
  const std::string audit = kAudit;
  const std::string kept = audit + "--report r";
  const std::string resume = "\ngrep -q '\"finished\": false' r/report.json || exit 9\n" + kept +
                             " >resumed\n" + audit + "| cmp - resumed";
  for (const std::string& stop :
       {"(ulimit -f 40; " + kept + " >/dev/null)", kept + " | head -n 1",
        // Its output is never read, so it cannot finish before the kill.
        "mkfifo p; exec 3<>p; " + kept +
            " >p & while [ ! -s r/records.jsonl ]; do sleep 0.01; done; kill -KILL $!; wait"}) {
    const Outcome outcome = run_script(trinomials(1500).append(stop).append(resume));
    EXPECT_EQ(outcome.code, 0) << stop << "\n" << outcome.err;
    EXPECT_TRUE(has(outcome.err, "resuming: ")) << stop;
  }
}

}  // namespace
}  // namespace irred::cli
