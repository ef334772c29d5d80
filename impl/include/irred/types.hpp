// Plain values, with no arithmetic on them. This is all that the judges share with the library.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace irred {

using Integer = mpz_class;

/// The element c0 + c1 z + ... of F_p[z]/(m), as the integer c0 + c1 p + ... in [0, q).
using Element = Integer;

/// Coefficients, ascending from the constant term. The last is not zero; zero is the empty list.
using Polynomial = std::vector<Element>;

/// The description of F_p[z]/(m). Nothing here says that p is prime or m irreducible.
struct FieldSpec {
  Integer p;
  Polynomial modulus;  ///< Monic, over F_p, of degree at least 2. Empty for a prime field.

  /// The degree w over the prime field.
  [[nodiscard]] std::uint64_t degree() const { return modulus.empty() ? 1 : modulus.size() - 1; }

  /// The number q = p^w of elements.
  [[nodiscard]] Integer order() const {
    Integer q;
    mpz_pow_ui(q.get_mpz_t(), p.get_mpz_t(), degree());
    return q;
  }

  bool operator==(const FieldSpec&) const = default;
};

/// How one polynomial was made: a tree with one node for each construction used.
struct Step {
  std::string construction;
  std::uint64_t degree = 0;
  /// The choices that determine the polynomial and prove it irreducible, with `lists`.
  std::map<std::string, Integer> values;
  std::map<std::string, std::vector<Integer>> lists;
  /// Facts for a reader, such as a point count. No proof rests on them.
  std::map<std::string, std::string> notes;
  /// For each Las Vegas search, the attempts made, the successful one included.
  std::map<std::string, std::uint64_t> attempts;
  std::vector<Step> parts;
  /// Results on the way, for a reader, such as the "polynomial" of a part. No proof rests on them.
  std::map<std::string, Polynomial> computed{};
};

/// The base of all that irred throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The caller's input is wrong, or past a documented limit.
class InvalidInput : public Error {
 public:
  using Error::Error;
};

/// The construction asked for does not apply to this field and degree.
class NotApplicable : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// An invariant broke, or the arithmetic underneath failed. Not the caller's fault.
class InternalError : public Error {
 public:
  using Error::Error;
};

}  // namespace irred
