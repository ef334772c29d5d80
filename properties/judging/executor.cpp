#include "properties/judging/executor.hpp"

#include <algorithm>

#include "oracles/builtin.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kRecentRequests = 1024;
constexpr std::uint64_t kLongestRemembered = 256;

class ChildExecutor final : public Executor {
 public:
  explicit ChildExecutor(oracles::Worker worker)
      : Executor(worker.hello()), worker_(std::move(worker)) {}

 private:
  oracles::Outcome send(const oracles::Request& request, double seconds,
                        const Cancel& cancel) override {
    return worker_.ask(request, seconds, cancel);
  }
  void stop() override { worker_.stop(); }

  oracles::Worker worker_;
};

}  // namespace

oracles::Outcome Executor::ask(const oracles::Request& request, double seconds,
                               const Cancel& cancel) {
  using enum oracles::Outcome::Kind;
  if (cancel && cancel()) throw oracles::Cancelled();
  if (stopped_) recent_.clear();
  if (recent_.size() == kRecentRequests) recent_.pop_front();
  const auto like = std::find_if(recent_.rbegin(), recent_.rend(),
                                 [&](const auto& earlier) { return earlier.op == request.op; });
  recent_.push_back(request.length() > kLongestRemembered && like != recent_.rend() ? *like
                                                                                    : request);
  oracles::Outcome outcome = send(request, seconds, cancel);
  ++sent_;
  stopped_ = outcome.kind != kAnswer && outcome.kind != kUnsupported && outcome.kind != kError;
  if (outcome.kind == kCancelled) throw oracles::Cancelled();
  return outcome;
}

void Executor::restart() {
  stop();
  stopped_ = true;
}

std::vector<oracles::Request> Executor::history() const {
  return {recent_.begin(), recent_.end() - (recent_.empty() ? 0 : 1)};
}

// The reply is written and read again, so that it is checked as an adapter's would be.
oracles::Outcome InProcessExecutor::send(const oracles::Request& request, double /*seconds*/,
                                         const Cancel& /*cancel*/) try {
  using enum oracles::Outcome::Kind;
  using Status = oracles::Reply::Status;
  const oracles::Reply reply = parse_reply(to_line(function_(request), request.op), request);
  if (reply.status == Status::kAnswer) return {kAnswer, reply};
  return {reply.status == Status::kError ? kError : kUnsupported, reply, reply.message};
} catch (const oracles::ProtocolError& error) {
  return {.kind = oracles::Outcome::Kind::kMalformed, .detail = error.what()};
} catch (const std::exception& error) {
  return {
      oracles::Outcome::Kind::kError, {oracles::Reply::Status::kError, error.what()}, error.what()};
}

Library builtin_library(const std::string& name) {
  const oracles::Builtin builtin = oracles::find_builtin(name);
  return {.name = builtin.name, .start = [builtin](const Cancel& cancel) {
            if (!builtin.command) throw oracles::StartError(builtin.missing);
            return std::make_unique<ChildExecutor>(oracles::Worker(*builtin.command, {}, cancel));
          }};
}

Library adapter_library(const std::string& command) {
  return {.adapter = command, .start = [command](const Cancel& cancel) {
            return std::make_unique<ChildExecutor>(
                oracles::Worker(oracles::Command::shell(command), {}, cancel));
          }};
}

}  // namespace irred::properties
