// Section 6.1: carrying out a plan.
#include <mutex>

#include "impl/constructions/subfield.hpp"
#include "impl/fields/representation.hpp"
#include "impl/planner/cost.hpp"
#include "impl/planner/table.hpp"

namespace irred {
namespace detail {
namespace {

// Below this cost in nanoseconds, starting a thread takes longer than it saves.
constexpr double kThreadWorthwhile = 2e6;

Built carry_out(const Field& field, const Plan& plan, const Task& task) {
  if (task.jobs > 1 && plan.cost < kThreadWorthwhile) {
    return carry_out(field, plan, {task.stream, 1, task.progress});
  }
  task.report(std::string(plan.construction) + ", degree " + std::to_string(plan.degree.value));
  return construction_named(plan.construction).build(field, plan, task);
}

}  // namespace

/// The paper allows the composed sum or the composed product. The product is the cheaper one in
/// small characteristic, and is sound here as no part has degree 1.
Built build_compositum(const Field& field, const Plan& plan, const Task& task) {
  std::vector<Built> parts(plan.parts.size());
  parallel_for(task.jobs, parts.size(), [&](std::size_t i) {
    const std::size_t place = parts.size() - 1 - i;  // The largest first.
    const Plan& part = plan.parts[place];
    parts[place] = carry_out(field, part, task.derive("part", part.degree.value));
  });
  Built built{{}, make_step(kCompositum, plan.degree.value)};
  for (Built& part : parts) {
    task.report("compositum with degree " + std::to_string(part.step.degree));
    part.step.computed["polynomial"] = part.polynomial;
    built.polynomial = built.polynomial.empty()
                           ? std::move(part.polynomial)
                           : composed_product(field, built.polynomial, part.polynomial);
    built.step.parts.push_back(std::move(part.step));
  }
  return built;
}

Built build_over_subfield(const Field& field, const Plan& plan, const Task& task) {
  Built built{{}, make_step(kSubfield, plan.degree.value)};
  if (plan.parameter > 1) {
    const Found<Subfield> found = random_subfield(field, plan.parameter, task.stream);
    built.step.lists["modulus"] = found.value.field.spec().modulus;
    built.step.values["embedding"] = found.value.embedding;
    built.step.attempts["generator"] = found.attempts;
  }
  const Subfield subfield = Subfield::of(field, built.step);
  Built below =
      carry_out(subfield.field, plan.parts[0], plan.parameter > 1 ? task.derive("subfield") : task);
  built.polynomial = subfield.embedded(field, std::move(below.polynomial));
  built.step.parts.push_back(std::move(below.step));
  return built;
}

}  // namespace detail

Built build(const Field& field, std::uint64_t degree, const Options& options) {
  const detail::Plan plan = detail::make_plan(detail::FieldSize::of(field), degree, options.method);
  if (options.jobs == 0) throw InvalidInput("the number of jobs must be at least 1");
  // More threads would only wait for NTL's lock, and for ever if the caller holds it.
  detail::Task task{Stream(options.seed), detail::kNtlHasThreads ? options.jobs : 1};
  std::mutex mutex;
  if (options.progress) {
    task.progress = [&](std::string_view stage) {
      const std::lock_guard lock(mutex);
      options.progress(stage);
    };
  }
  Built built = detail::carry_out(field, plan, task);
  if (built.polynomial.size() != degree + 1 || built.polynomial.back() != 1) {
    throw InternalError("the construction did not give a monic polynomial of the degree asked");
  }
  return built;
}

double estimated_seconds(const Field& field, std::uint64_t degree, std::string_view method) {
  return detail::make_plan(detail::FieldSize::of(field), degree, method).cost / 1e9;
}

double estimated_seconds(const Integer& order, std::uint64_t degree, std::string_view method) {
  const auto [p, w] = split_order(order);
  return detail::make_plan({p, w}, degree, method).cost / 1e9;
}

double estimated_field_seconds(const Integer& order) {
  const auto [p, w] = split_order(order);
  return w == 1 ? 0 : detail::CostModel({p}).irreducible_by_trials(static_cast<double>(w)) / 1e9;
}

double estimated_draw_seconds(const Integer& order, std::uint64_t degree, std::string_view method) {
  const auto [p, w] = split_order(order);
  return detail::draw_cost({p, w}, degree, method) / 1e9;
}

}  // namespace irred
