// Reads the bytes as a request, as a hello, and as the reply to each op. A reader returns a value
// that survives being written and read again, or throws ProtocolError with printable text.
#include "oracles/protocol.hpp"

#include <algorithm>

#include "fuzz/fuzz.hpp"

namespace irred::fuzz {
namespace {

template <class Read, class Write>
void read_message(std::string_view line, const Read& read, const Write& write) {
  decltype(read(line)) value;
  try {
    value = read(line);
  } catch (const oracles::ProtocolError& error) {
    require(std::ranges::all_of(std::string_view(error.what()),
                                [](char c) { return c >= ' ' && c <= '~'; }),
            "the message is not printable");
    return;
  }
  const std::string written = write(value);
  require(written.find('\n') == std::string::npos, "more than one line: " + written);
  require(read(written) == value, "it does not read back: " + written);
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace irred::oracles;
  using irred::fuzz::read_message;
  const std::string_view line = irred::fuzz::as_text(data, size);
  read_message(line, parse_request, [](const std::optional<Request>& request) {
    return request ? to_line(*request) : std::string(kHelloRequest);
  });
  read_message(line, parse_hello, [](const Hello& hello) { return to_line(hello); });
  for (const std::string& op : op_names()) {
    const Request request(op, {7, {1, 0, 1}});
    read_message(
        line, [&](std::string_view text) { return parse_reply(text, request); },
        [&](const Reply& reply) { return to_line(reply, op); });
  }
  return 0;
}
