// Givaro's arithmetic on the elements of its three domains, and of ModularExtended. It has no
// squaring of its own and no Frobenius map, and square roots only of integers modulo a prime.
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
    if (request.op == "field_inverse")
      request.routine.ends_with("div") ? domain.div(result, domain.one, a) : domain.inv(result, a);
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
  constexpr auto kPrime = Routine::Fields::kPrime;
  std::vector<Offer> offers = {
      {{.name = "sqrootmodprime", .op = "field_sqrt", .fields = kPrime}, givaro_square_root}};
  for (Routine routine :
       std::vector<Routine>{{"add", "field_add"},
                            {"sub", "field_subtract"},
                            {"mul", "field_multiply"},
                            {"inv", "field_inverse"},
                            {"div", "field_inverse"},
                            {.name = "dom_power", .op = "field_power", .max_exponent = LONG_MAX}}) {
    offers.push_back(
        givaro_offer(routine, [](const auto& ring, const Request& request, Reply& reply) {
          run_on_elements(ring.getdomain(), request, reply);
        }));
    routine.name.insert(0, "ModularExtended.");
    routine.fields = kPrime;
    routine.max_p = Floating::maxCardinality();
    offers.push_back({routine, [](const Request& request, Reply& reply) {
                        run_on_elements(Floating(request.field.p.get_ui()), request, reply);
                      }});
  }
  return offers;
}

}  // namespace irred::adapters
