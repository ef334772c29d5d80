// NTL's and FLINT's plain tests and constructors, called in this process on the fitting type. The
// central properties and a fuzzer use them, where a crash should stop the run.
#pragma once

#include "irred/types.hpp"

namespace irred::adapters {

// For a polynomial of positive degree.
bool ntl_iter_irred_test(const FieldSpec& field, const Polynomial& f);
bool ntl_det_irred_test(const FieldSpec& field, const Polynomial& f);
bool flint_is_irreducible(const FieldSpec& field, const Polynomial& f);

Polynomial ntl_build_irred(const FieldSpec& field, std::uint64_t degree, std::uint64_t seed);
Polynomial flint_randtest_irreducible(const FieldSpec& field, std::uint64_t degree,
                                      std::uint64_t seed);

}  // namespace irred::adapters
