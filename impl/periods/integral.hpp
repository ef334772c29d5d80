// Gauss periods as algebraic integers. Modulo a prime that is 1 modulo r, each is a number.
#pragma once

#include <NTL/lzz_pX.h>

#include "impl/periods/table.hpp"
#include "impl/task.hpp"

namespace irred::detail {

/// Primes that are 1 modulo r, with a product above the bound. Those that NTL's transform of that
/// size serves directly come first; only the largest conductors run out of them.
std::vector<long> splitting_primes(long r, long size, const Integer& bound);
NTL::zz_pContext splitting_context(long prime, long size);

/// eta_0 + eta_1 x + ... modulo NTL's present prime.
NTL::zz_pX numerical_periods(const PeriodTable& table);

/// The product of the x - eta_i over the integers, modulo p. Its coefficients have about d log k
/// bits whatever p is, so this is the faster way for a large p.
Polynomial integral_period_polynomial(const PeriodTable& table, const Task& task);
double integral_period_cost(std::uint64_t r, std::uint64_t d);

}  // namespace irred::detail
