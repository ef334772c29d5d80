// The properties of impl/. The reference and the certificate checker judge them, and libraries too.
#pragma once

#include "properties/judging/property.hpp"

namespace irred::properties {

std::vector<Property> construction_properties();
std::vector<Property> curve_properties();
/// Those at degrees that no library is asked about.
std::vector<Property> long_properties();

}  // namespace irred::properties
