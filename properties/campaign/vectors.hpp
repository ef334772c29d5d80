// The cross-check's polynomials as a file of test vectors, for people who want no adapter.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace irred::properties {

inline constexpr int kVectorsFormat = 1;

/// Writes a JSON object, piece by piece, with the first `count` distinct polynomials that the
/// campaign with that seed asks libraries about. Each answer is the reference's.
void write_vectors(std::uint64_t seed, std::uint64_t count,
                   const std::function<void(std::string_view)>& write,
                   const std::vector<std::string>& ops = {"test"});

}  // namespace irred::properties
