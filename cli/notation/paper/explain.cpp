// A step records its choices alone, so the curves and maps between them are computed again here.
#include "cli/notation/paper/explain.hpp"

#include <iomanip>
#include <numeric>
#include <sstream>

#include "cli/notation/paper/script.hpp"
#include "cli/notation/paper/terms.hpp"
#include "irred/curves.hpp"

namespace irred::paper {
namespace {

struct PrimePower {
  std::uint64_t ell = 0;
  unsigned delta = 0;
};

std::vector<PrimePower> prime_powers(std::uint64_t degree) {
  std::vector<PrimePower> factors;
  for (std::uint64_t prime = 2, rest = degree; rest > 1; ++prime) {
    if (prime * prime > rest) prime = rest;
    unsigned exponent = 0;
    for (; rest % prime == 0; rest /= prime) ++exponent;
    if (exponent > 0) factors.push_back({prime, exponent});
  }
  return factors;
}

// "12 = 2^2 * 3", or the bare number if it is 1 or a prime.
std::string factored_degree(std::uint64_t degree) {
  std::string factors;
  for (const auto& [ell, delta] : prime_powers(degree)) {
    factors += (factors.empty() ? "" : " * ") + std::to_string(ell);
    if (delta > 1) factors += "^" + std::to_string(delta);
  }
  const std::string plain = std::to_string(degree);
  return factors.empty() || factors == plain ? plain : plain + " = " + factors;
}

unsigned valuation(Integer n, std::uint64_t ell) {
  return mpz_remove(n.get_mpz_t(), n.get_mpz_t(), Integer(ell).get_mpz_t());
}

// Inequality (10): 4 ell <= q^(1/4).
bool is_large_for(const Integer& q, std::uint64_t ell) {
  const Integer root = 4 * Integer(ell);
  return root * root * root * root <= q;
}

template <class... Parts>
std::string joined_text(const Parts&... parts) {
  std::ostringstream text;
  text << std::setprecision(3);
  (text << ... << parts);
  return text.str();
}

// The mean number of tries when each succeeds with probability 1 - 1/ell.
std::string sylow_tries(std::uint64_t ell) {
  const auto prime = static_cast<double>(ell);
  return joined_text("l/(l - 1) = ", prime / (prime - 1), " on average");
}

// A field of the run, with the paper's names for its order and for the polynomial over it.
struct Ground {
  Field field;
  std::string letter = "z";
  std::string order = "q";
  std::string polynomial = "f";

  [[nodiscard]] Terms terms() const { return {field.characteristic(), letter}; }
};

// The account of one step. It appends to `text`.
class Account {
 public:
  Account(std::string& text, std::size_t indent, Ground ground, const Step& step)
      : text_(text), indent_(indent), ground_(std::move(ground)), step_(step) {
    if (step.degree > 1) power_ = prime_powers(step.degree).front();
  }

  // `f` is the step's polynomial, or empty if that was not kept.
  void tell(const Polynomial& f) {
    const std::string& name = step_.construction;
    write(0, "degree ", factored_degree(step_.degree), ": ", name);
    if (name == "compositum") {
      tell_compositum();
    } else if (name == "artin-schreier") {
      tell_artin_schreier();
    } else if (name == "kummer") {
      tell_kummer();
    } else if (name == "kummer-quadratic") {
      tell_quadratic();
    } else if (is_isogeny(name)) {
      tell_fibre();
    } else if (is_descent(name)) {
      tell_descent();
    } else if (name == "minimal-polynomial") {
      tell_draw();
    } else {
      tell_other();
    }
    if (!f.empty()) fact(ground_.polynomial, " = ", ground_.terms().polynomial(f));
  }

 private:
  template <class... Parts>
  void write(std::size_t depth, const Parts&... parts) {
    if (!text_.empty()) text_ += "\n";
    text_ += std::string(indent_ + 2 * depth, ' ') + joined_text(parts...);
  }

  template <class... Parts>
  void heading(const Parts&... parts) {
    write(1, parts...);
  }

