// An adapter for small fixed-field libraries in limb arithmetic, each with a fault to plant.
#include <gmpxx.h>

#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "catalogue.hpp"

namespace limbs {
namespace {

using nlohmann::json;

json reply_to(const json& request, const std::vector<Field>& fields) {
  if (request.at("op") == "hello") {
    json hello{{"name", "planted-limbs"}, {"version", "1"}};
    hello["ops"] = {"field_add",     "field_subtract", "field_multiply", "field_square",
                    "field_inverse", "field_power",    "field_sqrt",     "field_frobenius"};
    for (const Field& field : fields) hello["fields"].push_back(field.entry);
    return hello;
  }
  for (const Field& field : fields) {
    const auto same = [&](const char* key) {
      return request.value(key, json()) == field.entry.value(key, json());
    };
    if (same("p") && same("modulus") && same("tower")) return field.answer(request);
  }
  return {{"unsupported", "not a field of this library"}};
}

void serve(const std::vector<Field>& fields) {
  for (std::string line; std::getline(std::cin, line);) {
    if (line.empty()) continue;
    json reply;
    try {
      reply = reply_to(json::parse(line), fields);
    } catch (const std::exception& error) {
      reply = {{"error", error.what()}};
    }
    std::cout << reply.dump(-1, ' ', false, json::error_handler_t::replace) << '\n' << std::flush;
  }
}

json witness_request(const Plant& plant) {
  const Witness& witness = plant.witness;
  json request = fields_of(plant.library).at(witness.level).entry;
  const mpz_class p(request.at("p").get<std::string>());
  const auto decimal = [&](const char* coordinates) {
    mpz_class n = 0, weight = 1;
    std::istringstream stream(coordinates);
    for (std::string digit; stream >> digit; weight *= p) n += weight * mpz_class(digit, 16);
    return n.get_str();
  };
  const std::string op = witness.op;
  request["op"] = "field_" + op;
  request["a"] = decimal(witness.a);
  if (op == "frobenius") {
    request["times"] = std::stoi(decimal(witness.b));
  } else if (witness.b != nullptr) {
    request[op == "power" ? "exponent" : "b"] = decimal(witness.b);
  }
  return request;
}

int run(const std::vector<std::string>& arguments) {
  const auto are = [&](const std::vector<std::string>& words) { return arguments == words; };
  if (are({"--list"})) {
    for (const Plant& plant : kPlants) std::cout << plant.name << '\t' << plant.effect << '\n';
    return 0;
  }
  for (const Plant& plant : kPlants) {
    const std::string name = plant.name;
    if (are({"--witness", name})) {
      std::cout << witness_request(plant) << '\n';
      return 0;
    }
    if (are({name}) || are({name, "--mended"})) {
      if (arguments.size() == 1) active_fault = plant.fault;
      serve(fields_of(plant.library));
      return 0;
    }
  }
  std::cerr << "usage: irred-planted-limbs FAULT [--mended] | --witness FAULT | --list\n";
  return 2;
}

}  // namespace
}  // namespace limbs

int main(int argc, char** argv) { return limbs::run({argv + 1, argv + argc}); }
