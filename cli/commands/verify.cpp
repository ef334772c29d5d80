// irred verify: check a certificate.
#include "oracles/certificate/verify.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <future>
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

// For a valid certificate.
FieldModel field_stated(const certificate::Certificate& claim) {
  if (!claim.tower) return claim.field;
  return FieldModel(claim.field.p, {}, claim.tower->moduli).up_to(kMaxTowerHeight);
}

std::string valid_text(const certificate::Certificate& claim, const certificate::Verdict& verdict) {
  const std::string probable = "a probable prime (Baillie-PSW; see --prove-bits)";
  std::string text = "valid: irreducible of degree " + std::to_string(claim.proof.degree) +
                     " over " + properties::describe(field_stated(claim)) + ", by " +
                     claim.proof.construction;
  if (claim.primes) text += "; primitive";
  if (verdict.probable_primes > 0) text += ", which rests on " + probable;
  if (claim.normal) text += "; normal";
  return text + "; p is " + (verdict.p_proved ? "proved prime" : probable);
}

struct Checked {
  certificate::Certificate claim;
  certificate::Verdict verdict;
};

Checked read_and_check(VerifyRequest& request, ProgressLine& progress) {
  certificate::Certificate claim = load_certificate(request.path);
  request.format.check(claim.field.order());
  if (claim.tower && request.format.prints()) request.format.check_tower();
  if (request.script.given() && (claim.tower || claim.primes || claim.normal)) {
    throw InvalidInput("--script covers irreducibility over a field of one modulus, and no more");
  }
  request.script.write(claim.field, claim.coefficients, claim.proof);
  progress.update("checking");
  certificate::Verdict verdict = certificate::verify(claim, {request.proved_bits});
  return {std::move(claim), std::move(verdict)};
}

void print_verdict(const VerifyRequest& request, const std::string& line) {
  if (request.format.prints()) return print_note(line);
  write_output(line + "\n");
  flush_output();
}

// A wait for input, a proof of a prime and a long product cannot be interrupted. So the work runs
// on a thread of its own, and when the time is out the process ends without it.
Checked within_the_time(VerifyRequest& request) {
  ProgressLine progress("reading");
  if (!request.seconds) return read_and_check(request, progress);
  const oracles::Cancel late = oracles::cancel_after(*request.seconds);
  auto work = std::async(std::launch::async, [&] { return read_and_check(request, progress); });
  const std::chrono::duration<double> allowed(*request.seconds);
  if (work.wait_for(allowed) == std::future_status::ready && !late()) return work.get();
  try {
    print_verdict(request, "undecided: the time ran out");
  } catch (const std::system_error& error) {
    print_error(error.what());
  }
  std::_Exit(static_cast<int>(ExitCode::kUndecided));
}

ExitCode run_verify(VerifyRequest& request) {
  const auto [claim, verdict] = within_the_time(request);
  if (!verdict.valid) {
    print_verdict(request, "invalid: " + verdict.failure());
    return ExitCode::kFinding;
  }
  if (request.format.prints()) {
    request.format.print(field_stated(claim), claim.coefficients, std::nullopt, claim.with_signs);
  }
  print_verdict(request, valid_text(claim, verdict));
  return ExitCode::kOk;
}

}  // namespace

Command verify_command() {
  auto request = std::make_shared<VerifyRequest>();
  std::vector<Option> options{
      required(text_option("CERTIFICATE", "FILE", "What --certificate wrote; - is standard input",
                           request->path)),
      seconds_option("--time", "Give up after this long, the reading included", request->seconds),
      number_option("--prove-bits", "N", "Prove each prime that has at most N bits",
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
