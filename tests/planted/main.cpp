// irred-planted FAULT [MILLISECONDS] is an adapter with that fault, which waits that long before
// each reply. The fault "none" is the correct library. --list prints the faults, and
// --pairs the pairs. PAIR/old has a pair's first fault, and PAIR/both has the second too.
//
// It speaks the basic protocol alone, with no routines, and offers "primitive" only where needed.
// Factoring, roots and arithmetic are offered by their own faults and by "none-wide", the correct
// library with every op. "none-primitive" is the correct constructor of primitive polynomials.
#include <iostream>
#include <thread>

#include "tests/planted/fault.hpp"

namespace irred::planted {
namespace {

using oracles::Reply;

struct Behaviour {
  std::function<bool(const Asked&)> test = [](const Asked& a) { return a.irreducible(); };
  std::function<Polynomial(const Asked&)> build = [](const Asked& a) { return a.built(); };
  bool (*primitive)(const Asked&) = nullptr;
  Polynomial (*build_primitive)(const Asked&) = nullptr;  ///< Takes the place of `build`.
  bool wide = false;                                      ///< It offers kAlgebraOps.
  std::optional<AlgebraFault> algebra{};
};

Integer units_of(const Asked& a) {
  Integer size;
  mpz_pow_ui(size.get_mpz_t(), a.q.get_mpz_t(), std::max(a.d, 0L));
  return size - 1;
}

/// Calls `visit` with each fault and the member of Behaviour that it replaces.
void for_each_fault(const auto& visit) {
  for (const auto& fault : verdict_faults()) visit(fault, &Behaviour::test);
  for (const auto& fault : process_faults()) visit(fault, &Behaviour::test);
  for (const auto& fault : build_faults()) visit(fault, &Behaviour::build);
  for (const auto& fault : primitive_faults()) visit(fault, &Behaviour::primitive);
  for (const auto& fault : primitive_build_faults()) visit(fault, &Behaviour::build_primitive);
}

void for_each_algebra_fault(const auto& visit) {
  for (const auto& fault : report_faults()) visit(fault);
  for (const auto& fault : algebra_faults()) visit(fault);
}

void for_each_pair(const auto& visit) {
  for (const auto& pair : verdict_pairs()) visit(pair, &Behaviour::test);
  for (const auto& pair : build_pairs()) visit(pair, &Behaviour::build);
}

std::optional<Behaviour> behaviour_named(std::string_view name) {
  if (name == "none" || name == "none-wide") {
    return Behaviour{
        .primitive = [](const Asked& a) { return order_of_x(a.field, a.f) == units_of(a); },
        .wide = name == "none-wide"};
  }
  if (name == "none-primitive") {
    return Behaviour{
        .build_primitive = [](const Asked& a) { return draw_primitive(a.field, a.d, a.seed); }};
  }
  std::optional<Behaviour> found;
  for_each_algebra_fault([&](const AlgebraFault& fault) {
    if (fault.name == name) found = Behaviour{.wide = true, .algebra = fault};
  });
  for_each_fault([&](const auto& fault, auto member) {
    if (fault.name == name) found.emplace().*member = fault.answer;
  });
  for_each_pair([&](const auto& pair, auto member) {
    const bool both = name == std::string(pair.name) + "/both";
    if (!both && name != std::string(pair.name) + "/old") return;
    found.emplace().*member = [pair, both, right = Behaviour().*member](const Asked& a) {
      auto answer = pair.old_fault(a);
      if (!answer && both) answer = pair.new_fault(a);
      return answer ? *answer : right(a);
    };
  });
  return found;
}

std::string hello_of(const Behaviour& library) {
  std::string line = R"({"name":"planted","version":"1","seeded":true,)";
  line += library.build_primitive ? R"("primitive":true,)" : R"("uniform":true,)";
  line += R"("ops":["test","build")";
  if (library.primitive) line += R"(,"primitive")";
  if (library.wide) {
    for (const std::string& op : kAlgebraOps) line.append(",\"").append(op).append("\"");
  }
  return line + "]}";
}

std::string reply_to(const std::string& line, const Behaviour& library) try {
  const std::optional<oracles::Request> request = oracles::parse_request(line);
  if (!request) return hello_of(library);
  const Asked a(*request);
  Reply reply;
  if (request->op == "test") {
    reply["irreducible"] = library.test(a);
  } else if (request->op == "build" && !library.build_primitive) {
    reply["coefficients"] = library.build(a);
  } else if (request->op == "build" && a.d < 40 && ((units_of(a) + 1) >> 40) == 0) {
    reply["coefficients"] = library.build_primitive(a);
  } else if (library.wide && std::ranges::count(kAlgebraOps, request->op) != 0) {
    Answer answer = solve(*request);
    if (library.algebra && library.algebra->op == request->op) library.algebra->spoil(a, answer);
    reply = {{"coefficients", answer.coefficients},
             {"factors", answer.factors},
             {"roots", answer.roots}};
  } else if (request->op == "primitive" && library.primitive && (units_of(a) >> 40) == 0) {
    reply["primitive"] = a.irreducible() && a.f[0] != 0 && library.primitive(a);
  } else {
    reply = {Reply::Status::kUnsupported, "not offered at this size"};
  }
  return to_line(reply, request->op);
} catch (const RawReply& raw) {
  return raw.line;
} catch (const Error& error) {
  return to_line(Reply{Reply::Status::kError, error.what()}, "test");
}

}  // namespace
}  // namespace irred::planted

int main(int argc, char** argv) {
  using namespace irred::planted;
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const auto print = [](const auto& row, auto...) {
    std::cout << row.name << '\t' << row.what << '\n';
  };
  if (arguments.size() == 1 && (arguments[0] == "--list" || arguments[0] == "--pairs")) {
    arguments[0] == "--list" ? for_each_fault(print) : for_each_pair(print);
    if (arguments[0] == "--list") for_each_algebra_fault(print);
    return 0;
  }
  const auto library = argc == 2 || argc == 3 ? behaviour_named(arguments[0]) : std::nullopt;
  if (!library) {
    std::cerr << "usage: irred-planted FAULT [MILLISECONDS], or --list for the faults\n";
    return 2;
  }
  const std::chrono::milliseconds delay(argc == 3 ? std::stoi(arguments[1]) : 0);
  std::ios::sync_with_stdio(false);
  for (std::string line; std::getline(std::cin, line);) {
    std::this_thread::sleep_for(delay);
    std::cout << reply_to(line, *library) << '\n' << std::flush;
  }
  return 0;
}
