// Ben-Or's test on NTL's products. NTL's own reduces by two more products, where a few terms need
// only a few multiplications for each coefficient. In characteristic 2 a square is as cheap.
#include "cli/search/trial.hpp"

#include <bit>

#include "oracles/adapters/ntl_values.hpp"
#include "oracles/reference.hpp"

namespace irred::search {
namespace {

template <class X>
class SparseModulus {
 public:
  explicit SparseModulus(const X& f) : degree_(deg(f)) {
    for (long i = 0; i < degree_; ++i) {
      if (!IsZero(f[i])) lower_.emplace_back(i, f[i]);
    }
  }

  [[nodiscard]] X reduced(X a) const {
    typename X::coeff_type product;
    for (long i = deg(a); i >= degree_; --i) {
      if (IsZero(a[i])) continue;
      for (const auto& [exponent, c] : lower_) {
        mul(product, a[i], c);
        a[i - degree_ + exponent] -= product;
      }
    }
    return trunc(a, degree_);
  }

  [[nodiscard]] X power(const X& a, const NTL::ZZ& exponent) const {
    X result = a;
    for (long i = NumBits(exponent) - 1; i-- > 0;) {
      result = reduced(sqr(result));
      if (bit(exponent, i) != 0) result = reduced(result * a);
    }
    return result;
  }

 private:
  long degree_;
  std::vector<std::pair<long, typename X::coeff_type>> lower_;
};

template <class X>
bool has_no_factor(const FieldSpec& field, const Polynomial& plain,
                   const std::function<void()>& on_step) {
  adapters::enter_field<X>(field);
  const X f = adapters::to_ntl<X>(plain, field.p);
  const SparseModulus<X> sparse(f);
  const NTL::ZZ q = adapters::to_zz(field.order());
  // A composition takes about 2 sqrt(d) products with NTL's reduction, each worth three of ours.
  const bool by_power = field.p == 2 || NumBits(q) * NumBits(q) <= 16 * deg(f);
  const X x(NTL::INIT_MONO, 1);
  const long last = deg(f) / 2;
  X x_to_q, conjugate = x, product(NTL::INIT_MONO, 0);
  for (long i = 1; i <= last; ++i) {
    on_step();
    conjugate = i == 1 || by_power ? sparse.power(conjugate, q)
                                   : CompMod(conjugate, x_to_q, typename X::modulus_type(f));
    if (i == 1) x_to_q = conjugate;
    product = sparse.reduced(product * (conjugate - x));
    // A gcd costs many products, so one serves a batch of steps, and the batches grow.
    const bool ends_batch = i == last || std::has_single_bit(static_cast<unsigned long>(i));
    if (ends_batch && deg(GCD(f, product)) > 0) return false;
  }
  return true;
}

}  // namespace

bool passes_ben_or(const FieldSpec& field, const Polynomial& f,
                   const std::function<void()>& on_step) {
  const bool prime = field.modulus.empty();
  if (field.p == 2) {
    return prime ? oracles::quickest_test(field, f).irreducible()
                 : has_no_factor<NTL::GF2EX>(field, f, on_step);
  }
  if (field.p < NTL_SP_BOUND) {
    return prime ? has_no_factor<NTL::zz_pX>(field, f, on_step)
                 : has_no_factor<NTL::zz_pEX>(field, f, on_step);
  }
  return prime ? has_no_factor<NTL::ZZ_pX>(field, f, on_step)
               : has_no_factor<NTL::ZZ_pEX>(field, f, on_step);
}

}  // namespace irred::search
