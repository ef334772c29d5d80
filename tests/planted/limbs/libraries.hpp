// Each library is the list of the fields that it declares.
#pragma once

#include <nlohmann/json.hpp>
#include <vector>

namespace limbs {

struct Field {
  nlohmann::json entry;  // As it stands in hello.
  nlohmann::json (*answer)(const nlohmann::json& request);
};

enum class Library {
  kBn254,
  kBls381,
  kBls381Scalar,
  kP256,
  kBabyBear,
  kP384,
  kSecp256k1,
  kGoldilocks,
  kCurve25519,
  kGhash,
  kB163,
  kB233,
  kGf256,
  kBn254Tower,
  kBls381Tower,
};

std::vector<Field> fields_of(Library library);

}  // namespace limbs
