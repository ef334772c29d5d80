#include "cli/options/construction_request.hpp"

#include "cli/notation/explain.hpp"
#include "cli/notation/formats.hpp"

namespace irred::cli {

std::vector<Option> ConstructionRequest::options() {
  std::vector<std::string> methods = {"auto", "paper"};
  methods.insert(methods.end(), construction_names().begin(), construction_names().end());
  std::vector<Option> all{
      required(field_.field_option()),
      field_.modulus_option(),
      required(number_option("--degree", "D", "The degree, such as 12, 3^10 or 10_000_000", degree_,
                             {1, kMaxDegree})),
      seed_.option(),
      choice_option("--method", "M", "The cheapest route, the paper's own, or one construction",
                    methods, method_),
      flag_option("--explain", "Show each construction, its choices and retries on standard error",
                  explain_),
      jobs_.option(),
  };
  for (Option& option : format_.options()) all.push_back(std::move(option));
  return all;
}

Field ConstructionRequest::start(bool constructs) {
  constexpr double kLongWait = 60;
  const ProgressLine progress("setting up the field");
  // The search for a default modulus can take seconds, so a bad request is refused before it.
  const double seconds = estimated_seconds(field_.order(), degree_, method_);
  format_.check(field_.order());
  Field field = field_.field();
  seed_.value();
  const bool modulus_unknown =
      field.degree() > 1 && !field_.modulus_given() && !format_.states_modulus();
  if (explain_ || modulus_unknown) print_note("field: " + field_text(field.spec()));
  if (constructs && seconds > kLongWait) {
    print_warning("this may take about " + describe_seconds(seconds) + " on one core" +
                  (method_ == "auto" ? "" : "; --method auto may be faster"));
  }
  return field;
}

Options ConstructionRequest::library_options(ProgressLine& progress) {
  return {.seed = seed_.value(),
          .method = method_,
          .jobs = jobs_.value(),
          .progress = [&progress](std::string_view stage) { progress.update(stage); }};
}

void ConstructionRequest::explain_if_asked(const Step& step) const {
  if (explain_) print_note(explain(step));
}

void ConstructionRequest::print(const Field& field, const Polynomial& polynomial) {
  format_.print(field.spec(), polynomial, seed_.value());
}

}  // namespace irred::cli
