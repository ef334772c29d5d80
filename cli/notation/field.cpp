// Fields that are given with their moduli. Both forms end in the protocol's reader, so they have
// the limits that a library's declaration has.
#include <nlohmann/json.hpp>

#include "cli/notation/expression.hpp"
#include "oracles/json_values.hpp"

namespace irred::expression {
namespace {

std::string_view without_spaces(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

// The text is "u]/(u^2+1)".
void add_level(std::string_view text, NamedField& field) {
  const std::size_t close = std::min(text.find(']'), text.size());
  const std::string name(without_spaces(text.substr(0, close)));
  const std::string_view rest = without_spaces(text.substr(std::min(close + 1, text.size())));
  if (name.size() != 1 || std::isalpha(static_cast<unsigned char>(name[0])) == 0 ||
      !rest.starts_with('/'))
    throw InvalidInput("a level is written as [u]/(u^2+1), with one letter, and not as " +
                       quote("[" + std::string(text)));
  if (name == "x" || std::ranges::count(field.generators, name) > 0)
    throw InvalidInput("each level needs a letter of its own, other than x");
  if (rest.find(name) == std::string_view::npos)
    throw InvalidInput("the modulus " + quote(rest.substr(1)) + " is not in " + name);
  const Notation notation{.max_degree = kMaxExtensionDegree, .generators = field.generators};
  FieldModel taller = {field.p, {}, field.levels()};
  try {
    taller.tower.push_back(to_dense(parse_polynomial(rest.substr(1), field, notation)));
  } catch (const ParseError& error) {
    throw InvalidInput("in " + quote(rest.substr(1)) + ", " + error.what());
  }
  if (taller.tower.back().size() < 3 || taller.tower.back().back() != 1)
    throw InvalidInput("the modulus " + quote(rest.substr(1)) + " must be monic in " + name +
                       ", of degree at least 2");
  static_cast<FieldModel&>(field) =
      oracles::read_named_field(oracles::field_json(taller)).up_to(kMaxTowerHeight);
  field.generators.push_back(name);
}

}  // namespace

std::optional<NamedField> parse_field(std::string_view text) {
  if (without_spaces(text).starts_with('{')) {
    const nlohmann::json entry = oracles::parse_object(text);
    // The protocol passes over a key that it does not know, so a slip would name the prime field.
    for (const auto& [key, value] : entry.items()) {
      if (key != "p" && key != "modulus" && key != "tower")
        throw InvalidInput("a field has the keys p, modulus and tower, and not " + quote(key));
    }
    return oracles::read_named_field(entry).up_to(kMaxTowerHeight);
  }
  std::size_t open = text.find('[');
  if (open == std::string_view::npos) return std::nullopt;
  const std::size_t equals = text.substr(0, open).find('=');
  const std::size_t start = equals == std::string_view::npos ? 0 : equals + 1;
  const FieldModel prime = {parse_order(text.substr(start, open - start)), {}};
  NamedField field = {oracles::read_named_field(oracles::field_json(prime))};
  while (open != std::string_view::npos) {
    const std::size_t next = text.find('[', open + 1);
    add_level(text.substr(open + 1, next - open - 1), field);
    open = next;
  }
  if (start > 0 && parse_order(text.substr(0, equals)) != field.order())
    throw InvalidInput("the order before '=' is not that of the field after it");
  return field;
}

}  // namespace irred::expression
