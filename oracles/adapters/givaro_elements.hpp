// Givaro's arithmetic on the elements of its three domains. It has no squaring of its own and no
// Frobenius map, and square roots only of integers modulo a prime.
#pragma once

#include <givaro/givintsqrootmod.h>
#include <givaro/givpower.h>

#include <climits>

#include "oracles/adapters/givaro_values.hpp"

namespace irred::adapters {

template <class Domain>
void run_on_elements(const Domain& domain, const Request& request, Reply& reply) {
  const auto a = to_givaro(domain, request.integer("a"));
  const auto b = to_givaro(domain, integer_or_zero(request, "b"));
  typename Domain::Element result = domain.zero;
  timed(reply, [&] {
    if (request.op == "field_add") domain.add(result, a, b);
    if (request.op == "field_subtract") domain.sub(result, a, b);
    if (request.op == "field_multiply") domain.mul(result, a, b);
    if (request.op == "field_inverse") domain.inv(result, a);
    if (request.op == "field_power")
      Givaro::dom_power(result, a, request.integer("exponent").get_si(), domain);
  });
  reply["element"] = from_givaro(domain, result);
}

/// sqrootmodprime gives -1 where there is no root, and otherwise a residue of either sign.
inline void givaro_square_root(const Request& request, Reply& reply) {
  const Givaro::Integer a(request.integer("a").get_str().c_str());
  const Givaro::Integer p(request.field.p.get_str().c_str());
  Givaro::Integer::seeding(std::uint64_t{0});
  Givaro::Integer root;
  timed(reply, [&] { Givaro::IntSqrtModDom<>().sqrootmodprime(root, a, p); });
  reply["element"] = root == -1 ? oracles::Value() : Element(abs(Element(root.get_mpz_const())));
}

inline std::vector<Offer> givaro_element_offers() {
  const auto offer = [](const Routine& routine) {
    return givaro_offer(routine, [](const auto& ring, const Request& request, Reply& reply) {
      run_on_elements(ring.getdomain(), request, reply);
    });
  };
  return {offer({"add", "field_add"}),
          offer({"sub", "field_subtract"}),
          offer({"mul", "field_multiply"}),
          offer({"inv", "field_inverse"}),
          offer({.name = "dom_power", .op = "field_power", .max_exponent = LONG_MAX}),
          {{.name = "sqrootmodprime", .op = "field_sqrt", .fields = Routine::Fields::kPrime},
           givaro_square_root}};
}

}  // namespace irred::adapters
