#include "cli/tables/checked_field.hpp"

#include "properties/inputs/towers.hpp"

namespace irred::tables {

CheckedField::CheckedField(const Field& field)
    : data_(std::make_shared<Data>(Data{{field.spec()}, field.order(), irred::max_degree(field)})) {
}

CheckedField::CheckedField(const expression::NamedField& named) {
  const Field lowest(named.up_to(1).spec());
  Data data{named, named.order(), irred::max_degree(lowest)};
  if (named.is_tall()) {
    properties::require_field(named);
    data.max_degree /= named.degree() / lowest.degree();
  } else {
    static_cast<FieldModel&>(data.named) = lowest.spec();
  }
  data_ = std::make_shared<Data>(std::move(data));
}

}  // namespace irred::tables
