// The test that sifts the candidates of a search. It is not a judge: the certificate checker
// confirms what it accepts.
#pragma once

#include <functional>

#include "irred/types.hpp"

namespace irred::search {

/// Whether a monic f of positive degree is irreducible. It is quick for few terms. `on_step` is
/// called before each step of Ben-Or's test.
bool passes_ben_or(const FieldSpec& field, const Polynomial& f,
                   const std::function<void()>& on_step);

}  // namespace irred::search
