// A link has a line each for the previous link, the key, and the coefficients, and then the place.
#include "cli/tables/conway.hpp"

#include <sstream>

#include "cli/notation/formats.hpp"
#include "oracles/arithmetic/quotient_ring.hpp"
#include "oracles/order/algebraic.hpp"

namespace irred::tables {
namespace {

std::string conway_key(const FieldModel& field, std::size_t degree) {
  return std::to_string(degree) + " " + cli::field_text(field);
}

}  // namespace

std::size_t ConwayIndex::chain_of(const std::string& key) const {
  return std::hash<std::string>()(key) % chains_.size();
}

std::vector<ConwayIndex::Listed> ConwayIndex::listed(const std::string& key) const {
  std::vector<Listed> found;
  for (std::uint64_t link = chains_[chain_of(key)]; link-- > 0;) {
    std::istringstream text(links_.read(link));
    std::string line;
    std::getline(text >> link >> std::ws, line);
    if (line != key) continue;
    Listed& entry = found.emplace_back();
    while (text.peek() == ' ' && text >> line) entry.monic.emplace_back(line, 16);
    std::getline(text.ignore(), entry.place, '\0');
  }
  return found;
}

// An element is a root of one monic polynomial of its own degree. So whatever is compatible with
// one entry is incompatible with the next, and a third of that degree need not be kept.
void ConwayIndex::add(const FieldModel& field, const Polynomial& f, const std::string& place) {
  if (f.size() < 2) return;
  const std::string key = conway_key(field, f.size() - 1);
  const oracles::PolynomialRing ring(field);
  const Polynomial monic = ring.to_plain(ring.monic(ring.from_plain(f)));
  const std::vector<Listed> earlier = listed(key);
  if (earlier.size() == 2 || (earlier.size() == 1 && earlier[0].monic == monic)) return;
  std::uint64_t& last = chains_[chain_of(key)];
  std::string link = std::to_string(last) + "\n" + key + "\n";
  for (const Element& c : monic) link.append(" ").append(c.get_str(16));
  last = links_.append(link + "\n" + place) + 1;
}

Claim ConwayIndex::judge(const FieldModel& field, const Polynomial& f,
                         const oracles::Cancel& cancel) const {
  if (f.back() != 1) return {false, "it is not monic"};
  const std::size_t n = f.size() - 1;
  const oracles::PolynomialRing ring(field, cancel);
  const oracles::QuotientRing quotient(ring, ring.from_plain(f));
  std::string absent;
  for (std::size_t m = 1; m <= n; ++m) {
    if (n % m != 0) continue;
    const std::vector<Listed> others = listed(conway_key(field, m));
    if (others.empty()) {
      if (m == n) throw InvalidInput("the input changed while it was being read");
      absent += (absent.empty() ? "no entry of degree " : ", ") + std::to_string(m);
      continue;
    }
    const Integer exponent =
        oracles::power_less_one(ring.q(), n) / oracles::power_less_one(ring.q(), m);
    const oracles::Substitution at_norm(quotient, quotient.power(quotient.x(), exponent), 1);
    for (const auto& [place, monic] : others) {
      if (at_norm(ring.from_plain(monic)).empty()) continue;
      std::string proof = "x";
      if (!exponent.fits_ulong_p()) {
        proof += "^((q^" + std::to_string(n) + " - 1)/(q^" + std::to_string(m) + " - 1))";
      } else if (m != n) {
        proof += "^" + exponent.get_str();
      }
      proof += " is no root of " + cli::polynomial_text(field, monic) + " (" + place + ")";
      return {false, proof, monic};
    }
  }
  return {true, absent};
}

}  // namespace irred::tables
