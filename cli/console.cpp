#include "cli/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <system_error>
#include <utility>

namespace irred::cli {
namespace {

constexpr std::chrono::milliseconds kFirstRedraw(500);
constexpr std::chrono::milliseconds kNextRedraw(200);

// What the two streams share when they are one terminal.
struct Screen {
  std::mutex mutex;
  bool progress_shown = false;
  bool output_line_open = false;  // Progress would overwrite a result that is half printed.

  void erase_progress() {
    if (std::exchange(progress_shown, false)) std::fputs("\r\033[K", stderr);
  }
} screen;

void print_line(std::initializer_list<std::string_view> pieces) {
  const std::lock_guard lock(screen.mutex);
  screen.erase_progress();
  for (const std::string_view piece : pieces) {
    if (!piece.empty()) std::fwrite(piece.data(), 1, piece.size(), stderr);
  }
  std::fputc('\n', stderr);
}

void throw_if_output_failed() {
  if (std::ferror(stdout) == 0) return;
  throw std::system_error(errno == 0 ? EIO : errno, std::generic_category(),
                          "cannot write to standard output");
}

bool terminal_can_redraw() {
  const char* const kind = std::getenv("TERM");
  return isatty(STDERR_FILENO) == 1 && (kind == nullptr || std::string_view(kind) != "dumb");
}

// A line that wraps cannot be erased.
std::string fit_to_terminal(std::string line) {
  winsize size{};
  const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  const std::size_t width = known ? size.ws_col : 80;
  if (line.size() >= width) line.resize(width - 1);
  for (char& c : line) {
    if (c < ' ' || c > '~') c = '?';
  }
  return line;
}

std::atomic<bool> progress_is_logged = false;

}  // namespace

void write_output(std::string_view text) {
  if (text.empty()) return;
  static const bool to_terminal = isatty(STDOUT_FILENO) == 1;
  std::unique_lock lock(screen.mutex, std::defer_lock);
  if (to_terminal) {
    lock.lock();
    screen.erase_progress();
    screen.output_line_open = text.back() != '\n';
  }
  errno = 0;
  std::fwrite(text.data(), 1, text.size(), stdout);
  throw_if_output_failed();
}

void flush_output() {
  errno = 0;
  std::fflush(stdout);
  throw_if_output_failed();
}

void print_note(std::string_view line) { print_line({line}); }

void print_warning(std::string_view message) { print_line({"irred: warning: ", message}); }

void print_error(std::string_view message, std::string_view detail) noexcept {
  print_line({"irred: ", message, detail});
}

std::string describe_seconds(double seconds) {
  constexpr double kMinute = 60;
  constexpr double kHour = 60 * kMinute;
  constexpr double kDay = 24 * kHour;
  std::array<char, 32> text{};
  if (seconds < 2 * kMinute) {
    std::snprintf(text.data(), text.size(), "%.0f s", seconds);
  } else if (seconds < 2 * kHour) {
    std::snprintf(text.data(), text.size(), "%.0f min", seconds / kMinute);
  } else if (seconds < 2 * kDay) {
    std::snprintf(text.data(), text.size(), "%.1f h", seconds / kHour);
  } else {
    std::snprintf(text.data(), text.size(), "%.0f days", seconds / kDay);
  }
  return text.data();
}

ProgressLine::ProgressLine(std::string status) : status_(std::move(status)) {
  if (terminal_can_redraw()) {
    painter_ = std::thread([this] { redraw_until_done(); });
  } else if (progress_is_logged) {
    painter_ = std::thread([this] { log_until_done(); });
  }
}

void ProgressLine::show_in_logs() { progress_is_logged = true; }

void ProgressLine::log_until_done() {
  using std::chrono::seconds;
  std::unique_lock lock(mutex_);
  for (seconds due(10); !finished_.wait_until(lock, start_ + due, [this] { return done_; });
       due += std::min(due, seconds(600))) {
    print_note("[" + describe_seconds(static_cast<double>(due.count())) + "] " + status_);
  }
}

ProgressLine::~ProgressLine() {
  if (!painter_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    done_ = true;
  }
  finished_.notify_one();
  painter_.join();
  const std::lock_guard lock(screen.mutex);
  screen.erase_progress();
}

void ProgressLine::update(std::string_view status) {
  const std::lock_guard lock(mutex_);
  status_ = status;
}

void ProgressLine::redraw_until_done() {
  std::unique_lock lock(mutex_);
  for (auto wait = kFirstRedraw; !finished_.wait_for(lock, wait, [this] { return done_; });
       wait = kNextRedraw) {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
    const std::string line =
        fit_to_terminal("[" + describe_seconds(elapsed.count()) + "] " + status_);
    const std::lock_guard screen_lock(screen.mutex);
    if (screen.output_line_open) continue;
    std::fprintf(stderr, "\r%s\033[K", line.c_str());
    screen.progress_shown = true;
  }
}

}  // namespace irred::cli
