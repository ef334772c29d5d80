// NTL's tests and constructors, and the list of its types, with routines named TYPE::Function. Each
// type serves every field that it can hold, so the general types also meet the small fields, and
// the extension types the prime ones.
#include <NTL/version.h>

#include "oracles/adapters/ntl_elements.hpp"

namespace irred::adapters {
namespace {

/// ProbIrredTest promises to err with probability at most q^-iterations, which this keeps below
/// 2^-60. docs/faults/ntl/ has inputs on which NTL breaks that promise.
long safe_iterations(const FieldModel& field) {
  return 60 / static_cast<long>(mpz_sizeinbase(field.order().get_mpz_t(), 2) - 1) + 1;
}

template <class X, class Test>
Run testing(Test test) {
  return [test](const Request& request, Reply& reply) {
    const X f = to_ntl<X>(request.polynomial(), request.field.p);
    timed(reply, [&] { reply["irreducible"] = test(f, request.field) != 0; });
  };
}

template <class X, class Build>
Run building(Build build) {
  return [build](const Request& request, Reply& reply) {
    X f;
    build(f, static_cast<long>(request.degree()), reply);
    reply["coefficients"] = from_ntl(f, request.field.p);
  };
}

template <class X>
void offer_type(std::vector<Offer>& offers, const std::string& type, const Integer& max_p) {
  const NtlOffers<X> to{offers, type, max_p};
  constexpr bool kBinary = std::is_same_v<X, NTL::GF2X>;

  if constexpr (!kBinary) {
    to.add("DetIrredTest", "test",
           testing<X>([](const X& f, const FieldModel&) { return DetIrredTest(f); }));
    to.add("ProbIrredTest", "test", testing<X>([](const X& f, const FieldModel& field) {
             return ProbIrredTest(f, safe_iterations(field));
           }))
        .may_err = true;
  }
  to.add("IterIrredTest", "test",
         testing<X>([](const X& f, const FieldModel&) { return IterIrredTest(f); }));

  to.add("BuildIrred", "build", building<X>([](X& f, long degree, Reply& reply) {
           timed(reply, [&] { BuildIrred(f, degree); });
         }));
  to.add("BuildRandomIrred", "build", building<X>([](X& f, long degree, Reply& reply) {
           X given;  // The routine's input, so not in its time.
           BuildIrred(given, degree);
           timed(reply, [&] { BuildRandomIrred(f, given); });
         }))
      .uniform = true;
  if constexpr (kBinary) {
    to.add("BuildSparseIrred", "build", building<X>([](X& f, long degree, Reply& reply) {
             timed(reply, [&] { BuildSparseIrred(f, degree); });
           }));
  }

  if constexpr (OverExtension<X>) {
    to.add("FindRoot", "root", [](const Request& request, Reply& reply) {
      std::optional<Polynomial> root;
      timed(reply, [&] { root = find_root<X>(request); });
      reply["root"] = root ? oracles::Value(*root) : oracles::Value();
    });
  }
  NtlPolynomials<X>::offer(to);
  offer_elements(to);
}

}  // namespace
}  // namespace irred::adapters

int main() {
  using namespace irred::adapters;
  const irred::Integer word = NTL_SP_BOUND - 1;
  std::vector<Offer> offers;
  offer_type<NTL::GF2X>(offers, "GF2X", 2);
  offer_type<NTL::zz_pX>(offers, "zz_pX", word);
  offer_type<NTL::ZZ_pX>(offers, "ZZ_pX", 0);
  offer_type<NTL::GF2EX>(offers, "GF2EX", 2);
  offer_type<NTL::zz_pEX>(offers, "zz_pEX", word);
  offer_type<NTL::ZZ_pEX>(offers, "ZZ_pEX", 0);
  offers.push_back({{.name = "SqrRootMod", .op = "field_sqrt", .fields = Routine::Fields::kPrime},
                    ntl_square_root});
  return serve("ntl", NTL_VERSION, offers);
}
