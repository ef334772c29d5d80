// A product shrinks through its factors, and each new factor is an irreducible, so the answer stays
// known. Every step lowers the field, or else `rank_of`.
#include <algorithm>
#include <set>

#include "oracles/reference.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/kit/products.hpp"

namespace irred::gen::detail {
namespace {

using properties::degree_of;
using Factors = std::vector<Factor>;

constexpr std::size_t kMostTermsShrunk = 16;  // A factor with more is cleared by blocks.

auto rank_of(const Product& product) {
  std::vector<std::pair<std::size_t, Polynomial>> factors;
  factors.reserve(product.factors.size());
  for (const auto& [f, multiplicity] : product.factors) {
    factors.emplace_back(f.size(), Polynomial(f.rbegin(), f.rend()));
  }
  std::ranges::sort(factors, std::greater());
  return std::tuple(product.polynomial.size(), factors.size(), factors, product.polynomial.back());
}

/// Positive, and below n.
std::vector<std::uint64_t> smaller_counts(std::uint64_t n) {
  std::set<std::uint64_t> counts = {1, 2, 3, 4, 5, 6, 7, 8, n - 2};
  for (std::uint64_t step = n / 2; step > 0; step /= 2) counts.insert(n - step);
  return {counts.lower_bound(1), counts.lower_bound(n)};
}

/// How a factor is made anew at another degree, or over another field.
enum class Remake {
  kLeast,
  kLowTerms,  ///< Near the old one, for a fault that needs its coefficients.
  kRandom
};

std::optional<Polynomial> remade(const Field& field, const Polynomial& old, std::uint64_t degree,
                                 Remake how, const Factors& taken) {
  Polynomial f(degree + 1);
  f.back() = 1;
  if (how == Remake::kLowTerms) {
    for (std::uint64_t i = 0; i < degree; ++i) f[i] = old[i] % field.order();
  } else if (how == Remake::kRandom) {
    Stream stream = Stream(degree_of(old)).derive("factor", taken.size());
    f = properties::random_irreducible(field, degree, stream);
    if (oracles::quickest_test(field.spec(), f).irreducible()) return f;
  }
  return irreducible_near(field, f, taken);
}

class Shrinker {
 public:
  Shrinker(const Product& product, Family family, const Limits& limits)
      : from_(std::make_shared<const From>(From{product, family, limits})),
        factors_(from_->product.factors) {}

  std::vector<Candidate> all() {
    fields();
    counts();
    degrees();
    for (const Element& leading : smaller_elements(from_->product.polynomial.back())) {
      if (leading == 0) continue;
      offer([leading](const Product& old) { return assembled(old.field, leading, old.factors); });
    }
    for (std::size_t i = factors_.size(); i-- > 0;) coefficients(i);
    return std::move(candidates_);
  }

 private:
  struct From {
    Product product;
    Family family;
    Limits limits;
  };

  void offer(std::function<std::optional<Product>(const Product&)> make) {
    candidates_.emplace_back([from = from_, make = std::move(make)]() -> std::optional<Product> {
      std::optional<Product> made = make(from->product);
      if (!made || !admits(from->limits, from->family, *made)) return std::nullopt;
      const bool same_field = made->field.spec() == from->product.field.spec();
      return same_field && rank_of(*made) >= rank_of(from->product) ? std::nullopt : made;
    });
  }

  void offer_edit(std::function<void(Factors&)> edit) {
    offer([edit = std::move(edit)](const Product& old) {
      Factors factors = old.factors;
      edit(factors);
      return assembled(old.field, old.polynomial.back(), factors);
    });
  }

  /// `degree` gives the new degree of the factor at a place, or 0 if it stays as it is.
  void offer_remade(const Field& field, const std::function<std::uint64_t(std::size_t)>& degree) {
    std::vector<std::uint64_t> degrees(factors_.size());
    for (std::size_t i = 0; i < degrees.size(); ++i) degrees[i] = degree(i);
    for (const Remake how : {Remake::kLeast, Remake::kLowTerms, Remake::kRandom}) {
      offer([field, degrees, how](const Product& old) -> std::optional<Product> {
        Factors factors;
        for (std::size_t i = 0; i < degrees.size(); ++i) {
          if (degrees[i] == 0) factors.push_back(old.factors[i]);
        }
        for (std::size_t i = 0; i < degrees.size(); ++i) {
          if (degrees[i] == 0) continue;
          const auto f = remade(field, old.factors[i].coefficients, degrees[i], how, factors);
          if (!f) return std::nullopt;
          factors.push_back({*f, old.factors[i].multiplicity});
        }
        return assembled(field, std::min<Element>(old.polynomial.back(), field.order() - 1),
                         factors);
      });
    }
  }

