// Section 6.2. Every monic irreducible of degree d is the minimal polynomial of exactly d elements
// of the extension of degree d, so that of a uniform generator is uniform.
#include <any>

#include "impl/constructions/cases.hpp"
#include "impl/constructions/norm.hpp"
#include "impl/constructions/tower_norm.hpp"
#include "impl/las_vegas.hpp"
#include "impl/planner/cost.hpp"
#include "impl/polynomials/power_basis.hpp"
#include "impl/polynomials/trace_projection.hpp"
#include "irred/algebra.hpp"

namespace irred {

using detail::Gf;
using detail::Modulus;

namespace detail {

struct SamplerData {
  Field field;
  Stream stream;
  Step step;
  std::any extension;  ///< A SampledField<E>.
};

namespace {

/// The extension of degree d, with all that its draws share. A prime power gives the same
/// polynomial by each way. Norms in a compositum read the element in another basis, so they are
/// taken only where seeds leave the way open.
template <class E>
class SampledField {
 public:
  SampledField(const Gf<E>& k, const Built& built, bool any_basis) : f_(k.poly(built.polynomial)) {
    const Step& step = built.step;
    const Step& origin = step.construction == kSubfield ? step.parts[0] : step;
    const std::vector<PrimePower> factors = factor_degree(step.degree);
    std::vector<Tower> towers;
    if (any_basis || factors.size() == 1) towers = towers_for_norms(k.field(), step);
    if (!towers.empty()) {
      tower_.emplace(k, towers);
    } else if (origin.construction == kNorm &&
               CostModel(FieldSize::of(k.field())).norm_field_is_faster(factors[0])) {
      norm_.emplace(k.field(), origin);
    } else {
      projection_.emplace(k, f_);
    }
  }

  /// The element as a residue modulo the polynomial that was built.
  [[nodiscard]] Poly<E> residue(const Poly<E>& element) const {
    if (!tower_ || tower_->fibres().size() == 1) return element;
    return in_power_basis<E>(element, tower_->fibres(), f_);
  }

  /// The minimal polynomial of the element, if it generates.
  [[nodiscard]] std::optional<Poly<E>> polynomial_of(const Gf<E>& k, const Poly<E>& element) const {
    if (projection_) return projection_->of_generator(k, element);
    return if_squarefree(tower_ ? tower_->characteristic_polynomial(element)
                                : k.poly(norm_->characteristic_polynomial(k.plain(element))));
  }

 private:
  Poly<E> f_;
  std::optional<TraceProjection<E>> projection_;
  std::optional<TowerNorm<E>> tower_;
  std::optional<NormField> norm_;
};

/// The element is written out only if `root` is given.
Built draw_from(const SamplerData& data, std::uint64_t index, Polynomial* root) {
  const auto attempt = [&](Stream& draws) {
    return with_field(data.field, [&]<class E>(const Gf<E>& k) -> std::optional<Built> {
      const Poly<E> element = k.random(draws, static_cast<long>(data.step.degree));
      const auto& extension = std::any_cast<const SampledField<E>&>(data.extension);
      const auto f = extension.polynomial_of(k, element);
      if (!f) return std::nullopt;
      if (root != nullptr) *root = k.plain(extension.residue(element));
      return Built{k.plain(*f), make_step("minimal-polynomial", data.step.degree)};
    });
  };
  Built built = retry_construction(data.stream.derive("draw", index), "element", 2, attempt);
  built.step.parts.push_back(data.step);
  return built;
}

}  // namespace
}  // namespace detail

Sampler::Sampler(const Field& field, std::uint64_t degree, const Options& options) {
  Built built = build(field, degree, options);
  data_ = detail::with_field(field, [&](const auto& k) {
    std::any extension = detail::SampledField(k, built, options.method == "auto");
    return detail::share_ntl_values<detail::SamplerData>(
        field, Stream(options.seed), std::move(built.step), std::move(extension));
  });
}

Built Sampler::draw(std::uint64_t index) const { return detail::draw_from(*data_, index, nullptr); }

std::pair<Built, Polynomial> Sampler::draw_with_root(std::uint64_t index) const {
  Polynomial root;
  Built built = detail::draw_from(*data_, index, &root);
  return {std::move(built), std::move(root)};
}

Polynomial minimal_polynomial(const Field& field, const Polynomial& element,
                              const Polynomial& modulus) {
  return detail::with_field(field, [&]<class E>(const Gf<E>& k) {
    const detail::Poly<E> f = k.poly(modulus);
    if (deg(f) < 1) throw InvalidInput("the modulus is a constant");
    const Modulus<E> ring(detail::monic(f));
    return k.plain(detail::minimal_polynomial<E>(k.poly(element) % ring, ring));
  });
}

}  // namespace irred
