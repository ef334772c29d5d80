// An executor sends requests to one copy of a library, in a child process or in this one.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>

#include "oracles/reference.hpp"
#include "oracles/worker.hpp"

namespace irred::properties {

using oracles::Cancel;

class Executor {
 public:
  explicit Executor(oracles::Hello hello) : hello_(std::move(hello)) {}
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;
  virtual ~Executor() = default;

  [[nodiscard]] const oracles::Hello& hello() const { return hello_; }

  /// As Worker::ask, but throws Cancelled when the caller gave up.
  oracles::Outcome ask(const oracles::Request& request, double seconds, const Cancel& cancel);
  /// The next request meets a library that has seen no other.
  void restart();

  /// The number of requests that were really sent.
  [[nodiscard]] std::uint64_t sent() const { return sent_; }
  /// The latest that came before the last, since the library started. A large one would be too long
  /// to save and replay, so an earlier one of its op stands for it: a fault may count them.
  [[nodiscard]] std::vector<oracles::Request> history() const;

 private:
  virtual oracles::Outcome send(const oracles::Request& request, double seconds,
                                const Cancel& cancel) = 0;
  virtual void stop() {}

  oracles::Hello hello_;
  std::uint64_t sent_ = 0;
  std::deque<oracles::Request> recent_;
  bool stopped_ = false;
};

/// Calls a function, whose exceptions are error replies. Nothing can stop it if it hangs.
class InProcessExecutor final : public Executor {
 public:
  using Function = std::function<oracles::Reply(const oracles::Request&)>;
  InProcessExecutor(oracles::Hello hello, Function function)
      : Executor(std::move(hello)), function_(std::move(function)) {}

 private:
  oracles::Outcome send(const oracles::Request& request, double seconds,
                        const Cancel& cancel) override;

  Function function_;
};

/// A library under test, and how to start a copy of it.
struct Library {
  std::string name{};     ///< Empty takes the name that the library gives.
  std::string adapter{};  ///< The command given to --adapter; empty for a built-in oracle.
  /// Throws oracles::StartError.
  std::function<std::unique_ptr<Executor>(const Cancel&)> start{};
};

/// Throws InvalidInput for an unknown name. Starting one that is not installed says how to get it.
Library builtin_library(const std::string& name);
/// For a shell command that speaks the adapter protocol.
Library adapter_library(const std::string& command);

}  // namespace irred::properties
