// The scripts of ci/, run from another folder in a copy of it. The package manager, sudo and CMake
// are stand-ins that print how they were called.
#include <gtest/gtest.h>

#include "tests/cli/shell.hpp"

namespace irred::test {
namespace {

constexpr const char* kStandIns = R"sh(
mkdir -p bin 'the project/build'
cp -R "$source/ci" 'the project'
for tool in bash dirname env; do ln -s "$(command -v $tool)" bin; done
program() { printf '#!/bin/sh\n%s\n' "$2" >"$1"; chmod +x "$1"; }
for tool in apt-get cmake ctest; do program bin/$tool "echo $tool \"\$@\""; done
program bin/nproc 'echo 3'
program bin/id 'echo "${user:-0}"'
program bin/sudo 'echo sudo "$@" >&2'
program bin/dpkg-query 'case " $absent " in *" $3 "*) printf not-;; esac; echo installed'
program 'the project/build/irred' 'printf "<%s>" "$@"; exit 1'
unset IRRED_SKIP_INSTALL IRRED_WARNINGS_AS_ERRORS
run() { script=$1; shift; PATH=$PWD/bin "the project/ci/$script" "$@"; }
)sh";

Outcome with_stand_ins(const std::string& script) {
  return Scratch().run("source=" + shell_quote(IRRED_SOURCE_DIR) + kStandIns + script);
}

bool says(const Outcome& outcome, const std::string& text) {
  return (outcome.out + outcome.err).find(text) != std::string::npos;
}

TEST(Scripts, InstallNothingThatIsThereOrNotNeeded) {
  const Outcome outcome = with_stand_ins("export user=1000 absent='gap-core mypy'; run build");
  EXPECT_EQ(outcome.code, 0) << outcome.err;
  EXPECT_FALSE(says(outcome, "apt-get") || says(outcome, "sudo") || says(outcome, "AS_ERRORS"))
      << outcome.err;
  EXPECT_TRUE(says(outcome, "the project/build --target all")) << outcome.err;
}

TEST(Scripts, InstallWhatIsMissingWithSudoUnlessRoot) {
  const std::string script = "export absent='libntl-dev gap-core mypy'; run test";
  const Outcome root = with_stand_ins(script);
  EXPECT_TRUE(says(root, "--no-install-recommends libntl-dev gap-core\n")) << root.err;
  EXPECT_TRUE(says(root, "--parallel 3")) << root.out;
  EXPECT_FALSE(says(root, "sudo"));
  EXPECT_TRUE(says(with_stand_ins("export user=1000; " + script), "sudo env DEBIAN_FRONTEND"));
  EXPECT_EQ(with_stand_ins("program bin/apt-get 'exit 100'; " + script).code, 100);
}

TEST(Scripts, ListWhatTheyCannotInstall) {
  for (const std::string setup : {"rm bin/apt-get bin/dpkg-query", "rm bin/sudo"}) {
    const Outcome outcome =
        with_stand_ins(setup + "; export user=1000 absent=libntl-dev; run build");
    EXPECT_TRUE(says(outcome, "libntl-dev           NTL")) << outcome.err;
    EXPECT_FALSE(says(outcome, "apt-get"));
  }
}

TEST(Scripts, CrosscheckPassesOnArgumentsOutputAndExitCode) {
  const Outcome outcome = with_stand_ins("run crosscheck --adapter './mine -v'");
  EXPECT_EQ(outcome.out, "<crosscheck><--adapter><./mine -v>");
  EXPECT_EQ(outcome.code, 1);
}

TEST(Scripts, TheLayersRefuseAnArrowThatRunsBackwards) {
  const Outcome outcome =
      Scratch().run("PYTHONPATH=" + shell_quote(IRRED_SOURCE_DIR "/ci") + R"sh( python3 -B - <<'END'
from layers import breaches
for name, text in [("oracles/a.cpp", '#include "irred/algebra.hpp"\n#include "irred/types.hpp"'),
                   ("oracles/certificate/a.cpp", "#include <NTL/ZZ.h>\n#include <flint/fmpz.h>"),
                   ("impl/a.cpp", "IterIrredTest(f)")]:
    print(*breaches(name, text))
END
)sh");
  EXPECT_EQ(outcome.out,
            "oracles/a.cpp: oracles/ may not include irred/algebra.hpp\n"
            "oracles/certificate/a.cpp: oracles/certificate/ may not include NTL/ZZ.h\n"
            "impl/a.cpp: impl/ may not call IterIrredTest\n")
      << outcome.err;
}

}  // namespace
}  // namespace irred::test
