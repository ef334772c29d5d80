// irred verify: check a certificate.
#include "oracles/certificate/verify.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/options/format_options.hpp"
#include "cli/options/script_option.hpp"
#include "oracles/certificate/file.hpp"
#include "properties/inputs/case.hpp"

namespace irred::cli {
namespace {

struct VerifyRequest {
  std::string path;
  std::optional<double> seconds;
  std::uint64_t proved_bits = certificate::Settings().proved_bits;
  FormatOptions format;
  ScriptOption script;
};

certificate::Certificate load_certificate(const std::string& path) {
  const bool piped = path == "-";
  const std::string prefix = "cannot read " + (piped ? "standard input" : path) + ": ";
  std::ifstream file(piped ? "/dev/stdin" : path, std::ios::binary);
  if (!file) throw InvalidInput(prefix + std::strerror(errno));
  try {
    return certificate::read_certificate(file);
  } catch (const InvalidInput& error) {
    throw InvalidInput(prefix + error.what());
  } catch (const std::ios_base::failure& error) {
    throw InvalidInput(prefix + error.code().message());
  }
}

std::string valid_text(const certificate::Certificate& claim, bool p_proved) {
  return "valid: irreducible of degree " + std::to_string(claim.proof.degree) + " over " +
         properties::describe(claim.field) + ", by " + claim.proof.construction + "; p is " +
         (p_proved ? "proved prime" : "a probable prime (Baillie-PSW; see --prove-bits)");
}

ExitCode run_verify(VerifyRequest& request) {
  certificate::Settings settings{.proved_bits = request.proved_bits};
  if (request.seconds) settings.cancel = oracles::cancel_after(*request.seconds);
  ExitCode code = ExitCode::kUndecided;
  std::string line = "undecided: the time ran out";
  try {
    ProgressLine progress("reading");
    const certificate::Certificate claim = load_certificate(request.path);
    request.format.check(claim.field.order());
    request.script.write(claim.field, claim.coefficients, claim.proof);
    progress.update("checking");
    const auto verdict =
        certificate::verify(claim.field, claim.coefficients, claim.proof, settings);
    code = verdict.valid ? ExitCode::kOk : ExitCode::kFinding;
    line = verdict.valid ? valid_text(claim, verdict.p_proved) : "invalid: " + verdict.failure();
    if (verdict.valid && request.format.prints()) {
      request.format.print(claim.field, claim.coefficients, std::nullopt);
    }
  } catch (const oracles::Cancelled&) {
    code = ExitCode::kUndecided;
  }
  if (request.format.prints()) {
    print_note(line);
  } else {
    write_output(line + "\n");
  }
  return code;
}

}  // namespace

Command verify_command() {
  auto request = std::make_shared<VerifyRequest>();
  std::vector<Option> options{
      required(text_option("CERTIFICATE", "FILE",
                           "What `irred build --certificate` wrote; - is standard input",
                           request->path)),
      seconds_option("--time", "Give up after about this long", request->seconds),
      number_option("--prove-bits", "N", "Prove p prime if it has at most N bits",
                    request->proved_bits, {0, certificate::kOrderBitsLimit})};
  options.push_back(request->script.option());
  for (Option& option : request->format.options()) options.push_back(std::move(option));
  return {.name = "verify",
          .help = "Check a certificate of irreducibility",
          .options = std::move(options),
          .run = [request] { return run_verify(*request); },
          .examples = {"irred build --field 998244353 --degree 10007 --certificate proof.json",
                       "irred verify proof.json"}};
}

}  // namespace irred::cli
