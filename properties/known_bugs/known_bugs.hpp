// The known bugs: those of the default libraries, which a run shows and still passes.
#pragma once

#include <optional>
#include <string>

#include "properties/inputs/question.hpp"

namespace irred::properties {

/// The signature of the known bug that explains the symptom, if one does. Each is tied to the
/// inputs that can meet it, in the versions before the one that mends it; anything else that the
/// routine gets wrong is a finding. An input that cannot be placed in a few seconds fits none.
std::optional<std::string> known_bug(const std::string& oracle, const std::string& version,
                                     const Question& question, const std::string& symptom);

}  // namespace irred::properties
