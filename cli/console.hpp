// The two streams. Results go to standard output, where a failed write is an error; everything
// meant for a person goes to standard error, where a terminal also gets a line of progress.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace irred::cli {

/// Buffered. Both throw std::system_error once any write to standard output has failed, through
/// std::cout as well.
void write_output(std::string_view text);
void flush_output();

/// Prints a line to standard error, in place of any progress line.
void print_note(std::string_view line);
void print_warning(std::string_view message);
/// Allocates nothing, so it can report that memory ran out.
void print_error(std::string_view message, std::string_view detail = "") noexcept;

/// A rough length of time for a person: "12 s", "5 min", "3.5 h", "20 days".
std::string describe_seconds(double seconds);

/// While it lives, and if standard error is a terminal, shows the time elapsed and the latest
/// status on one line. Work that ends within half a second shows nothing.
class ProgressLine {
 public:
  explicit ProgressLine(std::string status = "");
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  /// Erases the line.
  ~ProgressLine();

  /// Cheap, and may be called from any thread.
  void update(std::string_view status);

  /// From now on, where there is no terminal, each prints its status after 10 s, and then ever more
  /// seldom.
  static void show_in_logs();

 private:
  void redraw_until_done();
  void log_until_done();

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  std::condition_variable finished_;
  std::string status_;
  bool done_ = false;
  std::thread painter_;
};

}  // namespace irred::cli
