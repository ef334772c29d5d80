// The judges for callers who vouch for nothing.
#include "irred/judges.hpp"

#include "oracles/certificate/verify.hpp"
#include "oracles/order/primitivity.hpp"

namespace irred {
namespace {

// The last good field is remembered, as callers ask about one many times.
void require_field(const FieldSpec& field, const oracles::Cancel& cancel) {
  thread_local std::optional<FieldSpec> checked;
  if (checked == field) return;
  const certificate::Verdict verdict =
      certificate::verify(field, {0, 1}, {"linear", 1, {}, {}, {}, {}, {}}, {0, cancel});
  if (!verdict.valid) throw InvalidInput("this is no field that can be judged: " + verdict.reason);
  checked = field;
}

oracles::Verdict judged(const FieldSpec& field, const Polynomial& f,
                        const oracles::Cancel& cancel) {
  require_field(field, cancel);
  return oracles::quickest_test(field, f, cancel);
}

}  // namespace

bool is_irreducible(const FieldSpec& field, const Polynomial& f) {
  return judged(field, f, {}).irreducible();
}

std::optional<Polynomial> proper_factor(const FieldSpec& field, const Polynomial& f,
                                        const oracles::Cancel& cancel) {
  Polynomial factor = judged(field, f, cancel).factor;
  return factor.empty() ? std::nullopt : std::optional(std::move(factor));
}

bool is_primitive(const FieldSpec& field, const Polynomial& f, double budget,
                  const oracles::Cancel& cancel) {
  if (!(budget >= 0)) throw InvalidInput("the budget must not be negative");
  if (!judged(field, f, cancel).irreducible()) return false;
  // A library leaves no files behind, so it has the tables of factors and not the cache.
  oracles::Primitivity primitivity(budget,
                                   {.tables = oracles::FactorSources::from_environment().tables});
  const oracles::Order order = primitivity.decide(field, f, cancel);
  if (order == oracles::Order::kUndecided || order == oracles::Order::kProbablyPrimitive) {
    throw Undecided(std::string("the polynomial is irreducible, but a prime factor of q^d - 1 ") +
                    (order == oracles::Order::kUndecided ? "was not found" : "was not proved") +
                    " within the budget");
  }
  return order == oracles::Order::kPrimitive;
}

}  // namespace irred
