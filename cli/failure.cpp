#include "cli/failure.hpp"

#include <fcntl.h>
#include <gmp.h>
#include <malloc.h>
#include <sys/resource.h>

#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>
#include <thread>

#include "cli/console.hpp"
#include "irred/types.hpp"
#include "oracles/certificate/verify.hpp"

namespace irred::cli {
namespace {

constexpr const char* kOutOfMemory = "out of memory";

// GMP cannot recover from a failed allocation, and may not be left by an exception.
void* allocated_or_exit(void* block) {
  if (block != nullptr) return block;
  print_error(kOutOfMemory);
  std::_Exit(static_cast<int>(ExitCode::kUndecided));
}

// glibc reserves 64 MB of addresses for each thread's heap. Where a cap refuses that, it maps every
// block of the thread by itself, which is so slow that it passes for a hang.
void share_one_heap_under_a_tight_cap() {
#ifdef M_ARENA_MAX
  constexpr rlim_t kRoomForEachCore = rlim_t{256} << 20;
  rlimit cap{};
  if (getrlimit(RLIMIT_AS, &cap) != 0) return;
  if (cap.rlim_cur / kRoomForEachCore <= std::thread::hardware_concurrency())
    mallopt(M_ARENA_MAX, 1);
#endif
}

// The next file that we open would take a closed stream's number, and with it what is printed
// there. The stream stays unusable, as /dev/null is opened in the wrong direction.
void occupy_closed_streams() {
  for (const int stream : {0, 1, 2}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == 0 ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

void install_failure_handlers() {
  occupy_closed_streams();
  share_one_heap_under_a_tight_cap();
  // Child processes would inherit SIG_IGN, but do not inherit a handler.
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
  mp_set_memory_functions([](std::size_t size) { return allocated_or_exit(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return allocated_or_exit(std::realloc(block, size));
                          },
                          nullptr);
  certificate::filter_allocations(allocated_or_exit);
  std::set_terminate([] { std::_Exit(static_cast<int>(report_current_exception())); });
}

ExitCode report_current_exception() noexcept {
  try {
    if (std::current_exception()) throw;
    print_error("internal error: the program was stopped");
  } catch (const InvalidInput& error) {
    print_error(error.what());
    return ExitCode::kBadInput;
  } catch (const std::bad_alloc&) {
    print_error(kOutOfMemory);
  } catch (const InternalError& error) {
    print_error("internal error: ", error.what());
  } catch (const std::exception& error) {
    print_error(error.what());
  } catch (...) {
    print_error("internal error: an exception of unknown type");
  }
  return ExitCode::kUndecided;
}

}  // namespace irred::cli
