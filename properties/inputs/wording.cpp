#include "properties/inputs/wording.hpp"

#include <algorithm>
#include <functional>

namespace irred::properties {
namespace {

constexpr std::size_t kTermsShown = 12;
constexpr std::size_t kLengthShown = 200;
constexpr std::ptrdiff_t kMostTermsSummed = 100;  // GP's parser recurses on each.

std::string sum_text(const Polynomial& f, const std::string& variable, bool whole,
                     const std::function<std::string(const Integer&)>& coefficient) {
  std::string text;
  std::size_t terms = 0;
  for (std::size_t i = f.size(); i-- > 0;) {
    if (f[i] == 0) continue;
    if (terms > 0) text += " + ";
    if ((++terms > kTermsShown || text.size() > kLengthShown) && !whole) return text + "...";
    const std::string c = coefficient(f[i]);
    const bool bracketed = i > 0 && c.find('+') != std::string::npos;
    if (f[i] != 1 || i == 0) text += (bracketed ? "(" + c + ")" : c) + (i > 0 ? "*" : "");
    if (i > 0) text += i > 1 ? variable + "^" + std::to_string(i) : variable;
  }
  return terms == 0 ? "0" : text;
}

std::string in_z(const Polynomial& digits) {
  return sum_text(digits, "z", true, [](const Integer& c) { return c.get_str(); });
}

std::string element_text(const FieldSpec& field, Element element) {
  Polynomial digits;
  for (; element > 0; element /= field.p) digits.emplace_back(element % field.p);
  return in_z(digits);
}

std::string polynomial_text(const FieldSpec& field, const Polynomial& f, bool whole) {
  return sum_text(f, "x", whole, [&](const Element& c) { return element_text(field, c); });
}

std::string elements_text(const FieldSpec& field, const std::vector<Element>& list, bool whole) {
  std::string text;
  for (const Element& c : list) {
    if (!whole && text.size() > kLengthShown) return "[" + text + ", ...]";
    text += (text.empty() ? "" : ", ") + element_text(field, c);
  }
  return "[" + text + "]";
}

std::string factors_text(const FieldSpec& field, const std::vector<oracles::Factor>& factors) {
  std::string text;
  for (const auto& [f, multiplicity] : factors) {
    if (text.size() > kLengthShown) return text + " * ...";
    text += (text.empty() ? "(" : " * (") + describe(field, f) + ")";
    if (multiplicity > 1) text += "^" + std::to_string(multiplicity);
  }
  return text.empty() ? "no factor" : text;
}

std::string gp_field(const FieldSpec& field) {
  const std::string unit = "Mod(1, " + field.p.get_str() + ")";
  const std::string lines =
      field.modulus.empty()
          ? "one = " + unit + ";\n"
          : "z = ffgen(" + unit + " * subst(" +
                sum_text(field.modulus, "x", true, [](const Integer& c) { return c.get_str(); }) +
                ", x, 'z), 'z); one = z^0;\n";
  return lines + "q = " + field.order().get_str() + ";\n" +
         gp_print("over " + describe_with_modulus(field));
}

std::string gp_assign(const std::string& name, const std::string& value) {
  return name + " = " + value + ";\n" + gp_print(name + " = ", "lift(" + name + ")");
}

}  // namespace

std::string describe(const FieldSpec& field) {
  const std::string power = field.degree() > 1 ? "^" + std::to_string(field.degree()) : "";
  return "GF(" + field.p.get_str() + power + ")";
}

std::string describe_with_modulus(const FieldSpec& field) {
  if (field.modulus.empty()) return describe(field);
  return describe(field) + " = GF(" + field.p.get_str() + ")[z]/(" + in_z(field.modulus) + ")";
}

std::string describe(const FieldSpec& field, const Polynomial& f) {
  return polynomial_text(field, f, false);
}

std::string describe(const Case& recipe) {
  return recipe.property + " (" + recipe.kind + "), degree " + std::to_string(recipe.degree) +
         " over " + describe(recipe.field) + ", seed " + std::to_string(recipe.seed);
}

std::string describe(const FieldSpec& field, const oracles::Parameter& parameter,
                     const oracles::Values& values) {
  using enum oracles::Type;
  const auto& [key, type, rules] = parameter;
  if (!values.has(key)) return "none";
  if (type == kFlag) return values.flag(key) ? "true" : "false";
  if (type == kElement) return element_text(field, values.integer(key));
  if (type == kElements || type == kCurve) return elements_text(field, values.list(key), false);
  if (type == kPolynomial) return describe(field, values.polynomial(key));
  return type == kFactors ? factors_text(field, values.factors()) : values.integer(key).get_str();
}

std::string describe(const oracles::Request& request) {
  std::string text(request.schema().phrase);
  for (const oracles::Parameter& operand : request.schema().operands) {
    const std::string mark = std::string("{") + operand.key + "}";
    if (const std::size_t at = text.find(mark); at != std::string::npos)
      text.replace(at, mark.size(), describe(request.field, operand, request));
  }
  return "asked " + text + " over " + describe_with_modulus(request.field);
}

std::string gp_request(const oracles::Request& request) {
  using enum oracles::Type;
  const FieldSpec& field = request.field;
  std::string lines = gp_field(field);
  char polynomial = 'f';
  char element = 'a';
  for (const auto& [key, type, rules] : request.schema().operands) {
    if (type == kPolynomial) {
      lines += gp_let({polynomial++}, field, request.polynomial(key));
    } else if (type == kElement) {
      lines += gp_assign({element++}, "one * (" + element_text(field, request.integer(key)) + ")");
    } else if (type == kElements || type == kCurve) {
      lines += gp_assign({element++}, "one * " + elements_text(field, request.list(key), true));
    } else if (type != kSeed) {
      lines += gp_assign("n", request.integer(key).get_str());
    }
  }
  return lines;
}

std::string gp_let(const std::string& name, const FieldSpec& field, const Polynomial& f) {
  const bool few = std::ssize(f) - std::ranges::count(f, 0) <= kMostTermsSummed;
  return gp_assign(name, few ? "one * Pol(" + polynomial_text(field, f, true) + ")"
                             : "one * Polrev(" + elements_text(field, f, true) + ")");
}

std::string gp_order(const std::string& name) {
  return "g = " + name + "; n = q^poldegree(g) - 1;\n" + gp_print("q^d - 1 = ", "n") +
         "{if(!polisirreducible(g) || polcoef(g, 0) == 0, print(\"it is reducible, or x\"),\n"
         "  m = factor(n, 2^20); k = n;\n"
         "  if(n < 2^256, m = factor(n));\n"
         "  foreach(m[,1], r, while(k % r == 0 && Mod(x, g)^(k / r) == 1, k /= r));\n"
         "  print(\"x^k = 1 for k = \", k))}\n";
}

std::string gp_print(const std::string& text, const std::string& expression) {
  std::string line = "print(\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') line += '\\';
    line += c;
  }
  return line + "\"" + (expression.empty() ? "" : ", " + expression) + ");\n";
}

}  // namespace irred::properties
