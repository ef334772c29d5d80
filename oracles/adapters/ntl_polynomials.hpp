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
  // The last argument of these two is `verbose`.
  using Factor = void (*)(Factors&, const X&, long);
  using Split = void (*)(NTL::Vec<X>&, const X&, long);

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
    NTL::Vec<typename X::coeff_type> roots;
    timed(reply, [&] { FindRoots(roots, split_part(f, to_zz(request.field.order()))); });
    std::vector<Element> list;
    for (const auto& root : roots) list.push_back(element_of<X>(root, request.field.p));
    reply["roots"] = list;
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

  /// Here and in `minimal`, NTL wants a reduced element.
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
