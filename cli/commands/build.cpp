// irred build: one irreducible polynomial.
#include <memory>
#include <system_error>

#include "cli/commands/commands.hpp"
#include "cli/forecast.hpp"
#include "cli/options/construction_request.hpp"
#include "cli/options/factor_options.hpp"
#include "cli/options/script_option.hpp"
#include "cli/search/search.hpp"
#include "oracles/certificate/file.hpp"
#include "properties/files.hpp"

namespace irred::cli {
namespace {

struct BuildRequest : ConstructionRequest {
  std::optional<std::string> certificate;
  bool primitive = false, sparse = false;
  FactorOptions factors;
  ScriptOption script;
};

ExitCode run_search(BuildRequest& request, oracles::Primitivity& primitivity) {
  if (request.certificate) {
    throw InvalidInput(
        "--certificate is for constructions, and --primitive and --sparse are searches; irred "
        "check tests what they find");
  }
  if (request.script.given()) {
    throw InvalidInput("--script follows the paper's constructions, and this is a search");
  }
  if (request.sparse && request.method() != "auto") {
    throw InvalidInput("--method chooses a construction, and --sparse uses none");
  }
  const Field field = request.start(!request.sparse);
  const search::Found found = [&] {
    ProgressLine progress("searching");
    Forecast forecast("searching", [&](const std::string& words) { progress.update(words); });
    return search::find(field, request.degree(),
                        {request.sparse, request.primitive ? &primitivity : nullptr},
                        request.library_options(progress), std::ref(forecast));
  }();
  if (request.explains()) print_note(found.account);
  if (found.rests_on_probable_prime) {
    print_warning(
        "that it is primitive rests on a probable prime (--factor-budget allows longer proofs)");
  }
  request.print(found.polynomial);
  return ExitCode::kOk;
}

ExitCode run_build(BuildRequest& request) {
  oracles::Primitivity primitivity = request.factors.primitivity(request.primitive);
  if (request.certificate) request.refuse_over_tower("--certificate");
  if (request.script.given()) request.refuse_over_tower("--script");
  if (request.sparse) request.refuse_over_tower("--sparse");
  if (request.primitive || request.sparse) return run_search(request, primitivity);
  std::optional<properties::PendingFile> file;
  try {
    if (request.certificate) file.emplace(*request.certificate);
  } catch (const std::system_error& error) {
    throw InvalidInput(std::string("--certificate: ") + error.what());
  }
  const Field field = request.start();
  const Built built = [&] {
    ProgressLine progress("building");
    return build(field, request.degree(), request.library_options(progress));
  }();
  request.explain_if_asked(built);
  request.script.write(field.spec(), built.polynomial, built.step);
  if (file) {  // First, so that a reader who closes the pipe early still gets it.
    const ProgressLine progress("writing the certificate");
    certificate::write_certificate([&](std::string_view text) { file->write(text); }, field.spec(),
                                   built.polynomial, built.step, request.seed());
    file->commit();
  }
  request.print(built.polynomial);
  return ExitCode::kOk;
}

}  // namespace

Command build_command() {
  auto request = std::make_shared<BuildRequest>();
  std::vector<Option> options = request->options();
  options.push_back(text_option("--certificate", "FILE",
                                "Also write the polynomial with its proof, for `irred verify`",
                                request->certificate));
  options.push_back(request->script.option());
  options.push_back(flag_option("--primitive", "Search for a primitive one", request->primitive));
  options.push_back(flag_option("--sparse", "Search for one with few terms", request->sparse));
  options.push_back(request->factors.budget_option());
  options.push_back(request->factors.factors_option());
  return {.name = "build",
          .help = "Build one irreducible polynomial",
          .options = std::move(options),
          .run = [request] { return run_build(*request); },
          .examples = {"irred build --field 2^255-19 --degree 12 --explain",
                       "irred build --field 4 --modulus z^2+z+1 --degree 3^4 --seed 1 --format gp",
                       "irred build --field 2 --degree 102 --primitive --sparse"}};
}

}  // namespace irred::cli
