// The rows of a run for a terminal, as a page in full and in short, and as JSON.
#pragma once

#include "properties/claims/claim.hpp"

namespace irred::claims {

inline constexpr int kClaimsFormat = 1;

/// "irred 1.2.3, seed 4".
std::string version_and_seed(std::uint64_t seed);

/// A line for each claim: its name, its section and its statement.
std::string claims_list(const Claims& claims);

std::string claims_text(const std::vector<Row>& rows);
std::string claims_markdown(const std::vector<Row>& rows, std::uint64_t seed);
/// The manual's page: the corrections in full, and the other claims by name.
std::string claims_summary(const std::vector<Row>& rows, std::uint64_t seed);
std::string claims_json(const std::vector<Row>& rows, std::uint64_t seed);

}  // namespace irred::claims
