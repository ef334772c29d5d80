// Let alpha be a root of F, and M = L(alpha). The symmetric functions Sigma_k of the n conjugates
// Phi_q^(jd)(alpha) lie in the extension of degree d of K, and one of them generates it, as d is a
// prime power (lemma 3). Since n is prime to d, its minimal polynomial over L is the one over K.
#include "impl/constructions/descent.hpp"

#include <numeric>

#include "impl/constructions/tower_norm.hpp"
#include "impl/curves/points.hpp"
#include "impl/curves/x_line.hpp"
#include "impl/polynomials/residue.hpp"
#include "impl/polynomials/trace_projection.hpp"

namespace irred::detail {
namespace {

/// The abscissae of many multiples of one point B, which share its doublings. The ladder runs from
/// the lowest bit: with U + V = 2^i B, a set bit adds 2^i B to U, and a clear one adds it to V.
template <class E>
class Multiples {
  using X = Abscissa<Residue<E>>;

 public:
  Multiples(const Gf<E>& l, const Modulus<E>& f, const Curve& curve, std::vector<Integer> factors,
            const Task& task)
      : one_{Poly<E>(1), &f},
        curve_(
            import_curve(l, curve).over([&](const E& a) { return Residue<E>{constant(a), &f}; })),
        factors_(std::move(factors)),
        found_(factors_.size(), {one_, one_}),
        doublings_{{{variable<E>(), &f}, one_}},
        task_(task) {
    while (doublings_.size() < bit_length(std::ranges::max(factors_))) {
      doublings_.push_back(x_double(curve_, doublings_.back()));
    }
    if (factors_.size() > 4) normalise(doublings_);  // That saves two products at each use.
    std::vector<std::size_t> all(factors_.size());
    std::iota(all.begin(), all.end(), 0);
    climb(0, {one_, {{}, &f}}, doublings_[0], all);
    normalise(found_);
  }

  [[nodiscard]] const Poly<E>& operator[](std::size_t i) const { return found_[i].x.value; }

 private:
  /// For the factors that agree below this bit.
  void climb(std::size_t bit, const X& u, const X& v, const std::vector<std::size_t>& places) {
    task_.report("descent: the conjugates");
    std::array<std::vector<std::size_t>, 2> by_bit;
    for (const std::size_t i : places) {
      if (bit == bit_length(factors_[i])) {
        found_[i] = u;
      } else {
        by_bit.at(mpz_tstbit(factors_[i].get_mpz_t(), bit)).push_back(i);
      }
    }
    if (!by_bit[0].empty()) climb(bit + 1, u, x_sum(curve_, doublings_[bit], v, u), by_bit[0]);
    if (!by_bit[1].empty()) climb(bit + 1, x_sum(curve_, doublings_[bit], u, v), v, by_bit[1]);
  }

  void normalise(std::vector<X>& points) const {
    std::vector<Residue<E>> scales;
    scales.reserve(points.size());
    for (const X& point : points) scales.push_back(point.z);
    invert_all(scales, one_);
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = {points[i].x * scales[i], one_};
  }

