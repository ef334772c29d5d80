// FLINT's routines on polynomials, in this process, on small inputs from the kit's decoder. It
// does not call threaded factoring, fq_zech or the routines for a composite modulus.
//
// To see inside FLINT, build it with its assertions and
// -fsanitize=address,undefined,fuzzer-no-link. Then set ASAN_OPTIONS=malloc_context_size=4 and
// -rss_limit_mb=3000, or ASan's record of stacks passes libFuzzer's memory limit within ten
// minutes.
#include "fuzz/fuzz.hpp"
#include "properties/kit/requests.hpp"
#include "properties/properties.hpp"
// Last, as FLINT defines macros.
#include "oracles/adapters/flint_polynomials.hpp"

namespace irred::fuzz {
namespace {

using adapters::Offer;

// One input in 256 may have the larger degree.
constexpr std::uint64_t kSmallDegree = 6;
constexpr std::uint64_t kLargeDegree = 48;

std::vector<Offer> fuzzed_offers() {
  std::vector<Offer> offers = adapters::flint_test_offers();
  for (const Offer& offer : adapters::flint_polynomial_offers()) offers.push_back(offer);
  return offers;
}

// docs/faults/flint/berlekamp.cpp has this hang, which takes about q tries.
bool is_known_to_hang(const oracles::Routine& routine, const FieldModel& field) {
  return routine.name.find("berlekamp") != std::string::npos && field.p <= 3 &&
         field.order() >= 4096;
}

void ask_flint(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Offer> offers = fuzzed_offers();
  gen::Decoder bytes(data, size);
  const Offer& offer = offers[bytes.word(2) % offers.size()];
  const oracles::Routine& routine = offer.routine;
  const FieldModel field = gen::detail::decode_field({}, bytes);
  if (!routine.serves(field) || is_known_to_hang(routine, field)) return;
  const std::uint64_t degree = bytes.word() == 77 ? kLargeDegree : kSmallDegree;
  const std::uint64_t affordable = properties::largest_degree(field, properties::Tier::kCheap);
  const properties::Question question = gen::detail::decode_question(
      properties::operation_of(routine.op), field, std::min(degree, affordable), bytes);
  if (!declares(routine, question)) return;
  properties::InProcessExecutor flint({}, [&](const oracles::Request& request) {
    oracles::Reply reply;
    try {
      offer.run(request, reply);
    } catch (const adapters::Unsupported& why) {
      return oracles::Reply(oracles::Reply::Status::kUnsupported, why.what());
    }
    return reply;
  });
  const properties::Judgement seen = properties::examine(flint, question, {});
  if (seen.symptom.empty() || seen.excused) return;
  require(false, routine.name + ", " + properties::describe(question.request) + ", " + seen.detail);
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  irred::fuzz::ask_flint(data, size);
  return 0;
}
