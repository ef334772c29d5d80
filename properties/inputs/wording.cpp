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

std::string in_decimal(const Integer& n) { return n.get_str(); }

std::string in_limbs(const Integer& n) {
  if (n < 10) return n.get_str();
  std::string digits = n.get_str(16);
  for (std::size_t end = digits.size(); end > 16;) digits.insert(end -= 16, "_");
  return "0x" + digits;
}

// An element of the field's first `height` levels.
std::string level_text(const FieldModel& field, std::size_t height, const Element& element,
                       std::string (*residue)(const Integer&) = in_decimal) {
  if (height == 0) return residue(element);
  return sum_text(digits_of(element, field.up_to(height - 1).order()), field.generator(height - 1),
                  true,
                  [&](const Element& c) { return level_text(field, height - 1, c, residue); });
}

std::string modulus_text(const FieldModel& field, std::size_t level, const std::string& variable) {
  return sum_text(field.levels()[level], variable, true,
                  [&](const Element& c) { return level_text(field, level, c); });
}

std::string element_text(const FieldModel& field, const Element& element) {
  return level_text(field, field.levels().size(), element);
}

std::string held_text(const FieldModel& field, const Element& element) {
  if (field.p == 2)
    return element < 2    ? element.get_str()
           : element < 10 ? "0x" + element.get_str()
                          : in_limbs(element);
  return level_text(field, field.levels().size(), element,
                    bit_length(field.p) > 32 ? in_limbs : in_decimal);
}

std::string polynomial_text(const FieldModel& field, const Polynomial& f, bool whole) {
  return sum_text(f, "x", whole, [&](const Element& c) { return element_text(field, c); });
}

std::string elements_text(const FieldModel& field, const std::vector<Element>& list, bool whole) {
  std::string text;
  for (const Element& c : list) {
    if (!whole && text.size() > kLengthShown) return "[" + text + ", ...]";
    text += (text.empty() ? "" : ", ") + element_text(field, c);
  }
  return "[" + text + "]";
}

std::string factors_text(const FieldModel& field, const std::vector<oracles::Factor>& factors) {
  std::string text;
  for (const auto& [f, multiplicity] : factors) {
    if (text.size() > kLengthShown) return text + " * ...";
    text += (text.empty() ? "(" : " * (") + describe(field, f) + ")";
    if (multiplicity > 1) text += "^" + std::to_string(multiplicity);
  }
  return text.empty() ? "no factor" : text;
}

// PARI has no towers, so each level is an extension of one modulus that the lower ones map into.
std::string gp_field(const FieldModel& field) {
  const std::string unit = "Mod(1, " + field.p.get_str() + ")";
  const std::vector<Polynomial> levels = field.levels();
  std::string lines = "one = " + unit + ";\n";
  std::string basis = "basis = [one];\n";
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const std::string name = field.generator(level);
    const std::string modulus = "one * (" + modulus_text(field, level, "x") + ")";
    lines += level == 0 ? name + " = ffgen(" : "[" + name + ", m] = ffextend(one, ";
    lines += modulus + ", 'z);";
    for (std::size_t lower = 0; lower < level; ++lower)
      lines += " " + field.generator(lower) + " = ffmap(m, " + field.generator(lower) + ");";
    lines += " one = " + name + "^0;\n";
    basis += "basis = concat([basis * c | c <- powers(" + name + ", " +
             std::to_string(levels[level].size() - 2) + ")]);\n";
  }
  lines +=
      "q = " + field.order().get_str() + ";\n" + gp_print("over " + describe_with_modulus(field));
  if (!field.is_tall()) return lines + "show(c) = lift(c);\n";
  return lines + basis + "column(c) = Colrev(c.pol, #basis);\nchange = (" + unit +
         " * matconcat(apply(column, basis)))^-1;\n"
         "show(c) = if(type(c) == \"t_FFELT\", lift(change * column(c))~, apply(show, c));\n" +
         gp_print("an element is shown as its coordinates, or in PARI's own generator z");
}

std::string gp_assign(const std::string& name, const std::string& value, bool shown = false) {
  return name + " = " + value + ";\n" +
         gp_print(name + " = ", (shown ? "show(" : "lift(") + name + ")");
}

}  // namespace

std::string describe(const FieldModel& field) {
  const std::string power = field.degree() > 1 ? "^" + std::to_string(field.degree()) : "";
  return "GF(" + field.p.get_str() + power + ")";
}

std::string describe_with_modulus(const FieldModel& field) {
  std::string text =
      describe(field) + (field.degree() > 1 ? " = GF(" + field.p.get_str() + ")" : "");
  for (std::size_t level = 0; level < field.levels().size(); ++level) {
    const std::string name = field.generator(level);
    text += "[" + name + "]/(" + modulus_text(field, level, name) + ")";
  }
  return text;
}

std::string describe(const oracles::ReducibleLevel& level) {
  return "the modulus " + describe(level.below, level.modulus) + " over " +
         describe_with_modulus(level.below) + " is divisible by " +
         describe(level.below, level.factor);
}

std::string describe(const FieldModel& field, const Polynomial& f) {
  return polynomial_text(field, f, false);
}

std::string describe(const Case& recipe) {
  return recipe.property + " (" + recipe.kind + "), degree " + std::to_string(recipe.degree) +
         " over " + describe(recipe.field) + ", seed " + std::to_string(recipe.seed);
}

std::string describe(const FieldModel& field, const oracles::Parameter& parameter,
                     const oracles::Values& values) {
  using enum oracles::Type;
  const auto& [key, type, rules] = parameter;
  if (!values.has(key)) return "none";
  if (type == kFlag) return values.flag(key) ? "true" : "false";
  if (type == kElement) return held_text(field, values.integer(key));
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
  const FieldModel& field = request.field;
  std::string lines = gp_field(field);
  char polynomial = 'f';
  char element = 'a';
  for (const auto& [key, type, rules] : request.schema().operands) {
    if (type == kPolynomial) {
      lines += gp_let({polynomial++}, field, request.polynomial(key));
    } else if (type == kElement) {
      lines +=
          gp_assign({element++}, "one * (" + element_text(field, request.integer(key)) + ")", true);
    } else if (type == kElements || type == kCurve) {
      lines +=
          gp_assign({element++}, "one * " + elements_text(field, request.list(key), true), true);
    } else if (type != kSeed) {
      lines += gp_assign("n", request.integer(key).get_str());
    }
  }
  return lines;
}

std::string gp_let(const std::string& name, const FieldModel& field, const Polynomial& f) {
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
