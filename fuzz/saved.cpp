// Reads the bytes as a file: a finding, a report, and a list of known faults. A reader throws
// InvalidInput, or returns a value that can be shown, saved and read again.
#include <sys/mman.h>
#include <unistd.h>

#include "fuzz/fuzz.hpp"
#include "properties/findings/saved.hpp"
#include "properties/reports/folder.hpp"
#include "properties/reports/forms.hpp"

namespace irred::fuzz {
namespace {

std::filesystem::path file_holding(std::string_view text) {
  static const int file = memfd_create("input", MFD_CLOEXEC);
  require(ftruncate(file, 0) == 0 &&
              pwrite(file, text.data(), text.size(), 0) == static_cast<ssize_t>(text.size()),
          "cannot write the input to a file");
  return "/proc/self/fd/" + std::to_string(file);
}

template <class Value>
std::optional<Value> accepted(Value (*load)(const std::filesystem::path&),
                              const std::filesystem::path& path) {
  try {
    return load(path);
  } catch (const InvalidInput&) {
    return std::nullopt;
  }
}

properties::Saved saved_in(const std::filesystem::path& path) {
  properties::Saved saved;
  load_saved(path, saved);
  return saved;
}

void check_report(const properties::Report& report) {
  require(!summary_text(report, "report").empty(), "no summary");
  const std::string text = report_text(report);
  require(report_text(properties::parse_report(text)) == text, "it does not read back: " + text);
}

void check_finding(const properties::Finding& finding) {
  const std::string name = file_name(finding.signature);
  require(name.find('/') == std::string::npos && !name.starts_with('.') && name.size() < 255,
          "the file name is unsafe: " + name);
  check_report({.findings = {finding}});
}

}  // namespace
}  // namespace irred::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace irred::fuzz;
  using namespace irred::properties;
  const std::filesystem::path path = file_holding(as_text(data, size));
  if (const auto report = accepted(load_report, path)) check_report(*report);
  if (const auto finding = accepted(load_finding, path)) check_finding(*finding);
  if (const auto saved = accepted(saved_in, path)) {
    for (const Finding& finding : saved->findings) check_finding(finding);
  }
  return 0;
}
