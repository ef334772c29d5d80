// Every way in which an adapter can fail, played by small shell scripts.
#include "oracles/worker.hpp"

#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <fstream>
#include <sstream>
#include <thread>
#include "tests/oracles/requests.hpp"

namespace irred::oracles {
namespace {

using Kind = Outcome::Kind;

constexpr double kPatience = 120;  // Never reached when the code is right.
const std::string kGreeting = R"(read -r line; echo '{"name":"mock","ops":["test"]}'; )";
const std::string kYes = R"(echo '{"irreducible":true}')";
const Request kHarmless = about("test", {2, {}}, "", {1, 1});
const Request kTrigger = about("test", {2, {}}, "trigger", {1, 1});

/// An adapter that runs `action` on kTrigger and says yes to anything else.
Command mock(const std::string& action) {
  return Command::shell(kGreeting + "while read -r line; do case $line in *trigger*) " + action +
                        ";; *) " + kYes + ";; esac; done");
}

/// The outcome of the action, after which the worker must answer again.
Outcome provoke(const std::string& action, double seconds = kPatience, Limits limits = {}) {
  Worker worker(mock(action), limits);
  Outcome outcome = worker.ask(kTrigger, seconds);
  EXPECT_TRUE(worker.ask(kHarmless, kPatience).reply.flag("irreducible"));
  return outcome;
}

/// Starts a child, and an orphan in a session of its own, and reports their ids and its own.
const std::string kBreed =
    R"(sleep 600 & child=$!; orphan=$(setsid sh -c 'echo $$; exec sleep 600 >&-' &);)"
    R"( echo "{\"unsupported\":\"$$ $child $orphan\"}")";

std::vector<pid_t> ids_in(const std::string& text) {
  std::istringstream words(text);
  std::vector<pid_t> ids;
  for (pid_t id = 0; words >> id;) ids.push_back(id);
  return ids;
}

bool alive(pid_t id) { return kill(id, 0) == 0; }

TEST(Worker, PassesOnRepliesWithoutRestarting) {
  Worker worker(mock(R"(echo "{\"error\":\"$$\"}")"));
  EXPECT_EQ(worker.hello().name, "mock");
  const Outcome first = worker.ask(kTrigger, kPatience);
  EXPECT_EQ(first.kind, Kind::kError);
  EXPECT_EQ(worker.ask(kHarmless, kPatience).kind, Kind::kAnswer);
  EXPECT_EQ(worker.ask(kTrigger, kPatience).detail, first.detail);
  worker.stop();
  EXPECT_NE(worker.ask(kTrigger, kPatience).detail, first.detail);
  const Outcome declined = provoke(R"(printf '\n{"unsupported":"too big"}\r\n\n')");
  EXPECT_EQ(declined.kind, Kind::kUnsupported);
  EXPECT_EQ(declined.detail, "too big");
}

TEST(Worker, ACrashComesWithItsSignalOrCodeAndLastWords) {
  const Outcome killed = provoke(R"(printf 'bad \377 byte\n' >&2; kill -SEGV $$)");
  EXPECT_EQ(killed.kind, Kind::kCrash);
  EXPECT_EQ(killed.signal, SIGSEGV);
  EXPECT_EQ(killed.stderr_tail, "bad \\xff byte\n");
  const Outcome exited = provoke("printf '{\"irred'; exit 3");
  EXPECT_EQ(exited.kind, Kind::kCrash);
  EXPECT_EQ(exited.exit_code, 3);
  EXPECT_EQ(provoke("sleep 600 & exit 0").exit_code, 0);  // Its child holds the pipes open.
  EXPECT_EQ(provoke("exec >&-; sleep 600").kind, Kind::kCrash);
}

TEST(Worker, ATimeoutTellsBusyFromIdle) {
  const Outcome idle = provoke("sleep 600", 0.3);
  EXPECT_EQ(idle.kind, Kind::kTimeout);
  EXPECT_GE(idle.wall_seconds, 0.3);
  EXPECT_LT(idle.cpu_seconds, 0.1);
  Outcome busy;  // A loaded machine takes longer to grant the CPU time.
  for (double seconds = 0.4; busy.cpu_seconds < 0.1 && seconds < kPatience; seconds *= 4) {
    busy = provoke("(while :; do :; done) & wait", seconds);
  }
  EXPECT_EQ(busy.kind, Kind::kTimeout);
  EXPECT_GE(busy.cpu_seconds, 0.1);
}

TEST(Worker, MemoryIsCountedOverTheWholeTree) {
  const std::string hog = "(dd if=/dev/zero bs=24M count=1 | sleep 600) & ";
  EXPECT_EQ(provoke(hog + hog + hog + "wait", kPatience, {.memory_bytes = 64 << 20}).kind,
            Kind::kMemory);
}

TEST(Worker, BadOutputIsToldApart) {
  EXPECT_EQ(provoke("tr '\\0' x </dev/zero").kind, Kind::kOverlong);
  EXPECT_EQ(provoke("yes ''").kind, Kind::kOverlong);
  EXPECT_EQ(provoke("echo debugging; " + kYes).kind, Kind::kMalformed);
  EXPECT_EQ(provoke(R"(echo '{"irreducible":"yes"}')").kind, Kind::kMalformed);
  EXPECT_EQ(provoke(R"(printf '{"irreducible":true}\n{"irreducible":false}\n')").kind,
            Kind::kExtraOutput);
}

TEST(Worker, LateOutputIsNotTakenForTheNextReply) {
  // The adapter writes again when signalled, and then becomes `sleep`, which shows that it has.
  Worker worker(mock(R"(echo "{\"error\":\"$$\"}"; kill -STOP $$; )" + kYes + "; exec sleep 600"));
  const pid_t id = std::stoi(worker.ask(kTrigger, kPatience).detail);
  const std::string program = "/proc/" + std::to_string(id) + "/comm";
  for (std::string name; name != "sleep"; std::ifstream(program) >> name) {
    ASSERT_EQ(kill(id, SIGCONT), 0);
    usleep(1000);
  }
  EXPECT_EQ(worker.ask(kHarmless, kPatience).kind, Kind::kExtraOutput);
  EXPECT_EQ(worker.ask(kHarmless, kPatience).kind, Kind::kAnswer);
}

TEST(Worker, ALargeRightAnswerIsNotOverlong) {
  Worker worker(mock(R"(printf '{"coefficients":['; yes '"1", ' | head -n 50000 | tr -d '\n';)"
                     R"( echo '"1"]}')"),
                {.reply_bytes = 100});
  const Request request = to_build({2, {}}, "trigger", 50000);
  EXPECT_EQ(worker.ask(request, kPatience).reply.polynomial().size(), 50001U);
}

TEST(Worker, LargeRequestsNeitherDeadlockNorRaiseSigpipe) {
  const Request large = about("test", {2, {}}, "", Polynomial(300000, 1));
  Worker chatty(Command::shell(kGreeting + "head -c 3000000 /dev/zero >&2; head -n 1 >&2; " + kYes +
                               "; read -r line"));
  EXPECT_EQ(chatty.ask(large, kPatience).kind, Kind::kAnswer);
  Worker dying(Command::shell(kGreeting + "head -c 10 >&2; exit 4"));
  EXPECT_EQ(dying.ask(large, kPatience).exit_code, 4);
  Worker deaf(Command::shell(kGreeting + "exec sleep 600 <&-"));
  EXPECT_EQ(deaf.ask(large, 0.2).kind, Kind::kTimeout);
  const Outcome flood = provoke("yes >&2", 0.2);
  EXPECT_EQ(flood.kind, Kind::kTimeout);
  EXPECT_LT(flood.stderr_tail.size(), 4096U);
}

TEST(Worker, CanBeCancelled) {
  Worker worker(mock("sleep 600"));
  EXPECT_EQ(worker.ask(kTrigger, kPatience, [] { return true; }).kind, Kind::kCancelled);
  EXPECT_THROW(worker.ask(kTrigger, kPatience, []() -> bool { throw Error("stop"); }), Error);
  EXPECT_EQ(worker.ask(kHarmless, kPatience).kind, Kind::kAnswer);
}

TEST(Worker, AFailedStartNamesItsCause) {
  const auto says = [](const Command& command, const std::string& cause, double seconds) {
    try {
      const Worker worker(command, {.start_seconds = seconds});
      ADD_FAILURE() << "started despite " << cause;
    } catch (const StartError& error) {
      EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
    }
  };
  says({{"./no-such-adapter"}}, "No such file", kPatience);
  says({}, "No such file", kPatience);
  says(Command::shell("printf 'no %s' module >&2; exit 1"), "no module", kPatience);
  says(Command::shell("echo Welcome; sleep 600"), "not a JSON object: Welcome", kPatience);
  says(Command::shell("sleep 600"), "flush", 0.1);
}

TEST(Worker, LeavesNoDescendant) {
  std::vector<pid_t> ids;
  {
    Worker worker(mock(kBreed));
    ids = ids_in(worker.ask(kTrigger, kPatience).detail);
    ASSERT_EQ(ids.size(), 3U);
    for (const pid_t id : ids) EXPECT_TRUE(alive(id));
  }
  for (const pid_t id : ids) EXPECT_FALSE(alive(id));
}

TEST(Worker, LeavesNoDescendantWhenItsOwnerIsKilled) {
  int channel[2];
  ASSERT_EQ(pipe(channel), 0);
  const pid_t owner = fork();
  if (owner == 0) {
    Worker first(mock(kBreed));
    Worker second(mock(kBreed));  // Must not keep the first one's lifeline open.
    const std::string ids =
        first.ask(kTrigger, kPatience).detail + ' ' + second.ask(kTrigger, kPatience).detail;
    if (write(channel[1], ids.data(), ids.size()) > 0) pause();
    _exit(1);
  }
  close(channel[1]);
  char text[200] = {};
  EXPECT_GT(read(channel[0], text, sizeof text - 1), 0);
  close(channel[0]);
  kill(owner, SIGKILL);
  waitpid(owner, nullptr, 0);
  EXPECT_EQ(ids_in(text).size(), 6U);
  for (const pid_t id : ids_in(text)) {
    for (int tries = 0; tries < 3000 && alive(id); ++tries) usleep(10000);
    EXPECT_FALSE(alive(id));
  }
}

TEST(Worker, OutlivesTheThreadThatStartedIt) {
  std::vector<std::optional<Worker>> workers(6);
  std::atomic<int> crashes = 0;
  {
    std::vector<std::jthread> threads;
    threads.reserve(workers.size());
    for (std::optional<Worker>& worker : workers) {
      threads.emplace_back([&] {
        worker.emplace(mock("exit 1"));
        for (int i = 0; i < 5; ++i) crashes += worker->ask(kTrigger, kPatience).exit_code == 1;
        worker->ask(kHarmless, kPatience);
      });
    }
  }
  EXPECT_EQ(crashes, 30);
  for (auto& worker : workers) EXPECT_EQ(worker->ask(kHarmless, kPatience).kind, Kind::kAnswer);
}

}  // namespace
}  // namespace irred::oracles
