// The component `testing`: RapidCheck generators and GoogleTest matchers. All that touches the two
// frameworks is in this header, so it works with the caller's own copies of them.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>
#if __has_include(<gmock/gmock.h>)
#include <gmock/gmock.h>
#endif

#include "irred/arithmetic.hpp"
#include "irred/inputs.hpp"

namespace irred {
namespace gen {
namespace detail {

inline rc::Gen<Product> products(Family family, const Limits& limits) {
  check(limits, family);
  return [family, limits](rc::Random random, int size) {
    const Choice choice{random.next(), random.next(), random.next()};
    const std::uint64_t turn = random.next();
    const Field field = draw_field(limits, turn, random.next());
    const auto smaller = [family, limits](const Product& product) {
      return rc::seq::mapMaybe(rc::seq::fromContainer(smaller_products(product, family, limits)),
                               [](const Candidate& candidate) {
                                 std::optional<Product> made = candidate();
                                 return made ? rc::Maybe<Product>(std::move(*made)) : rc::Nothing;
                               });
    };
    return rc::shrinkable::shrinkRecur(draw(family, field, limits, choice, size), smaller);
  };
}

/// A field that is named outright overrides what the limits say of fields.
inline Limits over(const Field& field, Limits limits) {
  limits.fields = {field};
  limits.max_p = limits.max_order = std::nullopt;
  limits.prime_only = false;
  return limits;
}

inline rc::Gen<Polynomial> polynomials(Family family, const Field& field, const Limits& limits) {
  return rc::gen::map(products(family, over(field, limits)), [](const Product& product) {
    remember(product.field, product.polynomial);
    return product.polynomial;
  });
}

}  // namespace detail

/// Tiny fields, primes at the edges of words, cryptographic primes, and extensions with default and
/// random moduli. It shrinks to the smaller fields within the limits.
inline rc::Gen<Field> field(const Limits& limits = {}) {
  detail::check(limits, detail::Family::kProduct);
  const rc::Gen<Field> fields = [limits](rc::Random random, int /*size*/) {
    const std::uint64_t turn = random.next();
    return rc::shrinkable::shrinkRecur(
        detail::draw_field(limits, turn, random.next()), [limits](const Field& drawn) {
          return rc::seq::fromContainer(detail::smaller_fields(drawn, limits));
        });
  };
  return fields.as("field");
}

/// Uniform half of the time, and otherwise at an end of the range or beside a power of 2.
inline rc::Gen<Element> element(const Field& field) {
  const rc::Gen<Element> elements = [field](rc::Random random, int /*size*/) {
    return rc::shrinkable::shrinkRecur(
        detail::draw_element(field, random.next()),
        [](const Element& a) { return rc::seq::fromContainer(detail::smaller_elements(a)); });
  };
  return rc::gen::map(elements,
                      [field](const Element& a) {
                        detail::remember(field, a);
                        return a;
                      })
      .as("element");
}

/// Dense, sparse, saturated, structured and others. It shrinks to other irreducibles.
inline rc::Gen<Polynomial> irreducible(const Field& field, const Limits& limits = {}) {
  return detail::polynomials(detail::Family::kIrreducible, field, limits).as("irreducible");
}

/// Mostly of the kinds that a weakened test accepts. It shrinks to other reducibles.
inline rc::Gen<Polynomial> reducible(const Field& field, const Limits& limits = {}) {
  return detail::polynomials(detail::Family::kReducible, field, limits).as("reducible");
}

/// An input for factoring, with its answer. The field is drawn too, and can shrink at any step.
inline rc::Gen<Product> product(const Limits& limits = {}) {
  return detail::products(detail::Family::kProduct, limits).as("product");
}

inline rc::Gen<Product> product(const Field& field, const Limits& limits = {}) {
  return product(detail::over(field, limits));
}

/// For an op of arithmetic.hpp, aimed as the cross-check's are. It shrinks within its field.
inline rc::Gen<Operands> operands(const std::string& op, const Domain& domain = {}) {
  const rc::Gen<Operands> drawn = [op, domain](rc::Random random, int /*size*/) {
    return rc::shrinkable::shrinkRecur(
        draw_operands(op, domain, random.next()), [](const Operands& from) {
          return rc::seq::fromContainer(detail::smaller_operands(from));
        });
  };
  return drawn.as(op);
}

namespace detail {

// NOLINTBEGIN(readability-identifier-naming): the frameworks fix these names, and their style.
template <class Value>
struct Claim {
  using is_gtest_matcher = void;

