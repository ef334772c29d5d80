// The descent. Every step lowers the traits, or else the field, or else the degree, so it ends.
#include "properties/shrink.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "properties/fields.hpp"
#include "properties/finding.hpp"
#include "properties/inputs.hpp"
#include "properties/judge.hpp"
#include "properties/kinds.hpp"

namespace irred::properties {
namespace {

using oracles::Op;

constexpr std::uint64_t kEveryDegreeUpTo = 64;
constexpr std::uint64_t kEveryKindUpTo = 12;
constexpr std::uint64_t kNearby = 2;

// Prime fields come before extensions, and the default modulus before others.
auto field_rank(const FieldSpec& field) {
  return std::tuple(field.degree() > 1, field.order(),
                    Polynomial(field.modulus.rbegin(), field.modulus.rend()));
}

std::vector<FieldSpec> fields_below(const FieldSpec& field) {
  std::vector<FieldSpec> fields;
  for (const FieldSpec& prime : catalogue_primes()) {
    const bool telling = prime.p < 64 || field_band(prime) == field_band(field) ||
                         std::ranges::count(boundary_primes(), prime) > 0;
    if (field.degree() == 1 ? telling : prime.p < 4 || prime.p == 251) fields.push_back(prime);
  }
  if (field.degree() > 1) {
    if (field.p > 3) fields.push_back({field.p, {}});
    fields.insert(fields.end(), catalogue_extensions().begin(), catalogue_extensions().end());
    fields.push_back(default_field(field.p, field.degree()));
    // A fault may need a modulus that is not the default, in whatever field.
    Stream stream(0);
    for (std::size_t i = 1; i < 3 && fields.back() != field; ++i) {
      for (int copy = 0; copy < 4; ++copy) {
        fields.insert(fields.end() - 1, with_random_modulus(catalogue_extensions()[i], stream));
      }
    }
  }
  std::erase_if(fields, [&](const FieldSpec& k) { return field_rank(k) >= field_rank(field); });
  return fields;
}

class Shrinker {
 public:
  Shrinker(const Question& question, const std::string& kind, std::string symptom,
           const Prober& prober)
      : prober_(prober),
        symptom_(std::move(symptom)),
        current_(question),
        smallest_(question),
        like_{.op = question.request.op,
              .check = question.check,
              .traits = traits_of(question),
              .kind = kind,
              .seed = question.request.seed} {
    if (symptom_ == kFalseIrreducible || symptom_ == kFalseReducible) {
      like_.irreducible = symptom_ == kFalseReducible;
    }
  }

  Shrunk run() {
    bool complete = true;
    try {
      descend();
      classify();
      polish();
    } catch (const oracles::Cancelled&) {
      complete = false;
    }
    return {smallest_, needs(), like_.traits, complete};
  }

 private:
  [[nodiscard]] FieldSpec field() const { return current_.request.field; }
  [[nodiscard]] std::uint64_t degree() const { return degree_of(current_.request); }

  bool fails(const Question& question) {
    if (prober_.symptom(question) != symptom_) return false;
    if (smaller(question, smallest_)) smallest_ = question;
    return true;
  }

  // Moves to the first failing candidate of that field and degree.
  bool try_cell(const FieldSpec& k, std::uint64_t d, bool every_kind, Traits traits = kAllTraits) {
    Likeness like = like_;
    like.traits &= traits;
    like.every_kind = every_kind && d <= 4 * kEveryKindUpTo && tier_of(k, d) <= Tier::kMedium;
    const std::string key = oracles::to_line(build_question(k, d, like.seed).request) + like.kind +
                            traits_text(like.traits) + (like.every_kind ? "+" : "-");
    return prober_.remember(key, [&] {
      return visit_candidates(k, d, like, [&](const Question& question, const std::string& kind) {
        if (!fails(question)) return false;
        current_ = question;
        like_.traits = traits_of(question);
        like_.kind = kind;
        regenerated_ = true;
        return true;
      });
    });
  }

  void descend() {
    if (like_.op == Op::kCount || like_.op == Op::kRoot) return;
    if (like_.check == Question::Check::kUniform) return;
    // Degrees 0 and 1 have faults of their own, and one that also shows at degree 2 is not such.
    if (degree() < 2) try_cell(field(), 2, true);
    // Most faults do not care about the field, and everything is cheaper in a tiny one.
    for (const FieldSpec& tiny : {FieldSpec{2, {}}, FieldSpec{3, {}}}) {
      if (field_rank(tiny) < field_rank(field()) && try_cell(tiny, degree(), false)) break;
    }
    do {
      while (lower_degree()) continue;
    } while (drop_trait() || lower_field());
    if (!regenerated_) try_cell(field(), degree(), true);
  }

  bool lower_degree() {
    const std::uint64_t from = degree();
    const FieldSpec k = field();

    for (std::uint64_t d = 2; d < from && d <= kEveryDegreeUpTo; ++d) {
      const bool nearby =
          from <= 4 * kEveryKindUpTo && (d <= kEveryKindUpTo || d + kNearby >= from);
      if (try_cell(k, d, nearby)) return true;
    }
    // Bisection finds a threshold. A kind may skip a degree, so each probe is of two.
    std::uint64_t passing = kEveryDegreeUpTo;
    while (passing + 1 < degree()) {
      const std::uint64_t middle = std::min(2 * passing, (passing + degree()) / 2);
      if (try_cell(k, middle, false)) continue;
      if (middle + 1 < degree() && try_cell(k, middle + 1, false)) continue;
      passing = middle;
    }
    return false;
  }

