// NTL's factoring, roots and arithmetic, each written once for its six types.
#pragma once

#include "oracles/adapters/ntl_root.hpp"

namespace irred::adapters {

/// The routines of one type, which are named TYPE::Function.
template <class X>
struct NtlOffers {
  std::vector<Offer>& offers;
  std::string type;
  Integer max_p;

  /// `run` finds the request's field entered, and the generator set from the request's seed.
  Routine& add(const char* function, const std::string& op, const Run& run) const {
    Routine routine{type + "::" + function, op};
    routine.seeded = op == "build";
    routine.fields = OverExtension<X> ? Routine::Fields::kAll : Routine::Fields::kPrime;
    routine.max_p = max_p;
    offers.push_back({routine, [run](const Request& request, Reply& reply) {
                        enter_field<X>(request.field);
                        NTL::SetSeed(NTL::conv<NTL::ZZ>(request.word("seed")));
                        run(request, reply);
                      }});
    return offers.back().routine;
  }
};

template <class X>
class NtlPolynomials {
 public:
  static void offer(const NtlOffers<X>& to) {
    constexpr bool kBinary = std::is_same_v<X, NTL::GF2X>;
    constexpr bool kResidues = !kBinary && !OverExtension<X>;

    const auto factor = [&](const char* name, Factor whole, const char* part_name, Split part) {
      to.add(name, "factor", factoring(whole)).monic_only = !kBinary;
      Routine& routine = to.add(part_name, "factor", splitting(part));
      routine.monic_only = !kBinary;
      routine.squarefree_only = true;
    };
    factor("CanZass", NTL::CanZass, "SFCanZass", NTL::SFCanZass);
    if constexpr (kResidues || std::is_same_v<X, NTL::GF2EX>) {
      factor("berlekamp", NTL::berlekamp, "SFBerlekamp", NTL::SFBerlekamp);
    }
    to.add("SquareFreeDecomp", "squarefree",
           factoring([](Factors& parts, const X& f, long) { SquareFreeDecomp(parts, f); }))
        .monic_only = !kBinary;
    if constexpr (!kBinary) to.add("FindRoots", "roots", find_roots);

    to.add("GCD", "gcd", combining(NTL::GCD));
    to.add("XGCD", "gcd", combining([](X& gcd, const X& f, const X& g) {
             X s;
             X t;
             XGCD(gcd, s, t, f, g);
           }));
    to.add("mul", "multiply", combining(NTL::mul));
    if constexpr (kResidues) {
      to.add("PlainGCD", "gcd", combining(NTL::PlainGCD));
      to.add("FFTMul", "multiply", combining(NTL::FFTMul));
      to.add("PlainMul", "multiply", combining(NTL::PlainMul));
    }

    to.add("DivRem", "divrem", dividing(NTL::DivRem));
    if constexpr (kResidues) to.add("PlainDivRem", "divrem", dividing(NTL::PlainDivRem));

    to.add("XGCD", "xgcd", extended_gcd);
    to.add("CompMod", "compose", compose);
    if constexpr (!kBinary) {
      to.add("eval", "evaluate", evaluation);
      to.add("interpolate", "interpolate", interpolation);
    }

    to.add("PowerMod", "powmod", powering(NTL::PowerMod));
    to.add("PowerXMod", "powmod",
           for_base_x(powering([](X& power, const X&, const NTL::ZZ& e, const Modulus& modulus) {
             PowerXMod(power, e, modulus);
           })));
    to.add("MinPolyMod", "minpoly", minimal(NTL::MinPolyMod));
    to.add("IrredPolyMod", "minpoly", minimal(NTL::IrredPolyMod));
  }

 private:
  using Modulus = typename X::modulus_type;
  using Factors = NTL::Vec<NTL::Pair<X, long>>;
  using Elements = NTL::Vec<typename X::coeff_type>;
  // The last argument of these two is `verbose`.
  using Factor = void (*)(Factors&, const X&, long);
  using Split = void (*)(NTL::Vec<X>&, const X&, long);

  static Elements load(const Request& request, const char* key) {
    Elements list;
    for (const Element& c : request.list(key)) list.append(to_element<X>(c, request.field.p));
    return list;
  }

  static std::vector<Element> store(const Elements& elements, const Integer& p) {
    std::vector<Element> list;
    for (const auto& c : elements) list.push_back(element_of<X>(c, p));
    return list;
  }

  static Run factoring(Factor function) {
    return [function](const Request& request, Reply& reply) {
      const X f = to_ntl<X>(request.polynomial(), request.field.p);
      Factors factors;
      timed(reply, [&] { function(factors, f, 0); });
      std::vector<oracles::Factor> list;
      for (const auto& [g, multiplicity] : factors) {
        list.push_back({from_ntl(g, request.field.p), static_cast<std::uint64_t>(multiplicity)});
      }
      reply["factors"] = list;
    };
  }

