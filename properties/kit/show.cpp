// Inputs as mathematics, and what the matchers say.
#include <algorithm>
#include <deque>
#include <ostream>

#include "oracles/algebra.hpp"
#include "properties/inputs/wording.hpp"
#include "properties/kit/products.hpp"

namespace irred {
namespace {

using properties::describe;

std::string listed(const Polynomial& f) {
  std::string text;
  for (const Element& c : f) text += (text.empty() ? "" : ", ") + c.get_str();
  return "[" + text + "]";
}

std::string in_field(const std::string& text, const Field& field, const Polynomial& f) {
  const bool cut = text.find("...") != std::string::npos;
  return text + " over " + properties::describe_with_modulus(field.spec()) +
         (cut ? ", with the coefficients " + listed(f) : "");
}

std::string power_text(const Field& field, const Polynomial& f, std::uint64_t multiplicity) {
  return "(" + describe(field.spec(), f) + ")" +
         (multiplicity == 1 ? "" : "^" + std::to_string(multiplicity));
}

/// The values that this thread drew last, with their fields.
template <class Value>
class Drawn {
 public:
  static void add(const Field& field, const Value& value) {
    constexpr std::size_t kMostKept = 64;
    entries().emplace_front(value, field.spec());
    if (entries().size() > kMostKept) entries().pop_back();
  }

  static std::optional<Field> field_of(const Value& value) {
    const auto found = std::ranges::find(entries(), value, &Entry::first);
    return found == entries().end() ? std::nullopt : std::optional(Field(found->second));
  }

 private:
  using Entry = std::pair<Value, FieldSpec>;
  static std::deque<Entry>& entries() {
    thread_local std::deque<Entry> kept;
    return kept;
  }
};

}  // namespace

std::ostream& operator<<(std::ostream& out, const Field& field) {
  return out << properties::describe_with_modulus(field.spec());
}

std::string to_string(const Field& field, const Polynomial& f) {
  if (std::ranges::any_of(f, [&](const Element& c) { return c < 0 || c >= field.order(); })) {
    throw InvalidInput("a coefficient is outside " + describe(field.spec()));
  }
  return in_field(describe(field.spec(), f), field, f);
}

namespace gen {

std::ostream& operator<<(std::ostream& out, const Product& product) {
  const Polynomial& f = product.polynomial;
  std::string factors = f.back() == 1 ? "" : power_text(product.field, {f.back()}, 1);
  for (const auto& [g, multiplicity] : product.factors) {
    factors += (factors.empty() ? "" : " * ") + power_text(product.field, g, multiplicity);
  }
  return out << in_field(describe(product.field.spec(), f) + " = " + factors, product.field, f);
}

namespace detail {

void remember(const Field& field, const Polynomial& f) { Drawn<Polynomial>::add(field, f); }
void remember(const Field& field, const Element& a) { Drawn<Element>::add(field, a); }

std::string shown(const Polynomial& f) {
  const std::optional<Field> field = Drawn<Polynomial>::field_of(f);
  return field ? to_string(*field, f) : listed(f);
}

std::string shown(const Element& a) {
  const std::optional<Field> field = Drawn<Element>::field_of(a);
  if (!field || a < field->characteristic()) return a.get_str();
  return a.get_str() + ", which is " + describe(field->spec(), {a}) + " in " +
         describe(field->spec());
}

Explanation explain(const Field& field, const Polynomial& f, Family family) {
  const oracles::Verdict verdict = oracles::quickest_test(field.spec(), f);
  const std::string text = "which is " + describe(field.spec(), f);
  if (verdict.irreducible()) return {family == Family::kIrreducible, text + ", and irreducible"};
  if (verdict.factor.empty()) return {false, text + ", a constant"};
  return {family == Family::kReducible,
          text + ", divisible by " + describe(field.spec(), verdict.factor)};
}

Explanation explain(const Product& product, const std::vector<Factor>& factors) {
  const Field& field = product.field;
  const oracles::Algebra algebra(field.spec());
  for (const Factor& factor : factors) static_cast<void>(algebra.derivative(factor.coefficients));
  const auto given = recast<Factor>(algebra.tidied(recast<oracles::Factor>(factors)));
  const auto power_in = [](const std::vector<Factor>& list, const Polynomial& f) {
    const auto found = std::ranges::find(list, f, &Factor::coefficients);
    return found == list.end() ? 0 : found->multiplicity;
  };
  for (const auto* list : {&given, &product.factors}) {
    for (const Factor& factor : *list) {
      const Polynomial& f = factor.coefficients;
      const std::uint64_t has = power_in(given, f), needs = power_in(product.factors, f);
      if (has == needs) continue;
      if (has == 0) return {false, "which lacks " + power_text(field, f, needs)};
      const std::string text = "which has " + power_text(field, f, has);
      if (needs > 0) return {false, text + " for " + power_text(field, f, needs)};
      const Polynomial divisor = oracles::quickest_test(field.spec(), f).factor;
      return {false,
              text + (divisor.empty() ? ", no irreducible factor of it"
                                      : ", divisible by " + describe(field.spec(), divisor))};
    }
  }
  return {true, "which are its factors"};
}

}  // namespace detail
}  // namespace gen
}  // namespace irred
