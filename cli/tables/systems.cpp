#include "cli/tables/systems.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "cli/tables/literals.hpp"
#include "cli/tables/regex.hpp"
#include "oracles/json_values.hpp"

namespace irred::tables {
namespace {

constexpr int kRecordFormat = 2;

Entry dense_entry(const CheckedField& field, Polynomial coefficients, const Context& context) {
  if (coefficients.empty() && !context.notation.leading_implied) return {field, {}};
  return decoded_entry(
      {.layout = Layout::kAscending, .leading_implied = context.notation.leading_implied}, field,
      std::move(coefficients));
}

Polynomial numbers_of(Text list) {
  Polynomial numbers;
  for (const Cell& cell : split_cells(list, Spaces::kSeparate)) {
    numbers.push_back(decimal_number(cell.text));
  }
  return numbers;
}

Element from_coordinates(const Polynomial& coordinates, const CheckedField& field) {
  const Integer& p = field.characteristic();
  if (field.degree() == 1 || coordinates.size() > field.degree()) {
    throw InvalidInput("a coefficient's coordinates do not fit the field; is --field right?");
  }
  Element element = 0;
  for (auto c = coordinates.rbegin(); c != coordinates.rend(); ++c) {
    if (*c < 0 || *c >= p) throw InvalidInput("a coordinate is not below the characteristic");
    element = element * p + *c;
  }
  return element;
}

// Unless the format is named, an object without our keys is a row like any other.
bool is_our_record(Text text, Layout layout) {
  if (!R"(^\{\s*")"_re.is_in(text)) return false;
  if (!closing_bracket(text)) return true;  // It was cut short.
  const std::optional<Text> inside = inside_brackets(text);
  if (!inside || layout == Layout::kJson) return inside.has_value();
  const std::vector<Pair> pairs = split_pairs(*inside);
  const auto has = [&](Text key) { return std::ranges::count(pairs, key, &Pair::key) > 0; };
  return pairs.empty() || (has("coefficients") && (has("p") || has("format")));
}

Entry read_record(Text text, Context& context) {
  const nlohmann::json record = oracles::parse_object(text);
  if (record.contains("format") &&
      oracles::read_integer(record["format"], "format") > kRecordFormat) {
    throw InvalidInput("the record's format is newer than 2, the last that this irred reads");
  }
  if (!record.contains("coefficients")) throw InvalidInput("the record has no \"coefficients\"");
  const CheckedField field = context.field(oracles::read_field(record));
  return dense_entry(
      field, oracles::read_polynomial(record["coefficients"], "coefficients", field.order()),
      context);
}

// [p, n, [c0, ..., cn]]
std::optional<Entry> read_luebeck(Text text, Context& context) {
  auto parts = match(text, "[@,@,[@]]");
  if (!parts) parts = match(text, "(@,@,(@))");
  if (!parts || !is_number((*parts)[0]) || !is_number((*parts)[1])) return std::nullopt;
  const CheckedField field = context.field({decimal_number((*parts)[0]), {}});
  Entry entry = dense_entry(field, numbers_of((*parts)[2]), context);
  if (decimal_number((*parts)[1]) != entry.degree()) {
    throw InvalidInput("the row says degree " + quote((*parts)[1]) +
                       ", but its coefficients give " + std::to_string(entry.degree()));
  }
  return entry;
}

// [c0 c1 ...], where over an extension field each coefficient is such a list.
std::optional<Entry> read_ntl(Text text, Context& context) {
  const std::optional<Text> inside = inside_brackets(text);
  if (!inside || text[0] != '[' || !only(*inside, "0123456789[] ")) return std::nullopt;
  const std::vector<Cell> cells = split_cells(*inside, Spaces::kSeparate);
  const CheckedField field = context.field();
  if (context.notation.layout == Layout::kAny) {
    const auto fits = [&](const Cell& cell) {
      if (field.degree() > 1) return cell.text.starts_with('[');
      return is_number(cell.text) && decimal_number(cell.text) < field.order();
    };
    if (cells.empty() || cells.back().text == "0" || !std::ranges::all_of(cells, fits)) {
      return std::nullopt;
    }
  }
  return dense_entry(field, read_elements(cells, field, context), context);
}

// FLINT prints the length, then p for most prime fields, then two spaces and the coefficients. Over
// an extension field each of those is such a list.
std::optional<Entry> read_flint(Text text, Context& context) {
  const bool asked = context.notation.layout == Layout::kFlint;
  if (text.empty() || !only(text, "0123456789 \t") || !(asked || contains(text, "  "))) {
    return std::nullopt;
  }
  const Polynomial numbers = numbers_of(text);
  auto next = numbers.begin();
  const auto take = [&]() -> const Integer& {
    if (next == numbers.end())
      throw InvalidInput("FLINT's form has fewer numbers than its length says");
    return *next++;
  };
  const Integer& count = take();
  const bool states_p = numbers.size() == count + 2;
  const Text head = text.substr(0, text.find("  "));
  const auto head_spaces = std::ranges::count(head, ' ');
  const bool over_extension = context.field_known() && context.field().degree() > 1;
  if (!asked) {
    const bool doubled = contains(text.substr(head.size() + 2), "  ");
    const bool exact =
        over_extension ? head_spaces == 0 && doubled : head_spaces == 1 && !doubled && states_p;
    if (!exact || (!over_extension && text.ends_with(" 0"))) return std::nullopt;
  }
  const bool own_field = states_p && (!over_extension || head_spaces == 1);
  const CheckedField field = own_field ? context.field({take(), {}}) : context.field();
  const auto take_coordinates = [&] {
    const Integer &length = take(), &p = field.characteristic();
    if (p.fits_ulong_p() && take() != p) throw InvalidInput("a coefficient has another modulus");
    Polynomial coordinates;
    while (coordinates.size() < length) coordinates.push_back(take());
    return from_coordinates(coordinates, field);
  };
  Polynomial f;
  while (f.size() < count) f.push_back(field.degree() == 1 ? take() : take_coordinates());
  if (next != numbers.end())
    throw InvalidInput("FLINT's form has more numbers than its length says");
  return dense_entry(field, f, context);
}

std::optional<Entry> read_algebra_system(Text text, Context& context) {
  struct Shape {
    Text pattern;
    std::size_t p, coefficients;
    std::optional<std::size_t> modulus{}, w{};  // Each is the number of a hole.
  };
  static constexpr auto kShapes = std::to_array<Shape>({
      {"Mod(1,@)*Polrev([@],'x)", 0, 1},
      {"PolynomialRing(GF(@),'x')([@])", 0, 1},
      {"PolynomialRing(GF(@))![@]", 0, 1},
      {"(z->z^0*Polrev([@],'x))(ffgen(Mod(1,@)*Polrev([@],'z),'z))", 1, 0, 2},
      {"(z=ffgen(Mod(1,@)*Polrev([@],'z),'z))^0*Polrev([@],'x)", 0, 2, 1},
      {"(lambdaK:PolynomialRing(K,'x')([K(c)forcin[@]]))(GF(@**@,'z',modulus=[@]))", 1, 0, 3, 2},
      {"PolynomialRing(K)![K!c:cin[@]]whereKisext<GF(@)|PolynomialRing(GF(@))![@]>", 1, 0, 3},
  });
  for (const Shape& shape : kShapes) {
    const auto holes = match(text, shape.pattern);
    if (!holes) continue;
    FieldSpec spec{expression::parse_integer((*holes)[shape.p]), {}};
    if (shape.modulus) spec.modulus = numbers_of((*holes)[*shape.modulus]);
    // Sage's form repeats the degree of the modulus, and Magma's the characteristic.
    if (holes->size() == 4 &&
        decimal_number((*holes)[2]) != (shape.w ? Integer(spec.degree()) : spec.p)) {
      throw InvalidInput("the field and its modulus do not fit each other");
    }
    const CheckedField field = context.field(spec);
    const std::vector<Cell> cells = split_cells((*holes)[shape.coefficients], Spaces::kJoin);
    for (const Cell& cell : cells) {  // Those systems would reduce it modulo p.
      if (is_number(cell.text) && decimal_number(cell.text) >= spec.p) {
        throw InvalidInput("the coefficient " + quote(cell.text) + " is not reduced");
      }
    }
    return dense_entry(field, read_elements(cells, field, context), context);
  }
  return std::nullopt;
}

// The array that irred writes says its order in its name.
std::optional<Entry> read_c_array(Text text, Context& context) {
  if (!text.starts_with("static const ")) return std::nullopt;
  const auto list = R"(^[\w *]* coefficients_ascending\w*\[\d*\] = \{(.*)\}$)"_re.group_in(text);
  if (!list) return std::nullopt;
  const CheckedField field = context.field();
  return dense_entry(field, read_elements(split_cells(*list, Spaces::kJoin), field, context),
                     context);
}

}  // namespace

Polynomial read_elements(const std::vector<Cell>& cells, const CheckedField& field,
                         Context& context) {
  const Integer& p = field.characteristic();
  Polynomial elements;
  for (const Cell& cell : cells) {
    const bool residue = contains(cell.text, "Z(") || contains(cell.text, "Mod(");
    if ((field.degree() == 1 && !residue) || R"(\d+u)"_re.is_all_of(cell.text) ||
        cell.text.empty() || is_number(cell.text)) {
      Integer number = is_number(cell.text) || cell.text.empty() ? decimal_number(cell.text)
                                                                 : value_of(cell.text, 10);
      if (number >= p && field.degree() > 1) {
        context.mention("the coefficient c0 + c1 p + ... is read as c0 + c1 z + ...");
      }
      if (number < 0 && number > -p) number += p;
      elements.push_back(std::move(number));
    } else if (const auto inside = inside_brackets(cell.text); inside && cell.text[0] == '[') {
      elements.push_back(from_coordinates(numbers_of(*inside), field));
    } else {
      const SparsePolynomial terms = context.expression(cell.text, field);
      if (!terms.empty() && terms.back().exponent > 0) {
        throw InvalidInput(quote(cell.text) + " is not an element of the field");
      }
      elements.push_back(terms.empty() ? Element(0) : terms[0].coefficient);
    }
  }
  return elements;
}

std::optional<SystemEntry> read_system_form(Text text, Context& context) {
  struct System {
    Layout layout;
    Text form;
    std::optional<Entry> (*read)(Text, Context&);
  };
  static constexpr auto kSystems = std::to_array<System>({
      {Layout::kLuebeck, "luebeck", read_luebeck},
      {Layout::kExpression, "a list for GP, Sage or Magma", read_algebra_system},
      {Layout::kNtl, "ntl (from the constant term up)", read_ntl},
      {Layout::kFlint, "flint (the length first, then from the constant term up)", read_flint},
      {Layout::kAny, "c (from the constant term up)", read_c_array},
  });
  const Layout asked = context.notation.layout;
  if ((asked == Layout::kAny || asked == Layout::kJson) && is_our_record(text, asked)) {
    SystemEntry found{"json", read_record(text, context),
                      split_pairs(inside_brackets(text).value_or(""))};
    std::erase_if(found.other_members, [](const Pair& pair) {
      return is_among(
          pair.key,
          "format p modulus tower coefficients seed proof isomorphism primitive normal signs");
    });
    return found;
  }
  for (const auto& [layout, form, read] : kSystems) {
    if (asked != Layout::kAny && asked != layout) continue;
    if (std::optional<Entry> entry = read(text, context))
      return SystemEntry{form, std::move(*entry)};
  }
  return std::nullopt;
}

}  // namespace irred::tables
