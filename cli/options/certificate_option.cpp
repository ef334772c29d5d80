#include "cli/options/certificate_option.hpp"

#include <system_error>

#include "cli/console.hpp"
#include "properties/inputs/towers.hpp"

namespace irred::cli {
namespace {

// The generator of a level is the integer that is the order of the level below.
certificate::Certificate carried_to(const FieldModel& tower, certificate::Certificate certificate) {
  const auto flattened = properties::Flattened::of(tower);
  std::vector<Element> generators;
  generators.reserve(tower.tower.size());
  for (std::size_t level = 0; level < tower.tower.size(); ++level) {
    generators.push_back(tower.up_to(level).order());
  }
  certificate.tower = {tower.tower, flattened->from_model(generators),
                       flattened->to_model({tower.p})[0]};
  certificate.coefficients = flattened->to_model(certificate.coefficients);
  return certificate;
}

}  // namespace

Option CertificateOption::option() {
  return text_option(
      "--certificate", "FILE",
      "Write the polynomial with its proof, for `irred verify`; - is standard output", path_);
}

void CertificateOption::open() {
  try {
    if (path_ && !takes_output()) file_.emplace(*path_);
  } catch (const std::system_error& error) {
    throw InvalidInput(std::string("--certificate: ") + error.what());
  }
}

void CertificateOption::write(const FieldModel& model, const certificate::Certificate& certificate,
                              std::optional<std::uint64_t> seed) {
  if (!given()) return;
  const ProgressLine progress("writing the certificate");
  const auto sink = [this](std::string_view text) {
    file_ ? file_->write(text) : write_output(text);
  };
  if (model.is_tall()) {
    certificate::write_certificate(sink, carried_to(model, certificate), seed);
  } else {
    certificate::write_certificate(sink, certificate, seed);
  }
  if (file_) file_->commit();
}

}  // namespace irred::cli