  [[nodiscard]] std::uint64_t degree_at(std::size_t i) const {
    return degree_of(factors_[i].coefficients);
  }

  void fields() {
    for (const Field& field : smaller_fields(from_->product.field, from_->limits)) {
      offer_remade(field, [&](std::size_t i) { return degree_at(i); });
    }
  }

  void counts() {
    const std::ptrdiff_t count = std::ssize(factors_);
    for (std::ptrdiff_t run = count - 1; run > 0; run /= 2) {
      for (std::ptrdiff_t start = 0; start < count; start += std::min(run, count - run)) {
        offer_edit([start, end = std::min(start + run, count)](Factors& factors) {
          factors.erase(factors.begin() + start, factors.begin() + end);
        });
      }
    }
    for (std::size_t i = 0; i < factors_.size(); ++i) {
      for (const std::uint64_t power : smaller_counts(factors_[i].multiplicity)) {
        offer_edit([i, power](Factors& factors) { factors[i].multiplicity = power; });
      }
    }
  }

  // Many faults need equal degrees, so those come down together before they do alone.
  void degrees() {
    const Field& field = from_->product.field;
    for (std::size_t i = factors_.size(); i-- > 0;) {
      for (const std::uint64_t lower : smaller_counts(degree_at(i))) {
        if (i > 0 && (i + 1 == factors_.size() || degree_at(i + 1) > degree_at(i))) {
          offer_remade(field,
                       [&](std::size_t j) { return degree_at(j) > lower && j <= i ? lower : 0; });
        }
        offer_remade(field, [&](std::size_t j) { return j == i ? lower : 0; });
      }
    }
  }

  void coefficients(std::size_t i) {
    const Polynomial& f = factors_[i].coefficients;
    const auto offer_filled = [&](std::size_t start, std::size_t end, const Element& value) {
      offer_edit([=, field = from_->product.field](Factors& factors) {
        Polynomial g = factors[i].coefficients;
        for (std::size_t j = start; j < end; ++j) g[j] = value;
        factors[i].coefficients =
            irreducible_near(field, g, factors).value_or(factors[i].coefficients);
      });
    };
    const std::size_t degree = degree_of(f);
    const bool few = f.size() - std::ranges::count(f, 0) <= kMostTermsShrunk;
    for (std::size_t run = degree; run > (few ? degree / 2 : degree / 8); run /= 2) {
      for (std::size_t end = degree; end >= run; end -= run) offer_filled(end - run, end, 0);
    }
    for (std::size_t j = few ? degree : 0; j-- > 0;) {
      for (const Element& value : smaller_elements(f[j])) offer_filled(j, j + 1, value);
    }
  }

  std::shared_ptr<const From> from_;
  const Factors& factors_;
  std::vector<Candidate> candidates_;
};

}  // namespace

std::vector<Field> smaller_fields(const Field& field, const Limits& limits) {
  std::vector<Field> fields = limits.fields;
  if (fields.empty()) {
    for (const auto* list :
         {&properties::catalogue_primes(), &properties::catalogue_extensions()}) {
      for (const FieldModel& spec : *list) {
        if (spec.order() < field.order()) fields.push_back(properties::field_of(spec));
      }
    }
  }
  std::erase_if(fields, [&](const Field& other) {
    return other.order() >= field.order() || !admits(limits, other.spec());
  });
  std::ranges::stable_sort(fields, {}, &Field::order);
  if (limits.fields.empty() && field.degree() > 1) {
    const Field by_default(field.order());
    if (by_default.spec() != field.spec()) fields.push_back(by_default);
  }
  return fields;
}

// Each step takes off a share of the value, so that a chain is short even in a huge field.
std::vector<Element> smaller_elements(const Element& a) {
  if (a == 0) return {};
  const std::uint64_t bits = properties::bit_length(a);
  std::set<Element> values = {0, 1, 2, Element(1) << (bits / 2), Element(1) << (bits - 1)};
  for (unsigned shift = 1; shift <= 8; ++shift) values.insert(a - (a >> shift));
  return {values.begin(), values.lower_bound(a)};
}

std::vector<Candidate> smaller_products(const Product& product, Family family,
                                        const Limits& limits) {
  return Shrinker(product, family, limits).all();
}

}  // namespace irred::gen::detail
