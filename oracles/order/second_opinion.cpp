#include "oracles/order/second_opinion.hpp"

#include "oracles/certificate/verify.hpp"

namespace irred::oracles {

bool confirm_irreducible(const FieldSpec& field, const Polynomial& f) {
  const Step test = certificate::plain_step(certificate::kRabin, f.size() - 1);
  return certificate::verify(field, f, test, {.proved_bits = 0}).valid;
}

}  // namespace irred::oracles
