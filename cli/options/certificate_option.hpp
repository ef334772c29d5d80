// --certificate, which `build`, `random` and `check` share.
#pragma once

#include "cli/options/command.hpp"
#include "irred/certificate.hpp"
#include "irred/field_model.hpp"
#include "properties/files.hpp"

namespace irred::cli {

class CertificateOption {
 public:
  Option option();

  [[nodiscard]] bool given() const { return path_.has_value(); }
  /// Then standard output must hold nothing else.
  [[nodiscard]] bool takes_output() const { return path_ == "-"; }

  /// Call it before any work. Throws InvalidInput for a path that cannot be written.
  void open();

  /// Writes it, if one was asked for. The certificate is over the model's Flattened field, and is
  /// carried back to a tower.
  void write(const FieldModel& model, const certificate::Certificate& certificate,
             std::optional<std::uint64_t> seed);

 private:
  std::optional<std::string> path_;
  std::optional<properties::PendingFile> file_;
};

}  // namespace irred::cli
