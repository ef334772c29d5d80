// Candidates by exhaustion, by regeneration, and by editing coefficients.
#include "properties/candidates.hpp"

#include <algorithm>
#include <set>

#include "properties/fields.hpp"
#include "properties/inputs.hpp"
#include "properties/kinds.hpp"

namespace irred::properties {
namespace {

constexpr unsigned kMostEnumerated = 256;

// Offers each test once, and a multiple of it too where the failure is not monic.
class Offer {
 public:
  Offer(Field field, const Likeness& likeness, const Visit& visit)
      : field_(std::move(field)), likeness_(likeness), visit_(visit) {}

  bool operator()(const Question& question, const std::string& kind) {
    if (likeness_.irreducible && question.irreducible != likeness_.irreducible) return false;
    if (!seen_.insert(question.request.coefficients).second) return false;
    if (!within(traits_of(question), likeness_.traits)) return false;
    offered_ = true;
    if (visit_(question, kind)) return true;
    if ((likeness_.traits & kNonMonic) == 0 || field_.order() == 2) return false;
    if (question.request.coefficients.back() != 1) return false;
    return visit_(scaled(field_, question, 2), kind);
  }

  [[nodiscard]] bool offered() const { return offered_; }

 private:
  bool offered_ = false;
  Field field_;
  const Likeness& likeness_;
  const Visit& visit_;
  std::set<Polynomial> seen_;
};

bool visit_tests(const Field& field, std::uint64_t degree, const Likeness& likeness,
                 const Visit& visit) {
  Offer offer(field, likeness, visit);
  const auto regenerate = [&](std::string_view name, std::uint64_t copies) {
    const Kind* kind = find_kind(name);
    if (kind == nullptr || !kind->fits(field.spec(), degree)) return false;
    if (kind->irreducible && likeness.irreducible == !*kind->irreducible) return false;
    for (std::uint64_t copy = 0; copy < copies; ++copy) {
      Stream stream = Stream(degree).derive(name, copy);
      if (offer(kind->make(field, degree, stream), std::string(name))) return true;
    }
    return false;
  };
  if (!likeness.every_kind) {
    const bool cheap = tier_of(field.spec(), degree) == Tier::kCheap;
    const Kind* kind = find_kind(likeness.kind);
    if (kind != nullptr && kind->fits(field.spec(), degree)) {
      if (regenerate(likeness.kind, cheap ? 3 : 1)) return true;
      // Otherwise none may have had the verdict or the traits needed.
      if (kind->irreducible && offer.offered()) return false;
    }
    return regenerate("dense", 2) || regenerate("two-halves", 2);
  }
  if (degree <= 8 && integer_power(field.order(), degree) <= kMostEnumerated) {
    for (Integer number = 0; number < integer_power(field.order(), degree); ++number) {
      const Polynomial f = numbered_polynomial(field.order(), degree, number);
      if (offer(decided(field.spec(), f), likeness.kind)) return true;
    }
    return false;
  }
  return regenerate(likeness.kind, 4) || std::ranges::any_of(input_kinds(), [&](const Kind& kind) {
           return regenerate(kind.name, kind.irreducible == true ? 2 : 1);
         });
}

}  // namespace

bool visit_candidates(const FieldSpec& field, std::uint64_t degree, const Likeness& likeness,
                      const Visit& visit) {
  using oracles::Op;
  if (likeness.op == Op::kTest) return visit_tests(field_of(field), degree, likeness, visit);
  if (degree == 0) return false;
  if (likeness.op == Op::kBuild) {
    // A replay restarts the library once, so two processes must be unlikely to agree by chance.
    const bool few = degree * (bit_length(field.order()) - 1) < 32;
    if (likeness.check == Question::Check::kRestart && few) return false;
    for (const std::uint64_t seed : std::set<std::uint64_t>{0, 1, likeness.seed}) {
      if (visit(build_question(field, degree, seed, likeness.check), "")) return true;
    }
  }
  if (likeness.op == Op::kPrimitive && degree * bit_length(field.order() - 1) <= 36) {
    Stream stream(degree);
    for (int copy = 0; copy < 8; ++copy) {
      const Polynomial f = random_irreducible(field_of(field), degree, stream);
      const Question question{.request = {.op = Op::kPrimitive, .field = field, .coefficients = f}};
      if (f[0] != 0 && visit(question, "")) return true;
    }
  }
  return false;
}

bool visit_simpler(const Question& question, const Visit& visit) {
  const FieldSpec& field = question.request.field;
  const Polynomial& f = question.request.coefficients;
  if (f.empty()) return false;
  const Traits traits = traits_of(question);
  const auto offer = [&](const Polynomial& g) {
    if (g.empty() || g.back() == 0 || (degree_of(g) == 0 && degree_of(f) > 0)) return false;
    const Question candidate = decided(field, g);
    return candidate.irreducible == question.irreducible && within(traits_of(candidate), traits) &&
           visit(candidate, "");
  };
  const Integer base = field.order() < 6 ? field.order() : Integer(6);
  for (Integer number = 0; number < 36 && number < integer_power(base, degree_of(f)); ++number) {
    Polynomial g = numbered_polynomial(base, degree_of(f), number);
    if (f.back() != 1) g.back() = 2;
    if (offer(g)) return true;
  }
  for (std::size_t i = f.size(); i-- > 0;) {
    Polynomial g = f;
    g.erase(g.begin() + static_cast<std::ptrdiff_t>(i));
    if (offer(g)) return true;
    g = f;
    for (const Element& value : std::set<Element>{0, 1, 2, 3, sqrt(f[i]), f[i] / 2}) {
      g[i] = value;
      if (value < f[i] && offer(g)) return true;
    }
  }
  return false;
}

}  // namespace irred::properties
