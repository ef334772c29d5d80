#include "libraries.hpp"

#include <stdexcept>
#include <string>

#include "carryless.hpp"
#include "logarithms.hpp"
#include "montgomery.hpp"
#include "radix51.hpp"
#include "solinas.hpp"
#include "tower.hpp"

namespace limbs {
namespace {

using nlohmann::json;

mpz_class natural(const json& value) {
  mpz_class n(value.is_string() ? value.get<std::string>() : value.dump(), 10);
  if (n < 0) throw std::invalid_argument("a negative integer");
  return n;
}

json element_reply(const mpz_class& n) { return {{"element", n.get_str()}}; }

template <class F>
json answer(const json& request) {
  mpz_class order = F::characteristic();
  mpz_pow_ui(order.get_mpz_t(), order.get_mpz_t(), F::kDegree);
  const auto operand = [&](const char* key) {
    const mpz_class n = natural(request.at(key));
    if (n >= order) throw std::invalid_argument("an element that is not reduced");
    return F::from(n);
  };
  const auto op = request.at("op").get<std::string>();
  const F a = operand("a");
  if (op == "field_add") return element_reply((a + operand("b")).integer());
  if (op == "field_subtract") return element_reply((a - operand("b")).integer());
  if (op == "field_multiply") return element_reply((a * operand("b")).integer());
  if (op == "field_square") return element_reply(a.square().integer());
  if (op == "field_frobenius") {
    return element_reply(a.frobenius(request.at("times").get<u64>()).integer());
  }
  if (op == "field_inverse") {
    if (natural(request.at("a")) == 0) throw std::invalid_argument("zero has no inverse");
    return element_reply(a.inverse().integer());
  }
  if (op == "field_power") {
    const Exponent e = to_exponent(natural(request.at("exponent")));
    if constexpr (sizeof(F) <= sizeof(u64)) {
      return element_reply(short_power(a, e, to_exponent(order - 1)[0]).integer());
    }
    return element_reply(power(a, e).integer());
  }
  if constexpr (requires { a.sqrt(); }) {
    if (op == "field_sqrt") {
      const auto root = a.sqrt();
      return root ? element_reply(root->integer()) : json{{"element", nullptr}};
    }
  }
  return {{"unsupported", "not an op of this field"}};
}

template <class F>
Field field(const char* key = nullptr, const json& value = {}) {
  json entry{{"p", F::characteristic().get_str()}};
  if (key != nullptr) entry[key] = value;
  return {entry, answer<F>};
}

template <class F>
Field binary() {
  json modulus;
  for (size_t i = 0; i <= F::kDegree; ++i) {
    modulus.push_back(std::to_string(F::modulus()[i / 64] >> i % 64 & 1));
  }
  return field<F>("modulus", modulus);
}

template <class Fp, unsigned K>
std::vector<Field> tower() {
  using F2 = Fp2<Fp, K>;
  const mpz_class p = Fp::characteristic();
  const mpz_class minus_xi = p - K + (p - 1) * p, minus_v = (p - 1) * p * p;
  const json u = json::array({"1", "0", "1"});
  const json v = json::array({minus_xi.get_str(), "0", "0", "1"});
  const json w = json::array({minus_v.get_str(), "0", "1"});
  return {field<F2>("modulus", u), field<Fp6<F2>>("tower", json::array({u, v})),
          field<Fp12<F2>>("tower", json::array({u, v, w}))};
}

}  // namespace

std::vector<Field> fields_of(Library library) {
  switch (library) {
    case Library::kBn254:
      return {field<Bn254>()};
    case Library::kBls381:
      return {field<Bls381>()};
    case Library::kBls381Scalar:
      return {field<Bls381Scalar>()};
    case Library::kP256:
      return {field<P256>()};
    case Library::kBabyBear:
      return {field<BabyBear>()};
    case Library::kP384:
      return {field<P384>()};
    case Library::kSecp256k1:
      return {field<Secp256k1>()};
    case Library::kGoldilocks:
      return {field<Goldilocks>()};
    case Library::kCurve25519:
      return {field<Radix51>()};
    case Library::kGhash:
      return {binary<Ghash>()};
    case Library::kB163:
      return {binary<B163>()};
    case Library::kB233:
      return {binary<B233>()};
    case Library::kGf256:
      return {binary<Gf256>()};
    case Library::kBn254Tower:
      return tower<Bn254, 9>();
    case Library::kBls381Tower:
      return tower<Bls381, 1>();
  }
  return {};
}

}  // namespace limbs
