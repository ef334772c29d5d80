#include "bench/trials.hpp"

#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <set>

#include "bench/peers.hpp"
#include "impl/fields/representation.hpp"
#include "oracles/binary/sparse.hpp"
#include "oracles/certificate/minimal_polynomial.hpp"
#include "oracles/certificate/verify.hpp"
#include "oracles/order/second_opinion.hpp"

namespace irred::bench {
namespace {

void collect_constructions(const Step& step, std::set<std::string>& names) {
  names.insert(step.construction);
  for (const Step& part : step.parts) collect_constructions(part, names);
}

std::string route_of(const Step& step) {
  std::set<std::string> names;
  collect_constructions(step, names);
  if (names.contains("compositum")) return "compositum";
  std::string route;
  for (const std::string& name : names) route += (route.empty() ? "" : ", ") + name;
  return route;
}

/// Tells an output that was verified before from a new one, without keeping it.
std::size_t digest_of(const Polynomial& f) {
  std::size_t digest = 0;
  for (const Element& c : f) {
    const auto* limbs = reinterpret_cast<const char*>(mpz_limbs_read(c.get_mpz_t()));
    digest = digest * 1000003 +
             std::hash<std::string_view>()({limbs, mpz_size(c.get_mpz_t()) * sizeof(mp_limb_t)});
  }
  return digest;
}

bool is_certified(const Field& field, const Built& built) {
  return certificate::verify(field.spec(), built.polynomial, built.step, {.proved_bits = 0}).valid;
}

/// A minimal polynomial in a field is irreducible. The checker's takes less time than a test would.
Check check_draw(const Field& field, const Polynomial& f, const Polynomial& root,
                 const Built& extension, double cap) try {
  const bool valid = f.size() == extension.polynomial.size() && is_certified(field, extension) &&
                     f == certificate::minimal_polynomial(field.spec(), root, extension.polynomial,
                                                          oracles::cancel_after(cap));
  return valid ? Check::kVerified : Check::kWrong;
} catch (const oracles::Cancelled&) {
  return Check::kUnverified;
}

Options with_seed(std::uint64_t seed) { return {seed, "auto", 1, {}}; }

}  // namespace

Timing time_build(const Field& field, std::uint64_t degree, const std::string& method,
                  const Effort& effort) {
  try {
    if (method != "auto" && estimated_seconds(field, degree, method) > 5 * effort.cap) {
      return {.name = method, .note = "not run"};
    }
  } catch (const NotApplicable&) {
    return {.name = method, .note = "does not apply"};
  }
  std::set<std::size_t> seen;
  return isolate(method, effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
    Built built;
    stopwatch.time([&] { built = build(field, degree, {seed, method, 1, {}}); });
    if (!seen.insert(digest_of(built.polynomial)).second) return;
    const double start = cpu_time();
    const bool valid = is_certified(field, built);
    stopwatch.record(valid ? Check::kVerified : Check::kWrong, cpu_time() - start,
                     route_of(built.step));
  });
}

Timing time_random(const Field& field, std::uint64_t degree, bool with_set_up,
                   const Effort& effort) {
  return isolate("random", effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
    Built built;
    std::optional<Sampler> sampler;
    if (!with_set_up) sampler.emplace(field, degree, with_seed(seed));
    stopwatch.time([&] {
      if (with_set_up) sampler.emplace(field, degree, with_seed(seed));
      built = sampler->draw(0);
    });
    const Check check = check_draw(field, built.polynomial, sampler->draw_with_root(0).second,
                                   build(field, degree, with_seed(seed)), effort.check_cap);
    stopwatch.record(check, 0, route_of(built.step.parts.at(0)));
  });
}

Timing time_sparse(std::uint64_t degree, const Effort& effort) {
  return isolate("sparse", effort, [&](std::uint64_t, Stopwatch& stopwatch) {
    bool confirmed = false;
    stopwatch.time([&] {
      const auto f =
          oracles::binary::lightest(degree, degree + 1, [](const Polynomial&) { return true; });
      confirmed = f && f->size() == degree + 1 && oracles::confirm_irreducible({2, {}}, *f);
    });
    stopwatch.record(confirmed ? Check::kVerified : Check::kWrong, 0, "search");
  });
}

Timing time_ntl_sparse(std::uint64_t degree, const Effort& effort) {
  return isolate("ntl sparse", effort, [&](std::uint64_t, Stopwatch& stopwatch) {
    NTL::GF2X f;
    stopwatch.time([&] { BuildSparseIrred(f, static_cast<long>(degree)); });
    Polynomial plain;
    for (long i = 0; i <= deg(f); ++i) plain.emplace_back(rep(coeff(f, i)));
    stopwatch.record(Peers().check("ntl", {2, {}}, degree, plain, effort.check_cap), 0, "");
  });
}

Timing time_ntl_product(const Field& field, std::uint64_t degree, const Effort& effort) {
  return isolate(kProductName, effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
    detail::with_field(field, [&](const auto& k) {
      Stream stream(seed);
      auto f = k.random(stream, degree + 1);
      const auto g = k.random(stream, degree + 1);
      stopwatch.time([&] { f *= g; });
    });
  });
}

Timing time_ntl_test(const Field& field, std::uint64_t degree, const Effort& effort) {
  return isolate("ntl test", effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
    detail::with_prime_field(field, [&]<class E>(const detail::Gf<E>& k) {
      const auto f = k.poly(build(field, degree, with_seed(seed)).polynomial);
      bool accepted = false;
      if constexpr (std::is_same_v<E, NTL::GF2>) {
        stopwatch.time([&] { accepted = IterIrredTest(f); });  // The only one for this type.
      } else {
        stopwatch.time([&] { accepted = DetIrredTest(f); });
      }
      stopwatch.record(accepted ? Check::kVerified : Check::kWrong, 0, "");
    });
  });
}

Timing time_ntl_random(const Field& field, std::uint64_t degree, const Effort& effort) {
  return isolate("ntl random", effort, [&](std::uint64_t seed, Stopwatch& stopwatch) {
    detail::with_prime_field(field, [&]<class E>(const detail::Gf<E>& k) {
      const auto given = k.poly(build(field, degree, with_seed(seed)).polynomial);
      detail::Poly<E> f;
      stopwatch.time([&] { BuildRandomIrred(f, given); });
      stopwatch.record(Peers().check("ntl", field.spec(), degree, k.plain(f), effort.check_cap), 0,
                       "");
    });
  });
}

}  // namespace irred::bench
