// The worker is the child of a keeper, which waits until its socket to this process closes or the
// worker's time is up, and then kills the worker and removes its files.
#include "oracles/order/apart.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <filesystem>

#include "oracles/process/child.hpp"
#include "oracles/process/guard.hpp"

namespace irred::oracles {
namespace {

// The keeper and the worker have the socket as this descriptor, and no other file.
constexpr int kOwner = 3;
constexpr char kEndOfAnswer = '\0';

// Empty if there is nowhere to write.
std::string enter_scratch_folder() {
  for (const std::string& parent : temporary_folders()) {
    std::string folder = parent + "/irred-XXXXXX";
    if (mkdtemp(folder.data()) != nullptr && chdir(folder.c_str()) == 0) return folder;
  }
  return "";
}

[[noreturn]] void be_worker(const std::function<std::string()>& work, double cpu_seconds) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const auto seconds = static_cast<rlim_t>(cpu_seconds) + 2;  // In case the keeper is held up.
  const rlimit time{seconds, seconds}, no_core{0, 0};
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_CORE, &no_core);
  try {
    const std::string answer = work() + kEndOfAnswer;
    send(kOwner, answer.data(), answer.size(), MSG_NOSIGNAL);
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

double cpu_seconds_of(pid_t process) {
  clockid_t clock{};
  timespec used{};
  if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &used) != 0) return 0;
  return static_cast<double>(used.tv_sec) + 1e-9 * static_cast<double>(used.tv_nsec);
}

// FLINT 3 names the file /tmp/siqsXXXXXX, whatever TMPDIR says, and removes it only on success.
void remove_sieve_files(pid_t worker) {
  namespace fs = std::filesystem;
  std::error_code error, ignored;
  for (fs::directory_iterator open("/proc/" + std::to_string(worker) + "/fd", error);
       !error && open != fs::directory_iterator(); open.increment(error)) {
    const fs::path file = fs::read_symlink(open->path(), ignored);
    if (file.filename().string().starts_with("siqs")) fs::remove(file, ignored);
  }
}

[[noreturn]] void be_keeper(int socket, const std::function<std::string()>& work,
                            double cpu_seconds) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  dup2(socket, kOwner);
  const int nowhere = open("/dev/null", O_RDWR);
  for (int fd = 0; fd < kOwner; ++fd) dup2(nowhere, fd);
  close_above(kOwner);
  const std::string folder = enter_scratch_folder();
  if (folder.empty()) _exit(1);
  const pid_t worker = fork();
  if (worker == 0) be_worker(work, cpu_seconds);
  for (pollfd owner{kOwner, POLLIN, 0}; worker > 0 && waitpid(worker, nullptr, WNOHANG) == 0;) {
    if (poll(&owner, 1, 50) == 0 && cpu_seconds_of(worker) <= cpu_seconds) continue;
    remove_sieve_files(worker);
    kill(worker, SIGKILL);
    waitpid(worker, nullptr, 0);
    break;
  }
  std::error_code ignored;
  std::filesystem::remove_all(folder, ignored);
  _exit(0);
}

}  // namespace

std::vector<std::string> temporary_folders() {
  std::vector<std::string> folders{"/tmp", "/dev/shm"};
  const char* const chosen = std::getenv("TMPDIR");
  if (chosen != nullptr && chosen[0] == '/') folders.insert(folders.begin(), chosen);
  return folders;
}

std::optional<std::string> run_apart(const std::function<std::string()>& work, double cpu_seconds,
                                     const Cancel& cancel) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) return std::nullopt;
  Descriptor ours;
  ours.reset(ends[0]);
  const pid_t keeper = fork();
  if (keeper == 0) be_keeper(ends[1], work, cpu_seconds);
  close(ends[1]);
  if (keeper < 0) return std::nullopt;

  std::string answer;
  bool cancelled = false;
  while (!answer.ends_with(kEndOfAnswer)) {
    cancelled = cancel && cancel();
    if (cancelled) break;
    pollfd waiting{ours.get(), POLLIN, 0};
    if (poll(&waiting, 1, 50) <= 0) continue;
    std::array<char, 4096> bytes{};
    const ssize_t count = read(ours.get(), bytes.data(), bytes.size());
    if (count <= 0) break;
    answer.append(bytes.data(), static_cast<std::size_t>(count));
  }
  shutdown(ours.get(), SHUT_RDWR);
  while (waitpid(keeper, nullptr, 0) < 0 && errno == EINTR) {
  }
  if (cancelled) throw Cancelled();
  if (!answer.ends_with(kEndOfAnswer)) return std::nullopt;
  answer.pop_back();
  return answer;
}

}  // namespace irred::oracles
