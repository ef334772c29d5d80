// The catalogues of fields, and the draws from them.
#include "properties/inputs/fields.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "irred/algebra.hpp"
#include "oracles/reference.hpp"
#include "properties/inputs/cache.hpp"
#include "properties/inputs/case.hpp"
#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

Integer two_to(std::uint64_t bits) { return integer_power(2, bits); }

void add_neighbours(std::set<Integer>& primes, const Integer& bound) {
  primes.insert({prime_from(bound, -1), prime_from(bound, 1)});
}

std::vector<FieldModel> prime_fields(const std::set<Integer>& primes) {
  std::vector<FieldModel> fields;
  fields.reserve(primes.size());
  for (const Integer& p : primes) fields.push_back({p, {}});
  return fields;
}

FieldModel random_prime_field(Stream& stream) {
  constexpr std::array<std::uint64_t, 4> kMostBits = {17, 33, 66, 160};
  const Integer least = two_to(6 + stream.below(pick(kMostBits, stream) - 6));
  return {prime_from(least + stream.below(least), 1), {}};
}

}  // namespace

Integer prime_from(Integer n, const Integer& step) {
  while (mpz_probab_prime_p(n.get_mpz_t(), 25) == 0) n += step;
  return n;
}

Field field_of(const FieldModel& model) {
  static Cache<FieldModel, Field> fields(256);
  return fields.get(model, [&] { return Field(model.spec()); });
}

FieldModel default_field(const Integer& p, std::uint64_t w) {
  return w == 1 ? FieldSpec{p, {}} : Field(integer_power(p, w)).spec();
}

const std::vector<FieldModel>& boundary_primes() {
  static const std::vector<FieldModel> fields = [] {
    std::set<Integer> primes;
    for (const unsigned bits : {8, 16, 31, 32, 50, 53, 60, 62, 63, 64, 128}) {
      add_neighbours(primes, two_to(bits));
    }
    return prime_fields(primes);
  }();
  return fields;
}

const std::vector<FieldModel>& catalogue_primes() {
  static const std::vector<FieldModel> fields = [] {
    std::set<Integer> primes = {3329,                            // ML-KEM
                                12289,                           // Falcon
                                8380417,                         // ML-DSA
                                998244353,                       // 119 * 2^23 + 1
                                2013265921,                      // BabyBear
                                two_to(64) - two_to(32) + 1,     // Goldilocks
                                two_to(89) - 1,                  // Mersenne
                                two_to(130) - 5,                 // Poly1305
                                two_to(255) - 19,                // Curve25519
                                two_to(256) - two_to(32) - 977,  // secp256k1
                                two_to(256) - two_to(224) + two_to(192) + two_to(96) - 1,  // P-256
                                two_to(384) - two_to(128) - two_to(96) + two_to(32) - 1,   // P-384
                                two_to(521) - 1};                                          // P-521
    for (unsigned n = 2; n < 62; ++n) primes.insert(prime_from(n, 1));
    for (unsigned bits = 6; bits <= 66; ++bits) add_neighbours(primes, two_to(bits));
    for (const unsigned bits : {96, 127, 128, 192, 256}) add_neighbours(primes, two_to(bits));
    for (const unsigned digits : {2, 3, 4, 5, 6, 9, 12, 15, 18})
      add_neighbours(primes, integer_power(10, digits));
    // Where the product of two residues leaves a signed word or a double.
    for (const unsigned bits : {15, 31, 53, 63, 127}) add_neighbours(primes, sqrt(two_to(bits)));
    return prime_fields(primes);
  }();
  return fields;
}

