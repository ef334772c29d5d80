// Expressions whose value is a polynomial: what their numbers and names mean over a field.
#include <algorithm>
#include <utility>

#include "cli/notation/expression.hpp"
#include "cli/notation/grammar.hpp"
#include "cli/notation/sparse_ring.hpp"

namespace irred::expression {
namespace {

// Whether a name comes before the bracket that closes the present one.
bool name_ahead(Scanner scanner) {
  for (int depth = 0; depth >= 0 && scanner.peek().symbol != Symbol::kEnd;) {
    const Symbol symbol = scanner.take().symbol;
    if (symbol == Symbol::kName) return true;
    if (symbol == Symbol::kOpen) ++depth;
    if (symbol == Symbol::kClose) --depth;
  }
  return false;
}

// For a prime below 2^32.
Integer least_primitive_root(const Integer& p) {
  const std::uint64_t order = p.get_ui() - 1;
  std::vector<std::uint64_t> proper_divisors;
  for (std::uint64_t k = 1; k * k <= order; ++k) {
    if (order % k != 0) continue;
    if (k < order) proper_divisors.push_back(k);
    if (k > 1) proper_divisors.push_back(order / k);
  }
  Integer root = 1, power;
  const auto is_period = [&](std::uint64_t k) {
    mpz_powm_ui(power.get_mpz_t(), root.get_mpz_t(), k, p.get_mpz_t());
    return power == 1;
  };
  while (root < p && std::ranges::any_of(proper_divisors, is_period)) ++root;
  return root;
}

class Polynomials : public SparseRing {
 public:
  static constexpr std::string_view kOperand = "a term";

  Polynomials(const FieldModel& field, const Notation& notation, Budget& budget)
      : SparseRing(field, notation.max_degree, budget),
        notation_(notation),
        generators_(notation.generators) {
    if (generators_.empty() && !field.is_tall()) generators_ = {notation.generator};
    for (std::size_t level = generators_.size(); level < field.tower.size(); ++level)
      generators_.push_back(field.generator(level));
    generators_.resize(field.levels().size());
  }

  Value number(Integer value) {
    if (field().degree() == 1 || value < field().p) return {{0, 0, std::move(value)}};
    if (!notation_.integers_are_elements) {
      throw Refusal(
          "over an extension field a number that is not below the characteristic is "
          "ambiguous; write the coefficient in " +
          generators_.back());
    }
    if (value >= field().order()) throw Refusal("the number is not below the order of the field");
    return element(std::move(value));
  }

  Value name(const Token& name, Scanner& scanner) {
    if (name.text == "Mod" || name.text == "ZmodpZObj") return residue(scanner);
    if (Scanner ahead = scanner;
        name.text == "Z" && ahead.accept(Symbol::kOpen) && !name_ahead(ahead)) {
      return gap_root(scanner);
    }
    for (std::size_t level = 0; level < generators_.size(); ++level) {
      if (name.text == generators_[level]) return {{0, field().up_to(level).degree(), 1}};
    }
    std::string_view variable = name.text;
    const std::string_view tail = variable.substr(1);
    const bool flat = notation_.flat_powers && !tail.empty() &&
                      tail.find_first_not_of("0123456789") == std::string_view::npos &&
                      (field().degree() == 1 || !variable.starts_with(generators_[0]));
    // GAP numbers its variables, but "x_8 + 1" must not pass for a polynomial of degree 1.
    const bool numbered = tail.starts_with('_') && (tail == "_1" || variable == variable_ ||
                                                    scanner.peek().symbol == Symbol::kPower);
    if (flat) variable = variable.substr(0, 1);
    if (variable.size() > 1 && !variable.starts_with('$') && !numbered) {
      scanner.fail(name, "unknown name " + quote(name.text) +
                             "; the variable is one letter, so is a '^' or a '*' missing?");
    }
    if (variable_.empty()) variable_ = variable;
    if (variable != variable_) {
      scanner.fail(name, "a second variable " + quote(variable) + " beside " + quote(variable_) +
                             (field().degree() == 1
                                  ? ", over a prime field"
                                  : "; the field's generator is " + quote(generators_.back())));
    }
    const Integer exponent = flat ? scanner.value({Symbol::kNumber, tail}) : Integer(1);
    if (exponent > notation_.max_degree) {
      scanner.fail(name,
                   "the degree is too large: the limit is " + std::to_string(notation_.max_degree));
    }
    return {{exponent.get_ui(), 0, 1}};
  }

