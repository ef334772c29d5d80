#include "cli/options/construction_request.hpp"

#include "cli/notation/formats.hpp"
#include "cli/notation/paper/explain.hpp"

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
      flag_option("--explain", "Tell each step, in the paper's notation, on standard error",
                  explain_),
      jobs_.option(),
      certificate_.option(),
  };
  for (Option& option : format_.options()) all.push_back(std::move(option));
  return all;
}

Field ConstructionRequest::start(bool constructs, std::uint64_t draws) {
  constexpr double kLongWait = 60;
  certificate_.open();
  // The search for a default modulus can take seconds, so refusals and warnings come before it.
  const Integer order = field_.order();
  const double building = estimated_seconds(order, degree_, method_);
  format_.check(order);
  if (field_.is_tall()) format_.check_tower();
  double seconds = constructs ? building : 0;
  if (!field_.modulus_given()) seconds += estimated_field_seconds(order);
  if (draws > 0)
    seconds += static_cast<double>(draws) * estimated_draw_seconds(order, degree_, method_);
  if (seconds > kLongWait) {
    print_warning("this may take about " + describe_seconds(seconds) + " on one core" +
                  (method_ == "auto" ? "" : "; --method auto may be faster"));
  }
  // An estimate may be some times too low.
  if (seconds > kLongWait / 10) ProgressLine::show_in_logs();
  const ProgressLine progress("setting up the field");
  model_ = field_.field();
  flattened_ = properties::Flattened::of(model_);
  const Field& field = flattened_->field();
  seed_.value();
  const bool modulus_unknown = field.degree() > 1 && !field_.modulus_given() &&
                               !format_.states_modulus() && !certificate_.takes_output();
  if (explain_ || modulus_unknown) print_note("field: " + field_text(model_));
  if (explain_ && model_.is_tall()) print_note("built over: " + field_text(field.spec()));
  return field;
}

void ConstructionRequest::refuse_over_tower(const std::string& option) const {
  if (field_.is_tall())
    throw InvalidInput(option + " takes a field of one modulus, and not a tower");
}

Options ConstructionRequest::library_options(ProgressLine& progress) {
  return {.seed = seed_.value(),
          .method = method_,
          .jobs = jobs_.value(),
          .progress = [&progress](std::string_view stage) { progress.update(stage); }};
}

void ConstructionRequest::explain_if_asked(const Built& built) const {
  if (explain_) print_note(paper::explain(flattened_->field(), built));
}

// The certificate comes first, so that a reader who closes the pipe early still gets it.
void ConstructionRequest::deliver(const certificate::Certificate& result) {
  certificate_.write(model_, result, seed_.value());
  if (certificate_.takes_output()) return;
  const Polynomial& f = result.coefficients;
  if (!model_.is_tall()) return format_.print(model_, f, seed_.value(), result.with_signs);
  format_.print(model_, flattened_->to_model(f), seed_.value(), result.with_signs);
}

}  // namespace irred::cli
