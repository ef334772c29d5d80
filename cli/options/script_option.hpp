// --script, which `build` and `verify` share.
#pragma once

#include "cli/options/command.hpp"
#include "irred/types.hpp"
#include "properties/files.hpp"

namespace irred::cli {

class ScriptOption {
 public:
  /// It refuses a path that cannot be written as soon as it is read.
  Option option();

  [[nodiscard]] bool given() const { return file_.has_value(); }

  /// Writes the script, if one was asked for. Throws InvalidInput for a route that has none.
  void write(const FieldSpec& field, const Polynomial& polynomial, const Step& proof);

 private:
  std::optional<properties::PendingFile> file_;
};

}  // namespace irred::cli
