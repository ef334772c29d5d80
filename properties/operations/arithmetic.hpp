// What the ops on elements have in common.
#pragma once

#include "properties/inputs/elements.hpp"
#include "properties/operations/candidates.hpp"

namespace irred::properties {

/// An op on elements has no degrees to cover, and meets its faults in fewer cases.
inline constexpr double kElementTimeWeight = 1;

using DrawElement = std::function<Element(const Elements&, Stream&)>;
using DrawPair = std::function<ElementPair(const Elements&, Stream&)>;

/// A kind whose one operand is `a`, or whose two are `a` and `b`.
Kind kind_of_element(std::string_view name, std::string_view reason, const DrawElement& draw);
Kind kind_of_pair(std::string_view name, std::string_view reason, const DrawPair& draw);

/// Uniform, edge and special elements, and then the op's own kinds.
std::vector<Kind> element_kinds(const std::vector<Kind>& own);

/// The same for two operands, with pairs whose result is an edge: `solve` gives b from a and that.
std::vector<Kind> pair_kinds(Element (*solve)(const Elements&, const Element& a,
                                              const Element& result),
                             const std::vector<Kind>& own = {});

/// An op with one property, of that name, over fields of every shape.
Operation element_operation(const std::string& op, const std::vector<Kind>& kinds,
                            std::string_view name, std::string_view statement,
                            std::function<void(Exchange&)> judge, std::string gp);

/// The same where there is one right answer. `formula` gives it in GP.
Operation exact_operation(const std::string& op, const std::vector<Kind>& kinds,
                          std::string_view name, std::string_view symptom,
                          const std::string& formula,
                          Element (*right)(const Elements&, const oracles::Request&));

}  // namespace irred::properties
