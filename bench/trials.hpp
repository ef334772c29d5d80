// The work that is timed in this process: ours, and NTL's yardsticks.
#pragma once

#include "bench/isolate.hpp"
#include "irred/irred.hpp"

namespace irred::bench {

/// `build` on one thread. Each distinct output is verified from its certificate. A method that the
/// cost model puts far past the cap is not started.
Timing time_build(const Field& field, std::uint64_t degree, const std::string& method,
                  const Effort& effort);

/// One random polynomial, with or without the building of the extension that all draws share. The
/// extension is verified from its certificate, and the output against the checker's minimal
/// polynomial.
Timing time_random(const Field& field, std::uint64_t degree, bool with_set_up,
                   const Effort& effort);

/// What `build --sparse` does over GF(2): the search, and its confirmation.
Timing time_sparse(std::uint64_t degree, const Effort& effort);
/// NTL's BuildSparseIrred, which reads a table up to degree 2048 and searches past it.
Timing time_ntl_sparse(std::uint64_t degree, const Effort& effort);

/// NTL's product of two random polynomials of that degree.
Timing time_ntl_product(const Field& field, std::uint64_t degree, const Effort& effort);

// These are for prime fields.

/// NTL's DetIrredTest on our polynomial.
Timing time_ntl_test(const Field& field, std::uint64_t degree, const Effort& effort);
/// NTL's BuildRandomIrred, which is given our polynomial for nothing.
Timing time_ntl_random(const Field& field, std::uint64_t degree, const Effort& effort);

}  // namespace irred::bench
