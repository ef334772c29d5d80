// Replies go out on a private copy of standard output. Whatever a library prints, such as its last
// words before it aborts, goes to standard error.
#include "oracles/adapters/serve.hpp"

#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <iostream>

namespace irred::adapters {
namespace {

const Offer& choose(const std::vector<Offer>& offers, const Request& request) {
  for (const Offer& offer : offers) {
    if (offer.routine.op == request.op &&
        (request.routine.empty() || request.routine == offer.routine.name) &&
        offer.routine.serves(request)) {
      return offer;
    }
  }
  throw Unsupported("no routine " + (request.routine.empty() ? "" : request.routine + " ") +
                    "for " + request.op + " on this field and input");
}

/// Not from getrusage, whose figure includes the process that started this one.
std::optional<std::uint64_t> peak_resident_bytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with("VmHWM:")) return 1024 * std::stoull(line.substr(6));
  }
  return std::nullopt;
}

std::string answer(const std::string& line, const oracles::Hello& hello,
                   const std::vector<Offer>& offers) {
  try {
    const std::optional<Request> request = oracles::parse_request(line);
    if (!request) return to_line(hello);
    Reply reply;
    choose(offers, *request).run(*request, reply);
    if (request->op == "build") reply.peak_bytes = peak_resident_bytes();
    return to_line(reply, request->op);
  } catch (const Unsupported& why) {
    return to_line(Reply{Reply::Status::kUnsupported, why.what()}, "test");
  } catch (const std::exception& what) {
    return to_line(Reply{Reply::Status::kError, what.what()}, "test");
  }
}

}  // namespace

int serve(const std::string& name, const std::string& version, const std::vector<Offer>& offers) {
  oracles::Hello hello{name, version, {}};
  for (const Offer& offer : offers) hello.routines.push_back(offer.routine);
  std::ios::sync_with_stdio(false);
  std::cout << std::unitbuf;
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  const int replies = dup(STDOUT_FILENO);
  if (replies < 0 || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  for (std::string line; std::getline(std::cin, line);) {
    if (dprintf(replies, "%s\n", answer(line, hello, offers).c_str()) < 0) return 1;
  }
  return 0;
}

Run for_base_x(const Run& run) {
  return [run](const Request& request, Reply& reply) {
    if (request.polynomial() != Polynomial{0, 1}) throw Unsupported("the base is not x");
    run(request, reply);
  };
}

Polynomial to_digits(Element element, const Integer& p) {
  Polynomial digits;
  for (; element != 0; element /= p) digits.emplace_back(element % p);
  return digits;
}

Element from_digits(const Polynomial& digits, const Integer& p) {
  Element element = 0;
  for (std::size_t i = digits.size(); i-- > 0;) element = element * p + digits[i];
  return element;
}

Polynomial modulus_or_z(const FieldModel& field) {
  return field.modulus.empty() ? Polynomial{0, 1} : field.modulus;
}

}  // namespace irred::adapters