 private:
  // GAP's Z(r) generates the subfield of order r. Z(p) is the least primitive root, and the others
  // are powers of a root of the Conway polynomial.
  Value gap_root(Scanner& scanner) {
    scanner.take();
    const Token where = scanner.peek();
    const Integer r = read_integer(scanner);
    scanner.expect(Symbol::kClose, "')'");
    const Integer& p = field().p;
    if (r == p) {
      if (!p.fits_uint_p()) scanner.fail(where, "Z(p) is read only for p below 2^32");
      if (primitive_root_ == 0) primitive_root_ = least_primitive_root(p);
      return {{0, 0, primitive_root_}};
    }
    const Integer q = field().order();
    if (r < 2 || q % r != 0 || (q - 1) % (r - 1) != 0) {
      scanner.fail(where, "this is not the order of the field in use, or of a subfield");
    }
    if (field().is_tall() || (!notation_.conway_modulus && q != 4)) {
      scanner.fail(where, "GAP's Z(q) is a root of the Conway polynomial; give that as --modulus");
    }
    Value root{{0, 1, 1}};
    try {
      power(root, (q - 1) / (r - 1));
    } catch (const Refusal& refusal) {
      scanner.fail(where, refusal.what());
    }
    return root;
  }

  // GP's Mod(a, p) and Mod(a, m(z)), which mean `a` if they speak of this field.
  Value residue(Scanner& scanner) {
    scanner.expect(Symbol::kOpen, "'('");
    Value value = Grammar(scanner, *this).sum();
    scanner.expect(Symbol::kComma, "','");
    const Token second = scanner.peek();
    if (!name_ahead(scanner)) {
      if (read_integer(scanner) != field().p) {
        scanner.fail(second, "this is not the characteristic, " + quote(field().p.get_str()));
      }
    } else if (field().degree() == 1 || !read_modulus(scanner)) {
      scanner.fail(second, "this is not the modulus of the field");
    }
    scanner.expect(Symbol::kClose, "')'");
    return value;
  }

  // Whether the polynomial that comes next is the field's modulus.
  bool read_modulus(Scanner& scanner) {
    const FieldModel prime_field{field().p, {}};
    const Notation notation{.max_degree = field().degree()};
    Polynomials ring(prime_field, notation, budget());
    ring.variable_ = generators_[0];
    return to_dense(ring.to_terms(Grammar(scanner, ring).sum())) == field().modulus;
  }

  const Notation& notation_;
  std::vector<std::string> generators_;  // One for each level.
  std::string_view variable_;
  Integer primitive_root_ = 0;
};

}  // namespace

SparsePolynomial parse_polynomial(std::string_view text, const FieldModel& field,
                                  const Notation& notation) {
  const bool monic = std::ranges::all_of(
      field.levels(), [](const Polynomial& m) { return m.size() > 2 && m.back() == 1; });
  if (field.p < 2 || !monic) throw InvalidInput("the description of the field is malformed");
  Scanner scanner(text);
  Budget budget(text.size());
  Polynomials ring(field, notation, budget);
  SparseRing::Value value = Grammar(scanner, ring).sum();
  scanner.expect(Symbol::kEnd, "an operator");
  return ring.to_terms(std::move(value));
}

Polynomial to_dense(const SparsePolynomial& terms) {
  Polynomial dense(terms.empty() ? 0 : terms.back().exponent + 1);
  for (const Term& term : terms) dense[term.exponent] = term.coefficient;
  return dense;
}

}  // namespace irred::expression
