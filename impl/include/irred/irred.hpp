// Irreducible polynomials over any finite field, after Couveignes and Lercier, "Fast construction
// of irreducible polynomials over finite fields". Section numbers refer to that paper.
//
// Every function may be called from several threads, leaves the caller's NTL moduli and random
// stream as they were, and reports failure by throwing a subclass of irred::Error.
// constructions.hpp, curves.hpp and algebra.hpp give each step of the algorithm by name.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "irred/types.hpp"

namespace irred {

inline constexpr std::uint64_t kMaxOrderBits = 8192;        ///< q is below 2 to this power.
inline constexpr std::uint64_t kMaxExtensionDegree = 2048;  ///< The largest w.
inline constexpr std::uint64_t kMaxDegree = 12'000'000;     ///< The largest d; see max_degree.

namespace detail {
struct FieldData;
struct SamplerData;
}  // namespace detail

/// A finite field K = F_p[z]/(m), checked on construction. Immutable and cheap to copy.
class Field {
 public:
  /// The field of that order with the default modulus: of the monic irreducibles of degree w whose
  /// largest coefficient is least, the one that is least as a number in base p.
  explicit Field(const Integer& order);

  /// The field of that order with the caller's modulus. Its coefficients may be any integers: they
  /// are reduced modulo p and it is made monic.
  Field(const Integer& order, const std::vector<Integer>& modulus);

  explicit Field(const FieldSpec& spec);

  [[nodiscard]] const FieldSpec& spec() const;
  [[nodiscard]] const Integer& characteristic() const { return spec().p; }
  [[nodiscard]] std::uint64_t degree() const { return spec().degree(); }
  [[nodiscard]] const Integer& order() const;
  [[nodiscard]] Field prime_field() const;

 private:
  friend struct detail::FieldData;
  explicit Field(std::shared_ptr<const detail::FieldData> data);
  std::shared_ptr<const detail::FieldData> data_;
};

/// The characteristic p and the degree w of a field of that order. Throws what Field would throw
/// for the order, but looks for no modulus.
std::pair<Integer, std::uint64_t> split_order(const Integer& order);

/// The largest degree that `build` accepts over this field.
std::uint64_t max_degree(const Field& field);

/// The names that Step::construction takes. Each is also a method.
const std::vector<std::string>& construction_names();

struct Options {
  std::uint64_t seed = 0;
  /// "auto" takes the cheapest sound route, "paper" the paper's own case split and bounds. The name
  /// of a construction forces it on every prime power in the degree.
  std::string method = "auto";
  /// Threads to use, if NTL was built with threads. The result does not depend on it.
  unsigned jobs = 1;
  /// Told of each stage as it starts, and now and then during a search; one call at a time, from
  /// any thread. An exception thrown here cancels the work and reaches the caller.
  std::function<void(std::string_view)> progress;
};

/// A monic irreducible polynomial, and how it was made.
struct Built {
  Polynomial polynomial;
  Step step;
};

/// A monic irreducible polynomial of that degree (section 6.1). It is a function of the field, the
/// degree, the method and the seed. Throws NotApplicable, with the reason, for a forced method that
/// does not apply.
Built build(const Field& field, std::uint64_t degree, const Options& options = {});

/// What the planner's cost model expects `build` to take on one core, good to about a factor
/// of five. It is quick, reads no clock, and throws what `build` would throw for bad input.
double estimated_seconds(const Field& field, std::uint64_t degree,
                         std::string_view method = "auto");

/// The same from the order alone, which is all that the planner looks at.
double estimated_seconds(const Integer& order, std::uint64_t degree,
                         std::string_view method = "auto");

/// Likewise for Field(order), which searches for its modulus.
double estimated_field_seconds(const Integer& order);

/// Likewise for each draw of a Sampler.
double estimated_draw_seconds(const Integer& order, std::uint64_t degree,
                              std::string_view method = "auto");

/// Uniformly random monic irreducible polynomials of one degree (section 6.2). The constructor
/// builds the extension field; each draw is the minimal polynomial of a random element of it.
class Sampler {
 public:
  Sampler(const Field& field, std::uint64_t degree, const Options& options = {});

  /// The polynomial at that place in the seed's sequence. Its step has the construction
  /// "minimal-polynomial", and the step of the extension field as its one part.
  [[nodiscard]] Built draw(std::uint64_t index) const;

  /// The same, with the element of K[x]/(f) whose minimal polynomial it is. f is what `build` gives
  /// for the sampler's degree and options.
  [[nodiscard]] std::pair<Built, Polynomial> draw_with_root(std::uint64_t index) const;

 private:
  std::shared_ptr<const detail::SamplerData> data_;
};

}  // namespace irred
