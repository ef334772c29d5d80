// Decodes a field and a polynomial, and requires one verdict of Ben-Or's and Rabin's tests, NTL and
// FLINT. The polynomial is a product of up to three parts, each of which may be stepped on to an
// irreducible or repeated, since raw bytes nearly always give a polynomial with a small factor.
#include "fuzz/fuzz.hpp"
#include "irred/algebra.hpp"
#include "irred/inputs.hpp"
#include "oracles/adapters/in_process.hpp"
#include "oracles/reference.hpp"

namespace irred::fuzz {
namespace {

using gen::Decoder;

Polynomial decode_part(const Field& field, std::uint64_t most_degree, Decoder& bytes) {
  const std::uint64_t shape = bytes.word();
  Polynomial part(1 + bytes.word() % (most_degree + 1));
  for (Element& c : part) c = bytes.below(field.order());
  if (part.back() == 0) part.back() = 1;
  for (std::uint64_t step = 0; shape % 2 == 1 && part.size() > 2 && step < 40; ++step) {
    if (oracles::ben_or(field.spec(), part).irreducible()) break;
    Element& c = part[step % 3 == 2 ? step % (part.size() - 1) : 0];
    c = (c + 1) % field.order();
  }
  return shape >= 240 ? multiply(field, part, part) : part;
}

void compare_verdicts(Decoder& bytes) {
  const Field field = bytes.field();
  const FieldSpec& spec = field.spec();
  const std::uint64_t bits = mpz_sizeinbase(field.order().get_mpz_t(), 2);
  const std::uint64_t most_degree = 2 + 96 / (bits + spec.degree());
  Polynomial f = decode_part(field, most_degree, bytes);
  for (int parts = 1; parts < 3 && !bytes.empty(); ++parts) {
    f = multiply(field, f, decode_part(field, most_degree, bytes));
  }
  const oracles::Verdict verdict = oracles::ben_or(spec, f);
  const bool irreducible = verdict.irreducible();
  require(oracles::rabin(spec, f) == irreducible, "Rabin's test differs from Ben-Or's");
  if (f.size() == 1) {  // Libraries differ on constants.
    require(verdict.kind == oracles::Verdict::Kind::kConstant, "a constant is not called one");
    return;
  }
  if (!irreducible) {
    require(oracles::is_proper_factor(spec, verdict.factor, f), "the factor is refused");
    require(remainder(field, f, verdict.factor).empty(), "the factor does not divide");
  }
  for (const auto test : {adapters::ntl_det_irred_test, adapters::ntl_iter_irred_test}) {
    require(test(spec, f) == irreducible, "NTL differs from Ben-Or's test");
  }
  require(adapters::flint_is_irreducible(spec, f) == irreducible,
          "FLINT differs from Ben-Or's test");
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  irred::gen::Decoder bytes(data, size, {.max_order = irred::Integer(1) << 140});
  irred::fuzz::compare_verdicts(bytes);
  return 0;
}
