// A planted fault replaces the correct library's answer on the requests that it cares about.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "oracles/protocol.hpp"
#include "tests/planted/algebra.hpp"
#include "tests/planted/library.hpp"

namespace irred::planted {

/// A request, under the names that the faults use.
struct Asked {
  explicit Asked(const oracles::Request& request)
      : field(request.field),
        f(operand(request, "coefficients")),
        p(field.p),
        q(field.order()),
        bits(mpz_sizeinbase(p.get_mpz_t(), 2)),
        w(static_cast<long>(field.degree())),
        d(request.op == "build" ? static_cast<long>(request.degree()) : std::ssize(f) - 1),
        seed(request.word("seed")),
        g(operand(request, "other")),
        extension(operand(request, "extension")),
        e(request.has("exponent") ? request.integer("exponent") : 0) {}

  static Polynomial operand(const oracles::Request& request, const char* key) {
    return request.has(key) ? request.polynomial(key) : Polynomial{};
  }
  [[nodiscard]] bool irreducible() const { return is_irreducible(field, f); }
  /// Empty for a constant.
  [[nodiscard]] std::vector<Factor> factors() const {
    return d < 1 ? std::vector<Factor>{} : factor_pattern(field, f);
  }
  [[nodiscard]] Polynomial built() const { return draw_irreducible(field, d, seed); }

  FieldModel field;
  Polynomial f;
  Integer p, q;
  std::size_t bits;  ///< Of p.
  long w, d;
  std::uint64_t seed;
  Polynomial g;  ///< The second operand, or the divisor.
  Polynomial extension;
  Integer e;
};

/// Thrown to send this line in place of a reply.
struct RawReply {
  std::string line;
};

template <class Answer>
struct Fault {
  std::string_view name;
  std::string_view what;
  Answer (*answer)(const Asked&);
};

/// A fault of one of kAlgebraOps. It is given the right reply, and may change it.
struct AlgebraFault {
  std::string_view name;
  std::string_view what;
  std::string_view op;
  void (*spoil)(const Asked&, Answer&);
};

/// Two faults of one routine. Each gives no value where it leaves the answer to the correct
/// library.
template <class Answer>
struct Pair {
  std::string_view name;
  std::string_view what;  ///< The old fault, then the new.
  std::optional<Answer> (*old_fault)(const Asked&);
  std::optional<Answer> (*new_fault)(const Asked&);
};

/// Wrong answers to "test".
std::vector<Fault<bool>> verdict_faults();
/// Crashes, hangs, leaks and broken replies, on "test".
std::vector<Fault<bool>> process_faults();
/// Of "build", which promises `seeded` and `uniform`.
std::vector<Fault<Polynomial>> build_faults();
/// Of "primitive", for an irreducible polynomial other than x whose q^d is below 2^40.
std::vector<Fault<bool>> primitive_faults();
/// Of a "build" that promises `seeded` and `primitive`, where q^d is below 2^40.
std::vector<Fault<Polynomial>> primitive_build_faults();
/// Modelled on public reports.
std::vector<AlgebraFault> report_faults();
/// Invented.
std::vector<AlgebraFault> algebra_faults();
/// Pairs on "test".
std::vector<Pair<bool>> verdict_pairs();
/// Pairs on "build".
std::vector<Pair<Polynomial>> build_pairs();

}  // namespace irred::planted
