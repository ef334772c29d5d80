#include "cli/search/proof.hpp"

#include <algorithm>

#include "irred/algebra.hpp"
#include "oracles/certificate/verify.hpp"

namespace irred::search {
namespace {

using certificate::plain_step;

// For coprime m and n, the roots of x^(mn) - a^n b^m are the products of those of x^m - a and
// x^n - b. So with um + vn = 1, x^(mn) - c comes from a = c^v and b = c^u.
Step binomial_proof(const Field& field, std::uint64_t degree, Element c) {
  Step whole = plain_step("compositum", degree);
  for (const std::uint64_t ell : primes_of(degree)) {
    std::uint64_t m = 1;
    for (; degree % ell == 0; degree /= ell) m *= ell;
    Integer one, u, v;
    mpz_gcdext(one.get_mpz_t(), u.get_mpz_t(), v.get_mpz_t(), Integer(m).get_mpz_t(),
               Integer(degree).get_mpz_t());
    whole.parts.push_back(plain_step("kummer", m));
    whole.parts.back().values["a"] = power(field, c, v);
    c = power(field, c, u);
  }
  return whole.parts.size() == 1 ? whole.parts[0] : whole;
}

}  // namespace

bool lies_over_prime_field(const FieldSpec& field, const std::vector<Element>& coefficients) {
  return std::ranges::all_of(coefficients, [&](const Element& c) { return c < field.p; });
}

std::vector<std::uint64_t> primes_of(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  for (std::uint64_t ell = 2; n > 1; ++ell) {
    if (n % ell == 0) primes.push_back(ell);
    while (n % ell == 0) n /= ell;
  }
  return primes;
}

Step proof_of(const Field& field, const Polynomial& f) {
  const std::uint64_t degree = f.size() - 1;
  Step test = plain_step(certificate::kRabin, degree);
  if (f.back() != 1) return test;
  if (degree == 1) return plain_step("linear", 1);
  if (std::all_of(f.begin() + 1, f.end() - 1, [](const Element& c) { return c == 0; })) {
    return binomial_proof(field, degree, subtract(field, 0, f[0]));
  }
  if (field.degree() == 1 || !lies_over_prime_field(field.spec(), f)) return test;
  Step over_prime_field = plain_step("subfield", degree);
  over_prime_field.parts = {test};
  return over_prime_field;
}

}  // namespace irred::search
