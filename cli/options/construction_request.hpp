// What `build` and `random` share: their options, the checks before any work, and the printing.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/console.hpp"
#include "cli/options/certificate_option.hpp"
#include "cli/options/command.hpp"
#include "cli/options/field_options.hpp"
#include "cli/options/format_options.hpp"
#include "cli/options/shared_options.hpp"
#include "irred/irred.hpp"
#include "properties/inputs/towers.hpp"

namespace irred::cli {

class ConstructionRequest {
 public:
  std::vector<Option> options();

  /// Refuses bad input, prints the seed and a modulus that the user would not otherwise learn, and
  /// warns of a long wait for the field, a construction if one is to be run, and the draws. For a
  /// tower of several levels it gives an isomorphic field, and `deliver` carries a polynomial back.
  Field start(bool constructs = true, std::uint64_t draws = 0);
  void refuse_over_tower(const std::string& option) const;

  [[nodiscard]] std::uint64_t degree() const { return degree_; }
  [[nodiscard]] const std::string& method() const { return method_; }
  [[nodiscard]] bool explains() const { return explain_; }
  std::uint64_t seed() { return seed_.value(); }

  /// The library's options, which report to that line.
  Options library_options(ProgressLine& progress);

  /// Prints the account of a run to standard error, if it was asked for.
  void explain_if_asked(const Built& built) const;

  [[nodiscard]] bool certifies() const { return certificate_.given(); }
  /// After `start`.
  [[nodiscard]] const FieldModel& model() const { return model_; }
  [[nodiscard]] const properties::Flattened& flattened() const { return *flattened_; }

  /// Writes the certificate, if it was asked for, and prints its polynomial.
  void deliver(const certificate::Certificate& result);

 private:
  FieldOptions field_;
  expression::NamedField model_;
  std::shared_ptr<const properties::Flattened> flattened_;
  std::uint64_t degree_ = 0;
  SeedOption seed_;
  std::string method_ = "auto";
  FormatOptions format_{"text"};
  bool explain_ = false;
  JobsOption jobs_;
  CertificateOption certificate_;
};

}  // namespace irred::cli
