#include "tests/planted/algebra.hpp"

#include <algorithm>

#include "tests/planted/library.hpp"
#include "tests/planted/ntl_field.hpp"

namespace irred::planted {
namespace {

template <class X>
X ntl_power(const X& f, const Integer& e, const X& divisor) {
  const X m = monic(divisor);
  return PowerMod(f % m, adapters::to_zz(e), typename X::modulus_type(m));
}

template <class X>
Answer solve_as(const oracles::Request& request, const X& f) {
  const auto in = [&](const Polynomial& g) { return adapters::to_ntl<X>(g, request.field.p); };
  const auto out = [&](const X& g) { return adapters::from_ntl(g, request.field.p); };
  const X x(NTL::INIT_MONO, 1);
  Answer reply;
  if (request.op == "factor" || request.op == "squarefree") {
    const auto parts = request.op == "factor" ? CanZass(monic(f)) : SquareFreeDecomp(monic(f));
    for (const auto& part : parts) {
      reply.factors.push_back({out(part.a), static_cast<std::uint64_t>(part.b)});
    }
  } else if (request.op == "roots") {
    const X split = GCD(f, ntl_power(x, request.field.order(), f) - x);
    if (deg(split) < 1) return reply;
    for (const auto& linear : CanZass(split)) {
      const Polynomial root = out(x - linear.a);
      reply.roots.push_back(root.empty() ? Element(0) : root[0]);
    }
  } else if (request.op == "gcd") {
    reply.coefficients = out(GCD(f, in(request.polynomial("other"))));
  } else if (request.op == "multiply") {
    reply.coefficients = out(f * in(request.polynomial("other")));
  } else if (request.op == "powmod") {
    reply.coefficients =
        out(ntl_power(f, request.integer("exponent"), in(request.polynomial("other"))));
  } else {
    const X m = monic(in(request.polynomial("extension")));
    const X g = f % m;
    reply.coefficients = out(deg(g) < 1 ? x - g : IrredPolyMod(g, typename X::modulus_type(m)));
  }
  return reply;
}

}  // namespace

Answer solve(const oracles::Request& request) {
  Answer reply = with_ntl(request.field, request.polynomial(),
                          [&](const auto& f) { return solve_as(request, f); });
  std::sort(reply.roots.begin(), reply.roots.end());
  std::sort(reply.factors.begin(), reply.factors.end(), [](const auto& a, const auto& b) {
    const Polynomial &f = a.coefficients, &g = b.coefficients;
    return f.size() != g.size() ? f.size() < g.size() : f < g;
  });
  return reply;
}

Polynomial product_of(const FieldModel& field, const Polynomial& f, const Polynomial& g) {
  return solve({"multiply", field, {{"coefficients", f}, {"other", g}}}).coefficients;
}

Polynomial power_modulo(const FieldModel& field, const Polynomial& f, const Integer& e,
                        const Polynomial& m) {
  return solve({"powmod", field, {{"coefficients", f}, {"exponent", e}, {"other", m}}})
      .coefficients;
}

Element element_power(const FieldModel& field, const Element& c, const Integer& e) {
  if (c == 0) return e == 0 ? 1 : 0;
  return power_modulo(field, {c}, e, {0, 1})[0];
}

void trim(Polynomial& f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
}

long valuation_of(const Polynomial& f) {
  long v = 0;
  while (v < std::ssize(f) && f[v] == 0) ++v;
  return v;
}

Polynomial draw_primitive(const FieldModel& field, std::uint64_t degree, std::uint64_t seed) {
  std::uint64_t size = 1;
  for (std::uint64_t i = 0; i < degree; ++i) size *= field.order().get_ui();
  return draw_until(field, degree, seed, [&](Polynomial& f) {
    return f[0] != 0 && is_irreducible(field, f) && order_of_x(field, f) == size - 1;
  });
}

}  // namespace irred::planted