  template <class... Parts>
  void fact(const Parts&... parts) {
    write(2, parts...);
  }

  void tries(const std::string& search, const std::string& what, const std::string& bound) {
    const auto found = step_.attempts.find(search);
    if (found == step_.attempts.end()) return;
    fact("tries for ", what, ": ", found->second, " (the paper: ", bound, ")");
  }

  void tell_part(const Step& part, const Ground& ground) {
    const auto kept = part.computed.find("polynomial");
    Account(text_, indent_ + 2, ground, part)
        .tell(kept == part.computed.end() ? Polynomial() : kept->second);
  }

  [[nodiscard]] std::string element(const Element& a) const { return ground_.terms().element(a); }

  [[nodiscard]] std::string ell_and_delta() const {
    return joined_text("l = ", power_.ell, ", delta = ", power_.delta);
  }

  [[nodiscard]] Ground extension() const {
    const FieldSpec spec{ground_.field.characteristic(), step_.lists.at("modulus")};
    return {Field(spec), "u", "Q", "F"};
  }

  void tell_compositum() {
    heading("Section 6.1: one polynomial for each factor of d");
    std::string names;
    for (std::size_t i = 0; i < step_.parts.size(); ++i) {
      Ground ground = ground_;
      ground.polynomial += joined_text("_", i + 1);
      names += (i == 0 ? "" : ", ") + ground.polynomial;
      tell_part(step_.parts[i], ground);
    }
    heading("Section 3.1.2: the compositum, whose roots are the products of roots of ", names);
  }

  void tell_artin_schreier() {
    const unsigned e = valuation(ground_.field.degree(), power_.ell);
    heading("Section 2.1: l is the characteristic p; ", ell_and_delta());
    fact("w = p^e w' with e = ", e);
    fact("a = ", element(step_.values.at("a")), ", in A_(p^e): a and 1/a have nonzero traces");
    fact("nothing is random");
    fact("the fibre over a of the delta-th iterate N/D of (x^p - 1)/(x + ... + x^(p-1)): N - a*D");
  }

  void tell_kummer() {
    const std::string& q = ground_.order;
    heading("Section 2.2: l divides ", q, " - 1; ", ell_and_delta());
    fact(q, " - 1 = l^e l' with e = ", valuation(ground_.field.order() - 1, power_.ell));
    fact("a = ", element(step_.values.at("a")), ", of order l^e");
    tries("element", "a", sylow_tries(power_.ell));
    fact("the binomial: x^d - a");
  }

  void tell_quadratic() {
    const Integer& q = ground_.field.order();
    heading("Section 2.3: q is 3 modulo 4; ", ell_and_delta());
    fact("r = ", element(step_.values.at("r")), ", no square; c^2 = r");
    if (step_.degree == 2) return fact("nothing is random, as x^2 - r serves");
    fact("Q - 1 = q^2 - 1 = 2^e l' with e = ", valuation(q * q - 1, 2));
    fact("a = ", ground_.terms().polynomial(step_.lists.at("a"), "c"), ", of order 2^e");
    tries("element", "a", sylow_tries(2));
    fact("the norm of the binomial: (x^(d/2) - a)(x^(d/2) - a^q)");
  }

  // On one line if that is short, and otherwise with a line for each coefficient.
  void tell_curve(const std::string& name, const Curve& e) {
    const Terms terms = ground_.terms();
    const std::string equation = terms.sum({{1, "y^2"}, {e.a1, "x*y"}, {e.a3, "y"}}) + " = " +
                                 terms.sum({{1, "x^3"}, {e.a2, "x^2"}, {e.a4, "x"}, {e.a6, ""}});
    if (equation.size() <= kLineWidth) return fact(name, ": ", equation);
    fact(name, ": y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6");
    for (const auto& [index, a] :
         {std::pair(1, e.a1), {2, e.a2}, {3, e.a3}, {4, e.a4}, {6, e.a6}}) {
      write(3, "a", index, " = ", element(a));
    }
  }

