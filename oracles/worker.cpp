// One exchange is one loop, which moves bytes and checks each limit in turn. Hello is an exchange
// like any other. Blank lines from an adapter are ignored.
#include "oracles/worker.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstring>
#include <sstream>
#include <system_error>

#include "oracles/process/child.hpp"

namespace irred::oracles {
namespace {

using Kind = Outcome::Kind;

constexpr double kTickSeconds = 0.05;      // Between looks at memory and at the caller's cancel.
constexpr double kExitSeconds = 2;         // From closed output to giving up on an exit status.
constexpr double kFarewellSeconds = 0.25;  // For a healthy adapter to exit at the end of its input.
constexpr std::size_t kDetailLength = 300;
constexpr const char* kBlank = " \t\r\n";

double monotonic_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

int wait_milliseconds(double seconds) {
  return static_cast<int>(std::ceil(1000 * std::clamp(seconds, 0.0, kTickSeconds)));
}

Outcome failed(Kind kind, std::string detail) {
  Outcome outcome;
  outcome.kind = kind;
  outcome.detail = std::move(detail);
  return outcome;
}

Outcome crashed(std::optional<int> status) {
  if (!status) return failed(Kind::kCrash, "closed its output without a reply");
  Outcome outcome = failed(Kind::kCrash, "");
  if (WIFSIGNALED(*status)) {
    outcome.signal = WTERMSIG(*status);
    outcome.detail = "killed by signal " + std::to_string(outcome.signal) + " (" +
                     printable(strsignal(outcome.signal), kDetailLength) + ")";
  } else {
    outcome.exit_code = WEXITSTATUS(*status);
    outcome.detail = "exited with code " + std::to_string(WEXITSTATUS(*status));
  }
  return outcome;
}

std::string printable_lines(const std::string& bytes) {
  std::istringstream lines(bytes);
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    text += printable(line, std::string::npos) + '\n';
  }
  return text;
}

/// The most that the numbers in a right answer take, with quotes, commas and some spaces.
std::uint64_t answer_room(const Request& request) {
  const std::uint64_t digits =
      mpz_sizeinbase(request.field.p.get_mpz_t(), 10) * request.field.degree();
  // Each linear factor is an object of its own.
  return (2 * (digits + 8) + 64) * (1 + request.length());
}

/// The adapter's output in one exchange.
struct Received {
  std::string bytes;
  std::size_t start = std::string::npos;  // Of the first line that is not blank.
  std::size_t end = std::string::npos;
  std::size_t scanned = 0;

  void scan() {
    if (start == std::string::npos) start = bytes.find_first_not_of(kBlank, scanned);
    if (start != std::string::npos && !complete()) end = bytes.find('\n', std::max(start, scanned));
    scanned = bytes.size();
  }
  [[nodiscard]] bool complete() const { return end != std::string::npos; }
  [[nodiscard]] std::string_view line() const {
    return std::string_view(bytes).substr(start, end - start);
  }
};

}  // namespace

class Worker::State {
 public:
  State(Command command, Limits limits) : command_(std::move(command)), limits_(limits) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { stop(); }

  [[nodiscard]] const Hello& hello() const { return hello_; }

  /// False if cancelled.
  bool start(const std::function<bool()>& cancel) {
    if (child_) return true;
    try {
      child_.emplace(command_.argv);
    } catch (const std::system_error& error) {
      throw StartError("cannot run the adapter " + title() + ": " + error.code().message());
    }
    usage_ = {};
    sampled_at_ = monotonic_seconds();
    Hello hello;
    const Outcome outcome =
        exchange(std::string(kHelloRequest), limits_.start_seconds, limits_.reply_bytes, cancel,
                 [&](std::string_view line, Outcome&) { hello = parse_hello(line); });
    if (outcome.kind == Kind::kCancelled) return false;
    if (outcome.kind != Kind::kAnswer) {
      const char* hint = outcome.kind == Kind::kTimeout ? " (does it flush each reply?)" : "";
      std::string text = "the adapter " + title() + " did not answer hello: " + outcome.detail +
                         hint + '\n' + outcome.stderr_tail;
      text.pop_back();
      throw StartError(text);
    }
    if (hello_.name.empty()) hello_ = std::move(hello);  // Callers hold references to the first.
    return true;
  }

  Outcome ask(const Request& request, double seconds, const std::function<bool()>& cancel) {
    if (!start(cancel)) return failed(Kind::kCancelled, "cancelled");
    if (std::optional<Outcome> trouble = check_idle()) return abandon(std::move(*trouble));
    return exchange(to_line(request), seconds, limits_.reply_bytes + answer_room(request), cancel,
                    [&](std::string_view line, Outcome& outcome) {
                      outcome.reply = parse_reply(line, request);
                      if (outcome.reply.status == Reply::Status::kAnswer) return;
                      const bool error = outcome.reply.status == Reply::Status::kError;
                      outcome.kind = error ? Kind::kError : Kind::kUnsupported;
                      outcome.detail = printable(outcome.reply.message, kDetailLength);
                      if (error) outcome.stderr_tail = printable_lines(child_->take_errors());
                    });
  }

  void stop() {
    if (!child_) return;
    child_->close_input();
    const double deadline = monotonic_seconds() + kFarewellSeconds;
    while (!child_->ended() && monotonic_seconds() < deadline) {
      std::string_view nothing;
      std::string ignored;
      child_->pump(nothing, ignored, wait_milliseconds(deadline - monotonic_seconds()));
    }
    child_.reset();
  }

