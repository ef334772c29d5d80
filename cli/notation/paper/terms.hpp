// Elements and polynomials as sums of terms, cut where they grow too long to read.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "irred/types.hpp"

namespace irred::paper {

inline constexpr std::size_t kLineWidth = 80;
inline constexpr std::string_view kCutMark = "[cut]";

/// The text, or its start and kCutMark if it is much longer than a line.
std::string cut(const std::string& text);

/// Writes over a field of characteristic p, whose generator is `letter`.
struct Terms {
  Integer p;
  std::string letter;

  [[nodiscard]] std::string element(const Element& a) const;
  /// Of pairs of a coefficient and a monomial, which is empty for a constant. It is not cut.
  [[nodiscard]] std::string sum(const std::vector<std::pair<Element, std::string>>& terms) const;
  /// It takes little time, however long the part that is cut.
  [[nodiscard]] std::string polynomial(const Polynomial& f,
                                       const std::string& variable = "x") const;
  [[nodiscard]] std::string whole_polynomial(const Polynomial& f,
                                             const std::string& variable) const;
};

}  // namespace irred::paper