  void tell_point(const std::string& name, const AffinePoint& a, const std::string& role) {
    const std::string pair = "(" + element(a.x) + ", " + element(a.y) + ")";
    if (pair.size() <= kLineWidth) return fact(name, " = ", pair, ", ", role);
    fact(name, ", ", role);
    write(3, "x = ", element(a.x));
    write(3, "y = ", element(a.y));
  }

  void tell_curve_search(const Curve& curve, const std::optional<Integer>& count) {
    const std::string& q = ground_.order;
    const std::uint64_t ell = power_.ell;
    heading("Section 4.3: a curve whose number of points l divides; ", ell_and_delta());
    tell_curve("E", curve);
    if (count) {
      fact("#E = ", q, " + 1 - t = ", cut(count->get_str()));
      fact("t = ", cut(Integer(ground_.field.order() + 1 - *count).get_str()));
      fact("#E = l^e l' with e = ", valuation(*count, ell));
    } else {
      fact("#E is not counted: this method finds the kernels from division polynomials");
    }
    std::string bound = joined_text("at most 2l = ", 2 * ell, " on average");
    if (!is_large_for(ground_.field.order(), ell)) bound = "no bound, as 4l > " + q + "^(1/4)";
    if (step_.construction == "tate-isogeny") bound = "no bound, as its curves are drawn";
    tries("curve", "E", bound);
  }

  // Returns the name of the last curve.
  std::string tell_chain(Curve curve) {
    const std::vector<Integer>& kernels = step_.lists.at("kernels");
    std::string name = "E";
    for (std::size_t k = 1; k <= power_.delta; ++k) {
      const AffinePoint kernel{kernels.at(2 * k - 2), kernels.at(2 * k - 1)};
      const Isogeny isogeny = velu(ground_.field, curve, kernel, power_.ell);
      heading("Sections 4.1.1 and 4.1.3: isogeny ", k, " of ", power_.delta, ", the quotient of ",
              name, " by T_", k);
      tell_point(joined_text("T_", k), kernel, "of order l on " + name);
      fact("J_", k, " = phi/psi^2, the map of abscissae");
      write(3, "phi = ", ground_.terms().polynomial(isogeny.x_map.numerator));
      write(3, "psi^2 = ", ground_.terms().polynomial(isogeny.x_map.denominator));
      curve = isogeny.codomain;
      name = joined_text("E_", k);
      tell_curve(name, curve);
    }
    if (power_.delta == 1) {
      tries("kernels", "T_1", sylow_tries(power_.ell));
    } else {
      tries("kernels", joined_text("all ", power_.delta, " kernels"),
            sylow_tries(power_.ell) + " for each");
    }
    return name;
  }

  void tell_fibre() {
    const std::vector<Integer>& a = step_.lists.at("curve");
    const Curve curve{a.at(0), a.at(1), a.at(2), a.at(3), a.at(4)};
    std::optional<Integer> count;
    if (step_.notes.contains("points")) count = Integer(step_.notes.at("points"));
    tell_curve_search(curve, count);
    const std::string last = tell_chain(curve);

    const std::vector<Integer>& point = step_.lists.at("point");
    heading("Section 4.2: the fibre over a point A of ", last);
    tell_point("A", {point.at(0), point.at(1)},
               count ? "of order l^e on " + last : "not l times a rational point of " + last);
    tries("point", "A", sylow_tries(power_.ell));
    if (count) {
      fact("lambda = ", step_.notes.at("lambda"), ", the root of X^2 - t*X + ", ground_.order,
           " modulo l^(e+delta) that is 1 modulo l");
      fact("Frobenius multiplies a point B of the fibre by lambda, whose order is d");
    }
    fact("the fibre's polynomial: the numerator of ",
         power_.delta == 1 ? "J_1" : "J_delta(...J_1(x))", " - x(A)");
  }

