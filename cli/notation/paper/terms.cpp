#include "cli/notation/paper/terms.hpp"

namespace irred::paper {
namespace {

constexpr std::size_t kLongest = 2 * kLineWidth;
constexpr std::size_t kKept = 120;

// The terms of f that are not zero, from the top, and at most `most` of them.
std::vector<std::pair<Element, std::string>> leading_terms(const Polynomial& f,
                                                           const std::string& variable,
                                                           std::size_t most) {
  std::vector<std::pair<Element, std::string>> terms;
  for (std::size_t k = f.size(); k-- > 0 && terms.size() < most;) {
    if (f[k] == 0) continue;
    const std::string exponent = k > 1 ? "^" + std::to_string(k) : "";
    terms.emplace_back(f[k], k > 0 ? variable + exponent : "");
  }
  return terms;
}

std::string whole_element(const Terms& terms, Element a) {
  if (a < terms.p) return a.get_str();
  Polynomial digits;
  for (; a != 0; a /= terms.p) digits.emplace_back(a % terms.p);
  return terms.whole_polynomial(digits, terms.letter);
}

}  // namespace

std::string cut(const std::string& text) {
  if (text.size() <= kLongest) return text;
  // After a whole term, if one fits.
  const std::size_t plus = text.rfind(" + ", kKept);
  const std::size_t end = plus == std::string::npos ? kKept : plus + 3;
  return text.substr(0, end) + "... " + std::string(kCutMark);
}

std::string Terms::element(const Element& a) const { return cut(whole_element(*this, a)); }

std::string Terms::sum(const std::vector<std::pair<Element, std::string>>& terms) const {
  std::string text;
  for (const auto& [coefficient, monomial] : terms) {
    if (coefficient == 0) continue;
    if (!text.empty()) text += " + ";
    const std::string factor = whole_element(*this, coefficient);
    if (monomial.empty()) {
      text += factor;
    } else if (coefficient != 1) {
      text += factor.find('+') == std::string::npos ? factor + "*" : "(" + factor + ")*";
    }
    text += monomial;
  }
  return text.empty() ? "0" : text;
}

// A term with its sign takes four characters or more, so any that are left out would be cut.
std::string Terms::polynomial(const Polynomial& f, const std::string& variable) const {
  return cut(sum(leading_terms(f, variable, kLongest / 4 + 2)));
}

std::string Terms::whole_polynomial(const Polynomial& f, const std::string& variable) const {
  return sum(leading_terms(f, variable, f.size()));
}

}  // namespace irred::paper
