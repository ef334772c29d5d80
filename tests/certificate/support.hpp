// Certificates for the tests: the stored samples, and fresh ones.
#pragma once

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "irred/irred.hpp"
#include "oracles/certificate/checks.hpp"
#include "oracles/certificate/file.hpp"
#include "oracles/normal.hpp"
#include "oracles/order/primitivity.hpp"

namespace irred::test {

using certificate::Certificate;
using certificate::testing::verify_without;
using certificate::testing::yield_without;

inline const std::string kSampleFolder = IRRED_SOURCE_DIR "/tests/samples/";

inline Certificate stored(const std::string& folder, std::string_view name) {
  std::ifstream file(kSampleFolder + folder + "/" + std::string(name) + ".json");
  if (!file) throw Error("there is no " + std::string(name) + " among the " + folder);
  return certificate::read_certificate(file);
}

inline Certificate sample(std::string_view construction) {
  return stored("certificates", construction);
}

inline Certificate certified(const Field& field, std::uint64_t degree, const std::string& method) {
  Built built = build(field, degree, {.seed = degree, .method = method, .progress = {}});
  return {field.spec(), std::move(built.polynomial), std::move(built.step)};
}

inline certificate::Verdict verdict_of(const Certificate& c) { return certificate::verify(c); }

inline std::string text_of(const Certificate& c) {
  std::string text;
  certificate::write_certificate([&](std::string_view piece) { text += piece; }, c);
  return text;
}

/// Whether all that it states is so, by GMP and the judges.
inline bool is_true(const Certificate& c) {
  const FieldModel field = c.tower ? FieldModel(c.field.p, {}, c.tower->moduli) : c.field;
  const Polynomial& f = c.coefficients;
  return c.field.p > 1 && mpz_probab_prime_p(c.field.p.get_mpz_t(), 30) != 0 &&
         !oracles::reducible_level(field) && oracles::ben_or(field, f).irreducible() &&
         (!c.primes || oracles::Primitivity(1).decide(field, f) == oracles::Order::kPrimitive) &&
         (!c.normal || oracles::is_normal(field, f));
}

}  // namespace irred::test
