// The certificate reader and the checker, on any bytes. What is read must survive being written,
// and whatever is accepted must be irreducible by Ben-Or's test.
#include <sstream>

#include "fuzz/fuzz.hpp"
#include "oracles/certificate/checks.hpp"
#include "oracles/certificate/file.hpp"
#include "oracles/normal.hpp"

namespace {

using namespace irred;               // NOLINT(google-build-using-namespace)
using namespace irred::certificate;  // NOLINT(google-build-using-namespace)

std::string certificate_text(const Certificate& claim) {
  std::string text;
  write_certificate([&](std::string_view piece) { text += piece; }, claim);
  return text;
}

Certificate certificate_in(std::string_view text) {
  std::istringstream input{std::string(text)};
  return read_certificate(input);
}

void judge_certificate(Certificate claim) {
  const oracles::Cancel cancel = oracles::cancel_after(1);
  const auto check = [&] { return verify(claim, {64, cancel}); };
  Verdict verdict = check();
  // A fuzzer cannot guess the coefficients that go with a changed proof, so it is given them.
  if (verdict.check == "coefficients" && !claim.tower && !claim.primes && !claim.normal) {
    const auto factors = testing::yield_without("", claim.field, claim.proof);
    if (factors.size() != 1) return;
    claim.coefficients = factors[0];
    verdict = check();
    fuzz::require(verdict.valid, "a proof's own polynomial is refused: " + verdict.failure());
  }
  if (!verdict.valid) return;
  fuzz::require(mpz_probab_prime_p(claim.field.p.get_mpz_t(), 20) != 0, "p is composite");
  const FieldModel field =
      claim.tower ? FieldModel(claim.field.p, {}, claim.tower->moduli) : claim.field;
  const Polynomial& f = claim.coefficients;
  fuzz::require(!oracles::reducible_level(field, cancel), "a reducible modulus is accepted");
  fuzz::require(oracles::ben_or(field, f, cancel).irreducible(),
                "a reducible polynomial is accepted");
  fuzz::require(!claim.primes || oracles::is_primitive(field, f, *claim.primes, cancel),
                "x has a shorter order than is claimed");
  fuzz::require(!claim.normal || oracles::is_normal(field, f, cancel),
                "roots that are dependent pass for a basis");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  Certificate claim;
  try {
    claim = certificate_in(fuzz::as_text(data, size));
  } catch (const InvalidInput&) {
    return 0;
  }
  const std::string text = certificate_text(claim);
  fuzz::require(certificate_text(certificate_in(text)) == text, "writing changes a certificate");
  try {
    judge_certificate(std::move(claim));
  } catch (const oracles::Cancelled&) {
    return 0;
  }
  return 0;
}