  void tell_extension(const Ground& upper, std::uint64_t n) {
    const Integer& p = ground_.field.characteristic();
    const std::uint64_t ell = power_.ell;
    if (step_.construction == "kummer-descent") {
      heading("Section 2.4: the extension L with the l-th roots of unity; ", ell_and_delta());
      fact("n = ", n, ", the order of q modulo l; L has Q = q^n elements");
    } else {
      heading("Section 5: an extension L with Q = q^n elements; ", ell_and_delta());
      const bool as_printed =
          std::gcd(n, ell * (ell - 1)) == 1 && is_large_for(upper.field.order(), ell);
      fact("n = ", n,
           as_printed ? ", prime to l(l - 1), with 4l <= Q^(1/4)"
                      : ", chosen by this method and not by the paper's rule");
    }
    fact("L = K[z']/(m'), m' = ",
         ground_.terms().whole_polynomial(step_.computed.at("extension"), "z'"));
    tries("modulus", "m'", joined_text("at most 2n = ", 2 * n, " on average, by lemma 9"));
    fact("L is also GF(p)[u]/(h), with u a generator tau; h = ",
         Terms{p, ""}.polynomial(upper.field.spec().modulus, "u"));
    tries("generator", "tau", "at most 2 on average, by lemma 9");
    if (step_.values.contains("embedding")) {
      fact("z = ", upper.terms().element(step_.values.at("embedding")), ", in L");
    }
  }

  void tell_descent() {
    const Ground upper = extension();
    const std::uint64_t n = upper.field.degree() / ground_.field.degree();
    const Integer& k = step_.values.at("k");
    tell_extension(upper, n);
    tries("element", "a, below", sylow_tries(power_.ell));
    tell_part(step_.parts.at(0), upper);
    heading("Sections 5.1 and 5.2: a symmetric function of alpha = x modulo F");
    fact("Sigma_k is the k-th of the n conjugates alpha^(q^(j*d)), for 0 <= j < n");
    fact("k = ", k, ", the least for which Sigma_k has degree d (the paper: at most n = ", n, ")");
    fact("Sigma_", k, " = ", upper.terms().polynomial(step_.computed.at("sigma"), "alpha"));
    heading("Section 5.3: its minimal polynomial, whose coefficients are in K");
  }

  void tell_draw() {
    Ground ground = ground_;
    ground.polynomial = "f";
    tell_part(step_.parts.at(0), ground);
    heading("Section 6.2: the minimal polynomial of a random element of K[x]/(f)");
    tries("element", "a generator", "at most 2 on average, by lemma 9");
  }

  // docs/certificates.md explains these constructions and their keys.
  void tell_other() {
    Ground ground = ground_;
    if (step_.construction == "subfield") ground.field = ground_.field.prime_field();
    if (step_.lists.contains("modulus")) ground = extension();
    for (const Step& part : step_.parts) tell_part(part, ground);
    heading(step_.degree == 1 ? "Any x + c is irreducible" : "This step is not in the paper");
    for (const auto& [name, value] : step_.values) {
      fact(name, " = ", name == "trace" ? element(value) : cut(value.get_str()));
    }
    for (const auto& [name, list] : step_.lists) {
      fact(name, " = ", ground_.terms().polynomial(list, "u"));
    }
    for (const auto& [name, note] : step_.notes) fact(name, ": ", note);
    for (const auto& [name, count] : step_.attempts) fact("tries for the ", name, ": ", count);
  }

  std::string& text_;
  std::size_t indent_;
  Ground ground_;
  const Step& step_;
  PrimePower power_;
};

}  // namespace

std::string explain(const Field& field, const Built& built) {
  std::string text;
  Ground ground{field};
  if (built.step.construction == "minimal-polynomial") ground.polynomial = "g";
  Account(text, 0, ground, built.step).tell(built.polynomial);
  if (text.find(kCutMark) != std::string::npos) {
    text += joined_text("\n", kCutMark, " marks what is too long to show. ",
                        "The GP script of `build --method paper --script FILE` prints it whole.");
  }
  return text;
}

}  // namespace irred::paper