  static Run splitting(Split function) {
    return [function](const Request& request, Reply& reply) {
      const X f = to_ntl<X>(request.polynomial(), request.field.p);
      NTL::Vec<X> factors;
      timed(reply, [&] { function(factors, f, 0); });
      std::vector<oracles::Factor> list;
      for (const X& g : factors) list.push_back({from_ntl(g, request.field.p)});
      reply["factors"] = list;
    };
  }

  static void find_roots(const Request& request, Reply& reply) {
    const X f = to_ntl<X>(request.polynomial(), request.field.p);
    Elements roots;
    timed(reply, [&] { FindRoots(roots, split_part(f, to_zz(request.field.order()))); });
    reply["roots"] = store(roots, request.field.p);
  }

  static Run combining(void (*function)(X&, const X&, const X&)) {
    return [function](const Request& request, Reply& reply) {
      const X f = to_ntl<X>(request.polynomial(), request.field.p);
      const X g = to_ntl<X>(request.polynomial("other"), request.field.p);
      X result;
      timed(reply, [&] { function(result, f, g); });
      reply["coefficients"] = from_ntl(result, request.field.p);
    };
  }

  static Run dividing(void (*function)(X&, X&, const X&, const X&)) {
    return [function](const Request& request, Reply& reply) {
      const X f = to_ntl<X>(request.polynomial(), request.field.p);
      const X g = to_ntl<X>(request.polynomial("other"), request.field.p);
      X quotient;
      X remainder;
      timed(reply, [&] { function(quotient, remainder, f, g); });
      reply["quotient"] = from_ntl(quotient, request.field.p);
      reply["remainder"] = from_ntl(remainder, request.field.p);
    };
  }

  static void extended_gcd(const Request& request, Reply& reply) {
    const X f = to_ntl<X>(request.polynomial(), request.field.p);
    const X g = to_ntl<X>(request.polynomial("other"), request.field.p);
    X gcd;
    X s;
    X t;
    timed(reply, [&] { XGCD(gcd, s, t, f, g); });
    reply["coefficients"] = from_ntl(gcd, request.field.p);
    reply["s"] = from_ntl(s, request.field.p);
    reply["t"] = from_ntl(t, request.field.p);
  }

  static void evaluation(const Request& request, Reply& reply) {
    const X f = to_ntl<X>(request.polynomial(), request.field.p);
    const Elements points = load(request, "points");
    Elements values;
    timed(reply, [&] { eval(values, f, points); });
    reply["values"] = store(values, request.field.p);
  }

  static void interpolation(const Request& request, Reply& reply) {
    const Elements points = load(request, "points");
    const Elements values = load(request, "values");
    X f;
    timed(reply, [&] { interpolate(f, points, values); });
    reply["coefficients"] = from_ntl(f, request.field.p);
  }

  /// Here, in `powering` and in `minimal`, NTL wants a reduced element.
  static void compose(const Request& request, Reply& reply) {
    const X f = to_ntl<X>(request.polynomial(), request.field.p);
    const X divisor = to_ntl<X>(request.polynomial("other"), request.field.p);
    const X inner = to_ntl<X>(request.polynomial("inner"), request.field.p) % divisor;
    X result;
    timed(reply, [&] { CompMod(result, f, inner, Modulus(divisor)); });
    reply["coefficients"] = from_ntl(result, request.field.p);
  }

  static Run powering(void (*function)(X&, const X&, const NTL::ZZ&, const Modulus&)) {
    return [function](const Request& request, Reply& reply) {
      const X divisor = to_ntl<X>(request.polynomial("other"), request.field.p);
      const X base = to_ntl<X>(request.polynomial(), request.field.p) % divisor;
      const NTL::ZZ exponent = to_zz(request.integer("exponent"));
      X result;
      timed(reply, [&] { function(result, base, exponent, Modulus(divisor)); });
      reply["coefficients"] = from_ntl(result, request.field.p);
    };
  }

  static Run minimal(void (*function)(X&, const X&, const Modulus&)) {
    return [function](const Request& request, Reply& reply) {
      const X extension = to_ntl<X>(request.polynomial("extension"), request.field.p);
      const X element = to_ntl<X>(request.polynomial(), request.field.p) % extension;
      X result;
      timed(reply, [&] { function(result, element, Modulus(extension)); });
      reply["coefficients"] = from_ntl(result, request.field.p);
    };
  }
};

}  // namespace irred::adapters
