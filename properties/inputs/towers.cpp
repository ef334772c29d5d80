#include "properties/inputs/towers.hpp"

#include "properties/inputs/cache.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/wording.hpp"

namespace irred::properties {
namespace {

std::shared_ptr<const Flattened> flattened_below(const FieldModel& model) {
  if (!model.is_tall()) return nullptr;
  require_field(model);
  return Flattened::of(model.up_to(model.tower.size() - 1));
}

}  // namespace

std::optional<oracles::ReducibleLevel> reducible_level_of(const FieldModel& field) {
  static Cache<FieldModel, std::optional<oracles::ReducibleLevel>> levels(256);
  return levels.get(field, [&] { return oracles::reducible_level(field); });
}

void require_field(const FieldModel& field) {
  field_of(field.up_to(0));
  split_order(field.order());  // It refuses an order past the limit.
  if (const std::optional<oracles::ReducibleLevel> level = reducible_level_of(field))
    throw InvalidInput(describe(*level));
}

std::shared_ptr<const Flattened> Flattened::of(const FieldModel& model) {
  static Cache<FieldModel, std::shared_ptr<const Flattened>> models(256);
  return models.get(model, [&] { return std::make_shared<const Flattened>(model); });
}

Flattened::Flattened(const FieldModel& model)
    : below_(flattened_below(model)),
      top_(below_ ? std::optional(Isomorphism::from_extension(
                        below_->field(), below_->from_model(model.tower.back()), 0))
                  : std::nullopt),
      field_(top_ ? top_->field() : field_of(model)) {}

std::vector<Element> Flattened::to_model(const std::vector<Element>& elements) const {
  if (!top_) return elements;
  const Field& base = below_->field();
  std::vector<Element> images;
  for (const Vector& coordinates : top_->to_model(elements)) {
    std::vector<Element> coefficients;
    for (auto first = coordinates.begin(); first != coordinates.end();) {
      const auto last = first + static_cast<std::ptrdiff_t>(base.degree());
      coefficients.push_back(from_digits({first, last}, base.characteristic()));
      first = last;
    }
    images.push_back(from_digits(below_->to_model(coefficients), base.order()));
  }
  return images;
}

std::vector<Element> Flattened::from_model(const std::vector<Element>& elements) const {
  if (!top_) return elements;
  const Field& base = below_->field();
  std::vector<Vector> vectors;
  for (const Element& element : elements) {
    const Integer flat_below =
        from_digits(below_->from_model(digits_of(element, base.order())), base.order());
    vectors.push_back(digits_of(flat_below, base.characteristic()));
    vectors.back().resize(field_.degree());
  }
  return top_->from_model(vectors);
}

}  // namespace irred::properties