  Residue<E> one_;
  Weierstrass<Residue<E>> curve_;
  std::vector<Integer> factors_;
  std::vector<X> found_;
  std::vector<X> doublings_;
  const Task& task_;
};

/// Phi_Q^(rs)(alpha) for r < n, where ns = -1 modulo d. The conjugates of alpha = x over the
/// subfield are these, each to the power q^r (section 5.1).
template <class E>
std::vector<Poly<E>> twisted_conjugates(const Gf<E>& l, const Modulus<E>& f, long n,
                                        const FrobeniusAction& action, const Task& task) {
  const Integer s = power_mod(-n, -1, deg(f));
  std::vector<Poly<E>> result{variable<E>()};
  if (const auto* unity = std::get_if<RootOfUnity>(&action)) {
    for (long r = 1; r < n; ++r) {
      result.push_back(PowerXMod(to_zz(power_mod(l.field().order(), r * s, unity->order)), f));
    }
  } else if (const auto* eigenvalue = std::get_if<Eigenvalue>(&action)) {
    std::vector<Integer> factors;
    for (long r = 1; r < n; ++r) {
      const Integer factor = power_mod(eigenvalue->lambda, r * s, eigenvalue->order);
      factors.push_back(std::min<Integer>(factor, eigenvalue->order - factor));
    }
    const Multiples<E> multiples(l, f, eigenvalue->curve, std::move(factors), task);
    for (long r = 1; r < n; ++r) result.push_back(multiples[r - 1]);
  } else {
    const Poly<E> frobenius = PowerXMod(l.q(), f);
    Poly<E> step = frobenius;
    for (std::uint64_t bit = bit_length(s) - 1; bit-- > 0;) {
      step = CompMod(step, step, f);
      if (mpz_tstbit(s.get_mpz_t(), bit) != 0) step = CompMod(step, frobenius, f);
    }
    for (long r = 1; r < n; ++r) {
      task.report("descent: the conjugates");
      result.push_back(CompMod(result.back(), step, f));
    }
  }
  return result;
}

/// Sigma_k of the conjugates. As in Horner's rule, Frobenius is applied to the partial sums.
template <class E>
Poly<E> symmetric_function(const std::vector<Poly<E>>& twisted, std::size_t k, const ZZ& q,
                           const Modulus<E>& f, const Task& task) {
  std::vector<Poly<E>> sigma(k + 1);
  for (auto next = twisted.rbegin(); next != twisted.rend(); ++next) {
    task.report("descent: the symmetric function");
    for (Poly<E>& partial : sigma) partial = IsZero(partial) ? partial : PowerMod(partial, q, f);
    for (std::size_t i = k; i > 1; --i) sigma[i] += MulMod(sigma[i - 1], *next, f);
    sigma[1] += *next;
  }
  return sigma[k];
}

struct Generator {
  std::uint64_t k;
  Polynomial sigma;
  Polynomial minimal_polynomial;
};

/// The first Sigma_k that generates (sections 5.2 and 5.3). Its minimal polynomial shows whether it
/// does.
Generator generating_function(const Field& base, const Field& upper, const Built& built,
                              const FrobeniusAction& action, const Task& task) {
  return with_extension_field(upper, [&]<class E>(const Gf<E>& l) -> Generator {
    const Modulus<E> f(l.poly(built.polynomial));
    const long n = l.w() / static_cast<long>(base.degree());
    const std::vector<Poly<E>> twisted = twisted_conjugates(l, f, n, action, task);
    std::optional<TowerNorm<E>> tower;
    if (const auto towers = towers_for_norms(upper, built.step); !towers.empty())
      tower.emplace(l, towers);
    for (std::uint64_t k = 1; k <= twisted.size(); ++k) {
      const Poly<E> sigma = symmetric_function<E>(twisted, k, to_zz(base.order()), f, task);
      task.report("descent: the minimal polynomial");
      const std::optional<Poly<E>> result =
          tower ? if_squarefree(tower->characteristic_polynomial(sigma))
                : minimal_polynomial<E>(sigma, f);
      if (result && deg(*result) == deg(f)) return {k, l.plain(sigma), l.plain(*result)};
    }
    throw InternalError("no symmetric function generates the subfield");
  });
}

}  // namespace

Built descend(std::string_view construction, const Field& base, const Isomorphism& kappa,
              Built upper, const FrobeniusAction& action, const Task& task) {
  const Field& l = kappa.field();
  Generator found = generating_function(base, l, upper, action, task);
  Built built{{}, make_step(construction, upper.step.degree)};
  for (const Vector& coordinates : kappa.to_model(found.minimal_polynomial)) {
    built.polynomial.push_back(from_digits(coordinates, base.characteristic()));
    if (built.polynomial.back() >= base.order()) {
      throw InternalError("a coefficient did not descend to the base field");
    }
  }

  Step& step = built.step;
  step.lists["modulus"] = l.spec().modulus;
  if (base.degree() > 1) {
    const Vector z = to_digits(base.characteristic(), base.characteristic(), l.degree());
    step.values["embedding"] = kappa.from_model({z}).front();
  }
  step.values["k"] = found.k;
  if (const auto* eigenvalue = std::get_if<Eigenvalue>(&action)) {
    step.lists["eigenvalue"] = {eigenvalue->lambda, eigenvalue->order};
  }
  step.notes["n"] = std::to_string(l.degree() / base.degree());
  step.attempts["generator"] = kappa.attempts();
  step.computed["sigma"] = std::move(found.sigma);
  upper.step.computed["polynomial"] = std::move(upper.polynomial);
  step.parts.push_back(std::move(upper.step));
  return built;
}

}  // namespace irred::detail