 private:
  using Parser = std::function<void(std::string_view, Outcome&)>;

  [[nodiscard]] std::string title() const {
    const std::vector<std::string>& argv = command_.argv;
    if (argv.empty()) return "''";
    const bool shell = Command::shell(argv.back()).argv == argv;
    return "'" + printable(shell ? argv.back() : argv.front(), kDetailLength) + "'";
  }

  /// Reading /proc costs more than a small request, so it is done once a tick.
  bool sample_if_due(double now) {
    if (now - sampled_at_ < kTickSeconds) return false;
    usage_ = child_->usage();
    sampled_at_ = now;
    return true;
  }

  /// What the adapter did since its last reply, which must not pass for the next one.
  std::optional<Outcome> check_idle() {
    std::string_view nothing;
    std::string late;
    child_->pump(nothing, late, 0);
    if (late.find_first_not_of(kBlank) != std::string::npos) {
      return failed(Kind::kExtraOutput, "wrote between requests: " + printable(late, 80));
    }
    if (child_->ended()) {
      Outcome outcome = crashed(child_->wait_status());
      outcome.detail += " between requests";
      return outcome;
    }
    child_->take_errors();
    return std::nullopt;
  }

  Outcome abandon(Outcome outcome) {
    child_->kill();
    outcome.stderr_tail += printable_lines(child_->take_errors());
    child_.reset();
    return outcome;
  }

  /// No value when a whole line has come back.
  std::optional<Outcome> await_line(std::string_view input, Received& received, double seconds,
                                    std::uint64_t room, const std::function<bool()>& cancel) {
    const double begun = monotonic_seconds();
    sample_if_due(begun);
    const double cpu_before = usage_.cpu_seconds;
    double deadline = begun + seconds;
    bool closed = false;
    for (double now = begun;;) {
      child_->pump(input, received.bytes, wait_milliseconds(deadline - now));
      received.scan();
      now = monotonic_seconds();
      if (received.bytes.size() > room) {
        return failed(Kind::kOverlong, "replied with more than " + std::to_string(room) + " bytes");
      }
      if (received.complete() && (input.empty() || child_->ended())) return std::nullopt;
      if (child_->output_closed() && !std::exchange(closed, true)) deadline = now + kExitSeconds;
      if (child_->ended() || (closed && now >= deadline)) return crashed(child_->wait_status());
      if (sample_if_due(now)) {
        if (usage_.resident_bytes > limits_.memory_bytes) {
          return failed(Kind::kMemory,
                        "used more than " + std::to_string(limits_.memory_bytes >> 20) + " MiB");
        }
        if (cancel && cancel()) return failed(Kind::kCancelled, "cancelled");
      }
      if (now >= deadline) {
        std::ostringstream detail;
        detail << "no reply within " << seconds << " s";
        Outcome outcome = failed(Kind::kTimeout, detail.str());
        outcome.cpu_seconds = std::max(0.0, child_->usage().cpu_seconds - cpu_before);
        return outcome;
      }
    }
  }

  static Outcome interpret(const Received& received, const Parser& parse) {
    Outcome outcome;
    try {
      parse(received.line(), outcome);
    } catch (const ProtocolError& error) {
      return failed(Kind::kMalformed, error.what());
    }
    const std::size_t extra = received.bytes.find_first_not_of(kBlank, received.end);
    if (extra == std::string::npos) return outcome;
    return failed(Kind::kExtraOutput,
                  "wrote after its reply: " + printable(received.bytes.substr(extra), 80));
  }

  Outcome exchange(const std::string& line, double seconds, std::uint64_t room,
                   const std::function<bool()>& cancel, const Parser& parse) {
    const double begun = monotonic_seconds();
    Received received;
    std::optional<Outcome> failure;
    try {
      failure = await_line(line + '\n', received, seconds, room, cancel);
    } catch (...) {  // From `cancel`. The reply under way must not answer the next request.
      child_.reset();
      throw;
    }
    const double wall_seconds = monotonic_seconds() - begun;
    Outcome outcome = failure ? std::move(*failure) : interpret(received, parse);
    outcome.wall_seconds = wall_seconds;
    const bool healthy = outcome.kind == Kind::kAnswer || outcome.kind == Kind::kUnsupported ||
                         outcome.kind == Kind::kError;
    return healthy ? std::move(outcome) : abandon(std::move(outcome));
  }

  Command command_;
  Limits limits_;
  Hello hello_;
  std::optional<Child> child_;
  Usage usage_;
  double sampled_at_ = 0;
};

std::string_view kind_name(Outcome::Kind kind) {
  constexpr std::array<std::string_view, 10> kNames{
      "answer", "unsupported", "error",     "crash",        "timeout",
      "memory", "overlong",    "malformed", "extra-output", "cancelled"};
  return kNames.at(static_cast<std::size_t>(kind));
}

Worker::Worker(Command command, Limits limits, const std::function<bool()>& cancel)
    : state_(std::make_unique<State>(std::move(command), limits)) {
  if (!state_->start(cancel)) throw StartError("cancelled while an adapter was starting");
}

Worker::Worker(Worker&&) noexcept = default;
Worker& Worker::operator=(Worker&&) noexcept = default;
Worker::~Worker() = default;

const Hello& Worker::hello() const { return state_->hello(); }

Outcome Worker::ask(const Request& request, double seconds, const std::function<bool()>& cancel) {
  return state_->ask(request, seconds, cancel);
}

void Worker::stop() { state_->stop(); }

}  // namespace irred::oracles
