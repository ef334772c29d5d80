#include "cli/tables/checked_field.hpp"

#include "properties/inputs/towers.hpp"

namespace irred::tables {

CheckedField::CheckedField(const Field& field)
    : data_(std::make_shared<Data>(Data{{field.spec()}, field.order(), irred::max_degree(field)})) {
}

CheckedField::CheckedField(const expression::NamedField& named) {
  const Field lowest(named.model.up_to(1).spec());
  Data data{named, named.model.order(), irred::max_degree(lowest)};
  if (named.model.is_tall()) {
    properties::require_field(named.model);
    data.max_degree /= named.model.degree() / lowest.degree();
  } else {
    data.named.model = lowest.spec();
  }
  data_ = std::make_shared<Data>(std::move(data));
}

}  // namespace irred::tables
