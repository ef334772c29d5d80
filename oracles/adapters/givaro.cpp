// Givaro's tests, constructors, factoring and arithmetic. It has no roots, no minimal
// polynomials and no modular composition.
#include <givaro/givinterp.h>

#include "oracles/adapters/givaro_elements.hpp"

namespace irred::adapters {
namespace {

// The sparse constructors begin by trying all q binomials.
constexpr unsigned long kMaxBinomialOrder = 1UL << 16;
// The one for primitive polynomials goes on to all q^2 of x^d + b x^2 + a, none of which can do for
// an even d. It also factors q^d - 1.
constexpr unsigned long kMaxTrinomialOrder = 256;
constexpr std::uint64_t kMaxFactoredBits = 96;

enum class Method {
  kIsIrreducible,
  kIsIrreducible2,
  kRandom,
  kSparse,
  kPrimitive,
  kFactor,
  kSquarefree,
  kGcd,
  kMul,
  kKaramul,
  kStdmul,
  kDivmod,
  kPowmod,
  kXgcd,
  kEval,
  kInterpolation
};

/// One function serves every routine, as each function is compiled for three domains.
template <class Ring>
void run_method(Method method, const Ring& ring, const Request& request, Reply& reply) {
  using Poly = typename Ring::Poly;
  const auto operand = [&](const char* key) {
    return ring.load(request.has(key) ? request.polynomial(key) : Polynomial{});
  };
  const Poly f = operand("coefficients");
  const Poly g = operand("other");
  const Poly points = operand("points");
  Poly values = operand("values");
  const Givaro::Degree degree(static_cast<std::int64_t>(request.degree()));
  Poly result;
  Poly remainder;
  Poly s;
  Poly t;
  std::vector<Poly> factors;
  std::vector<std::uint64_t> multiplicities;
  timed(reply, [&] {
    switch (method) {
      case Method::kIsIrreducible:
        reply["irreducible"] = ring.is_irreducible(f);
        break;
      case Method::kIsIrreducible2:
#ifndef __clang__  // In Givaro 4.2.0 it compiles only with GCC's -fpermissive.
        reply["irreducible"] = ring.is_irreducible2(f);
#endif
        break;
      case Method::kRandom:
        ring.random_irreducible(result, degree);
        break;
      case Method::kSparse:
        ring.creux_random_irreducible(result, degree);
        break;
      case Method::kPrimitive:
        if (mpz_sizeinbase(request.field.order().get_mpz_t(), 2) * request.degree() >
            kMaxFactoredBits) {
          throw Unsupported("it would have to factor a large q^d - 1");
        }
        ring.ixe_irreducible(result, degree);
        break;
      case Method::kFactor:
        ring.CZfactor(factors, multiplicities, f);
        break;
      case Method::kSquarefree: {
        // Part i has multiplicity i + 1, as CZfactor reads it, and not i, as the header says.
        std::size_t count = f.size();
        factors.resize(count);
        factors.resize(ring.sqrfree(count, factors.data(), f));
        for (std::size_t i = 0; i < count; ++i) multiplicities.push_back(i + 1);
        break;
      }
      case Method::kGcd:
        ring.gcd(result, f, g);
        break;
      case Method::kMul:
        ring.mul(result, f, g);
        break;
      case Method::kKaramul:
        ring.karamul(result, f, g);
        break;
      case Method::kStdmul:
        ring.stdmul(result, f, g);
        break;
      case Method::kDivmod:
        ring.divmod(result, remainder, f, g);
        break;
      case Method::kPowmod:
        ring.powmod(result, f, Givaro::Integer(request.integer("exponent").get_str().c_str()), g);
        break;
      case Method::kXgcd:
        ring.gcd(result, s, t, f, g);
        break;
      case Method::kEval:
        for (const auto& point : points) ring.eval(values.emplace_back(), f, point);
        break;
      case Method::kInterpolation: {
        Givaro::Interpolation<typename Ring::Domain_t> newton(ring.getdomain());
        for (std::size_t i = 0; i < points.size(); ++i) newton(points[i], values[i]);
        result = newton.interpolator();
        break;
      }
    }
  });
  reply["coefficients"] = reply["quotient"] = ring.store(result);
  reply["remainder"] = ring.store(remainder);
  reply["s"] = ring.store(s);
  reply["t"] = ring.store(t);
  reply["values"] = ring.elements(values);
  std::vector<oracles::Factor> list(factors.size());
  for (std::size_t i = 0; i < factors.size(); ++i)
    list[i] = {ring.store(factors[i]), multiplicities[i]};
  reply["factors"] = list;
}

Offer offer(const Routine& routine, Method method) {
  return givaro_offer(routine, [method](const auto& ring, const Request& request, Reply& reply) {
    run_method(method, ring, request, reply);
  });
}

std::vector<Offer> givaro_offers() {
  return {
      offer({"is_irreducible", "test"}, Method::kIsIrreducible),
#ifndef __clang__
      offer({"is_irreducible2", "test"}, Method::kIsIrreducible2),
#endif
      offer({"random_irreducible", "build"}, Method::kRandom),
      offer({.name = "creux_random_irreducible", .op = "build", .max_order = kMaxBinomialOrder},
            Method::kSparse),
      offer({.name = "ixe_irreducible",
             .op = "build",
             .max_order = kMaxTrinomialOrder,
             .max_degree = kMaxFactoredBits / 2,
             .primitive = true},
            Method::kPrimitive),
      offer({"CZfactor", "factor"}, Method::kFactor),
      offer({"sqrfree", "squarefree"}, Method::kSquarefree),
      offer({"gcd", "gcd"}, Method::kGcd),
      offer({"mul", "multiply"}, Method::kMul),
      offer({"karamul", "multiply"}, Method::kKaramul),
      offer({"stdmul", "multiply"}, Method::kStdmul),
      offer({"divmod", "divrem"}, Method::kDivmod),
      offer({"powmod", "powmod"}, Method::kPowmod),
      offer({"gcd", "xgcd"}, Method::kXgcd),
      offer({"eval", "evaluate"}, Method::kEval),
      offer({"Interpolation", "interpolate"}, Method::kInterpolation),
  };
}

}  // namespace
}  // namespace irred::adapters

int main() {
  using namespace irred::adapters;
  const std::string version = std::to_string(GIVARO_MAJOR_VERSION) + '.' +
                              std::to_string(GIVARO_MINOR_VERSION) + '.' +
                              std::to_string(GIVARO_REVISION_VERSION);
  std::vector<Offer> offers = givaro_offers();
  for (const Offer& offer : givaro_element_offers()) offers.push_back(offer);
  return serve("givaro", version, offers);
}