  bool MatchAndExplain(const Value& value, std::ostream* out) const {
    const Explanation explanation = judge(value);
    if (out != nullptr) *out << explanation.text;
    return explanation.holds;
  }
  void DescribeTo(std::ostream* out) const { *out << "is " << what; }
  void DescribeNegationTo(std::ostream* out) const { *out << "is not " << what; }

  std::string what;
  std::function<Explanation(const Value&)> judge;
};

inline ::testing::Matcher<const Polynomial&> in_family(const Field& field, Family family,
                                                       const std::string& adjective) {
  return Claim<Polynomial>{adjective + " over " + ::testing::PrintToString(field),
                           [=](const Polynomial& f) { return explain(field, f, family); }};
}

}  // namespace detail
}  // namespace gen

// What is no polynomial over the field makes these throw InvalidInput, so it fails under Not too.

/// A failure shows a factor.
inline ::testing::Matcher<const Polynomial&> IsIrreducibleOver(const Field& field) {
  return gen::detail::in_family(field, gen::detail::Family::kIrreducible, "irreducible");
}
inline ::testing::Matcher<const Polynomial&> IsIrreducibleOver(const FieldSpec& field) {
  return IsIrreducibleOver(Field(field));
}

/// A constant is neither.
inline ::testing::Matcher<const Polynomial&> IsReducibleOver(const Field& field) {
  return gen::detail::in_family(field, gen::detail::Family::kReducible, "reducible");
}
inline ::testing::Matcher<const Polynomial&> IsReducibleOver(const FieldSpec& field) {
  return IsReducibleOver(Field(field));
}

/// The factors may come in any order, monic or not, and one may be listed twice. Constants are
/// passed over. A failure shows a factor that is wrong or missing.
inline ::testing::Matcher<const std::vector<gen::Factor>&> IsFactorisationOf(
    const gen::Product& product) {
  using Factors = std::vector<gen::Factor>;
  return gen::detail::Claim<Factors>{
      "the factorisation " + ::testing::PrintToString(product),
      [product](const Factors& factors) { return gen::detail::explain(product, factors); }};
}

/// A failure shows the reference's answer.
inline ::testing::Matcher<const gen::Results&> IsAnswerTo(const gen::Operands& operands) {
  return gen::detail::Claim<gen::Results>{
      "right, when " + ::testing::PrintToString(operands), [operands](const gen::Results& results) {
        const std::optional<std::string> why = gen::refute(operands, results);
        return gen::detail::Explanation{!why, why.value_or("")};
      }};
}

namespace gen {
inline void PrintTo(const Results& /*results*/, std::ostream* out) { *out << "the results"; }
inline void PrintTo(const Factor& factor, std::ostream* out) {
  *out << ::testing::PrintToString(factor.coefficients) << '^' << factor.multiplicity;
}
}  // namespace gen

/// EXPECT_THAT for the body of a property, where a failure must reach RapidCheck to be shrunk.
template <class Value>
void rc_assert_that(const std::type_identity_t<Value>& value,
                    const ::testing::Matcher<const Value&>& matcher) {
  std::ostringstream text;
  matcher.DescribeTo(&(text << "Expected a value that "));
  text << "\nActual: " << ::testing::PrintToString(value) << ", ";
  struct Listener : ::testing::MatchResultListener {
    using MatchResultListener::MatchResultListener;
  } listener(&text);
  if (!matcher.MatchAndExplain(value, &listener)) RC_FAIL(text.str());
}

}  // namespace irred

// RapidCheck finds these in the namespace of GMP's integer. As templates, they yield to the
// caller's own. A value that no generator drew is shown as plain numbers.
template <class = void>
void showValue(const irred::Polynomial& f, std::ostream& out) {
  out << irred::gen::detail::shown(f);
}
template <class = void>
void showValue(const irred::Element& a, std::ostream& out) {
  out << irred::gen::detail::shown(a);
}
// NOLINTEND(readability-identifier-naming)
