// Plain values to and from Givaro's Poly1FactorDom, over Modular<int64_t> or Modular<Integer> for a
// prime field, and over GFqDom, which keeps tables of logarithms, for a small extension field.
#pragma once

#include <givaro/gfq.h>
#include <givaro/givpoly1factor.h>
#include <givaro/modular-extended.h>
#include <givaro/modular-integer.h>
#include <givaro/modular.h>

#include <optional>
#include <random>

#include "oracles/adapters/serve.hpp"

namespace irred::adapters {

using Word = Givaro::Modular<std::int64_t>;
using Large = Givaro::Modular<Givaro::Integer>;
using Floating = Givaro::ModularExtended<double>;
using Table = Givaro::GFqDom<std::int64_t>;

inline constexpr unsigned long kMaxTableOrder = 1UL << 16;

// In these domains an element is its residue, or for Table its logarithm.
inline Word::Element to_givaro(const Word&, const Element& c) { return c.get_si(); }
inline Large::Element to_givaro(const Large&, const Element& c) { return c.get_str().c_str(); }
inline double to_givaro(const Floating&, const Element& c) { return c.get_d(); }
inline Table::Element to_givaro(const Table& table, const Element& c) {
  return static_cast<Table::Element>(table.padic2zech(c.get_ui()));
}
inline Element from_givaro(const Word&, Word::Element c) { return c; }
inline Element from_givaro(const Large&, const Large::Element& c) {
  return Element(c.get_mpz_const());
}
inline Element from_givaro(const Floating&, double c) { return c; }
inline Element from_givaro(const Table& table, Table::Element c) { return table.zech2padic(c); }

inline const Table& table_of(const FieldModel& field) {
  static FieldModel last;
  static std::optional<Table> table;
  if (field.order() > kMaxTableOrder) throw Unsupported("too large for GFqDom's tables");
  if (!table || field != last) {
    std::vector<Table::Residu_t> modulus;
    for (const Element& c : field.modulus) modulus.push_back(c.get_ui());
    table.emplace(field.p.get_ui(), field.degree(), modulus);
    last = field;
  }
  return *table;
}

/// The polynomials over a request's field, with Givaro's generators set from the request's seed.
template <class Domain>
class GivaroRing : public Givaro::Poly1FactorDom<Domain, Givaro::Dense> {
  using Base = Givaro::Poly1FactorDom<Domain, Givaro::Dense>;

 public:
  using Poly = typename Base::Element;

  // GivRandom works modulo 2^31 - 1, and takes the seed 0 to mean the clock.
  GivaroRing(const Domain& domain, std::uint64_t seed)
      : Base(domain, Givaro::Indeter("x"),
             Givaro::GivRandom(1 + std::mt19937_64(seed)() % 2147483646)) {
    Givaro::Integer::seeding(seed);
  }

  [[nodiscard]] Poly load(const Polynomial& f) const {
    Poly result;
    for (const auto& c : f) result.push_back(to_givaro(this->_domain, c));
    return result;
  }

  [[nodiscard]] std::vector<Element> elements(const Poly& list) const {
    std::vector<Element> result;
    for (const auto& c : list) result.push_back(from_givaro(this->_domain, c));
    return result;
  }

  /// Givaro may keep zeros above the degree.
  [[nodiscard]] Polynomial store(Poly f) const { return elements(this->setdegree(f)); }
};

/// `action` takes the ring, the request and the reply.
Offer givaro_offer(const Routine& routine, auto action) {
  return {routine, [action](const Request& request, Reply& reply) {
            const Integer& p = request.field.p;
            try {
              if (!request.field.modulus.empty()) {
                action(GivaroRing<Table>(table_of(request.field), request.word("seed")), request,
                       reply);
              } else if (p <= Word::maxCardinality()) {
                action(GivaroRing<Word>(Word(p.get_ui()), request.word("seed")), request, reply);
              } else {
                action(GivaroRing<Large>(Large(Givaro::Integer(p.get_str().c_str())),
                                         request.word("seed")),
                       request, reply);
              }
            } catch (const char* what) {
              throw Error(what);
            }
          }};
}

}  // namespace irred::adapters
