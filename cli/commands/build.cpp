// irred build: one irreducible polynomial.
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/forecast.hpp"
#include "cli/options/construction_request.hpp"
#include "cli/options/factor_options.hpp"
#include "cli/options/script_option.hpp"
#include "cli/search/proof.hpp"
#include "cli/search/search.hpp"

namespace irred::cli {
namespace {

struct BuildRequest : ConstructionRequest {
  bool primitive = false, sparse = false, small = false, normal = false;
  FactorOptions factors;
  ScriptOption script;
};

certificate::Certificate searched(BuildRequest& request, search::Wanted wanted) {
  constexpr double kLongSearch = 60;
  if (request.script.given()) {
    throw InvalidInput("--script follows the paper's constructions, and this is a search");
  }
  if (wanted.few_terms() && request.method() != "auto") {
    throw InvalidInput(std::string("--method chooses a construction, and ") +
                       (wanted.small ? "--small" : "--sparse") + " uses none");
  }
  const Field field = request.start(!wanted.few_terms());
  if (const FieldModel& model = request.model(); model.is_tall()) {
    wanted.generator = model.degree() / (model.tower.back().size() - 1);
    wanted.from_model = [&](const std::vector<Element>& elements) {
      return request.flattened().from_model(elements);
    };
  }
  ProgressLine progress("searching");
  Forecast forecast("searching", [&](const std::string& words) { progress.update(words); });
  double warned = kLongSearch / 2;
  const auto warn = [&](double seconds) {
    if (seconds <= 2 * warned) return;
    warned = seconds;
    print_warning("this search may take about " + describe_seconds(seconds));
  };
  search::Found found = search::find(field, request.degree(), wanted,
                                     request.library_options(progress), {std::ref(forecast), warn});
  if (request.explains()) print_note(found.account);
  if (wanted.few_terms()) print_note(found.weight);
  if (found.rests_on_probable_prime) {
    print_warning(
        "that it is primitive rests on a probable prime (--factor-budget allows longer proofs)");
  }
  return std::move(found.certificate);
}

certificate::Certificate constructed(BuildRequest& request) {
  if (request.script.given()) request.refuse_over_tower("--script");
  const Field field = request.start();
  Built built = [&] {
    ProgressLine progress("building");
    return build(field, request.degree(), request.library_options(progress));
  }();
  request.explain_if_asked(built);
  request.script.write(field.spec(), built.polynomial, built.step);
  return {field.spec(), std::move(built.polynomial), std::move(built.step)};
}

ExitCode run_build(BuildRequest& request) {
  oracles::Primitivity primitivity = request.factors.primitivity(request.primitive);
  const search::Wanted wanted{request.sparse, request.small, request.normal,
                              request.primitive ? &primitivity : nullptr};
  const bool searches = wanted.few_terms() || wanted.normal || wanted.primitive();
  const certificate::Certificate result =
      searches ? searched(request, wanted) : constructed(request);
  const bool prime = search::lies_over_prime_field(result.field, result.coefficients);
  if (result.field.degree() > 1 && request.degree() > 1 &&
      (prime || result.proof.construction == "subfield")) {
    print_warning(std::string("every coefficient lies in ") +
                  (prime ? "the prime field, perhaps for every seed" : "a subfield") +
                  "; for a Goppa code, or any use of the whole field, see `irred random`");
  }
  request.deliver(result);
  return ExitCode::kOk;
}

}  // namespace

Command build_command() {
  auto request = std::make_shared<BuildRequest>();
  std::vector<Option> options = request->options();
  options.push_back(request->script.option());
  options.push_back(flag_option("--primitive", "Search for a primitive one", request->primitive));
  options.push_back(flag_option("--sparse", "Search for one with few terms", request->sparse));
  options.push_back(
      flag_option("--small", "Search for the fewest terms, then the least coefficients, with signs",
                  request->small));
  options.push_back(flag_option("--normal", "Search for one whose roots are a basis over the field",
                                request->normal));
  options.push_back(request->factors.budget_option());
  options.push_back(request->factors.factors_option());
  return {
      .name = "build",
      .help = "Build one irreducible polynomial",
      .options = std::move(options),
      .run = [request] { return run_build(*request); },
      .examples = {"irred build --field 2^255-19 --degree 12 --explain",
                   "irred build --field 4 --modulus z^2+z+1 --degree 3^4 --seed 1 --format gp",
                   "irred build --field 2 --degree 102 --primitive --sparse",
                   "irred build --field 2^64-2^32+1 --degree 5 --small --certificate proof.json"}};
}

}  // namespace irred::cli
