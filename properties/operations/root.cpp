// "root": a root of a polynomial in an extension field, which is checked by substituting it.
#include <nlohmann/json.hpp>

#include "irred/algebra.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

// Finding a root costs about as much as a test of four times the degree.
template <std::uint64_t kLeast>
bool root_fits(const FieldModel& field, std::uint64_t degree) {
  return degree >= kLeast && degree <= 2 + largest_degree(field, Tier::kCheap) / 4;
}

Question root_question(const Field& k, std::uint64_t d, const Polynomial& f, Stream& s) {
  return {.request = {
              "root", k.spec(), {{"coefficients", f}, {"extension", random_irreducible(k, d, s)}}}};
}

const std::vector<Kind>& root_kinds() {
  using K = const Field&;
  static const std::vector<Kind> kinds = {
      {"embedding",
       "an irreducible whose degree divides the extension's",
       {},
       root_fits<1>,
       [](K k, std::uint64_t d, Stream& s) {
         std::uint64_t own = s.next() % 2 == 0 ? d : log_uniform(1, d, s);
         while (d % own != 0) --own;
         return root_question(k, d, random_irreducible(k, own, s), s);
       }},
      {"no-root",
       "an irreducible whose degree does not divide it",
       {},
       root_fits<3>,
       [](K k, std::uint64_t d, Stream& s) {
         std::uint64_t own = log_uniform(2, d - 1, s);
         while (d % own == 0) ++own;
         return root_question(k, d, random_irreducible(k, own, s), s);
       }},
      {"product",
       "a product or a square, which has a root only if some factor has",
       {},
       root_fits<2>,
       [](K k, std::uint64_t d, Stream& s) {
         const Polynomial f = random_irreducible(k, log_uniform(1, d / 2, s), s);
         const Polynomial g = s.next() % 3 == 0 ? f : random_monic(k.spec(), d - degree_of(f), s);
         return root_question(k, d, multiply(k, f, g), s);
       }}};
  return kinds;
}

// There is a root exactly if the degree of some factor divides the extension's.
std::optional<Polynomial> rooted_factor(const oracles::Request& request, const Cancel& cancel) {
  for (const auto& [factor, multiplicity] :
       oracles::Algebra(request.field, cancel).factorise(request.polynomial())) {
    if (factor.empty() || degree_of(request.polynomial("extension")) % degree_of(factor) == 0)
      return factor;
  }
  return std::nullopt;
}

void judge_root(Exchange& x) {
  const FieldModel& field = x.request.field;
  const Polynomial& extension = x.request.polynomial("extension");
  const bool found = x.reply.has("root");
  if (found && oracles::is_root(field, x.request.polynomial(), extension,
                                x.reply.polynomial("root"), x.cancel))
    return;
  if (!oracles::rabin(field, extension, x.cancel)) {
    x.unjudged();
  } else if (found) {
    x.wrong("wrong-root", "the polynomial is not zero there");
  } else if (const std::optional<Polynomial> factor = rooted_factor(x.request, x.cancel)) {
    x.wrong("no-root",
            "the degree of its irreducible factor " + describe(field, *factor) +
                " divides the extension's",
            "finds no root");
  }
}

// Any root will do, so the vector says only whether there is one.
nlohmann::json root_vector(const oracles::Request& request) {
  if (!oracles::rabin(request.field, request.polynomial("extension"))) return nullptr;
  return {{"has_root", rooted_factor(request, {}).has_value()}};
}

}  // namespace

Operation root_operation() {
  return {
      .op = "root",
      .kinds = root_kinds(),
      .properties = {property_of_kinds("root", root_kinds(), small_cell, kOften / 2, "embeddings",
                                       "a root is found in an extension exactly if there is one")},
      .judge = judge_root,
      .gp =
          gp_print("the degrees of the factors of f are ", "apply(poldegree, factormod(f)[, 1])~"),
      .gp_reply = gp_print("f(r) modulo g is ", "liftall(subst(f, x, Mod(r, g)))"),
      .vector = root_vector};
}

}  // namespace irred::properties
