#include "tests/planted/library.hpp"

#include <algorithm>
#include <random>

#include "tests/planted/ntl_field.hpp"

namespace irred::planted {
namespace {

auto with_monic(const FieldModel& field, const Polynomial& f, const auto& use) {
  return with_ntl(field, f, [&](const auto& g) { return use(monic(g)); });
}

template <class X>
auto by_degree(const X& square_free, const Integer& q) {
  NTL::Vec<NTL::Pair<X, long>> parts;
  if (deg(square_free) == 1) {
    parts.append({square_free, 1});
  } else if constexpr (std::is_same_v<X, NTL::GF2X>) {
    DDF(parts, square_free);
  } else {
    const typename X::modulus_type modulus(square_free);
    NewDDF(parts, square_free, PowerXMod(adapters::to_zz(q), modulus));
  }
  return parts;
}

}  // namespace

bool is_irreducible(const FieldModel& field, const Polynomial& f) {
  return f.size() > 1 && with_monic(field, f, [](const auto& g) { return IterIrredTest(g) != 0; });
}

std::vector<Factor> factor_pattern(const FieldModel& field, const Polynomial& f) {
  return with_monic(field, f, [&](const auto& g) {
    std::vector<Factor> factors;
    for (const auto& square_free : SquareFreeDecomp(g)) {
      for (const auto& part : by_degree(square_free.a, field.order())) {
        factors.insert(factors.end(), deg(part.a) / part.b, {part.b, square_free.b});
      }
    }
    std::ranges::stable_sort(factors, {}, &Factor::degree);
    return factors;
  });
}

std::uint64_t order_of_x(const FieldModel& field, const Polynomial& f) {
  return with_monic(field, f, [&]<class X>(const X& g) {
    const typename X::modulus_type modulus(g);
    const X x = X(NTL::INIT_MONO, 1) % g;
    auto order = NTL::conv<std::uint64_t>(power(adapters::to_zz(field.order()), deg(g)) - 1);
    for (const std::uint64_t r : primes_of(order)) {
      while (order % r == 0 && IsOne(PowerMod(x, static_cast<long>(order / r), modulus)))
        order /= r;
    }
    return order;
  });
}

std::vector<std::uint64_t> primes_of(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  for (std::uint64_t r = 2; r * r <= n; ++r) {
    if (n % r == 0) primes.push_back(r);
    while (n % r == 0) n /= r;
  }
  if (n > 1) primes.push_back(n);
  return primes;
}

Polynomial draw_until(const FieldModel& field, std::uint64_t degree, std::uint64_t seed,
                      const std::function<bool(Polynomial&)>& accept) {
  std::mt19937_64 words(seed);
  const Integer q = field.order();
  for (;;) {
    Polynomial f(degree + 1);
    for (Element& c : f) {
      for (std::size_t i = 0; i <= mpz_size(q.get_mpz_t()); ++i) c = (c << 64) + words();
      c %= q;
    }
    f.back() = 1;
    if (accept(f)) return f;
  }
}

Polynomial draw_irreducible(const FieldModel& field, std::uint64_t degree, std::uint64_t seed) {
  return draw_until(field, degree, seed, [&](Polynomial& f) { return is_irreducible(field, f); });
}

}  // namespace irred::planted