  bool drop_trait() {
    for (Traits trait = 1; trait < kAllTraits; trait *= 2) {
      if ((like_.traits & trait) == 0) continue;
      for (std::uint64_t d = degree(); d <= degree() + (degree() < 2 ? 0 : kNearby); ++d) {
        if (try_cell(field(), d, true, ~trait)) return true;
      }
    }
    return false;
  }

  // Besides the degree itself: those just above, which a tiny field may need to hold the same
  // factors; the characteristic, if it divided the degree; and the one that keeps q^d.
  [[nodiscard]] std::vector<std::uint64_t> like_degrees(const FieldSpec& k) const {
    const std::uint64_t d = degree();
    std::vector<std::uint64_t> degrees = {d};
    if (d < 2) return degrees;
    if (k.order() <= 9) degrees.insert(degrees.end(), {d + 1, d + kNearby});
    if (Integer(d) % field().p == 0) degrees.push_back(d / field().p.get_ui() * k.p.get_ui());
    // From a large field that goes by way of GF(251), lest it land among faults of large degree.
    if (k.order() == (field().order() > 256 ? 251 : 2)) {
      degrees.push_back(d * bit_length(field().order() - 1) / bit_length(k.order() - 1) + 1);
    }
    return degrees;
  }

  bool lower_field() {
    const Tier most = std::max(Tier::kLarge, tier_of(field(), degree()));
    for (const FieldSpec& k : fields_below(field())) {
      for (const std::uint64_t d : like_degrees(k)) {
        if (tier_of(k, d) <= most && try_cell(k, d, k.order() <= 5)) return true;
      }
    }
    return false;
  }

  void classify() {
    if (like_.op == Op::kBuild && like_.check == Question::Check::kAnswer) {
      for (std::uint64_t seed = 2; seed < 10 && regenerated_; ++seed) {
        regenerated_ = fails(build_question(field(), degree(), seed));
      }
    }
    if (like_.irreducible && within(like_.traits, kNonMonic)) inverted_ = is_inverted();
  }

  // Whether every verdict here is the opposite of the truth: one fault, with two symptoms.
  bool is_inverted() {
    const Field k = field_of(field());
    const std::uint64_t d = std::max<std::uint64_t>(degree(), k.order() == 2 ? 3 : 2);
    Stream stream(d);
    for (const char* name : {"dense", "one-root", "dense", "two-halves", "dense", "partition"}) {
      const Question question = scaled(k, find_kind(name)->make(k, d, stream), like_.traits + 1);
      if (prober_.symptom(question) !=
          (question.irreducible == true ? kFalseReducible : kFalseIrreducible)) {
        return false;
      }
    }
    return true;
  }

  // Makes the example smaller without changing what the fault is said to need.
  void polish() {
    const auto failing = [this](const Question& question, const std::string& /*kind*/) {
      return smaller(question, smallest_) && within(like_.traits, traits_of(question)) &&
             fails(question);
    };
    Likeness any = like_;
    any.traits = like_.traits | (kAllTraits & ~kNonMonic);
    any.every_kind = true;
    if (like_.check == Question::Check::kUniform) return;
    // Degree 1 is left alone where it fails even over GF(2), for that is another fault.
    const auto wrong = [this](const Question& question, const std::string& /*kind*/) {
      return prober_.symptom(question) == symptom_;
    };
    const bool linear = degree() <= 1 + kNearby &&
                        (field().order() == 2 || !visit_candidates({2, {}}, 1, any, wrong));
    const bool too_low = !linear && degree() >= 2 && degree_of(smallest_.request) < 2;
    if (too_low || !within(like_.traits, traits_of(smallest_))) smallest_ = current_;
    for (std::uint64_t d = std::max(degree(), (linear ? 1 : 2) + kNearby) - kNearby; d < degree();
         ++d) {
      if (d <= kEveryKindUpTo && visit_candidates(field(), d, any, failing)) break;
    }
    if (const std::uint64_t d = degree_of(smallest_.request); d < 2)
      visit_candidates(field(), d, any, failing);
    if (like_.op != Op::kTest) return;
    if (tier_of(smallest_.request.field, degree_of(smallest_.request)) > Tier::kCheap) return;
    int questions = 200;
    const auto counted = [&](const Question& question, const std::string& kind) {
      return smaller(question, smallest_) && (--questions <= 0 || failing(question, kind));
    };
    while (questions > 0 && visit_simpler(Question(smallest_), counted)) continue;
  }

  [[nodiscard]] std::string needs() const {
    if (like_.check != Question::Check::kAnswer) return symptom_;
    if (like_.op != Op::kTest && like_.op != Op::kBuild) return symptom_;
    if (!regenerated_) return symptom_ + ":sporadic";
    if (!inverted_) return symptom_ + ":" + shape_text(current_);
    const Polynomial plain(std::max<std::uint64_t>(degree(), 2) + 1, 1);
    return "inverted-verdict:" + shape_text(test_question(field(), plain, true)) +
           traits_text(like_.traits);
  }

  const Prober& prober_;
  std::string symptom_;
  Question current_;   // Where the descent stands.
  Question smallest_;  // May have more traits, or a lower degree over a larger field.
  Likeness like_;
  bool regenerated_ = false;  // The failure could be made again from its description.
  bool inverted_ = false;
};

}  // namespace

Shrunk shrink(const Question& question, const std::string& kind, const std::string& symptom,
              const Prober& prober) {
  return Shrinker(question, kind, symptom, prober).run();
}

}  // namespace irred::properties
