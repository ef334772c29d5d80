#include "cli/notation/paper/explain.hpp"

#include <vector>

namespace irred::paper {
namespace {

// "12 = 2^2 * 3", or the bare number if it is 1 or a prime.
std::string factored_degree(std::uint64_t degree) {
  std::string factors;
  for (std::uint64_t prime = 2, rest = degree; rest > 1; ++prime) {
    if (prime * prime > rest) prime = rest;
    unsigned exponent = 0;
    for (; rest % prime == 0; rest /= prime) ++exponent;
    if (exponent == 0) continue;
    factors += (factors.empty() ? "" : " * ") + std::to_string(prime);
    if (exponent > 1) factors += "^" + std::to_string(exponent);
  }
  const std::string plain = std::to_string(degree);
  return factors.empty() || factors == plain ? plain : plain + " = " + factors;
}

std::string abridged(const Integer& value) {
  constexpr std::size_t kLongest = 80;
  constexpr std::size_t kKept = 20;
  std::string digits = value.get_str();
  if (digits.size() <= kLongest) return digits;
  return digits.substr(0, kKept) + "... (" + std::to_string(digits.size()) + " digits)";
}

std::string abridged(const std::vector<Integer>& list) {
  constexpr std::size_t kLongest = 12;
  std::string text = "[";
  for (std::size_t i = 0; i < list.size() && i < kLongest; ++i) {
    text += (i == 0 ? "" : ", ") + abridged(list[i]);
  }
  if (list.size() > kLongest) text += ", ... (" + std::to_string(list.size()) + " entries)";
  return text + "]";
}

void explain_step(std::string& text, const Step& step, const std::string& indent) {
  text += indent + "degree " + factored_degree(step.degree) + ": " + step.construction;
  const std::string inner = indent + "  ";
  const auto add_line = [&](const std::string& name, const std::string& value) {
    text += "\n" + inner + name + ": " + value;
  };
  for (const auto& [name, value] : step.values) add_line(name, abridged(value));
  for (const auto& [name, list] : step.lists) add_line(name, abridged(list));
  for (const auto& [name, note] : step.notes) add_line(name, note);
  for (const auto& [search, attempts] : step.attempts) {
    const std::uint64_t retries = attempts > 0 ? attempts - 1 : 0;
    add_line("search for " + search,
             std::to_string(retries) + (retries == 1 ? " retry" : " retries"));
  }
  for (const Step& part : step.parts) explain_step(text += "\n", part, inner);
}

}  // namespace

std::string explain(const Field& /*field*/, const Built& built) {
  std::string text;
  explain_step(text, built.step, "");
  return text;
}

}  // namespace irred::paper