const std::vector<FieldModel>& catalogue_extensions() {
  static const std::vector<FieldModel> fields = [] {
    const std::vector<std::pair<Integer, std::vector<std::uint64_t>>> powers = {
        {2, {2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 17, 32, 64, 65}},
        {3, {2, 3, 4, 5, 6, 11}},
        {5, {2, 3, 5}},
        {7, {2, 3}},
        {11, {2}},
        {13, {2}},
        {251, {2}},
        {257, {2, 3}},
        {65537, {2, 4}},
        {two_to(31) - 1, {2, 3}},
        {two_to(61) - 1, {2}},
        {two_to(64) - 59, {2}},
        {two_to(127) - 1, {2}}};
    std::vector<FieldModel> list;
    for (const auto& [p, degrees] : powers) {
      for (const std::uint64_t w : degrees) list.push_back(default_field(p, w));
    }
    std::ranges::sort(list, {}, &FieldModel::order);
    return list;
  }();
  return fields;
}

const std::vector<FieldModel>& representative_fields() {
  static const std::vector<FieldModel> fields = [] {
    std::vector<FieldModel> list;
    for (const unsigned q : {2, 3, 4, 5, 7, 8, 9, 25, 251, 256, 257, 65537, 257 * 257})
      list.push_back(Field(Integer(q)).spec());
    for (const unsigned bits : {31, 33, 61, 64, 65, 127, 255})
      list.push_back({prime_from(two_to(bits), -1), {}});
    list.insert(list.end(), {default_field(2, 65), catalogue_extensions().back()});
    return list;
  }();
  return fields;
}

std::vector<FieldModel> fields_up_to(std::uint64_t order) {
  std::vector<FieldModel> fields;
  for (std::uint64_t q = 2; q <= order; ++q) {
    if (prime_divisors(q).size() == 1) fields.push_back(Field(Integer(q)).spec());
  }
  return fields;
}

FieldModel with_random_modulus(const FieldModel& field, Stream& stream) {
  if (field.degree() == 1) return field;
  // A few moduli for each order, so that what is remembered of a field gets used again.
  Stream draws(stream.below(std::uint64_t{8}));
  // The reference chooses, as a fault of the constructions must not spoil the schedule of cases.
  for (const FieldModel prime{field.p, {}};;) {
    Polynomial modulus = random_monic(prime, field.degree(), draws);
    if (oracles::quickest_test(prime, modulus).irreducible()) return {field.p, std::move(modulus)};
  }
}

FieldModel draw_field(std::uint64_t turn, Stream& stream) {
  // b: boundary, c: catalogue, e: extension, f: small extension, r: random, s: small, t: tiny.
  constexpr std::string_view kGroups = "tbfcrtsbectrfcbtr";
  const char group = kGroups[turn % kGroups.size()];
  const auto share = static_cast<std::uint64_t>(std::ranges::count(kGroups, group));
  const auto before = std::ranges::count(kGroups.substr(0, turn % kGroups.size()), group);
  const std::uint64_t visit = turn / kGroups.size() * share + static_cast<std::uint64_t>(before);
  // The stride is a prime above every length, so each lap meets every entry.
  const auto walk = [visit](const std::vector<FieldModel>& fields, std::size_t length) {
    return fields[visit % length * 1009 % length];
  };
  if (group == 't') return catalogue_primes()[std::array{0, 1, 0, 2, 1, 0, 3}.at(visit % 7)];
  if (group == 's') return walk(catalogue_primes(), 18);
  if (group == 'b') return walk(boundary_primes(), boundary_primes().size());
  if (group == 'c') return walk(catalogue_primes(), catalogue_primes().size());
  if (group == 'r') return random_prime_field(stream);
  const FieldModel field =
      walk(catalogue_extensions(), group == 'f' ? 9 : catalogue_extensions().size());
  return stream.next() % 2 == 0 ? field : with_random_modulus(field, stream);
}

Polynomial embed(const Field& from, const Field& to, const Polynomial& f) {
  if (from.degree() == 1) return f;
  const std::vector<Element> images = roots(to, from.spec().modulus);
  if (images.empty()) throw InternalError("the modulus of a subfield has no root in the field");
  Polynomial image;
  for (const Element& c : f)
    image.push_back(evaluate(to, digits_of(c, from.characteristic()), images.back()));
  return image;
}

}  // namespace irred::properties
