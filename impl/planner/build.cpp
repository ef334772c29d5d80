// Section 6.1: carrying out a plan.
#include <mutex>

#include "impl/constructions/base_change.hpp"
#include "impl/constructions/gauss_period.hpp"
#include "impl/constructions/norm.hpp"
#include "impl/fields/representation.hpp"
#include "impl/planner/plan.hpp"
#include "irred/constructions.hpp"

namespace irred {
namespace detail {
namespace {

// Below this cost in nanoseconds, starting a thread takes longer than it saves.
constexpr double kThreadWorthwhile = 2e6;

Built carry_out(const Field& field, const Plan& plan, const Task& task);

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

/// An irreducible polynomial stays so over an extension whose degree is prime to its own, and the
/// elements of F_p keep their integers.
Built build_over_subfield(const Field& field, const Plan& plan, const Task& task) {
  Built below = carry_out(field.prime_field(), plan.parts[0], task);
  Built built{std::move(below.polynomial), make_step(kSubfield, plan.degree.value)};
  built.step.parts.push_back(std::move(below.step));
  return built;
}

Built carry_out(const Field& field, const Plan& plan, const Task& task) {
  if (task.jobs > 1 && plan.cost < kThreadWorthwhile) {
    return carry_out(field, plan, {task.stream, 1, task.progress});
  }
  const std::string_view name = plan.construction;
  const std::uint64_t d = plan.degree.value;
  const Integer& q = field.order();
  task.report(std::string(name) + ", degree " + std::to_string(d));
  if (name == kCompositum) return build_compositum(field, plan, task);
  if (name == kSubfield) return build_over_subfield(field, plan, task);
  if (name == kLinear) return {{task.stream.derive("constant").below(q), 1}, make_step(name, 1)};
  if (name == kCyclotomic) return cyclotomic(field, d);
  if (name == kArtinSchreier) return artin_schreier(field, d);
  if (name == kKummer) {
    return retry_construction(task.stream, "element", 3,
                              [&](Stream& draws) { return kummer(field, d, draws.below(q)); });
  }
  if (name == kKummerQuadratic) {
    return retry_construction(task.stream, "element", 3, [&](Stream& draws) {
      const Element minus_one = field.characteristic() - 1;
      return kummer_quadratic(field, d, minus_one, random_elements(field, 2, draws));
    });
  }
  if (name == kDickson) {
    return retry_construction(task.stream, "trace", 3,
                              [&](Stream& draws) { return dickson(field, d, draws.below(q)); });
  }
  if (name == kKummerDescent) return drive_kummer_descent(field, plan.degree, task);
  if (name == kGaussPeriod) return period_polynomial(field, d, plan.parameter, task);
  if (name == kNorm) return norm_of_fibre(field, plan.degree, plan.route, task);
  if (is_base_change(name)) {
    return base_change(name, field, plan.degree, plan.parameter, plan.route, task);
  }
  return isogeny_fibre(field, plan.degree, plan.route, task).built;
}

}  // namespace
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

}  // namespace irred
