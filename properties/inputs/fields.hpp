// The fields that cases are drawn from: a fixed catalogue of those at which libraries change code
// path, and random ones between them.
#pragma once

#include <cstdint>
#include <vector>

#include "irred/irred.hpp"
#include "properties/inputs/integers.hpp"

namespace irred::properties {

/// The checked field of that description, remembered for a while. For a tower, see towers.hpp.
Field field_of(const FieldModel& model);

/// GF(p^w) with the default modulus.
FieldModel default_field(const Integer& p, std::uint64_t w = 1);

/// Ascending: the primes below 64, the two next to each power of 2 up to 2^66 and to the other
/// bounds that arithmetic switches on, and cryptographic primes.
const std::vector<FieldModel>& catalogue_primes();

/// The part of the catalogue next to 2^8, 2^16, 2^31, 2^32, 2^50, 2^53, 2^60, 2^62, 2^63, 2^64 and
/// 2^128.
const std::vector<FieldModel>& boundary_primes();

/// Extension fields with their default moduli, by ascending order.
const std::vector<FieldModel>& catalogue_extensions();

/// A score of small, popular and word-edge fields, for a coarse look at where a routine stands.
const std::vector<FieldModel>& representative_fields();

/// The first prime met on walking from n, itself included, by that step.
Integer prime_from(Integer n, const Integer& step);

/// Every field of at most that order, ascending.
std::vector<FieldModel> fields_up_to(std::uint64_t order);

/// The same field by a random modulus, which is dense and seldom primitive.
FieldModel with_random_modulus(const FieldModel& field, Stream& stream);

/// Consecutive turns take the groups of fields in rotation, and walk through each catalogue.
FieldModel draw_field(std::uint64_t turn, Stream& stream);

/// The image of f under an embedding of `from` in `to`, whose degree must be a multiple of its own.
Polynomial embed(const Field& from, const Field& to, const Polynomial& f);

}  // namespace irred::properties
