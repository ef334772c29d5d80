// FLINT's tests, factoring and roots, in this process, on inputs from the kit's decoder. It finds
// most when FLINT itself is built with coverage and sanitizers.
#include <algorithm>

#include "fuzz/fuzz.hpp"
#include "irred/inputs.hpp"
#include "oracles/algebra.hpp"
// Last, as FLINT defines macros.
#include "oracles/adapters/flint_polynomials.hpp"

namespace irred::fuzz {
namespace {

using adapters::Offer;

std::vector<Offer> factoring_offers() {
  std::vector<Offer> offers = adapters::flint_test_offers();
  for (const Offer& offer : adapters::flint_polynomial_offers()) {
    const std::string& op = offer.routine.op;
    if (op == "factor" || op == "squarefree" || op == "roots") offers.push_back(offer);
  }
  return offers;
}

// docs/real-faults.md has this hang.
bool is_known_to_hang(const oracles::Routine& routine, const Field& field) {
  return routine.name.find("berlekamp") != std::string::npos && field.characteristic() <= 3 &&
         field.order() >= 4096;
}

bool is_right(const std::string& op, const gen::Product& input, const oracles::Reply& reply) {
  if (op == "test") return reply.flag("irreducible") == input.irreducible();
  const oracles::Algebra algebra(input.field.spec());
  std::vector<oracles::Factor> known;
  std::vector<Element> roots;
  for (const auto& [f, multiplicity] : input.factors) {
    known.push_back({f, multiplicity});
    if (f.size() == 2) roots.push_back(algebra.root_of(f));
  }
  if (op == "roots") return std::ranges::is_permutation(reply.list("roots"), roots);
  if (op == "factor") return algebra.tidied(reply.factors()) == known;
  // Square-free and coprime parts are those that hold each irreducible factor once between them.
  Polynomial parts = {1}, radical = {1};
  for (const auto& part : reply.factors()) parts = algebra.product(parts, part.coefficients);
  for (const auto& factor : known) radical = algebra.product(radical, factor.coefficients);
  return algebra.monic(parts) == radical &&
         algebra.monic(algebra.product(reply.factors())) == algebra.product(known);
}

void ask_flint(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Offer> offers = factoring_offers();
  gen::Decoder bytes(data, size);
  const Offer& offer = offers[bytes.word() % offers.size()];
  const oracles::Routine& routine = offer.routine;
  const Field field = bytes.field();
  if (!routine.serves(field.spec()) || is_known_to_hang(routine, field)) return;
  const gen::Product input = bytes.product(field);
  const auto repeated = [](const gen::Factor& factor) { return factor.multiplicity > 1; };
  if (routine.monic_only && input.polynomial.back() != 1) return;
  if (routine.squarefree_only && std::ranges::any_of(input.factors, repeated)) return;
  oracles::Reply reply;
  offer.run({routine.op, field.spec(), {{"coefficients", input.polynomial}}}, reply);
  require(is_right(routine.op, input, reply),
          routine.name + " is wrong about " + to_string(field, input.polynomial));
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  irred::fuzz::ask_flint(data, size);
  return 0;
}
