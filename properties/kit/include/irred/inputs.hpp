// The cross-check's inputs, for tests in the caller's own process. testing.hpp draws them for
// RapidCheck, and Decoder from a fuzzer's bytes. Every answer is worked out by the reference test,
// on GMP alone, so it does not rest on NTL or FLINT. Limits that nothing meets throw InvalidInput.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "irred/irred.hpp"

namespace irred {

/// "GF(7)", or "GF(2^2) = GF(2)[z]/(z^2 + z + 1)".
std::ostream& operator<<(std::ostream& out, const Field& field);

/// "x^2 + z*x + 1 over GF(2^2)". After a dozen terms it is cut short, and its coefficients follow.
std::string to_string(const Field& field, const Polynomial& f);

namespace gen {

inline constexpr std::uint64_t kMaxInputDegree = 100'000;

/// What the code under test serves.
struct Limits {
  std::vector<Field> fields{};  ///< Empty for the cross-check's own.
  std::optional<Integer> max_p{};
  std::optional<Integer> max_order{};
  bool prime_only = false;

  std::uint64_t min_degree = 1;
  /// Without it, degrees end where the reference takes some milliseconds. With it, they end at the
  /// latest where that takes about a second, unless `min_degree` is past that.
  std::optional<std::uint64_t> max_degree{};
  bool monic_only = false;
  bool squarefree_only = false;
};

struct Factor {
  Polynomial coefficients;
  std::uint64_t multiplicity = 1;

  bool operator==(const Factor&) const = default;
};

/// A polynomial of positive degree. It is its leading coefficient times the factors, which are
/// monic, irreducible and distinct, by ascending degree.
struct Product {
  Field field;
  Polynomial polynomial;
  std::vector<Factor> factors;

  [[nodiscard]] bool irreducible() const {
    return factors.size() == 1 && factors[0].multiplicity == 1;
  }
};

/// "x^3 + x = (x) * (x + 1)^2 over GF(2)".
std::ostream& operator<<(std::ostream& out, const Product& product);

namespace detail {
enum class Family { kIrreducible, kReducible, kProduct };
}

/// Any bytes decode to a valid input, and those past the end read as zero. Separate bytes choose
/// the field, the kind of input, the degree and single coefficients, so a fuzzer can change one
/// alone. The meaning of the bytes holds within a minor version.
class Decoder {
 public:
  Decoder(const std::uint8_t* data, std::size_t size, Limits limits = {});

  Field field();
  Element element(const Field& field) { return below(field.order()); }
  Polynomial irreducible(const Field& field);
  Polynomial reducible(const Field& field);
  Product product(const Field& field);

  /// For the caller's own choices: big-endian, from that many bytes; and in [0, bound).
  std::uint64_t word(int bytes = 1);
  Integer below(const Integer& bound);
  [[nodiscard]] bool empty() const { return rest_.empty(); }

 private:
  Product decode(detail::Family family, const Field& field);

  std::span<const std::uint8_t> rest_;
  Limits limits_;
};

// What testing.hpp is written on. It may change.
namespace detail {

/// Seeds for the three parts of a draw. Over another field they give a like polynomial.
struct Choice {
  std::uint64_t kind, degree, rest;
};

/// A shrink that is worked out when it is asked for, and may not exist.
using Candidate = std::function<std::optional<Product>()>;

/// Throws unless the limits can be met.
void check(const Limits& limits, Family family);
Field draw_field(const Limits& limits, std::uint64_t turn, std::uint64_t seed);
Element draw_element(const Field& field, std::uint64_t seed);
/// `percent` is how much of the range of degrees is open.
Product draw(Family family, const Field& field, const Limits& limits, const Choice& choice,
             int percent);

/// Each list has the boldest first, and no chain of shrinks is endless.
std::vector<Field> smaller_fields(const Field& field, const Limits& limits);
std::vector<Element> smaller_elements(const Element& a);
std::vector<Candidate> smaller_products(const Product& product, Family family,
                                        const Limits& limits);

/// A plain value does not know its field, so each thread keeps those of the last that it drew.
void remember(const Field& field, const Polynomial& f);
void remember(const Field& field, const Element& a);
std::string shown(const Polynomial& f);
std::string shown(const Element& a);

/// Whether a value is as claimed, and what to say of it.
struct Explanation {
  bool holds;
  std::string text;
};
Explanation explain(const Field& field, const Polynomial& f, Family family);
Explanation explain(const Product& product, const std::vector<Factor>& factors);

}  // namespace detail
}  // namespace gen
}  // namespace irred
