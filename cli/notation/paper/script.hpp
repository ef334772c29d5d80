// The GP script that --script writes.
#pragma once

#include <string>
#include <string_view>

#include "irred/types.hpp"

namespace irred::paper {

/// Whether a step of that name is an isogeny fibre (section 4), however its curve was found.
bool is_isogeny(std::string_view name);
/// Whether it builds over an extension and descends (sections 2.4 and 5).
bool is_descent(std::string_view name);

/// A script that recomputes the polynomial from the choices in `proof`. The values are copied
/// unchecked, as judging them is GP's job. Throws InvalidInput, with its name, for a construction
/// that is not in the paper.
std::string gp_script(const FieldSpec& field, const Polynomial& polynomial, const Step& proof);

}  // namespace irred::paper
